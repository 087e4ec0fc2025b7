package demography

import (
	"math"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/forest"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/trait"
)

// Present adds the life table and what follows from it to a report.
func (r *Result) Present(s *report.Section) {
	s.Answer(r.answer())
	s.Assume(r.traits.Assumptions()...)
	if r.traits.MayBeFished() {
		s.Assume(r.traits.GearAssumptions()...)
	}
	r.presentRates(s)
	r.presentLifeTable(s)
	presentLiveTable(s, r.LifeTable, r.Rates.Rates)
	r.presentLeslie(s)
	r.presentElasticities(s)
	r.presentEstimators(s)
	s.Method(i18n.M("lifetable.method"), []string{
		"l_{0} = 1,  l_{x+1} = l_{x} exp(−M_{x} − F_{x})",
		"R_{0} = Σ l_{x} m_{x},  G = Σ x l_{x} m_{x} / R_{0}",
		"Σ l_{x} m_{x} e^{−rx} = 1,  λ = e^{r}",
	}, "caswell2001")
	s.Method(i18n.M("demography.method_leslie", censusName(r.Leslie.Census)), []string{
		"s_{ij} = v_{i} w_{j} / Σ v_{k} w_{k},  e_{ij} = s_{ij} a_{ij} / λ",
	}, "leslie1945", "caswell2001")
	if r.Uncertainty != nil {
		r.Uncertainty.present(s, r.Lambda, r.estimatorCaveat())
	}
	if len(r.Scenarios) > 0 {
		r.presentScenarios(s)
	}
}

// Headlines gives λ, with the limits of its draws.
func (r *Result) Headlines() []analysis.Headline {
	lambda := withLimits(r.Lambda, r.Uncertainty)
	return []analysis.Headline{{Key: "lambda", Label: i18n.Raw("λ"), Value: lambda}}
}

// withLimits is λ with the limits of its draws, which may be nil.
func withLimits(lambda float64, u *uncertainty) estimate.Estimate {
	if u == nil {
		return estimate.Point(lambda)
	}
	return report.Around(lambda, u.Lambda)
}

func (r *Result) answer() i18n.Text {
	fished := r.Unfished != nil
	trend := lifetable.Trend(r.Rates)
	var sentences []i18n.Text
	if fished {
		f := r.traits.Point().Get(trait.F)
		sentences = append(sentences, i18n.M("demography.answer_fished", i18n.Num(f), trend))
	} else {
		sentences = append(sentences, i18n.M("demography.answer_unfished", trend))
	}
	if u := r.Uncertainty; u != nil {
		if !fished && r.traits.MayBeFished() {
			sentences = append(sentences, i18n.M("demography.draws_are_fished"))
		}
		sentences = append(sentences, lifetable.Outlook(u.Lambda, u.PDecline))
	}
	low, high := r.estimatorRange()
	if low < high {
		sentences = append(sentences, i18n.M("demography.answer_estimators", i18n.Fixed(low, 3), i18n.Fixed(high, 3)))
	}
	given := r.traits.Given()
	if fished {
		sentences = append(sentences, i18n.M("demography.answer_unfished", lifetable.Trend(r.Unfished.Rates)))
	} else if given.Has(trait.Z) && !given.Has(trait.F) {
		sentences = append(sentences, i18n.M("demography.z_unused"))
	}
	return i18n.Join(" ", sentences...)
}

// estimatorCaveat says so if the draws hold fixed a choice that matters more than all that they vary.
func (r *Result) estimatorCaveat() i18n.Text {
	low, high := r.estimatorRange()
	drawn := r.Uncertainty.Lambda
	if r.traits.DrawsEstimator() || high-low <= drawn.Upper-drawn.Lower {
		return nil
	}
	return i18n.M("demography.estimator_matters_more", i18n.Fixed(low, 3), i18n.Fixed(high, 3))
}

// rateRow is a line of the tables of rates.
type rateRow struct {
	key      string
	decimals int
	value    float64
	drawn    summary.Summary
}

func (row rateRow) label() i18n.Text { return i18n.M("lifetable.rate_" + row.key) }

func (row rateRow) cell(x float64) i18n.Text { return i18n.Fixed(x, row.decimals) }

// rateRows pairs each rate with its draws. A table that shows only one of the two leaves the other zero.
func rateRows(r lifetable.Rates, u uncertainty) []rateRow {
	return []rateRow{
		{key: "lambda", decimals: 3, value: r.Lambda, drawn: u.Lambda},
		{key: "r", decimals: 3, value: r.R, drawn: u.R},
		{key: "r_approx", decimals: 3, value: r.RApprox, drawn: u.RApprox},
		{key: "r0", decimals: 3, value: r.R0, drawn: u.R0},
		{key: "generation_time", decimals: 2, value: r.GenerationTime, drawn: u.GenerationTime},
		{key: "replacement_time", decimals: 2, value: r.ReplacementTime, drawn: u.ReplacementTime},
		{key: "mean_parent_age", decimals: 2, value: r.MeanParentAge, drawn: u.MeanParentAge},
		{key: "doubling_time", decimals: 1, value: r.DoublingTime, drawn: u.DoublingTime.Summary()},
		{key: "halving_time", decimals: 1, value: r.HalvingTime, drawn: u.HalvingTime.Summary()},
		{key: "elasticity_fertility", decimals: 3, value: r.Elasticity.Fertility, drawn: u.Elasticity.Fertility},
		{key: "elasticity_juvenile", decimals: 3, value: r.Elasticity.Juvenile, drawn: u.Elasticity.Juvenile},
		{key: "elasticity_adult", decimals: 3, value: r.Elasticity.Adult, drawn: u.Elasticity.Adult},
	}
}

