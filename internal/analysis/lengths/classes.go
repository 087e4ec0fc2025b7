package lengths

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/classes"
	"github.com/cazon-fish/cazon/internal/scalar"
)

// classify chooses classes whose edges are those of the steps to which the lengths were recorded.
func (c *Catch) classify(run *analysis.Run, listed []int, choices Choices) error {
	values := slices.Compact(slices.Sorted(slices.Values(dataset.Pick(c.Lengths, listed))))
	const fewest = 4
	if len(values) < fewest {
		return i18n.Err("lengths.few_lengths", c.Data.Table)
	}
	grid, uneven, err := Uneven(run, c.Data, c.Tally)
	if err != nil {
		return err
	}
	if !uneven {
		grid = c.gridOf(values)
	}
	c.Step = grid.Width
	if c.Step == 0 {
		c.Classes = classes.Over(values, cmp.Or(scalar.ZeroIfNaN(choices.Width), c.roundWidth(choices)))
		return nil
	}
	steps := 1.0
	switch {
	case !math.IsNaN(choices.Width):
		steps = max(1, math.Round(choices.Width/c.Step), math.Ceil(float64(grid.N)/classes.Most))
		if math.Abs(steps*c.Step/choices.Width-1) > 1e-6 {
			run.Warn("length_classes", i18n.M("lengths.width_changed", c.Width(c.Step), c.Width(steps*c.Step)))
		}
	case c.Data.Kind() != dataset.KindLengthFrequency || c.span() > float64(choices.MostClasses)*c.Step:
		steps = max(1, math.Round(c.roundWidth(choices)/c.Step))
	}
	c.Classes = classes.Classes{From: grid.From, Width: steps * c.Step}
	c.Classes.N = c.Classes.Of(values[len(values)-1]) + 1
	return nil
}

// span is that of the lengths caught.
func (c *Catch) span() float64 {
	caught := dataset.Pick(c.Lengths, c.Rows)
	return max(slices.Max(caught)-slices.Min(caught), 1e-3*caught[0])
}

// roundWidth gives fewer classes to fewer animals.
func (c *Catch) roundWidth(choices Choices) float64 {
	const fewest, most = 20, 60
	wanted := min(most, choices.MostClasses)
	if !c.Raised {
		wanted = min(wanted, max(fewest, int(2*math.Sqrt(c.Total()))))
	}
	return classes.RoundStep(c.span(), wanted)
}

// gridOf is the steps to which most of the lengths were recorded, as classes. Where people have rounded many to 2 or 5
// of the finest, it takes those: the heaps would pass for modes. Its width is 0 if there are no steps.
func (c *Catch) gridOf(values []float64) classes.Classes {
	const fewestAnimals, fewestClasses, tenth = 50, 4, 0.1
	caught := c.Sample(c.Lengths)
	shareOn := func(step float64) float64 {
		heaped := 0.0
		for i, length := range caught.Values {
			if math.Abs(math.Remainder(length, step)) < 1e-4*step {
				heaped += caught.Counts.At(i)
			}
		}
		return heaped / caught.Total()
	}
	step, _ := strconv.ParseFloat(strconv.FormatFloat(classes.Spacing(values), 'g', 9, 64), 64) // less its noise
	from := values[0] - step/2
	if step == 0 && shareOn(tenth) > 0.9 {
		step = tenth
		from = step * (math.Floor(values[0]/step+0.5) - 0.5)
	}
	heapsOn := func(times float64) bool {
		return c.span() > fewestClasses*times*step && shareOn(times*step) > 1/times+0.22
	}
	for step > 0 && (c.Raised || c.Total() >= fewestAnimals) {
		multiples := []float64{5, 2}
		at := slices.IndexFunc(multiples, heapsOn)
		if at < 0 {
			break
		}
		step *= multiples[at]
		from = step * (math.Floor(values[0]/step+0.5) - 0.5)
	}
	grid := classes.Classes{From: from, Width: step}
	if step > 0 {
		grid.N = grid.Of(values[len(values)-1]) + 1
	}
	return grid
}
