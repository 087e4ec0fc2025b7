package study

import (
	"regexp"
	"strings"

	"github.com/cazon-fish/cazon/internal/lazy"
)

const (
	blankRun   = `[ \t\x{a0}]*`
	fileKey    = `(?im)^(` + blankRun + `file` + blankRun + `=` + blankRun + `)`
	restOfLine = `(` + blankRun + `(?:#.*)?)$`
	inCurlies  = `[“”„][^“”"\n]*[“”]|[‘’](?:’\pL|[^‘’"\n])*[‘’]` // an apostrophe within a word closes nothing
)

var (
	// windowsPath is in double quotes and has a backslash.
	windowsPath = lazy.Pattern(fileKey + `["“”]([^"“”\n]*\\[^"“”\n]*)["“”]()`)
	// singleQuotedPath may have an apostrophe, which TOML would take for its end.
	singleQuotedPath = lazy.Pattern(fileKey + `['‘’]([^'"\n][^"\n]*?)['‘’]` + restOfLine)
	notepadToken     = lazy.Pattern(`"(\\.|[^"\\])*"|'[^']*'|#.*|` + inCurlies + `|\x{a0}`)
)

// fromNotepad mends what Windows editors do to a study file: curly quotes, no-break spaces, and
// backslashes in a path, which TOML would take for escapes. Text within straight quotes stays.
func fromNotepad(text string) string {
	text = requotePaths(text, windowsPath(), undoubled)
	text = requotePaths(text, singleQuotedPath(), func(path string) string { return path })
	return notepadToken().ReplaceAllStringFunc(text, straightened)
}

// requotePaths writes as a sound TOML string each path that a pattern finds between its key and the rest of its line.
func requotePaths(text string, pattern *regexp.Regexp, meaning func(string) string) string {
	return pattern.ReplaceAllStringFunc(text, func(line string) string {
		parts := pattern.FindStringSubmatch(line)
		escaped := strings.ReplaceAll(meaning(parts[2]), `\`, `\\`)
		return parts[1] + `"` + escaped + `"` + parts[3]
	})
}

// undoubled is the path that is meant, whether or not its backslashes were doubled as TOML asks.
func undoubled(path string) string {
	unpaired := strings.ReplaceAll(path, `\\`, "")
	if strings.Contains(unpaired, `\`) {
		return path
	}
	return strings.ReplaceAll(path, `\\`, `\`)
}

func straightened(token string) string {
	if strings.ContainsAny(token[:1], `"'#`) {
		return token
	}
	token = strings.ReplaceAll(token, "\u00a0", " ")
	characters := []rune(token)
	if len(characters) == 1 {
		return token
	}
	return `"` + string(characters[1:len(characters)-1]) + `"`
}
