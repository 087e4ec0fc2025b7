// Package delaydifference fits Deriso and Schnute's delay-difference model to a fishery's catches and indices,
// given its growth, M and age at recruitment. With mean weights it also fits the weight-structured form.
package delaydifference

import (
	_ "embed" // for the messages
	"maps"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/analysis/stockfit"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/stock"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:       "delay_difference",
	Messages:   messages,
	Needs:      trait.LifeHistory(),
	Requires:   []string{"weight_growth"},
	Input:      analysis.FromOwnSheet,
	Ungrouped:  true,
	UsesTraits: true,
	Roles:      []dataset.Role{dataset.Index, dataset.Effort, dataset.MeanWeight},
}, (*options).declare, analyse)

type options struct {
	typed       stock.Delay // what is not typed is NaN
	recruitment string
}

func (o *options) declare(set *option.Set) {
	set.Number(&o.typed.Rho, "rho", math.NaN()).Within(0, 1).Common()
	set.Number(&o.typed.W, "walford_intercept", math.NaN()).Within(0, math.Inf(1))
	set.Number(&o.typed.RecruitWeight, "recruit_weight", math.NaN()).Positive()
	set.Number(&o.typed.Joining, "joining", 1).Within(0, 1).Positive()
	curves := slices.Sorted(maps.Keys(stockfit.Gammas))
	option.Choice(set, &o.recruitment, "recruitment", "beverton_holt", curves...).Common()
}

func analyse(run *analysis.Run, o *options) (*result, error) {
	known, err := o.settle(run)
	if err != nil {
		return nil, err
	}
	history, err := stockfit.ReadHistory(run, i18n.M("delay_difference.title"))
	if err != nil {
		return nil, err
	}
	r := &result{Years: history.Years, Rho: known.Rho, W: known.W, history: history, known: known}
	if err := r.fit(run, "deriso_schnute", nil); err != nil {
		return nil, err
	}
	data, err := run.Data()
	if err != nil || !data.Has(dataset.MeanWeight) {
		return r, err
	}
	if err := r.readMeanWeights(run, data); err != nil {
		return nil, err
	}
	return r, r.fit(run, "weight_structured", r.meanWeights)
}

// settle is the part of the model that is not fitted: from the options, the traits and weight_growth.
func (o *options) settle(run *analysis.Run) (stock.Delay, error) {
	traits, err := run.Traits()
	if err != nil {
		return stock.Delay{}, err
	}
	life := traits.Point()
	if err := life.Need(trait.M); err != nil {
		return stock.Delay{}, err
	}
	known := o.typed
	known.Gamma = stockfit.Gammas[o.recruitment]
	known.Lag = int(math.Round(life.Get(trait.RecruitAge)))
	if known.Lag < 1 {
		return stock.Delay{}, option.Missing(study.Traits, "recruit_age", i18n.M("delay_difference.no_lag"))
	}
	known.M = lifetable.MFrom(life, known.Lag)
	if err := borrowGrowth(run, &known); err != nil {
		return stock.Delay{}, err
	}
	switch {
	case !(known.Rho >= 0 && known.Rho <= 1):
		return stock.Delay{}, run.Fault("rho", i18n.M("delay_difference.no_rho"))
	case math.IsNaN(known.W): // Deriso's own form: the weight a year before recruitment is 0
		if math.IsNaN(known.RecruitWeight) {
			known.RecruitWeight = 1
		}
		known.W = known.RecruitWeight
	case math.IsNaN(known.RecruitWeight):
		return stock.Delay{}, run.Fault("recruit_weight", i18n.M("delay_difference.no_recruit_weight"))
	}
	return known, nil
}

// readMeanWeights reads each year's mean weight, and warns if the growth given could not produce them.
func (r *result) readMeanWeights(run *analysis.Run, data *dataset.Data) error {
	if run.Asked("rho") && !run.Asked("recruit_weight") {
		return run.Fault("recruit_weight", i18n.M("delay_difference.no_recruit_weight"))
	}
	weights, err := data.Numbers(dataset.MeanWeight)
	if err != nil {
		return err
	}
	r.meanWeights = dataset.Pick(weights, r.history.Rows)
	mean := summary.Of(r.meanWeights).Mean
	fullGrown := r.known.W / (1 - r.known.Rho) // where w′ = W + ρw settles
	if mean < r.known.RecruitWeight || mean > fullGrown {
		run.Warn("implausible_trait", i18n.M("delay_difference.weights_disagree", i18n.Num(mean)))
	}
	return nil
}
