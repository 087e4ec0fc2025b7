// Package lives gives the models of a fishery's history what the study's unfished life table knows.
package lives

import (
	"math"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/trait"
)

// Rates are the intrinsic rate of increase and the generation time.
type Rates struct {
	R, Generation float64
	// Rs and Generations are nil if nothing is uncertain, and NaN in the draws that failed.
	Rs, Generations []float64
	// Assumptions are those of the life table.
	Assumptions []i18n.Text
}

const draws = 2000

// Of is nil if the study has no life history, and also, with a warning, if that gives no life table.
// The analysis must need trait.LifeHistory.
func Of(run *analysis.Run) (*Rates, error) {
	if !Known(run) {
		return nil, nil
	}
	traits, err := run.Traits()
	if err != nil {
		return nil, err
	}
	point, err := solve(traits.Point(), new(demography.Schedule))
	if err != nil {
		run.Warn("life_history_unused", i18n.M("yearly.no_life_table", i18n.Explain(err)))
		return nil, nil
	}
	run.WarnOfDefaults(traits)
	r := &Rates{R: point.R, Generation: point.GenerationTime, Assumptions: traits.Assumptions()}
	random, err := run.Draws(traits, draws)
	if random == nil {
		return r, err
	}
	columns := random.Columns(2)
	r.Rs, r.Generations = columns[0], columns[1]
	return r, random.Each(nil, 1, func() func(int, *trait.Life) error {
		var schedule demography.Schedule
		return func(i int, life *trait.Life) error {
			rates, err := solve(life, &schedule)
			r.Rs[i], r.Generations[i] = rates.R, rates.GenerationTime
			return err
		}
	})
}

// Known reports a study that types a maturity, or whose main sheet could give a life table.
func Known(run *analysis.Run) bool {
	given := run.Given()
	if given.Has(trait.MaturityAge) || given.Has(trait.MaturityLength) {
		return true
	}
	females := run.Specimens()
	if females == nil || !females.Data.OfAnimals() {
		return false
	}
	return lifetable.Suits(females.Data) || run.HasAny("advice", "demography")
}

func solve(life *trait.Life, schedule *demography.Schedule) (demography.Rates, error) {
	failed := demography.Rates{R: math.NaN(), GenerationTime: math.NaN()}
	if err := life.Schedule(schedule); err != nil {
		return failed, err
	}
	rates, err := schedule.Rates()
	if err != nil {
		return failed, trait.Explain(err)
	}
	return rates, nil
}
