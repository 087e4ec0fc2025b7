// Package rmax estimates the fastest that a population can grow, by each published method,
// and the natural mortality that a given growth rate implies.
package rmax

import (
	"context"
	_ "embed" // for the messages
	"math"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/analysis/maxgrowth"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/trait"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:     "rmax",
	Messages: messages,
	Suits:    lifetable.Suits,
}, (*options).declare, analyse)

type options struct {
	rebound maxgrowth.Rebound
	target  float64 // the r whose M is wanted, or NaN
	draws   int
}

func (o *options) declare(set *option.Set) {
	o.rebound.Declare(set)
	set.Number(&o.target, "r", math.NaN()).Within(-10, 10)
	analysis.DeclareDraws(set, &o.draws)
}

// mostIgnoredExcess is the juvenile mortality, beyond the adults', that leaves a tenth as many to breed.
const mostIgnoredExcess = math.Ln10

func analyse(run *analysis.Run, o *options) (*Result, error) {
	traits, err := run.Traits()
	if err != nil {
		return nil, err
	}
	life, err := maxgrowth.LifeOf(traits.Point(), new(demography.Schedule))
	if err != nil {
		return nil, err
	}
	run.WarnOfDefaults(traits)
	r := &Result{life: life.Simple, rebound: o.rebound, traits: traits}
	manyDieYoung := life.JuvenileExcess > mostIgnoredExcess
	for _, method := range maxgrowth.Methods {
		rate := method.Rate(life, o.rebound)
		r.Methods.Add(method.Name, &Rate{
			R:          rate,
			Lambda:     math.Exp(rate),
			UpperBound: method.Name == "myers" || (method.Name == "pardo" && manyDieYoung),
			ImpliedM:   life.ImpliedM(rate),
		})
	}
	if manyDieYoung {
		run.Warn("juvenile_deaths_ignored", i18n.M("rmax.juvenile_deaths_ignored"))
	}
	if eulerLotka := life.Eberhardt(); eulerLotka < 0 {
		warning := lifetable.DeclineWarning(math.Exp(eulerLotka))
		run.Warn(warning.Code, warning.Message)
	}
	if !math.IsNaN(o.target) {
		r.Implied = &impliedM{R: o.target, M: life.ImpliedM(o.target)}
		if math.IsNaN(r.Implied.M) {
			run.Warn("r_out_of_reach", i18n.M("rmax.out_of_reach", i18n.Exact(o.target)))
		}
	}
	draws, err := run.Draws(traits, o.draws)
	if draws == nil {
		return r, err
	}
	return r, r.addUncertainty(run.Context(), draws)
}

func (r *Result) addUncertainty(ctx context.Context, draws *analysis.Draws) error {
	methods := maxgrowth.Methods
	columns, err := draws.BoundedColumns(len(methods) + 1)
	if err != nil {
		return err
	}
	implied := columns[len(methods)]
	err = draws.Each(nil, len(methods), func() func(int, *trait.Life) error {
		var schedule demography.Schedule
		return func(i int, life *trait.Life) error {
			simple, err := maxgrowth.LifeOf(life, &schedule)
			if err != nil {
				return err
			}
			for j, method := range methods {
				columns[j][i] = method.Rate(simple, r.rebound)
			}
			if r.Implied != nil {
				implied[i] = impliedOrZero(simple.Simple, r.Implied.R)
			}
			return nil
		}
	})
	if err != nil {
		return err
	}
	r.Uncertainty = draws
	if r.Implied != nil {
		r.Implied.Uncertainty = new(summary.Of(implied))
	}
	return parallel.Each(ctx, len(methods), func(j int) {
		rate := r.Methods[j].Value
		rate.draws = columns[j]
		rate.Uncertainty = new(summary.Of(columns[j]))
	})
}

// impliedOrZero counts a draw in which r is out of reach, even with no deaths, as an M of 0.
func impliedOrZero(life demography.Simple, r float64) float64 {
	m := life.ImpliedM(r)
	if math.IsNaN(m) {
		return 0
	}
	return m
}
