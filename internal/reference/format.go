package reference

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
)

// Sorted lists keys once each, by author and year. A key is its first author's name and the year.
func Sorted(keys []string) []string { return slices.Compact(slices.Sorted(slices.Values(keys))) }

// inBook splits where a chapter is from into its editors, the book's title, and the rest from its pages on.
var inBook = lazy.Pattern(`^(In (?:.*\(eds?\.\), )?)(.*?)(, \d.*)$`)

// Entry is a work as a reference list gives it, in three parts; the middle one is in italics.
func Entry(key string) (before, italic, after string) {
	work, err := Find(key)
	if err != nil {
		return i18n.Missing + err.Error(), "", ""
	}
	authors := work.Authors[0]
	last := work.Authors[len(work.Authors)-1]
	others := strings.Join(work.Authors[:len(work.Authors)-1], ", ")
	if last == "others" {
		authors = others + " et al."
	} else if others != "" {
		authors = others + " & " + last
	}
	before = fmt.Sprintf("%s (%d). ", authors, work.Year)
	if book := inBook().FindStringSubmatch(work.Publisher); book != nil {
		return before + work.Title + ". " + book[1], book[2], book[3] + "."
	}
	if work.Journal == "" {
		return before, work.Title, ". " + work.Publisher + "."
	}
	return before + work.Title + ". ", work.Journal, fmt.Sprintf(" %s: %s.", work.Volume, work.Pages)
}

var forTeX = strings.NewReplacer("&", `\&`, "%", `\%`, "_", `\_`, "–", "--")

// BibTeX is the works with the given keys.
func BibTeX(keys []string) ([]byte, error) {
	var file bytes.Buffer
	for _, key := range keys {
		work, err := Find(key)
		if err != nil {
			return nil, err
		}
		kind := "article"
		if work.Journal == "" {
			kind = "book"
		}
		fmt.Fprintf(&file, "@%s{%s,\n", kind, key)
		for _, field := range []struct{ name, value string }{
			{"author", strings.Join(work.Authors, " and ")},
			{"year", strconv.Itoa(work.Year)},
			{"title", "{" + work.Title + "}"},
			{"journal", work.Journal},
			{"volume", work.Volume},
			{"pages", work.Pages},
			{"publisher", work.Publisher},
		} {
			if field.value != "" {
				fmt.Fprintf(&file, "  %s = {%s},\n", field.name, forTeX.Replace(field.value))
			}
		}
		file.WriteString("}\n\n")
	}
	return file.Bytes(), nil
}
