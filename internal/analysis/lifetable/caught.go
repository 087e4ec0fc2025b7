package lifetable

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/natural"
	"github.com/cazon-fish/cazon/internal/trait"
)

// mostApart is the share by which the M of the animals caught may differ from the trait without a warning.
const mostApart = 0.1

// FirstAgeOfZ is the first whole age that Z is a rate of: the one past the peak of its catch curve, or else past the
// age at capture or, if that is NaN, the age of first birth. The fit may be nil.
func FirstAgeOfZ(z *trait.Fit, life *trait.Life, captureAge float64) int {
	switch {
	case z != nil && z.Failure == nil && z.Ages.Values != nil:
		return floats.MaxIdx(natural.ByYear(z.Ages)) + 1
	case captureAge < trait.OldestAge:
		return int(captureAge) + 1
	case life.Has(trait.MaturityAge):
		return life.FirstBirth()
	}
	return 1
}

// MWithinZ is the natural part of a life's Z. Where M changes with age it is −ln(Σ n_x e^(−M_x)/Σ n_x), over the
// numbers n_x = e^(−Z x) that Z leaves from an age on. The trait M weighs all adult ages alike, and has no factors.
func MWithinZ(life *trait.Life, from int) float64 {
	if !life.MChangesWithAge() || !life.Has(trait.Z, trait.MaxAge) {
		return life.Get(trait.M)
	}
	rates := make([]float64, life.LastAge()+1)
	if life.Mortality(rates) != nil {
		return life.Get(trait.M)
	}
	survival := math.Exp(-life.Get(trait.Z))
	alive, starting, surviving := 1.0, 0.0, 0.0
	for _, m := range rates[min(from, len(rates)-1):] {
		starting += alive
		surviving += alive * math.Exp(-m)
		alive *= survival
	}
	return -math.Log(surviving / starting)
}

// DoubtZMinusM warns an analysis that takes the trait M from Z, if the animals behind Z die at another rate.
func DoubtZMinusM(run *analysis.Run, traits *trait.Set) {
	life := traits.Point()
	captureAge := math.NaN()
	if HasCaptureLimit(life) {
		captureAge = life.BothWays(life.Limits()).MinAge
	}
	from := FirstAgeOfZ(traits.FitOf(trait.ZFact), life, captureAge)
	m, caught := life.Get(trait.M), MWithinZ(life, from)
	if math.Abs(caught/m-1) > mostApart {
		f := max(0, life.Get(trait.Z)-caught)
		run.Warn("m_by_age", i18n.M("lifetable.m_by_age", i18n.Num(m), i18n.Int(from), i18n.Num(caught), i18n.Num(f)))
	}
}

// MFrom is the one M of a life's unfished animals from an age on, with its factors.
func MFrom(life *trait.Life, from int) float64 {
	lastAge := trait.OldestAge
	if life.Has(trait.MaxAge) {
		lastAge = life.LastAge()
	}
	rates := make([]float64, lastAge+1)
	if !life.MChangesWithAge() || life.Mortality(rates) != nil {
		return life.Get(trait.M)
	}
	return natural.SurvivorsMean(rates[min(from, lastAge):])
}

// DoubtOneM warns an analysis of lengths that takes the trait M, if the longer half of its catch dies at another rate.
// The median length is in the unit of the traits.
func DoubtOneM(run *analysis.Run, life *trait.Life, median float64) {
	age := math.NaN()
	if curve, grows := life.Curve(); grows {
		age = max(0, curve.Age(median))
	}
	from := FirstAgeOfZ(nil, life, age)
	m, caught := life.Get(trait.M), MFrom(life, from)
	if math.Abs(caught/m-1) > mostApart {
		run.Warn("m_by_age", i18n.M("lifetable.one_m", i18n.Num(m), i18n.Int(from), i18n.Num(caught)))
	}
}
