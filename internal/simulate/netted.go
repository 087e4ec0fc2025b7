package simulate

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"
)

// The truth about a small shark that is fished with gillnets, from which every kind of sheet can be drawn. The sexes
// are alike, and the young are born on the first of January. Lengths are in cm, a shark's weight in g, numbers in
// thousands and biomass in tonnes. It shares no code with the life tables or the stock models.
const (
	NettedLinf        = 105.0
	NettedK           = 0.35
	NettedBirthLength = 34.0
	NettedLengthCV    = 0.05
	NettedWeightA     = 0.0035
	NettedWeightB     = 3.05

	NettedMaturityAge = 2.7
	NettedGestation   = 10.0 / 12
	NettedLitter      = 6.0
	NettedLastAge     = 16
	NettedM           = 0.3

	// NettedRecruits is the young of a year that outlive crowding, with no fishing.
	NettedRecruits = 1000.0
	// NettedF is that of the last years, on the length that the nets take best. It is over the critical F.
	NettedF = 0.3

	NettedFirstYear = 1981
	NettedYears     = 45
)

// NettedMeshes are those that the fishery sets, in equal parts.
var NettedMeshes = []float64{4, 5, 6, 7}

// NettedLength is the mean length at an age.
func NettedLength(age float64) float64 {
	return NettedLinf - (NettedLinf-NettedBirthLength)*math.Exp(-NettedK*age)
}

// NettedWeight is the mean weight at a length.
func NettedWeight(length float64) float64 { return NettedWeightA * math.Pow(length, NettedWeightB) }

// NettedMature is the share that is mature at an age.
func NettedMature(age float64) float64 { return logistic((age - NettedMaturityAge) / 0.3) }

// Netted is the shark's schedules by whole age.
type Netted struct {
	// Selection is the share of F that falls on a length.
	Selection func(length float64) float64
	// Selected is the share of F that an age meets over its year, Kilos the mean weight of its catch, and Mothers the
	// share of its females that give birth as it starts.
	Selected, Kilos, Mothers []float64
}

// NewNetted averages the nets' selection over the months and the lengths of each age.
func NewNetted() *Netted {
	const months, sizes = 12, 20
	nets := Gillnet(NettedMeshes...)
	peak := 0.0
	for length := range int(NettedLinf) {
		peak = max(peak, nets(float64(length)))
	}
	p := &Netted{Selection: func(length float64) float64 { return nets(length) / peak }}
	for age := range NettedLastAge + 1 {
		selected, grams := 0.0, 0.0
		for month := range months {
			mean := NettedLength(float64(age) + (float64(month)+0.5)/months)
			for size := range sizes {
				length := mean * (1 + NettedLengthCV*distuv.UnitNormal.Quantile((float64(size)+0.5)/sizes))
				selected += p.Selection(length)
				grams += p.Selection(length) * NettedWeight(length)
			}
		}
		p.Selected = append(p.Selected, selected/months/sizes)
		p.Kilos = append(p.Kilos, grams/selected/1000)
		p.Mothers = append(p.Mothers, NettedMature(float64(age)-NettedGestation))
	}
	return p
}

func (p *Netted) z(age int, f float64) float64 { return NettedM + f*p.Selected[age] }

// survivors is the share of the recruits that starts each age under a steady F.
func (p *Netted) survivors(f float64) []float64 {
	alive := []float64{1}
	for age := range NettedLastAge {
		alive = append(alive, alive[age]*math.Exp(-p.z(age, f)))
	}
	return alive
}

// R0 is a female's daughters at low density, under a steady F.
func (p *Netted) R0(f float64) float64 {
	return floats.Dot(p.survivors(f), p.Mothers) * NettedLitter / 2
}

// CriticalF is the F at which R0 is 1.
func (p *Netted) CriticalF() float64 { return fallsToOne(p.R0) }

// Lambda is the yearly growth of the unfished stock at low density: Σ lₓmₓ λ⁻ˣ = 1.
func (p *Netted) Lambda() float64 {
	return math.Exp(fallsToOne(func(r float64) float64 {
		return floats.Dot(p.StableAges(math.Exp(r)), p.Mothers) * NettedLitter / 2
	}))
}

// StableAges is the number at each age, for each newborn, in an unfished stock that grows by λ a year.
func (p *Netted) StableAges(lambda float64) []float64 {
	numbers := p.survivors(0)
	for age := range numbers {
		numbers[age] /= math.Pow(lambda, float64(age))
	}
	return numbers
}

// Crowding is the b of Beverton and Holt's curve: so many mothers leave litter × mothers/(1 + b × mothers) recruits.
func (p *Netted) Crowding() float64 {
	return (p.R0(0) - 1) * NettedLitter / (p.R0(0) * NettedRecruits)
}

// Steady is a year of the stock that has settled under an F.
func (p *Netted) Steady(f float64) NettedYear {
	numbers := p.survivors(f)
	mothers := max(0, p.R0(f)-1) / p.Crowding()
	floats.Scale(mothers*NettedLitter/p.R0(f), numbers)
	return p.fish(numbers, f)
}

// Best is the steady year that yields most.
func (p *Netted) Best() (best NettedYear) {
	for f := 0.0; p.R0(f) > 1; f += 0.001 {
		if year := p.Steady(f); year.Yield > best.Yield {
			best = year
		}
	}
	return best
}
