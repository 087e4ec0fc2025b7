package cpue_test

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/testkit"
)

const terms = "cpue --factors area --covariates depth "

func simulated(t *testing.T) string {
	t.Helper()
	sheet, err := os.ReadFile("testdata/simulated.csv")
	testkit.Must(t, err)
	return string(sheet)
}

// From lm, glm and MASS::glm.nb in R 4.2, with year + area + depth, and the index formed as in the methods.
func TestIndicesAsInR(t *testing.T) {
	for model, want := range map[string]struct {
		index, cv [4]float64
		firstRate float64
	}{
		"lognormal": {
			[4]float64{1.276955, 1.108181, 1.080434, 0.5344296}, [4]float64{0.215308, 0.21973, 0.234095, 0.286785},
			0.004810172,
		},
		"delta_lognormal": {
			[4]float64{1.334148, 1.008943, 1.176115, 0.4807936}, [4]float64{0.194748, 0.200244, 0.223632, 0.30226},
			0.004694962,
		},
		"negative_binomial": {
			[4]float64{1.290767, 0.9725402, 1.213861, 0.5228316}, [4]float64{0.203851, 0.215768, 0.205333, 0.265456},
			0.004111507,
		},
	} {
		result := clitest.JSON(t, terms+"testdata/simulated.csv --model "+model)
		result.Near("years[0].rate", want.firstRate, 1e-8)
		for i := range want.index {
			result.Near(fmt.Sprintf("years[%d].index.estimate", i), want.index[i], 2e-6)
			result.Near(fmt.Sprintf("years[%d].cv", i), want.cv[i], 2e-6)
		}
	}
}

// The influences are the yearly means of predict(type = "terms") in R.
func TestCountsAreNegativeBinomialAndAddUp(t *testing.T) {
	result := clitest.Run(t, terms+"testdata/simulated.csv")
	result.Is("model", "negative_binomial")
	result.Near("theta", 0.8508884, 1e-5)
	result.Near("terms[0].by_year[0]", 0.6879062, 1e-5)
	result.Near("terms[0].influence", 0.3026491, 1e-5)
	result.Near("years[year=2003].nominal_rate", 0.005625, 1e-12)
	result.Near("catches[year=2003].catch", 108, 0)
}

func TestAYearWithNoCatchIsSaidAndNotGuessed(t *testing.T) {
	sheet := regexp.MustCompile(`(?m)^(2004,.*),\d+$`).ReplaceAllString(simulated(t), "$1,0")
	for _, model := range []string{"lognormal", "delta_lognormal", "negative_binomial"} {
		result := clitest.JSON(t, terms+"--model "+model+" "+clitest.File(t, "a.csv", sheet))
		result.Warns("no_positive_catch")
		result.Is("years[year=2004].index.estimate", "null")
		result.Near("years[year=2004].records", 30, 0)
	}
}

// With two years alike in their catches, the index is the share of records that have one: 1 and 1/2.
func TestAYearThatAlwaysHasACatchIsFitted(t *testing.T) {
	sheet := "year,catch,effort\n" +
		strings.Repeat("2001,2.5,1\n2001,4.5,1\n2002,2.5,1\n2002,4.5,1\n2002,0,1\n2002,0,1\n", 50)
	result := clitest.Run(t, "cpue "+clitest.File(t, "a.csv", sheet))
	result.Is("penalised", "true")
	result.Near("years[0].index.estimate", 4./3, 0.002)
}

func TestALevelWithNoCatchIsLeftOut(t *testing.T) {
	sheet := simulated(t) + "2001,reserve,50,500,0\n2002,reserve,60,500,0\n"
	result := clitest.JSON(t, terms+clitest.File(t, "a.csv", sheet))
	result.Warns("level_left_out")
	result.Near("years[0].index.estimate", 1.290767, 2e-6)
}

func TestTripsWithoutTheSpeciesAreMissed(t *testing.T) {
	sheet := "year,species,catch,effort\n" +
		strings.Repeat("2001,ray,2,1\n2001,ray,3,1\n2002,ray,1,1\n2002,hake,5,1\n", 20)
	clitest.JSON(t, "cpue --where species=ray "+clitest.File(t, "a.csv", sheet)).Warns("zeros_missing")
}

func TestRefusals(t *testing.T) {
	file := func(rows string) string {
		return clitest.File(t, "a.csv", "year,boat,catch,effort\n"+strings.Repeat(rows, 10))
	}
	apart := file("2001,A,2.5,1\n2001,A,3,1\n2002,B,1,1\n2002,B,4,1\n")
	clitest.Refuses(t, "cpue --factors boat "+apart, "cannot be told apart")
	clitest.Refuses(t, "cpue --factors vessel "+apart, "vessel")
	clitest.Refuses(t, "cpue --model negative_binomial "+apart, "not whole numbers")
	clitest.Refuses(t, "cpue "+file("2001,A,2,1\n2002,A,0,1\n"), "at least two years")
}

func TestAPenalisedIndexDoesNotDependOnTheNamesOfTheAreas(t *testing.T) {
	index := func(rich, poor string) clitest.Result {
		sheet := "year,area,effort,catch"
		for i := range 60 {
			area, catch := rich, 1.5+float64(i%7)
			if i%3 == 0 {
				area, catch = poor, float64(i%4)*0.7
			}
			if i < 20 { // the first year always has a catch
				catch++
			}
			sheet += fmt.Sprintf("\n%d,%s,1,%g", 2001+i/20, area, catch)
		}
		return clitest.JSON(t, "cpue --factors area "+clitest.File(t, "a.csv", sheet))
	}
	one, other := index("east", "west"), index("west", "east")
	one.Is("penalised", "true")
	one.Near("years[2].index.estimate", other.Number("years[2].index.estimate"), 1e-9)
	one.Near("years[2].cv", other.Number("years[2].cv"), 1e-9)
}
