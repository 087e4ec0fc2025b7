package stockfit

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/stock"
)

// MostYears bounds a series, far above the longest that exists.
const MostYears = 500

// fewYears is the length of index under which a fit is doubted.
const fewYears = 12

// History is a fishery's sheet, in the order of its years.
type History struct {
	stock.Series
	Years  []float64
	Effort []float64 // as given, or else catch over the first index
	Names  []string  // of the indices
	Rows   []int     // of each year in the sheet
}

// YearRows is the rows that have a year, in order, which must be whole and without gaps or repeats.
func YearRows(data *dataset.Data, purpose i18n.Text) (rows []int, years []float64, err error) {
	rows, _, err = data.Complete(purpose, dataset.Year)
	if err != nil {
		return nil, nil, err
	}
	return InYearOrder(data, rows)
}

// InYearOrder is YearRows for some rows whose years have been read.
func InYearOrder(data *dataset.Data, unsorted []int) (rows []int, years []float64, err error) {
	all, _ := data.Years()
	rows = slices.Clone(unsorted)
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(all[a], all[b]) })
	years = dataset.Pick(all, rows)
	for i := 1; i < len(years); i++ {
		if years[i] != years[i-1]+1 {
			cell := data.Cell(dataset.Year, rows[i])
			return nil, nil, i18n.Err("stocks.year_gap", cell, i18n.Exact(years[i]), i18n.Exact(years[i-1]))
		}
	}
	if len(years) < 2 || len(years) > MostYears {
		return nil, nil, i18n.Err("stocks.year_count", i18n.Int(len(years)), i18n.Int(MostYears))
	}
	return rows, years, nil
}

// ReadHistory reads the run's sheet of catches with indices or effort, and warns of what would weaken a fit.
func ReadHistory(run *analysis.Run, purpose i18n.Text) (*History, error) {
	data, err := run.Data()
	if err != nil {
		return nil, err
	}
	rows, years, err := YearRows(data, purpose)
	if err != nil {
		return nil, err
	}
	catches, err := data.Numbers(dataset.Catch)
	if err != nil {
		return nil, err
	}
	first, end := caughtSpan(dataset.Pick(catches, rows))
	if end-first < len(rows) {
		run.Warn("rows_left_out", i18n.M("stocks.ends_left_out", i18n.Exact(years[first]), i18n.Exact(years[end-1])))
		rows, years = rows[first:end], years[first:end]
	}
	h := &History{Rows: rows, Years: years}
	h.Catch = dataset.Pick(catches, rows)
	if t := slices.IndexFunc(h.Catch, math.IsNaN); t >= 0 {
		return nil, i18n.Err("stocks.no_catch", data.Cell(dataset.Catch, rows[t]))
	}
	if err := h.readIndices(data); err != nil {
		return nil, err
	}
	h.dropZeros(run)
	if h.Effort == nil {
		h.Effort = h.catchOver(h.Indices[0])
	}
	h.warn(run, data)
	return h, nil
}

// caughtSpan is from the first year with a catch to after the last; all the years if under two have one.
func caughtSpan(catches []float64) (first, end int) {
	end = len(catches)
	for first < end && math.IsNaN(catches[first]) {
		first++
	}
	for first < end && math.IsNaN(catches[end-1]) {
		end--
	}
	if end-first < 2 {
		return 0, len(catches)
	}
	return first, end
}

// readIndices reads effort and the indices. With effort alone, the index is the catch rate.
func (h *History) readIndices(data *dataset.Data) error {
	if data.Has(dataset.Effort) {
		effort, err := data.Numbers(dataset.Effort)
		if err != nil {
			return err
		}
		h.Effort = dataset.Pick(effort, h.Rows)
		if !data.Has(dataset.Index) {
			h.addIndex("CPUE", h.catchOver(h.Effort))
			return nil
		}
	}
	columns, err := data.Columns(dataset.Index)
	if err != nil {
		return err
	}
	for _, column := range columns {
		index, err := column.Numbers(dataset.Amount)
		if err != nil {
			return err
		}
		h.addIndex(column.Header, dataset.Pick(index, h.Rows))
	}
	return nil
}

func (h *History) addIndex(name string, index []float64) {
	h.Names = append(h.Names, name)
	h.Indices = append(h.Indices, index)
}

func (h *History) catchOver(divisors []float64) []float64 {
	return floats.DivTo(make([]float64, len(h.Catch)), h.Catch, divisors)
}

// dropZeros leaves out the values of an index that have no logarithm.
func (h *History) dropZeros(run *analysis.Run) {
	for i, index := range h.Indices {
		for t, u := range index {
			if u == 0 || math.IsInf(u, 0) {
				index[t] = math.NaN()
				run.Warn("zero_index", i18n.M("stocks.zero_index", i18n.Raw(h.Names[i])))
			}
		}
	}
}

// likeAnIndex is a header that may be an index, or as well its error.
var likeAnIndex = lazy.Pattern(`\b(cpue|index|indice|survey)`)

func (h *History) warn(run *analysis.Run, data *dataset.Data) {
	remedy := i18n.M("stocks.give_prior")
	if run.Asked("r_prior") {
		remedy = i18n.M("stocks.rests_on_prior")
	}
	if indexed := h.indexedYears(); indexed < fewYears {
		run.Warn("few_years", i18n.Join(" ", i18n.M("stocks.few_years", i18n.Int(indexed)), remedy))
	}
	for _, column := range data.AllColumns() {
		unused := likeAnIndex().MatchString(dataset.Fold(column.Header)) && !slices.Contains(h.Names, column.Header)
		if unused && !data.Named(dataset.Index) {
			run.Warn("ignored_column", i18n.M("stocks.index_unused", i18n.Raw(column.Header)))
		}
	}
	if h.OneWay() && h.Fished() {
		run.Warn("one_way_trip", i18n.Join(" ", i18n.M("stocks.one_way"), remedy))
	}
}

// indexedYears counts the years that have any index.
func (h *History) indexedYears() int {
	count := 0
	for t := range h.Years {
		known := func(index []float64) bool { return !math.IsNaN(index[t]) }
		if slices.ContainsFunc(h.Indices, known) {
			count++
		}
	}
	return count
}

// Fished reports whether any year has a catch.
func (h *History) Fished() bool { return floats.Sum(h.Catch) > 0 }

// WithFinalYear is the years, and the one after the last catch.
func (h *History) WithFinalYear() []float64 {
	last := h.Years[len(h.Years)-1]
	return append(slices.Clip(h.Years), last+1)
}
