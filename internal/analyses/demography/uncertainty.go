package demography

import (
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/numeric/vector"
	"github.com/cazon-fish/cazon/internal/science/lotka"
	"github.com/cazon-fish/cazon/internal/science/recovery"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/trait/sampling"
)

// mostSavedDraws keeps the table of draws to what a spreadsheet opens with ease.
const mostSavedDraws = 100_000

// The results kept from each draw.
const (
	drawnLambda = iota
	drawnR
	drawnR0
	drawnGenerationTime
	drawnRApprox
	drawnReplacementTime
	drawnMeanParentAge
	drawnFertility
	drawnJuvenile
	drawnAdult
	drawnCount
)

// drawnColumns holds a round of draws of each result; NaN marks a draw that failed.
type drawnColumns [drawnCount][]float64

// newWork solves the life tables of some draws into their rows.
func (c *drawnColumns) newWork() analysis.BlockWork {
	var solver lifetable.Solver
	return func(from int, draws *sampling.Block) []error {
		rates := solver.Solve(draws)
		for i, column := range [drawnCount]*lotka.Column{
			drawnLambda:          &rates.Lambda,
			drawnR:               &rates.R,
			drawnR0:              &rates.R0,
			drawnGenerationTime:  &rates.GenerationTime,
			drawnRApprox:         &rates.RApprox,
			drawnReplacementTime: &rates.ReplacementTime,
			drawnMeanParentAge:   &rates.MeanParentAge,
			drawnFertility:       &rates.Fertility,
			drawnJuvenile:        &rates.Juvenile,
			drawnAdult:           &rates.Adult,
		} {
			copy(c[i][from:], column[:draws.Len()])
		}
		return rates.Faults[:draws.Len()]
	}
}

// summaries is the field that summarises each column.
func (u *uncertainty) summaries() [drawnCount]*summary.Summary {
	return [drawnCount]*summary.Summary{
		drawnLambda:          &u.Lambda,
		drawnR:               &u.R,
		drawnR0:              &u.R0,
		drawnGenerationTime:  &u.GenerationTime,
		drawnRApprox:         &u.RApprox,
		drawnReplacementTime: &u.ReplacementTime,
		drawnMeanParentAge:   &u.MeanParentAge,
		drawnFertility:       &u.Elasticity.Fertility,
		drawnJuvenile:        &u.Elasticity.Juvenile,
		drawnAdult:           &u.Elasticity.Adult,
	}
}

// drawRates solves every draw, a round at a time. It is nil if nothing that moves the rates is uncertain.
// Its warnings are about subject, which may be nil.
func drawRates(run *analysis.Run, traits *trait.Set, asked int, subject i18n.Text) (*uncertainty, error) {
	draws, err := run.Draws(traits, asked)
	if draws == nil {
		return nil, err
	}
	u := &uncertainty{Draws: draws}
	round := draws.Count
	if round > mostSavedDraws {
		round = summary.MostScouts
	}
	var sieves [drawnCount]summary.Sieve
	for i := range u.columns {
		u.columns[i] = make([]float64, round)
		sieves[i].Expected = draws.Count
	}
	declines := 0
	take := func(n int, more bool) error {
		declines += vector.CountUnder(u.columns[drawnR0][:n], 1)
		unreported := parallel.AsPart(run.Context(), 0, 0)
		return parallel.Each(unreported, drawnCount, func(i int) { sieves[i].Add(u.columns[i][:n], more) })
	}
	err = draws.InRounds(subject, analysis.Rounds{Size: round, Cost: 1, NewWork: u.columns.newWork, Take: take})
	if err != nil || draws.Used() == 0 {
		return nil, err
	}
	summaries := u.summaries()
	err = parallel.Each(run.Context(), drawnCount, func(i int) { *summaries[i] = sieves[i].Summary() })
	if err != nil || u.R.SD == 0 {
		return nil, err
	}
	u.DoublingTime = lifetable.TimeQuantiles(recovery.DoublingTimes(u.R))
	u.HalvingTime = lifetable.TimeQuantiles(recovery.HalvingTimes(u.R))
	u.PDecline, u.PDeclineSE = draws.Chance(declines)
	return u, nil
}

// addValues keeps the draws themselves: the traits that vary, then the main results.
func (u *uncertainty) addValues(traits *trait.Set) {
	listed := traits.List()
	columns := u.Columns(len(listed))
	var draw trait.Draw
	for i := range u.Count {
		u.Sampler.All(i, &draw)
		for j, t := range listed {
			columns[j][i] = draw.Get(t.ID)
		}
	}
	for j, t := range listed {
		if summary.Of(columns[j]).SD != 0 {
			u.Values.Add(t.ID.Key(), columns[j])
		}
	}
	u.Values.Add("lambda", u.columns[drawnLambda])
	u.Values.Add("r", u.columns[drawnR])
	u.Values.Add("r0", u.columns[drawnR0])
	u.Values.Add("generation_time", u.columns[drawnGenerationTime])
}
