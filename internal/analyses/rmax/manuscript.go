package rmax

import (
	_ "embed"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis/maxgrowth"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
)

//go:embed manuscript.toml
var prose string

func init() { manuscript.Register("rmax", prose) }

// Write adds the range of the methods to a manuscript.
func (r *Result) Write(p *manuscript.Part) {
	var rates []float64
	bounded := false
	for _, member := range r.Methods {
		bounded = bounded || member.Value.UpperBound
		if !member.Value.UpperBound && !math.IsNaN(member.Value.R) {
			rates = append(rates, member.Value.R)
		}
	}
	if rates == nil {
		return
	}
	p.Title = i18n.M("rmax_prose.title")
	var works []string
	for _, method := range p.Section.Methods {
		if len(method.Equations) > 0 {
			works = append(works, method.Cites...)
		}
	}
	p.Method(report.Citing(i18n.M("rmax_prose.method", manuscript.Count(len(r.Methods))), works...),
		i18n.M("rmax_prose.method_annex"))
	caption := i18n.M("rmax_prose.figure")
	if r.Uncertainty != nil {
		caption = i18n.M("rmax_prose.figure_drawn")
	}
	span := i18n.M("rmax_prose.range", i18n.Fixed(slices.Min(rates), 3), i18n.Fixed(slices.Max(rates), 3))
	headline := p.Headline(span, p.Figure("rmax", manuscript.Optional, caption))
	p.Result(headline, manuscript.If(bounded, i18n.M("rmax_prose.bounded")), r.pardoInWords(),
		i18n.Join(" ", p.Section.Answers[1:]...))
	if usual, ok := r.Methods.Get(maxgrowth.Default); ok {
		p.Vital(manuscript.GrowthRate, usual.R, manuscript.PerYear, i18n.M("rmax_prose.origin"))
	}
}

// pardoInWords sets apart the one rate that does not rest on the study's M.
func (r *Result) pardoInWords() i18n.Text {
	rate, given := r.Methods.Get("pardo")
	if !given || math.IsNaN(rate.R) {
		return nil
	}
	return i18n.M("rmax_prose.pardo", i18n.Fixed(rate.R, 3), r.pardosM(), i18n.Num(r.life.M))
}
