package advice_test

import (
	"math"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/simulate"
)

// halving loses half of its animals each year and bears 4 daughters a year from age 1, so that R0 = 4s/(1 − s) = 4.
// It just replaces itself at s = 1/5.
const halving = "advice --maturity-age 1 --max-age 80 --litter 8 --birth-lag 0 --breeding-interval 1 "

const (
	halvingM = " --m 0.6931471805599453"
	shark    = "advice --linf 104 --k 0.33 --t0 -1.2 --maturity-age 3.5 --max-age 12 --litter 5 "
)

func TestWithNothingUncertainItIsTheLifeTable(t *testing.T) {
	r := clitest.Run(t, halving+halvingM+" --capture-age 0 --f 1 --release-mortality 0 --draws 0 --index-ratio 0.1")
	r.Is("verdict", "too_high")
	r.Near("f_safe", math.Log(2.5), 1e-8)
	r.Near("reference.steepness.median", 0.5, 1e-9)
	r.Near("reference.f_mer.median", math.Log(1.5), 1e-8) // R0 = 2 at s = 1/3
	r.Near("reference.status[0].s_over_s_mer.median", 0.3, 1e-9)
	r.Near("minimum_age", 0.5, 0)
	r.Is("questions", "[]")
}

func TestTheSafeFIsAQuantileOfM(t *testing.T) {
	// Z must stay under ln 5, whatever part of it is natural.
	r := clitest.Run(t, halving+"--m 0.4-0.8 --capture-age 0 --f 1 --risk 25%")
	r.Near("f_safe", math.Log(5)-0.7, 0.01)
	r.Near("p_decline", (0.8-(math.Log(5)-1))/0.4, 0.025)
	r.Near("m.median", 0.6, 0.01)
	r.Is("measure", "m")
	r.Warns("read_as")
}

func TestReleasedAnimalsThatDieCountAgainstALimit(t *testing.T) {
	// With all of them dying, a limit changes nothing.
	r := clitest.JSON(t, halving+halvingM+" --capture-age 0:3 --f 1 --release-mortality 100% --draws 0")
	r.Near("limits[capture_age=3].f_safe", math.Log(2.5), 1e-8)
	r.Is("minimum_age", "null")
	s := 0.5 * math.Exp(-1)
	r.Near("limits[capture_age=1].catch_lost", 1-s, 1e-9)
}

func TestDrawsThatAreNotViableAreSetAsideAndShown(t *testing.T) {
	// Half of this range of M is over ln 5.
	r := clitest.Run(t, halving+"--m 'uniform(1.2094379, 2.0094379)' --capture-age 0 --f 0.01")
	r.Near("steps[name=viable].removed", 0.5, 0.03)
	r.Near("f_safe", 0.04, 0.008)
	r.Near("without_viability.f_safe", 0, 0)
	r.Is("verdict", "within_limits")
}

func TestZBoundsMAndGivesThePresentF(t *testing.T) {
	r := clitest.Run(t, shark+"--z 0.4 --capture-length 50 --draws 2000")
	if r.Number("m.upper") > 0.4 || r.Number("steps[name=below_z].removed") < 0.2 {
		t.Error("M passed Z:", r.At("steps"))
	}
	r.Near("current_f.median", 0.4-r.Number("m.median"), 1e-3)
	contradicted := clitest.JSON(t, shark+"--z 0.1 --draws 500")
	contradicted.Warns("z_below_m")
	contradicted.Is("verdict", "no_current_f")
}

func TestEveryUnknownInputIsAskedFor(t *testing.T) {
	r := clitest.Run(t, shark+"--draws 1000")
	r.Is("questions[0].code", "current_f")
	for _, code := range []string{"birth_lag", "breeding_interval", "capture_size", "release_mortality"} {
		r.Is("questions[code="+code+"].code", code)
	}
	const interval = "questions[code=breeding_interval]."
	if r.Number(interval+"high.f_safe") >= r.Number(interval+"low.f_safe") {
		t.Error("breeding less often allows no less fishing")
	}
	bony := clitest.JSON(t, shark+"--taxon teleost --draws 200")
	if strings.Contains(bony.At("questions"), "birth_lag") {
		t.Error("a bony fish was asked for its gestation")
	}
}

func TestTraitsThatCannotBeRightAreNamed(t *testing.T) {
	// R0 = 4·2^(1−α) is 1/2 at α = 4, and an M a fifth lower would make it 1.
	r := clitest.Run(t, strings.Replace(halving, "--maturity-age 1", "--maturity-age 3.05", 1)+halvingM)
	r.Is("verdict", "undetermined")
	r.Warns("declines_unfished")
	r.Is("likely_wrong.trait", "m")
	eggs := clitest.Run(t, "advice --taxon teleost --maturity-age 2 --max-age 10 --litter 50000 --draws 200")
	eggs.Is("verdict", "undetermined")
}

func TestASheetGivesItsOwnLagIntervalAndSize(t *testing.T) {
	truth := &simulate.Fished{
		Linf: 150, K: 0.2, BirthLength: 40, MaturityAge: 4, Gestation: 0.75, LastAge: 20,
		M: 0.15, Litter: 8, Interval: 2, CaptureAge: 2, F: 0.05,
	}
	file := clitest.File(t, "simulated.csv", truth.Sheet(random.New(1).Rand(0), 1500))
	r := clitest.Run(t, "advice --draws 300 "+file)
	r.Near("traits.birth_lag.value", 0.75, 0.1)
	r.Near("traits.breeding_interval.value", 2, 0.4)
	r.Near("present.capture_age", 2, 0.5)
	r.Is("present.f_source", "z_minus_m")
	r.Is("verdict", "within_limits")
	for _, command := range []string{"fishing", "rmax", "project"} {
		clitest.JSON(t, command+" --draws 0 "+file).Warns("default_contradicted")
	}
}

func TestATypedTraitCarriesItsSource(t *testing.T) {
	r := clitest.JSON(t, shark+"--draws 0 --sources 'linf=Márquez, Castillo y Rodríguez 1998'")
	r.Is("traits.linf.reference", "Márquez, Castillo y Rodríguez 1998")
}
