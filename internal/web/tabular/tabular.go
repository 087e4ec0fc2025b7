// Package tabular reads a report's tables for the page, and writes them for the clipboard.
package tabular

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/report"
)

// Number is the number that a cell holds, if it holds one.
func Number(cell i18n.Text) (i18n.Number, bool) {
	if formula, isFormula := cell.(report.Formula); isFormula {
		return formula.Number, true
	}
	number, isNumber := cell.(i18n.Number)
	return number, isNumber
}

// Filled is a row with a cell for every column.
func Filled(t *report.Table, row []i18n.Text) []i18n.Text {
	cells := make([]i18n.Text, len(t.Header))
	copy(cells, row)
	return cells
}

// Clipping is a table as Word takes it, and as a spreadsheet or an editor does.
type Clipping struct {
	HTML string `json:"html"`
	Text string `json:"text"`
}

// formulaStart is text that a spreadsheet would run.
var formulaStart = lazy.Pattern(`^\s*[=+@-]`)

// ForClipboard is a whole table, ruled as journals print them.
func ForClipboard(t *report.Table, l i18n.Locale) Clipping {
	const rule = "border-%s:1px solid #000;"
	var markup, text strings.Builder
	markup.WriteString(`<table style="border-collapse:collapse">`)
	for i, row := range slices.Concat([][]i18n.Text{t.Header}, t.Rows) {
		style := "padding:2px 8px;"
		if i == 0 {
			style += fmt.Sprintf(rule, "top") + "font-weight:bold;"
		}
		if i == 0 || i == len(t.Rows) {
			style += fmt.Sprintf(rule, "bottom")
		}
		var cells []string
		markup.WriteString("<tr>")
		for _, cell := range Filled(t, row) {
			words, alignment := clipped(cell, l)
			cells = append(cells, words)
			fmt.Fprintf(&markup, `<td style="%stext-align:%s">%s</td>`, style, alignment, html.EscapeString(words))
		}
		markup.WriteString("</tr>")
		text.WriteString(strings.Join(cells, "\t") + "\n")
	}
	return Clipping{HTML: markup.String() + "</table>", Text: text.String()}
}

func clipped(cell i18n.Text, l i18n.Locale) (words, alignment string) {
	words = i18n.Printable(i18n.Join("", cell).In(l))
	number, isNumber := Number(cell)
	switch {
	case isNumber && math.IsNaN(number.Value):
		return "", "right"
	case isNumber:
		return words, "right"
	case formulaStart().MatchString(words):
		return "'" + words, "left"
	}
	return words, "left"
}
