package project

import (
	"cmp"
	_ "embed"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
)

//go:embed manuscript.toml
var prose string

func init() { manuscript.Register("project", prose) }

// Write adds the projection to a manuscript.
func (r *result) Write(p *manuscript.Part) {
	r.writeMethods(p)
	first, last := r.Years[0], r.Years[len(r.Years)-1]
	var limits i18n.Text
	caption := i18n.M("project_prose.figure")
	if u := last.Uncertainty; u != nil {
		limits = i18n.M("manuscript.limits_simulated", manuscript.Span(females(u.Lower), females(u.Upper)))
		caption = i18n.M("project_prose.figure_drawn")
	}
	end := i18n.M("project_prose.end", i18n.Num(first.Total), i18n.Join(" ", females(last.Total), limits),
		inYears(float64(last.Year)), r.plan())
	p.Result(p.Headline(end, p.Figure("projection", manuscript.Useful, caption)), r.targetInWords(), r.fallInWords())
	p.Limit(manuscript.If(!r.options.densityDependent(), i18n.M("project_prose.limit")))
}

// females keeps a runaway projection from printing a dozen digits.
func females(number float64) i18n.Number {
	const mostPlain = 1e7
	if number >= mostPlain {
		return i18n.Power(number)
	}
	return i18n.Num(number)
}

func (r *result) writeMethods(p *manuscript.Part) {
	o := r.options
	start := i18n.M("project_prose.start_" + o.start)
	if o.numbers != nil {
		start = i18n.M("project_prose.start_given")
	}
	p.Method(i18n.M("project_prose.method", inYears(float64(o.years)), start))
	p.Equation("N_{x+1,t+1} = N_{x,t} e^{−(M_{x} + F_{x,t})},  N_{0,t+1} = Σ m_{x} N_{x,t+1}")
	symbols := i18n.Join(" ", i18n.M("project_prose.symbols"), r.fishingInWords())
	if o.densityDependent() {
		p.Method(symbols, i18n.M("project_prose.method_density"))
		p.Equation("s_{0,t} = s_{0}/(1 + β N_{0,t})")
		symbols = i18n.M("project_prose.symbols_density", i18n.Percent(o.depletion))
	}
	if r.Uncertainty == nil {
		p.Method(symbols)
		return
	}
	p.Method(symbols, cmp.Or(p.Simulations(r.Uncertainty.Draws),
		i18n.Text(i18n.M("manuscript.draws", i18n.Int(r.Uncertainty.Count)))),
		manuscript.If(o.mortalitySD > 0, i18n.M("project_prose.method_deaths", i18n.Exact(o.mortalitySD))),
		manuscript.If(o.birthSD > 0, i18n.M("project_prose.method_births", i18n.Exact(o.birthSD))))
}

func (r *result) fishingInWords() i18n.Text {
	rates := r.options.fishing(r.traits.Point())
	low, high := slices.Min(rates), slices.Max(rates)
	switch {
	case high == 0:
		return i18n.M("project_prose.unfished")
	case low == high:
		return i18n.M("project_prose.steady_fishing", i18n.Num(high))
	}
	return i18n.M("project_prose.changing_fishing", i18n.Exact(rates[0]), i18n.Exact(r.Years[len(r.Years)-1].F))
}

func (r *result) targetInWords() i18n.Text {
	target := i18n.Num(r.Target)
	if r.RecoveryTime == 0 {
		return i18n.M("project_prose.target_at_start", target)
	}
	sentence := i18n.M("project_prose.target_missed", target)
	if happened(r.RecoveryTime) {
		sentence = i18n.M("project_prose.target_reached", target, inYears(r.RecoveryTime))
	}
	if u := r.Uncertainty; u != nil {
		return i18n.Join(" ", sentence, i18n.M("project_prose.target_chance", analysis.ChanceInWords(u.PRecovery)))
	}
	return sentence
}

func (r *result) fallInWords() i18n.Text {
	threshold := i18n.Num(r.Threshold)
	falls := manuscript.If(happened(r.ThresholdTime),
		i18n.M("project_prose.falls", threshold, inYears(r.ThresholdTime)))
	if u := r.Uncertainty; u != nil {
		return i18n.Join(" ", falls, i18n.M("project_prose.fall_chance", threshold, analysis.ChanceInWords(u.PBelow)))
	}
	return falls
}
