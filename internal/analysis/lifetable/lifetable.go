// Package lifetable is what the analyses that rest on a life table share:
// solving it from the traits, doubting it, and putting its growth into words.
package lifetable

import (
	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/mortality"
)

// Suits reports whether a sheet of specimens has what a life table is estimated from.
func Suits(d *dataset.Data) bool {
	return d.Has(dataset.Age) && d.Has(dataset.Mature) && d.Has(dataset.Litter)
}

// Unfished is a life table without fishing.
type Unfished struct {
	Schedule demography.Schedule
	Rates    demography.Rates
}

// MostDaughters is the R0 beyond which a life table must have left out the deaths of eggs or young. The bound is
// cazon's own: it is a steepness of 0.98.
const MostDaughters = 200

// SolveUnfished solves a life without fishing, and warns if it cannot replace itself or does so past belief.
func SolveUnfished(run *analysis.Run, life *trait.Life) (Unfished, error) {
	var schedule demography.Schedule
	if err := life.Schedule(&schedule); err != nil {
		return Unfished{}, err
	}
	rates, err := schedule.Rates()
	if err != nil {
		return Unfished{}, trait.Explain(err)
	}
	if rates.R0 < 1 {
		warning := DeclineWarning(rates.Lambda)
		run.Warn(warning.Code, warning.Message)
	}
	if rates.R0 > MostDaughters {
		run.Warn("implausible_trait", TooFertile(rates.R0))
	}
	return Unfished{Schedule: schedule, Rates: rates}, nil
}

// Begin gives the study's traits and their unfished life table, and warns of what speaks against either.
func Begin(run *analysis.Run) (*trait.Set, Unfished, error) {
	traits, err := run.Traits()
	if err != nil {
		return nil, Unfished{}, err
	}
	natural, err := SolveUnfished(run, traits.Point())
	if err == nil {
		run.WarnOfDefaults(traits)
	}
	return traits, natural, err
}

// WarnOfDecline warns if a life table can be built, and declines without fishing.
func WarnOfDecline(run *analysis.Run, life *trait.Life) {
	_, _ = SolveUnfished(run, life) // the caller can do without a life table
}

// DecliningEstimators counts the estimators of M under which the population declines unfished,
// and all those that can be computed.
func DecliningEstimators(traits *trait.Set) (declining, all int) {
	var schedule demography.Schedule
	for _, e := range mortality.Estimators() {
		life, err := traits.WithEstimator(e)
		if err != nil || traits.Obstacle(e) != nil {
			continue
		}
		if err := life.Schedule(&schedule); err != nil {
			continue
		}
		all++
		rates, err := schedule.Rates()
		if err != nil || rates.R0 < 1 {
			declining++
		}
	}
	return declining, all
}
