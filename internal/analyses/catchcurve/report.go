package catchcurve

import (
	"cmp"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/seq"
)

// Present adds each method's Z, and the curves, to a report.
func (r *result) Present(s *report.Section) {
	passed := r.method(r.passed)
	z := report.Interval(passed.Z, i18n.M("common.unit_per_year"))
	answer := i18n.M("catch_curve.answer", z, methodName(r.passed), i18n.Percent(math.Exp(-passed.Z.Value)))
	s.Answer(i18n.Join(" ", answer, r.keyInWords(), r.yearsInWords(), r.groupsInWords()))
	if r.passed == gearCorrected {
		s.Assume(i18n.M("catch_curve.assume_corrected", i18n.Percent(passed.Exposure)))
	} else {
		s.Assume(i18n.M("catch_curve.assume"))
	}
	r.presentMethods(s)
	if r.raised && r.byAge.ages != nil {
		s.Say(i18n.M("catch_curve.only_regression"))
	}
	if r.key != nil {
		s.Method(i18n.M("catch_curve.method_key", i18n.Exact(r.key.Width), i18n.Unit(r.unit)),
			[]string{"C_{t} = Σ_{L} N_{L} n_{L,t}/n_{L}"})
	}
	s.Figure("catch-curve", i18n.M("catch_curve.figure_caption"), r.charts()...)
	r.presentFromLengths(s)
	r.presentGroups(s)
	r.raised.Reword(s)
}

func (c *curves) keyInWords() i18n.Text {
	if c.key == nil || c.usesLengths(c.passed) {
		return nil
	}
	measured := samplesize.Animals(math.Round(c.key.Measured))
	return i18n.M("catch_curve.answer_key", samplesize.Animals(c.key.Aged), measured)
}

// withZ lists the groups that have one.
func (r *result) withZ() []*curves {
	all := seq.Map(r.groups, func(m analysis.Member[*curves]) *curves { return m.Value })
	return slices.DeleteFunc(all, func(c *curves) bool { return c == nil })
}

// groupsInWords names each group's Z if they are few, and otherwise the two ends.
func (r *result) groupsInWords() i18n.Text {
	const mostNamed = 6
	groups := r.withZ()
	zOf := func(c *curves) estimate.Estimate { return c.method(c.passed).Z }
	inWords := func(c *curves) i18n.Text { return i18n.Join(": ", c.label, report.Interval(zOf(c), nil)) }
	switch {
	case len(groups) == 0:
		return nil
	case len(groups) <= mostNamed:
		return i18n.M("catch_curve.answer_groups", i18n.Join("; ", seq.Map(groups, inWords)...))
	}
	slices.SortStableFunc(groups, func(a, b *curves) int { return cmp.Compare(zOf(a).Value, zOf(b).Value) })
	return i18n.M("catch_curve.answer_range", inWords(groups[0]), inWords(groups[len(groups)-1]))
}

func (r *result) presentGroups(s *report.Section) {
	header := report.EstimateHeader(i18n.M("catch_curve.group"), i18n.M("common.method"), i18n.M("catch_curve.from"))
	table := s.Table("total-mortality-by-group", i18n.M("catch_curve.groups_caption"), header...)
	var charts []figure.Chart
	for _, c := range r.withZ() {
		table.EstimateRow(c.method(c.passed).Z, c.label, methodName(c.passed), c.start(c.passed))
		for _, chart := range c.charts() {
			chart.Title = c.label
			charts = append(charts, chart)
		}
		if r.method(c.passed) == nil {
			describe(s, c.passed)
		}
	}
	s.Figure("catch-curve-by-group", i18n.M("catch_curve.groups_figure_caption"), charts...)
}

func methodName(method string) i18n.Text { return i18n.M("catch_curve.method_" + method) }

func (r *result) presentMethods(s *report.Section) {
	header := report.EstimateHeader(i18n.M("common.method"), i18n.M("catch_curve.from"))
	caption := i18n.M("catch_curve.caption")
	if r.carriesGrowth() {
		caption = i18n.M("catch_curve.caption_with_growth")
	}
	table := s.Table("total-mortality", caption, header...)
	for _, member := range r.methods {
		if member.Value != nil {
			table.EstimateRow(member.Value.Z, methodName(member.Name), r.start(member.Name))
			describe(s, member.Name)
		}
	}
}

// start is the first age or length that a method uses.
func (c *curves) start(method string) i18n.Text {
	from := i18n.Exact(c.method(method).From)
	if c.usesLengths(method) {
		return i18n.Join(" ", from, i18n.Unit(c.unit))
	}
	return i18n.M("common.years", from)
}

