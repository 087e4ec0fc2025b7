// Package perrecruit gives the yield, biomass and spawning of one recruit over F and the age at first capture,
// by Beverton and Holt's model and by the life table, with the reference points of each.
package perrecruit

import (
	_ "embed" // for the messages
	"math"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/analysis/stockfit"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/classes"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/harvest"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/stock"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:     "per_recruit",
	Messages: messages,
	Needs:    trait.LifeHistory(trait.ZFact),
}, (*options).declare, analyse)

type options struct {
	spr         float64
	rates, ages []float64
	draws       int
}

func (o *options) declare(set *option.Set) {
	set.Number(&o.spr, "spr", 0.4).Within(0.01, 0.99).Common()
	set.Range(&o.rates, "f_grid").Within(0, trait.HighestRate)
	set.Range(&o.ages, "capture_age_grid").Within(0, trait.OldestAge)
	set.Integer(&o.draws, "draws", defaultDraws).Within(0, mostDraws)
}

// rateGrid is the F values given, or else 41 in round steps that reach past 2.5 M.
func (o *options) rateGrid(life *trait.Life) []float64 {
	if len(o.rates) > 0 {
		return option.Rising(o.rates)
	}
	span := min(4*life.Get(trait.M), trait.HighestRate)
	return option.Steps(0, classes.RoundStep(span, 60), 41)
}

// ageGrid is the capture ages given, or else 21 in round steps from recruitment, over 1.5/M years or more.
func (o *options) ageGrid(life *trait.Life) []float64 {
	if len(o.ages) > 0 {
		return option.Rising(o.ages)
	}
	span := min(2.5/life.Get(trait.M), trait.OldestAge)
	return option.Steps(life.Get(trait.RecruitAge), classes.RoundStep(span, 30), 21)
}

func analyse(run *analysis.Run, o *options) (*result, error) {
	traits, err := run.Traits()
	if err != nil {
		return nil, err
	}
	if err := traits.Need(trait.M); err != nil {
		return nil, err
	}
	life := traits.Point()
	r := &result{
		SPR:      o.spr,
		Relative: !life.Has(trait.WInf),
		rates:    o.rateGrid(life),
		ages:     o.ageGrid(life),
		traits:   traits,
	}
	if err := lifetable.CheckGrid(run, "f_grid", len(r.rates)*len(r.ages)); err != nil {
		return nil, err
	}
	if !lifetable.HasCaptureLimit(life) {
		run.Warn("no_capture_age", i18n.M("per_recruit.no_capture_age"))
	}
	if noneCaught(life) {
		return nil, i18n.Err("per_recruit.nothing_caught")
	}
	if !life.Has(trait.F) {
		lifetable.DoubtZMinusM(run, traits)
	}
	var classicalErr, byAgeErr error
	r.BevertonHolt, classicalErr = r.solve(bevertonHolt)
	r.AgeBased, byAgeErr = r.solve(ageBased)
	switch {
	case classicalErr != nil && byAgeErr != nil:
		return nil, classicalErr
	case classicalErr != nil:
		stockfit.WarnSkipped(run, i18n.M("per_recruit.beverton_holt"), classicalErr)
	case byAgeErr != nil && life.Has(trait.MaxAge):
		stockfit.WarnSkipped(run, i18n.M("per_recruit.age_based"), byAgeErr)
	}
	return r, r.addUncertainty(run, o.draws)
}

// noneCaught reports that no animal lives or grows to be kept.
func noneCaught(life *trait.Life) bool {
	captureAge := life.BothWays(life.Limits()).MinAge
	if math.IsInf(captureAge, 1) {
		return true
	}
	return life.Has(trait.MaxAge) && captureAge >= float64(life.LastAge()+1)
}

// solve runs a model under the study's own capture limits, and then from each age of the grid.
func (r *result) solve(build modelBuilder) (*model, error) {
	life := r.traits.Point()
	own := life.Limits()
	at, err := build(r.traits, life, own)
	if err != nil {
		return nil, err
	}
	m := &model{
		ReferencePoints: stock.FindReferencePoints(at, r.SPR),
		Curve:           r.cells(at, own, r.rates...),
		build:           build,
	}
	if f := currentF(life); !math.IsNaN(f) {
		m.Current = &r.cells(at, own, f)[0]
	}
	for _, age := range r.ages {
		limits := keptFrom(life, age)
		at, err := build(r.traits, life, limits)
		if err != nil {
			return nil, err
		}
		m.Isopleths = append(m.Isopleths, r.cells(at, limits, r.rates...)...)
	}
	return m, nil
}

// cells evaluates a model, built for some limits, at each F.
func (r *result) cells(at perRecruitAt, limits trait.Limits, rates ...float64) []cell {
	both := r.traits.Point().BothWays(limits)
	return seq.Map(rates, func(f float64) cell {
		return cell{F: f, CaptureAge: both.MinAge, CaptureLength: both.MinLength, PerRecruit: at(f)}
	})
}

// currentF is the trait f, or else Z − M; NaN if neither gives one.
func currentF(life *trait.Life) float64 {
	if life.Has(trait.F) {
		return life.Get(trait.F)
	}
	return harvest.Split(life.Get(trait.Z), life.Get(trait.M)).F
}

// keptFrom is a life's limits with another age at first capture, stated as a length if its own are lengths.
func keptFrom(life *trait.Life, age float64) trait.Limits {
	limits := life.Limits()
	limits.MinAge = age
	limits.MinLength = math.NaN()
	if lifetable.LimitedByLength(life) {
		limits.MinLength = life.BothWays(limits).MinLength
		limits.MinAge = math.NaN()
	}
	return limits
}
