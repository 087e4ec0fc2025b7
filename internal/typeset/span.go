// Package typeset turns rendered text into what pages and figures set: stretches of type, and the parts of equations.
package typeset

import (
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/reference"
	"github.com/cazon-fish/cazon/internal/species"
)

// Span is a stretch of text in one style.
type Span struct {
	Text                   string
	Bold, Italic, Sub, Sup bool
	// Link names a table, a figure or an equation. Whoever numbers them fills in Text.
	Link string
	// Work is the key of the work that Text cites.
	Work string
}

// ForPages is a locale that renders a Text as Read wants it.
func ForPages(l i18n.Locale) i18n.Locale {
	l.Typeset = true
	l.Marked = true
	return l
}

// Spans sets a text, which may be nil.
func Spans(text i18n.Text, l i18n.Locale) []Span {
	return Read(i18n.Join("", text).In(ForPages(l)), l)
}

// Read sets what was rendered for ForPages.
func Read(marked string, l i18n.Locale) []Span {
	var spans []Span
	for marked != "" {
		words, rest, found := strings.Cut(marked, i18n.MarkStart)
		spans = append(spans, prose(words, l)...)
		mark, after, _ := strings.Cut(rest, i18n.MarkEnd)
		if found && mark != "" {
			spans = append(spans, readMark(i18n.MarkKind(mark[:1]), i18n.Printable(mark[1:]), l)...)
		}
		marked = after
	}
	return spans
}

func readMark(kind i18n.MarkKind, content string, l i18n.Locale) []Span {
	switch kind {
	case i18n.MarkFormula:
		return Inline(content, l)
	case i18n.MarkLink:
		return []Span{{Link: content}}
	case i18n.MarkWork:
		return []Span{{Text: reference.Cite(content).In(l), Work: content}}
	case i18n.MarkAuthor:
		cited := reference.Cite(content).In(l)
		year := strings.LastIndex(cited, " ") + 1
		return []Span{{Text: cited[:year] + "(" + cited[year:] + ")", Work: content}}
	}
	return nil
}

// Plain is the spans' words without their styles.
func Plain(spans []Span) string {
	var text strings.Builder
	for _, s := range spans {
		text.WriteString(s.Text)
	}
	return text.String()
}

// unbroken keeps a number on one line with its sign.
var unbroken = strings.NewReplacer(
	" %", "\u00a0%", " = ", "\u00a0=\u00a0", " < ", "\u00a0<\u00a0", " ± ", "\u00a0±\u00a0", " × ", "\u00a0×\u00a0",
	"IC 95", "IC\u00a095", "% CI", "%\u00a0CI", "  ", " ",
	" year⁻¹", "\u00a0year⁻¹", " año⁻¹", "\u00a0año⁻¹",
)

// prose sets plain words, with scientific names in italics.
func prose(text string, l i18n.Locale) []Span {
	if text != "" && strings.Trim(text, "0123456789.,-") == "" { // as most cells are
		return []Span{{Text: text}}
	}
	text = unbroken.Replace(i18n.Printable(text))
	var spans []Span
	done := 0
	for _, name := range species.Find(text, l.Species) {
		from, to := name[0], name[1]
		spans = append(spans, symbols(text[done:from])...)
		spans = append(spans, Span{Text: text[from:to], Italic: true})
		done = to
	}
	return append(spans, symbols(text[done:])...)
}

const (
	lowered = "₀₁₂₃₄₅₆₇₈₉ₓₘ"
	raised  = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵇᵏᵝ"
)

var onTheLine = strings.NewReplacer(
	"₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9",
	"⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9",
	"ₓ", "x", "ₘ", "m", "⁻", "−", "ᵇ", "b", "ᵏ", "k", "ᵝ", "β",
)

// symbol finds a letter that is plainly a variable, by the script, sign or unit after it or by being a rate.
// Else it finds a script.
var symbol = lazy.Pattern(`(?:^|[^\pL\pN])([A-Za-zλρχ])(?:∞|[` + lowered + `²]+|\x{a0}[=<])` +
	`|^([A-Za-z])(?:$| \()|(?:^| )([FMZλ])(?:$|[ ,;)])|, ([a-zEGK])(?:$| \()|[` + lowered + `]+|[` + raised + `]+`)

// findSymbols passes over text that cannot hold one, as most cannot, since the pattern is slow.
func findSymbols(text string) [][]int {
	equated := strings.Contains(text, "\u00a0=") || strings.Contains(text, "\u00a0<")
	if equated || strings.ContainsAny(text, lowered+raised+"∞λ") || hasLoneLetter(text) {
		return symbol().FindAllStringSubmatchIndex(text, -1)
	}
	return nil
}

// hasLoneLetter reports a letter that could be a symbol by its place: at the start, after a comma, or a rate's.
func hasLoneLetter(text string) bool {
	for i := range len(text) {
		ends := i+1 == len(text) || strings.IndexByte(" ,;)", text[i+1]) >= 0
		if !ends {
			continue
		}
		if i == 0 || strings.HasSuffix(text[:i], ", ") || strings.IndexByte("FMZ", text[i]) >= 0 {
			return true
		}
	}
	return false
}

// symbols sets variables in italics, and makes true scripts of the characters that stand for them.
func symbols(text string) []Span {
	var spans []Span
	add := func(span Span) {
		if span.Text != "" {
			spans = append(spans, span)
		}
	}
	done := 0
	for _, at := range findSymbols(text) {
		from := at[0]
		letter := max(at[2], at[4], at[6], at[8])
		end := max(at[3], at[5], at[7], at[9])
		if letter >= 0 {
			add(Span{Text: text[done:letter]})
			add(Span{Text: text[letter:end], Italic: true})
			done = end
			from = done
		}
		script := text[from:at[1]]
		isSub := strings.ContainsAny(script, lowered+"∞")
		if isSub || strings.ContainsAny(script, raised) {
			add(Span{Text: text[done:from]})
			add(Span{Text: onTheLine.Replace(script), Sub: isSub, Sup: !isSub})
			done = at[1]
		}
	}
	add(Span{Text: text[done:]})
	return spans
}
