package cazon_test

import (
	"errors"
	"testing"

	"github.com/cazon-fish/cazon"
	"github.com/cazon-fish/cazon/internal/testkit"
)

// stillGives runs a stored study, which must open whole in every later version, and writes its report.
func stillGives(t *testing.T, path string, stored testkit.Stored) {
	t.Helper()
	study, err := cazon.Load(path)
	testkit.Must(t, err)
	results, err := study.Run(t.Context())
	testkit.Must(t, err)
	text, err := results.JSON()
	testkit.Must(t, errors.Join(err, results.Err(), results.Write(t.TempDir(), "html")))
	stored.Check(t, text)
}

func TestAStoredStudyOfFormat1StillGivesItsResults(t *testing.T) {
	stillGives(t, "testdata/format1/study.toml", testkit.Stored{
		Path: "testdata/format1/results.json", Released: true,
		Corrected: map[string]string{
			"/maturity/groups/male/age_from_length/p50/estimate": "it was read off a curve that the study does not fit",
		},
	})
}

func TestAStoredStudyWithTheLaterKeysStillGivesItsResults(t *testing.T) {
	testkit.Slow(t)
	stored := testkit.Stored{Path: "testdata/release1.1/results.json", Released: true}
	stillGives(t, "testdata/release1.1/study.toml", stored)
}

func TestAStoredStudyOfEachSpeciesStillGivesItsResults(t *testing.T) {
	stored := testkit.Stored{Path: "testdata/release1.1/each.json", Released: true}
	stillGives(t, "testdata/release1.1/each.toml", stored)
}
