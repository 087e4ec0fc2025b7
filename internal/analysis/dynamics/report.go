package dynamics

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/science/series"
	"github.com/cazon-fish/cazon/internal/seq"
)

// ParameterName labels a prior.
func ParameterName(name string) i18n.Text { return i18n.M("dynamics.parameter_" + name) }

// rounded is a spread to about the digits that it supports: amounts in the thousands keep three.
func rounded(s series.Spread) series.Spread {
	if s.Median < 1000 {
		return s
	}
	digit := math.Pow(10, math.Floor(math.Log10(s.Median))-2)
	return s.Through(func(x float64) float64 { return digit * math.Round(x/digit) })
}

// Cell is a spread in a table.
func Cell(s series.Spread) i18n.Text { return manuscript.Cell(rounded(s).Estimate()) }

// VerdictInWords is the verdict with its chances.
func (s *Stock) VerdictInWords() i18n.Text {
	if !s.Converged {
		return i18n.M("dynamics.no_verdict")
	}
	return i18n.Join(" ", i18n.M("dynamics.verdict_"+string(s.Judge())), i18n.M("dynamics.chances", i18n.Exact(s.Year),
		analysis.ChanceInWords(s.Overfished), analysis.ChanceInWords(s.Overfishing)))
}

func (s *Stock) yieldInWords() i18n.Text {
	return i18n.M("dynamics.yield", Credible(s.MSY, nil), i18n.Exact(s.Year),
		i18n.Num(s.Years[len(s.Years)-1].Catch))
}

// outlookInWords names the largest catch tried that more likely than not ends within both limits or, if none does,
// with a larger stock.
func (s *Stock) outlookInWords() i18n.Text {
	end := i18n.Exact(s.Projections[0].Year)
	safe := seq.Filter(s.Projections, func(p projection) bool { return p.Neither > 0.5 })
	growing := seq.Filter(s.Projections, func(p projection) bool { return p.Larger > 0.5 })
	switch {
	case safe != nil && safe[len(safe)-1].Catch > 0:
		best := safe[len(safe)-1]
		return i18n.M("dynamics.outlook", i18n.Num(best.Catch), end, analysis.ChanceInWords(best.Neither))
	case safe != nil:
		return i18n.M("dynamics.outlook_closure", end, analysis.ChanceInWords(safe[0].Neither))
	case growing != nil && growing[len(growing)-1].Catch > 0:
		best := growing[len(growing)-1]
		return i18n.M("dynamics.outlook_growing", end, i18n.Num(best.Catch), analysis.ChanceInWords(best.Larger))
	}
	return i18n.M("dynamics.outlook_none", end)
}

// Limits are what the stock can give; nil if its chains have not converged.
func (s *Stock) Limits() []i18n.Text {
	if s == nil || !s.Converged {
		return nil
	}
	return []i18n.Text{s.yieldInWords(), s.outlookInWords()}
}

const equation = "P_{t+1} = (P_{t} + r P_{t} (1 − P_{t}^{m−1})/(m − 1) − C_{t}/K) e^{η}"

// PresentState adds the stock's path and its estimates. The names of its tables and figures start with name.
func (s *Stock) PresentState(section *report.Section, name string) {
	if s.Converged {
		section.Figure(name+"-kobe", i18n.M("dynamics.kobe_caption"), s.kobeChart())
		section.Figure(name+"-status", i18n.M("dynamics.status_caption"), s.statusCharts()...)
		s.presentEstimates(section, name)
		s.presentYears(section, name)
	}
	section.Assume(s.assumptions()...)
	section.Assume(s.plan.assumedOfLife...)
	section.Method(i18n.M("dynamics.method", i18n.Int(s.Draws)), []string{equation}, "winker2018", "pella1969",
		"hoffman2014", "vehtari2021")
	if s.plan.prior(ofShape).Source == fromLife {
		section.Method(i18n.M("dynamics.method_fowler"), nil, "fowler1988")
	}
}

func (s *Stock) assumptions() []i18n.Text {
	start := s.plan.prior(ofStart).Before
	assumed := []i18n.Text{
		i18n.M("dynamics.assume_catches"),
		i18n.M("dynamics.assume_start", i18n.Exact(s.Years[0].Year), i18n.Percent(start.Median)),
	}
	if s.plan.prior(ofK).Source == byDefault {
		assumed = append(assumed, i18n.M("dynamics.assume_k"))
	}
	return assumed
}

func (s *Stock) presentEstimates(section *report.Section, name string) {
	table := section.Table(name, i18n.M("dynamics.estimates_caption", i18n.Exact(s.Year)), i18n.M("common.parameter"),
		i18n.M("common.median"), i18n.M("common.lower"), i18n.M("common.upper"))
	add := func(label i18n.Text, spread series.Spread) {
		if spread.Lower == spread.Upper {
			return
		}
		spread = rounded(spread)
		decimals := manuscript.Value(spread.Estimate()).Decimals
		table.Row(label, i18n.Fixed(spread.Median, decimals), i18n.Fixed(spread.Lower, decimals),
			i18n.Fixed(spread.Upper, decimals))
	}
	add(ParameterName(ofK), s.K)
	add(ParameterName(ofR), s.R)
	add(ParameterName(ofShape), s.Shape)
	add(i18n.M("dynamics.process_error"), s.ProcessError)
	add(i18n.M("dynamics.msy"), s.MSY)
	add(i18n.M("stocks.quantity_b_msy"), s.BMSY)
	add(i18n.M("stocks.quantity_f_msy"), s.FMSY)
	add(ParameterName(ofEnd), s.Depletion)
	add(BLabel, s.BRatio)
	add(fLabel, s.FRatio)
}

