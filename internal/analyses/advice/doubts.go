package advice

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/lifetime"
	"github.com/cazon-fish/cazon/internal/science/natural"
	"github.com/cazon-fish/cazon/internal/trait"
)

// suspect is the trait whose smallest error would explain a population that cannot replace itself.
type suspect struct {
	Trait string  `json:"trait"`
	Value float64 `json:"value"`
	// Needed is the nearest value at which it could, with the other traits as they are.
	Needed float64 `json:"needed"`

	id trait.ID
}

// usualErrors is how far each trait is commonly off, on logs, and the way that would help: − for lower.
var usualErrors = []struct {
	id    trait.ID
	logSD float64
}{
	{trait.M, -0.35}, {trait.MaxAge, 0.4}, {trait.MaturityAge, -0.2},
	{trait.Litter, 0.3}, {trait.BreedingInterval, -0.35},
}

func (r *Result) tooFertile() bool { return r.daughters > lifetable.MostDaughters }

// diagnose says why there is no advice.
func (r *Result) diagnose() {
	if r.countsEggs() {
		return // the traits' own warning says what to give
	}
	if r.tooFertile() {
		r.run.Warn("implausible_trait", lifetable.TooFertile(r.daughters))
		return
	}
	const furthest, stride = 12, 0.05
	for errors := stride; errors < furthest && r.LikelyWrong == nil; errors += stride {
		r.LikelyWrong = r.suspectAt(errors)
	}
	r.run.Warn("declines_unfished", r.whyUndetermined())
}

// suspectAt is the first trait that would be enough, if it were off by so many of its usual errors; or nil.
func (r *Result) suspectAt(errors float64) *suspect {
	var schedule demography.Schedule
	var female lifetime.Life
	for _, usual := range usualErrors {
		life := r.medianLife()
		value := life.Get(usual.id)
		needed := value * math.Exp(errors*usual.logSD)
		weighed := usual.id == trait.M && r.combinesM // it follows from the others, and is no one's to correct
		if weighed || usual.id.Check(needed) != nil || (usual.id == trait.BreedingInterval && needed < 1) {
			continue
		}
		life.Put(usual.id, needed)
		if r.combinesM {
			life.Put(trait.M, r.evidence(life).M().Median)
		}
		if math.IsNaN(value) || life.Schedule(&schedule) != nil {
			continue
		}
		female.Set(schedule.Survival, schedule.Fecundity)
		if female.R0(0, nil) > 1 {
			return &suspect{Trait: usual.id.Key(), Value: value, Needed: needed, id: usual.id}
		}
	}
	return nil
}

func (p *premises) medianLife() *trait.Life {
	life := p.traits.Point()
	if p.longevity != nil {
		life.Put(trait.MaxAge, p.longevity.Quantile(0.5))
	}
	return life
}

func (r *Result) whyUndetermined() i18n.Text {
	if r.countsEggs() {
		return i18n.M("advice.undetermined_eggs")
	}
	if r.tooFertile() {
		return i18n.Join(" ", i18n.M("advice.undetermined_fertile"), lifetable.TooFertile(r.daughters))
	}
	cause := i18n.M("advice.undetermined")
	s := r.LikelyWrong
	if s == nil {
		return i18n.Join(" ", cause, i18n.M("advice.several_wrong"))
	}
	name := i18n.Lower(s.id)
	return i18n.Join(" ", cause, i18n.M("advice.likely_wrong", name, i18n.Num(s.Value), i18n.Num(s.Needed)))
}

// doubtSample warns of what the ages show about where, or with what, the animals were taken.
func (r *Result) doubtSample() {
	const fewestAdults = 0.05
	if why := r.whyNoZ(); why != nil {
		r.run.Warn("z_not_credible", why)
	}
	oldest := r.traits.FitOf(trait.OldestFact)
	if oldest == nil {
		return
	}
	catches := natural.ByYear(oldest.Ages)
	firstAdult := min(len(catches), int(math.Round(r.traits.Point().Get(trait.MaturityAge))))
	adults := floats.Sum(catches[firstAdult:]) / floats.Sum(catches)
	r.fewAdults = adults < fewestAdults
	if r.fewAdults {
		r.run.Warn("few_adults", i18n.M("advice.few_adults", i18n.Percent(adults)))
	}
}
