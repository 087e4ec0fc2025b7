package maturity

import (
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/present"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/seq"
)

var (
	groupHeader     = i18n.M("common.group")
	parameterHeader = i18n.M("common.parameter")
)

// Headlines gives each sex's length at maturity where they are told apart, and else that of all animals.
func (r *result) Headlines() []analysis.Headline {
	var headlines []analysis.Headline
	add := func(name string, symbol i18n.Raw) {
		g, found := r.Groups.Get(name)
		if found && g.ByLength.usable() {
			label := i18n.WithUnit(symbol, r.LengthUnit)
			headlines = append(headlines, analysis.Headline{Key: "l50_" + name, Label: label, Value: g.ByLength.P50})
		}
	}
	add(dataset.Female, "L₅₀ ♀")
	add(dataset.Male, "L₅₀ ♂")
	if headlines == nil {
		add(dataset.All, "L₅₀")
	}
	return headlines
}

// sizeWords are what a report calls length, or age.
type sizeWords struct{ axis, unit, p50, p95 i18n.Text }

func (r *result) words(size dataset.Role) sizeWords {
	symbol := i18n.Raw("L")
	w := sizeWords{axis: present.LengthAxis(r.LengthUnit).Label, unit: i18n.Unit(r.LengthUnit)}
	if isAge(size) {
		symbol = "t"
		w = sizeWords{axis: present.AgeAxis().Label, unit: i18n.M("common.unit_years")}
	}
	w.p50 = i18n.Join(" ", symbol+"₅₀", present.Bracketed(w.unit))
	w.p95 = i18n.Join(" ", symbol+"₉₅", present.Bracketed(w.unit))
	return w
}

// Present adds the result to a report.
func (r *result) Present(s *report.Section) {
	r.presentEstimates(s)
	r.presentIntervals(s)
	r.presentObserved(s)
	for _, size := range sizeRoles {
		r.presentAnswers(s, size)
		caption := i18n.M("maturity.figure_caption", i18n.M("maturity.by_"+size.Name))
		s.Figure("maturity-by-"+size.Name, caption, r.charts(size)...)
	}
	if len(s.Answers) == 0 {
		s.Answer(i18n.M("maturity.no_answer"))
	}
	r.presentMethods(s)
	r.presentAges(s)
	r.presentMaternity(s)
	r.raised.Reword(s)
}

// namedOgive is an ogive with the words for its row of a table.
type namedOgive struct {
	*ogive
	group i18n.Text
	words sizeWords
}

// ogives lists those by length, and then those by age.
func (r *result) ogives() (list []namedOgive) {
	for _, size := range sizeRoles {
		for _, g := range r.Groups {
			if o := g.Value.on(size); o != nil {
				list = append(list, namedOgive{ogive: o, group: g.Value.label, words: r.words(size)})
			}
		}
	}
	return list
}

func (r *result) presentEstimates(s *report.Section) {
	header := report.EstimateHeader(groupHeader, parameterHeader, present.SymbolN)
	table := s.Table("maturity", i18n.M("maturity.caption"), header...)
	for _, o := range r.ogives() {
		table.EstimateRow(o.P50, o.group, o.words.p50, i18n.Int(o.N))
		table.EstimateRow(o.P95, o.group, o.words.p95, i18n.Int(o.N))
	}
}

func (r *result) presentIntervals(s *report.Section) {
	table := present.Detail(s.Table("maturity-intervals", i18n.M("maturity.intervals_caption"),
		groupHeader, parameterHeader, i18n.M("common.method"), i18n.M("common.lower"), i18n.M("common.upper")))
	if r.raised {
		return
	}
	for _, o := range r.ogives() {
		digits := report.Value(o.P50).Decimals
		add := func(method i18n.Text, l ogiveLimits) {
			table.Row(o.group, o.words.p50, method, i18n.Fixed(l.P50.Lower, digits), i18n.Fixed(l.P50.Upper, digits))
			table.Row(o.group, o.words.p95, method, i18n.Fixed(l.P95.Lower, digits), i18n.Fixed(l.P95.Upper, digits))
		}
		add(i18n.M("maturity.profile"), o.Profile)
		if b := o.Bootstrap; b != nil {
			add(i18n.M("maturity.bootstrap", i18n.Int(b.Replicates-b.Failed), i18n.Int(b.Replicates)), b.ogiveLimits)
		}
	}
}

func (r *result) presentObserved(s *report.Section) {
	table := s.Table("maturity-observed", i18n.M("maturity.observed_caption"),
		groupHeader, i18n.M("specimens.measure"), i18n.M("maturity.immature"), i18n.M("maturity.mature"),
		i18n.M("maturity.largest_immature"), i18n.M("maturity.smallest_mature"))
	for _, size := range sizeRoles {
		for _, g := range r.Groups {
			if e := g.Value.Observed.on(size); e != nil {
				table.Row(g.Value.label, r.words(size).axis,
					samplesize.Animals(e.Immature), samplesize.Animals(e.Mature),
					present.FourDigits(e.LargestImmature), present.FourDigits(e.SmallestMature))
			}
		}
	}
}

