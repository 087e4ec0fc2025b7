package catchonly

import (
	_ "embed"

	"github.com/cazon-fish/cazon/internal/analysis/dynamics"
	"github.com/cazon-fish/cazon/internal/analysis/yearly"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
)

//go:embed manuscript.toml
var prose string

func init() { manuscript.Register(yearly.CatchOnly, prose) }

// Write adds the catches, and what follows from them, to a manuscript.
func (r *result) Write(p *manuscript.Part) {
	if r.Stock == nil {
		r.writeCatches(p)
		return
	}
	stated := r.End().Before
	first, last := i18n.Exact(r.modelled.Years[0]), i18n.Exact(r.Year)
	if p.Superseded {
		p.Method(i18n.M("catch_only_prose.method_beside", first, last, dynamics.Equation()), r.SettingsInWords())
	} else {
		r.WriteModel(p, i18n.M("catch_only_prose.method", first, last))
	}
	r.WriteSampling(p, i18n.M("catch_only_prose.method_end", i18n.Exact(r.Year), i18n.Percent(stated.Lower),
		i18n.Percent(min(stated.Upper, 1))))
	p.Result(report.See(r.catches.InWords(), p.Figure(name+"-catches", manuscript.Useful, nil)))
	if p.Superseded && r.Converged {
		r.writeComparison(p)
		return
	}
	if !r.WriteEstimates(p, name) {
		return
	}
	p.Result(report.See(r.movedInWords(), p.Figure(name+"-priors", manuscript.Essential, nil)))
	r.WriteAdvice(p, name, dynamics.Advice{
		Verdict: r.verdictInWords(), Evidence: r.Comparison, Plainly: i18n.M("catch_only_prose.plainly"),
		Limits: []i18n.Text{i18n.M("catch_only_prose.limit")}, Next: i18n.M("catch_only_prose.next"),
	})
}

// writeComparison gives the estimates and no advice, which is left to the model that has an index.
func (r *result) writeComparison(p *manuscript.Part) {
	found := i18n.M("catch_only_prose.beside", dynamics.Credible(r.MSY, nil), dynamics.Credible(r.BRatio, nil))
	p.Result(report.See(found, p.Table(name, manuscript.Annexed)),
		report.See(r.movedInWords(), p.Figure(name+"-priors", manuscript.Annexed, nil)))
}

func (r *result) writeCatches(p *manuscript.Part) {
	p.Title = i18n.M("catch_only_prose.title_catches")
	p.Method(r.catches.Method(), manuscript.If(r.Answers != nil, i18n.M("catch_only_prose.method_answers")))
	found := i18n.Join(" ", r.catches.InWords(), i18n.M("catch_only_prose.no_status"))
	var answers i18n.Text
	if r.Answers != nil {
		answers = report.See(i18n.M("catch_only_prose.answers"), p.Table(name+"-answers", manuscript.Essential))
	}
	p.Result(p.Headline(found, p.Figure(name+"-catches", manuscript.Essential, nil)), answers)
	p.Limit(i18n.M("catch_only_prose.limit_catches"))
	p.Next(manuscript.If(!p.Superseded, i18n.M("catch_only_prose.next")))
}
