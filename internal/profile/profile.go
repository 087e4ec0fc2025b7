// Package profile looks over a table's columns as a person would at a glance: what each header says,
// and what a sample of its values is like. Nothing here goes into a result.
package profile

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// sampleSize is how many cells of a column are looked at.
const sampleSize = 2000

// Table is a table with a profile of each column.
type Table struct {
	*sheet.Table
	Columns []*Column
}

// Column is the profile of a column.
type Column struct {
	*sheet.Column
	Words  header.Header
	Claims []header.Claim
	// Filled counts the cells with a value, in the whole column.
	Filled int
	// Texts is a sample of those, spread over the column; Values, the numbers among them, sorted.
	Texts  []string
	Values []float64
	// BesideClasses says that the table has a column of classes of length or, if it has no lengths, of age.
	BesideClasses bool

	rows    int
	missing []string
	labels  map[string]int
}

// Of profiles a table. missing lists the study's codes for no value.
func Of(table *sheet.Table, missing []string) *Table {
	headers := make([]header.Header, len(table.Columns))
	for i, column := range table.Columns {
		headers[i] = header.Read(column.Header)
	}
	headers = header.WithoutSharedStart(headers)
	t := &Table{Table: table}
	for i, column := range table.Columns {
		c := &Column{Column: column, Words: headers[i], rows: table.Len(), missing: missing}
		c.readHeader()
		c.sample()
		t.Columns = append(t.Columns, c)
	}
	t.markClasses()
	return t
}

var numeral = lazy.Pattern(`^(\d+|O|[IVX]+) ?\+?$`)

// formsOwn are the columns that KoBoToolbox and ODK add to an export. They tell of the form, not of the animal.
var formsOwn = lazy.Pattern(`^(_(id|uuid|index|status|tags|submi\w+|parent_\w+)|deviceid|instanceID)$`)

// Numeral reports a header that is only a number, in figures or in Roman numerals.
func (c *Column) Numeral() bool { return numeral().MatchString(c.Header) }

// readHeader turns to the other line of a header of two rows, if the first says nothing certain.
func (c *Column) readHeader() {
	if c.Unnamed() || formsOwn().MatchString(c.Header) {
		return
	}
	if c.PivotCorner() {
		c.Claims = []header.Claim{{Role: header.Class, Score: 0.6, Vague: true}}
		return
	}
	c.Claims = c.Words.Claims()
	if c.Numeral() || !strings.ContainsFunc(c.Header, unicode.IsLetter) { // the line above is of a run, or a note
		return
	}
	for _, alias := range c.Aliases {
		certain := slices.ContainsFunc(c.Claims, func(claim header.Claim) bool { return claim.Score > 0.5 })
		bare := c.Words.Only("unit_length", "unit_mass", "length", "weight", "total", "sex")
		if certain || alias == c.Header || !bare {
			continue
		}
		if claims := header.Read(alias).Claims(); claims != nil {
			c.Claims = claims
		}
	}
}

func (c *Column) sample() {
	for row := range c.rows {
		if c.Text(row) != "" {
			c.Filled++
		}
	}
	// An odd stride does not fall in step with rows that alternate.
	stride := c.Filled/sampleSize | 1
	c.labels = map[string]int{}
	seen := 0
	for row := range c.rows {
		if c.Text(row) == "" {
			continue
		}
		seen++
		if seen%stride == 0 {
			c.take(row)
		}
	}
	slices.Sort(c.Values)
}

func (c *Column) take(row int) {
	text := c.Label(row)
	if text == "" {
		return
	}
	c.Texts = append(c.Texts, text)
	c.labels[text]++
	if x := c.At(row); !math.IsNaN(x) {
		c.Values = append(c.Values, x)
	}
}

// Label is a cell's text; empty if it is one of the study's codes for no value, or a negative one such as -99.
func (c *Column) Label(row int) string {
	text := c.Text(row)
	isCode := func(code string) bool { return label.Same(text, code) }
	if text == "" || (text[0] == '-' && label.IsMissingCode(text)) || slices.ContainsFunc(c.missing, isCode) {
		return ""
	}
	return text
}

// At is a cell as a number; NaN if it is none.
func (c *Column) At(row int) float64 {
	text := c.Label(row)
	if text == "" {
		return math.NaN()
	}
	if text[len(text)-1] == '+' {
		if age, isAge := dataset.PlusAge(text); isAge {
			return age
		}
	}
	return c.Guess(row)
}

// Claim is the header's claim to a role; its Score is 0 if it makes none.
func (c *Column) Claim(role string) header.Claim {
	for _, claim := range c.Claims {
		if claim.Role == role {
			return claim
		}
	}
	return header.Claim{}
}

// Says reports whether the header claims one of some roles.
func (c *Column) Says(roles ...string) bool {
	return slices.ContainsFunc(c.Claims, func(claim header.Claim) bool { return slices.Contains(roles, claim.Role) })
}

// Saying lists the columns whose headers claim one of some roles.
func (t *Table) Saying(roles ...string) []*Column {
	return t.Where(func(c *Column) bool { return c.Says(roles...) })
}

// Where lists the columns that are wanted.
func (t *Table) Where(wanted func(*Column) bool) []*Column {
	return slices.DeleteFunc(slices.Clone(t.Columns), func(c *Column) bool { return !wanted(c) })
}

// For is the profile of one of the table's columns.
func (t *Table) For(column *sheet.Column) *Column {
	return t.Columns[slices.Index(t.Table.Columns, column)]
}

// Headers lists the headers of some columns.
func Headers(columns []*Column) []string {
	headers := make([]string, len(columns))
	for i, column := range columns {
		headers[i] = column.Header
	}
	return headers
}
