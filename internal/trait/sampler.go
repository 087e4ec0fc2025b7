package trait

import (
	"context"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/trait/copula"
	"github.com/cazon-fish/cazon/internal/trait/mrule"
	"github.com/cazon-fish/cazon/mortality"
)

// An estimated maximum age is drawn from triangular(oldest, oldest, longevityMargin × oldest).
const longevityMargin = 1.3

// Factor is one independent source of uncertainty. Traits that are drawn together are one factor.
type Factor struct {
	Name  string // a trait's key, several joined by +, "growth" or SpecimensFactor
	Label i18n.Text
	// Parts are the fits within SpecimensFactor, to be varied one at a time.
	Parts []Factor

	draw func(i int, life *Life, f *fitted)
	// A trait that is drawn by itself also has fill, which gives many of its draws at once.
	trait ID
	fill  func(from int, dst []float64)
}

// Sampler makes random lives. Draw i of a trait depends only on the stream, i and that
// trait, so scenarios share their draws. It may be used from several goroutines.
type Sampler struct {
	Factors []Factor
	// Resamples is how many times the animals were resampled and refitted; 0 if they were not.
	Resamples int

	set    *Set
	start  values
	stream random.Stream
	// scatterOfM is that of Set.ScatterOfM.
	scatterOfM float64
}

// Sampler prepares for about n draws.
func (s *Set) Sampler(ctx context.Context, stream random.Stream, n int) (*Sampler, error) {
	sampler := &Sampler{set: s, start: s.newLife().values, stream: stream, scatterOfM: s.ScatterOfM()}
	if err := sampler.addSpecimens(ctx, n); err != nil {
		return nil, err
	}
	sampler.addPosteriors()
	for id := range count {
		if err := sampler.addTrait(id); err != nil {
			return nil, err
		}
	}
	sampler.addEstimators()
	return sampler, nil
}

// distribution is how a trait is drawn by itself; it does not vary if the trait is not.
func (s *Set) distribution(id ID) (dist.Dist, error) {
	if s.given.Has(id) {
		return s.given.numbers[id], nil
	}
	if !s.Estimated(id) {
		return s.Unmeasured(id), nil
	}
	value := s.point.values[id]
	fit := s.fitOf(id)
	limits := definitions[id].limits
	switch {
	case id == MaxAge && value < OldestAge:
		return dist.New(dist.Triangular, value, value, min(longevityMargin*value, OldestAge))
	case fit.SE > 0 && !fit.Resamplable() && limits.Check(value) == nil:
		d, err := dist.New(dist.Normal, value, fit.SE)
		return d.Truncated(limits.Low, limits.High), err
	}
	return dist.Dist{}, nil
}

func (s *Sampler) addTrait(id ID) error {
	d, err := s.set.distribution(id)
	if err != nil || !d.Varies() {
		return err
	}
	group := copula.Group(s.set.given.correlations, id, s.set.given.drawn)
	if len(group) > 1 {
		if group[0] != id {
			return nil
		}
		return s.addCorrelated(group)
	}
	stream := s.stream.Named(id.Key())
	factor := Factor{Name: id.Key(), Label: id, trait: id}
	factor.draw = func(i int, life *Life, _ *fitted) { life.values[id] = d.Draw(stream.Uniform(i)) }
	factor.fill = func(from int, dst []float64) {
		stream.Fill(from, dst)
		d.DrawEach(dst)
	}
	s.Factors = append(s.Factors, factor)
	return nil
}

func (s *Sampler) addCorrelated(group []ID) error {
	lower := copula.Cholesky(s.set.given.correlations, group)
	if lower == nil {
		return s.set.given.options.Fault("correlations", i18n.M("traits.impossible_correlations"))
	}
	var keys []string
	var labels []i18n.Text
	var streams []random.Stream
	for _, id := range group {
		keys = append(keys, id.Key())
		labels = append(labels, id)
		streams = append(streams, s.stream.Named(id.Key()))
	}
	const tail = 1e-15 // keeps a quantile finite
	draw := func(i int, life *Life, _ *fitted) {
		var scores [count]float64
		for j, id := range group {
			scores[j] = mathext.NormalQuantile(streams[j].Uniform(i))
			mixed := 0.0
			for k := 0; k <= j; k++ {
				mixed += lower.At(j, k) * scores[k]
			}
			p := min(max(distuv.UnitNormal.CDF(mixed), tail), 1-tail)
			life.values[id] = s.set.given.numbers[id].Quantile(p)
		}
	}
	s.Factors = append(s.Factors, Factor{Name: strings.Join(keys, "+"), Label: i18n.Join(" + ", labels...), draw: draw})
	return nil
}

// DrawsEstimator reports whether each draw picks its own estimator of M.
func (s *Set) DrawsEstimator() bool { return s.m.Combine == mrule.Any && len(s.m.Estimators) > 1 }

// addEstimators draws the choice among any(…) estimators, and the scatter of those that publish one.
func (s *Sampler) addEstimators() {
	estimators := slices.Concat(s.set.m.Estimators, s.set.given.mScale.Estimators)
	scatters := slices.ContainsFunc(estimators, func(e mortality.Estimator) bool { return e.LogSD > 0 })
	if !scatters && !s.set.DrawsEstimator() && s.scatterOfM == 0 {
		return
	}
	picks := s.stream.Named("estimator")
	deviates := s.stream.Named(M.Key())
	draw := func(i int, life *Life, _ *fitted) {
		life.pick = picks.Uniform(i)
		life.scatter = mathext.NormalQuantile(deviates.Uniform(i))
	}
	s.Factors = append(s.Factors, Factor{Name: M.Key(), Label: i18n.M("traits.factor_estimator"), draw: draw})
}
