package sheet

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/lazy"
)

var (
	bracketed = lazy.Pattern(`^[(\[].*[)\]]$`)
	unitCell  = lazy.Pattern(bracketed().String() +
		`|^(?i)(` + unitWords + `|text|texto|code|n|no\.?|#|[a-z]/[a-z]|[dmay]+[-/][dmay/-]+)$`)
)

// heading is the row of headers, with the row that touches it above and the one that continues it. Those may be empty.
type heading struct{ above, header, below row }

func wordsIn(r row, column int) string {
	return strings.Join(strings.Fields(strings.TrimPrefix(r.Cell(column), stored)), " ")
}

// names gives a column's header and its other names. group is the nearest header at or before the column.
func (h heading) names(column int, group string) (name string, aliases []string) {
	above := wordsIn(h.above, column)
	upper := wordsIn(h.header, column)
	lower := wordsIn(h.below, column)
	switch {
	case lower != "" && placeholder().MatchString(upper):
		return lower, []string{upper + " " + lower}
	case lower == "" && above != "" && bracketed().MatchString(upper):
		return above + " " + upper, []string{upper}
	case lower == "" || lower == upper || isMissing(lower):
		return cmp.Or(upper, lower, above), []string{strings.TrimSpace(above + " " + upper)}
	case isValue(h.below.Cell(column)) || plusGroup().MatchString(lower):
		return lower, []string{nearestTitle(h.header, column) + " " + lower, group + " " + lower}
	case unitCell().MatchString(lower) && upper == "":
		return strings.TrimSpace(group + " (" + strings.Trim(lower, "()[]") + ")"), []string{lower}
	case unitCell().MatchString(lower):
		return upper + " (" + strings.Trim(lower, "()[]") + ")", nil
	}
	return strings.TrimSpace(group + " " + lower), []string{lower}
}

var (
	plusGroup = lazy.Pattern(`^\d+\+$`)
	// placeholder is what pandas and R's readxl write in place of a blank header.
	placeholder = lazy.Pattern(`^(Unnamed: |\.\.\.)\d+$`)
)

// findHeader passes over titles and notes: rows that are narrow, or that a wider row of words follows.
func (l *layout) findHeader(rows []row) int {
	widest := 0
	for _, r := range rows {
		filled, _ := tally(r)
		widest = max(widest, filled)
	}
	header := -1
	widestAbove := 0
	for i, r := range rows[:len(rows)-1] {
		filled, values := tally(r)
		switch {
		case isTitle(r):
			continue
		case header < 0 && 2*filled > widest:
			header = i
		case header < 0 || values > 0:
		case filled > widestAbove && r.Number > rows[i-1].Number+1:
			header = i
		case header == i-1 && widest == 1 && l.namesALoneColumn(r):
			header = i
		}
		widestAbove = max(widestAbove, filled)
	}
	return max(header, 0)
}

// yearsOverOneHeader reports the first of three lines of headers, such as months, years, and "Nº" under each year.
func yearsOverOneHeader(rows []row, at int) bool {
	const fewestYears = 4
	if at+3 >= len(rows) || rows[at].Cell(0) != "" {
		return false
	}
	years := 0
	for _, cell := range rows[at+1].Cells {
		if year := readLoosely(cell); year >= 1900 && year <= 2100 {
			years++
		}
	}
	filled, _ := tally(rows[at+1])
	_, values := tally(rows[at+2])
	return years >= fewestYears && years == filled && values == 0
}

// isTitle reports a label, a comment, or one text merged across the row.
func isTitle(r row) bool {
	filled, values := tally(r)
	_, first := firstFilled(r)
	merged := filled > 1 && values == 0 && holdsOnly(r, first)
	return merged || isTitleFromPandas(r) || strings.HasSuffix(first, ":") || strings.HasPrefix(first, "# ")
}

// isTitleFromPandas reports a sentence that was taken for a header, and so has only placeholders beside it.
func isTitleFromPandas(r row) bool {
	const longestHeader = 40
	isText := func(cell string) bool { return !placeholder().MatchString(cell) }
	return len(r.Cells) > 1 && len(r.Cells[0]) > longestHeader && !slices.ContainsFunc(r.Cells[1:], isText)
}

func holdsOnly(r row, text string) bool {
	return !slices.ContainsFunc(r.Cells, func(cell string) bool { return cell != "" && cell != text })
}

// namesALoneColumn reports a word over a single column of numbers.
func (l *layout) namesALoneColumn(r row) bool {
	_, first := firstFilled(r)
	return l.isNumeric(0) && !isMissing(first) && !unitCell().MatchString(first) && first[0] >= 'A'
}

// continuesHeader reports whether the row under the header holds units, or the header's second line.
func (l *layout) continuesHeader(header, r row) bool {
	if _, values := tally(r); values > 0 || slices.Equal(header.Cells, r.Cells) {
		return false
	}
	if holdsOnly(r, "-") && len(header.Cells) > 1 { // no column has a unit
		return true
	}
	units, words := 0, 0
	for column, cell := range r.Cells {
		switch {
		case !l.isNumeric(column) || isMissing(cell):
		case unitCell().MatchString(cell):
			units++
		default:
			words++
		}
	}
	return units > 0 || words > 1
}

// numbersASpan reports a row whose numbers rise in runs that each lie under one header, as 0, 1, 2 do under "Age".
// A stray number beyond the end of the next row is a note.
func numbersASpan(header, r, next row) bool {
	const fewest = 3
	label := r.Cell(0)
	if label != "" && label != header.Cell(0) && header.Cell(0) != "" && !bracketed().MatchString(label) {
		return false
	}
	spans := spansOf(header, r)
	if last := len(spans) - 1; last > 0 && spans[last].length == 1 && next.Cell(spans[last].start) == "" {
		spans = spans[:last]
	}
	isData := func(s span) bool { return s.length < fewest || !s.rises || s.title == "" || isValue(s.title) }
	return len(spans) > 0 && !isValue(label) && !slices.ContainsFunc(spans, isData)
}

// span is a run of numbers under one header.
type span struct {
	title         string
	start, length int
	last          float64
	rises         bool
}

func spansOf(header, r row) []span {
	var spans []span
	open := false
	for column, cell := range r.Cells {
		x, err := strconv.ParseFloat(strings.Trim(cell, stored+"+"), 64)
		if err != nil && !isValue(cell) {
			open = false
			continue
		}
		above := header.Cell(column)
		if !open || (above != "" && above != spans[len(spans)-1].title) {
			title := nearestTitle(header, column)
			spans = append(spans, span{title: title, start: column, last: math.Inf(-1), rises: true})
			open = true
		}
		s := &spans[len(spans)-1]
		s.rises = s.rises && err == nil && x > s.last
		s.last = x
		s.length++
	}
	return spans
}

// nearestTitle is the header that stands over a span without opening it, as one that was centred by hand does.
func nearestTitle(header row, column int) string {
	rest := header.Cells[min(column, len(header.Cells)):]
	if at := slices.IndexFunc(rest, func(cell string) bool { return cell != "" }); at >= 0 {
		return rest[at]
	}
	return ""
}
