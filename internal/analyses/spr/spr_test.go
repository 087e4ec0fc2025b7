package spr_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/numeric/classes"
	"github.com/cazon-fish/cazon/internal/numeric/freq"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/simulate"
)

// steady is a stock whose catch differs from its expectation only by sampling.
func steady(f float64) simulate.Stock {
	s := simulate.SlowGrower
	s.F, s.CV, s.YearClasses, s.Clustering, s.BirthSpread = f, 0.09, 0.001, 0, 5
	return s
}

const known = "spr --linf 280 --k 0.09 --m 0.13 --maturity-length 210 --draws 0 "

// byYear has a column of counts for each stock.
func byYear(t *testing.T, width float64, stocks ...simulate.Stock) string {
	bins := classes.Classes{Width: width, N: int(360 / width)}
	lines := append([]string{"length (cm)"},
		seq.Map(bins.Middles(), func(x float64) string { return fmt.Sprint(x) })...)
	for i, s := range stocks {
		lines[0] += fmt.Sprint(",", 2020+i)
		caught := s.Measure([]float64{0}, 20000, random.New(8).Rand(i))[0]
		for class, n := range bins.Count(freq.Sample{Values: caught}) {
			lines[class+1] += fmt.Sprint(",", n)
		}
	}
	return clitest.File(t, "a.csv", strings.Join(lines, "\n"))
}

func TestEachYearAndTheVerdictOnTheLast(t *testing.T) {
	heavy, light := steady(0.13), steady(0.015)
	for _, width := range []float64{5, 20} {
		r := clitest.JSON(t, known+byYear(t, width, heavy, light))
		r.Near("years[year=2020].spr.estimate", heavy.SPR(), 0.015)
		r.Near("years[year=2021].spr.estimate", light.SPR(), 0.04)
		r.Is("verdict", "within_limits")
	}
	file := byYear(t, 10, heavy)
	clitest.JSON(t, known+file).Is("verdict", "too_high")
	clitest.JSON(t, "spr --linf 150 --m-over-k 1.5 --draws 0 "+file).Is("doubt", "too_long")
	clitest.JSON(t, "spr --linf 2800 --m-over-k 1.5 --draws 0 "+file).Is("verdict", "undetermined")
	clitest.Refuses(t, "spr "+file, "linf")
	clitest.Refuses(t, "spr --linf 200 --m-over-k 1 --maturity-length 210 "+file, "not under")
}

func TestFecundityAndMaturityComeFromTheSheet(t *testing.T) {
	generator := random.New(9).Rand(0)
	var sheet strings.Builder
	sheet.WriteString("sex,length (cm),mature,litter\n")
	for _, length := range steady(0.03).Measure([]float64{0}, 500, generator)[0] {
		mature, litter := generator.Float64() < simulate.Ogive(210, 230)(length), 0.0
		if mature {
			litter = math.Round(40 * math.Pow(length/210, 1.5))
		}
		fmt.Fprintf(&sheet, "F,%.0f,%t,%g\n", length, mature, litter)
	}
	r := clitest.JSON(t, "spr --linf 280 --k 0.09 --m 0.13 --draws 20 "+clitest.File(t, "a.csv", sheet.String()))
	r.Is("inputs_used.fecundity.source", "litters")
	r.Near("inputs_used.fecundity.power.estimate", 1.5, 0.05)
	r.Near("inputs_used.maturity_length_95", 230, 10)
	males := clitest.File(t, "a.csv", strings.ReplaceAll(sheet.String(), "F,", "M,"))
	clitest.JSON(t, known+males).Warns("one_sex")
}

// Z is 0.145. An M of 0.145 leaves the fishing in doubt, and one of 0.4 cannot be.
func TestAnMThatTheLengthsContradictGivesNoVerdict(t *testing.T) {
	const line = "spr --linf 280 --k 0.09 --maturity-length 210 "
	file := byYear(t, 10, steady(0.015))
	r := clitest.JSON(t, line+"--draws 0 --m 0.4 "+file)
	r.Is("verdict", "undetermined")
	r.Warns("z_below_m")
	// One draw in 40 has a Z over 0.145·e^(1.96 × 0.1) = 0.176, which is an F/M of 0.1 or more.
	r = clitest.JSON(t, line+"--draws 200 --m 0.16 "+file)
	r.Near("years[0].f_over_m.estimate", 0, 0)
	r.Near("years[0].f_over_m.upper", 0.13, 0.07)
	clitest.Refuses(t, "spr --linf 28 --m-over-k 1.5 "+file, "unit")
}

func TestAFactorOnMThatTheModelLeavesOutIsWarnedOf(t *testing.T) {
	line := known + "--t0 -3 --adult-m-factor 1.5 --adult-m-age 1 " + byYear(t, 10, steady(0.1))
	clitest.JSON(t, line).Warns("m_by_age")
	if clitest.JSON(t, line+" --m-over-k 2").HasWarning("m_by_age") {
		t.Error("a typed M/k owes nothing to M")
	}
}
