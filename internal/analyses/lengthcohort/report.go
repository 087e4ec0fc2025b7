package lengthcohort

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/seq"
)

var equations = map[string]string{
	exact: "C/N′ = (F/Z) (e^{Z Δt} − 1),  N = N′ e^{Z Δt}",
	jones: "N = (N′ e^{M Δt/2} + C) e^{M Δt/2}",
}

// Present gives F by length, and the yield of other efforts and sizes.
func (r *result) Present(s *report.Section) {
	t := r.Forecast
	var chance i18n.Text
	if r.Uncertainty != nil {
		chance = i18n.M("length_cohort.chance", analysis.ChanceInWords(t.PBeyondMax))
	}
	s.Answer(i18n.Join(" ", i18n.M("length_cohort.answer_"+r.standing(), i18n.Percent(t.EffortMax.Value)), chance,
		manuscript.If(r.sizeHelps(), i18n.M("length_cohort.answer_size", r.catch.Width(t.BestLength),
			i18n.Percent(t.SizeGain.Value))),
		i18n.M("length_cohort.not_replacement")))
	s.Method(i18n.M("length_cohort.method_"+r.Method), []string{equations[r.Method]}, "jones1984")
	s.Method(i18n.M("length_cohort.method_forecast"), nil, "thompson1934", "sparre1998")
	if r.Uncertainty != nil {
		r.Uncertainty.Describe(s)
		s.Method(i18n.M("length_cohort.method_draws"), nil)
	}
	s.Assume(i18n.M("length_cohort.assume"), i18n.M("length_cohort.terminal_"+r.TerminalSource, i18n.Num(r.TerminalE)))

	points := s.Table("thompson-bell", i18n.M("length_cohort.points_caption"),
		report.EstimateHeader(i18n.M("common.parameter"))...)
	points.EstimateRow(r.MeanF, i18n.M("length_cohort.mean_f"))
	points.EstimateRow(t.BiomassLeft, i18n.M("length_cohort.biomass_left"))
	points.EstimateRow(t.EffortMax, i18n.M("length_cohort.effort_max"))
	points.EstimateRow(t.EffortTenth, i18n.M("length_cohort.effort_tenth"))
	points.EstimateRow(t.EffortHalf, i18n.M("length_cohort.effort_half"))
	r.presentClasses(s)
	s.Figure("length-cohort", i18n.M("length_cohort.figure"), r.cohortCharts()...)
	charts, captions := []figure.Chart{r.effortChart()}, []i18n.Text{i18n.M("length_cohort.figure_effort")}
	if len(r.efforts) > 1 && len(r.sizes) > 1 {
		charts, captions = append(charts, r.sizeChart()), append(captions, i18n.M("length_cohort.figure_size"))
	}
	s.Figure("thompson-bell", manuscript.Panels(captions...), charts...)
}

// standing says where today's effort lies against that of the greatest yield.
func (r *result) standing() string {
	const near, far = 0.1, 3
	switch best := r.Forecast.EffortMax.Value; {
	case best < 1-near:
		return "beyond"
	case best <= 1+near:
		return "at"
	case best <= far:
		return "under"
	}
	return "flat"
}

func (r *result) sizeHelps() bool {
	const leastGain = 0.05
	return r.Forecast.SizeGain.Value >= leastGain
}

func (r *result) presentClasses(s *report.Section) {
	caption := i18n.M("length_cohort.classes_caption")
	if math.IsNaN(r.annual) {
		caption = i18n.M("length_cohort.classes_caption_sample")
	}
	table := s.Table("length-cohort", caption, i18n.WithUnit(i18n.M("length_cohort.from"), r.catch.Unit.Name),
		i18n.M("length_cohort.catch"), i18n.M("length_cohort.reaching"), i18n.M("length_cohort.present"),
		i18n.PerYear("F"))
	for _, c := range r.Classes {
		table.Row(lengths.Exact(c.From), samplesize.Animals(c.Catch), i18n.Num(c.N), i18n.Num(c.Present),
			i18n.Fixed(c.F, 3))
	}
	all := s.Table("thompson-bell-grid", i18n.M("length_cohort.grid_caption"), i18n.M("length_cohort.effort"),
		i18n.M("length_cohort.minimum"), i18n.M("length_cohort.catch"), i18n.M("length_cohort.yield"),
		i18n.M("length_cohort.biomass"))
	all.SheetOnly = true
	for _, o := range r.Forecast.Isopleths {
		all.Row(i18n.Exact(o.Effort), lengths.Exact(o.CaptureLength), i18n.Num(o.Catch), i18n.Num(o.Yield),
			i18n.Num(o.Biomass))
	}
}

func (r *result) cohortCharts() []figure.Chart {
	width := r.table.Width
	middles := seq.Map(r.Classes, func(c class) float64 { return c.From + width/2 })
	reaching := figure.Bars{
		Name: i18n.M("length_cohort.reaching"), At: middles, Width: width, Series: figure.Grey,
		Value: seq.Map(r.Classes, func(c class) float64 { return c.N }),
	}
	caught := figure.Bars{
		Name: i18n.M("length_cohort.catch"), At: middles, Width: width,
		Value: seq.Map(r.Classes, func(c class) float64 { return c.Catch }),
	}
	rates := seq.Map(r.Classes, func(c class) float64 { return c.F })
	axis := figure.Lengths(r.catch.Unit.Name)
	return []figure.Chart{
		{X: axis, Y: r.catch.CountAxis(), Layers: []figure.Layer{reaching, caught}},
		{X: axis, Y: figure.Amounts(i18n.PerYear("F")), Layers: []figure.Layer{
			figure.Line{X: middles, Y: rates, Series: figure.Black}, figure.Rule{Name: i18n.Raw("M"), At: r.stock.M},
		}},
	}
}

func (r *result) effortChart() figure.Chart {
	t := r.Forecast
	line := func(name i18n.Text, series figure.Series, of func(outcome) float64) figure.Line {
		shares := seq.Map(t.Curve, func(o outcome) float64 { return of(o) / of(t.today) })
		return figure.Line{Name: name, X: r.efforts, Y: shares, Series: series}
	}
	yield := line(i18n.M("length_cohort.yield"), 0, func(o outcome) float64 { return o.Yield })
	biomass := line(i18n.M("length_cohort.biomass_left"), 1, func(o outcome) float64 { return o.Biomass })
	floats.Scale(t.BiomassLeft.Value, biomass.Y)
	today := figure.Points{Name: i18n.M("length_cohort.today"), X: []float64{1}, Y: []float64{1}, Series: figure.Black}
	return figure.Chart{
		X: figure.Amounts(i18n.M("length_cohort.effort")), Y: figure.Amounts(i18n.M("length_cohort.relative")),
		Layers: []figure.Layer{yield, biomass, today},
	}
}

func (r *result) sizeChart() figure.Chart {
	t := r.Forecast
	yields := figure.Contours{X: r.efforts, Y: r.sizes, Z: make([][]float64, len(r.efforts))}
	for i, o := range t.Isopleths {
		yields.Z[i%len(r.efforts)] = append(yields.Z[i%len(r.efforts)], o.Yield/t.today.Yield)
	}
	return figure.Chart{
		X:      figure.Axis{Label: i18n.M("length_cohort.effort")},
		Y:      figure.Axis{Label: i18n.WithUnit(i18n.M("length_cohort.minimum"), r.catch.Unit.Name)},
		Layers: []figure.Layer{yields},
	}
}
