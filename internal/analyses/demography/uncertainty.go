package demography

import (
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/science/lotka"
	"github.com/cazon-fish/cazon/internal/science/recovery"
	"github.com/cazon-fish/cazon/internal/trait"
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

// drawnColumns holds draws of each result; NaN marks a draw that failed.
type drawnColumns [drawnCount][]float64

func columnsOf(rates *lotka.Block, n int) drawnColumns {
	return drawnColumns{
		drawnLambda:          rates.Lambda[:n],
		drawnR:               rates.R[:n],
		drawnR0:              rates.R0[:n],
		drawnGenerationTime:  rates.GenerationTime[:n],
		drawnRApprox:         rates.RApprox[:n],
		drawnReplacementTime: rates.ReplacementTime[:n],
		drawnMeanParentAge:   rates.MeanParentAge[:n],
		drawnFertility:       rates.Fertility[:n],
		drawnJuvenile:        rates.Juvenile[:n],
		drawnAdult:           rates.Adult[:n],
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

// drawRates solves every draw. It is nil if nothing that moves the rates is uncertain.
// Its warnings are about subject, which may be nil.
func drawRates(run *analysis.Run, traits *trait.Set, asked int, subject i18n.Text) (*uncertainty, error) {
	draws, err := run.Draws(traits, asked)
	if draws == nil {
		return nil, err
	}
	u := &uncertainty{Draws: draws}
	all := newGathering(run.Context(), draws.Count)
	u.columns = all.first
	err = draws.InRounds(subject, all.rounds())
	if err != nil || draws.Used() == 0 {
		return nil, err
	}
	summaries := u.summaries()
	err = parallel.Each(run.Context(), drawnCount, func(i int) { *summaries[i] = all.summary(i) })
	if err != nil || u.R.SD == 0 {
		return nil, err
	}
	u.DoublingTime = lifetable.TimeQuantiles(recovery.DoublingTimes(u.R))
	u.HalvingTime = lifetable.TimeQuantiles(recovery.HalvingTimes(u.R))
	u.PDecline, u.PDeclineSE = draws.Chance(int(all.declines.Load()))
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
