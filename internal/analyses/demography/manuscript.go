package demography

import (
	"cmp"
	_ "embed"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/trait/sampling"
)

//go:embed manuscript.toml
var prose string

func init() { manuscript.Register("demography", prose) }

// Write adds the life table's rates, their uncertainty and the scenarios to a manuscript.
func (r *Result) Write(p *manuscript.Part) {
	r.writeMethods(p)
	setting := i18n.M("demography_prose.unfished")
	if r.Unfished != nil {
		setting = i18n.M("demography_prose.fished", i18n.Num(r.traits.Point().Get(trait.F)))
	}
	table, chart := r.ratesTable(p), r.agesFigure(p)
	headline := p.Headline(i18n.M("demography_prose.trend", setting, lifetable.Trend(r.Rates)), table)
	var unfished i18n.Text
	if r.Unfished != nil {
		unfished = i18n.M("demography_prose.trend", i18n.M("demography_prose.unfished"),
			lifetable.Trend(r.Unfished.Rates))
	}
	p.Result(headline, i18n.M("demography_prose.rates", i18n.Fixed(r.R0, 2), i18n.Fixed(r.GenerationTime, 1)), unfished,
		r.outlook())
	e := r.Elasticity
	elasticities := i18n.M("demography_prose.elasticities", i18n.Percent(e.Juvenile), i18n.Percent(e.Adult),
		i18n.Percent(e.Fertility))
	p.Result(report.See(elasticities, chart), r.byEstimator(p))
	r.writeScenarios(p)
	r.writeLimits(p)
	r.writeNumbers(p)
}

func (r *Result) writeMethods(p *manuscript.Part) {
	p.Method(i18n.M("demography_prose.method", i18n.Int(r.LastAge)))
	p.Equation("R_{0} = Σ l_{x} m_{x},  G = Σ x l_{x} m_{x} / R_{0}")
	p.Equation("Σ l_{x} m_{x} e^{−rx} = 1,  λ = e^{r}")
	var draws, scenarios i18n.Text
	if r.Uncertainty != nil {
		draws = p.Simulations(r.Uncertainty.Draws)
	}
	if len(r.Scenarios) > 0 {
		scenarios = i18n.M("demography_prose.method_scenarios", manuscript.Count(len(r.Scenarios)))
	}
	low, high := r.estimatorRange()
	p.Method(i18n.M("demography_prose.symbols"), i18n.M("demography_prose.method_elasticity"), draws,
		manuscript.If(low < high, i18n.M("demography_prose.method_estimators")), scenarios)
}

// drawsAreFished reports draws that include fishing, beside point values that do not.
func (r *Result) drawsAreFished() bool { return r.Unfished == nil && r.traits.MayBeFished() }

func (r *Result) outlook() i18n.Text {
	u := r.Uncertainty
	if u == nil {
		return nil
	}
	outlook := i18n.M("demography_prose.outlook", i18n.Fixed(u.Lambda.Lower, 3), i18n.Fixed(u.Lambda.Upper, 3),
		analysis.ChanceInWords(u.PDecline))
	return i18n.Join(" ", outlook, manuscript.If(r.drawsAreFished(), i18n.M("demography_prose.draws_fished")))
}

func (r *Result) byEstimator(p *manuscript.Part) i18n.Text {
	low, high := r.estimatorRange()
	if !(low < high) {
		return nil
	}
	sentence := i18n.M("demography_prose.estimators", i18n.Fixed(low, 3), i18n.Fixed(high, 3))
	return report.See(sentence, p.Figure("lambda-by-estimator", manuscript.Annexed, nil))
}

// decimalsInText keeps the table to the digits that the sentences give.
var decimalsInText = map[string]int{"r0": 2, "generation_time": 1, "doubling_time": 2, "halving_time": 2}

func (r *Result) ratesTable(p *manuscript.Part) report.Link {
	table := p.Section.Table("demography-rates", i18n.M("demography_prose.table"), i18n.M("common.parameter"),
		i18n.M("common.value"))
	drawn, natural := uncertainty{}, r.Rates
	if r.Uncertainty != nil {
		drawn = *r.Uncertainty
		table.Header = append(table.Header, i18n.M("demography_prose.simulations"))
	}
	if r.Unfished != nil {
		natural = r.Unfished.Rates
		table.Header[1] = i18n.M("demography.fished")
		table.Header = append(table.Header, i18n.M("demography.unfished"))
	}
	unfished := rateRows(natural, uncertainty{})
	for i, row := range rateRows(r.Rates, drawn) {
		if math.IsNaN(row.value) || slices.Contains([]string{"r_approx", "replacement_time", "mean_parent_age"},
			row.key) {
			continue
		}
		row.decimals = cmp.Or(decimalsInText[row.key], row.decimals)
		cells := []i18n.Text{row.label(), row.cell(row.value)}
		if r.Uncertainty != nil {
			cells = append(cells, row.span())
		}
		if r.Unfished != nil {
			cells = append(cells, row.cell(unfished[i].value))
		}
		table.Row(cells...)
	}
	return p.Table(table.Name, manuscript.Essential)
}

