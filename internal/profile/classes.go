package profile

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/cazon-fish/cazon/internal/header"
)

// CountsAnimals tells "Number of fish" from "Fish number", whose words are the same: by its plural, by the
// classes beside it, or by values that no list of ids would have.
func (c *Column) CountsAnimals() bool {
	if !c.Says(header.Number) || !c.Words.Has("animal") || !c.Amounts() || c.Counting() || c.opensCounting() {
		return false
	}
	if c.Words.Plural("animal") || c.BesideClasses || c.Min() == 0 || !c.Whole() {
		return true
	}
	return c.Words.Leads("number") && !c.Unique() && !c.Serial() && (c.Max() == 1 || !c.inRuns())
}

// opensCounting reports a column whose first many rows go 1, 2, 3, whatever is written further down.
func (c *Column) opensCounting() bool {
	const many = 20
	for row := range min(c.rows, many) {
		if c.At(row) != float64(row+1) {
			return false
		}
	}
	return c.rows >= many
}

// inRuns reports a column in which the rows of each value are mostly together, as those of one animal are.
func (c *Column) inRuns() bool {
	seen := map[string]bool{}
	runs := 0
	for row := range min(c.rows, mostRows) {
		if row == 0 || c.changesAt(row) {
			runs++
		}
		seen[c.Text(row)] = true
	}
	return 10*len(seen) >= 9*runs
}

// markClasses looks for classes. Beside them, or in the plural, a bare "Fish" or "Ejemplares" may be how many.
func (t *Table) markClasses() {
	lengths := t.Saying("length", header.Class, header.LowerBound)
	classes := slices.ContainsFunc(lengths, func(c *Column) bool { return c.Stepped() || c.balanced() })
	if len(lengths) == 0 {
		classes = slices.ContainsFunc(t.Saying("age"), (*Column).Stepped)
	}
	for _, c := range t.Columns {
		c.BesideClasses = classes
		bare := c.Words.Has("animal") && c.Words.Only() && c.Says("id") && !c.Claim("id").Strange
		if bare && (classes || c.Words.Plural("animal")) {
			c.Claims = append(c.Claims, header.Claim{Role: header.Number, Score: c.Claim("id").Score})
		}
		inAClass := c.Words.Leads("number") && c.Words.Plural("animal") && c.Words.Has("class")
		if inAClass && !c.Says("count") { // as surveys spell it out: "Number of individuals in the length class…"
			c.Claims = []header.Claim{{Role: "count", Score: 0.9}}
		}
	}
}

// Stepped reports values that mostly change by one same step from row to row, as only classes do.
func (c *Column) Stepped() bool {
	rows := min(c.rows, mostRows)
	steps := map[string]int{}
	most := 0
	for row := 1; row < rows; row++ {
		step := c.At(row) - c.At(row-1)
		if math.Abs(step) > 0 {
			rounded := strconv.FormatFloat(step, 'g', 3, 64)
			steps[rounded]++
			most = max(most, steps[rounded])
		}
	}
	return most > 2 && 10*most >= 6*(rows-1)
}

// balanced reports evenly spaced values that are each seen equally often, as classes are for each month or sex.
func (c *Column) balanced() bool {
	const fewest = 4
	values := slices.Compact(slices.Clone(c.Values))
	if len(values) < fewest || len(values) == len(c.Values) {
		return false
	}
	width := values[1] - values[0]
	for i := 2; i < len(values); i++ {
		if math.Abs(values[i]-values[i-1]-width) > 0.01*width {
			return false
		}
	}
	counts := slices.Collect(maps.Values(c.labels))
	return slices.Min(counts) == slices.Max(counts)
}

// Rises reports values that never fall from one row to the next, as a mean size or a cumulative share does.
func (c *Column) Rises() bool {
	const fewest = 4
	for row := 1; row < min(c.rows, mostRows); row++ {
		if c.At(row) < c.At(row-1) {
			return false
		}
	}
	return c.Distinct() >= fewest
}
