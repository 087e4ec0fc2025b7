package demography

import (
	"context"
	"math"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/science/elasticity"
	"github.com/cazon-fish/cazon/internal/trait"
)

// mostCurveDraws is enough for the bands of a figure; they need a whole life table each.
const mostCurveDraws = 2000

// ageDraws is one age of the life table in each draw; NaN marks a draw that failed.
type ageDraws struct {
	survivorship, fecundity, stableAge, reproductiveValue, lifeExpectancy []float64
	fertilityElasticity, survivalElasticity                               []float64
}

func newAgeDraws(n int) ageDraws {
	column := func() []float64 { return make([]float64, n) }
	return ageDraws{
		survivorship:        column(),
		fecundity:           column(),
		stableAge:           column(),
		reproductiveValue:   column(),
		lifeExpectancy:      column(),
		fertilityElasticity: column(),
		survivalElasticity:  column(),
	}
}

func (a *ageDraws) set(i int, row demography.Row, e elasticity.Age) {
	a.survivorship[i] = row.Survivorship
	a.fecundity[i] = row.Fecundity
	a.stableAge[i] = row.StableAge
	a.reproductiveValue[i] = row.ReproductiveValue
	a.lifeExpectancy[i] = row.LifeExpectancy
	a.fertilityElasticity[i] = e.Fertility
	a.survivalElasticity[i] = e.Survival
}

// fail marks draw i.
func (a *ageDraws) fail(i int) {
	none := math.NaN()
	row := demography.Row{
		Survivorship: none, Fecundity: none, StableAge: none, ReproductiveValue: none, LifeExpectancy: none,
	}
	a.set(i, row, elasticity.Age{Fertility: none, Survival: none})
}

func (a *ageDraws) intervals(age int) ageIntervals {
	return ageIntervals{
		Age:                 age,
		Survivorship:        summary.Of(a.survivorship),
		Fecundity:           summary.Of(a.fecundity),
		StableAge:           summary.Of(a.stableAge),
		ReproductiveValue:   summary.Of(a.reproductiveValue),
		LifeExpectancy:      summary.Of(a.lifeExpectancy),
		FertilityElasticity: summary.Of(a.fertilityElasticity),
		SurvivalElasticity:  summary.Of(a.survivalElasticity),
	}
}

// addLifeTable summarises each age. In a draw whose last age is lower, nobody is alive at it.
func (u *uncertainty) addLifeTable(ctx context.Context, ages int) error {
	const chunk = 512 // a page of each column
	n := min(u.Count, mostCurveDraws)
	byAge := make([]ageDraws, ages)
	for age := range byAge {
		byAge[age] = newAgeDraws(n)
	}
	err := parallel.Chunks(ctx, n, chunk, func(from, to int) {
		var draw trait.Draw
		var schedule demography.Schedule
		var rows []demography.Row
		table := make([]demography.Row, ages)
		elasticities := make([]elasticity.Age, 0, ages)
		for i := from; i < to; i++ {
			u.Sampler.All(i, &draw)
			rates, err := draw.Rates(&schedule)
			if err == nil {
				rows, err = schedule.LifeTableIn(rows)
			}
			if err != nil { // it has been counted
				for age := range byAge {
					byAge[age].fail(i)
				}
				continue
			}
			clear(table)
			copy(table, rows)
			for age, e := range elasticity.AppendByAge(elasticities, table, rates.MeanParentAge) {
				byAge[age].set(i, table[age], e)
			}
		}
	})
	if err != nil {
		return err
	}
	u.LifeTable = make([]ageIntervals, ages)
	return parallel.Each(ctx, ages, func(age int) { u.LifeTable[age] = byAge[age].intervals(age) })
}
