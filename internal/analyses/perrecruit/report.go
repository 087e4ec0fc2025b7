package perrecruit

import (
	"cmp"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/scalar"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait"
)

// namedModel is a model that could be solved. It keeps its colour whether or not the other could.
type namedModel struct {
	*model
	name   i18n.Text
	series figure.Series
}

func (r *result) solved() []namedModel {
	both := []namedModel{
		{model: r.BevertonHolt, name: i18n.M("per_recruit.beverton_holt"), series: 0},
		{model: r.AgeBased, name: i18n.M("per_recruit.age_based"), series: 1},
	}
	return slices.DeleteFunc(both, func(m namedModel) bool { return m.model == nil })
}

// measure is something that a recruit gives, as the figures show it.
type measure struct {
	label i18n.Text
	of    func(cell) float64
	zone  figure.Contours // what its isopleths shade
}

// weighed adds the unit of weight to a label.
func (r *result) weighed(name i18n.Text) i18n.Text {
	if r.Relative {
		return i18n.WithUnit(name, "× W∞")
	}
	return i18n.WithUnit(name, r.traits.WeightUnit.Name)
}

func (r *result) byWeight(name i18n.Text, of func(cell) float64) measure {
	return measure{label: r.weighed(name), of: of}
}

// Present adds the reference points, the curves and the isopleths to a report.
func (r *result) Present(s *report.Section) {
	s.Assume(lifetable.WithoutMeshes(r.traits)...)
	fullest := cmp.Or(r.AgeBased, r.BevertonHolt)
	s.Answer(r.answer(fullest))
	table := s.Table("per-recruit", i18n.M("per_recruit.caption"), i18n.M("common.model"),
		i18n.PerYear("Fmax"), i18n.PerYear("F₀.₁"), i18n.M("per_recruit.f_spr", i18n.Percent(r.SPR)))
	for _, m := range r.solved() {
		table.Row(m.name, i18n.Num(m.FMax), i18n.Num(m.F01), i18n.Num(m.FSPR))
	}
	r.presentIntervals(s)
	r.presentFigures(s, fullest)
	if r.BevertonHolt != nil {
		s.Method(i18n.M("per_recruit.method_beverton_holt"), []string{
			"Y/R = F e^{−M(tc − tr)} W∞ (1/Z − 3S/(Z + k) + 3S²/(Z + 2k) − S³/(Z + 3k)),  S = e^{−k(tc − t0)}",
		}, "beverton1957")
	}
	if r.AgeBased != nil {
		s.Method(i18n.M("per_recruit.method_age_based"), []string{
			"Y/R = ∫ F(t) l(t) w(t) dt,  SPR = R_{0}(F)/R_{0}(0)",
		}, "ricker1975")
	}
	if r.Uncertainty != nil {
		r.Uncertainty.Describe(s)
	}
}

// presentIntervals lists the reference points, and what a recruit gives at the present F, with their limits.
func (r *result) presentIntervals(s *report.Section) {
	if r.Uncertainty == nil {
		return
	}
	table := s.Table("per-recruit-intervals", i18n.M("per_recruit.intervals_caption"), i18n.M("common.model"),
		i18n.M("common.quantity"), i18n.M("common.value"), i18n.M("common.lower"), i18n.M("common.upper"))
	for _, m := range r.solved() {
		add := func(name i18n.Text, value float64, drawn summary.Summary) {
			if !math.IsNaN(value) {
				table.Row(m.name, name, i18n.Num(value), limitCell(drawn.Lower), limitCell(drawn.Upper))
			}
		}
		u := m.Uncertainty
		add(i18n.PerYear("Fmax"), m.FMax, u.FMax)
		add(i18n.PerYear("F₀.₁"), m.F01, u.F01)
		add(i18n.M("per_recruit.f_spr", i18n.Percent(r.SPR)), m.FSPR, u.FSPR)
		if m.Current != nil {
			add(r.weighed(i18n.M("per_recruit.yield")), m.Current.Yield, u.Yield)
			add(r.weighed(i18n.M("per_recruit.biomass")), m.Current.Biomass, u.Biomass)
			add(i18n.M("per_recruit.spr"), m.Current.SPR, u.SPR)
		}
	}
}

