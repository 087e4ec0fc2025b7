package project_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
)

// doubling is a life with λ = 2: half survive their first year, have four daughters, and die.
var doubling = fmt.Sprintf(" --m %g --maturity-age 1 --max-age 1 --litter 8", math.Ln2)

func TestStableAgesGrowByLambda(t *testing.T) {
	result := clitest.Run(t, "project --years 5 --abundance 100 --target 8"+doubling)
	result.Near("years[5].total", 3200, 1e-6)
	result.Near("recovery_time", 3, 0)
	result.Is("threshold_time", "null")
}

func TestACohortStartsAtBirth(t *testing.T) {
	result := clitest.Run(t, "project --years 1 --start cohort --abundance 100"+doubling)
	result.Near("years[1].adults", 50, 1e-9)
	result.Near("years[1].total", 250, 1e-9)
}

func TestDepletedStockSettlesAtItsCapacity(t *testing.T) {
	result := clitest.Run(t, "project --years 100 --abundance 100 --depletion 0.2"+doubling)
	result.Near("years[100].total", 500, 1e-6)
	result.Near("target", 250, 1e-9)
}

// From the stable ages, the population halves within ten years if r < −ln 2/10; and r is uniform when M is.
func TestUniformMortalityGivesExactRisks(t *testing.T) {
	const life = " --maturity-age 9 --max-age 16 --litter 4 --f 0.15 --capture-age 0"
	highest := clitest.JSON(t, "demography --m 0.1"+life).Number("r")
	result := clitest.Run(t, "project --years 10 --m 'uniform(0.1, 0.2)' --draws 40000"+life)
	result.Near("uncertainty.p_below_threshold", 1-(highest+math.Ln2/10)/0.1, 0.01)
}

func TestBadInputGetsOneClearMessage(t *testing.T) {
	clitest.Refuses(t, "project --depletion 0.3 --m 0.24 --maturity-age 9 --max-age 16 --litter 4", "no unfished level")
	clitest.Refuses(t, "project --years 1000 --m 0.1 --litter 300 --maturity-age 1 --max-age 5", "fewer years")
	clitest.Refuses(t, "project --numbers 5,5,5"+doubling, "at most 1")
	clitest.Refuses(t, "project --numbers 5,5 --abundance 10"+doubling, "sets the start by itself")
}

func TestTheAnswerSaysWhatFishingWasProjected(t *testing.T) {
	for options, words := range map[string]string{
		"": "with no fishing", " --f 0.25": "with F = 0.25", " --f-by-year 0.3,0": "with the F given for each year",
	} {
		_, printed, _ := clitest.Exec("project --years 3" + doubling + options)
		if !strings.Contains(strings.Join(strings.Fields(printed), " "), words) {
			t.Errorf("%q is not in %s", words, printed)
		}
	}
}
