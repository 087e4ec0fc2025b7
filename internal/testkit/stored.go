package testkit

import (
	"bytes"
	"errors"
	"flag"
	"io"
	"math"
	"os"
	"regexp"
	"strconv"
	"testing"

	"github.com/go-json-experiment/json/jsontext"
)

var store = flag.Bool("store", false, "store afresh the results that have not been released yet")

// Stored is a results.json that every later version must give again: every key, with the same numbers.
// Keys may be added and words reworded.
type Stored struct {
	Path string
	// Released results are never stored afresh.
	Released bool
	// Corrected are the stored numbers that were wrong, and why.
	Corrected map[string]string
}

var (
	// Chains, and a search among many equal optima, go their own way if a processor rounds one step differently.
	wandering = regexp.MustCompile(`^/(state_space|catch_only|length_growth/elefan)/|/posterior/`)
	// Of those, the main medians must still agree within Monte Carlo error.
	mainMedian = regexp.MustCompile(`^/(state_space|catch_only)/\w+/median$`)
)

// Check compares today's results with the stored ones. Under -store it first writes them in their place.
func (s Stored) Check(t *testing.T, today []byte) {
	t.Helper()
	if *store && !s.Released {
		Must(t, os.WriteFile(s.Path, today, 0o600))
	}
	stored, err := os.ReadFile(s.Path)
	Must(t, err)
	now := leaves(t, today)
	for path, was := range leaves(t, stored) {
		is, kept := now[path]
		tolerance := 1e-4 // processors round differently
		if mainMedian.MatchString(path) {
			tolerance = 0.1
		} else if kept && wandering.MatchString(path) {
			continue
		}
		if !kept || is.Kind() != was.Kind() {
			t.Errorf("%s: %s is gone, or of another kind", s.Path, path)
		} else if was.Kind() == '0' && s.Corrected[path] == "" {
			before, _ := strconv.ParseFloat(was.String(), 64)
			after, _ := strconv.ParseFloat(is.String(), 64)
			Near(t, s.Path+": "+path, after, before, tolerance*math.Abs(before)+1e-6)
		}
	}
}

// leaves gives every number, flag and string of a JSON text by its path.
func leaves(t *testing.T, text []byte) map[string]jsontext.Token {
	t.Helper()
	found := map[string]jsontext.Token{}
	for decoder := jsontext.NewDecoder(bytes.NewReader(text)); ; {
		token, err := decoder.ReadToken()
		if errors.Is(err, io.EOF) {
			return found
		}
		Must(t, err)
		found[string(decoder.StackPointer())] = token.Clone()
	}
}
