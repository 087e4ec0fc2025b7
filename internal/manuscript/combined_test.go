package manuscript_test

import (
	"fmt"
	"testing"

	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/simulate"
	"github.com/cazon-fish/cazon/internal/testkit"
)

func TestASchemeIsDescribedOnce(t *testing.T) {
	papers := papersFrom(t, life+"m = 0.3\n[psa]\n[batch]\nfile = 'a.csv'", "species,litter\nRaja aa,4\nRaja bb,8\n")
	says(t, papers, map[string]int{"after Walker (2005)": 1, "assessed as described above (equation 1)": 1})
}

func TestCatchesAloneGiveNoAdviceBesideAnIndex(t *testing.T) {
	testkit.Slow(t)
	generator := random.New(1).Rand(0)
	stock := simulate.Surplus{R: 0.2, K: 10_000, Shape: 2, Start: 1}
	biomass, catches := stock.Fish(20, simulate.Boom(2.5, 1.5), generator)
	papers := papersFrom(t, `[data]
file = "a.csv"
[state_space]
resilience = "low"
retrospective = 0
[catch_only]
resilience = "low"
depletion = "10-40%"`, simulate.YearlySheet("catch,index", catches, simulate.Survey(biomass, 0, 0.1, generator)))
	says(t, papers, map[string]int{
		"The maximum sustainable yield is":        2, // in the summary and in the advice
		"the model of equation 1 was also fitted": 1,
		"Without any index, and given the":        1,
		"With no index of abundance":              0,
		"would give the index of abundance":       0,
		"follows from the depletion that":         0,
	})
}

func TestAWarningAboutOneModelOfSeveralNamesIt(t *testing.T) {
	testkit.Slow(t)
	const catches = "year,catch\n2001,5\n2002,7\n2003,9\n2004,8\n2005,6\n2006,5\n"
	papers := papersFrom(t, life+"m = 0.3\n[rmax]\n[catch_only]\nfile = 'a.csv'\ndepletion = '30-60%'", catches)
	says(t, papers, map[string]int{"Under “Assessment from catches alone”, a Bayesian estimate owes more": 1})
}

func TestAnAuditOfFittedTraitsDoesNotCallThemTheAuthors(t *testing.T) {
	const study = "[traits]\nm = 0.3\nmaturity_age = 3\nmax_age = 12\n%s\n[audit]\nreported = ['r0=9.9']"
	const litters = "sex,litter\nF,4\nF,6\nF,5\nF,7\n"
	for source, typed := range map[string]int{"litter = 5": 1, "[data]\nfile = 'a.csv'": 0} {
		papers := papersFrom(t, fmt.Sprintf(study, source), litters)
		says(t, papers, map[string]int{"that their authors state": typed, "may differ with no slip": 1 - typed})
	}
}

func TestPardosRateIsGivenWithItsOwnM(t *testing.T) {
	papers := papersFrom(t, life+"m = 0.3\n[rmax]", "")
	says(t, papers, map[string]int{"as 0.133 year−1, where the others took 0.300": 1}) // 2/(3 + 12)
}

func TestTheCriticalFIsSaidToStartAtRecruitment(t *testing.T) {
	papers := papersFrom(t, life+"m = 0.3\nz = 0.5\nrecruit_age = 1\n[exploitation]", "")
	says(t, papers, map[string]int{"fishing from the age at recruitment": 1, "fishing from birth": 0})
}
