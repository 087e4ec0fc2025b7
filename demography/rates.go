package demography

import (
	"math"

	"github.com/cazon-fish/cazon/internal/science/lotka"
)

// Rates describe the growth of a population at its stable age distribution.
type Rates struct {
	R0             float64    `json:"r0"`              // Σ l_x m_x
	GenerationTime float64    `json:"generation_time"` // Σ x l_x m_x / R0
	MeanParentAge  float64    `json:"mean_parent_age"` // Ā = Σ x l_x m_x e^(−rx)
	R              float64    `json:"r"`               // solves Σ l_x m_x e^(−rx) = 1
	Lambda         float64    `json:"lambda"`          // e^r
	Elasticity     Elasticity `json:"elasticity"`
	// RApprox is ln R0 / G, which is often printed as r but is never above it.
	RApprox float64 `json:"r_approx"`
	// ReplacementTime is ln R0 / r, the time in which the population is multiplied by R0.
	ReplacementTime float64 `json:"replacement_time"`
}

// Elasticity is the share of λ's response that belongs to each part of life. The three sum to 1.
type Elasticity struct {
	Fertility float64 `json:"fertility"`
	Juvenile  float64 `json:"juvenile"`
	Adult     float64 `json:"adult"`
}

// stationary is the |r| under which rounding error decides the sign.
const stationary = 1e-12

// DoublingTime is ln 2 / r, or NaN if the population does not grow.
func (r Rates) DoublingTime() float64 { return timeToDouble(r.R) }

// HalvingTime is −ln 2 / r, or NaN if the population does not decline.
func (r Rates) HalvingTime() float64 { return timeToDouble(-r.R) }

func timeToDouble(r float64) float64 {
	if r < stationary {
		return math.NaN()
	}
	return math.Ln2 / r
}

// Rates solves the Euler–Lotka equation.
func (s Schedule) Rates() (Rates, error) {
	b := lotka.One()
	defer b.Release()
	b.Set(0, s.Survival, s.Fecundity, s.FirstBirth)
	b.Solve()
	if b.Faults[0] != nil {
		return Rates{}, published(b.Faults[0])
	}
	return Rates{
		R0:              b.R0[0],
		GenerationTime:  b.GenerationTime[0],
		MeanParentAge:   b.MeanParentAge[0],
		R:               b.R[0],
		Lambda:          b.Lambda[0],
		Elasticity:      Elasticity{Fertility: b.Fertility[0], Juvenile: b.Juvenile[0], Adult: b.Adult[0]},
		RApprox:         b.RApprox[0],
		ReplacementTime: b.ReplacementTime[0],
	}, nil
}
