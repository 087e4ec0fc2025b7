package demography_test

import (
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
)

const (
	plainLife = " --m 0.15 --maturity-age 6 --max-age 20 --litter 6 "
	plainSize = " --linf 200 --k 0.15 --t0 -2 "
)

func TestLifeTableOptions(t *testing.T) {
	const life = "demography --maturity-age 2 --max-age 3 --litter 4 "
	e := math.Exp
	ogive := 2 * (e(-0.2)/(1+e(1)) + e(-0.4)/2 + e(-0.6)/(1+e(-1)))
	for options, r0 := range map[string]float64{
		"--m 0.5,0.3,0.1": 2 * (e(-0.8) + e(-0.9)),
		"--m 0.2 --female-fraction 0.4 --breeding-interval 2":     0.8 * (e(-0.4) + e(-0.6)),
		"--m 0.2 --first-year-m-factor 3 --adult-m-factor 0.5":    2 * (e(-0.8) + e(-0.9)),
		"--m 0.2 --adult-m-factor 0.5 --adult-m-age 1":            2 * (e(-0.3) + e(-0.4)),
		"--m 0.2 --birth-lag 0.4":                                 2 * e(-0.6),
		"--m 0.2 --birth-lag 0.4 --maturity-rounding nearest":     2 * (e(-0.4) + e(-0.6)),
		"--m 0.2 --maturity-spread 1":                             ogive,
		"--m 0.9,0.6,0.3 --m-scale-to 0.1":                        2 * (e(-0.5) + e(-0.6)),
		"--m 'min(jensen_k, jensen_maturity)' --k 0.2":            2 * (e(-0.6) + e(-0.9)),
		"--m 0.2 --f 1 --capture-age 2.5 --release-mortality 0.1": 2 * (e(-0.6) + e(-0.6-0.2-0.55)),
	} {
		clitest.Run(t, life+options).Near("r0", r0, 1e-12)
	}
}

func TestEggsKeepTheirFirstYearUnderEachEstimator(t *testing.T) {
	const eggLayer = "demography --taxon teleost --maturity-age 3 --max-age 15 --litter 200000"
	want := clitest.JSON(t, eggLayer+" --m 10.5,0.55").Number("lambda") // jensen_maturity is 1.65/3 = 0.55
	clitest.JSON(t, eggLayer+" --m 10.5,0.3").Near("by_estimator[estimator=jensen_maturity].lambda", want, 1e-9)
	clitest.JSON(t, eggLayer+" --m 0.3 --first-year-m-factor 1").Warns("egg_counts")
}

// says checks that a command prints some words, in order.
func says(t *testing.T, line string, words ...string) {
	t.Helper()
	_, stdout, stderr := clitest.Exec(line)
	text := strings.Join(strings.Fields(stdout+stderr), " ")
	if !regexp.MustCompile(strings.Join(words, ".*")).MatchString(text) {
		t.Errorf("cazon %s does not say %q in that order: %s", line, words, text)
	}
}

func TestAnswersStateWhatTheyRestOn(t *testing.T) {
	says(t, "demography --f 0.3 --capture-age 1 --female-fraction 'uniform(0.4, 0.6)' --draws 300"+plainLife,
		"Fished at", "chance of decline", "Without fishing")
	says(t, "demography --maturity-length 'normal(190, 10)' --max-age 30 --m 0.1 --litter 10 --draws 300"+plainSize,
		"were impossible")
}

func TestBadInputGetsOneClearMessage(t *testing.T) {
	for options, words := range map[string][]string{
		"--maturity-age 20":         {"maturity_age", "20", "16"},
		"--birth-lag 8":             {"birth_lag", "17"},
		"--m -0.2":                  {"--m", "-0.2"},
		"--m 0,2":                   {"Write 0.2"},
		"--m hoening_fish":          {"hoenig_fish"},
		"--m pauly":                 {"linf, k, temperature"},
		"--m 'normal(0.2)'":         {"normal(mean, sd)"},
		"--liter 3":                 {"--litter"},
		"--litter-slope 1":          {"only one"},
		"--selectivity-curve dome":  {"selectivity_spread"},
		"--f 1 --capture-length 80": {"linf"},
		"--draws 20000000":          {"at most"},
		"--correlations m:litter=0.5,litter:m=0.1": {"twice"},
	} {
		clitest.Refuses(t, "demography"+crocodile+" "+options, words...)
	}
	clitest.Refuses(t, "demography --m 0.2 --max-age 10 --litter 2", "--maturity-age")
	males := clitest.File(t, "males.csv", "sex,age,length\nM,1,50\nM,2,60\n")
	clitest.Refuses(t, "demography "+males, "no females")
	few := clitest.File(t, "few.csv", "sex,age,length,mature\nF,1,50,0\nF,2,60,1\n")
	clitest.Refuses(t, "demography "+few, "only 2 females")
}

func TestDoubtfulInputIsWarnedOf(t *testing.T) {
	for traits, code := range map[string]string{
		crocodile:                                   "declines_unfished",
		crocodile + " --litter 50000":               "egg_counts",
		crocodile + " --f 0.1":                      "no_capture_age",
		crocodile + " --m 'normal(0.1, 0.2)'":       "truncated",
		crocodile + " --max-age 'uniform(5, 16)'":   "failed_draws",
		crocodile + " --draws 500":                  "nothing_uncertain",
		bonnethead + " --linf 1150":                 "implausible_trait",
		plainLife + plainSize + "--birth-length 80": "traits_disagree",
	} {
		clitest.Run(t, "demography"+traits).Warns(code)
	}
}

// A female that breeds once, at age 1, has λ = R0 = daughters × e^−M.
func TestARunPrintsItsScenariosBesideTheAdvice(t *testing.T) {
	study := "format = 1\n[traits]\nm = 0.5\nmaturity_age = 1\nmax_age = 1\nlitter = 8\n[advice]\ndraws = 20\n" +
		"[[scenario]]\nname = 'Every second year'\nbreeding_interval = 2\n"
	_, printed, _ := clitest.Exec("run --formats json " + clitest.File(t, "study.toml", study))
	if !regexp.MustCompile(`Every second year +1\.213`).MatchString(printed) {
		t.Errorf("the scenario is not in %s", printed)
	}
}
