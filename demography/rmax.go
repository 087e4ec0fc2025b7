package demography

import (
	"math"

	"github.com/cazon-fish/cazon/internal/numeric/solve"
	"github.com/cazon-fish/cazon/internal/science/lotka"
)

// Simple is a life with one mortality rate and one fecundity, which is all that the
// estimators of the maximum growth rate use. Each gives NaN if a field is impossible.
type Simple struct {
	M         float64 // natural mortality; s = e^(−M)
	Daughters float64 // b, a year
	// FirstBirth and LastAge are α and ω.
	FirstBirth, LastAge int
	// JuvenileExcess is the mortality met before α, summed over those ages, beyond αM:
	// l_α = s^α e^(−JuvenileExcess). Only Eberhardt and Skalski use it.
	JuvenileExcess float64
}

func (l Simple) valid() bool {
	finite := math.Abs(l.M+l.Daughters+l.JuvenileExcess) <= math.MaxFloat64
	agesInOrder := 1 <= l.FirstBirth && l.FirstBirth <= l.LastAge && l.LastAge <= 1e4
	return l.M >= 0 && l.Daughters > 0 && finite && agesInOrder
}

// Eberhardt solves the Euler–Lotka equation.
func (l Simple) Eberhardt() float64 {
	if !l.valid() {
		return math.NaN()
	}
	b := l.Daughters * math.Exp(-l.JuvenileExcess)
	if b == 0 || math.IsInf(b, 1) {
		return math.NaN()
	}
	return l.withoutDeaths(b) - l.M
}

// withoutDeaths is the q that solves b Σ_(x=α…ω) e^(−qx) = 1. Constant mortality takes M from it.
func (l Simple) withoutDeaths(b float64) float64 {
	block := lotka.One()
	defer block.Release()
	block.SetSteady(0, lotka.Steady{Daughters: b, FirstBirth: l.FirstBirth, LastAge: l.LastAge})
	block.Solve()
	return block.R[0]
}

// Skalski solves e^(rα) − s e^(r(α−1)) − b s^α = 0: Euler–Lotka with no last age.
func (l Simple) Skalski() float64 {
	return l.ageless(math.Log(l.Daughters) - l.M*float64(l.FirstBirth) - l.JuvenileExcess)
}

// Myers is Skalski with b for b s^α. It ignores deaths before maturity, so it is an upper bound.
func (l Simple) Myers() float64 { return l.ageless(math.Log(l.Daughters)) }

// Pardo is the function Pardo at the whole ages α and ω.
func (l Simple) Pardo() float64 {
	if !l.valid() {
		return math.NaN()
	}
	return Pardo(float64(l.FirstBirth), float64(l.LastAge), l.Daughters)
}

// Pardo solves Skalski's equation with M = 2/(α + ω), the reciprocal of the mean lifespan (Pardo et al. 2016).
// It has no life table, so the ages of first birth α and of death ω need not be whole, and should not be rounded.
func Pardo(firstBirth, maxAge, daughters float64) float64 {
	finite := firstBirth+maxAge+daughters <= math.MaxFloat64
	if !(firstBirth > 0 && maxAge > 0 && daughters > 0 && finite) {
		return math.NaN()
	}
	m := 2 / (firstBirth + maxAge)
	return ageless(m, firstBirth, math.Log(daughters)-m*firstBirth)
}

func (l Simple) ageless(logRecruits float64) float64 {
	if !l.valid() {
		return math.NaN()
	}
	return ageless(l.M, float64(l.FirstBirth), logRecruits)
}

// ageless solves λ^(α−1) (λ − s) = e^logRecruits by Newton's method in
// u = ln(λ − s), where the equation rises and bends only one way.
func ageless(m, firstBirth, logRecruits float64) float64 {
	s := math.Exp(-m)
	waiting := firstBirth - 1
	u := min(logRecruits+waiting*m, logRecruits/firstBirth) // each bounds the root
	for range 100 {
		gain := math.Exp(u)
		excess := waiting*math.Log(s+gain) + u - logRecruits
		slope := waiting*gain/(s+gain) + 1
		step := excess / slope
		u -= step
		if math.Abs(step) < 1e-7 {
			break
		}
	}
	return math.Log(s + math.Exp(u))
}

// DemographicInvariant solves r = 1/(α + s/(e^r − s)) (Niel & Lebreton 2005). It does not use fecundity.
func (l Simple) DemographicInvariant() float64 {
	if !l.valid() {
		return math.NaN()
	}
	s := math.Exp(-l.M)
	alpha := float64(l.FirstBirth)
	excess := func(r float64) float64 { return r*(alpha+s/(math.Exp(r)-s)) - 1 }
	r, _ := solve.Root(excess, 0, 1.000001/alpha) // NaN if M is 0
	return r
}

// Rebound is the growth of a stock that had adapted to a total mortality Z = zOverM × M,
// once fishing stops and fecundity is multiplied by fecundityGain (Au & Smith 1997):
// e^(−(M+r)) + c e^(−rα)(1 − e^(−(M+r)n)) = 1, with c = gain × (1 − e^(−Z))/(1 − e^(−Zn)) and n = ω − α + 1.
func (l Simple) Rebound(zOverM, fecundityGain float64) float64 {
	z := zOverM * l.M
	n := float64(l.LastAge - l.FirstBirth + 1)
	c := fecundityGain * math.Expm1(-z) / math.Expm1(-z*n)
	// Divided by 1 − e^(−(M+r)), which removes the false root r = −M, this is Euler–Lotka with b = c e^(Mα).
	l.Daughters = c * math.Exp(l.M*float64(l.FirstBirth))
	l.JuvenileExcess = 0
	return l.Eberhardt()
}

// ImpliedM is the constant M with which Euler–Lotka gives r, whatever the field M holds.
// It is NaN if r is out of reach even with no deaths.
func (l Simple) ImpliedM(r float64) float64 {
	l.M, l.JuvenileExcess = 0, 0
	m := l.Eberhardt() - r
	if m > 0 {
		return m
	}
	return math.NaN()
}
