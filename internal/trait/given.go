package trait

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/trait/mrule"
	"github.com/cazon-fish/cazon/mortality"

	"github.com/cazon-fish/cazon/growth"
	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/trait/copula"
)

// Rounding says how the age of first birth becomes a whole age.
type Rounding string

// The roundings.
const (
	Up      Rounding = "up"
	Nearest Rounding = "nearest"
	Down    Rounding = "down"
)

// Timing says when fishing starts, given the capture age.
type Timing string

// The timings.
const (
	FromAge    Timing = "from-age"
	YearBefore Timing = "year-before"
)

// Selectivity is the shape of the gear's curve.
type Selectivity string

// The shapes.
const (
	KnifeEdge Selectivity = "knife_edge"
	Logistic  Selectivity = "logistic"
	Dome      Selectivity = "dome"
	Slot      Selectivity = "slot"
)

// Given is a [traits] table.
type Given struct {
	GrowthModel growth.Model
	Rounding    Rounding
	Timing      Timing
	Selectivity Selectivity // empty if it is to follow from the limits given
	// UseMaternity takes the share of females that give birth from the fitted maternity ogive.
	UseMaternity bool

	numbers  [count]dist.Dist
	measured [count]bool
	// spelled has what was typed for a trait, where it had to be spelled out; sources, where its value is from.
	spelled, sources map[ID]string
	m                mrule.Rule
	mScale           mrule.Rule
	correlations     []copula.Correlation[ID]
	options          *option.Set
	base             *Given // the traits that these are a change of; nil if none
}

const maternityKey = "maternity_ogive"

// curveModels are those whose parameters can be typed.
var curveModels = []growth.Model{growth.VonBertalanffy, growth.Gompertz, growth.Logistic}

// Declare binds the keys of [traits] to g.
func (g *Given) Declare() *option.Set {
	set := option.NewSet("traits")
	for id, def := range definitions {
		o := set.Func(def.key, option.KindTrait, func(e option.Entry) error { return g.read(ID(id), e) })
		o.IsCommon = def.common
		o.IsLength = def.scale == length || def.scale == perLength || def.scale == weightOnLength
		if def.fallback >= 0 {
			o.Default = describe(dist.Fixed(def.fallback))
		}
	}
	set.Func("m_scale_to", option.KindText, func(e option.Entry) (err error) {
		g.mScale, err = mrule.ParseScale(e)
		return err
	})
	option.Choice(set, &g.GrowthModel, "growth_model", "", curveModels...)
	set.Switch(&g.UseMaternity, maternityKey, false)
	option.Choice(set, &g.Rounding, "maturity_rounding", Up, Up, Nearest, Down)
	option.Choice(set, &g.Timing, "capture_timing", FromAge, FromAge, YearBefore)
	option.Choice(set, &g.Selectivity, "selectivity_curve", "", KnifeEdge, Logistic, Dome, Slot)
	set.Func("correlations", option.KindPairs, func(e option.Entry) (err error) {
		g.correlations, err = copula.Parse[ID](e, Keys())
		return err
	})
	set.Func("sources", option.KindPairs, g.readSources)
	g.options = set
	g.spelled = map[ID]string{}
	g.sources = map[ID]string{}
	return set
}

func (g *Given) read(id ID, e option.Entry) (err error) {
	limits := definitions[id].limits
	if spelled := limits.SpellOut(e.Text); spelled != e.Text {
		g.spelled[id] = e.Text
		e.Text = spelled
	}
	g.measured[id] = saysMeasured(id, e.Text)
	switch {
	case g.measured[id]:
	case id == M:
		g.m, err = mrule.Parse(e)
		g.numbers[M] = g.m.Value
	default:
		g.numbers[id], err = limits.ParseDist(e.String())
	}
	return err
}

func (g *Given) readSources(e option.Entry) error {
	pairs, err := e.Named()
	if err != nil {
		return err
	}
	for _, pair := range pairs {
		key, err := option.Choose(pair.Key, Keys())
		if err != nil {
			return err
		}
		source := pair.Text + strings.Join(pair.Items, ", ") // a flag's value is cut at its commas
		g.sources[ID(slices.Index(Keys(), key))] = source
	}
	return nil
}

// Parse reads the entries of a [traits] table.
func Parse(entries []option.Entry) (*Given, error) {
	g := &Given{}
	return g, g.Declare().Apply(entries)
}

// ChangeOf says that these traits are base with some given anew.
func (g *Given) ChangeOf(base *Given) { g.base = base }

// spreadScale is what selectivity_spread is measured in: that of the capture limits beside which it was typed,
// or plain if there were none.
func (g *Given) spreadScale() scale {
	inherited := g.base != nil && g.base.Dist(SelectivitySpread).Point() == g.Dist(SelectivitySpread).Point()
	if inherited && g.base.spreadScale() != plain {
		return g.base.spreadScale()
	}
	switch {
	case g.Has(CaptureLength) || g.Has(MaxCaptureLength):
		return length
	case g.Has(CaptureAge) || g.Has(MaxCaptureAge):
		return years
	}
	return plain
}

// Options is the declarations, with what was typed for each.
func (g *Given) Options() *option.Set { return g.options }

// Has reports whether the study gives a trait as a number or a distribution.
func (g *Given) Has(id ID) bool { return len(g.numbers[id].Args) > 0 }

// Dist is the number or distribution given for a trait.
func (g *Given) Dist(id ID) *dist.Dist { return &g.numbers[id] }

// TypesWeights reports whether any trait given is in weight_unit.
func (g *Given) TypesWeights() bool { return g.Has(WInf) || g.Has(WeightA) }

// rivals are keys that say the same thing in two ways.
var rivals = [][2][]string{
	{{"capture_age"}, {"capture_length"}},
	{{"max_capture_age"}, {"max_capture_length"}},
	{{"maturity_age"}, {"maturity_length"}},
	{{"litter"}, {"litter_intercept", "litter_slope"}},
	{{"t0"}, {"birth_length"}},
	{{maternityKey}, {"maturity_spread", "breeding_interval"}},
}

// Override is base with the changes applied. A change also displaces what says
// the same thing another way, so that a scenario's capture_length replaces capture_age.
func Override(base, changes []option.Entry) []option.Entry {
	kept := slices.Clone(base)
	for _, change := range changes {
		displaced := []string{change.Key}
		for _, pair := range rivals {
			for side, keys := range pair {
				if slices.Contains(keys, change.Key) {
					displaced = append(displaced, pair[1-side]...)
				}
			}
		}
		kept = slices.DeleteFunc(kept, func(e option.Entry) bool { return slices.Contains(displaced, e.Key) })
	}
	return append(kept, changes...)
}

// NamesEstimators reports whether m was given as one or more estimators.
func (g *Given) NamesEstimators() bool { return len(g.m.Estimators) > 0 }

// Names reports whether m names an estimator.
func (g *Given) Names(e mortality.Estimator) bool {
	return slices.ContainsFunc(g.m.Estimators, func(named mortality.Estimator) bool { return named.Name == e.Name })
}

// ListedRates is how many rates m lists by age; 0 if it is not a list.
func (g *Given) ListedRates() int { return len(g.m.Rates) }

// Correlations are those given between traits.
func (g *Given) Correlations() []copula.Correlation[ID] { return g.correlations }

func (g *Given) drawn(id ID) bool { return g.Dist(id).Varies() }
