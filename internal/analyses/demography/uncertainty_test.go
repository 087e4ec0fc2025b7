package demography_test

import (
	"encoding/json"
	"fmt"
	"math"
	"runtime"
	"testing"

	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/simulate"
	"github.com/cazon-fish/cazon/internal/testkit"
)

// With M constant, r is r(0) − M, and so is uniform when M is.
func TestUniformMortalityGivesExactQuantiles(t *testing.T) {
	highest := clitest.JSON(t, "demography"+crocodile+" --m 0.1").Number("r")
	result := clitest.Run(t, "demography"+crocodile+" --m 'uniform(0.1, 0.2)' --draws 40000")
	result.Near("uncertainty.r.lower", highest-0.0975, 4e-4)
	result.Near("uncertainty.doubling_time.median", math.Ln2/(highest-0.05), 0.1)
	result.Near("uncertainty.life_table[10].lx.upper", math.Exp(-10*0.1025), 0.006)
	result.Near("uncertainty.importance[trait=m].total", 1, 0)
}

func TestCorrelatedTraitsAreOneFactor(t *testing.T) {
	const line = "demography --m 'normal(0.2, 0.02)' --litter 'normal(8, 1)'" +
		" --maturity-age 'uniform(5, 7)' --max-age 20"
	result := clitest.Run(t, line+" --save-draws --draws 4000 --correlations m:litter=0.7")
	var m, litter []float64
	testkit.Must(t, json.Unmarshal([]byte(result.At("uncertainty.values.m")), &m))
	testkit.Must(t, json.Unmarshal([]byte(result.At("uncertainty.values.litter")), &litter))
	testkit.Near(t, "correlation", stat.Correlation(m, litter, nil), 0.7, 0.03)
	result.At("uncertainty.importance[trait=litter+m]")

	const impossible = " --correlations m:litter=0.9,m:maturity_age=0.9,litter:maturity_age=-0.9"
	clitest.Refuses(t, line+impossible, "cannot all hold")
}

func TestScenariosShareTheirDraws(t *testing.T) {
	result := clitest.Run(t, "run "+clitest.File(t, "study.toml", `
[traits]
m = "normal(0.2, 0.02)"
maturity_age = 5
max_age = 20
litter = 4
[[scenario]]
name = "fished"
f = 0.05
capture_age = 0
[[scenario]]
name = "impossible"
max_age = 3
[demography]`))
	unfished := result.Number("demography.uncertainty.r.mean")
	result.Near("demography.scenarios[name=fished].uncertainty.r.mean", unfished-0.05, 1e-10)
	result.Warns("scenario_failed")
}

// This covers the other analyses that work on the same draws, too.
func TestThreadsDoNotChangeTheOutput(t *testing.T) {
	line := "run --formats json " + clitest.File(t, "study.toml", `
[data]
file = `+specimens(t, 2, 150, "TL (cm)", 1)+`
[demography]
draws = 300
[fishing]
draws = 300
[rmax]
draws = 300
[project]
draws = 300
m_variation = 0.2`)
	usual := runtime.GOMAXPROCS(1)
	defer runtime.GOMAXPROCS(usual)
	want := clitest.JSON(t, line).Text
	for _, threads := range []int{2, 8} {
		runtime.GOMAXPROCS(threads)
		if clitest.JSON(t, line).Text != want {
			t.Errorf("the output differs at %d threads", threads)
		}
	}
}

// Past 100,000 draws they are sieved, and not kept. One more draw can hardly move what is found.
func TestSievedDrawsAgreeWithKeptOnesAtAnyNumberOfThreads(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	kept := clitest.JSON(t, "demography --draws 100000"+uncertainCownose)
	sieved := clitest.JSON(t, "demography --draws 100001"+uncertainCownose)
	for _, path := range []string{"lambda.mean", "lambda.sd", "lambda.median", "r.lower", "r.upper", "p_decline"} {
		sieved.Near("uncertainty."+path, kept.Number("uncertainty."+path), 2e-5)
	}
	runtime.GOMAXPROCS(3)
	if clitest.JSON(t, "demography --draws 100001"+uncertainCownose).Text != sieved.Text {
		t.Error("the output differs at 3 threads")
	}
}

// trueLambda is that of the simulated females, if they mature along an ogive with the given spread.
func trueLambda(t *testing.T, spread float64) float64 {
	t.Helper()
	truth := simulate.Females
	schedule := demography.NewSchedule(truth.M, 0, 1, int(truth.MaxAge))
	for age := 1; age < len(schedule.Fecundity); age++ {
		mature := 1 / (1 + math.Exp((truth.MaturityAge-float64(age))/spread))
		schedule.Fecundity[age] = mature * truth.MeanLitter / 2
	}
	rates, err := schedule.Rates()
	testkit.Must(t, err)
	return rates.Lambda
}

// CAZON_REPLICATES=1000 go test -run Covers -v prints the rates that docs/methods/population.md gives.
func TestJointBootstrapCoversTheTrueLambda(t *testing.T) {
	replicates := testkit.Replicates(t, 40)
	known := fmt.Sprintf(" --m %g --max-age %g", simulate.Females.M, simulate.Females.MaxAge)
	known += " --linf 150 --k 0.1 --t0 -2 --weight-a 1 --weight-b 3"
	for _, c := range []struct {
		name, option string
		spread       float64
	}{
		{name: "knife edge", spread: 1e-9},
		{name: "ogive", option: "--maturity-spread 0.8", spread: 0.8},
	} {
		lambda := trueLambda(t, c.spread)
		covered := 0
		for seed := range replicates {
			sheet := specimens(t, seed, 250, "TL (cm)", 1)
			line := fmt.Sprintf("demography %s --draws 400 --seed %d %s", sheet, seed, c.option)
			result := clitest.JSON(t, line+known)
			lower := result.Number("uncertainty.lambda.lower")
			upper := result.Number("uncertainty.lambda.upper")
			if lower <= lambda && lambda <= upper {
				covered++
			}
		}
		testkit.Covers(t, c.name, covered, replicates)
	}
}

func BenchmarkMillionDraws(b *testing.B) {
	for b.Loop() {
		clitest.JSON(b, "demography --draws 1000000"+uncertainCownose)
	}
}
