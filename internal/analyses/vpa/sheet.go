package vpa

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/analysis/stockfit"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/stock"
)

const (
	mostAges  = 60
	mostYears = 120
)

// ageTable is catch at age as the sheet has it.
type ageTable struct {
	stock.CatchAtAge
	firstAge, firstYear int
}

// readAgeTable takes one row for each age and year, or ages down and years across, or years down and ages across.
func readAgeTable(data *dataset.Data) (*ageTable, error) {
	c := &ageCells{data: data, catches: map[place]float64{}, plus: map[int]i18n.Text{}}
	ages, noAges := data.Columns(dataset.Age)
	years, noYears := data.Columns(dataset.Year)
	var err error
	switch {
	case noAges == nil && noYears == nil:
		err = c.readLong(ages[0], years[0])
	case noAges == nil:
		err = c.readWide(ages[0], func(down, across int) place { return place{age: down, year: across} })
	case noYears == nil:
		err = c.readWide(years[0], func(down, across int) place { return place{age: across, year: down} })
	default:
		err = noAges
	}
	if err != nil {
		return nil, err
	}
	return c.table()
}

type place struct{ age, year int }

// ageCells gathers catches by age and year, in any order.
type ageCells struct {
	data    *dataset.Data
	catches map[place]float64
	plus    map[int]i18n.Text // the labels that end in +, and where they are
}

// readLong reads a sheet with one row for each age and year.
func (c *ageCells) readLong(ages, years dataset.Column) error {
	role := dataset.Catch
	if c.data.Has(dataset.Count) {
		role = dataset.Count
	}
	catches, err := c.data.Columns(role)
	if err != nil {
		return err
	}
	return c.add(catches[0], func(row int) (place, error) {
		age, ageErr := c.label(ages.Text(row), ages.Cell(row))
		year, yearErr := c.label(years.Text(row), years.Cell(row))
		return place{age: age, year: year}, cmp.Or(ageErr, yearErr)
	})
}

// readWide reads a sheet with labels down one column and across the header. at says which is the age.
func (c *ageCells) readWide(labels dataset.Column, at func(down, across int) place) error {
	for _, column := range c.data.AllColumns() {
		if column.Header == labels.Header || dataset.Fold(column.Header) == "total" {
			continue
		}
		across, err := c.label(column.Header, c.data.Table)
		if err != nil {
			return err
		}
		err = c.add(column, func(row int) (place, error) {
			down, err := c.label(labels.Text(row), labels.Cell(row))
			return at(down, across), err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// numbered is a whole number of up to four digits, perhaps after a word and before a +.
var numbered = lazy.Pattern(`^\D*(\d{1,4})(\+?)$`)

// label reads an age, which may be a plus group such as "7+", or a year.
func (c *ageCells) label(text string, where i18n.Text) (int, error) {
	match := numbered().FindStringSubmatch(strings.TrimSuffix(text, ".0"))
	if match == nil {
		return 0, i18n.Err("vpa.not_whole", where, i18n.Raw(text))
	}
	number, err := strconv.Atoi(match[1])
	if match[2] == "+" {
		c.plus[number] = where
	}
	return number, err
}

// add takes a column of catches.
func (c *ageCells) add(column dataset.Column, placeOf func(row int) (place, error)) error {
	catches, err := column.Numbers(dataset.Amount)
	if err != nil {
		return err
	}
	for row, catch := range catches {
		at, err := placeOf(row)
		if err != nil {
			return err
		}
		if _, repeated := c.catches[at]; repeated {
			return i18n.Err("vpa.repeated", column.Cell(row))
		}
		c.catches[at] = catch
	}
	return nil
}

// corners are the least age and year, and the greatest.
func (c *ageCells) corners() (first, last place) {
	first = place{age: math.MaxInt, year: math.MaxInt}
	for at := range c.catches {
		first = place{age: min(first.age, at.age), year: min(first.year, at.year)}
		last = place{age: max(last.age, at.age), year: max(last.year, at.year)}
	}
	return first, last
}

// table lays the cells out, and refuses any gap among them.
func (c *ageCells) table() (*ageTable, error) {
	if len(c.catches) == 0 {
		return nil, stockfit.Explain(stock.ErrTooFew)
	}
	first, last := c.corners()
	if last.age > mostAges || last.year-first.year > mostYears {
		return nil, i18n.Err("vpa.too_large", c.data.Table, i18n.Int(mostAges), i18n.Int(mostYears))
	}
	if len(c.plus) == last.age-first.age+1 { // 0+, 1+, 2+ … is a way of writing ages, and marks no plus group
		clear(c.plus)
	}
	t := &ageTable{firstAge: first.age, firstYear: first.year}
	t.PlusGroup = c.plus[last.age] != nil
	for age := first.age; age <= last.age; age++ {
		if where, ok := c.plus[age]; ok && age < last.age {
			return nil, i18n.Err("vpa.plus_not_last", where, i18n.Int(age))
		}
		var row []float64
		for year := first.year; year <= last.year; year++ {
			catch, ok := c.catches[place{age: age, year: year}]
			if !ok || math.IsNaN(catch) {
				return nil, i18n.Err("vpa.gap", c.data.Table, i18n.Int(age), i18n.Int(year))
			}
			row = append(row, catch)
		}
		t.Catch = append(t.Catch, row)
	}
	return t, nil
}
