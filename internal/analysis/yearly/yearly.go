// Package yearly reads a fishery year by year, from rows that may be of months, ports or trips: its catches, and its
// indices of abundance with those that other sections give.
package yearly

import (
	"errors"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/stockfit"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/series"
	"github.com/cazon-fish/cazon/internal/seq"
)

// The sections that hand a fishery's years on to one another.
const (
	CPUE       = "cpue"
	StateSpace = "state_space"
	CatchOnly  = "catch_only"
	Trend      = "trend"
)

// FewestYears is the least that an index must have for a model of the population.
const FewestYears = 5

// Roles are those of a sheet with indices.
var Roles = []dataset.Role{dataset.Index, dataset.CV, dataset.Effort}

// Calendar is some rows, sorted into every year from the first to the last.
type Calendar struct {
	Years []float64
	Rows  [][]int
}

// CalendarOf takes rows whose years have been read. A fraction of a year counts within it.
func CalendarOf(data *dataset.Data, rows []int) (Calendar, error) {
	if len(rows) == 0 {
		return Calendar{}, i18n.Err("yearly.no_rows", data.Table)
	}
	all, _ := data.Years() // they have been read
	years := seq.Map(dataset.Pick(all, rows), math.Floor)
	first, last := slices.Min(years), slices.Max(years)
	if last-first >= stockfit.MostYears {
		return Calendar{}, i18n.Err("yearly.too_long", data.Table, i18n.Exact(first), i18n.Exact(last))
	}
	c := Calendar{Years: Span(first, last)}
	c.Rows = make([][]int, len(c.Years))
	for i, row := range rows {
		year := int(years[i] - first)
		c.Rows[year] = append(c.Rows[year], row)
	}
	return c, nil
}

// Span is every year from one to another.
func Span(first, last float64) []float64 { return option.Steps(first, 1, int(last-first)+1) }

// Each is a function of the values that each year has; NaN in a year with none.
func (c Calendar) Each(values []float64, of func([]float64) float64) []float64 {
	return seq.Map(c.Rows, func(rows []int) float64 {
		known := series.Known(dataset.Pick(values, rows))
		if known == nil {
			return math.NaN()
		}
		return of(known)
	})
}

// Repeats reports whether any year has several rows.
func (c Calendar) Repeats() bool {
	return slices.ContainsFunc(c.Rows, func(rows []int) bool { return len(rows) > 1 })
}

// Listed names a few years, and counts the rest.
func Listed(years []float64) i18n.Text {
	const most = 8
	named := seq.Map(years[:min(len(years), most)], func(year float64) i18n.Text { return i18n.Exact(year) })
	if len(years) > most {
		named = append(named, i18n.M("yearly.more", i18n.Int(len(years)-most)))
	}
	return i18n.And(named...)
}

// Sheet is the run's; nil if it names none and the study has records that stand in for one.
func Sheet(run *analysis.Run) (*dataset.Data, error) {
	data, err := run.Data()
	_, unnamed := errors.AsType[*option.Fault](err)
	if unnamed && !run.HasData() && !run.Asked("file") && run.HasAny(CPUE) {
		return nil, nil
	}
	return data, err
}

// Shape is what a table holds, as far as can be told without reading it strictly.
type Shape struct {
	// Caught and Rated count the years with a catch, and with an index or an effort.
	Caught, Rated int
	// Repeats says that years have several rows, and Records that those are trips or sets.
	Repeats, Records bool
}

// ShapeOf is the zero Shape for a table that is not a fishery's, or has no years.
func ShapeOf(data *dataset.Data) Shape {
	kinds := []dataset.Kind{dataset.KindCatchSeries, dataset.KindIndexSeries, dataset.KindFishingRecords}
	if !slices.Contains(kinds, data.Kind()) {
		return Shape{}
	}
	years, err := data.Years()
	if err != nil {
		return Shape{}
	}
	count := func(columns ...[]float64) (distinct, rows int) {
		seen := map[float64]bool{}
		for row, year := range years {
			filled := func(values []float64) bool { return values != nil && !math.IsNaN(values[row]+year) }
			if slices.ContainsFunc(columns, filled) {
				seen[math.Floor(year)] = true
				rows++
			}
		}
		return len(seen), rows
	}
	s := Shape{Records: ofRecords(data)}
	s.Caught, _ = count(data.Loosely(dataset.Catch))
	s.Rated, _ = count(looseRates(data)...)
	distinct, rows := count(append(looseRates(data), data.Loosely(dataset.Catch))...)
	s.Repeats = rows > distinct
	return s
}

// ofRecords reports rows that are trips or sets, and not the yearly values of a few surveys.
func ofRecords(data *dataset.Data) bool {
	_, bySource := Sources(data)
	return data.Kind() == dataset.KindFishingRecords && !bySource
}

func looseRates(data *dataset.Data) (rates [][]float64) {
	columns, _ := data.Columns(dataset.Index) // none is an answer too
	for _, column := range columns {
		values, _, _ := column.Inspect(dataset.Amount)
		rates = append(rates, values)
	}
	if data.Has(dataset.Catch) {
		rates = append(rates, data.Loosely(dataset.Effort))
	}
	return rates
}

// Assessable reports a series of whole catches with enough of an index. Records may be only a sample of the catch.
func (s Shape) Assessable() bool {
	return !s.Records && s.Caught >= FewestYears && s.Rated >= FewestYears
}

// Standardisable reports rows of catch and effort, several to a year.
func (s Shape) Standardisable() bool { return s.Repeats && s.Rated >= 2 }
