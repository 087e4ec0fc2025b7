package draft

import (
	"cmp"
	"path"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
)

// deviceName matches what Windows will not take as a file's name.
var deviceName = lazy.Pattern(`(?i)^(con|prn|aux|nul|com\d|lpt\d)(\.|$)`)

// BaseName drops the folders of any system, and anything that could not be in a file's name on one of them.
func BaseName(name string) string {
	return cmp.Or(SafeName(name[strings.LastIndexAny(name, `/\`)+1:]), "data")
}

// SafeName makes any text fit to name a file or a folder. It may be left empty.
func SafeName(text string) string {
	name := strings.Map(func(r rune) rune {
		if strings.ContainsRune(`:*?"<>|/\`, r) {
			return '_'
		}
		return r
	}, i18n.Printable(text))
	return deviceName().ReplaceAllString(strings.Trim(name, ". "), "_$0")
}

// ShortName is the study's title, as the name of its folder and its downloads.
func (d *Draft) ShortName(l i18n.Locale) string {
	const mostLetters = 60
	letters := []rune(d.Title())
	return cmp.Or(SafeName(string(letters[:min(len(letters), mostLetters)])), i18n.M("web.untitled").In(l))
}

// IsStudyFile tells a study file by its name.
func IsStudyFile(name string) bool { return strings.EqualFold(path.Ext(name), ".toml") }
