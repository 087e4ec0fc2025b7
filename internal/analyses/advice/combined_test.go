package advice_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
)

// slowShark has all that the advice would otherwise draw, but M and the fishing.
const slowShark = " --linf 150 --k 0.17 --t0 -2 --maturity-age 5 --max-age 22 --litter 9 --birth-lag 1 " +
	"--breeding-interval 1 --draws 0 "

func TestThePresentFIsZLessTheMOfTheAgesThatAreCaught(t *testing.T) {
	// Adults die at twice the trait M, and only they are caught.
	const adults = slowShark + "--m 0.15 --adult-m-factor 2 --capture-age 6 --z 0.4"
	clitest.Run(t, "advice"+adults).Near("current_f.median", 0.1, 1e-12)
	clitest.Run(t, "exploitation"+adults).Warns("m_by_age")
	clitest.JSON(t, "per-recruit"+adults).Warns("m_by_age")
	// Z = ln 2 leaves half of the catch at age 1, the first that is wholly caught. The rest die twice as fast.
	r := clitest.JSON(t, "advice"+slowShark+"--m 0.9,0.1,0.2 --capture-age 0 --z 0.6931471805599453")
	r.Near("current_f.median", math.Ln2+math.Log((math.Exp(-0.1)+math.Exp(-0.2))/2), 1e-6)
	if clitest.JSON(t, "exploitation"+slowShark+"--m 0.15 --first-year-m-factor 3 --z 0.4").HasWarning("m_by_age") {
		t.Error("the first year is no part of Z")
	}
}

func TestAMinimumSizeOverADomeOnlySparesAnimals(t *testing.T) {
	r := clitest.JSON(t, "advice"+slowShark+"--m 0.2 --f 0.9 --release-mortality 0 "+
		"--capture-length 70 --max-capture-length 105 --selectivity-spread 6")
	logistic := func(x float64) float64 { return 1 / (1 + math.Exp(-x/6)) }
	births := func(f, minimum float64) (sum float64) {
		alive := 1.0
		for age := range 23 {
			if age >= 6 {
				sum += alive
			}
			length := 150 * (1 - math.Exp(-0.17*(float64(age)+2.5)))
			kept := logistic(length-minimum) * logistic(105-length) / math.Pow(logistic(35.0/2), 2)
			alive *= math.Exp(-0.2 - f*kept)
		}
		return sum
	}
	r.Near("limits[capture_length=70].spr.median", births(0.9, 70)/births(0, 0), 1e-9)
	r.Near("limits[capture_length=120].spr.median", births(0.9, 120)/births(0, 0), 1e-9)
}

func TestASpreadIsALengthForAnUnknownSizeToo(t *testing.T) {
	// With no draws, capture starts at a quarter of the age at maturity.
	const soft = "advice" + slowShark + "--m 0.2 --f 0.3 --selectivity-spread 5"
	known := clitest.JSON(t, fmt.Sprint(soft, " --capture-length ", 150*(1-math.Exp(-0.17*3.25))))
	clitest.JSON(t, soft).Near("f_safe", known.Number("f_safe"), 1e-9)
}

func TestATokenDeathOfEggsGivesNoVerdict(t *testing.T) {
	const eggs = " --taxon teleost --maturity-age 2 --max-age 12 --litter 200000 --m 0.5 --f 2 --capture-age 1 " +
		"--draws 0 --first-year-m-factor "
	r := clitest.Run(t, "advice"+eggs+"2")
	r.Is("verdict", "undetermined")
	r.Warns("implausible_trait")
	clitest.JSON(t, "demography"+eggs+"2").Warns("implausible_trait")
	clitest.JSON(t, "advice"+eggs+"20").Is("verdict", "too_high") // R0 is 7
}

func TestAnMWithNoAdultMeanIsRefused(t *testing.T) {
	// Chen and Watanabe's denominator reaches zero before age 45.
	clitest.Refuses(t, "advice --linf 150 --k 0.17 --t0 -2 --maturity-age 5 --max-age 45 --litter 9 "+
		"--m chen_watanabe", "max_age")
}
