package delaydifference_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/simulate"
	"github.com/cazon-fish/cazon/internal/testkit"
)

// The traits of simulate.Fishery.
var (
	life    = fmt.Sprintf(" --m %g --recruit-age %d", simulate.FisheryM, simulate.FisheryLag)
	walford = fmt.Sprintf(" --rho %g --walford-intercept %g", simulate.FisheryRho, simulate.FisheryW)
	recruit = fmt.Sprintf(" --recruit-weight %g", simulate.FisheryRecruitWeight)
)

// sheet holds the years without error, with an index that is a hundredth of the biomass.
func sheet(t *testing.T, years []simulate.Year) string {
	t.Helper()
	text := "year,catch,index,mean_weight\n"
	for i, y := range years {
		text += fmt.Sprintf("%d,%g,%g,%g\n", 1990+i, y.Catch, y.Biomass/100, y.Biomass/y.Numbers)
	}
	return " " + clitest.File(t, "fishery.csv", text)
}

// The simulation follows each age, and so shares no equation with the model.
func TestBothFormsRecoverASimulatedStock(t *testing.T) {
	years := simulate.Fishery(25, 1)
	unfished := years[0].Biomass
	result := clitest.Run(t, "delay-difference"+life+walford+recruit+sheet(t, years))
	for _, form := range []string{"deriso_schnute", "weight_structured"} {
		estimates := "models." + form + ".estimates."
		result.Near(estimates+"k.estimate", unfished, 1e-4*unfished)
		result.Near(estimates+"compensation.estimate", simulate.FisheryCompensation, 1e-3)
	}
}

func TestWhatTheModelNeedsIsAskedFor(t *testing.T) {
	file := sheet(t, simulate.Fishery(14, 1))
	clitest.Refuses(t, "delay-difference"+life+file, "rho")
	clitest.Refuses(t, "delay-difference --m 0.25"+walford+recruit+file, "recruit_age")
	clitest.Refuses(t, "delay-difference"+life+walford+file, "weight of a recruit")
}

// withWeighedAnimals is a study whose growth comes from animals that were weighed in grams, from an age on.
func withWeighedAnimals(t *testing.T, youngest int, keys string) string {
	t.Helper()
	animals := "age,weight (g)\n"
	kilos := simulate.FisheryRecruitWeight
	for age := simulate.FisheryLag; age < 15; age++ {
		if age >= youngest {
			animals += fmt.Sprintf("%d,%g\n", age, 1000*kilos)
		}
		kilos = simulate.FisheryW + simulate.FisheryRho*kilos
	}
	fishery := "year,catch,index,mean weight (kg)\n"
	for i, y := range simulate.Fishery(25, 1) {
		fishery += fmt.Sprintf("%d,%g,%g,%g\n", 1990+i, y.Catch, y.Biomass/100, y.Biomass/y.Numbers)
	}
	study := fmt.Sprintf("format = 1\n[traits]\nm = %g\nrecruit_age = %d\n", simulate.FisheryM, simulate.FisheryLag)
	study += fmt.Sprintf("[weight_growth]\nfile = %s\n", clitest.File(t, "animals.csv", animals))
	study += fmt.Sprintf("[delay_difference]\nfile = %s\n%s", clitest.File(t, "fishery.csv", fishery), keys)
	return "run --formats json " + clitest.File(t, "study.toml", study)
}

func TestBorrowedGrowthIsPutInTheUnitOfTheMeanWeights(t *testing.T) {
	testkit.Slow(t)
	unfished := simulate.Fishery(1, 1)[0].Biomass
	result := clitest.JSON(t, withWeighedAnimals(t, 0, ""))
	result.Near("delay_difference.walford_intercept", simulate.FisheryW, 1e-9)
	result.Near("delay_difference.models.weight_structured.estimates.k.estimate", unfished, 1e-4*unfished)
	clitest.JSON(t, withWeighedAnimals(t, 0, "recruit_weight = 1500")).Warns("implausible_trait")
	if !strings.Contains(clitest.JSON(t, withWeighedAnimals(t, 6, "")).Text, "the youngest that were weighed") {
		t.Error("animals of age 6 were taken for recruits in silence")
	}
}

// Each of these is the simulated M at every recruited age.
func TestMIsThatOfTheRecruitedAges(t *testing.T) {
	years := simulate.Fishery(25, 1)
	unfished := years[0].Biomass
	for _, m := range []string{
		"--m 0.125 --adult-m-factor 2 --adult-m-age 2", "--m 0.9,0.6,0.4,0.25 --maturity-age 1 --max-age 30",
	} {
		result := clitest.JSON(t, "delay-difference --recruit-age 3 "+m+walford+recruit+sheet(t, years))
		result.Near("models.deriso_schnute.estimates.k.estimate", unfished, 1e-4*unfished)
	}
}

func TestMeanWeightsThatGrowthCannotGiveLeaveThePlainFormAlone(t *testing.T) {
	for share, answers := range map[float64]string{1: "true", 0.9: "false"} {
		generator := random.New(1).Rand(0)
		years := simulate.Fishery(30, 1)
		for i := range years {
			years[i].Numbers *= math.Exp(0.03*generator.NormFloat64()) / share
			ofIndex := math.Exp(0.1 * generator.NormFloat64())
			years[i].Biomass *= ofIndex
			years[i].Numbers *= ofIndex
		}
		result := clitest.JSON(t, "delay-difference"+life+walford+recruit+sheet(t, years))
		result.Is("models.deriso_schnute.determined", "true")
		result.Is("models.weight_structured.determined", answers)
	}
}
