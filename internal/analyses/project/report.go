package project

import (
	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
)

// Present adds the projection to a report.
func (r *result) Present(s *report.Section) {
	o := r.options
	s.Assume(r.traits.Assumptions()...)
	if floats.Max(o.fishing(r.traits.Point())) > 0 {
		s.Assume(r.traits.GearAssumptions()...)
	}
	s.Answer(r.answer())
	r.presentTotals(s)
	s.Figure("projection", i18n.M("project.figure_caption"), r.chart())
	r.presentAges(s)
	s.Method(i18n.M("project.method"), []string{
		"N_{x+1,t+1} = N_{x,t} exp(−M_{x} − F_{x,t}),  N_{0,t+1} = Σ m_{x} N_{x,t+1}",
	}, "walker1992")
	if o.densityDependent() {
		s.Assume(i18n.M("project.assume_density", i18n.Percent(o.depletion)))
		s.Method(i18n.M("project.method_density"), []string{"s_{0,t} = s_{0}/(1 + β N_{0,t})"})
	} else {
		s.Assume(i18n.M("project.assume_no_density"))
	}
	if r.Uncertainty != nil {
		r.Uncertainty.Describe(s)
		if o.yearsVary() {
			s.Method(i18n.M("project.method_variation", i18n.Exact(o.mortalitySD), i18n.Exact(o.birthSD)), nil)
		}
	}
}

func inYears(n float64) i18n.Text { return i18n.M("common.years", i18n.Fixed(n, 0)) }

// plan says what fishing was projected. It is that of the traits, which need not be today's.
func (r *result) plan() i18n.Text {
	rates := r.options.fishing(r.traits.Point())
	switch highest := floats.Max(rates); {
	case highest == 0:
		return i18n.M("project.plan_unfished")
	case floats.Min(rates) == highest:
		return i18n.M("project.plan_steady", i18n.Num(highest))
	}
	return i18n.M("project.plan_changing")
}

func (r *result) answer() i18n.Text {
	first := r.Years[0]
	last := r.Years[len(r.Years)-1]
	target := i18n.Num(r.Target)
	threshold := i18n.Num(r.Threshold)
	sentences := []i18n.Text{
		i18n.M("project.answer", i18n.Num(first.Total), inYears(float64(last.Year)), i18n.Num(last.Total), r.plan()),
	}
	switch {
	case r.RecoveryTime == 0:
		sentences = append(sentences, i18n.M("project.starts_recovered", target))
	case happened(r.RecoveryTime):
		sentences = append(sentences, i18n.M("project.recovers", target, inYears(r.RecoveryTime)))
	}
	if happened(r.ThresholdTime) {
		sentences = append(sentences, i18n.M("project.falls", threshold, inYears(r.ThresholdTime)))
	}
	if u := r.Uncertainty; u != nil {
		lower := i18n.Num(last.Uncertainty.Lower)
		upper := i18n.Num(last.Uncertainty.Upper)
		falls := analysis.ChanceInWords(u.PBelow)
		sentences = append(sentences, i18n.M("project.chance_below", lower, upper, threshold, falls))
		if r.RecoveryTime > 0 {
			recovers := analysis.ChanceInWords(u.PRecovery)
			sentences = append(sentences, i18n.M("project.chance_recovery", target, recovers))
		}
	}
	return i18n.Join(" ", sentences...)
}

// presentTotals lists about ten of the years, and the last.
func (r *result) presentTotals(s *report.Section) {
	table := s.Table("projection", i18n.M("project.caption"),
		i18n.M("common.year"), i18n.PerYear("F"), i18n.M("project.adults"), i18n.M("project.females"))
	if r.Uncertainty != nil {
		table.Header = append(table.Header, i18n.M("common.lower"), i18n.M("common.upper"))
	}
	last := len(r.Years) - 1
	every := (last + 9) / 10
	for _, y := range r.Years {
		if y.Year%every != 0 && y.Year != last {
			continue
		}
		cells := []i18n.Text{i18n.Int(y.Year), i18n.Fixed(y.F, 3), i18n.Num(y.Adults), i18n.Num(y.Total)}
		if u := y.Uncertainty; u != nil {
			cells = append(cells, i18n.Num(u.Lower), i18n.Num(u.Upper))
		}
		table.Row(cells...)
	}
}

func (r *result) chart() figure.Chart {
	years := figure.Positions(len(r.Years))
	total := figure.Line{Name: i18n.M("project.females"), X: years}
	adults := figure.Line{Name: i18n.M("project.adults"), X: years, Series: 1}
	var band figure.Band
	if r.Uncertainty != nil {
		band = figure.Band{Name: i18n.M("common.band"), X: years}
	}
	for _, y := range r.Years {
		total.Y = append(total.Y, y.Total)
		adults.Y = append(adults.Y, y.Adults)
		if u := y.Uncertainty; u != nil {
			band.Lower = append(band.Lower, u.Lower)
			band.Upper = append(band.Upper, u.Upper)
		}
	}
	threshold := figure.Rule{Name: i18n.M("project.threshold"), At: r.Threshold}
	return figure.Chart{
		X:      figure.Axis{Label: i18n.M("project.years_ahead"), Whole: true},
		Y:      figure.Axis{Label: i18n.M("project.number"), FromZero: true},
		Layers: []figure.Layer{band, total, adults, threshold},
	}
}

func (r *result) presentAges(s *report.Section) {
	table := s.Table("projection-by-age", i18n.M("project.by_age_caption"), i18n.M("common.year"))
	table.SheetOnly = true
	for age := range r.Years[0].ByAge {
		table.Header = append(table.Header, i18n.M("lifetable.at_age", i18n.Int(age)))
	}
	for _, y := range r.Years {
		cells := []i18n.Text{i18n.Int(y.Year)}
		for _, n := range y.ByAge {
			cells = append(cells, i18n.Fixed(n, 1))
		}
		table.Row(cells...)
	}
}
