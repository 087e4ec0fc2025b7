package simulate

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"
)

// NettedYear is one year of the netted shark. Numbers at age and Mothers are those of its first day, and Biomass is
// the year's mean of what the nets can take.
type NettedYear struct {
	F, Yield, Biomass, Mothers float64
	Numbers, Catches           []float64
}

// fish takes a year's catch by Baranov's equation.
func (p *Netted) fish(numbers []float64, f float64) NettedYear {
	year := NettedYear{F: f, Numbers: numbers, Mothers: floats.Dot(numbers, p.Mothers) / 2}
	for age, n := range numbers {
		exposed := n * p.Selected[age] * -math.Expm1(-p.z(age, f)) / p.z(age, f)
		year.Catches = append(year.Catches, f*exposed)
		year.Biomass += exposed * p.Kilos[age]
	}
	year.Yield = f * year.Biomass
	return year
}

// nettedF rises for 14 years, is cut for 11, and then comes back to NettedF for good. The cut lets the stock models
// see a recovery, and the steady years leave the ages that a catch curve assumes.
func nettedF(year int) float64 {
	switch t := float64(year); {
	case t < 14:
		return 0.01 + 0.016*t
	case t < 25:
		return 0.02
	default:
		return min(NettedF, 0.05*(t-24))
	}
}

// History fishes the stock from its unfished state, with year classes that vary a little. It is always the same.
func (p *Netted) History() []NettedYear {
	const recruitmentSD = 0.08
	g := rand.New(rand.NewPCG(NettedFirstYear, NettedYears)) //nolint:gosec // a simulation
	history := []NettedYear{p.fish(p.Steady(0).Numbers, nettedF(0))}
	for year := 1; year < NettedYears; year++ {
		last := history[year-1]
		numbers := make([]float64, NettedLastAge+1)
		for age := range NettedLastAge {
			numbers[age+1] = last.Numbers[age] * math.Exp(-p.z(age, last.F))
		}
		mothers := floats.Dot(numbers, p.Mothers) / 2
		numbers[0] = around(g, NettedLitter*mothers/(1+p.Crowding()*mothers), recruitmentSD)
		history = append(history, p.fish(numbers, nettedF(year)))
	}
	return history
}

// Shark is one animal. Its length is always Size times the mean of its age.
type Shark struct{ Age, Size float64 }

// LengthAt is the shark's own length at an age.
func (s Shark) LengthAt(age float64) float64 { return s.Size * NettedLength(age) }

// Length is that of today.
func (s Shark) Length() float64 { return s.LengthAt(s.Age) }

// Sea draws the sharks that are alive when a share of a year has passed.
func (p *Netted) Sea(year NettedYear, season float64, g *rand.Rand) func() Shark {
	alive := make([]float64, len(year.Numbers))
	for age, n := range year.Numbers {
		alive[age] = n * math.Exp(-season*p.z(age, year.F))
	}
	ages := distuv.NewCategorical(alive, g)
	return func() Shark { return Shark{Age: ages.Rand() + season, Size: 1 + NettedLengthCV*g.NormFloat64()} }
}

// Land draws a shark of the catch.
func (p *Netted) Land(year NettedYear, season float64, g *rand.Rand) Shark {
	meet := p.Sea(year, season, g)
	for {
		if shark := meet(); g.Float64() < p.Selection(shark.Length()) {
			return shark
		}
	}
}