func (r *Result) presentRates(s *report.Section) {
	if r.Unfished != nil {
		r.presentFishedRates(s)
		return
	}
	table := s.Table("demography", i18n.M("lifetable.rates_caption"), i18n.M("common.quantity"), i18n.M("common.value"))
	for _, row := range rateRows(r.Rates, uncertainty{}) {
		if !math.IsNaN(row.value) {
			table.Row(row.label(), row.cell(row.value))
		}
	}
}

func (r *Result) presentFishedRates(s *report.Section) {
	table := s.Table("demography", i18n.M("lifetable.rates_caption"), i18n.M("common.quantity"),
		i18n.M("demography.fished"), i18n.M("demography.unfished"), i18n.M("demography.ratio"))
	ratios := map[string]float64{"lambda": r.Unfished.LambdaRatio, "r0": r.Unfished.R0Ratio}
	unfishedRows := rateRows(r.Unfished.Rates, uncertainty{})
	for i, row := range rateRows(r.Rates, uncertainty{}) {
		natural := unfishedRows[i].value
		if math.IsNaN(row.value) && math.IsNaN(natural) {
			continue
		}
		cells := []i18n.Text{row.label(), row.cell(row.value), row.cell(natural)}
		if ratio, ok := ratios[row.key]; ok {
			cells = append(cells, i18n.Fixed(ratio, 3))
		}
		table.Row(cells...)
	}
}

func (r *Result) presentEstimators(s *report.Section) {
	caption := i18n.M("demography.estimators_caption")
	table := s.Table("lambda-by-estimator", caption,
		i18n.M("lifetable.estimator"), i18n.PerYear("M"), i18n.Raw("R₀"), i18n.PerYear("r"), i18n.Raw("λ"))
	var plot forest.Plot
	for _, row := range r.ByEstimator {
		name := i18n.Estimator(row.Estimator)
		table.Row(name, i18n.Fixed(row.M, 3), i18n.Fixed(row.R0, 2), i18n.Fixed(row.R, 3), i18n.Fixed(row.Lambda, 3))
		plot.Add(name, estimate.Point(row.Lambda))
		if math.IsInf(row.M, 1) {
			s.Say(i18n.M("demography.infinite_m", name))
		}
	}
	if len(r.ByEstimator) > 0 {
		s.Figure("lambda-by-estimator", caption, plot.Chart(lambdaAxis(), steadyRule()))
	}
}

func (r *Result) presentScenarios(s *report.Section) {
	s.Heading(i18n.M("demography.scenarios_heading"))
	table := s.Table(analysis.ScenariosTable, i18n.M("demography.scenarios_caption"), i18n.M("demography.scenario"),
		i18n.Raw("R₀"), i18n.M("common.in_years", i18n.Raw("G")), i18n.PerYear("r"), i18n.Raw("λ"))
	var plot forest.Plot
	drawn := false
	add := func(name i18n.Text, rates *lifetable.Rates, u *uncertainty) {
		cells := []i18n.Text{name}
		lambda := math.NaN()
		if rates != nil {
			lambda = rates.Lambda
			cells = append(cells, i18n.Fixed(rates.R0, 3), i18n.Fixed(rates.GenerationTime, 2))
			cells = append(cells, i18n.Fixed(rates.R, 3), i18n.Fixed(lambda, 3))
		}
		if u != nil {
			drawn = true
			cells = append(cells, i18n.Fixed(u.Lambda.Lower, 3), i18n.Fixed(u.Lambda.Upper, 3))
			cells = append(cells, i18n.Fixed(u.PDecline, 2))
		}
		table.Row(cells...)
		plot.Add(name, withLimits(lambda, u))
	}
	add(i18n.M("demography.base_case"), &r.Rates, r.Uncertainty)
	for _, row := range r.Scenarios {
		add(i18n.Example(row.Name), row.Rates, row.Uncertainty)
	}
	if drawn {
		table.Header = append(table.Header, i18n.M("common.lower"), i18n.M("common.upper"), i18n.Raw("P(λ < 1)"))
	}
	s.Figure("scenarios", i18n.M("demography.scenarios_figure"), plot.Chart(lambdaAxis(), steadyRule()))
}

func lambdaAxis() figure.Axis { return figure.Axis{Label: i18n.M("lifetable.rate_lambda")} }

// steadyRule marks λ = 1.
func steadyRule() figure.Rule { return figure.Rule{Name: i18n.Raw("λ = 1"), At: 1, Vertical: true} }
