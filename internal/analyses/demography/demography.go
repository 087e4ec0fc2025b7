// Package demography builds the life table and Leslie matrix of a study's traits, and says how fast the
// population grows: at the point values, under each estimator of M, over random draws and in each scenario.
package demography

import (
	_ "embed" // for the messages

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/trait"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:     "demography",
	Messages: messages,
	Suits:    lifetable.Suits,
	Lead:     80,
}, (*options).declare, analyse)

type options struct {
	census    demography.Census
	draws     int
	saveDraws bool
}

func (o *options) declare(set *option.Set) {
	option.Choice(set, &o.census, "census", demography.PostBreeding, demography.PostBreeding, demography.PreBreeding)
	analysis.DeclareDraws(set, &o.draws).Common()
	set.Switch(&o.saveDraws, "save_draws", false)
}

func analyse(run *analysis.Run, o *options) (*Result, error) {
	traits, natural, err := lifetable.Begin(run)
	if err != nil {
		return nil, err
	}
	life := traits.Point()
	var schedule demography.Schedule
	rates, err := life.Rates(&schedule)
	if err != nil {
		return nil, err
	}
	table, err := schedule.LifeTable()
	if err != nil {
		return nil, trait.Explain(err)
	}
	leslie, err := schedule.Leslie(o.census)
	if err != nil {
		return nil, trait.Explain(err)
	}
	r := &Result{
		Rates:       lifetable.Complete(rates),
		FirstBirth:  life.FirstBirth(),
		LastAge:     life.LastAge(),
		LifeTable:   table,
		Leslie:      leslie,
		ByEstimator: ratesByEstimator(traits),
		traits:      traits,
	}
	if life.Fished() {
		if err := r.addUnfished(natural); err != nil {
			return nil, err
		}
	}
	if err := r.addUncertainty(run, o); err != nil {
		return nil, err
	}
	return r, r.addScenarios(run, o.draws)
}

func (r *Result) addUnfished(natural lifetable.Unfished) error {
	table, err := natural.Schedule.LifeTable()
	if err != nil {
		return trait.Explain(err)
	}
	r.Unfished = &unfished{
		Rates:       lifetable.Complete(natural.Rates),
		R0Ratio:     r.R0 / natural.Rates.R0,
		LambdaRatio: r.Lambda / natural.Rates.Lambda,
		table:       table,
	}
	return nil
}

func (r *Result) addUncertainty(run *analysis.Run, o *options) error {
	if o.saveDraws && o.draws > mostSavedDraws {
		return run.Fault("draws", i18n.M("demography.too_many_to_save", i18n.Int(mostSavedDraws)))
	}
	u, err := drawRates(run, r.traits, o.draws, nil)
	if err != nil {
		return err
	}
	if u == nil {
		if o.draws > 0 || o.saveDraws {
			run.Warn("nothing_uncertain", i18n.M("demography.nothing_uncertain"))
		}
		return nil
	}
	r.Uncertainty = u
	if o.saveDraws {
		u.addValues(r.traits)
	}
	if err := u.addLifeTable(run.Context(), len(r.LifeTable)); err != nil {
		return err
	}
	if err := u.addImportance(run.Context()); err != nil {
		return err
	}
	return u.addTornado(run.Context())
}
