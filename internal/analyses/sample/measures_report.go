package sample

import (
	"math"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis/describe"
	"github.com/cazon-fish/cazon/internal/analysis/present"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
)

func (r *result) presentMeasures(s *report.Section) {
	header := describe.Header(i18n.M("specimens.measure"), i18n.M("common.group"))
	header = append(header, i18n.Raw("p (Lilliefors)"))
	table := s.Table("sample-summary", i18n.M("sample.summary_caption"), header...)
	if len(r.measures) == 0 {
		return
	}
	var charts []figure.Chart
	for i, m := range r.measures {
		for _, g := range r.Groups {
			d := g.Value.Measures[i].Value
			cells := d.Cells(m.axis, g.Value.label)
			table.Row(append(cells, i18n.PValue(d.Lilliefors.P))...)
		}
		charts = append(charts, r.stackedChart(m, r.Histograms[i].Value))
	}
	s.Figure("sample-histograms", i18n.M("sample.histograms_caption", i18n.Int(r.N)), charts...)
	r.presentManyGroups(s)
	for i, m := range r.measures {
		r.presentClasses(s, m, r.Histograms[i].Value)
	}
	if !r.raised {
		s.Method(i18n.M("sample.method_normality"), nil, "lilliefors1967", "dallal1986")
	}
}

func (r *result) presentClasses(s *report.Section, m measure, h describe.Histogram) {
	header := []i18n.Text{i18n.M("sample.from"), i18n.M("sample.under")}
	for _, g := range r.Groups {
		header = append(header, g.Value.label)
	}
	table := present.Detail(s.Table("sample-classes-"+m.role.Name, i18n.M("sample.classes_caption", m.axis), header...))
	for class, from := range h.From {
		cells := []i18n.Text{i18n.Exact(from), i18n.Exact(from + h.Width)}
		for _, counts := range h.Counts {
			cells = append(cells, samplesize.Animals(counts.Value[class]))
		}
		table.Row(cells...)
	}
}

// presentManyGroups shows the first measure in groups too many for one histogram: in a panel each, or else as ranges.
func (r *result) presentManyGroups(s *report.Section) {
	const mostPanels = 6
	parts := r.Groups[1:]
	if len(parts) <= present.MostBars {
		return
	}
	m := r.measures[0]
	h := r.Histograms[0].Value
	axis := figure.Axis{Label: m.axis}
	var panels []figure.Chart
	var labels []i18n.Text
	ranges := figure.Intervals{Horizontal: true}
	for i, g := range parts {
		d := g.Value.Measures[0].Value
		label := i18n.M("specimens.with_n", g.Value.label, i18n.Int(d.N))
		bars := h.Bars(h.Counts[i+1].Value, nil, 0, 1)
		labels = append(labels, label)
		panels = append(panels, figure.Chart{Title: label, X: axis, Y: countAxis(), Layers: []figure.Layer{bars}})
		present.AddInterval(&ranges, float64(i), estimate.Estimate{Value: d.Median, Lower: d.Minimum, Upper: d.Maximum})
	}
	if len(parts) <= mostPanels {
		s.Figure("sample-groups", i18n.M("sample.classes_caption", m.axis), panels...)
		return
	}
	chart := figure.Chart{X: axis, Y: figure.Axis{Categories: labels}, Layers: []figure.Layer{ranges}}
	s.Figure("sample-groups", i18n.M("sample.ranges_caption", m.title), chart)
}

func (r *result) presentTests(s *report.Section) {
	const mostPairsShown = 10
	table := s.Table("sample-tests", i18n.M("sample.tests_caption"),
		i18n.M("specimens.measure"), i18n.M("common.test"), i18n.M("sample.compares"),
		i18n.M("common.statistic"), i18n.M("common.df"), i18n.Raw("p"))
	dunn := s.Table("sample-dunn", i18n.M("sample.dunn_caption"),
		i18n.M("specimens.measure"), i18n.M("specimens.pair"), i18n.Raw("z"), i18n.Raw("p"), i18n.Raw("p (Holm)"))
	ofTwo := false
	for _, m := range r.measures {
		t, tested := r.Tests.Get(m.role.Name)
		if !tested {
			continue
		}
		ofTwo = ofTwo || t.MannWhitney != nil
		present.Answer(s, t.sentence(m.title))
		for _, row := range t.rows() {
			if !math.IsNaN(row.p) {
				compares := i18n.M("sample.compares_" + row.compares)
				table.Row(m.title, row.test, compares, i18n.Num(row.statistic), row.df, i18n.PValue(row.p))
			}
		}
		for _, pair := range t.Dunn {
			dunn.Row(m.title, pair.label, i18n.Fixed(pair.Z, 2), i18n.PValue(pair.P), i18n.PValue(pair.Holm))
		}
	}
	dunn.Detail = len(dunn.Rows) > mostPairsShown
	if ofTwo {
		s.Method(i18n.M("sample.method_two"), nil, "zar2010", "brown1974", "bonett2006")
	}
	if len(dunn.Rows) > 0 {
		s.Method(i18n.M("sample.method_many"), nil, "zar2010", "dunn1964", "holm1979", "brown1974")
	}
}

// sentence gives the verdict of the test of ranks.
func (t *groupTests) sentence(what i18n.Text) i18n.Text {
	name := i18n.Raw("Kruskal–Wallis")
	p := t.KruskalWallis.P
	if t.MannWhitney != nil {
		name = "Mann–Whitney"
		p = t.MannWhitney.P
	}
	return present.Verdict(p, "sample.groups", what, i18n.Join(", ", t.labels...), i18n.Int(t.N), name)
}

type testRow struct {
	test      i18n.Raw
	compares  string // the end of a message's key
	statistic float64
	df        i18n.Text
	p         float64
}

func (t *groupTests) rows() []testRow {
	var rows []testRow
	if t.MannWhitney != nil {
		ks := t.KolmogorovSmirnov
		welch := t.Welch
		rows = []testRow{
			{test: "Kolmogorov–Smirnov D", compares: "distributions", statistic: ks.D, p: ks.P},
			{test: "Mann–Whitney U", compares: "ranks", statistic: t.MannWhitney.U, p: t.MannWhitney.P},
			{test: "Welch t", compares: "means", statistic: welch.T, df: i18n.Fixed(welch.DF, 1), p: welch.P},
			{test: "Bonett s₁/s₂", compares: "spreads", statistic: t.Bonett.Ratio, p: t.Bonett.P},
		}
	}
	spreads := t.BrownForsythe
	bothDF := i18n.Join("; ", i18n.Int(spreads.DF1), i18n.Int(spreads.DF2))
	ranks := t.KruskalWallis
	return append(rows,
		testRow{test: "Brown–Forsythe F", compares: "spreads", statistic: spreads.F, df: bothDF, p: spreads.P},
		testRow{test: "Kruskal–Wallis H", compares: "ranks", statistic: ranks.H, df: i18n.Int(ranks.DF), p: ranks.P},
	)
}
