// Package sampling makes random lives from a set of traits: by their distributions, and by refitting resamples of
// the animals behind them.
package sampling

import (
	"context"
	"strings"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/trait/copula"
)

// An estimated maximum age is drawn from triangular(oldest, oldest, longevityMargin × oldest).
const longevityMargin = 1.3

// Factor is one independent source of uncertainty. Traits that are drawn together are one factor.
type Factor struct {
	Name  string // a trait's key, several joined by +, "growth" or SpecimensFactor
	Label i18n.Text
	// Parts are the fits within SpecimensFactor, to be varied one at a time.
	Parts []Factor

	draw func(i int, d *trait.Draw)
	// A trait that is drawn by itself also has fill, which gives many of its draws at once.
	trait trait.ID
	fill  func(from int, dst []float64)
}

// Sampler makes random lives. Draw i of a trait depends only on the stream, i and that
// trait, so scenarios share their draws. It may be used from several goroutines.
type Sampler struct {
	Factors []Factor
	// Resamples is how many times the animals were resampled and refitted; 0 if they were not.
	Resamples int

	set    *trait.Set
	origin *trait.Origin
	stream random.Stream
}

// New prepares for about n draws.
func New(ctx context.Context, s *trait.Set, stream random.Stream, n int) (*Sampler, error) {
	sampler := &Sampler{set: s, origin: s.Origin(), stream: stream}
	if err := sampler.addSpecimens(ctx, n); err != nil {
		return nil, err
	}
	sampler.addPosteriors()
	for id := range trait.ID(len(trait.Keys())) {
		if err := sampler.addTrait(id); err != nil {
			return nil, err
		}
	}
	sampler.addEstimators()
	return sampler, nil
}

// distribution is how a trait is drawn by itself; it does not vary if the trait is not.
func distribution(s *trait.Set, id trait.ID) (dist.Dist, error) {
	if s.Given().Has(id) {
		return *s.Given().Dist(id), nil
	}
	if !s.Estimated(id) {
		return s.Unmeasured(id), nil
	}
	value := s.Point().Get(id)
	fit := s.FitBehind(id)
	limits := id.Limits()
	switch {
	case id == trait.MaxAge && value < trait.OldestAge:
		return dist.New(dist.Triangular, value, value, min(longevityMargin*value, trait.OldestAge))
	case fit.SE > 0 && !fit.Resamplable() && limits.Check(value) == nil:
		d, err := dist.New(dist.Normal, value, fit.SE)
		return d.Truncated(limits.Low, limits.High), err
	}
	return dist.Dist{}, nil
}

func (s *Sampler) addTrait(id trait.ID) error {
	law, err := distribution(s.set, id)
	if err != nil || !law.Varies() {
		return err
	}
	given := s.set.Given()
	group := copula.Group(given.Correlations(), id, func(other trait.ID) bool { return given.Dist(other).Varies() })
	if len(group) > 1 {
		if group[0] != id {
			return nil
		}
		return s.addCorrelated(group)
	}
	stream := s.stream.Named(id.Key())
	factor := Factor{Name: id.Key(), Label: id, trait: id}
	factor.draw = func(i int, d *trait.Draw) { d.Vary(id, law.Draw(stream.Uniform(i))) }
	factor.fill = func(from int, dst []float64) {
		stream.Fill(from, dst)
		law.DrawEach(dst)
	}
	s.Factors = append(s.Factors, factor)
	return nil
}

func (s *Sampler) addCorrelated(group []trait.ID) error {
	given := s.set.Given()
	lower := copula.Cholesky(given.Correlations(), group)
	if lower == nil {
		return given.Options().Fault("correlations", i18n.M("traits.impossible_correlations"))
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
	draw := func(i int, d *trait.Draw) {
		var room [8]float64
		scores := room[:0]
		for j, id := range group {
			scores = append(scores, mathext.NormalQuantile(streams[j].Uniform(i)))
			mixed := 0.0
			for k := 0; k <= j; k++ {
				mixed += lower.At(j, k) * scores[k]
			}
			p := min(max(distuv.UnitNormal.CDF(mixed), tail), 1-tail)
			d.Vary(id, given.Dist(id).Quantile(p))
		}
	}
	s.Factors = append(s.Factors, Factor{Name: strings.Join(keys, "+"), Label: i18n.Join(" + ", labels...), draw: draw})
	return nil
}

// addEstimators draws the choice among any(…) estimators, and the scatter of those that publish one.
func (s *Sampler) addEstimators() {
	if !s.set.EstimatorVaries() {
		return
	}
	picks := s.stream.Named("estimator")
	deviates := s.stream.Named(trait.M.Key())
	draw := func(i int, d *trait.Draw) {
		d.VaryEstimator(picks.Uniform(i), mathext.NormalQuantile(deviates.Uniform(i)))
	}
	s.Factors = append(s.Factors, Factor{Name: trait.M.Key(), Label: i18n.M("traits.factor_estimator"), draw: draw})
}
