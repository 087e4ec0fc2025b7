package simulate

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"

	"gonum.org/v1/gonum/stat/distuv"
)

// Flaw is a way in which a sample or a population departs from what the advice assumes.
type Flaw string

// The flaws.
const (
	NoFlaw       Flaw = "none"
	UnderRead    Flaw = "ages under-read by 20%"
	DomeGear     Flaw = "dome-shaped gear"
	Nursery      Flaw = "nursery sample"
	HighJuvenile Flaw = "high juvenile M"
)

// Fished is an invented shark and its fishery. It shares no code with the life tables.
type Fished struct {
	Linf, K, BirthLength     float64
	MaturityAge, Gestation   float64
	LastAge                  int
	M, Litter, Interval      float64
	CaptureAge, F, Survivors float64 // Survivors is the share that lives after release

	flaw Flaw
}

func between(g *rand.Rand, low, high float64) float64 { return low + (high-low)*g.Float64() }

func around(g *rand.Rand, median, logSD float64) float64 {
	return median * math.Exp(logSD*g.NormFloat64())
}

// NewFished draws life histories until one is viable, and fishes it at 0.2 to 1.6 times its critical F.
// Longevity follows its regression on maturity and k in 53 sharks and rays; M follows one of three estimators.
func NewFished(g *rand.Rand, flaw Flaw) *Fished {
	for {
		p := &Fished{flaw: flaw, Linf: around(g, 180, 0.45), MaturityAge: min(max(around(g, 7, 0.55), 2), 22)}
		born, grown := between(g, 0.18, 0.32), between(g, 0.62, 0.82)
		p.BirthLength = born * p.Linf
		p.K = math.Log((1-born)/(1-grown)) / p.MaturityAge
		expected := math.Exp(1.669) * math.Pow(p.MaturityAge, 0.411) * math.Pow(p.K, -0.307)
		longevity := math.Round(max(around(g, expected, 0.35), p.MaturityAge+5))
		p.LastAge = int(longevity)
		estimates := []float64{
			math.Exp(1.551) * math.Pow(longevity, -1.066), math.Exp(1.46) * math.Pow(longevity, -1.01), 5.4 / longevity,
		}
		p.M = around(g, estimates[g.IntN(len(estimates))], 0.31)
		p.Litter = max(2, around(g, 7, 0.6))
		p.Gestation = between(g, 0.7, 1)
		p.Interval = float64(1 + g.IntN(2))
		p.CaptureAge = between(g, 0, 0.6*p.MaturityAge)
		p.Survivors = between(g, 0.5, 0.9)
		if p.R0(0, 0) > 1.1 {
			p.F = between(g, 0.2, 1.6) * min(p.CriticalF(), 0.5)
			return p
		}
	}
}

func logistic(x float64) float64 { return 1 / (1 + math.Exp(-x)) }

func (p *Fished) length(age float64) float64 {
	return p.Linf - (p.Linf-p.BirthLength)*math.Exp(-p.K*age)
}

func (p *Fished) mature(age float64) float64 {
	return logistic((age - p.MaturityAge) / (0.08 * p.MaturityAge))
}

func (p *Fished) daughters(age int) float64 {
	if age == 0 {
		return 0
	}
	return p.mature(float64(age)-p.Gestation) * p.Litter / 2 / p.Interval
}

// selected is the share of F that meets an age. A dome falls to a half at 1.3 times the age at maturity.
func (p *Fished) selected(age int) float64 {
	middle := float64(age) + 0.5
	share := logistic((middle - p.CaptureAge) / 0.3)
	if p.flaw == DomeGear {
		share *= logistic((1.3*p.MaturityAge - middle) / (0.25 * p.MaturityAge))
	}
	return share
}

// natural is M at an age. Under HighJuvenile it is three times as high in the first year, and twice in the second.
func (p *Fished) natural(age int) float64 {
	if p.flaw == HighJuvenile && age < 2 {
		return p.M * float64(3-age)
	}
	return p.M
}

// R0 is a female's daughters at low density, under an F and a minimum length.
func (p *Fished) R0(f, minimumLength float64) float64 {
	limitAge := math.Inf(1)
	if minimumLength < p.Linf {
		limitAge = math.Log((p.Linf-p.BirthLength)/(p.Linf-minimumLength)) / p.K
	}
	alive, sum := 1.0, 0.0
	for age := range p.LastAge + 1 {
		sum += alive * p.daughters(age)
		released := min(max(limitAge-float64(age), 0), 1)
		alive *= math.Exp(-p.natural(age) - f*p.selected(age)*(1-released*p.Survivors))
	}
	return sum
}

// CriticalF is the F at which R0 is 1, or 20 if that is more.
func (p *Fished) CriticalF() float64 {
	return fallsToOne(func(f float64) float64 { return p.R0(f, 0) })
}

// fallsToOne is the rate, from 0 to 20, at which a falling function is 1.
func fallsToOne(of func(rate float64) float64) float64 {
	low, high := 0.0, 20.0
	for range 50 {
		middle := (low + high) / 2
		if of(middle) > 1 {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// catch runs the stock from its unfished state through 40 years of fishing, and is its last year's catch at age.
// Of B births, B/(1 + (R0 − 1)·B/B₀) enter, times a lognormal deviation.
func (p *Fished) catch(g *rand.Rand) []float64 {
	const years, recruitmentSD = 40, 0.2
	r0 := p.R0(0, 0)
	numbers := make([]float64, p.LastAge+1)
	numbers[0] = 1
	for age := range p.LastAge {
		numbers[age+1] = numbers[age] * math.Exp(-p.natural(age))
	}
	for range years {
		births := 0.0
		for age := p.LastAge; age > 0; age-- {
			numbers[age] = numbers[age-1] * math.Exp(-p.natural(age-1)-p.F*p.selected(age-1))
			births += numbers[age] * p.daughters(age)
		}
		numbers[0] = around(g, births/(1+(r0-1)*births/r0), recruitmentSD)
	}
	for age := range numbers {
		z := p.natural(age) + p.F*p.selected(age)
		numbers[age] *= p.selected(age) / z * -math.Expm1(-z)
		if p.flaw == Nursery { // the animals leave from about a third of the age at maturity
			numbers[age] *= 0.1 + 0.9*logistic((p.MaturityAge/3-float64(age))/0.5)
		}
	}
	return numbers
}

// Sheet is a field sheet of n animals of the catch, sampled the year round. Births are in January.
func (p *Fished) Sheet(g *rand.Rand, n int) string {
	ages := distuv.NewCategorical(p.catch(g), g)
	var sheet strings.Builder
	sheet.WriteString("month,sex,length (cm),age,mature,litter,embryo length (cm)\n")
	for range n {
		month := g.IntN(12)
		season := (float64(month) + 0.5) / 12
		age := ages.Rand() + season
		sex := "FM"[g.IntN(2)]
		mature := g.Float64() < p.mature(age)
		litter, embryo := "", ""
		grown := 1 - (1-season)/p.Gestation
		if sex == 'F' && mature && grown > 0 && g.Float64() < 1/p.Interval {
			litter = fmt.Sprint(1 + distuv.Poisson{Lambda: p.Litter - 1, Src: g}.Rand())
			embryo = fmt.Sprintf("%.1f", max(0.5, around(g, grown*p.BirthLength, 0.06)))
		}
		read := age
		if p.flaw == UnderRead {
			read *= 0.8
		}
		fmt.Fprintf(&sheet, "%d,%c,%.1f,%d,%t,%s,%s\n",
			month+1, sex, around(g, p.length(age), 0.05), int(read), mature, litter, embryo)
	}
	return sheet.String()
}
