package trait

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait/mrule"
	"github.com/cazon-fish/cazon/mortality"
)

// Draw is a workspace that holds one random life. Each goroutine needs its own.
type Draw struct {
	Life
	fitted fitted
}

// Origin is what each draw of a set starts from. Between Begin and Finish, package sampling varies the draw.
type Origin struct {
	set        *Set
	start      values
	scatterOfM float64
}

// Origin may be used from several goroutines.
func (s *Set) Origin() *Origin { return &Origin{s, s.newLife().values, s.ScatterOfM()} }

// Begin gives a draw the point values, with nothing derived.
func (o *Origin) Begin(d *Draw) {
	d.set = o.set
	d.m = &o.set.m
	d.values = o.start
	d.pick = math.NaN()
	d.scatter = 0
	d.fitted.curve = o.set.fitted.curve
	d.fitted.maternity = o.set.fitted.maternity
}

// Finish leaves what cannot be derived unknown, to fail only the results that need it.
func (o *Origin) Finish(d *Draw) {
	d.derive(&d.fitted)
	o.set.followTypedGrowth(&d.Life)
	if o.set.mFailure == nil {
		_ = d.settleM()
	}
	if o.scatterOfM > 0 {
		d.Put(M, d.values[M]*math.Exp(o.scatterOfM*d.scatter))
	}
}

// Vary gives one trait its draw.
func (d *Draw) Vary(id ID, value float64) { d.values[id] = value }

// VaryEstimator takes a uniform number to pick the estimator of M, and a normal deviate for its scatter.
func (d *Draw) VaryEstimator(pick, scatter float64) { d.pick, d.scatter = pick, scatter }

// Adopt takes those of a fact's traits that the study leaves to the data.
func (d *Draw) Adopt(fact Supplied, found Found) {
	d.set.take(fact, found, &d.fitted)
	for _, id := range fact.Traits {
		if d.set.Estimated(id) {
			d.values[id] = d.fitted.values[id]
		}
	}
}

// DrawsEstimator reports whether each draw picks its own estimator of M.
func (s *Set) DrawsEstimator() bool { return s.m.Combine == mrule.Any && len(s.m.Estimators) > 1 }

// EstimatorVaries reports a choice among estimators of M, or a scatter about one.
func (s *Set) EstimatorVaries() bool {
	scatters := func(e mortality.Estimator) bool { return e.LogSD > 0 }
	published := slices.ContainsFunc(slices.Concat(s.m.Estimators, s.given.mScale.Estimators), scatters)
	return published || s.DrawsEstimator() || s.ScatterOfM() != 0
}

// InUse lists the facts that bear on the life history.
func (s *Set) InUse() []Supplied { return seq.Filter(s.supplied, s.uses) }

// doubtRaised warns that raised counts cannot be resampled, if traits rest on them.
func (s *Set) doubtRaised() {
	fixed := func(fact Supplied) bool { return fact.Fit.Refit != nil && !fact.Fit.Resamplable() }
	if slices.ContainsFunc(s.InUse(), fixed) {
		s.warn("no_sampling_error", i18n.M("counts.no_sampling_error"))
	}
}
