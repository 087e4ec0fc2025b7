package trend

import (
	_ "embed"

	"github.com/cazon-fish/cazon/internal/analysis/yearly"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
)

//go:embed manuscript.toml
var prose string

func init() { manuscript.Register(yearly.Trend, prose) }

// Write adds the trend, and the categories that it points to, to a manuscript.
func (r *result) Write(p *manuscript.Part) {
	r.writeMethods(p)
	chart := p.Figure("trend", manuscript.Essential, nil)
	runs := r.Fits.RunsInWords()
	if runs != nil {
		runs = report.See(runs, p.Figure("trend-residuals", manuscript.Annexed, nil))
	}
	p.Limit(i18n.M("yearly.limit_index"))
	p.Number(manuscript.OfPopulation, i18n.M("trend_prose.number_yearly"), percent(r.Yearly.Median, 1),
		limitsOf(r.Yearly, 1))
	if r.Change == nil {
		p.Title = i18n.M("trend_prose.title_observed")
		p.Result(p.Headline(i18n.Join(" ", r.zerosInWords(), r.observedInWords()), chart), runs)
		p.Next(i18n.M("trend_prose.next"))
		return
	}
	p.Result(report.See(r.observedInWords(), chart), runs)
	ceased := i18n.M("trend_prose.ceased", categoryName(r.RedList.LikeliestA1))
	p.Result(p.Headline(r.verdictInWords(), p.Table("red-list", manuscript.Essential)), ceased, r.windowInWords())
	p.Limit(manuscript.If(r.Window.Observed < 1, i18n.M("trend_prose.limit_"+r.Convention)),
		i18n.M("trend_prose.limit"))
	p.Number(manuscript.OfPopulation+5, i18n.M("trend_prose.number", i18n.Exact(r.Window.First),
		i18n.Exact(r.Window.Last)),
		percent(r.Change.Median, 0), limitsOf(*r.Change, 0))
}

func (r *result) writeMethods(p *manuscript.Part) {
	first, last := i18n.Exact(r.years[0]), i18n.Exact(r.years[len(r.years)-1])
	switch {
	case len(r.indices) > 1:
		p.Method(i18n.M("trend_prose.method_several", first, last, manuscript.Count(len(r.indices))))
	case r.indices[0].Nominal:
		p.Method(i18n.M("trend_prose.method_nominal", first, last))
	default:
		p.Method(i18n.M("trend_prose.method_one", first, last))
	}
	p.Equation(equation)
	p.Method(i18n.M("trend_prose.symbols"), r.Fits.ErrorsInWords(),
		i18n.M("trend_prose.method_draws", i18n.Int(len(r.draws))),
		r.Fits.RunsMethod(p))
	if r.Change == nil {
		return
	}
	generation := manuscript.Simulated.Value(r.Generation.Estimate(), manuscript.Years)
	window := i18n.M("trend_prose.window_" + r.Convention)
	if r.tenYears() {
		window = i18n.M("trend_prose.window_ten_years")
	}
	p.Method(i18n.M("trend_prose.generation_"+r.GenerationSource, generation), window,
		manuscript.If(r.Window.Observed < 1, i18n.M("trend_prose.beyond_"+r.Convention)),
		i18n.M("trend_prose.method_categories"))
}
