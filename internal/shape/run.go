package shape

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/profile"
)

// prefixed is a header such as "X12.5", "talla_40" or "age 3".
var prefixed = lazy.Pattern(`^([\pL_. ]*?)(?:[_. ]*|\b-)([<>≤≥\[(]?\d.*)$`)

// run is columns whose headers are rising classes. They are neighbours, but for a stray column here and there.
type run struct {
	prefix  string
	columns []*profile.Column
	classes []class
	roman   bool
}

// classOver reads a header as a class. Roman numerals count only after a 0, as ages do and stages do not.
func (r run) classOver(column *profile.Column) (prefix string, c class, isClass bool) {
	numeral := slices.Index(romanAges, lastWord(column))
	if column.Numeral() && numeral > 0 && len(r.classes) > 0 && r.classes[0].low == 0 {
		c = class{float64(numeral), float64(numeral)}
		if strings.HasSuffix(column.Header, "+") {
			c.high = math.Inf(1)
		}
		return "", c, true
	}
	match := prefixed().FindStringSubmatch(column.Header)
	if match == nil {
		return "", class{}, false
	}
	c, isClass = parseClass(match[2])
	return match[1], c, isClass
}

// runsOf lists a table's runs, the longest first.
func runsOf(t *profile.Table) []run {
	runs := []run{{}}
	strays := 0
	for _, column := range t.Columns {
		current := &runs[len(runs)-1]
		prefix, c, isClass := current.classOver(column)
		if !isClass || column.Worded() {
			strays++
			continue
		}
		last := len(current.classes) - 1
		if last < 0 || strays > 1 || prefix != current.prefix || c.low <= current.classes[last].low {
			runs = append(runs, run{prefix: prefix})
			current = &runs[len(runs)-1]
		}
		strays = 0
		current.columns = append(current.columns, column)
		current.classes = append(current.classes, c)
		current.roman = current.roman || (column.Numeral() && column.Header[0] > '9')
	}
	slices.SortStableFunc(runs, func(a, b run) int { return len(b.columns) - len(a.columns) })
	return runs
}

// sex is that which the prefix names, as "f" does in Stock Synthesis; or "".
func (r run) sex() string {
	sex, _ := label.Sex(r.prefix)
	return sex
}

// otherSex is the run of the same classes for the other sex, or nil.
func (r run) otherSex(runs []run) *run {
	for _, other := range runs {
		if r.sex() != "" && other.sex() != "" && other.sex() != r.sex() && slices.Equal(other.classes, r.classes) {
			return &other
		}
	}
	return nil
}

func (r run) unit() string { return r.columns[len(r.columns)/2].LengthUnit() }

// role is what the classes are of, and whether the headers say so. It is the zero Role if they are no classes.
func (r run) role(t *profile.Table, rest []*profile.Column, steps ladder) (role dataset.Role, sure bool) {
	first, last := r.classes[0].low, r.classes[len(r.classes)-1].low
	prefix := header.Read(r.prefix)
	bare := r.prefix == "" || strings.EqualFold(r.prefix, "x")
	measured := slices.ContainsFunc(rest, func(c *profile.Column) bool {
		claim := max(c.Claim("length").Score, c.Claim("age").Score, c.Claim(header.Class).Score)
		ofSomethingElse := c.Words.Has("sample") || c.Says(header.Longitude) || isCorner(c) || c.PivotCorner()
		return claim > 0.45 && c.Filled > 0 && !ofSomethingElse
	})
	names := func(concept string) bool {
		inCorner := len(rest) > 0 && isCorner(rest[0]) && rest[0].Words.Has(concept)
		return bare && (inCorner || titled(r.columns, concept))
	}
	lettered := bare || r.sex() != "" || slices.Contains([]string{"l", "t", "a", "n", "c"}, strings.ToLower(r.prefix))
	switch {
	case measured || (first >= 1850 && last <= 2100):
	case prefix.Has("age") || names("age"):
		return dataset.Age, true
	case prefix.Has("length", "class", "unit_length") || names("length"):
		return dataset.Length, true
	case r.roman:
		return dataset.Age, false
	case lettered:
		return r.guessRole(t, rest, steps), r.unit() != ""
	case first > 3 && prefix.Only("number", "count", "catch") && r.humped(t):
		return dataset.Length, false
	}
	return dataset.Role{}, false
}

