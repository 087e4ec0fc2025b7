package stock

import (
	"math"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/numeric/solve"
	"github.com/cazon-fish/cazon/internal/science/yield"
)

// HighestF bounds the search for reference points: beyond it, all is taken within a week.
const HighestF = 50

// PerRecruit is what one recruit gives over its life. SPR, the spawning potential ratio, may be NaN.
type PerRecruit struct {
	Yield   float64 `json:"yield"`
	Biomass float64 `json:"biomass"`
	SPR     float64 `json:"spr"`
}

// BevertonHolt is the yield model of Beverton and Holt (1957): isometric von Bertalanffy
// growth, constant M, a knife edge at CaptureAge and no last age.
type BevertonHolt struct {
	WInf, K, T0, M         float64
	RecruitAge, CaptureAge float64
}

// At gives the yield, and the biomass from the capture age on, at a fishing mortality.
func (m BevertonHolt) At(f float64) PerRecruit {
	capture := max(m.CaptureAge, m.RecruitAge, m.T0)
	z := m.M + f
	s := math.Exp(-m.K * (capture - m.T0))
	reachingCapture := math.Exp(-m.M * (capture - m.RecruitAge))
	cubicSum := 1/z - 3*s/(z+m.K) + 3*s*s/(z+2*m.K) - s*s*s/(z+3*m.K) // ∫ e^(−zt) (1 − s e^(−kt))³ dt
	biomass := reachingCapture * m.WInf * cubicSum
	return PerRecruit{Yield: f * biomass, Biomass: biomass, SPR: math.NaN()}
}

// AgeBased is the yield model of a life table. The slices are by age from 0; Spawning, the young
// or the mature weight at each birthday, may be nil.
type AgeBased struct {
	M, Spawning []float64
	Weight      func(age float64) float64
	Gear        demography.Gear // its RecruitAge is the age at which recruits are counted
}

// At gives Baranov's yield, the mean biomass of the recruited ages, and spawning relative to no fishing.
func (m AgeBased) At(f float64) PerRecruit {
	if m.Weight == nil || (m.Spawning != nil && len(m.Spawning) != len(m.M)) {
		return PerRecruit{Yield: math.NaN(), Biomass: math.NaN(), SPR: math.NaN()}
	}
	return PerRecruit(yield.NewCohort(m.M, m.Spawning, m.Weight, m.Gear).At(f))
}

// ReferencePoints are fishing mortalities; each is NaN if there is none under HighestF.
type ReferencePoints struct {
	FMax float64 `json:"f_max"` // the greatest yield
	F01  float64 `json:"f_01"`  // where the yield's slope is a tenth of that at the origin
	FSPR float64 `json:"f_spr"` // where the spawning potential ratio is the one asked for
}

// FindReferencePoints searches a yield model, such as BevertonHolt.At or AgeBased.At.
func FindReferencePoints(at func(f float64) PerRecruit, spr float64) ReferencePoints {
	lostYield := func(logF float64) float64 { return -at(math.Exp(logF)).Yield }
	logF, _, atEdge := solve.ScanWithin(lostYield, math.Log(1e-3), math.Log(HighestF), 24, 1e-7)
	points := ReferencePoints{FMax: math.Exp(logF)}
	top := math.Exp(logF)
	if atEdge {
		points.FMax = math.NaN()
		top = HighestF
	}
	const h = 1e-6
	slope := func(f float64) float64 { return (at(f+h).Yield - at(f-h).Yield) / (2 * h) }
	points.F01 = math.NaN()
	origin := slope(0)
	if origin > 0 {
		overATenth := func(f float64) float64 { return slope(f) - origin/10 }
		points.F01, _ = solve.Root(overATenth, 0, top) // NaN if there is none
	}
	points.FSPR, _ = solve.Root(func(f float64) float64 { return at(f).SPR - spr }, 0, HighestF)
	return points
}
