package trend_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/testkit"
)

// From the same model in JAGS 4.3, with 100,000 iterations.
func TestPosteriorAsInJAGS(t *testing.T) {
	result := clitest.Run(t, "trend ../statespace/testdata/simulated.csv --generation-length 7 --error-floor 0.1")
	for path, want := range map[string][2]float64{
		"change.median": {-34.09, 0.6}, "change.lower": {-50.35, 1}, "change.upper": {-11.5, 1.6},
		"observed_change.median": {-44.13, 0.6}, "process_error.median": {0.1015, 0.005},
		"window.first_year": {1999, 0}, "window.share_observed": {1, 0},
	} {
		result.Near(path, want[0], want[1])
	}
	result.Near("red_list.a2.vu", 0.6615-result.Number("red_list.a2.en"), 0.02) // a decline of 30% or more
}

// falling loses 5% a year, from 2000 to 2020, with no error.
func falling(t *testing.T) string {
	t.Helper()
	sheet := "year,index"
	for year := range 21 {
		sheet += fmt.Sprintf("\n%d,%g", 2000+year, math.Pow(0.95, float64(year)))
	}
	return " --draws 2000 --error-floor 0.01 " + clitest.File(t, "a.csv", sheet)
}

func after(years float64) float64 { return 100 * (math.Pow(0.95, years) - 1) }

func TestTheWindowIsWholeAndAtLeastTenYears(t *testing.T) {
	sheet := falling(t)
	for options, years := range map[string]float64{
		"--generation-length 6": 18, "--generation-length 2": 10, "--generation-length 6 --convention jara": 17,
	} {
		result := clitest.JSON(t, "trend "+options+sheet)
		result.Near("change.median", after(years), 0.6)
		if result.HasWarning("extrapolated") {
			t.Errorf("%s: the window is all observed", options)
		}
	}
}

func TestAShortSeriesSaysHowMuchWasObserved(t *testing.T) {
	result := clitest.Run(t, "trend --generation-length 13.3"+falling(t))
	result.Warns("extrapolated")
	result.Near("window.share_observed", 0.5, 0)
	result.Near("window.last_year", 2020, 0)
	result.Near("change.median", after(40), 0.6) // −87%
	result.Is("red_list.likeliest_a2", "cr")
	result.Is("red_list.likeliest_a1", "en")
}

// A female that first breeds at 5 or at 6, and dies after 6, has a generation in closed form.
func TestTheGenerationComesFromTheLifeTableWithItsUncertainty(t *testing.T) {
	result := clitest.JSON(t, "trend --maturity-age 'uniform(4, 6)' --max-age 6 --m 0.2 --litter 10"+falling(t))
	result.Is("generation_source", "life_history")
	result.Near("generation_length.lower", 5+1/(1+math.Exp(0.2)), 1e-9) // it breeds at 5 and at 6
	result.Near("generation_length.upper", 6, 1e-9)
}

func TestWithoutAGenerationItGivesTheTrendAndAsks(t *testing.T) {
	result := clitest.Run(t, "trend"+falling(t))
	result.Warns("generation_length_needed")
	result.Is("red_list", "null")
	result.Near("yearly_change.median", -5, 0.05)
}

func TestAnIndexWithACVIsReadWhateverItsName(t *testing.T) {
	sheet := "year,index_us_log,cv_us_log\n2001,9,20\n2002,8,25\n2003,0,20\n2004,7,\n2005,6,30\n2006,6,20\n"
	result := clitest.JSON(t, "trend --draws 200 "+clitest.File(t, "a.csv", sheet))
	result.Is("indices[0].has_cv", "true")
	for _, code := range []string{"zero_index", "missing_cv", "read_as"} {
		result.Warns(code)
	}
	clitest.Refuses(t, "trend "+clitest.File(t, "a.csv", "year,index\n2001,9\n2002,8\n2003,7\n"), "at least 5 years")
}

// Both surveys are steady. A mean of them would fall by 98% when the one in larger units ends.
func TestSurveysInRowsAreIndicesOfTheirOwn(t *testing.T) {
	long, wide := "year,survey,index,catch", "year,index_a,index_b"
	for year := range 30 {
		a, b := 1+0.05*float64(year%3), fmt.Sprint(100+3*(year%4))
		long += fmt.Sprintf("\n%d,a,%g,%d", 1990+year, a, 50+year)
		if year < 20 {
			long += fmt.Sprintf("\n%d,b,%s,%d", 1990+year, b, 50+year)
		} else {
			b = ""
		}
		wide += fmt.Sprintf("\n%d,%g,%s", 1990+year, a, b)
	}
	const line = "trend --generation-length 8 --draws 500 "
	inRows := clitest.File(t, "long.csv", long)
	result := clitest.Run(t, line+inRows)
	result.Is("indices[1].name", "b")
	result.Warns("read_as")
	result.Is("red_list.likeliest_a2", "lc")
	result.Near("change.median", clitest.JSON(t, line+clitest.File(t, "wide.csv", wide)).Number("change.median"), 1e-9)
	clitest.JSON(t, "cpue "+inRows).Near("years[year=2019].index.estimate", 1, 0.1)
	clitest.JSON(t, "catch-only --warmup 100 --draws 20 "+inRows).Near("catches[year=1990].catch", 50, 0)
}

func TestASpeciesThatIsNoLongerSeenIsNotCalledSafe(t *testing.T) {
	indices, sets := "year,index", "year,effort,catch"
	for year := range 20 {
		seen := 5 + year%3
		if year >= 15 {
			seen = 0
		}
		indices += fmt.Sprintf("\n%d,%d", 2000+year, seen)
		for set := range 6 {
			sets += fmt.Sprintf("\n%d,100,%d", 2000+year, seen*(10+set))
		}
	}
	const section = "[trend]\ngeneration_length = 4\ndraws = 200\n"
	for sheet, sections := range map[string]string{indices: section, sets: "[cpue]\n" + section} {
		study := fmt.Sprintf("format = 1\n[data]\nfile = %s\n%s", clitest.File(t, "a.csv", sheet), sections)
		_, printed, stderr := clitest.Exec("run --formats json " + clitest.File(t, "study.toml", study))
		printed = strings.Join(strings.Fields(printed), " ")
		for _, words := range []string{"ends with an index of 0 in 2015", "an index was 0 were left out"} {
			if !strings.Contains(printed, words) {
				t.Errorf("%q is not in %s%s", words, printed, stderr)
			}
		}
	}
}

func TestACVThatNamesItsIndexKeepsItWhateverTheOrder(t *testing.T) {
	sheet := "year,index_a,index_b,cv_b,spread"
	for year := range 12 {
		sheet += fmt.Sprintf("\n%d,%d,%d,0.6,0.05", 2000+year, 30-year, 20+year*year%7)
	}
	change := func(cvs string) float64 {
		line := "trend --draws 200 --col index=index_a,index_b --col index_cv=" + cvs + " "
		return clitest.JSON(t, line+clitest.File(t, "a.csv", sheet)).Number("observed_change.median")
	}
	testkit.Near(t, "change", change("cv_b,spread"), change("spread,cv_b"), 0)
}
