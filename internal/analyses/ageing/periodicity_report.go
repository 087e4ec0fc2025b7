package ageing

import (
	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis/present"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
)

// seasonality words a test of months as the message KEY_varies, with the values, or KEY_even.
func seasonality(key string, p float64, values ...i18n.Text) i18n.Text {
	switch {
	case p < present.Alpha:
		return i18n.M(key+"_varies", append(values, i18n.PEquals(p))...)
	case p >= present.Alpha:
		return i18n.M(key+"_even", i18n.PEquals(p))
	}
	return i18n.M("ageing.untested")
}

func (e *edgeTypes) present(s *report.Section, raised samplesize.Raised) {
	if raised {
		s.Answer(i18n.M("ageing.edge_untested"))
	} else {
		s.Answer(seasonality("ageing.edge", e.Test.P))
	}
	header := []i18n.Text{i18n.M("common.month"), present.SymbolN}
	for _, name := range e.Types {
		header = append(header, i18n.Raw(name))
	}
	caption := i18n.M("ageing.edges_caption", i18n.Fixed(e.Test.Chi2, 2), i18n.Int(e.Test.DF))
	table := s.Table("ageing-edges", caption, header...)
	for _, month := range e.ByMonth {
		cells := []i18n.Text{i18n.Month(month.Month), i18n.Int(month.N)}
		for _, count := range month.Counts {
			cells = append(cells, samplesize.Animals(count))
		}
		table.Row(cells...)
	}
	s.Figure("ageing-edges", i18n.M("ageing.edges_figure"), e.chart())
	s.Method(i18n.M("ageing.method_edge"), nil)
}

// chart stacks the types' percentages in each month.
func (e *edgeTypes) chart() figure.Chart {
	chart := figure.Chart{
		X: figure.Months(),
		Y: figure.Axis{Label: i18n.M("ageing.percent_of_animals"), FromZero: true},
	}
	base := make([]float64, len(e.ByMonth))
	for i, name := range e.Types {
		bars := figure.Bars{Name: i18n.Raw(name), Base: base, Series: figure.Series(i)}
		for j, month := range e.ByMonth {
			percent := 100 * month.Counts[i] / floats.Sum(month.Counts)
			bars.At = append(bars.At, present.MonthAt(month.Month))
			bars.Value = append(bars.Value, base[j]+percent)
		}
		chart.Layers = append(chart.Layers, bars)
		base = bars.Value
	}
	return chart
}

func (m *increments) present(s *report.Section, raised samplesize.Raised) {
	test := m.KruskalWallis
	lowest := i18n.Month(m.LowestMonth)
	if raised {
		s.Answer(i18n.M("ageing.increment_untested", lowest))
	} else {
		s.Answer(seasonality("ageing.increment", test.P, lowest))
	}
	caption := i18n.M("ageing.increments_caption", i18n.Fixed(test.H, 2), i18n.Int(test.DF))
	table := s.Table("ageing-increments", caption, report.EstimateHeader(i18n.M("common.month"), present.SymbolN)...)
	for _, month := range m.ByMonth {
		table.EstimateRow(month.Mean, i18n.Month(int(month.At)), i18n.Int(month.N))
	}
	means := meansLayer(m.ByMonth)
	floats.AddConst(-1, means.At) // January is at 0
	s.Figure("ageing-increments", i18n.M("ageing.increments_figure"), figure.Chart{
		X:      figure.Months(),
		Y:      figure.Axis{Label: partName("increment"), FromZero: true},
		Layers: []figure.Layer{means},
	})
	s.Method(i18n.M("ageing.method_increment"), []string{"MI = (R − r_{n}) / (r_{n} − r_{n−1})"})
}
