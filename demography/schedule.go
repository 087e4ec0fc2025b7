// Package demography computes how a population grows from the survival and
// fecundity of its females. Births come in one pulse a year; rates are per year.
package demography

import (
	"errors"
	"math"

	"github.com/cazon-fish/cazon/internal/science/lotka"
)

// Why a schedule has no growth rate.
var (
	ErrInvalid = errors.New(
		"demography: survival must lie in 0–1 and fecundity be finite and not negative, for the same ages from 0")
	ErrNoBirths = errors.New("demography: no female lives to give birth")
)

// published is this package's own error for a fault of the solver.
func published(fault error) error {
	if errors.Is(fault, lotka.ErrNoBirths) {
		return ErrNoBirths
	}
	return ErrInvalid
}

// Schedule is the life of a female, at ages x = 0 … ω.
type Schedule struct {
	// Survival[x] is the chance of living from age x to x + 1. None live past ω, whatever its last entry.
	Survival []float64
	// Fecundity[x] is the daughters born to a female on reaching age x; it is 0 at age 0.
	Fecundity []float64
	// FirstBirth is α, the age that divides juvenile from adult survival in elasticities.
	FirstBirth int
}

// NewSchedule is the schedule with a constant natural mortality m, and a
// constant number of daughters a year from age firstBirth to maxAge.
func NewSchedule(m, daughters float64, firstBirth, maxAge int) Schedule {
	ages := max(maxAge+1, 0)
	s := Schedule{Survival: make([]float64, ages), Fecundity: make([]float64, ages), FirstBirth: firstBirth}
	for x := range ages {
		s.Survival[x] = math.Exp(-m)
		if x >= firstBirth {
			s.Fecundity[x] = daughters
		}
	}
	return s
}

func (s Schedule) maxAge() int { return len(s.Survival) - 1 }

// births appends l_x m_x for every age to dst, if the schedule is valid.
func (s Schedule) births(dst []float64) ([]float64, error) {
	if err := lotka.Check(s.Survival, s.Fecundity, s.FirstBirth); err != nil {
		return nil, published(err)
	}
	alive := 1.0
	for x, survival := range s.Survival {
		dst = append(dst, alive*s.Fecundity[x])
		alive *= survival
	}
	return dst, nil
}
