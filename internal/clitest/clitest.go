// Package clitest runs the command line inside a test, and reads what it prints.
package clitest

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/cli"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/testkit"
)

var word = regexp.MustCompile(`'[^']*'|\S+`)

// Exec runs a command line, in which single quotes keep words together. It is in English unless it says otherwise.
func Exec(line string) (status int, stdout, stderr string) {
	args := word.FindAllString(line, -1)
	for i, arg := range args {
		args[i] = strings.Trim(arg, "'")
	}
	if !slices.Contains(args, "--language") {
		args = append(args, "--language", "en")
	}
	var out, errOut strings.Builder
	status = cli.Run(args, &out, &errOut)
	return status, out.String(), errOut.String()
}

// File writes a temporary file and returns its path, quoted for a command line.
func File(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	testkit.Must(t, os.WriteFile(path, []byte(content), 0o600))
	return "'" + path + "'"
}

// JSON runs a command that must succeed, with --json.
func JSON(t testing.TB, line string) Result {
	t.Helper()
	if strings.HasPrefix(line, "run ") && !strings.Contains(line, "--out") { // or it would write beside the study
		line += " --out '" + t.TempDir() + "'"
		if !strings.Contains(line, "--formats") {
			line += " --formats json"
		}
	}
	status, stdout, stderr := Exec(line + " --json")
	if status != 0 {
		t.Fatalf("cazon %s: status %d: %s", line, status, stderr)
	}
	checkWords(t, stdout+stderr)
	return Result{t: t, Text: stdout}
}

// Run is JSON, and also checks that the text and the report can be made, with every message in the catalogues.
func Run(t testing.TB, line string) Result {
	t.Helper()
	writeInSpanish(t, line, "html")
	return JSON(t, line)
}

// Report is Run at half the cost, for a long study: it runs once, and gives the results.json written in Spanish.
func Report(t testing.TB, line string) Result {
	t.Helper()
	dir := writeInSpanish(t, line, "html,json")
	results := readFile(t, dir, "results.json")
	checkWords(t, results)
	return Result{t: t, Text: results, Page: readFile(t, dir, "report.html")}
}

// writeInSpanish runs a command that must succeed, checks the words of its text and page, and gives their folder.
func writeInSpanish(t testing.TB, line, formats string) string {
	t.Helper()
	dir := t.TempDir()
	status, stdout, stderr := Exec(line + " --language es --formats " + formats + " --out '" + dir + "'")
	if status != 0 {
		t.Fatalf("cazon %s: status %d: %s", line, status, stderr)
	}
	checkWords(t, stdout+stderr+readable(readFile(t, dir, "report.html")))
	for _, name := range []string{"annex.html", "officer.html"} {
		if _, err := os.Stat(filepath.Join(dir, name)); err == nil {
			checkWords(t, readable(readFile(t, dir, name)))
		}
	}
	return dir
}

func readFile(t testing.TB, dir, name string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(dir, name)) //nolint:gosec // our own temporary folder
	testkit.Must(t, err)
	return string(content)
}

// Refuses runs a command that must fail cleanly with all the given words in its message.
func Refuses(t testing.TB, line string, words ...string) {
	t.Helper()
	status, _, stderr := Exec(line)
	if status != 1 && status != 2 {
		t.Fatalf("cazon %s: status %d, want a refusal", line, status)
	}
	checkWords(t, stderr)
	for _, wanted := range words {
		if !strings.Contains(strings.Join(strings.Fields(stderr), " "), wanted) {
			t.Errorf("cazon %s: the message lacks %q: %s", line, wanted, stderr)
		}
	}
}

var slip = regexp.MustCompile(i18n.Missing + `\S*|\bNaN\b|[+-]Inf\b|fault in cazon.*|fallo de cazon.*`)

func checkWords(t testing.TB, text string) {
	t.Helper()
	found := slip.FindAllString(text, 5)
	if found != nil {
		t.Errorf("the output holds %q", found)
	}
}
