package lengthcohort_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
)

// The catch is that of F = 0.4 and M = 0.2 from 30 on, with L∞ = 100 and k = 0.3: N falls as (100 − L)².
func TestASteadyCatchGivesItsF(t *testing.T) {
	sheet := "length (cm),count\n"
	for low := 30.0; low < 100; low += 5 {
		sheet += fmt.Sprintf("%g,%g\n", low+2.5, (100-low)*(100-low)-(95-low)*(95-low))
	}
	line := "length-cohort --linf 100 --k 0.3 --m 0.2 --draws 20 " + clitest.File(t, "a.csv", sheet)
	r := clitest.JSON(t, line+" --z 0.6 --annual-catch 1000")
	r.Is("terminal_source", "z")
	r.Near("classes[0].f", 0.4, 1e-9)
	r.Near("classes[0].n", 1000*0.6/0.4, 1e-6)
	r.Near("mean_f.estimate", 0.4, 1e-9)
	r.Near("thompson_bell.curve[effort=2].catch", 1500*0.8, 1e-6)
	r.Near("thompson_bell.isopleths[effort=1,capture_length=65].catch", 1500*math.Pow(0.5, 0.2/0.3)*0.4/0.6, 1e-6)
	clitest.JSON(t, line+" --method jones").Near("classes[0].f", 0.4, 0.02)
	clitest.Refuses(t, strings.Replace(line, "--linf 100", "--linf 40", 1), "linf")
	clitest.JSON(t, line+" --z 0.15").Warns("z_below_m")
	clitest.JSON(t, line+" --t0 -1 --adult-m-factor 2 --adult-m-age 1").Warns("m_by_age")
	if clitest.JSON(t, line+" --t0 -1 --first-year-m-factor 2").HasWarning("m_by_age") {
		t.Error("the first year is not among the ages that show mortality")
	}
}

// Raised numbers under typed traits have no error but that of unequal year classes: 14% × √Z on Z = 1.8. So much of
// the catch is young that the last class hardly matters.
func TestRaisedNumbersDoNotGiveAnExactF(t *testing.T) {
	sheet := "length (cm),count\n"
	for low := 30.0; low < 100; low += 5 {
		sheet += fmt.Sprintf("%g,%g\n", low+2.5, math.Pow((100-low)/70, 6)-math.Pow((95-low)/70, 6))
	}
	r := clitest.JSON(t, "length-cohort --linf 100 --k 0.3 --m 0.2 --z 1.8 "+clitest.File(t, "a.csv", sheet))
	reach := math.Exp(1.96 * 0.14 * math.Sqrt(1.8))
	r.Near("mean_f.lower", 1.8/reach-0.2, 0.08)
	r.Near("mean_f.upper", 1.8*reach-0.2, 0.15)
}