func (row rateRow) span() i18n.Text {
	low, high := i18n.Fixed(row.drawn.Lower, row.decimals), i18n.Fixed(row.drawn.Upper, row.decimals)
	if math.IsNaN(row.drawn.Upper) || math.IsInf(row.drawn.Upper, 1) {
		return i18n.M("demography_prose.or_more", low)
	}
	return manuscript.Span(low, high)
}

func (r *Result) agesFigure(p *manuscript.Part) report.Link {
	survival := r.ageChart(ageCurves[0])
	survival = survival.Restyled(func(name *i18n.Text, series *figure.Series) {
		if *series == 1 { // that colour is fertility's in the other panel
			*series = 2
		}
		if i18n.Mentions(*name, "common.band") {
			*name = i18n.M("demography_prose.simulations")
		}
	})
	caption := manuscript.Panels(i18n.M("demography_prose.figure_survival"),
		i18n.M("demography_prose.figure_elasticities"))
	return p.NewFigure("demography", manuscript.Useful, caption,
		append([]figure.Chart{survival}, p.Charts("elasticities")...)...)
}

func (r *Result) writeScenarios(p *manuscript.Part) {
	var lambdas []float64
	declining := 0
	for _, s := range r.Scenarios {
		if s.Rates == nil {
			continue
		}
		lambdas = append(lambdas, s.Lambda)
		if s.Lambda < 1 {
			declining++
		}
	}
	if lambdas == nil {
		return
	}
	caption := i18n.M("demography_prose.figure_scenarios")
	if r.Uncertainty != nil {
		caption = i18n.M("demography_prose.figure_scenarios_drawn")
	}
	span := i18n.M("demography_prose.scenarios", i18n.Fixed(slices.Min(lambdas), 3), i18n.Fixed(slices.Max(lambdas), 3))
	if len(lambdas) == 1 {
		span = i18n.M("demography_prose.scenario", i18n.Fixed(lambdas[0], 3))
	}
	shown := report.See(span, p.Table("scenarios", manuscript.Essential),
		p.Figure("scenarios", manuscript.RankIf(r.Uncertainty != nil, manuscript.Optional, manuscript.Annexed),
			caption))
	var outcome i18n.Text
	switch {
	case len(lambdas) == 1:
	case declining == 0:
		outcome = i18n.M("demography_prose.none_declining")
	default:
		outcome = i18n.M("demography_prose.declining", manuscript.Count(declining), manuscript.Count(len(lambdas)))
	}
	p.Result(shown, outcome)
}

func (r *Result) writeLimits(p *manuscript.Part) {
	p.Limit(i18n.M("demography_prose.limit"))
	if p.Superseded {
		return
	}
	for _, listed := range r.traits.List() {
		plausible := r.traits.Unmeasured(listed.ID)
		assumed := listed.Source == trait.SourceDefault && !plausible.Varies()
		if key := "demography_prose.limit_" + listed.ID.Key(); assumed && i18n.Has(key) {
			p.Limit(i18n.M(key))
		}
	}
	if r.Uncertainty == nil {
		p.Limit(i18n.M("demography_prose.limit_point"))
		low, high := r.estimatorRange()
		p.Next(manuscript.If(low < high, i18n.M("demography_prose.next_mortality")))
	} else if len(r.Uncertainty.Importance) > 0 {
		p.Next(r.Uncertainty.nextInProse())
	}
}

func (u *uncertainty) nextInProse() i18n.Text {
	top, part := u.weightiest()
	switch {
	case part != nil:
		return i18n.M("demography_prose.next_sample", i18n.Percent(top.First), manuscript.Noun(part.Trait, part.label))
	case top.Trait == sampling.SpecimensFactor:
		return i18n.M("demography_prose.next_animals", i18n.Percent(top.First))
	}
	return i18n.M("demography_prose.next", i18n.Percent(top.First), manuscript.Noun(top.Trait, top.label))
}

func (r *Result) writeNumbers(p *manuscript.Part) {
	natural, origin := r.Rates, i18n.M("demography_prose.origin")
	if r.Unfished != nil {
		natural = r.Unfished.Rates
	}
	p.Vital(manuscript.GrowthRate, natural.R, manuscript.PerYear, origin)
	p.Vital(manuscript.GenerationTime, natural.GenerationTime, manuscript.Years, origin)
	if p.Superseded {
		return
	}
	var limits i18n.Text
	if u := r.Uncertainty; u != nil {
		limits = i18n.M("manuscript.limits_simulated",
			manuscript.Span(i18n.Fixed(u.Lambda.Lower, 3), i18n.Fixed(u.Lambda.Upper, 3)))
	}
	label := i18n.M("demography_prose.number_unfished")
	if r.Unfished != nil {
		label = i18n.M("demography_prose.number_fished")
	}
	p.Number(manuscript.OfPopulation, label, i18n.Fixed(r.Lambda, 3), limits)
	p.Number(manuscript.OfSample+5, i18n.M("lifetable.rate_r0"), i18n.Fixed(r.R0, 2), nil)
	p.Number(manuscript.OfSample+5, i18n.M("demography_prose.number_generation"),
		manuscript.Amount(i18n.Fixed(r.GenerationTime, 1), manuscript.Years), nil)
	if m := r.traits.Point().Get(trait.M); !math.IsNaN(m) {
		p.Number(manuscript.OfSample+5, trait.M, manuscript.Amount(i18n.Num(m), manuscript.PerYear), nil)
	}
}
