package retention

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/numeric/scoring"
	"github.com/cazon-fish/cazon/internal/scalar"
	"github.com/cazon-fish/cazon/internal/seq"
)

// ErrUndetermined means that the catches do not fix the curve: its best parameters are beyond any that are plausible.
var ErrUndetermined = errors.New("retention: the catches do not determine the curve")

// Design is how the gears of a trial were fished.
type Design string

// The designs. In the last two, the first gear is the cover or the control, and the second the codend.
const (
	Meshes  Design = "meshes"
	Covered Design = "covered"
	Paired  Design = "paired"
)

// Trial is the catch of some gears, by length.
type Trial struct {
	Design  Design
	Lengths []float64
	// Catch has a row for each length, which may repeat, and a count for each gear: NaN where it was not fished.
	Catch [][]float64
	// Sizes are the meshes or hooks, rising.
	Sizes []float64
	// Effort is each gear's, or the share of its catch that was measured.
	Effort []float64
	// Proportional says that a mesh's fishing power is in proportion to its size.
	Proportional bool
}

// Fit is a model at its best.
type Fit struct {
	Model    Model
	Deviance float64
	DF       int
	// Expected is laid out as the trial's Catch.
	Expected [][]float64

	trial  *Trial
	counts *scoring.Counts
	spread scoring.Spread
}

// Parameters counts the model's.
func (f *Fit) Parameters() int { return len(f.spread.Parameters) }

// logPowers gives each gear's log of power × retention, as a function of length.
func (t *Trial) logPowers(m Model, x []float64) []func(float64) float64 {
	if t.Design == Meshes {
		return seq.Map(t.Sizes, func(size float64) func(float64) float64 {
			ratio := size / t.Sizes[0]
			curve := m.logCurve(x, ratio)
			return func(length float64) float64 { return curve(length) + math.Log(t.power(ratio)) }
		})
	}
	codend := m.logCurve(x, 1)
	other := func(float64) float64 { return -x[split] }
	if t.Design == Covered { // ln(1 − r), since the curve is symmetrical about L50
		other = func(length float64) float64 { return codend(2*math.Exp(x[place]) - length) }
	}
	return []func(float64) float64{other, codend}
}

func (t *Trial) power(ratio float64) float64 {
	if t.Proportional {
		return ratio
	}
	return 1
}

// likelihood has a cell for every gear at every length. One that was not fished expects nothing.
func (t *Trial) likelihood(m Model) *scoring.Counts {
	gears := len(t.Effort)
	observed := seq.Map(slices.Concat(t.Catch...), scalar.ZeroIfNaN)
	return scoring.NewCounts(observed, func(expected, x []float64) {
		curves := t.logPowers(m, x)
		for row, length := range t.Lengths {
			cells := expected[row*gears : (row+1)*gears]
			for gear, n := range t.Catch[row] {
				cells[gear] = math.Inf(-1)
				if !math.IsNaN(n) {
					cells[gear] = curves[gear](length) + math.Log(t.Effort[gear])
				}
			}
			all := floats.LogSumExp(cells)
			total := floats.Sum(observed[row*gears : (row+1)*gears])
			for gear := range cells {
				cells[gear] = total * math.Exp(cells[gear]-all)
			}
		}
	})
}

// MeanLengths is that of each gear's catch.
func (t *Trial) MeanLengths() []float64 {
	means := make([]float64, len(t.Effort))
	for gear := range means {
		caught := seq.Map(t.Catch, func(row []float64) float64 { return scalar.ZeroIfNaN(row[gear]) })
		means[gear] = stat.Mean(t.Lengths, caught)
	}
	return means
}

