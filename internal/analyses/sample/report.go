package sample

import (
	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/describe"
	"github.com/cazon-fish/cazon/internal/analysis/present"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
)

// Headlines are the number of animals and their mean length.
func (r *result) Headlines() []analysis.Headline {
	headlines := []analysis.Headline{{Key: "animals", Label: present.SymbolN, Value: estimate.Point(r.total)}}
	if lengths, measured := r.all().Measures.Get(dataset.Length.Name); measured {
		label := i18n.WithUnit(i18n.M("each.mean_length"), r.LengthUnit)
		headlines = append(headlines, analysis.Headline{Key: "mean_length", Label: label, Value: lengths.Mean})
	}
	return headlines
}

// Present adds the result to a report.
func (r *result) Present(s *report.Section) {
	s.Answer(r.summary())
	r.presentMeasures(s)
	r.presentTests(s)
	r.presentSizeShares(s)
	if r.SexRatio != nil {
		r.SexRatio.present(s, r.LengthUnit)
	}
	r.Catch.present(s, r.raised)
	r.presentConversions(s)
	r.raised.Reword(s)
}

func (r *result) summary() i18n.Text {
	animals := samplesize.Animals(r.total)
	lengths, measured := r.all().Measures.Get(dataset.Length.Name)
	if !measured {
		return i18n.M("sample.answer", animals)
	}
	longest := present.Quantity(lengths.Maximum, r.LengthUnit)
	mean := present.Quantity(lengths.Mean.Value, r.LengthUnit)
	return i18n.M("sample.answer_lengths", animals, i18n.Int(lengths.N), i18n.Num(lengths.Minimum), longest, mean)
}

func countAxis() figure.Axis {
	return figure.Axis{Label: i18n.M("sample.animals"), FromZero: true, Whole: true}
}

// sizeIndicator is one kind of sizeShare.
type sizeIndicator struct {
	name      string // in the keys of its messages
	equations []string
	cites     []string
	of        func(*group) *sizeShare
}

var sizeIndicators = []sizeIndicator{
	{
		name:  "above_l50",
		cites: []string{"froese2004"},
		of:    func(g *group) *sizeShare { return g.AboveL50 },
	},
	{
		name:      "near_lopt",
		equations: []string{"L_{opt} = L_{∞} b/(b + M/k)"},
		cites:     []string{"beverton1992", "froese2004"},
		of:        func(g *group) *sizeShare { return g.NearLopt },
	},
}

// presentSizeShares answers with the first group that has each indicator.
func (r *result) presentSizeShares(s *report.Section) {
	reference := i18n.WithUnit(i18n.M("sample.reference"), r.LengthUnit)
	header := describe.ShareHeader(i18n.M("common.group"), i18n.M("sample.indicator"), reference)
	table := s.Table("sample-size-shares", i18n.M("sample.shares_caption"), header...)
	for _, indicator := range sizeIndicators {
		answered := false
		for _, g := range r.Groups {
			found := indicator.of(g.Value)
			if found == nil {
				continue
			}
			label := g.Value.label
			length := present.FourDigits(found.Length)
			table.Row(found.Cells(label, i18n.M("sample."+indicator.name), length)...)
			if answered {
				continue
			}
			answered = true
			share := i18n.Percent(found.Share.Share)
			withUnit := i18n.Join(" ", length, i18n.Unit(r.LengthUnit))
			s.Answer(i18n.M("sample.answer_"+indicator.name, label, i18n.Int(found.N), share, withUnit))
			s.Method(i18n.M("sample.method_"+indicator.name), indicator.equations, indicator.cites...)
		}
	}
}

func (r *result) presentConversions(s *report.Section) {
	if len(r.Conversions) == 0 {
		return
	}
	s.Heading(i18n.M("sample.conversions"))
	se := i18n.M("common.se")
	table := s.Table("sample-conversions", i18n.M("sample.conversions_caption"),
		i18n.Raw("y"), i18n.Raw("x"), present.SymbolN, i18n.Raw("a"), se, i18n.Raw("b"), se, i18n.Raw("r²"))
	var charts []figure.Chart
	for i, c := range r.Conversions {
		from := i18n.Raw(c.From)
		to := i18n.Raw(c.To)
		table.Row(to, from, i18n.Int(c.N), i18n.Num(c.Intercept.Value), i18n.Num(c.Intercept.SE),
			i18n.Fixed(c.Slope.Value, 4), i18n.Fixed(c.Slope.SE, 4), i18n.Fixed(c.R2, 3))
		fromMain := i%2 == 0
		if fromMain {
			s.Say(i18n.M("sample.conversion", from, to, i18n.Percent(c.R2), i18n.Int(c.N)))
			charts = append(charts, present.Scatter(from, to, c.x, c.y, c.line.At))
		}
	}
	s.Figure("sample-conversions", i18n.M("sample.conversions_figure"), charts...)
	s.Method(i18n.M("sample.method_conversions"), []string{"y = a + bx"})
}
