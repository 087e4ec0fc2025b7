package growth

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/numeric/freq"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/numeric/random"
)

// Resampling describes a bootstrap. The same Seed gives the same replicates on any number of threads.
type Resampling struct {
	Replicates int
	Seed       uint64
	// Animals lists the observations of each animal, which are drawn together. If nil, each is an animal.
	// In a tally, whose counts must be whole, the observations listed together must have the same count.
	Animals [][]int
}

func (r Resampling) valid(n int, counts freq.Counts) bool {
	for _, rows := range r.Animals {
		if counts != nil && len(rows) == 0 {
			return false
		}
		for _, row := range rows {
			if row < 0 || row >= n || counts.At(row) != counts.At(rows[0]) {
				return false
			}
		}
	}
	return r.Replicates >= 0 && counts.Whole()
}

// resampler draws from n observations, or from the animals that they belong to.
func (r Resampling) resampler(n int, counts freq.Counts) *freq.Resampler {
	if r.Animals == nil {
		return freq.NewResampler(n, counts, freq.InPairs)
	}
	var ofAnimals freq.Counts
	if counts != nil {
		for _, rows := range r.Animals {
			ofAnimals = append(ofAnimals, counts[rows[0]])
		}
	}
	return freq.NewResampler(len(r.Animals), ofAnimals, freq.Singly)
}

// refit estimates the parameters from some observations, each taken so many times.
type refit func(rows []int, counts freq.Counts) ([]float64, error)

// run gathers what refits make of each resample of n observations, by parameter.
// newRefit is called for each goroutine; what a refit gives lasts until its next call.
func (r Resampling) run(
	ctx context.Context, n int, counts freq.Counts, parameters int, newRefit func() refit,
) ([][]float64, error) {
	if !r.valid(n, counts) {
		return nil, ErrInvalid
	}
	draws := make([][]float64, parameters)
	for j := range draws {
		draws[j] = slices.Repeat([]float64{math.NaN()}, r.Replicates)
	}
	resampler := r.resampler(n, counts)
	piece := max(1, min(64, 100_000/n))
	type workspace struct {
		refit refit
		drawn freq.Resample
	}
	spares := parallel.NewSpares(func() *workspace { return &workspace{refit: newRefit()} })
	return draws, parallel.Chunks(ctx, r.Replicates, piece, func(from, to int) {
		w := spares.Take()
		defer spares.Return(w)
		drawn := &w.drawn
		for i := from; i < to; i++ {
			resampler.Draw(drawn, random.Stream(r.Seed).Rand(i))
			rows := drawn.Entries
			times := drawn.Counts
			if r.Animals != nil {
				rows, times = drawn.Members(r.Animals)
			}
			values, err := w.refit(rows, times)
			if err != nil {
				continue
			}
			for j := range draws {
				draws[j][i] = values[j]
			}
		}
	})
}

// Bootstrap refits resamples of the animals. It gives the replicates of each of Parameters, NaN where a
// resample had no optimum. A simple model is searched in full each time; the others descend from this fit.
func (f Fit) Bootstrap(ctx context.Context, r Resampling) ([][]float64, error) {
	if f.form == nil {
		return nil, ErrModel
	}
	resampler := f.sample.resampler()
	return r.run(ctx, len(f.sample.ages), f.sample.counts, len(f.Parameters()), func() refit {
		resample := resampler()
		var values [4]float64
		return func(rows []int, counts freq.Counts) ([]float64, error) {
			s := resample(rows, counts)
			if f.Model.Simple() {
				c, err := s.Curve(f.Model)
				values = [...]float64{c.Linf, c.K, c.L0, c.T0()}
				return values[:], err
			}
			if !s.supports(f.optimum.free()) {
				return nil, ErrTooFew
			}
			again := s.newForm(f.Model, f.form.curve, f.form.axes...)
			again.first = f.form.first
			again.last = f.form.last
			return s.solve(again, f.optimum.values)
		}
	})
}

// resampler makes functions that sum some of the observations into a Sample, which lasts until the next call.
func (s *Sample) resampler() func() func(rows []int, counts freq.Counts) *Sample {
	if s.pooled {
		return func() func([]int, freq.Counts) *Sample { return s.subset }
	}
	classOf := make([]int, len(s.ages))
	offsets := make([]float64, len(s.ages))
	for i, age := range s.ages {
		classOf[i], _ = slices.BinarySearchFunc(s.classes, age, func(c ageClass, age float64) int {
			return cmp.Compare(c.age, age)
		})
		offsets[i] = s.response(s.lengths[i]) - s.classes[classOf[i]].mean
	}
	return func() func([]int, freq.Counts) *Sample {
		again := &Sample{assumed: s.assumed, longest: s.longest, resampled: true}
		again.scratch = make([]float64, searchSpace*len(s.classes))
		sums := make([]ageClass, len(s.classes))
		return func(rows []int, counts freq.Counts) *Sample {
			clear(sums)
			squares := 0.0
			for i, row := range rows {
				sum := &sums[classOf[row]]
				count := counts.At(i)
				offset := offsets[row]
				sum.count += count
				sum.mean += count * offset
				squares += count * offset * offset
			}
			again.classes = again.classes[:0]
			for i, sum := range sums {
				if sum.count > 0 {
					shift := sum.mean / sum.count
					squares -= sum.mean * shift
					class := ageClass{age: s.classes[i].age, count: sum.count, mean: s.classes[i].mean + shift}
					again.classes = append(again.classes, class)
				}
			}
			again.n = counts.N(len(rows))
			again.within = max(squares, 0)
			return again
		}
	}
}

func (s *Sample) subset(rows []int, counts freq.Counts) *Sample {
	ages, lengths := make([]float64, len(rows)), make([]float64, len(rows))
	for i, row := range rows {
		ages[i] = s.ages[row]
		lengths[i] = s.lengths[row]
	}
	subset, _ := s.assumed.Tally(ages, lengths, counts) // these values have been checked
	return subset
}
