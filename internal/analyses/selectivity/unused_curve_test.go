package selectivity_test

import (
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/testkit"
)

func TestWhatDoesNotUseTheMeshesSaysSo(t *testing.T) {
	testkit.Slow(t)
	for _, section := range []string{"[exploitation]", "[per_recruit]"} {
		dir := t.TempDir()
		study := nettedStudy(t, "[catch_curve]\n"+section+"\ndraws = 0")
		clitest.JSON(t, "run "+study+" --formats html --out '"+dir+"'")
		for _, name := range []string{"report.html", "annex.html"} {
			page, err := fs.ReadFile(os.DirFS(dir), name)
			testkit.Must(t, err)
			if !strings.Contains(string(page), "do not use the selection curve") {
				t.Errorf("%s does not say so in %s", section, name)
			}
		}
	}
}
