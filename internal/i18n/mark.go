package i18n

import (
	"strings"

	"github.com/cazon-fish/cazon/internal/lazy"
)

// A mark is a stretch of a rendered Text that a page sets in a way of its own. Marks are written only for a Locale
// that is Marked, between two control characters, which the user's own text then cannot hold.
const (
	MarkStart = "\x02"
	MarkEnd   = "\x03"
)

// MarkKind is the letter that opens a mark.
type MarkKind string

// The kinds of mark.
const (
	MarkFormula MarkKind = "f" // symbols, in the notation of equations
	MarkWork    MarkKind = "w" // the key of a work that is cited within brackets
	MarkAuthor  MarkKind = "a" // the key of a work whose authors are part of the sentence
	MarkLink    MarkKind = "l" // a table, a figure or an equation
)

// Mark is content between the characters that set it apart.
func (k MarkKind) Mark(content string) string { return MarkStart + string(k) + content + MarkEnd }

var (
	formulaInEntry = lazy.Pattern(`\$([^$]+)\$`)
	scriptInEntry  = lazy.Pattern(`([_^])\{([^{}]*)\}`)
	worksInEntry   = lazy.Pattern(`\[@[^\]]+\]`)
	workInEntry    = lazy.Pattern(`@([a-z]+\d{4}[a-z]*)`)
	withoutBraces  = strings.NewReplacer("_{", "_", "^{", "^", "}", "", `"`, "")
)

// withMarks reads the notation of an entry: $k$ is a formula, @chen1992 is "Chen et al. (1992)", and
// [@chen1992; @zar2010] is both works in brackets.
func withMarks(entry string, l Locale) string {
	if !strings.ContainsAny(entry, "$@") {
		return entry
	}
	if !l.Marked {
		return formulaInEntry().ReplaceAllStringFunc(entry, func(formula string) string {
			return scriptInEntry().ReplaceAllString(strings.Trim(formula, "$"), "$1$2")
		})
	}
	entry = formulaInEntry().ReplaceAllString(entry, MarkFormula.Mark("$1"))
	entry = worksInEntry().ReplaceAllStringFunc(entry, func(works string) string {
		return "(" + workInEntry().ReplaceAllString(strings.Trim(works, "[]"), MarkWork.Mark("$1")) + ")"
	})
	return workInEntry().ReplaceAllString(entry, MarkAuthor.Mark("$1"))
}

// Formula is symbols and numbers in the notation of equations, with each # replaced by the next of the values.
func Formula(notation string, values ...Text) Text { return formula{notation, values} }

type formula struct {
	notation string
	values   []Text
}

func (f formula) In(l Locale) string {
	marked := l.Marked
	l.Marked = false
	notation := f.notation
	for _, value := range f.values {
		notation = strings.Replace(notation, "#", Printable(value.In(l)), 1)
	}
	if marked {
		return MarkFormula.Mark(notation)
	}
	return withoutBraces.Replace(notation)
}

// Estimator is an estimator of natural mortality: its name on a page or in a figure, and elsewhere its key, which is
// what the user types.
type Estimator string

// In renders the name or the key.
func (e Estimator) In(l Locale) string {
	key := "estimator." + string(e)
	if l.Marked && Has(key) {
		return M(key).In(l)
	}
	return Raw(e).In(l)
}
