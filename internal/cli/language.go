package cli

import (
	"cmp"
	"os"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/study"
)

// chooseLanguage is the language for what is said before a study is read: that of --language, else the system's.
func chooseLanguage(args []string) i18n.Language {
	tag := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"), desktopLanguage())
	for i, arg := range args {
		if value, ok := strings.CutPrefix(arg, "--language="); ok {
			tag = value
		} else if arg == "--language" && i+1 < len(args) {
			tag = args[i+1]
		}
	}
	if strings.HasPrefix(strings.ToLower(tag), string(i18n.Spanish)) {
		return i18n.Spanish
	}
	return i18n.English
}

var asksForSpanish = lazy.Pattern(`(?mi)^\s*language\s*=\s*\W?es\b`)

// loadStudy tells the fault of a study that cannot be parsed in Spanish, if the study asks for that.
func (a *app) loadStudy(path string) (*study.Study, error) {
	s, err := study.Load(path)
	if err == nil || a.typedLanguage {
		return s, err
	}
	source, _ := study.ReadFile(path) // a file that cannot be read asks for nothing
	if asksForSpanish().Match(source) {
		a.locale.Language = i18n.Spanish
	}
	return nil, err
}
