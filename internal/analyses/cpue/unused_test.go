package cpue_test

import (
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/simulate"
)

func TestNoColumnIsCalledUnusedIfTheTermsTakeAllThatIsLeft(t *testing.T) {
	sets := simulate.Longline([]float64{1, 0.8, 0.6}, 30, 8, random.New(1).Rand(0))
	file := clitest.File(t, "a.csv", simulate.LogbookSheet(sets, 2001))
	status, stdout, stderr := clitest.Exec("cpue --factors area,quarter --covariates depth " + file)
	if status != 0 || !strings.Contains(stdout, "Columns used") || strings.Contains(stdout, "Not used") {
		t.Error(stdout, stderr)
	}
}
