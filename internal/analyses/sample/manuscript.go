package sample

import (
	_ "embed"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis/describe"
	"github.com/cazon-fish/cazon/internal/analysis/present"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
)

//go:embed manuscript.toml
var prose string

func init() { manuscript.Register("sample", prose) }

// Write adds the sizes and the sexes to a manuscript.
func (r *result) Write(p *manuscript.Part) {
	lengths, measured := r.all().Measures.Get(dataset.Length.Name)
	ratioMethod, ratio := r.ratioTest()
	if !r.raised {
		p.Number(manuscript.OfSample, i18n.M("sample_prose.number"), i18n.Int(r.N), nil)
	}
	if !measured {
		p.Method(ratioMethod)
		count := i18n.M("sample_prose.count_only", i18n.Int(r.N))
		if r.raised {
			count = i18n.M("sample_prose.total", samplesize.Animals(r.total))
		}
		p.Result(p.Headline(count, p.Figure("sample-histograms", manuscript.Useful, r.caption())),
			i18n.Join(" ", ratio...))
		return
	}
	classes, _ := r.Histograms.Get(dataset.Length.Name)
	width := manuscript.Amount(i18n.Exact(classes.Width), i18n.Unit(r.LengthUnit))
	testMethod, tested := r.lengthTest()
	p.Method(i18n.M("sample_prose.method", width), manuscript.Weighted(r.raised), testMethod, ratioMethod)
	histograms := p.Figure("sample-histograms", manuscript.Useful, r.caption())
	count := r.raised.Words(i18n.M("sample_prose.count", i18n.Int(r.N), i18n.Num(lengths.Minimum),
		r.amount(lengths.Maximum)))
	p.Result(p.Headline(count, histograms), r.means(p), tested, r.mature())
	p.Result(ratio...)
	p.Vital(manuscript.LargestSize, lengths.Maximum, i18n.Unit(r.LengthUnit),
		r.raised.Words(i18n.M("sample_prose.largest", i18n.Int(lengths.N))))
}

func (r *result) amount(length float64) i18n.Text {
	return manuscript.Amount(i18n.Num(length), i18n.Unit(r.LengthUnit))
}

// stackedChart draws two groups back to back, and more one upon another.
func (r *result) stackedChart(m measure, h describe.Histogram) figure.Chart {
	groups := present.Shown(r.Groups, present.MostBars)
	chart := figure.Chart{X: figure.Axis{Label: m.axis}, Y: countAxis()}
	chart.Y.Mirrored = len(groups) == 2
	base := make([]float64, len(h.From))
	for i, counts := range present.Shown(h.Counts, present.MostBars) {
		bars := h.Bars(slices.Clone(counts), groups[i].label, 0, 1)
		bars.Series = figure.Series(i)
		for class := range bars.Value {
			bars.Value[class] += base[class]
			if chart.Y.Mirrored && i == 1 {
				bars.Value[class] = -counts[class]
			}
		}
		if !chart.Y.Mirrored {
			bars.Base, base = base, bars.Value
		}
		chart.Layers = append(chart.Layers, bars)
	}
	return chart
}

func (r *result) caption() i18n.Text {
	var panels []i18n.Text
	for i, m := range r.measures {
		letter := manuscript.If(len(r.measures) > 1, i18n.Raw("("+figure.Letter(i)+")"))
		n := i18n.Int(r.all().Measures[i].Value.N)
		panels = append(panels, i18n.Join(" ", letter, r.raised.Words(i18n.M("sample_prose.panel_"+m.role.Name, n))))
	}
	var mirrored i18n.Text
	if apart := manuscript.Apart(r.Groups); len(apart) == 2 {
		mirrored = i18n.M("sample_prose.figure_mirrored", manuscript.Who(apart[0].Name, apart[0].Value.label),
			manuscript.Who(apart[1].Name, apart[1].Value.label))
	}
	return i18n.Join(" ", i18n.M("sample_prose.figure", i18n.And(panels...)), mirrored)
}

func (r *result) means(p *manuscript.Part) i18n.Text {
	var means []i18n.Text
	for _, g := range manuscript.Apart(r.Groups) {
		d, _ := g.Value.Measures.Get(dataset.Length.Name)
		if d != nil && d.SD > 0 {
			spread := i18n.Fixed(d.SD, i18n.Num(d.Mean.Value).Decimals)
			mean := i18n.Join(" ± ", i18n.Num(d.Mean.Value), manuscript.Amount(spread, i18n.Unit(r.LengthUnit)))
			means = append(means, manuscript.In(mean, manuscript.Who(g.Name, g.Value.label)))
		}
	}
	return manuscript.If(means != nil, report.See(i18n.M("sample_prose.means", i18n.And(means...)),
		p.Table("sample-summary", manuscript.Annexed)))
}

// lengthTest is the one test of ranks that suits the number of groups.
func (r *result) lengthTest() (method, found i18n.Text) {
	t, tested := r.Tests.Get(dataset.Length.Name)
	if !tested || bool(r.raised) {
		return nil, nil
	}
	between := manuscript.Between(t.Groups)
	if u := t.MannWhitney; u != nil {
		return i18n.M("sample_prose.method_two", between), manuscript.Found(u.P, "sample_prose.lengths", between,
			manuscript.Test("U", u.U, nil, u.P))
	}
	h := t.KruskalWallis
	return i18n.M("sample_prose.method_many"), manuscript.Found(h.P, "sample_prose.lengths", between,
		manuscript.Test("H", h.H, i18n.Int(h.DF), h.P))
}

func (r *result) ratioTest() (method i18n.Text, found []i18n.Text) {
	s := r.SexRatio
	if s == nil || s.Females == 0 || s.Males == 0 {
		return nil, nil
	}
	if r.raised {
		return nil, []i18n.Text{i18n.M("sample_prose.ratio_untested", i18n.Percent(s.Females/(s.Females+s.Males)))}
	}
	method = i18n.M("sample_prose.method_chi2")
	test := manuscript.Test("χ²", s.Chi2, i18n.Int(1), s.P)
	if s.Exact {
		method = i18n.M("sample_prose.method_exact")
		test = i18n.PEquals(s.P)
	}
	sexes := i18n.M("sample_prose.sexes", samplesize.Animals(s.Females), samplesize.Animals(s.Males))
	found = []i18n.Text{sexes, manuscript.Found(s.P, "sample_prose.ratio", i18n.Fixed(s.FemalesPerMale, 2), test)}
	const leastExpected = 5 // for χ² to be trusted
	if months := s.AcrossMonths; months.DF > 0 && months.LeastExpected >= leastExpected {
		method = i18n.Join(" ", method, i18n.M("sample_prose.method_months"))
		found = append(found, manuscript.Found(months.P, "sample_prose.months",
			manuscript.Test("χ²", months.Chi2, i18n.Int(months.DF), months.P)))
	}
	return method, found
}

func (r *result) mature() i18n.Text {
	var shares []i18n.Text
	for _, g := range manuscript.Apart(r.Groups) {
		if above := g.Value.AboveL50; above != nil {
			shares = append(shares, i18n.M("sample_prose.share_in", i18n.Percent(above.Share.Share),
				manuscript.Who(g.Name, g.Value.label)))
		}
	}
	return manuscript.If(shares != nil, i18n.M("sample_prose.mature", i18n.And(shares...)))
}
