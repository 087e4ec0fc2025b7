package examples_test

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/examples"
	"github.com/cazon-fish/cazon/internal/clitest"
	"github.com/cazon-fish/cazon/internal/testkit"
)

type truth struct {
	path            string
	want, tolerance float64
}

var truths = map[string][]truth{
	// As printed in the studies.
	"banded-guitarfish": {
		{path: "demography.scenarios[10].r0", want: 3.105, tolerance: 0.0006},
		{path: "demography.scenarios[15].r0", want: 1.006, tolerance: 0.0006},
	},
	"cownose-ray": {
		{path: "demography.scenarios[1].uncertainty.lambda.mean", want: 1.03, tolerance: 0.006},
		{path: "psa.walker.vulnerability", want: 0.935, tolerance: 0.003},
	},
	"crocodile-shark": {
		{path: "audit.claims.r0.computed", want: 0.92, tolerance: 0.005},
		{path: "audit.claims.generation_time.computed", want: 11.31, tolerance: 0.005},
	},
	// As simulated, within about three standard errors.
	"simulated-shark": {
		{path: "traits.k.value", want: 0.16, tolerance: 0.025},
		{path: "traits.maturity_age.value", want: 5.5, tolerance: 0.8},
		{path: "traits.z.value", want: 0.24, tolerance: 0.05},
	},
	"simulated-lengths": {
		{path: "traits.linf.value", want: 105, tolerance: 12},
		{path: "traits.k.value", want: 0.4, tolerance: 0.1},
		{path: "selectivity.models.normal_scale.mode.estimate", want: 48, tolerance: 1.5},
	},
	"simulated-logbooks": {
		{path: "state_space.msy.median", want: 916, tolerance: 200},
		{path: "state_space.f_over_fmsy.median", want: 1.9, tolerance: 0.8},
	},
	"simulated-stock": {
		{path: "delay_difference.rho", want: 0.8, tolerance: 0.03},
	},
}

// lessons are the only warnings that an example may give, since each is something that it is there to show.
var lessons = map[string][]string{
	// Its growth is Gompertz's; its published M is too high for its litter; and its recruitment was not scored.
	"cownose-ray":     {"estimator_skipped", "declines_unfished", "missing_scores"},
	"crocodile-shark": {"declines_unfished"},
	// It has every method, and so those that say where they are weak.
	everyAnalysis: {
		"over_asymptote", "no_capture_age", "prior_driven", "equilibrium_optimistic", "methods_disagree",
		"poorly_determined", "poor_fit",
	},
	// The classical methods are beside the models to show where they fail.
	"simulated-stock": {"equilibrium_optimistic", "methods_disagree"},
	// The thesis's weights do not level off.
	"white-mullet": {"weak_asymptote", "rho_out_of_range"},
}

// warnings lists the codes of every section's warnings, and of the study's own.
func warnings(t *testing.T, text string) (codes []string) {
	t.Helper()
	var members map[string]json.RawMessage
	testkit.Must(t, json.Unmarshal([]byte(text), &members))
	for _, member := range append(slices.Collect(maps.Values(members)), json.RawMessage(text)) {
		var section struct{ Warnings []struct{ Code string } }
		_ = json.Unmarshal(member, &section) // what is no section has none
		for _, warning := range section.Warnings {
			codes = append(codes, warning.Code)
		}
	}
	return codes
}

// ofFaults are released keys that only a fault in the data brings out, which the examples are free of.
// Every result shares one type of warning, and the study in testdata/format1 shows the findings.
var ofFaults = strings.Fields(`.mortality.warnings[].code .mortality.warnings[].message
	.catch_curve.warnings[].code .catch_curve.warnings[].message
	.reproduction.warnings[].code .reproduction.warnings[].message .check.counts.outlier
	.check.findings[].cell .check.findings[].code .check.findings[].column .check.findings[].message
	.check.findings[].row .check.findings[].value`)

// keyPaths lists the path of every key within a JSON value. The items of a list share one path.
func keyPaths(path string, value json.RawMessage) (paths []string) {
	var members map[string]json.RawMessage
	var items []json.RawMessage
	if json.Unmarshal(value, &members) != nil && json.Unmarshal(value, &items) != nil {
		return nil
	}
	for key, member := range members {
		paths = append(paths, path+"."+key)
		paths = append(paths, keyPaths(path+"."+key, member)...)
	}
	for _, item := range items {
		paths = append(paths, keyPaths(path+"[]", item)...)
	}
	return paths
}

func TestEveryExampleRunsAndKeepsItsReleasedKeys(t *testing.T) {
	for _, name := range examples.Names() {
		t.Run(name, func(t *testing.T) {
			if !testkit.Thorough() && strings.HasPrefix(name, "simulated") {
				t.Skip("a long study")
			}
			dir := t.TempDir()
			status, _, stderr := clitest.Exec("example " + name + " --out '" + dir + "'")
			if status != 0 {
				t.Fatal(stderr)
			}
			result := clitest.Report(t, "run '"+filepath.Join(dir, examples.StudyFile)+"'")
			for _, known := range truths[name] {
				result.Near(known.path, known.want, known.tolerance)
			}
			if name == everyAnalysis {
				checkLifeHistory(result)
				checkFishery(result)
				poorFits := strings.Count(result.Text, `"code": "poor_fit"`)
				testkit.Near(t, "poor fits, which must be only that of the mean weights", float64(poorFits), 1, 0)
				checkLongManuscript(t, result.Page)
			}
			for _, code := range warnings(t, result.Text) {
				if !slices.Contains(lessons[name], code) {
					t.Errorf("it warns of %s", code)
				}
			}
			released := "../testdata/released/json/" + name + ".txt"
			if _, err := os.Stat(released); err == nil { // a new example has no list yet
				testkit.Keeps(t, released, append(keyPaths("", json.RawMessage(result.Text)), ofFaults...))
			}
		})
	}
}