// presentAnswers speaks of the groups apart where they are few, since the sexes seldom mature alike.
func (r *result) presentAnswers(s *report.Section, size dataset.Role) {
	stated := func(g *group) bool { return g.on(size).usable() }
	groups := seq.Filter(present.Shown(r.Groups, present.MostSeries), stated)
	if len(groups) == 0 && stated(r.all()) {
		groups = append(groups, r.all())
	}
	for _, g := range groups {
		o := g.on(size)
		midpoint := report.Interval(o.P50, r.words(size).unit)
		s.Answer(i18n.M("maturity.answer_"+size.Name, g.label, i18n.Int(o.N), midpoint))
	}
	if c := r.Comparison.on(size); c != nil {
		present.Answer(s, present.Verdict(c.P, "maturity.ogives",
			i18n.M("maturity.by_"+size.Name), i18n.Join(", ", c.labels...), i18n.Num(c.Chi2), i18n.Int(c.DF)))
	}
}

func (r *result) presentMethods(s *report.Section) {
	separated := false
	replicates := 0
	for _, o := range r.ogives() {
		separated = separated || o.Separated
		if o.Bootstrap != nil {
			replicates = o.Bootstrap.Replicates
		}
	}
	s.Method(i18n.M("maturity.method"), []string{"P(x) = 1/(1 + e^{−(a + bx)})", "x_{50} = −a/b"})
	if !r.raised {
		s.Method(i18n.M("fits.method"), nil)
	}
	if separated && !bool(r.raised) {
		s.Method(i18n.M("maturity.method_firth"), nil, "firth1993")
	}
	if replicates > 0 {
		s.Method(i18n.M("maturity.method_bootstrap", i18n.Int(replicates)), nil, "efron1993")
	}
	if r.Comparison.ByLength != nil || r.Comparison.ByAge != nil {
		s.Method(i18n.M("maturity.method_comparison"), nil)
	}
}

func (r *result) presentAges(s *report.Section) {
	header := report.EstimateHeader(groupHeader, i18n.M("maturity.curve"))
	table := s.Table("maturity-age", i18n.M("maturity.age_caption"), header...)
	fewGroups := len(r.Groups) <= present.MostSeries+1
	for _, member := range r.Groups {
		g := member.Value
		c := g.AgeFromLength
		if c == nil {
			continue
		}
		table.EstimateRow(c.Age, g.label, c.curve())
		if fewGroups {
			s.Say(i18n.M("maturity.age_sentence", g.label, report.Interval(c.Age, i18n.M("common.unit_years"))))
		}
	}
	if len(table.Rows) > 0 {
		s.Method(i18n.M("maturity.method_age"), nil)
	}
}

// curve names the growth curve, and where it came from.
func (c *convertedAge) curve() i18n.Text {
	source := i18n.M("maturity.curve_traits")
	if c.Source == "data" {
		source = i18n.M("maturity.curve_data", i18n.Int(c.Aged))
	}
	return i18n.Join(", ", i18n.M("maturity.model_"+string(c.Model)), source)
}

func (r *result) presentMaternity(s *report.Section) {
	if r.Maternity.ByLength == nil && r.Maternity.ByAge == nil {
		return
	}
	s.Heading(i18n.M("maturity.maternity"))
	header := report.EstimateHeader(parameterHeader, present.SymbolN)
	table := s.Table("maternity", i18n.M("maturity.maternity_caption"), header...)
	var charts []figure.Chart
	for _, size := range sizeRoles {
		m := r.Maternity.on(size)
		if m == nil {
			continue
		}
		words := r.words(size)
		n := i18n.Int(m.N)
		table.EstimateRow(m.P50, words.p50, n)
		table.EstimateRow(m.P95, words.p95, n)
		table.EstimateRow(m.Ceiling, i18n.M("maturity.ceiling"), n)
		if m.Usable {
			what := i18n.M("maturity.maternity_by_" + size.Name)
			midpoint := report.Interval(m.P50, words.unit)
			s.Answer(i18n.M("maturity.maternity_answer", what, n, i18n.Percent(m.Ceiling.Value), midpoint))
		}
		charts = append(charts, r.ogiveChart(m.sample, m.fit.Share, words.axis, i18n.M("maturity.maternal_share")))
	}
	s.Figure("maternity", i18n.M("maturity.maternity_figure"), charts...)
	equation := "P(x) = P_{max}/(1 + e^{−b(x − x_{50})})"
	s.Method(i18n.M("maturity.method_maternity"), []string{equation}, "walker2005reproduction")
}
