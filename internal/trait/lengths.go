package trait

import (
	"cmp"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/science/natural"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/mortality"
)

// growthByLengths asks for LengthGrowthFact. If the study has none, the reason why ages gave no growth stands.
func (s *Set) growthByLengths(withoutAges error) (*Fit, error) {
	if !slices.Contains(s.basis.Facts, LengthGrowthFact) {
		return nil, withoutAges
	}
	fit, err := s.basis.Supplier(LengthGrowthFact, Request{})
	s.growsByLengths = fit != nil && fit.Failure == nil
	if fit == nil {
		return nil, cmp.Or(err, withoutAges)
	}
	return fit, err
}

// GrowsByLengths reports that growth was fitted to length frequencies.
func (s *Set) GrowsByLengths() bool { return s.growsByLengths }

// Scattering is the set with a ScatterOfM, as one that GrowsByLengths has.
func (s *Set) Scattering() *Set {
	scattering := *s
	scattering.scatters = true
	return &scattering
}

// ScatterOfM is the standard deviation of ln M about an estimate that rests on growth or maturity alone. Lengths say
// little of M, and a verdict that left this out would be far too sure. It is 0 for any other set.
func (s *Set) ScatterOfM() float64 {
	estimated := len(s.m.Estimators) > 0 && !s.m.ByAge() && !s.m.Needs(mortality.MaxAge) && s.point.Has(M)
	if !estimated || (!s.scatters && !s.growsByLengths) {
		return 0
	}
	v := &s.point.values
	evidence := natural.Evidence{
		Longevity: math.NaN(), MaturityAge: v[MaturityAge], K: v[K], Linf: math.NaN(),
		Teleost: s.Taxon == study.Teleost,
	}
	return evidence.M().LogSD
}

// followTypedGrowth moves a Z from lengths with the draw of a typed L∞ or k. A fitted one reaches Z in its refit.
func (s *Set) followTypedGrowth(life *Life) {
	if !s.Estimated(Z) || (!s.given.drawn(Linf) && !s.given.drawn(K)) || s.FitBehind(Z).UnderGrowth == nil {
		return
	}
	times := func(id ID) float64 {
		if !s.given.drawn(id) {
			return 1
		}
		return life.values[id] / s.point.values[id]
	}
	life.values[Z] *= s.FitBehind(Z).UnderGrowth(times(Linf), times(K))
}
