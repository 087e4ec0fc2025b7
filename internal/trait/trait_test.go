package trait

import (
	"math"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/growth"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/curve"
	"github.com/cazon-fish/cazon/internal/testkit"
	"github.com/cazon-fish/cazon/maturity"
)

// settle makes a set of traits typed as "key=value; key=value", and of some fits.
func settle(t *testing.T, typed string, fits map[*Fact]*Fit) (*Set, error) {
	t.Helper()
	var entries []option.Entry
	for pair := range strings.SplitSeq(typed, "; ") {
		key, value, _ := strings.Cut(pair, "=")
		entries = append(entries, option.Entry{Key: key, Text: value})
	}
	given, err := Parse(entries)
	testkit.Must(t, err)
	for _, fit := range fits {
		fit.Animals = &frame.Animals{Female: true}
	}
	supplier := func(fact *Fact, _ Request) (*Fit, error) { return fits[fact], nil }
	return New(given, Basis{LengthUnit: dataset.Centimetre, Facts: LifeHistory(ZFact), Supplier: supplier})
}

func mustSettle(t *testing.T, typed string, fits map[*Fact]*Fit) *Set {
	t.Helper()
	set, err := settle(t, typed, fits)
	testkit.Must(t, err)
	return set
}

func TestTheScheduleFollowsTheTypedTraits(t *testing.T) {
	set := mustSettle(t, "m=0.2; maturity_age=3.2; birth_lag=1; max_age=9.6; litter=8; breeding_interval=2", nil)
	var s demography.Schedule
	testkit.Must(t, set.Point().Schedule(&s))
	if s.FirstBirth != 5 || len(s.Survival) != 11 || s.Fecundity[4] != 0 || s.Fecundity[5] != 2 {
		t.Errorf("got %+v", s)
	}
	testkit.Near(t, "survival", s.Survival[3], math.Exp(-0.2), 1e-15)
}

func TestFitsInOtherUnitsAreConverted(t *testing.T) {
	millimetre := dataset.UnitNamed("mm", dataset.BodySize)
	set := mustSettle(t, "m=0.2", map[*Fact]*Fit{
		GrowthFact: {LengthUnit: dataset.Centimetre, Found: Found{
			Values: [3]float64{100, 0.2, -1}, Curve: curve.Simple(growth.FromT0(100, 0.2, -1)),
		}},
		MaturityLengthFact: {LengthUnit: millimetre, Found: Single(600)},
		WeightFact:         {LengthUnit: millimetre, Found: Found{Values: [3]float64{1e-5, 3}}},
	})
	life := set.Point()
	testkit.Near(t, "maturity length", life.Get(MaturityLength), 60, 1e-12)
	testkit.Near(t, "maturity age", life.Get(MaturityAge), -1-math.Log(0.4)/0.2, 1e-12)
	testkit.Near(t, "W∞", life.Get(WInf), 1e-5*1e9, 1e-8)
}

func TestATypedTraitWinsAndAFailureIsExplained(t *testing.T) {
	set := mustSettle(t, "litter=3", map[*Fact]*Fit{
		LitterFact: {Found: Single(9)},
		GrowthFact: {Found: Nothing(), Failure: i18n.Err("traits.no_asymptote")},
	})
	testkit.Near(t, "litter", set.Point().Get(Litter), 3, 0)
	if err := set.Need(Linf); err == nil || !strings.Contains(err.Error(), "no asymptote") {
		t.Error(err)
	}
}

func TestTheMaternityOgiveReplacesTheKnifeEdge(t *testing.T) {
	ogive := maturity.Maternity{
		Ceiling: estimate.Point(0.5), Slope: estimate.Point(math.Log(3)), P50: estimate.Point(6),
	}
	fits := map[*Fact]*Fit{MaternityFact: {Found: Found{Maternity: &Maternity{Maternity: ogive}}}}
	const typed = "m=0.2; maturity_age=4; max_age=12; litter=8; maternity_ogive=true"
	var s demography.Schedule
	testkit.Must(t, mustSettle(t, typed, fits).Point().Schedule(&s))
	for age, share := range map[int]float64{5: 0.25, 6: 0.5, 7: 0.75} {
		testkit.Near(t, "daughters", s.Fecundity[age], 4*0.5*share, 1e-12)
	}
	if _, err := settle(t, typed+"; breeding_interval=2", fits); err == nil {
		t.Error("the interval was taken twice")
	}
	if err := mustSettle(t, typed, nil).Point().Schedule(&s); err == nil {
		t.Error("a life table was built with no ogive")
	}
}

func TestAChangeDisplacesItsRival(t *testing.T) {
	set := mustSettle(t, "linf=100; k=0.2; t0=-1; capture_age=2", nil)
	changed, err := set.Changed([]option.Entry{{Key: "capture_length", Text: "70"}})
	testkit.Must(t, err)
	limits := changed.Point().BothWays(changed.Point().Limits())
	testkit.Near(t, "capture age", limits.MinAge, -1-math.Log(0.3)/0.2, 1e-12)
}

func TestACurveThatNeverLeavesZeroCannotStartThere(t *testing.T) {
	for model, refused := range map[string]bool{"von_bertalanffy": false, "gompertz": true, "logistic": true} {
		_, err := settle(t, "birth_length=0; growth_model="+model, nil)
		if (err != nil) != refused {
			t.Errorf("%s from a length of 0: %v", model, err)
		}
	}
}
