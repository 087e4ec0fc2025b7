package trait

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/lotka"
	"github.com/cazon-fish/cazon/internal/science/natural"
)

// breedingAges are α and ω, or what keeps a life table from being built, other than mortality.
func (l *Life) breedingAges() (firstBirth, lastAge int, err error) {
	if err := l.needBreeding(); err != nil {
		return 0, 0, err
	}
	firstBirth = l.FirstBirth()
	lastAge = l.LastAge()
	if firstBirth > lastAge && !l.breedsGradually() {
		return 0, 0, i18n.Err("traits.breeds_too_late", i18n.Int(firstBirth), i18n.Int(lastAge))
	}
	return firstBirth, lastAge, nil
}

func (l *Life) needBreeding() error {
	v := &l.values
	if !v.has(MaturityAge, MaxAge) {
		lostInDraw := l.set.point.Has(MaturityAge) && !v.has(MaturityAge)
		if lostInDraw && v.has(MaturityLength) && l.curve.Known() {
			return i18n.Err("traits.length_not_on_curve", i18n.Num(v[MaturityLength]))
		}
		return l.Need(MaturityAge, MaxAge)
	}
	if err := l.needLitter(); err != nil {
		return err
	}
	if err := l.needMaternity(); err != nil {
		return err
	}
	if v[MaturityAge] > v[MaxAge] {
		return i18n.Err("traits.matures_too_late", i18n.Num(v[MaturityAge]), i18n.Num(v[MaxAge]))
	}
	return nil
}

func (l *Life) needLitter() error {
	if !l.set.litterByLength {
		return l.Need(Litter)
	}
	if err := l.Need(LitterIntercept, LitterSlope); err != nil {
		return err
	}
	if !l.curve.Known() {
		return l.set.noCurve()
	}
	return nil
}

// breedsGradually reports an ogive in place of a knife edge.
func (l *Life) breedsGradually() bool { return l.Has(MaturitySpread) || l.maternity != nil }

// Schedule writes the unfished schedule into s, reusing its slices.
func (l *Life) Schedule(s *demography.Schedule) error {
	firstBirth, lastAge, err := l.breedingAges()
	if err != nil {
		return err
	}
	ages := lastAge + 1
	if cap(s.Survival) < ages || cap(s.Fecundity) < ages {
		s.Survival = make([]float64, ages)
		s.Fecundity = make([]float64, ages)
	}
	s.Survival = s.Survival[:ages]
	s.Fecundity = s.Fecundity[:ages]
	s.FirstBirth = firstBirth
	if err := l.Mortality(s.Survival); err != nil {
		return err
	}
	rate, survival := math.NaN(), 0.0
	for x, m := range s.Survival {
		if m != rate { // most lives have one or two distinct rates
			rate = m
			survival = math.Exp(-m)
		}
		s.Survival[x] = survival
	}
	l.fecundity(s.Fecundity, s.FirstBirth)
	return nil
}

// Enter makes the life, fished as the traits say, life j of a block. It may write on s.
func (l *Life) Enter(block *lotka.Block, j int, s *demography.Schedule) {
	if err := l.enter(block, j, s); err != nil {
		block.Fail(j, err)
	}
}

func (l *Life) enter(block *lotka.Block, j int, s *demography.Schedule) error {
	if l.changesWithAge() {
		if err := l.fishedSchedule(s); err != nil {
			return err
		}
		block.Set(j, s.Survival, s.Fecundity, s.FirstBirth)
		return nil
	}
	firstBirth, lastAge, err := l.breedingAges()
	if err != nil {
		return err
	}
	if !l.Has(M) {
		return l.Need(M)
	}
	daughters := l.values[Litter] * l.daughtersPerYoung()
	block.SetSteady(j, lotka.Steady{M: l.values[M], Daughters: daughters, FirstBirth: firstBirth, LastAge: lastAge})
	return nil
}

// changesWithAge reports a life with more than one survival, or more than one fecundity once it breeds.
func (l *Life) changesWithAge() bool {
	return l.Fished() || l.set.litterByLength || l.breedsGradually() || l.MChangesWithAge()
}

func (l *Life) fishedSchedule(s *demography.Schedule) error {
	if err := l.Schedule(s); err != nil {
		return err
	}
	return l.Fish(*s)
}

// Rates writes the schedule into s, fished as the traits say, and solves it.
func (l *Life) Rates(s *demography.Schedule) (demography.Rates, error) {
	if err := l.fishedSchedule(s); err != nil {
		return demography.Rates{}, err
	}
	rates, err := s.Rates()
	if err != nil {
		return rates, Explain(err)
	}
	return rates, nil
}

// Simple is the life with its adult means of M and fecundity. It writes the unfished schedule into s.
func (l *Life) Simple(s *demography.Schedule) (demography.Simple, error) {
	if err := l.Schedule(s); err != nil {
		return demography.Simple{}, err
	}
	simple := demography.Simple{M: l.values[M], FirstBirth: min(s.FirstBirth, l.LastAge()), LastAge: l.LastAge()}
	if l.MChangesWithAge() {
		rates := make([]float64, len(s.Survival))
		if err := l.Mortality(rates); err != nil {
			return simple, err
		}
		simple.M = natural.SurvivorsMean(rates[simple.FirstBirth:])
		simple.JuvenileExcess = floats.Sum(rates[:simple.FirstBirth]) - simple.M*float64(simple.FirstBirth)
		if math.IsInf(simple.M, 1) {
			return simple, i18n.Err("traits.no_adult_mean")
		}
	}
	adults := s.Fecundity[simple.FirstBirth:]
	simple.Daughters = floats.Sum(adults) / float64(len(adults))
	if !(simple.Daughters > 0) {
		return simple, i18n.Err("traits.no_births")
	}
	return simple, nil
}

// daughtersPerYoung is the daughters a year for each young in a litter.
func (l *Life) daughtersPerYoung() float64 {
	return l.values[FemaleFraction] / l.values[BreedingInterval]
}

// fecundity writes m_x = litter(x) × female_fraction / breeding_interval × share breeding.
func (l *Life) fecundity(dst []float64, firstBirth int) {
	v := &l.values
	daughters := l.daughtersPerYoung()
	soft := l.breedsGradually()
	if soft {
		firstBirth = 1
	}
	clear(dst[:firstBirth])
	for x := firstBirth; x < len(dst); x++ {
		young := v[Litter]
		if l.set.litterByLength {
			young = max(0, v[LitterIntercept]+v[LitterSlope]*l.curve.Length(float64(x)))
		}
		if soft {
			young *= l.ShareBreeding(x)
		}
		dst[x] = young * daughters
	}
}

// ShareBreeding is the share of the females of an age that give birth.
func (l *Life) ShareBreeding(age int) float64 {
	v := &l.values
	switch {
	case l.maternity != nil:
		return l.maternalShare(age)
	case v.has(MaturitySpread) && age > 0:
		return 1 / (1 + math.Exp(-(float64(age)-v[MaturityAge]-v[BirthLag])/v[MaturitySpread]))
	case age >= l.FirstBirth():
		return 1
	}
	return 0
}

// Explain puts an error of package demography or lotka into the user's terms.
func Explain(err error) error {
	switch {
	case errors.Is(err, demography.ErrNoBirths), errors.Is(err, lotka.ErrNoBirths):
		return i18n.Err("traits.no_births")
	case errors.Is(err, demography.ErrInvalid), errors.Is(err, lotka.ErrInvalid):
		return i18n.Err("traits.no_schedule")
	}
	return err
}
