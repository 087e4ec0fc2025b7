package batch

import (
	"context"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/analysis/maxgrowth"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/science/decline"
	"github.com/cazon-fish/cazon/internal/science/lotka"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/trait/sampling"
)

// assessRow works out one species. All get the same random numbers,
// so that a result cannot depend on its place in the sheet.
func (o *options) assessRow(ctx context.Context, stream random.Stream, sheet *speciesSheet, row int) (*species, error) {
	traits, scoring, err := sheet.parse(row)
	if err != nil {
		return nil, err
	}
	s := &species{Name: sheet.names[row], Row: sheet.data.RowNumber(row), Warnings: traits.Warnings}
	if err := s.addRates(traits.Point(), o); err != nil {
		return nil, err
	}
	scoring.Scheme = o.scheme
	assessment, err := scoring.Assess(traits)
	if err != nil {
		return nil, err
	}
	s.PSA = assessment.Placing
	s.Missing = assessment.Missing
	sampler, err := sampling.New(ctx, traits, stream, o.draws)
	if err != nil {
		return nil, err
	}
	if len(sampler.Factors) > 0 && o.draws > 0 {
		s.addUncertainty(sampler, o)
	}
	return s, nil
}

func (s *species) addRates(life *trait.Life, o *options) error {
	var schedule demography.Schedule
	simple, err := maxgrowth.LifeOf(life, &schedule)
	if err != nil {
		return err
	}
	s.M = simple.M
	if unfished, err := schedule.Rates(); err == nil && unfished.R0 < 1 {
		s.Warnings = append(s.Warnings, lifetable.DeclineWarning(unfished.Lambda))
	}
	s.Rates, err = life.Rates(&schedule)
	if err != nil {
		return err
	}
	for _, method := range maxgrowth.Methods {
		s.Rmax.Add(method.Name, method.Rate(simple, o.rebound))
	}
	s.rmax, _ = s.Rmax.Get(o.method)
	return nil
}

func (s *species) addUncertainty(sampler *sampling.Sampler, o *options) {
	method := maxgrowth.Named(o.method)
	lambdas := make([]float64, 0, o.draws)
	maxima := make([]float64, 0, o.draws)
	var draws sampling.Block
	var rates lotka.Block
	var schedule demography.Schedule
	var rmax lotka.Column
	for from := 0; from < o.draws; from += sampling.BlockSize {
		sampler.Fill(&draws, from, min(sampling.BlockSize, o.draws-from))
		rates.Reset(draws.Len())
		for j := range draws.Len() {
			life := draws.Life(j)
			simple, err := maxgrowth.LifeOf(life, &schedule)
			if err != nil {
				rates.Fail(j, err)
				continue
			}
			rmax[j] = method.Rate(simple, o.rebound)
			life.Enter(&rates, j, &schedule)
		}
		rates.Solve()
		for j, fault := range rates.Faults[:draws.Len()] {
			if fault == nil {
				lambdas = append(lambdas, rates.Lambda[j])
				maxima = append(maxima, rmax[j])
			}
		}
	}
	failed := o.draws - len(lambdas)
	s.Uncertainty = &uncertainty{
		Failed:   failed,
		Lambda:   summary.Of(lambdas),
		Rmax:     summary.Of(maxima),
		PDecline: decline.Chance(lambdas),
	}
	if failed > 0 {
		message := i18n.M("draws.failed_draws", i18n.Int(failed), i18n.Int(o.draws))
		s.Warnings = append(s.Warnings, i18n.Warning{Code: "failed_draws", Message: message})
	}
}