// limitCell is a dash for a limit that the draws do not set.
func limitCell(x float64) i18n.Number {
	if !scalar.Finite(x) {
		x = math.NaN()
	}
	return i18n.Num(x)
}

// inWords is a reference point with the limits that its draws set.
func inWords(f float64, drawn summary.Summary) i18n.Text {
	switch {
	case drawn.Lower == drawn.Upper || !scalar.Finite(drawn.Lower):
		return i18n.Num(f)
	case !scalar.Finite(drawn.Upper):
		return i18n.M("per_recruit.no_upper_limit", i18n.Num(f), i18n.Num(drawn.Lower))
	}
	return i18n.M("common.interval", i18n.Num(f), i18n.Num(drawn.Lower), i18n.Num(drawn.Upper))
}

func (r *result) answer(m *model) i18n.Text {
	u := cmp.Or(m.Uncertainty, new(uncertainty))
	var points, spawning i18n.Text
	switch {
	case math.IsNaN(m.F01):
		points = i18n.M("per_recruit.answer_no_points")
	case math.IsNaN(m.FMax):
		points = i18n.M("per_recruit.answer_no_max", inWords(m.F01, u.F01))
	default:
		points = i18n.M("per_recruit.answer", inWords(m.FMax, u.FMax), inWords(m.F01, u.F01))
	}
	if !math.IsNaN(m.FSPR) {
		spawning = i18n.M("per_recruit.answer_spr", i18n.Percent(r.SPR), inWords(m.FSPR, u.FSPR))
	}
	return i18n.Join(" ", points, spawning, i18n.M("per_recruit.caution"))
}

// presentFigures draws the curves of every model, and the isopleths of one.
func (r *result) presentFigures(s *report.Section, m *model) {
	caught := r.byWeight(i18n.M("per_recruit.yield"), func(c cell) float64 { return c.Yield })
	biomass := r.byWeight(i18n.M("per_recruit.biomass"), func(c cell) float64 { return c.Biomass })
	curves := []figure.Chart{r.curves(caught), r.curves(biomass)}
	isopleths := []figure.Chart{r.isopleths(m, caught)}
	if !math.IsNaN(m.Curve[0].SPR) {
		spawning := measure{
			label: i18n.M("per_recruit.spr"),
			of:    func(c cell) float64 { return c.SPR },
			zone:  figure.Contours{Name: i18n.M("per_recruit.under_spr", i18n.Percent(r.SPR)), Limit: r.SPR},
		}
		curves = append(curves, r.curves(spawning))
		isopleths = append(isopleths, r.isopleths(m, spawning))
	}
	s.Figure("per-recruit", i18n.M("per_recruit.figure_caption"), curves...)
	if len(r.rates) > 1 && len(r.ages) > 1 {
		s.Figure("per-recruit-isopleths", i18n.M("per_recruit.isopleths_caption"), isopleths...)
	}
}

func (r *result) curves(shown measure) figure.Chart {
	chart := figure.Chart{X: figure.Axis{Label: i18n.PerYear("F")}, Y: figure.Amounts(shown.label)}
	for _, m := range r.solved() {
		line := figure.Line{Name: m.name, X: r.rates, Y: seq.Map(m.Curve, shown.of), Series: m.series}
		chart.Layers = append(chart.Layers, line)
	}
	return chart
}

// isopleths are over F and the length at first capture, or the age if lengths are unknown.
func (r *result) isopleths(m *model, shown measure) figure.Chart {
	axis := figure.Axis{Label: i18n.M("common.in_years", trait.CaptureAge)}
	contours := shown.zone
	contours.X = r.rates
	contours.Y = slices.Clone(r.ages)
	contours.Z = make([][]float64, len(r.rates))
	for i, c := range m.Isopleths {
		age := i / len(r.rates)
		rate := i % len(r.rates)
		contours.Z[rate] = append(contours.Z[rate], shown.of(c))
		if !math.IsNaN(c.CaptureLength) {
			contours.Y[age] = c.CaptureLength
			axis.Label = i18n.WithUnit(trait.CaptureLength, r.traits.LengthUnit.Name)
		}
	}
	return figure.Chart{
		Title:  shown.label,
		X:      figure.Axis{Label: i18n.PerYear("F")},
		Y:      axis,
		Layers: []figure.Layer{contours},
	}
}