// guessRole tells ages from lengths, months and the numbers of samples, by their range and by the counts under them.
func (r run) guessRole(t *profile.Table, rest []*profile.Column, steps ladder) dataset.Role {
	first, last := r.classes[0].low, r.classes[len(r.classes)-1].low
	byYear := slices.ContainsFunc(rest, func(c *profile.Column) bool { return c.Years() && c.Unique() })
	byOnes := steps.width == 1 && r.unit() == ""
	classesDown := len(rest) > 0 && rest[0].Stepped() && !rest[0].Years() && rest[0].Min() > 1
	lettersLength := strings.EqualFold(r.prefix, "l")
	switch {
	case first == 1 && last == 12 && (!r.humped(t) || !r.diesOut(t) || classesDown): // months
	case byOnes && first <= 3 && 4*float64(len(r.classes)) < 3*(last-first+1): // numbered regions or stations
	case byOnes && !lettersLength && first <= 3 && last <= 40 && byYear:
		return dataset.Age
	case byOnes && !lettersLength && first <= 2 && last <= 25 && r.humped(t):
		return dataset.Age
	case first != 1 || !byOnes || (last > 25 && (r.humped(t) || r.startsEmpty(t))):
		return dataset.Length
	}
	return dataset.Role{}
}

func (r run) sums(t *profile.Table) []float64 {
	const mostRows = 2000
	rows := t.Rows()[:min(t.Len(), mostRows)]
	sums := make([]float64, len(r.columns))
	for i, column := range r.columns {
		sums[i] = column.SumDown(rows)
	}
	return sums
}

// humped reports column sums that rise and fall smoothly to a thin tail, as those of sizes and ages do.
// Going up and down one hump covers twice its height; this allows for a second, or for some noise.
func (r run) humped(t *profile.Table) bool {
	sums := r.sums(t)
	peak := floats.Max(sums)
	travelled := floats.Distance(sums[1:], sums[:len(sums)-1], 1)
	filled := floats.Count(func(sum float64) bool { return sum > 0 }, sums)
	return filled > 2 && sums[len(sums)-1] < 0.3*peak && travelled < 4*peak
}

// startsEmpty reports that nothing is counted under the first few columns, as under the smallest sizes.
func (r run) startsEmpty(t *profile.Table) bool {
	const few = 4
	sums := r.sums(t)
	return len(sums) > few && floats.Sum(sums[:few]) == 0 && floats.Sum(sums) > 0
}

// unevenClasses tells classes that widen, as those of a visual census do, from numbered species or stations.
func (r run) unevenClasses(t *profile.Table) bool {
	if !slices.ContainsFunc(r.classes, func(c class) bool { return !c.isRange() }) {
		return true
	}
	steps := make([]float64, len(r.classes)-1)
	for i := range steps {
		steps[i] = r.classes[i+1].low - r.classes[i].low
	}
	return slices.IsSorted(steps) && r.humped(t)
}

// diesOut reports sums that peak early and end near nothing, as those of ages do.
func (r run) diesOut(t *profile.Table) bool {
	sums := r.sums(t)
	return 2*floats.MaxIdx(sums) < len(sums) && sums[len(sums)-1] < 0.05*floats.Max(sums)
}

// rises reports rows whose numbers grow from column to column, as weights at age and band radii do.
func (r run) rises(t *profile.Table) bool {
	const mostRows = 300
	up, steps := 0, 0
	for row := range min(t.Len(), mostRows) {
		for i := 1; i < len(r.columns); i++ {
			before, here := r.columns[i-1].At(row), r.columns[i].At(row)
			if before > 0 && here > 0 {
				steps++
			}
			if before > 0 && here >= before {
				up++
			}
		}
	}
	return steps > 0 && 10*up >= 9*steps
}

// isCorner reports a first column of years or dates, whose header may speak of the row beside it.
func isCorner(c *profile.Column) bool { return c.Index == 0 && (c.Years() || c.Dated()) }

// inPercent reports rows that each add up to 100, or to 1 or a little less, unless they are empty.
func (r run) inPercent(t *profile.Table) bool {
	const least = 0.5 // the rest may be under "other"
	whole := !slices.ContainsFunc(r.columns, func(c *profile.Column) bool { return c.Filled > 0 && !c.Whole() })
	for row := range t.Len() {
		sum := profile.SumOf(r.columns, row)
		if sum > 0 && !profile.IsAWhole(sum) && (sum < least || sum > 1) {
			return false
		}
	}
	return !whole
}
