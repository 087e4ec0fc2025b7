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

const daysInAYear = 365

// someDay draws a day of a year, and the share of the year that has passed at its noon.
func someDay(g *rand.Rand, year int) (date time.Time, season float64) {
	day := g.IntN(daysInAYear)
	return time.Date(year, 1, 1+day, 0, 0, 0, 0, time.UTC), (float64(day) + 0.5) / daysInAYear
}

func eitherSex(g *rand.Rand) string { return []string{"F", "M"}[g.IntN(2)] }

// dissections is sharks of the last year's catch, with their vertebrae and their embryos on sheets of their own.
func (p netted) dissections(g *rand.Rand) []sheet {
	animals := sheet{name: "specimens"}
	animals.add("id|date|sex|length (cm)|weight (g)|age|mature|litter|clasper (cm)")
	readings := sheet{name: "readings"}
	readings.add("id|reader 1|reader 2|edge|radius|r1|r2|r3")
	young := sheet{name: "embryos"}
	young.add("id|sex|length (cm)")
	for i := range 900 {
		id := fmt.Sprintf("SIM%03d", i+1)
		date, season := someDay(g, lastYear)
		shark := p.Land(p.in(lastYear), season, g)
		sex := eitherSex(g)
		lateness := g.Float64() // it is mature once so large a share of its age is
		mature := map[bool]string{false: "no", true: "yes"}[lateness < simulate.NettedMature(shark.Age)]
		carried := season - (1 - simulate.NettedGestation)
		litter, clasper := "", ""
		if sex == "M" {
			clasper = measured(g, 2+6/(1+math.Exp((76-shark.Length())/5)), 0.06, 1)
		} else if carried > 0 && lateness < simulate.NettedMature(shark.Age-carried) {
			size := 1 + distuv.Poisson{Lambda: simulate.NettedLitter - 1, Src: g}.Rand()
			length := max(0.5, simulate.NettedBirthLength*carried/simulate.NettedGestation)
			litter = fixed(size, 0)
			for range int(size) {
				young.add(id, eitherSex(g), measured(g, length, 0.03, 1))
			}
		}
		weight := measured(g, simulate.NettedWeight(shark.Length()), 0.08, 0)
		age := fixed(math.Floor(shark.Age)+(float64(date.Month())-0.5)/12, 2) // to the middle of the month
		animals.add(id, date.Format(time.DateOnly), sex, fixed(shark.Length(), 1), weight, age, mature, litter, clasper)
		if i%3 == 0 {
			readings.add(slices.Concat([]string{id}, vertebra(g, shark, date.Month()))...)
		}
	}
	return []sheet{animals, readings, young}
}

// vertebra is two counts of the bands, the edge, the radius, and the radii of a young shark's bands. A band is
// finished on each birthday.
func vertebra(g *rand.Rand, shark simulate.Shark, month time.Month) []string {
	bands := math.Floor(shark.Age)
	count := func() string { return fixed(max(0, bands+math.Round((0.15+0.05*bands)*g.NormFloat64())), 0) }
	perLength := 0.06 * math.Exp(0.03*g.NormFloat64())
	radii := make([]string, 3)
	for band := 1; bands <= 3 && band <= int(bands); band++ {
		radii[band-1] = fixed(perLength*shark.LengthAt(float64(band)), 2)
	}
	cells := []string{count(), count(), edgeIn(g, month, time.November), fixed(perLength*shark.Length(), 2)}
	return append(cells, radii...)
}

// tags is sharks that were netted and released five years before the last, and netted again.
func (p netted) tags(g *rand.Rand) sheet {
	const year = lastYear - 5
	s := sheet{name: "tags"}
	s.add("release length (cm)|recapture length (cm)|release time|recapture time")
	for range 100 {
		released, season := someDay(g, year)
		shark := p.Land(p.in(year), season, g)
		days := 90 + g.IntN(4*daysInAYear)
		later := shark.LengthAt(shark.Age + float64(days)/daysInAYear)
		s.add(measured(g, shark.Length(), 0.01, 1), measured(g, later, 0.01, 1),
			released.Format(time.DateOnly), released.AddDate(0, 0, days).Format(time.DateOnly))
	}
	return s
}

// tally is a table of counts by length class, with a column for each sample.
func tally(name string, width float64, headers []string, samples [][]float64) sheet {
	s := sheet{name: name}
	s.add(slices.Concat([]string{"length (cm)"}, headers)...)
	all := slices.Concat(samples...)
	for class := math.Floor(slices.Min(all) / width); class*width <= slices.Max(all); class++ {
		cells := []string{fixed((class+0.5)*width, 0)}
		for _, lengths := range samples {
			count := 0
			for _, length := range lengths {
				if math.Floor(length/width) == class {
					count++
				}
			}
			cells = append(cells, strconv.Itoa(count))
		}
		s.add(cells...)
	}
	return s
}

// lengths is 300 sharks of the catch, in the middle of each month of the last year.
func (p netted) lengths(g *rand.Rand) sheet {
	var dates []string
	samples := make([][]float64, 12)
	for month := range samples {
		dates = append(dates, fmt.Sprintf("%d-%02d-15", lastYear, month+1))
		for range 300 {
			shark := p.Land(p.in(lastYear), (float64(month)+0.5)/12, g)
			samples[month] = append(samples[month], shark.Length())
		}
	}
	return tally("monthly lengths", 2, dates, samples)
}

// trial sets the fishery's meshes and a smaller one through the last year. As many sharks meet each.
func (p netted) trial(g *rand.Rand) sheet {
	var headers []string
	var catches [][]float64
	for _, mesh := range slices.Concat([]float64{3}, simulate.NettedMeshes) {
		var held []float64
		for range 1500 {
			length := p.Sea(p.in(lastYear), g.Float64(), g)().Length()
			if g.Float64() < simulate.Gillnet(mesh)(length) {
				held = append(held, length)
			}
		}
		headers = append(headers, fmt.Sprintf("mesh %g", mesh))
		catches = append(catches, held)
	}
	return tally("trial", 4, headers, catches)
}
