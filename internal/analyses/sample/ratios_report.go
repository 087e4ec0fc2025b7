package sample

import (
	"math"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis/describe"
	"github.com/cazon-fish/cazon/internal/analysis/present"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/hypothesis"
	"github.com/cazon-fish/cazon/internal/report"
)

// breakdown is the sex ratio in the classes of one variable.
type breakdown struct {
	name    string // in the keys of its messages, and the names of its table and figure
	axis    figure.Axis
	classes []ratioClass
	across  hypothesis.ChiSquared
	detail  bool
}

type ratioClass struct {
	label i18n.Text
	at    float64 // on the axis
	ratio describe.SexRatio
}

func (r *sexRatios) present(s *report.Section, lengthUnit string) {
	present.Answer(s, r.Sentence(i18n.M("sample.sex_ratio")))
	if !math.IsNaN(r.P) {
		equation := "χ^{2} = (n_{F} − n_{M})^{2}/(n_{F} + n_{M})"
		s.Method(i18n.M("specimens.method_ratio"), []string{equation}, "zar2010")
	}
	s.Heading(i18n.M("sample.sex_ratio"))
	bothSexes := r.Females > 0 && r.Males > 0
	overall := r.overall()
	overall.presentTable(s)
	if bothSexes && len(r.ByMonth)+len(r.ByLength) == 0 { // it is drawn only where there is no finer one
		overall.presentFigure(s)
	}
	for _, finer := range []breakdown{r.byMonth(), r.byLength(lengthUnit)} {
		finer.presentTable(s)
		if bothSexes && len(finer.classes) > 0 {
			finer.presentFigure(s)
		}
	}
}

func (r *sexRatios) overall() breakdown {
	all := i18n.M("common.group_all")
	return breakdown{
		name:    "all",
		axis:    figure.Axis{Label: i18n.M("common.group"), Categories: []i18n.Text{all}},
		classes: []ratioClass{{label: all, ratio: r.SexRatio}},
	}
}

func (r *sexRatios) byMonth() breakdown {
	b := breakdown{name: "month", axis: figure.Months(), across: r.AcrossMonths}
	for _, m := range r.ByMonth {
		class := ratioClass{label: i18n.Month(m.Month), at: present.MonthAt(m.Month), ratio: m.SexRatio}
		b.classes = append(b.classes, class)
	}
	return b
}

func (r *sexRatios) byLength(unit string) breakdown {
	b := breakdown{name: "length", axis: present.LengthAxis(unit), across: r.AcrossLengths, detail: true}
	for _, l := range r.ByLength {
		label := i18n.Join("–", i18n.Exact(l.From), i18n.Exact(l.To))
		b.classes = append(b.classes, ratioClass{label: label, at: (l.From + l.To) / 2, ratio: l.SexRatio})
	}
	return b
}

// presentTable adds the table, and says whether the classes differ.
func (b breakdown) presentTable(s *report.Section) {
	const leastExpected = 5 // for χ² to be trusted
	table := s.Table("sex-ratio-"+b.name, i18n.M("sample.ratio_caption_"+b.name),
		b.axis.Label, i18n.M("common.group_female"), i18n.M("common.group_male"),
		i18n.M("sample.per_male"), i18n.Raw("χ²"), i18n.Raw("p"))
	table.Detail = b.detail
	for _, class := range b.classes {
		ratio := class.ratio
		table.Row(class.label, samplesize.Animals(ratio.Females), samplesize.Animals(ratio.Males),
			i18n.Fixed(ratio.FemalesPerMale, 2), i18n.Fixed(ratio.Chi2, 2), i18n.PValue(ratio.P))
	}
	test := b.across
	if test.DF > 0 {
		sentence := present.Verdict(test.P, "sample.across_"+b.name, i18n.Num(test.Chi2), i18n.Int(test.DF))
		if test.LeastExpected < leastExpected {
			sentence = i18n.Join(" ", sentence, i18n.M("sample.sparse"))
		}
		s.Say(sentence)
	}
}

func (b breakdown) presentFigure(s *report.Section) {
	var shares figure.Intervals
	n := 0
	for _, class := range b.classes {
		share := class.ratio.FemaleShare
		n += share.N
		females := estimate.Estimate{Value: share.Share, Lower: share.Lower, Upper: share.Upper}
		present.AddInterval(&shares, class.at, females)
	}
	even := figure.Rule{At: 0.5}
	s.Figure("sex-ratio-"+b.name, i18n.M("sample.ratio_figure", i18n.Int(n)), figure.Chart{
		X:      b.axis,
		Y:      figure.Axis{Label: i18n.M("sample.female_share"), FromZero: true},
		Layers: []figure.Layer{even, shares},
	})
}
