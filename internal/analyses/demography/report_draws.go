package demography

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/trait/sampling"
)

// present adds the draws to a report. lambda is the point value; caveat may be nil.
func (u *uncertainty) present(s *report.Section, lambda float64, caveat i18n.Text) {
	s.Heading(i18n.M("demography.uncertainty_heading"))
	table := s.Table("uncertainty", i18n.M("demography.uncertainty_caption", i18n.Int(u.Used())),
		i18n.M("common.quantity"), i18n.M("common.mean"), i18n.M("common.sd"),
		i18n.M("common.median"), i18n.M("common.lower"), i18n.M("common.upper"))
	for _, row := range rateRows(lifetable.Rates{}, *u) {
		d := row.drawn
		if !math.IsNaN(d.Lower) {
			table.Row(row.label(), row.cell(d.Mean), row.cell(d.SD),
				row.cell(d.Median), row.cell(d.Lower), row.cell(d.Upper))
		}
	}
	s.Say(u.declinesInWords())
	s.Figure("lambda-draws", i18n.M("demography.draws_figure"), figure.Chart{
		X:      lambdaAxis(),
		Y:      figure.Axis{Label: i18n.M("demography.share_of_draws"), FromZero: true},
		Layers: []figure.Layer{u.histogram(), steadyRule()},
	})
	u.Describe(s)
	u.presentImportance(s, lambda, caveat)
	u.presentValues(s)
}

func (u *uncertainty) declinesInWords() i18n.Text {
	switch u.PDecline {
	case 0:
		return i18n.M("demography.none_declined", i18n.Int(u.Used()))
	case 1:
		return i18n.M("demography.all_declined", i18n.Int(u.Used()))
	}
	decimals := i18n.DecimalsFor(u.PDeclineSE, 1)
	return i18n.M("demography.p_decline", i18n.Fixed(u.PDecline, decimals), i18n.Fixed(u.PDeclineSE, decimals))
}

// histogram covers the central 95% of λ and half as much again on each side.
func (u *uncertainty) histogram() figure.Bars {
	const bins = 40
	span := 2 * max(u.Lambda.Upper-u.Lambda.Lower, u.Lambda.SD)
	middle := (u.Lambda.Lower + u.Lambda.Upper) / 2
	width := span / bins
	low := middle - width*bins/2
	bars := figure.Bars{At: make([]float64, bins), Value: make([]float64, bins), Width: width}
	for bin := range bins {
		bars.At[bin] = low + (float64(bin)+0.5)*width
	}
	lambdas := u.columns[drawnLambda]
	used := len(lambdas) - floats.Count(math.IsNaN, lambdas)
	for _, lambda := range lambdas {
		bin := (lambda - low) / width
		if bin >= 0 && bin < bins {
			bars.Value[int(bin)] += 1 / float64(used)
		}
	}
	return bars
}

func (u *uncertainty) presentImportance(s *report.Section, lambda float64, caveat i18n.Text) {
	s.Heading(i18n.M("demography.importance_heading"))
	table := s.Table("importance", i18n.M("demography.importance_caption"),
		i18n.M("demography.uncertain"), i18n.M("demography.sobol_first"), i18n.M("demography.sobol_total"))
	for _, row := range u.Importance {
		table.Row(row.label, i18n.Fixed(row.First, 2), i18n.Fixed(row.Total, 2))
	}
	if len(u.Tornado) > 0 {
		s.Figure("tornado", i18n.M("demography.tornado_caption"), u.tornadoChart(lambda))
	}
	s.Say(i18n.Join(" ", u.measureNext(), caveat))
	s.Method(i18n.M("demography.method_sobol", i18n.Int(sobolPairs)), nil, "saltelli2010")
}

func (u *uncertainty) tornadoChart(lambda float64) figure.Chart {
	bars := figure.Bars{At: figure.Positions(len(u.Tornado)), Width: 0.6, Horizontal: true}
	var names []i18n.Text
	for _, row := range u.Tornado {
		names = append(names, row.label)
		bars.Base = append(bars.Base, row.Lower)
		bars.Value = append(bars.Value, row.Upper)
	}
	point := figure.Rule{Name: i18n.M("demography.point_value"), At: lambda, Vertical: true}
	return figure.Chart{X: lambdaAxis(), Y: figure.Axis{Categories: names}, Layers: []figure.Layer{bars, point}}
}

// weightiest is the factor whose removal would take most from the variance: that with the greatest first-order
// index. If that is the sample, part is what swings λ most within it.
func (u *uncertainty) weightiest() (top importance, part *swing) {
	top = slices.MaxFunc(u.Importance, func(a, b importance) int { return cmp.Compare(a.First, b.First) })
	at := slices.IndexFunc(u.Tornado, func(s swing) bool { return s.fromSample })
	if top.Trait == sampling.SpecimensFactor && at >= 0 {
		return top, &u.Tornado[at]
	}
	return top, nil
}

func (u *uncertainty) measureNext() i18n.Text {
	top, part := u.weightiest()
	if part != nil {
		return i18n.M("demography.measure_sample", i18n.Percent(top.First), part.label)
	}
	return i18n.M("demography.measure_next", i18n.Percent(top.First), top.label)
}

func (u *uncertainty) presentValues(s *report.Section) {
	if u.Values == nil {
		return
	}
	table := s.Table("draws", i18n.M("demography.values_caption"))
	table.SheetOnly = true
	table.Rows = make([][]i18n.Text, u.Count)
	for _, column := range u.Values {
		table.Header = append(table.Header, i18n.Raw(column.Name))
		for i, value := range column.Value {
			table.Rows[i] = append(table.Rows[i], i18n.Num(value))
		}
	}
}