// starts puts the curve among the lengths caught. The binormal, which has many optima, gets a grid.
func (t *Trial) starts(m Model) (starts [][]float64, bounds scoring.Bounds) {
	means := t.MeanLengths()
	if t.Design == Meshes {
		for gear, size := range t.Sizes {
			means[gear] *= t.Sizes[0] / size
		}
	}
	centre := math.Log(stat.Mean(slices.DeleteFunc(means, math.IsNaN), nil)) // a mesh may have caught nothing
	addPeak := func() {
		bounds.Add(centre-1.2, centre+1.2)
		bounds.Add(math.Log(0.005), math.Log(2))
	}
	addPeak()
	first := []float64{centre, math.Log(0.2)}
	switch {
	case t.Design == Paired:
		bounds.Add(-4, 4)
		return [][]float64{append(first, 0), {centre - 0.2, math.Log(0.1), 0}}, bounds
	case m != Binormal:
		return [][]float64{first}, bounds
	}
	addPeak()
	bounds.Add(-6, 3)
	for _, shift := range []float64{-0.2, -0.1, 0} {
		for _, gap := range []float64{0.1, 0.3} {
			for _, height := range []float64{-2, 0} {
				starts = append(starts, []float64{centre + shift, -2.5, centre + shift + gap, -1.7, height})
			}
		}
	}
	return starts, bounds
}

// Fit takes a trial in which every length has some catch.
func (t *Trial) Fit(m Model) (*Fit, error) {
	starts, bounds := t.starts(m)
	f := &Fit{Model: m, trial: t, counts: t.likelihood(m)}
	best := scoring.Optimum{Parameters: starts[0], Deviance: math.Inf(1)}
	for _, start := range starts {
		found := scoring.Maximise(f.counts, start, bounds, scoring.Effort{Steps: 60, Tolerance: 1e-3})
		if found.Deviance < best.Deviance {
			best = found
		}
	}
	x := scoring.Maximise(f.counts, best.Parameters, bounds, scoring.Thorough).Parameters
	f.Deviance = f.counts.Deviance(x)
	f.Expected = slices.Collect(slices.Chunk(slices.Clone(f.counts.Expected), len(t.Effort)))
	cells := slices.Concat(t.Catch...)
	f.DF = len(cells) - floats.Count(math.IsNaN, cells) - len(t.Lengths) - len(x)
	f.spread = scoring.SpreadOf(f.counts, x, f.Dispersion(), nil)
	for i := range x {
		if bounds.Holds(x, i) || f.spread.Covariance == nil || f.DF < 1 {
			return nil, ErrUndetermined
		}
	}
	return f, nil
}

// Dispersion is the deviance over its degrees of freedom, and at least 1. The errors are scaled by its root.
func (f *Fit) Dispersion() float64 { return max(1, f.Deviance/float64(max(1, f.DF))) }

// Mode is the length that the smallest mesh retains best, or a codend's L50.
func (f *Fit) Mode() estimate.Estimate {
	return f.spread.Of(func(x []float64) float64 {
		length, _ := f.Model.peak(x)
		return length
	})
}

// SD is the spread of the smallest mesh's curve, or a codend's selection range.
func (f *Fit) SD() estimate.Estimate { return f.spread.OfPositive(f.Model.sd) }

// Split is the share of the animals that entered the codend of a paired trial.
func (f *Fit) Split() estimate.Estimate {
	return f.spread.Of(func(x []float64) float64 { return scalar.Logistic(x[split]) })
}

// Published ranges over the parameters in the model's usual form.
func (f *Fit) Published(yield func(name string, e estimate.Estimate) bool) {
	for _, p := range f.Model.published(f.trial.Sizes[0]) {
		if !yield(p.Name, f.spread.Of(p.of)) {
			return
		}
	}
}

// Curves gives the selection of a mesh that is so many times the trial's smallest, whose own peak is 1.
type Curves func(ratio float64) func(length float64) float64

// Curves are those of the best parameters.
func (f *Fit) Curves() Curves { return f.curvesAt(f.spread.Parameters) }

// Draw is curves from the distribution of the estimates.
func (f *Fit) Draw(generator *rand.Rand) Curves { return f.curvesAt(f.spread.Draw(generator)) }

func (f *Fit) curvesAt(x []float64) Curves {
	_, height := f.Model.peak(x)
	return func(ratio float64) func(float64) float64 {
		curve := f.Model.logCurve(x, ratio)
		power := f.trial.power(ratio)
		return func(length float64) float64 {
			if length <= 0 {
				return 0
			}
			return power * math.Exp(curve(length)-height)
		}
	}
}
