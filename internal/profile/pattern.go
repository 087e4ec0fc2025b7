package profile

import (
	"math"
	"slices"
)

// mostRows is how many rows are gone through, from the first, for a pattern in their order.
const mostRows = 3000

// Counting reports whether the column mostly goes up by one from each value to the next different one.
func (c *Column) Counting() bool {
	steps, changes := 0, 0
	last := math.NaN()
	for row := range min(c.rows, sampleSize) {
		x := c.At(row)
		if math.IsNaN(x) || x == last {
			continue
		}
		changes++
		if x == last+1 {
			steps++
		}
		last = x
	}
	return changes > 3 && 10*steps >= 7*(changes-1)
}

// Serial reports numbers that go 1, 2, 3 and start again, however often, as those of the animals of small hauls do.
func (c *Column) Serial() bool {
	const fewestRows, shortestRun = 20, 4
	rows := min(c.rows, mostRows)
	following := 0
	for row := 1; row < rows; row++ {
		step := c.At(row) - c.At(row-1)
		if c.At(row) == 1 || step == 0 || step == 1 {
			following++
		}
	}
	ones := c.NumberShare(func(x float64) bool { return x == 1 })
	return rows >= fewestRows && c.Max() >= shortestRun && ones < 0.7 && 20*following >= 19*(rows-1)
}

// Yearly reports calendar years that mostly go up by one from row to row, as in a series.
func (c *Column) Yearly() bool {
	if !c.Years() {
		return false
	}
	rows := min(c.rows, mostRows)
	steps := 0
	for row := 1; row < rows; row++ {
		if math.Abs(c.At(row)-c.At(row-1)) == 1 {
			steps++
		}
	}
	return steps > 1 && 10*steps >= 7*(rows-1)
}

// InOrder reports values that rise from row to row, or that fall, as classes do and a list of animals does not.
func (c *Column) InOrder() bool {
	up, down, steps := 0, 0, 0
	for row := 1; row < min(c.rows, mostRows); row++ {
		step := c.At(row) - c.At(row-1)
		if math.IsNaN(step) {
			continue
		}
		steps++
		if step > 0 {
			up++
		} else if step < 0 {
			down++
		}
	}
	return steps > 0 && 10*max(up, down) >= 4*steps && 4*min(up, down) <= max(up, down)
}

// MostlyOnes reports a column in which 1 is as common as it is among the counts of single animals.
func (c *Column) MostlyOnes() bool {
	return c.NumberShare(func(x float64) bool { return x == 1 }) >= 0.4
}

// ReadAlike reports two columns that mostly differ by a year or a fifth at most, as two readings of one age do.
// One that is nearly always beyond the other is the next band, and no second reading.
func (c *Column) ReadAlike(other *Column) bool {
	x, y := Pairs(c, other, nil)
	near, beyond := 0, 0
	for i := range x {
		if math.Abs(x[i]-y[i]) <= max(1, x[i]/5) {
			near++
		}
		if y[i] != x[i] && (y[i] > x[i]) == (other.Index > c.Index) {
			beyond++
		}
	}
	return 2*near > len(x) && 10*beyond < 9*len(x)
}

// SteadyBeside reports a column that mostly keeps its value from one row to the next where another changes.
func (c *Column) SteadyBeside(changing *Column) bool {
	const fewest = 10
	kept, changes := 0, 0
	for row := 1; row < min(c.rows, mostRows); row++ {
		if c.Text(row) == "" || !changing.changesAt(row) {
			continue
		}
		changes++
		if !c.changesAt(row) {
			kept++
		}
	}
	return changes >= fewest && 10*kept >= 7*changes
}

func (c *Column) changesAt(row int) bool { return c.Text(row) != c.Text(row-1) }

// sameIn reports a row that has the same keys as the one above it.
func sameIn(keys []*Column, row int) bool {
	return !slices.ContainsFunc(keys, func(key *Column) bool { return key.changesAt(row) })
}

// VariesWithin reports a column that mostly changes between neighbouring rows with the same keys.
func (c *Column) VariesWithin(keys []*Column) bool { return c.changesWithin(keys) > 0.5 }

// OftenDiffersWithin reports a column that changes under one key too often for those to be slips.
func (c *Column) OftenDiffersWithin(key *Column) bool { return c.changesWithin([]*Column{key}) > 0.25 }

// changesWithin is the share of the neighbouring rows with the same keys between which the column changes.
func (c *Column) changesWithin(keys []*Column) float64 {
	var changed, pairs float64
	for row := 1; row < c.rows; row++ {
		if !sameIn(keys, row) || c.Text(row) == "" || c.Text(row-1) == "" {
			continue
		}
		pairs++
		if c.changesAt(row) {
			changed++
		}
	}
	return changed / max(1, pairs)
}

// NumbersRowsWithin reports a column that goes 1, 2, 3 down the rows with the same keys.
func (c *Column) NumbersRowsWithin(keys []*Column) bool {
	stepped, pairs := 0, 0
	for row := 1; row < c.rows; row++ {
		if !sameIn(keys, row) {
			continue
		}
		pairs++
		if c.At(row) == c.At(row-1)+1 {
			stepped++
		}
	}
	return pairs > 2 && 10*stepped >= 8*pairs
}
