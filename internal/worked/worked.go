// Package worked gives the examples in the user's language. They are kept in English, and put into Spanish here, so
// that their numbers stand once.
package worked

import (
	_ "embed"
	"path"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/cazon-fish/cazon/examples"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/report"
)

//go:embed spanish.toml
var glossarySource []byte

// glossary is the Spanish for each comment, sheet, header and cell.
type glossary map[string]string

// Files is the content of each of an example's files, by name.
func Files(name string, language i18n.Language) (map[string][]byte, error) {
	files, err := examples.Files(name)
	if err != nil || language != i18n.Spanish {
		return files, err
	}
	var words glossary
	if err := toml.Unmarshal(glossarySource, &words); err != nil {
		return nil, err
	}
	for file, content := range files {
		switch path.Ext(file) {
		case ".toml":
			files[file] = []byte(words.study(string(content)))
		case ".csv":
			files[file] = []byte(words.csv(string(content)))
		case ".xlsx":
			if files[file], err = words.workbook(content); err != nil {
				return nil, err
			}
		}
	}
	return files, nil
}

// of also knows the examples' titles and the values of options. Whatever it does not know stays as it is.
func (g glossary) of(english string) string {
	if spanish, known := g[english]; known {
		return spanish
	}
	l := i18n.Locale{Language: i18n.Spanish}
	return i18n.Choice(i18n.Example(english).In(l)).In(l)
}

var (
	commentLines = lazy.Pattern(`(?m)(?:^# .*\n)+`)
	commentAfter = lazy.Pattern(`(?m) +# (.*)$`)
	quoted       = lazy.Pattern(`"[^"\n]*"`)
	formatLine   = lazy.Pattern(`(?m)^format = .*\n`)
)

func (g glossary) study(text string) string {
	text = quoted().ReplaceAllStringFunc(text, func(value string) string {
		if spanish := g.of(strings.Trim(value, `"`)); !strings.Contains(spanish, `"`) {
			return `"` + spanish + `"`
		}
		return value
	})
	text = commentLines().ReplaceAllStringFunc(text, func(lines string) string {
		english := strings.Join(strings.Fields(strings.ReplaceAll(lines, "# ", "")), " ")
		return report.Wrap(g.of(english), "# ", "# ")
	})
	text = commentAfter().ReplaceAllStringFunc(text, func(comment string) string {
		return "  # " + g.of(commentAfter().FindStringSubmatch(comment)[1])
	})
	return formatLine().ReplaceAllString(text, "${0}language = \"es\"\n")
}

func (g glossary) csv(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		cells := strings.Split(line, ",")
		for j, cell := range cells {
			if spanish, known := g[cell]; known {
				cells[j] = spanish
			}
		}
		lines[i] = strings.Join(cells, ",")
	}
	return strings.Join(lines, "\n")
}