func (s *Stock) presentYears(section *report.Section, name string) {
	lower, upper := i18n.M("common.lower"), i18n.M("common.upper")
	table := section.Table(name+"-years", i18n.M("dynamics.years_caption"), i18n.M("common.year"),
		i18n.M("stocks.catch"), i18n.M("dynamics.biomass"), i18n.M("dynamics.b_ratio"), lower, upper,
		i18n.M("dynamics.f_ratio"), lower, upper)
	table.Detail = true
	for _, y := range s.Years {
		b, f := y.BRatio, y.FRatio
		ratios := []float64{b.Median, b.Lower, b.Upper, f.Median, f.Lower, f.Upper}
		table.Row(slices.Concat([]i18n.Text{i18n.Exact(y.Year), i18n.Num(y.Catch), i18n.Num(y.Biomass.Median)},
			seq.Map(ratios, func(x float64) i18n.Text { return i18n.Fixed(x, 2) }))...)
	}
}

func percent(share float64) i18n.Text { return i18n.Fixed(100*share, 0) }

func inPercent(key string) i18n.Text { return i18n.WithUnit(i18n.M(key), "%") }

// PresentFuture adds the table of risk by catch, and the projections.
func (s *Stock) PresentFuture(section *report.Section, name string) {
	if s.Projections == nil {
		return
	}
	section.Heading(i18n.M("dynamics.future_heading"))
	header := []i18n.Text{
		i18n.M("dynamics.yearly_catch"), i18n.M("dynamics.b_ratio"), inPercent("dynamics.p_neither"),
		inPercent("dynamics.p_overfished"), inPercent("dynamics.p_overfishing"), inPercent("dynamics.p_larger"),
		inPercent("dynamics.p_collapse"),
	}
	cells := func(catch float64, o outlook) []i18n.Text {
		return []i18n.Text{
			i18n.Num(catch), i18n.Fixed(o.BRatio.Median, 2), percent(o.Neither), percent(o.Overfished),
			percent(o.Overfishing), percent(o.Larger), percent(o.Collapsed),
		}
	}
	caption := i18n.M("dynamics.risk_caption", i18n.Exact(s.Projections[0].Year), i18n.Exact(s.Year+1),
		i18n.Exact(s.Year))
	risks := section.Table(name+"-risk", caption, header...)
	byYear := section.Table(name+"-risk-by-year", i18n.M("dynamics.risk_by_year_caption"),
		slices.Concat([]i18n.Text{i18n.M("common.year")}, header)...)
	byYear.SheetOnly = true
	for _, p := range s.Projections {
		risks.Row(cells(p.Catch, p.outlook)...)
		for _, o := range p.Years {
			byYear.Row(slices.Concat([]i18n.Text{i18n.Exact(o.Year)}, cells(p.Catch, o))...)
		}
	}
	section.Figure(name+"-projections", i18n.M("dynamics.projections_caption"), s.projectionCharts()...)
}

// PresentSampling adds the priors beside the posteriors, and the checks of the chains.
func (s *Stock) PresentSampling(section *report.Section, name string) {
	section.Heading(i18n.M("dynamics.priors_heading"))
	table := section.Table(name+"-priors", i18n.M("dynamics.priors_caption"), i18n.M("common.parameter"),
		i18n.M("common.source"), i18n.M("dynamics.before"), i18n.M("dynamics.after"), inPercent("dynamics.narrowed"))
	for _, prior := range seq.Filter(s.Priors, func(m analysis.Member[*Prior]) bool { return m.Value.varies() }) {
		p := prior.Value
		table.Row(ParameterName(prior.Name), i18n.M("dynamics.source_"+string(p.Source)), Cell(p.Before), Cell(p.After),
			percent(p.Narrowed))
	}
	section.Figure(name+"-priors", i18n.M("dynamics.priors_figure"), s.priorCharts()...)
	chains := section.Table(name+"-convergence", i18n.M("dynamics.convergence_caption", i18n.Int(s.Draws),
		i18n.Int(s.Divergences)), i18n.M("common.parameter"), i18n.Raw("R̂"), i18n.M("dynamics.ess_bulk"),
		i18n.M("dynamics.ess_tail"))
	labels := []i18n.Text{
		ParameterName(ofK), ParameterName(ofR), BLabel, fLabel, i18n.M("dynamics.msy"),
		i18n.M("dynamics.process_error"), ParameterName(ofShape),
	}
	for j, m := range s.marginals {
		if !math.IsNaN(m.Rhat) {
			chains.Row(labels[j], i18n.Fixed(m.Rhat, 3), i18n.Fixed(m.BulkESS, 0), i18n.Fixed(m.TailESS, 0))
		}
	}
}
