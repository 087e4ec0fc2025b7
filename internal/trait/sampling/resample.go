package sampling

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait"
)

// SpecimensFactor is the name of the factor that resamples the animals.
const SpecimensFactor = "specimens"

// Draws beyond the number of resamples reuse them at random. A very large sample,
// whose own error is small, gets fewer.
const (
	mostResamples   = 10_000
	fewestResamples = 200
	refitBudget     = 20_000_000 // animals refitted in all
)

// Resampled reports whether draws refit the specimens, which is far slower than drawing a number.
func Resampled(s *trait.Set) bool { return len(refitted(s)) > 0 }

// refitted lists the facts to estimate again on each resample.
func refitted(s *trait.Set) []trait.Supplied {
	return seq.Filter(s.InUse(), func(fact trait.Supplied) bool { return fact.Fit.Resamplable() })
}

func drawsAnimals(fact trait.Supplied) bool { return !fact.Fit.OwnDraws }

func resampleCount(s *trait.Set, draws int) int {
	animals := 1
	if main := s.Specimens(); main != nil {
		animals = max(animals, main.N())
	}
	counted := seq.Filter(refitted(s), drawsAnimals)
	if counted == nil {
		return min(draws, mostResamples)
	}
	for _, fact := range counted {
		animals = max(animals, fact.Fit.Animals.N())
	}
	return min(draws, mostResamples, max(fewestResamples, refitBudget/animals))
}

// addSpecimens adds one factor for all the fits. Resample i is the same for each, which is what keeps growth,
// maturity, fecundity and Z correlated.
func (s *Sampler) addSpecimens(ctx context.Context, draws int) error {
	facts := refitted(s.set)
	if len(facts) == 0 {
		return nil
	}
	resamples := resampleCount(s.set, draws)
	stream := s.stream.Named(SpecimensFactor)
	animals := frame.New(s.set.Specimens(), stream)
	whole := Factor{Name: SpecimensFactor, Label: i18n.M("traits.factor_specimens")}
	for _, fact := range facts {
		refits, err := refitAll(ctx, fact.Fit, animals, stream, resamples)
		if err != nil {
			return err
		}
		whole.Parts = append(whole.Parts, s.part(fact, refits))
	}
	if slices.ContainsFunc(facts, drawsAnimals) {
		s.Resamples = resamples
	} else {
		whole.Label = i18n.Join("; ",
			seq.Map(facts, func(fact trait.Supplied) i18n.Text { return i18n.Lower(fact.Label) })...)
	}
	whole.draw = func(i int, d *trait.Draw) {
		for _, part := range whole.Parts {
			part.draw(i, d)
		}
	}
	s.Factors = append(s.Factors, whole)
	return nil
}

func (s *Sampler) part(fact trait.Supplied, refits []trait.Found) Factor {
	reuse := s.stream.Named("reuse")
	deviates := s.stream.Named(fact.Name)
	unseen := unseenSpread(fact.Fit.SE, refits)
	draw := func(i int, d *trait.Draw) {
		resample := i
		if i >= len(refits) {
			resample = int(reuse.Uniform(i) * float64(len(refits)))
		}
		found := refits[resample]
		if unseen > 0 { // the value is a rate, and so is reflected at zero
			found.Values[0] = math.Abs(found.Values[0] + unseen*mathext.NormalQuantile(deviates.Uniform(i)))
		}
		d.Adopt(fact, found)
	}
	return Factor{Name: fact.Name, Label: fact.Label, draw: draw}
}

// unseenSpread is the part of a standard error that the refits do not show: √(SE² − their variance).
func unseenSpread(se float64, refits []trait.Found) float64 {
	if !(se > 0) {
		return 0
	}
	values := make([]float64, len(refits))
	for i, found := range refits {
		values[i] = found.Values[0]
	}
	return math.Sqrt(max(0, se*se-stat.PopVariance(values, nil)))
}

// refitAll repeats a fit on the first n resamples, reusing those that another section or scenario has done.
func refitAll(
	ctx context.Context, f *trait.Fit, animals *frame.Frame, stream random.Stream, n int,
) ([]trait.Found, error) {
	done := f.Refits[stream]
	if len(done) >= n {
		return done[:n], nil
	}
	more := make([]trait.Found, n-len(done))
	err := parallel.Each(ctx, len(more), func(i int) { more[i] = f.Refit(animals.Resample(len(done) + i)) })
	if err != nil {
		return nil, err
	}
	all := slices.Concat(done, more)
	f.Refits = map[random.Stream][]trait.Found{stream: all}
	return all, nil
}

// addPosteriors adds a factor for each Bayesian fit in use.
func (s *Sampler) addPosteriors() {
	for _, fact := range s.set.InUse() {
		if fact.Fit.Posterior == nil {
			continue
		}
		picks := s.stream.Named(fact.Name)
		draw := func(i int, d *trait.Draw) { d.Adopt(fact, fact.Fit.Posterior(picks.Uniform(i))) }
		s.Factors = append(s.Factors, Factor{Name: fact.Name, Label: fact.Label, draw: draw})
	}
}
