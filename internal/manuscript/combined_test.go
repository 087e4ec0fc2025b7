package manuscript_test

import (
	"testing"
)

func TestTheCriticalFIsSaidToStartAtRecruitment(t *testing.T) {
	papers := papersFrom(t, life+"m = 0.3\nz = 0.5\nrecruit_age = 1\n[exploitation]", "")
	says(t, papers, map[string]int{"fishing from the age at recruitment": 1, "fishing from birth": 0})
}
