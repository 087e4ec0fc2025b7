package advice_test

import (
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/clitest"
)

// The critical F is about 0.24, and known exactly. The median F is under it, but a quarter of the draws are over.
func TestACutIsExplainedWhereThePresentFIsUnderTheSafeOne(t *testing.T) {
	const command = "advice --m 0.3 --maturity-age 4 --birth-lag 0 --breeding-interval 1 --max-age 16 --litter 6 " +
		"--capture-age 1 --release-mortality 0 --draws 300 --f "
	for f, explained := range map[string]bool{"'uniform(0.1, 0.3)'": true, "'uniform(0.3, 0.4)'": false} {
		_, stdout, _ := clitest.Exec(command + f)
		text := strings.Join(strings.Fields(stdout), " ")
		if !strings.Contains(text, "have to fall") || strings.Contains(text, "too uncertain to be known") != explained {
			t.Errorf("with F = %s: %s", f, text)
		}
	}
}

// From a median F of 0.27 to 0.24 is a cut of a ninth, but the cut that is needed is of about two fifths.
func TestACutThatIsMoreThanTheFiguresShowIsExplained(t *testing.T) {
	const command = "advice --m 0.3 --maturity-age 4 --birth-lag 0 --breeding-interval 1 --max-age 16 --litter 6 " +
		"--capture-age 1 --release-mortality 0 --draws 300 --f "
	for f, explained := range map[string]bool{"'uniform(0.1, 0.44)'": true, "0.4": false} {
		_, stdout, _ := clitest.Exec(command + f)
		text := strings.Join(strings.Fields(stdout), " ")
		if !strings.Contains(text, "have to fall") || strings.Contains(text, "higher than its estimate") != explained {
			t.Errorf("with F = %s: %s", f, text)
		}
	}
}
