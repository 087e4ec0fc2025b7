package perrecruit

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/growth"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/yield"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/stock"
)

// perRecruitAt is a yield model: what one recruit gives at a fishing mortality.
type perRecruitAt func(f float64) stock.PerRecruit

// modelBuilder makes the yield model of a life under some capture limits, or says why the traits do not allow it.
type modelBuilder func(*trait.Set, *trait.Life, trait.Limits) (perRecruitAt, error)

// asymptoticWeight is W∞, or 1 if that is unknown and results are shares of it.
func asymptoticWeight(life *trait.Life) float64 {
	if life.Has(trait.WInf) {
		return life.Get(trait.WInf)
	}
	return 1
}

func bevertonHolt(traits *trait.Set, life *trait.Life, limits trait.Limits) (perRecruitAt, error) {
	given := traits.Given()
	otherCurve := given.GrowthModel != "" && given.GrowthModel != growth.VonBertalanffy
	if otherCurve && given.Has(trait.K) {
		return nil, traits.NeedVonBertalanffy()
	}
	if err := life.Need(trait.K, trait.T0); err != nil {
		return nil, err
	}
	gear, err := life.Gear(limits)
	if err != nil {
		return nil, err
	}
	if !plainKnifeEdge(gear) || !oneMOnceRecruited(life) {
		return nil, i18n.Err("per_recruit.too_simple")
	}
	classical := stock.BevertonHolt{
		WInf:       asymptoticWeight(life),
		K:          life.Get(trait.K),
		T0:         life.Get(trait.T0),
		M:          life.Get(trait.M),
		RecruitAge: life.Get(trait.RecruitAge),
		CaptureAge: life.BothWays(limits).MinAge,
	}
	return classical.At, nil
}

// plainKnifeEdge reports a gear that kills all animals from one age on, and no others.
func plainKnifeEdge(gear demography.Gear) bool {
	softOrSlot := gear.To > 0 || gear.Spread > 0
	killsYounger := gear.ReleaseMortality > 0 || gear.YearBefore
	return !softOrSlot && !killsYounger
}

func oneMOnceRecruited(life *trait.Life) bool {
	if !life.MChangesWithAge() {
		return true
	}
	rates := make([]float64, trait.OldestAge+1)
	if err := life.Mortality(rates); err != nil {
		return false
	}
	recruited := rates[int(life.Get(trait.RecruitAge)):]
	differs := func(m float64) bool { return math.Abs(m-life.Get(trait.M)) > 1e-9 }
	return !slices.ContainsFunc(recruited, differs)
}

func ageBased(traits *trait.Set, life *trait.Life, limits trait.Limits) (perRecruitAt, error) {
	weight, err := weightAtAge(traits, life)
	if err != nil {
		return nil, err
	}
	if err := life.Need(trait.MaxAge); err != nil {
		return nil, err
	}
	gear, err := life.Gear(limits)
	if err != nil {
		return nil, err
	}
	m := make([]float64, life.LastAge()+1)
	if err := life.Mortality(m); err != nil {
		return nil, err
	}
	var spawning []float64
	var schedule demography.Schedule
	if err := life.Schedule(&schedule); err == nil {
		spawning = schedule.Fecundity
	} else if life.Has(trait.MaturityAge) { // there is no litter size
		spawning = yield.MatureWeight(weight, life.FirstBirth(), life.LastAge())
	}
	cohort := yield.NewCohort(m, spawning, weight, gear)
	return func(f float64) stock.PerRecruit { return stock.PerRecruit(cohort.At(f)) }, nil
}

// weightAtAge is from the length–weight relation, or else from W∞ and the shape of the growth curve.
func weightAtAge(traits *trait.Set, life *trait.Life) (func(age float64) float64, error) {
	curve, known := life.Curve()
	if !known {
		shapeKnown := life.Has(trait.K, trait.T0) && traits.Given().GrowthModel == ""
		if !shapeKnown {
			return nil, traits.NeedCurve()
		}
		curve.Curve = growth.FromT0(1, life.Get(trait.K), life.Get(trait.T0))
	}
	linf := curve.Linf
	if math.IsInf(linf, 1) { // the model has no asymptote of its own
		linf = life.Get(trait.Linf)
	}
	if life.HasWeights() {
		return life.Weight, nil
	}
	return yield.WeightCurve(curve.Length, linf, asymptoticWeight(life), life.WeightExponent()), nil
}
