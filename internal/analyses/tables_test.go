package analyses_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
)

// onTwoFiles runs a study whose main file has stages, and whose growth is of another with a header for its lengths.
func onTwoFiles(t *testing.T, agedHeader, data, growth string) clitest.Result {
	t.Helper()
	var staged, aged strings.Builder
	for i := range 40 {
		age, area := i/4, "NS"[i%2:i%2+1]
		length := 100*(1-math.Exp(-0.3*float64(age+1))) + float64(i%4)
		fmt.Fprintf(&staged, "%.1f,%t,%s\n", length, age+i%3 > 4, area)
		fmt.Fprintf(&aged, "%.1f,%d,%s\n", length, age, area)
	}
	study := fmt.Sprintf("[data]\nfile = %s\n%s\n[traits]\nlitter = 9\n[growth]\nfile = %s\n%s\n"+
		"[demography]\ndraws = 0\n", clitest.File(t, "staged.csv", "TL (cm),mature,area\n"+staged.String()), data,
		clitest.File(t, "aged.csv", agedHeader+",age,area\n"+aged.String()), growth)
	return clitest.JSON(t, "run --formats json "+clitest.File(t, "study.toml", study))
}

func TestTwoKindsOfLengthAreNotMixedInSilence(t *testing.T) {
	onTwoFiles(t, "FL (cm)", "", "").Is("demography.warnings[code=mixed_lengths].code", "mixed_lengths")
	for _, alike := range []string{"total length (cm)", "length (cm)"} {
		if onTwoFiles(t, alike, "", "").HasWarning("mixed_lengths") {
			t.Errorf("%s is no other kind than TL", alike)
		}
	}
}

func TestAFilterThatDoesNotReachASectionsOwnFileIsToldOf(t *testing.T) {
	const north = "where = ['area=N']"
	onTwoFiles(t, "TL (cm)", north, "").Is("growth.warnings[code=where_not_applied].code", "where_not_applied")
	for data, growth := range map[string]string{north: north, "where = ['mature!=maybe']": ""} {
		if onTwoFiles(t, "TL (cm)", data, growth).HasWarning("where_not_applied") {
			t.Errorf("%s, with %q in the section, has no rows to leave out", data, growth)
		}
	}
}
