package simulate_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/simulate"
	"github.com/cazon-fish/cazon/internal/testkit"
)

// hasMean checks a sample's mean, to four standard errors.
func hasMean(t *testing.T, name string, values []float64, want float64) {
	t.Helper()
	mean, sd := stat.MeanStdDev(values, nil)
	testkit.Near(t, name, mean, want, 4*sd/math.Sqrt(float64(len(values))))
}

func TestACatchFollowsItsPopulation(t *testing.T) {
	p := simulate.Females
	generator := random.New(1).Rand(0)
	var ages, lengthsAtFive, matureAtFive, logConditions, litters []float64
	for range 40_000 {
		a := p.Catch(generator)
		ages = append(ages, a.Age)
		logConditions = append(logConditions, math.Log(a.Weight/math.Pow(a.Length, p.WeightB)))
		if a.Litter > 0 {
			litters = append(litters, float64(a.Litter))
		}
		if a.Age == 5 {
			lengthsAtFive = append(lengthsAtFive, a.Length)
			matureAtFive = append(matureAtFive, map[bool]float64{true: 1}[a.Mature])
		}
	}
	classes := p.MaxAge + 1
	hasMean(t, "age, of a geometric cut short", ages, 1/math.Expm1(p.Z)-classes/math.Expm1(p.Z*classes))
	hasMean(t, "length at 5", lengthsAtFive, 160-115*math.Exp(-0.8))
	hasMean(t, "mature at 5", matureAtFive, 1/(1+math.Exp(0.5/0.8)))
	hasMean(t, "ln a", logConditions, math.Log(p.WeightA))
	hasMean(t, "litter", litters, p.MeanLitter)
}

// Unfished, N = R/(1 − s), and B = (R w + s W N)/(1 − sρ).
func TestTheFisheryStartsAtItsUnfishedEquilibrium(t *testing.T) {
	s := math.Exp(-simulate.FisheryM)
	numbers := simulate.FisheryRecruits / (1 - s)
	entering := simulate.FisheryRecruits * simulate.FisheryRecruitWeight
	biomass := (entering + s*simulate.FisheryW*numbers) / (1 - s*simulate.FisheryRho)
	history := simulate.Fishery(15, 1)
	testkit.Close(t, "numbers", history[0].Numbers, numbers, 1e-12)
	testkit.Close(t, "biomass", history[0].Biomass, biomass, 1e-12)
	for year, now := range history[1:] {
		before := history[year]
		survivors := before.Numbers * s * (1 - before.Catch/before.Biomass)
		testkit.Close(t, "survivors and recruits", now.Numbers, survivors+now.Recruits, 1e-12)
	}
}

func TestTheCatchIsFishingsShareOfACohortsDeaths(t *testing.T) {
	numbers, catches := simulate.Cohorts([]float64{0.5, 1}, []float64{0.4, 0.2}, random.New(1).Rand(0))
	const f = 0.5 * 0.4
	deaths := numbers[0][0] - numbers[1][1]
	testkit.Close(t, "catch", catches[0][0], deaths*f/(f+simulate.FisheryM), 1e-12)
}

func TestTheNettedSharkKeepsItsBooks(t *testing.T) {
	p := simulate.NewNetted()
	testkit.Close(t, "unfished recruits", p.Steady(0).Numbers[0], simulate.NettedRecruits, 1e-12)
	steady := p.Steady(0.1)
	born := simulate.NettedLitter * steady.Mothers
	testkit.Close(t, "steady recruits", steady.Numbers[0], born/(1+p.Crowding()*steady.Mothers), 1e-12)
	testkit.Near(t, "yield at the critical F", p.Steady(p.CriticalF()).Yield, 0, 1e-6)
	history := p.History()
	before, now := history[len(history)-2], history[len(history)-1]
	f := simulate.NettedF * p.Selected[3]
	testkit.Close(t, "catch", before.Catches[3], (before.Numbers[3]-now.Numbers[4])*f/(f+simulate.NettedM), 1e-12)
}
