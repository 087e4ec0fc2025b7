package profile

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/sheet"
)

var figures = lazy.Pattern(`[<>≤≥]?\d[^\pL]*`)

// stem is what a numbered header shares with its like: "ring#" for "Ring12". It is "" if the header has no number.
func (c *Column) stem() string {
	switch {
	case c.Worded():
		return ""
	case c.Numeral() || sheet.MonthNamed(c.Header) > 0:
		return "#"
	case figures().MatchString(c.Header):
		return figures().ReplaceAllString(strings.ToLower(c.Header), "#")
	}
	return ""
}

// Runs lists the groups of at least a few neighbouring columns of numbers whose headers differ only by a number,
// or are months.
func (t *Table) Runs() [][]*Column {
	const fewest = 4
	var runs [][]*Column
	for start := 0; start < len(t.Columns); {
		stem := t.Columns[start].stem()
		end := start + 1
		for stem != "" && end < len(t.Columns) && t.Columns[end].stem() == stem {
			end++
		}
		if end-start >= fewest {
			runs = append(runs, t.Columns[start:end:end])
		}
		start = end
	}
	return runs
}

// PivotCorner reports the header that a pivot table, or R's table(), puts over whatever it counted by.
func (c *Column) PivotCorner() bool {
	corners := []string{"row labels", "etiquetas de fila", "rotulos de fila", "rotulos de linha", "var1"}
	return c.Index <= 1 && slices.Contains(corners, label.Fold(c.Header))
}

var pivotTitle = lazy.Pattern(`\b(Sum|Suma|Soma|Count|Cuenta|Recuento|Contagem) (-|of|de) [^\s\d]`)

// HasAPivotTitle reports a table that opens with "Sum of" or the like, as pivot tables do.
func HasAPivotTitle(t *sheet.Table) bool {
	const topRows = 3
	corner := []string{t.Columns[0].Header}
	for row := range min(t.Len(), topRows) {
		corner = append(corner, t.Columns[0].Text(row))
	}
	return slices.ContainsFunc(corner, pivotTitle().MatchString)
}

// HasNoHeaders reports a first row that is a record: some of its words recur under them, and it has numbers
// over all the columns of numbers.
func (t *Table) HasNoHeaders() bool {
	recurring, numbers := 0, 0
	for _, c := range t.Columns {
		_, err := strconv.ParseFloat(strings.Replace(c.Header, ",", ".", 1), 64)
		switch {
		case c.Unnamed():
		case c.Worded() && c.labels[c.Header] > 1:
			recurring++
		case c.Numeric() && err != nil:
			return false
		case c.Numeric():
			numbers++
		}
	}
	return recurring > 0 && numbers > 0
}

// SideTable lists the columns of a summary kept beside the top of a list, beyond a blank column.
func (t *Table) SideTable() []*Column {
	for i := 1; i < len(t.Columns); i++ {
		side := t.Columns[i:]
		if side[0].Index-t.Columns[i-1].Index < 2 || slices.ContainsFunc(side, (*Column).reachesLowerHalf) {
			continue
		}
		summarises := func(c *Column) bool {
			named := c.Words.Has("count", "number", "class", "mean", "percent", "statistic")
			return named && c.Filled > 0 && !c.Words.Has("embryo", "band", "prey", "oocyte", "reader")
		}
		if slices.ContainsFunc(side, summarises) {
			return side
		}
	}
	return nil
}

func (c *Column) reachesLowerHalf() bool {
	for row := c.rows - 1; row >= c.rows/2; row-- {
		if c.Text(row) != "" {
			return true
		}
	}
	return false
}

// HeadsGroups reports a column that is filled only where a group of rows begins, and blank under that.
func (c *Column) HeadsGroups() bool {
	const fewestRows = 12
	if c.rows < fewestRows || c.Text(0) == "" || 5*c.Filled > 2*c.rows {
		return false
	}
	alone := 0
	for row := range c.rows - 1 {
		if c.Text(row) != "" && c.Written(row+1) == "" {
			alone++
		}
	}
	return 10*alone >= 7*c.Filled
}

// FixedBy reports a column that has one value for each label of another, in which labels recur among the others.
func (c *Column) FixedBy(key *Column) bool {
	const fewest = 10
	values := map[string]string{}
	returns := 0
	for row := range min(c.rows, mostRows) {
		name, value := key.Text(row), c.Text(row)
		if name == "" || value == "" {
			continue
		}
		before, seen := values[name]
		if seen && before != value {
			return false
		}
		if seen {
			returns++
		}
		values[name] = value
	}
	return returns >= fewest && len(values) > 1
}

// Span names a run of columns by its ends.
func Span(columns []*Column) i18n.Text {
	const mostListed = 4
	headers := Headers(columns)
	if len(headers) > mostListed {
		headers = []string{headers[0], headers[1], "…", headers[len(headers)-1]}
	}
	return i18n.Names(headers)
}
