package lengths

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/numeric/classes"
	"github.com/cazon-fish/cazon/internal/seq"
)

// class is one of a table's, by its middle. Low and high are NaN until they are known.
type class struct {
	middle, low, high float64
	animals           float64
	row               int
}

func (c class) width() float64 { return c.high - c.low }

// Uneven looks at the classes of a table of counts. If their widths differ, it warns and gives even classes that each
// hold some of them whole. It is an error if there are none such, or if the classes overlap.
func Uneven(run *analysis.Run, data *dataset.Data, animals dataset.Tally) (classes.Classes, bool, error) {
	const mostClasses = 80
	if !data.Counted() || data.Kind() != dataset.KindLengthFrequency {
		return classes.Classes{}, false, nil
	}
	listed := listClasses(data, animals)
	if len(listed) > mostClasses {
		return classes.Classes{}, false, nil
	}
	bounded, err := boundsFromLabels(data, listed)
	if err != nil {
		return classes.Classes{}, false, err
	}
	if bounded == nil && changesStep(listed) {
		bounded = boundsFromMiddles(listed)
	}
	if bounded == nil {
		return classes.Classes{}, false, nil
	}
	byWidth := func(a, b class) int { return cmp.Compare(a.width(), b.width()) }
	narrowest, widest := slices.MinFunc(bounded, byWidth), slices.MaxFunc(bounded, byWidth)
	if narrowest.width() > 0.85*widest.width() {
		return classes.Classes{}, false, nil
	}
	even := classes.Classes{Width: widest.width()}
	even.From = widest.low - even.Width*math.Ceil((widest.low-listed[0].middle)/even.Width)
	even.N = even.Of(listed[len(listed)-1].middle) + 1
	straddles := func(c class) bool {
		slack := 0.06 * even.Width
		return c.width() <= 0 || even.Of(c.low+slack) != even.Of(c.high-slack)
	}
	if slices.ContainsFunc(bounded, straddles) {
		return even, true, i18n.Err("lengths.unequal", data.Cell(dataset.Length, widest.row))
	}
	run.Warn("unequal_classes", i18n.M("lengths.joined", Exact(narrowest.width()), Exact(even.Width)))
	return even, true, nil
}

// listClasses is in rising order, and has the empty ones too.
func listClasses(data *dataset.Data, animals dataset.Tally) []class {
	lengths, _ := data.Numbers(dataset.Length) // it has been read
	byMiddle := map[float64]*class{}
	for row, middle := range lengths {
		if !math.IsNaN(middle) && byMiddle[middle] == nil {
			byMiddle[middle] = &class{middle: middle, low: math.NaN(), high: math.NaN(), row: row}
		}
	}
	for _, row := range animals.Rows {
		byMiddle[lengths[row]].animals += animals.Count(row)
	}
	return seq.Map(slices.Sorted(maps.Keys(byMiddle)), func(middle float64) class { return *byMiddle[middle] })
}

var twoNumbers = lazy.Pattern(`^\D*(\d+(?:[.,]\d+)?)[^\d.,]+(\d+(?:[.,]\d+)?)\D*$`)

// boundsFromLabels is the classes that are named by both their bounds, as "40-44"; nil if most are not.
func boundsFromLabels(data *dataset.Data, listed []class) ([]class, error) {
	columns, _ := data.Columns(dataset.Length) // they have been read
	number := func(digits string) float64 {
		x, _ := strconv.ParseFloat(strings.Replace(digits, ",", ".", 1), 64) // the pattern admits only numbers
		return x
	}
	var bounded []class
	gap := math.Inf(1) // between one label's end and the next one's start
	for _, c := range listed {
		match := twoNumbers().FindStringSubmatch(columns[0].Source().Original(data.TableRow(c.row)))
		if match == nil || number(match[1]) >= number(match[2]) {
			continue
		}
		c.low, c.high = number(match[1]), number(match[2])
		if len(bounded) > 0 {
			before := bounded[len(bounded)-1]
			if c.low < before.high {
				return nil, i18n.Err("lengths.overlap", data.Cell(dataset.Length, c.row),
					Exact(c.low), Exact(c.high), Exact(before.low), Exact(before.high))
			}
			gap = min(gap, c.low-before.high)
		}
		bounded = append(bounded, c)
	}
	if 2*len(bounded) <= len(listed) || len(bounded) < 2 {
		return nil, nil
	}
	toUnit := specimens.UnitRatio(columns[0].HeaderUnit(dataset.BodySize), data.Unit(dataset.Length))
	for i, c := range bounded {
		half := toUnit * (c.width() + gap) / 2
		bounded[i].low, bounded[i].high = c.middle-half, c.middle+half
	}
	return bounded, nil
}

// changesStep reports two runs of evenly spaced middles, with unlike steps. A table that only skips its empty classes
// has no second run with many animals, or else has many short runs.
func changesStep(listed []class) bool {
	const shortestRun, leastShare, mostRuns = 3, 0.02, 7
	total := floats.Sum(seq.Map(listed, func(c class) float64 { return c.animals }))
	var steps []float64
	runs := 0
	for from := 0; from+1 < len(listed); runs++ {
		step := listed[from+1].middle - listed[from].middle
		to, animals := from, 0.0
		for to+1 < len(listed) && math.Abs((listed[to+1].middle-listed[to].middle)/step-1) < 0.05 {
			to++
			animals += listed[to].animals
		}
		many := animals >= leastShare*total && (animals >= 4*float64(to-from) || animals != math.Trunc(animals))
		if to-from+1 >= shortestRun && many {
			steps = append(steps, step)
		}
		from = to
	}
	return steps != nil && runs <= mostRuns && slices.Max(steps) > 1.2*slices.Min(steps)
}

// boundsFromMiddles takes the classes to touch, and the first two to be alike.
func boundsFromMiddles(listed []class) []class {
	bounded := slices.Clone(listed)
	edge := listed[0].middle - (listed[1].middle-listed[0].middle)/2
	for i, c := range bounded {
		bounded[i].low = edge
		edge = 2*c.middle - edge
		bounded[i].high = edge
	}
	return bounded
}
