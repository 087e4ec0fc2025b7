package catchonly_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/simulate"
	"github.com/cazon-fish/cazon/internal/testkit"
)

// fished is twenty years of a stock whose MSY is 500, with the share of it that is left.
func fished(t *testing.T) (file string, left float64) {
	t.Helper()
	stock := simulate.Surplus{R: 0.2, K: 10_000, Shape: 2, Start: 1}
	biomass, catches := stock.Fish(20, simulate.Boom(2.5, 1.5), random.New(1).Rand(0))
	return clitest.File(t, "a.csv", simulate.YearlySheet("catch", catches)), biomass[19] / stock.K
}

func TestWithAllElseKnownItFindsTheYield(t *testing.T) {
	file, left := fished(t)
	result := clitest.JSON(t, fmt.Sprintf("catch-only --catch-error 0 --process-error 0.01 --draws 500 "+
		"--prior 'r=0.2,start=1,end=lognormal(%g, 0.05)' %s", left, file))
	result.Near("msy.median", 500, 5)
	result.Is("verdict", "overfished_and_overfishing")
	result.Warns("prior_driven")
}

func TestTheStateIsWhatWasStated(t *testing.T) {
	testkit.Slow(t)
	file, _ := fished(t)
	result := clitest.Run(t, "catch-only --resilience low --depletion 10-40% "+file)
	result.Near("priors.end.prior.median", 0.2, 1e-3) // √(0.1 × 0.4)
	result.Near("priors.end.moved", 0, 0.2)
	result.Near("priors.end.narrowed", 0, 0.1)
}

func TestCatchesAloneAskForTheDepletion(t *testing.T) {
	file, _ := fished(t)
	result := clitest.JSON(t, "run "+file+" --formats json")
	result.Warns("depletion_needed")
	result.Is("catch_only.verdict", "undetermined")
	result.Is("catch_only.questions[0].key", "depletion")
	result.Near("catch_only.if_depletion[1].b_over_bmsy.median", 0.63, 0.15) // 2 √(0.2 × 0.5)
}

func TestRowsAddUpByYear(t *testing.T) {
	for name, sheet := range map[string]string{
		"ports":         "year,port,catch\n2001,A,1\n2001,B,5\n2002,A,3\n2002,B,7\n",
		"trips":         "date,catch\n2001-03-01,2\n2001-07-15,4\n2002-03-21,9\n2002-07-14,1\n",
		"years across":  "port,2001,2002,2003,2004\nLima,1,3,2,2\nPaita,5,7,2,2\n",
		"months across": "year,Jan,Feb,Mar,Apr\n2001,1,1,2,2\n2002,1,2,3,4\n",
	} {
		t.Run(name, func(t *testing.T) {
			result := clitest.JSON(t, "run --formats json "+clitest.File(t, "landings.csv", sheet))
			result.Warns("added_up")
			result.Near("catch_only.catches[year=2001].catch", 6, 0)
			result.Near("catch_only.catches[year=2002].catch", 10, 0)
		})
	}
}

func TestAPartialYearIsNotTakenForAWholeOne(t *testing.T) {
	sheet := "year,month,catch"
	for i := range 6*12 + 5 {
		sheet += fmt.Sprintf("\n%d,%d,%d", 2001+i/12, 1+i%12, 10+i)
	}
	result := clitest.JSON(t, "catch-only --depletion 50% --chains 2 --warmup 100 --draws 20 "+clitest.File(t, "a.csv",
		sheet))
	result.Warns("partial_year")
	result.Near("year", 2006, 0)
}

func TestMonthsThatAMiddleYearLacksAreWarnedOf(t *testing.T) {
	for lacking, warned := range map[int]bool{2: false, 7: true} {
		sheet := "year,month,catch"
		for i := range 4 * 12 {
			if i/12 != 1 || i%12 >= lacking {
				sheet += fmt.Sprintf("\n%d,%d,%d", 2001+i/12, 1+i%12, 100+i)
			}
		}
		if clitest.JSON(t, "catch-only "+clitest.File(t, "a.csv", sheet)).HasWarning("partial_year") != warned {
			t.Errorf("with %d months lacking, the warning should be %t", lacking, warned)
		}
	}
}

func TestAGapStopsOnlyTheModel(t *testing.T) {
	file := clitest.File(t, "a.csv", "year,catch\n2001,1\n2002,2\n2004,3\n2005,3\n2006,4\n2007,2\n")
	clitest.Run(t, "catch-only "+file).Is("catches[year=2003].catch", "null")
	clitest.Refuses(t, "catch-only --depletion 0.3 "+file, "none for 2003")
	clitest.Refuses(t, "catch-only --depletion 30 "+file, "depletion")
}

func TestAPriorFromALifeTableStatesWhatThatAssumed(t *testing.T) {
	file, _ := fished(t)
	_, printed, _ := clitest.Exec("catch-only --maturity-age 6 --max-age 25 --litter 8 --m 0.2 --depletion 30% " +
		"--chains 2 --warmup 100 --draws 20 " + file)
	if !strings.Contains(printed, "breeding_interval = 1") {
		t.Errorf("the yearly litter is not stated in\n%s", printed)
	}
}

func TestTheDefaultPriorOnKIsAmongTheAssumptions(t *testing.T) {
	file := clitest.File(t, "a.csv", "year,catch\n2001,1\n2002,2\n2003,3\n2004,3\n2005,4\n")
	for prior, stated := range map[string]bool{"": true, "--prior 'k=lognormal(40, 0.3)'": false} {
		const line = "catch-only --depletion 50% --chains 2 --warmup 100 --draws 20 "
		_, printed, _ := clitest.Exec(line + file + " " + prior)
		if strings.Contains(strings.Join(strings.Fields(printed), " "), "biomass was put at about eight") != stated {
			t.Errorf("with the prior %q: %s", prior, printed)
		}
	}
}
