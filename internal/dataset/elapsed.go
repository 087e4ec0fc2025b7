package dataset

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
)

// OldestAge is the greatest age that a study may hold; Greenland sharks may reach 400.
const OldestAge = 600

// The units of time, with their size in years.
var (
	YearsUnit  = Unit{"years", 1}
	MonthsUnit = Unit{"months", 1.0 / 12}
	WeeksUnit  = Unit{"weeks", 7 / 365.25}
	DaysUnit   = Unit{"days", 1 / 365.25}
)

// TimeUnitIn is the unit of time that a header or a cell names; it may be unknown.
func TimeUnitIn(text string) Unit {
	h := header.Read(text)
	words := h.Words()
	switch {
	case h.Has("month"):
		return MonthsUnit
	case h.Has("week"):
		return WeeksUnit
	case h.Has("day") || (len(words) > 0 && words[len(words)-1] == "d"):
		return DaysUnit
	case h.Has("year") || (len(words) > 0 && words[len(words)-1] == "y"):
		return YearsUnit
	}
	return Unit{}
}

// TimeUnit is the unit that the reading, the header or every cell gives the column; it may be unknown.
func (c Column) TimeUnit() Unit {
	if unit := c.data.layout.Units[c.source]; unit.Known() {
		return unit
	}
	if unit := TimeUnitIn(c.Header); unit.Known() {
		return unit
	}
	if typed, share := c.source.CellUnit(); share == 1 {
		return TimeUnitIn(typed)
	}
	return Unit{}
}

// toYears converts ages that are in another unit, and refuses those that no animal reaches.
func (c Column) toYears(ages []float64) error {
	unit := c.TimeUnit()
	if !unit.Known() {
		unit = YearsUnit
	}
	typed, _ := c.source.CellUnit()
	if first := c.firstWithUnit(); first >= 0 && TimeUnitIn(typed).Known() && TimeUnitIn(typed) != unit {
		return c.strayUnit(first)
	}
	if unit != YearsUnit {
		c.data.warn("unit_converted", i18n.M("data.ages_converted", i18n.Raw(c.Header), i18n.M("data.unit_"+unit.Name)))
		floats.Scale(unit.Base, ages)
	}
	if row := slices.IndexFunc(ages, func(age float64) bool { return age > OldestAge }); row >= 0 {
		return i18n.Err("data.too_old", c.Cell(row), i18n.Exact(ages[row]), i18n.Int(OldestAge))
	}
	return nil
}

var plusAge = lazy.Pattern(`^(\d{1,3}) ?\+$`)

// PlusAge reads an age written as "2+".
func PlusAge(text string) (float64, bool) {
	match := plusAge().FindStringSubmatch(text)
	if match == nil {
		return 0, false
	}
	age, err := strconv.ParseFloat(match[1], 64)
	return age, err == nil
}

// readPlusAges takes "0+", "1+", "2+" as a way of writing ages. If only the oldest is so written, it holds
// all the older animals too, and has no one age.
func (c Column) readPlusAges(ages []float64, problems []Problem) []Problem {
	youngest := math.Inf(1)
	oldestPlain := math.Inf(-1)
	var plus []int
	for _, age := range ages {
		if age > oldestPlain {
			oldestPlain = age
		}
	}
	problems = slices.DeleteFunc(problems, func(p Problem) bool {
		age, isPlus := PlusAge(c.Text(p.Row))
		if isPlus {
			ages[p.Row] = age
			youngest = min(youngest, age)
			plus = append(plus, p.Row)
		}
		return isPlus
	})
	older := func(age float64) bool { return age > youngest }
	if youngest <= oldestPlain || slices.ContainsFunc(ages, older) {
		return problems
	}
	for _, row := range plus {
		ages[row] = math.NaN()
		problems = append(problems, c.problem(row, "plus_group"))
	}
	return problems
}
