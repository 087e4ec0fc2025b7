package clitest

import (
	"encoding/json"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/testkit"
)

// Result is the JSON that a command printed.
type Result struct {
	t    testing.TB
	Text string
	// Page is the Spanish report.html, if Report gave the result.
	Page string
}

// Stored is a results.json.
func Stored(t testing.TB, content []byte) Result { return Result{t: t, Text: string(content)} }

var pathStep = regexp.MustCompile(`\[[^\]]*\]|[^.\[\]]+`)

// At is the JSON at a path such as "groups.all.n", "life_table[2].lx" or "surface[f=0.2,capture_age=1].r".
func (r Result) At(path string) string {
	r.t.Helper()
	value, err := find(r.Text, path)
	testkit.Must(r.t, err)
	return value
}

func find(text, path string) (string, error) {
	value := json.RawMessage(text)
	for _, step := range pathStep.FindAllString(path, -1) {
		value = child(value, step)
		if value == nil {
			return "", fmt.Errorf("%s: nothing at %s", path, step)
		}
	}
	return string(value), nil
}

func child(parent json.RawMessage, step string) json.RawMessage {
	selector, isSelector := strings.CutPrefix(strings.TrimSuffix(step, "]"), "[")
	var members map[string]json.RawMessage
	if !isSelector && json.Unmarshal(parent, &members) == nil {
		return members[step]
	}
	var items []json.RawMessage
	if json.Unmarshal(parent, &items) != nil {
		return nil
	}
	for i, item := range items {
		if selector == strconv.Itoa(i) || meets(item, selector) {
			return item
		}
	}
	return nil
}

// meets reports whether an object has every value in conditions such as "f=0.2,capture_age=1".
func meets(object json.RawMessage, conditions string) bool {
	for condition := range strings.SplitSeq(conditions, ",") {
		key, wanted, isCondition := strings.Cut(condition, "=")
		if !isCondition || strings.Trim(string(child(object, key)), `"`) != wanted {
			return false
		}
	}
	return true
}

// Number is the number at a path; NaN for null.
func (r Result) Number(path string) float64 {
	r.t.Helper()
	x := math.NaN()
	testkit.Must(r.t, json.Unmarshal([]byte(r.At(path)), &x))
	return x
}

// Near checks the number at a path.
func (r Result) Near(path string, want, tolerance float64) {
	r.t.Helper()
	testkit.Near(r.t, path, r.Number(path), want, tolerance)
}

// Holds checks that the interval at a path, from its lower to its upper, holds a value.
func (r Result) Holds(path string, want float64) {
	r.t.Helper()
	lower, upper := r.Number(path+".lower"), r.Number(path+".upper")
	if !(lower <= want && want <= upper) {
		r.t.Errorf("%s is from %g to %g, which leaves out %g", path, lower, upper, want)
	}
}

// Is checks a string, null, true or false at a path.
func (r Result) Is(path, want string) {
	r.t.Helper()
	got := strings.Trim(r.At(path), `"`)
	if got != want {
		r.t.Errorf("%s = %s, want %s", path, got, want)
	}
}

// HasWarning reports whether a warning with the code is anywhere in the result.
func (r Result) HasWarning(code string) bool { return strings.Contains(r.Text, `"code": "`+code+`"`) }

// Warns checks that there is a warning with the code.
func (r Result) Warns(code string) {
	r.t.Helper()
	if !r.HasWarning(code) {
		r.t.Errorf("no warning %s", code)
	}
}
