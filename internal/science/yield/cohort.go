package yield

import (
	"math"

	"github.com/cazon-fish/cazon/demography"
)

// PerRecruit is what one recruit gives over its life, as stock.PerRecruit has it.
type PerRecruit struct{ Yield, Biomass, SPR float64 }

// Cohort is the yield model of a life table, with all that does not depend on F worked out.
type Cohort struct {
	stretches []stretch
	// recruits is the share that lives to the gear's RecruitAge, and potential the spawning without fishing.
	recruits, potential float64
}

// stretch is a part of a year through which no rate changes.
type stretch struct {
	demography.Part
	natural   float64
	spawning  float64 // at its start
	recruited bool
	weight    weightWithin
	unfished  passage // if the gear kills none in it
}

// passage is what an animal that starts a stretch comes to: its chance of reaching the end, and its weight over time.
type passage struct{ survival, biomass float64 }

// NewCohort takes natural mortality and spawning by age from 0. Without spawning, which may be nil, SPR is NaN.
func NewCohort(m, spawning []float64, weight func(age float64) float64, gear demography.Gear) *Cohort {
	c := &Cohort{recruits: 1, stretches: make([]stretch, 0, len(m)+4)}
	unfished := 1.0
	for x, natural := range m {
		for part := range gear.Parts(x) {
			s := stretch{Part: part, natural: natural, recruited: (part.From+part.To)/2 >= gear.RecruitAge}
			if spawning != nil && part.From == float64(x) {
				s.spawning = spawning[x]
			}
			s.weight = newWeightWithin(weight, part.From, part.To-part.From)
			s.unfished = s.pass(natural)
			c.potential += unfished * s.spawning
			unfished *= s.unfished.survival
			if !s.recruited {
				c.recruits *= s.unfished.survival
			}
			c.stretches = append(c.stretches, s)
		}
	}
	return c
}

// At gives Baranov's yield, the mean biomass of the recruited ages, and spawning relative to no fishing.
func (c *Cohort) At(f float64) PerRecruit {
	var yield, biomass, spawned float64
	alive := 1.0
	for i := range c.stretches {
		s := &c.stretches[i]
		through := s.unfished
		if s.Killed != 0 {
			through = s.pass(s.natural + f*s.Killed)
		}
		spawned += alive * s.spawning
		yield += f * s.Kept * alive * through.biomass
		if s.recruited {
			biomass += alive * through.biomass
		}
		alive *= through.survival
	}
	return PerRecruit{Yield: yield / c.recruits, Biomass: biomass / c.recruits, SPR: spawned / c.potential}
}

// pass takes ∫ e^(−zu) Weight(from + span u) du over 0–1 by two points, with the mean and variance of u.
// Weights at mid-year would credit heavy fishing with growth that the catch never made.
func (s *stretch) pass(mortality float64) passage {
	span := s.To - s.From
	z := mortality * span
	survival := math.Exp(-z)
	present := 1 - z/2 + z*z/6
	mean := 0.5 - z/12
	variance := 1.0 / 12
	if math.Abs(z) > 1e-3 {
		dead := 1 - survival
		if math.Abs(z) < 0.1 { // the variance would lose digits
			dead = -math.Expm1(-z)
			survival = 1 - dead
		}
		present = dead / z
		mean = 1/z - survival/dead
		variance = 1/(z*z) - survival/(dead*dead)
	}
	sd := math.Sqrt(variance)
	weight := (s.weight.at(mean-sd) + s.weight.at(mean+sd)) / 2
	return passage{survival: survival, biomass: span * present * weight}
}

// Power is x^b for an x that is not negative and a b above 0, in half the time of math.Pow.
func Power(x, b float64) float64 { return math.Exp(b * math.Log(x)) }
