package selectivity_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/simulate"
)

// nettedStudy has the catch at age expected of Z = 0.5, and then one animal at each of three great ages.
func nettedStudy(t *testing.T, sections string) string {
	t.Helper()
	sheet := "age,count\n"
	for age, selected := range simulate.NewNetted().Selected[:11] {
		sheet += fmt.Sprintf("%d,%.0f\n", age, 400*selected*math.Exp(-0.5*float64(age)))
	}
	trial := simulate.GillnetSheet(simulate.SmallShark, simulate.NettedMeshes, 1000, random.New(6).Rand(1))
	return clitest.File(t, "study.toml", fmt.Sprintf(`[data]
file = %s
[traits]
linf = 105
k = 0.35
birth_length = 34
m = 0.3
[selectivity]
file = %s
models = ["normal_scale"]
fished_mesh = [4, 5, 6, 7]
%s`, clitest.File(t, "a.csv", sheet+"14,1\n17,1\n20,1\n"), clitest.File(t, "b.csv", trial), sections))
}

func TestAFewOldAnimalsDoNotFlattenTheCorrectedCurve(t *testing.T) {
	const z = "catch_curve.gear_corrected.z.estimate"
	clitest.JSON(t, "run "+nettedStudy(t, "[catch_curve]")).Near(z, 0.5, 0.02)
	if all := clitest.JSON(t, "run "+nettedStudy(t, "[catch_curve]\nto_age = 20")).Number(z); all > 0.4 {
		t.Errorf("to_age did not bring them in: Z = %g", all)
	}
}
