package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/simulate"
)

// netted draws every kind of sheet from one population and one history of fishing.
type netted struct {
	*simulate.Netted
	history []simulate.NettedYear
}

const lastYear = simulate.NettedFirstYear + simulate.NettedYears - 1

func newNetted() netted {
	p := simulate.NewNetted()
	return netted{Netted: p, history: p.History()}
}

func (p netted) in(year int) simulate.NettedYear { return p.history[year-simulate.NettedFirstYear] }

func (p netted) sheets(stream random.Stream) []sheet {
	return append(p.dissections(stream.Rand(0)),
		stomachs(stream.Rand(1)), p.tags(stream.Rand(2)), p.lengths(stream.Rand(3)), p.trial(stream.Rand(4)),
		p.logbook(stream.Rand(5)), p.fishery(stream.Rand(6)), p.catchAtAge(stream.Rand(7)), p.births(stream.Rand(8)),
		p.stages(), nettedAndRelatives())
}

// measured is a value with lognormal error.
func measured(g *rand.Rand, x, logSD float64, decimals int) string {
	return fixed(x*math.Exp(logSD*g.NormFloat64()), decimals)
}

// logbook is 30 observed sets in each of the last 25 years, with effort in metres of net and the catch in kg.
func (p netted) logbook(g *rand.Rand) sheet {
	const years = 25
	observed := p.history[len(p.history)-years:]
	exposed := seq.Map(observed, func(y simulate.NettedYear) float64 { return floats.Sum(y.Catches) / y.F / 1000 })
	sets := simulate.Longline(exposed, 30, 8, g)
	for i, set := range sets {
		year := observed[set.Year]
		sets[i].Count = math.Round(10*set.Count*year.Yield/floats.Sum(year.Catches)) / 10
	}
	s := fromCSV("logbook", simulate.LogbookSheet(sets, lastYear-years+1))
	s.rows[0] = "set|" + s.rows[0]
	for i := 1; i < len(s.rows); i++ {
		s.rows[i] = strconv.Itoa(i) + "|" + s.rows[i]
	}
	return s
}

func (p netted) fishery(g *rand.Rand) sheet {
	s := sheet{name: "fishery"}
	s.add("year|catch (t)|index|mean weight (g)")
	for t, y := range p.history {
		grams := 1000 * y.Yield / floats.Sum(y.Catches)
		s.add(strconv.Itoa(simulate.NettedFirstYear+t), measured(g, y.Yield, 0.03, 0),
			measured(g, y.Biomass/p.history[0].Biomass, 0.1, 3), measured(g, grams, 0.03, 0))
	}
	return s
}

// catchAtAge is the numbers landed in the last 15 years, up to an age that is still common.
func (p netted) catchAtAge(g *rand.Rand) sheet {
	const years, ages = 15, 9
	s := sheet{name: "catch at age", rows: []string{"age"}}
	for age := range ages {
		s.add(strconv.Itoa(age))
	}
	for year := lastYear - years + 1; year <= lastYear; year++ {
		s.rows[0] += "|" + strconv.Itoa(year)
		for age, thousands := range p.in(year).Catches[:ages] {
			s.rows[1+age] += "|" + measured(g, 1000*thousands, 0.05, 0)
		}
	}
	return s
}

// births is the females that gave birth, and their young that outlived crowding, in thousands.
func (p netted) births(g *rand.Rand) sheet {
	s := sheet{name: "recruitment"}
	s.add("year|spawners|recruits")
	for t, y := range p.history {
		s.add(strconv.Itoa(simulate.NettedFirstYear+t), fixed(y.Mothers, 1), measured(g, y.Numbers[0], 0.05, 0))
	}
	return s
}

// stages is the unfished females, counted just after the births. The ages of a stage are weighed by their stable
// numbers, which keeps λ.
func (p netted) stages() sheet {
	names := []string{"newborn", "juvenile", "adult"}
	stageOf := func(age int) int { return min((age+2)/3, 2) } // age 0; 1 to 3; 4 and over
	var flows [3][3]float64
	var numbers [3]float64
	stable := p.StableAges(p.Lambda())
	for age, n := range stable {
		from := stageOf(age)
		numbers[from] += n
		if age < simulate.NettedLastAge {
			survivors := n * math.Exp(-simulate.NettedM)
			flows[stageOf(age+1)][from] += survivors
			flows[0][from] += survivors * p.Mothers[age+1] * simulate.NettedLitter / 2
		}
	}
	s := sheet{name: "stages"}
	s.add(slices.Concat([]string{"stage"}, names)...)
	for to, row := range flows {
		floats.Div(row[:], numbers[:])
		s.add(slices.Concat(names[to:to+1], seq.Map(row[:], func(x float64) string { return fixed(x, 2) }))...)
	}
	return s
}

// nettedAndRelatives puts the netted shark in the place of the first of the relatives, and gives each its M.
func nettedAndRelatives() sheet {
	s := relatives()
	s.rows[1] = fmt.Sprintf("Simulated coastal shark|%g|%g|%g|%d|%g|1|1|1|live_bearer", simulate.NettedLinf,
		simulate.NettedK, simulate.NettedMaturityAge, simulate.NettedLastAge, simulate.NettedLitter)
	for i, m := range []string{"m", fixed(simulate.NettedM, 2), "0.12", "0.33"} {
		s.rows[i] += "|" + m
	}
	return s
}
