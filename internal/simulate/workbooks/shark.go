package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cazon-fish/cazon/internal/simulate"
)

func specimens(g *rand.Rand) sheet {
	s := sheet{name: "specimens"}
	s.add("id|date|place|sex|length (cm)|fork (cm)|weight (g)|age|mature",
		"litter|female embryos|male embryos|embryo length (cm)|clasper (cm)",
		"reader 1|reader 2|edge|radius|r1|r2|r3")
	for i := range 520 {
		s.add(specimen(g, fmt.Sprintf("SIM%03d", i+1))...)
	}
	return s
}

// specimen is the cells of one animal. The order of its draws fixes the example's data.
func specimen(g *rand.Rand, id string) []string {
	sex := "F"
	population := simulate.Females
	if g.Float64() < 0.48 {
		sex = "M"
		population = simulate.Males
	}
	a := population.Catch(g)
	if shortest := 0.93 * population.LengthAt(0); a.Length < shortest { // the scatter is too wide for newborns
		longer := shortest / a.Length
		a.Weight *= longer * longer * longer
		a.Length = shortest
	}
	date := time.Date(2024, 1, 1+g.IntN(365), 0, 0, 0, 0, time.UTC)
	young := embryos(g, a.Litter, date.Month())
	clasper := ""
	if sex == "M" {
		expected := 2 + 11/(1+math.Exp((100-a.Length)/7))
		clasper = fixed(expected+0.4*g.NormFloat64(), 1)
	}
	edge := edgeIn(g, date.Month(), time.July)
	radius := 0.06 * a.Length * math.Exp(0.03*g.NormFloat64())
	lengthNow := population.LengthAt(a.Age + float64(date.Month())/13)
	bands := make([]string, 3)
	for band := 1; a.Age <= 3 && band <= int(a.Age); band++ {
		bands[band-1] = fixed(radius*population.LengthAt(float64(band))/lengthNow, 2)
	}
	place := []string{"North bay", "South bay"}[g.IntN(2)]
	fork := 0.83*a.Length - 1.5 + g.NormFloat64()
	mature := "no"
	if a.Mature {
		mature = "yes"
	}
	reading := func() string { return fixed(max(0, a.Age+math.Round((0.15+0.05*a.Age)*g.NormFloat64())), 0) }
	return slices.Concat(
		[]string{id, date.Format(time.DateOnly), place, sex},
		[]string{fixed(a.Length, 1), fixed(fork, 1), fixed(a.Weight, 0), fixed(a.Age, 0), mature},
		young,
		[]string{clasper, reading(), reading(), edge, fixed(radius, 2)},
		bands,
	)
}

// edgeIn is the edge of a vertebra in a month. It is most often opaque in the peak month.
func edgeIn(g *rand.Rand, month, peak time.Month) string {
	if g.Float64() < 0.5+0.4*math.Cos(2*math.Pi*float64(month-peak)/12) {
		return "opaque"
	}
	return "translucent"
}

// embryos is the litter, its females, its males and their length. They are conceived in July and born in May.
func embryos(g *rand.Rand, litter int, month time.Month) []string {
	pregnantFor := float64((month + 5) % 12)
	if litter == 0 || pregnantFor > 10 {
		return make([]string, 4)
	}
	females := int(distuv.Binomial{N: float64(litter), P: 0.5, Src: g}.Rand())
	length := max(1, 3+3.8*pregnantFor+1.5*g.NormFloat64())
	return []string{strconv.Itoa(litter), strconv.Itoa(females), strconv.Itoa(litter - females), fixed(length, 1)}
}

func stomachs(g *rand.Rand) sheet {
	s := sheet{name: "stomachs"}
	s.add("stomach|sex|prey|count|mass|trophic level")
	menu := []struct {
		name                 string
		grams, level, chance float64
	}{
		{name: "Engraulis mordax", grams: 12, level: 3, chance: 0.45},
		{name: "Dosidicus gigas", grams: 90, level: 3.6, chance: 0.25},
		{name: "Callinectes bellicosus", grams: 30, level: 2.5, chance: 0.2},
		{name: "Mugil curema", grams: 110, level: 2.1, chance: 0.12},
		{name: "Shrimp", grams: 4, level: 2.5, chance: 0.3},
	}
	for i := range 120 {
		id := fmt.Sprintf("ST%03d", i+1)
		sex := []string{"F", "M"}[i%2]
		before := len(s.rows)
		for j, prey := range menu {
			n := float64(1 + g.IntN(4))
			liking := 1 + 0.4*float64(1-2*((i+j)%2)) // the sexes prefer alternate prey
			if g.Float64() < prey.chance*liking {
				mass := n * prey.grams * math.Exp(0.3*g.NormFloat64())
				s.add(id, sex, prey.name, fixed(n, 0), fixed(mass, 1), fixed(prey.level, 1))
			}
		}
		if len(s.rows) == before {
			s.add(id, sex)
		}
	}
	return s
}

func tags(g *rand.Rand) sheet {
	s := sheet{name: "tags"}
	s.add("release length (cm)|recapture length (cm)|release time|recapture time")
	for range 60 {
		age := 8 * g.Float64()
		free := 0.3 + 3*g.Float64()
		measure := func(age float64) string { return fixed(simulate.Females.LengthAt(age)+1.5*g.NormFloat64(), 1) }
		s.add(measure(age), measure(age+free), "0", fixed(free, 2))
	}
	return s
}

func stages() sheet {
	return sheet{"stages", []string{
		"stage|newborn|juvenile|adult",
		"newborn|0|0|2.4",
		"juvenile|0.8|0.72|0",
		"adult|0|0.11|0.82",
	}}
}

func relatives() sheet {
	return sheet{"species", []string{
		"species|linf|k|maturity_age|max_age|litter|breeding_interval|availability|selectivity|strategy",
		"Simulated coastal shark|105|0.35|normal(3, 0.3)|12|9|1|1|1|live_bearer",
		"Simulated oceanic shark|290|0.08|normal(13, 1.3)|32|8|2|0.66|1|live_bearer",
		"Simulated skate|80|0.2|normal(5, 0.5)|16|40|1|0.66|0.66|demersal_eggs",
	}}
}
