// Package statespace assesses a stock from its catches and indices, by a Bayesian surplus-production model with
// process and observation error, and checks the fit against the years that it is not shown.
package statespace

import (
	_ "embed" // for the messages
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/dynamics"
	"github.com/cazon-fish/cazon/internal/analysis/evidence"
	"github.com/cazon-fish/cazon/internal/analysis/yearly"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/biomass"
	"github.com/cazon-fish/cazon/internal/science/series"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name: yearly.StateSpace, Messages: messages, Input: analysis.FromOwnSheet, UsesTraits: true, Ungrouped: true,
	Roles:    yearly.Roles,
	Needs:    trait.LifeHistory(),
	Unfished: true,
	Requires: []string{yearly.CPUE, yearly.Trend, evidence.Lengths},
	Suits:    func(d *dataset.Data) bool { return yearly.ShapeOf(d).Assessable() },
	Lead:     160,
	// A fit with no process error has intervals that are far too narrow to stand beside these, and one with no
	// index gives back the state that it was told.
	Supersedes: []string{"production", yearly.CatchOnly},
}, (*options).declare, analyse)

// The priors on catchability.
const (
	flatInLog = "log"
	uniform   = "uniform"
)

// floors are JABBA's.
var floors = yearly.Floors{Bare: 0.1, WithCVs: 0.001}

type options struct {
	dynamics.Options
	floor        float64
	catchability string
	peels        int
}

func (o *options) declare(set *option.Set) {
	o.Declare(set)
	yearly.DeclareFloor(set, &o.floor)
	option.Choice(set, &o.catchability, "catchability", flatInLog, flatInLog, uniform)
	set.Integer(&o.peels, "retrospective", 5).Within(0, 20)
}

func analyse(run *analysis.Run, o *options) (*result, error) {
	if err := o.Check(run); err != nil {
		return nil, err
	}
	r := &result{Catchability: o.catchability, run: run}
	indices, err := r.read()
	if err != nil {
		return nil, err
	}
	r.indices = indices
	plan, err := dynamics.NewPlan(run, &o.Options, r.catches)
	if err != nil {
		return nil, err
	}
	plan.UniformQ = o.catchability == uniform
	plan.Indices = seq.Map(indices, func(x yearly.Index) series.Index {
		return x.Over(r.catches.Years, floors.Or(o.floor))
	})
	indexed := yearly.Covered(plan.Indices, 0)
	if indexed < yearly.FewestYears {
		return nil, i18n.Err("state_space.too_few", i18n.Int(yearly.FewestYears), i18n.Int(indexed))
	}
	if r.Stock, err = plan.Fit(); err != nil {
		return nil, err
	}
	for i, laid := range plan.Indices {
		from, to := yearly.Reach(laid)
		added := series.SpreadOf(r.Posterior.Taus[i])
		r.Fits = append(r.Fits, yearly.NewFit(indices[i], floors.Or(o.floor), laid, r.Posterior.Fitted(i, from, to),
			added))
		r.nominal = r.nominal || indices[i].Nominal
	}
	r.Verdict = r.Judge()
	if r.Converged {
		if err := r.lookBack(o); err != nil {
			return nil, err
		}
		r.doubt(plan.Indices)
	}
	r.Comparison = evidence.Compare(run, evidence.Line{Section: yearly.StateSpace, Sign: r.Sign()}, evidence.Lengths)
	return r, nil
}

// read takes the catches, and gives the indices that have a value in their years.
func (r *result) read() ([]yearly.Index, error) {
	data, err := yearly.Sheet(r.run)
	if err != nil {
		return nil, err
	}
	if r.catches, err = yearly.ReadCatches(r.run, data); err != nil {
		return nil, err
	}
	if r.catches, err = r.catches.Whole(); err != nil {
		return nil, err
	}
	indices, err := yearly.ReadIndices(r.run, data, yearly.Trend)
	return seq.Filter(indices, func(x yearly.Index) bool {
		outside := seq.Filter(x.Years, func(year float64) bool { return !slices.Contains(r.catches.Years, year) })
		if outside != nil {
			r.run.Warn("rows_left_out", i18n.M("state_space.beyond_catches", x.Name, yearly.Listed(outside)))
		}
		return len(outside) < len(x.Years)
	}), err
}

func (r *result) lookBack(o *options) error {
	if o.peels == 0 {
		return nil
	}
	back, err := r.Posterior.LookBack(r.run.Context(), o.peels, o.BriefSettings(r.run, "retrospective"))
	switch {
	case err != nil:
		return dynamics.Explain(err)
	case len(back.Biomass) == 1:
		r.run.Warn("option_unused", i18n.M("state_space.no_retrospective"))
		return nil
	case back.Unsettled > 0:
		r.run.Warn("retrospective_unsettled", i18n.M("state_space.unsettled", i18n.Int(back.Unsettled)))
		return nil
	}
	r.Retrospective = &retrospective{
		Peels: len(back.Biomass) - 1, MohnRho: biomass.MohnsRho(back.Biomass), StatusRho: biomass.MohnsRho(back.BRatio),
		Biomass: back.Biomass, BRatio: back.BRatio, forecasts: back.Forecasts,
	}
	for i, fit := range r.Fits {
		fit.Skill = new(fit.Index.SkillOf(back.Forecasts[i]))
	}
	residuals := seq.Map(r.Fits, func(f *yearly.Fit) []float64 { return f.Residuals })
	r.Retrospective.ForecastBias, r.Retrospective.biased = back.ForecastBias(r.Posterior.Model.Indices, residuals)
	return nil
}

func (r *result) doubt(indices []series.Index) {
	const fewYears, recentYears = 12, 5
	r.Fits.Warn(r.run)
	if indexed := yearly.Covered(indices, 0); indexed < fewYears {
		r.run.Warn("few_years", i18n.Join(" ", i18n.M("stocks.few_years", i18n.Int(indexed)),
			i18n.M("state_space.few_years")))
	}
	if yearly.Covered(indices, len(r.catches.Years)-recentYears) == 0 {
		r.run.Warn("extrapolated", i18n.M("state_space.stale", i18n.Int(recentYears)))
	}
	if defaults := r.RestingOnDefaults(); defaults != nil {
		r.run.Warn("prior_driven", defaults)
	}
	back := r.Retrospective
	if back == nil {
		return
	}
	if back.biased {
		r.run.Warn("retrospective_pattern", i18n.Join(" ", r.biasInWords(), i18n.M("state_space.biased")))
	} else if biomass.Patterned(back.MohnRho) || biomass.Patterned(back.StatusRho) {
		r.run.Warn("retrospective_pattern", i18n.Join(" ", r.retrospectiveInWords(), i18n.M("state_space.pattern")))
	}
}

// FishingMortality is the last year's, as an instantaneous rate, in each draw; nil if the chains have not converged.
func (r *result) FishingMortality() []float64 {
	const mostTaken = 0.95
	if !r.Converged {
		return nil
	}
	return seq.Map(r.Posterior.Harvest(r.Posterior.Last()), func(share float64) float64 {
		return -math.Log1p(-min(share, mostTaken))
	})
}