func describe(s *report.Section, method string) {
	about := zSources[method]
	s.Method(i18n.M("catch_curve.about", methodName(method)), []string{about.equation}, about.cite)
}

// source is a method as it was published.
type source struct {
	equation, cite string
	byLength       bool
}

var zSources = map[string]source{
	"chapman_robson": {
		equation: "S = T/(n + T − 1),  Z = −ln S − (n − 1)(n − 2)/(n (T + 1)(n + T − 1))", cite: "chapman1960",
	},
	truncatedForm:          {equation: "Σ x S^{x}/Σ S^{x} = T/n,  x = 0 … K,  Z = −ln S", cite: "chapman1960"},
	"regression":           {equation: "ln C_{t} = a − Z t", cite: "ricker1975"},
	"weighted_regression":  {equation: "ln C_{t} = a − Z t,  w_{t} = ln Ĉ_{t}", cite: "maceina1998"},
	"length_converted":     {equation: "ln(n/Δt) = a − Z t", cite: "pauly1983", byLength: true},
	"beverton_holt_length": {equation: "Z = k (L∞ − L̄)/(L̄ − L′)", cite: "beverton1957", byLength: true},
	"beverton_holt_age":    {equation: "Z = 1/(t̄ − t′);  Z = ln(1 + 1/(t̄ − t′)), t ∈ ℕ", cite: "beverton1957"},
	"ssentengo_larkin": {
		equation: "Z = n k/((n + 1) ȳ),  y = ln((L∞ − L′)/(L∞ − L))", cite: "ssentengo1973", byLength: true,
	},
	"ssentengo_larkin_on_mean": {
		equation: "Z = n k/((n + 1) ln((L∞ − L′)/(L∞ − L̄)))", cite: "ssentengo1973", byLength: true,
	},
	gearCorrected: {equation: "ln(C/s) = a − Z t", cite: "sparre1998"},
	"hoenig":      {equation: "Z = exp(1.46 − 1.01 ln t_{max})", cite: "hoenig1983"},
}

func (c *curves) charts() []figure.Chart {
	var charts []figure.Chart
	if c.byAge.ages != nil {
		chart := c.byAge.chart(figure.Ages(), i18n.M("catch_curve.log_catch"))
		c.addLine(&chart, c.byAge, "regression", 0)
		c.addLine(&chart, c.byAge, "weighted_regression", 1)
		charts = append(charts, chart)
	}
	if c.byLength.ages != nil {
		chart := c.byLength.chart(figure.Axis{Label: i18n.M("catch_curve.relative_age")}, i18n.Raw("ln(n/Δt)"))
		c.addLine(&chart, c.byLength, "length_converted", 2)
		charts = append(charts, chart)
	}
	if c.method(gearCorrected) != nil {
		ages := figure.Ages()
		if c.usesLengths(gearCorrected) {
			ages = figure.Axis{Label: i18n.M("catch_curve.relative_age")}
		}
		chart := c.corrected.chart(ages, i18n.M("catch_curve.log_corrected"))
		c.addLine(&chart, c.corrected, gearCorrected, 3)
		charts = append(charts, chart)
	}
	return charts
}

func (p catchPoints) chart(x figure.Axis, y i18n.Text) figure.Chart {
	used := figure.Points{Name: i18n.M("catch_curve.used"), Series: figure.Black}
	unused := figure.Points{Name: i18n.M("catch_curve.unused"), Series: figure.Black, Hollow: true}
	for i, age := range p.ages {
		points := &unused
		if i >= p.first && i < p.end {
			points = &used
		}
		if p.catches[i] > 0 {
			points.X = append(points.X, age)
			points.Y = append(points.Y, math.Log(p.catches[i]))
		}
	}
	return figure.Chart{X: x, Y: figure.Axis{Label: y}, Layers: []figure.Layer{used, unused}}
}

// addLine draws a regression, if it gave a Z.
func (c *curves) addLine(chart *figure.Chart, p catchPoints, method string, series figure.Series) {
	m := c.method(method)
	if m == nil {
		return
	}
	logCatch := func(age float64) float64 { return m.line.Intercept - m.Z.Value*age }
	line := figure.Line{Name: methodName(method), Series: series}
	line.X, line.Y = figure.Curve(p.ages[p.first], p.ages[p.end-1], logCatch)
	chart.Layers = append(chart.Layers, line)
}

// Headlines is the Z that is passed on.
func (r *result) Headlines() []analysis.Headline {
	return []analysis.Headline{{Key: "z", Label: i18n.PerYear("Z"), Value: r.method(r.passed).Z}}
}
