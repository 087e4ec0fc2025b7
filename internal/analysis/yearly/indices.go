package yearly

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/series"
	"github.com/cazon-fish/cazon/internal/seq"
)

// Index is one of abundance, in the years that have a value.
type Index struct {
	Name          i18n.Text
	Years, Values []float64
	// Zeros are the years in which it was 0, which are not among its Years.
	Zeros []float64
	// CVs are nil if it came with none.
	CVs []float64
	// Origin tells its table from others.
	Origin string
	// Nominal says that it is catch over effort.
	Nominal bool
	// By is the header of the column that tells its rows from those of other indices; empty if it has its own column.
	By string
}

// Indexer is a result that has indices for other sections.
type Indexer interface {
	analysis.Result
	Indices() []Index
}

// OriginOf is the Origin of a table's indices.
func OriginOf(data *dataset.Data) string { return data.Table.File + "\n" + data.Table.Sheet }

// ReadIndices gives those of the run's sheet, which may be nil, with the one that the study standardises. Failing them
// it takes the lender's, if it names one, and last the sheet's catch over its effort.
func ReadIndices(run *analysis.Run, data *dataset.Data, lender string) ([]Index, error) {
	var indices []Index
	if standardised, ok := analysis.ResultOf[Indexer](run, CPUE); ok {
		indices = borrow(run, standardised)
	}
	if data != nil && data.Has(dataset.Index) && (indices == nil || indices[0].Origin != OriginOf(data)) {
		own, err := readColumns(run, data)
		if err != nil {
			return nil, err
		}
		indices = append(own, indices...)
	}
	if indices == nil && lender != "" {
		other, ok := analysis.ResultOf[Indexer](run, lender)
		if ok && (data == nil || other.Indices()[0].Origin != OriginOf(data)) {
			indices = borrow(run, other)
		}
	}
	switch {
	case indices != nil:
		return indices, nil
	case data != nil && data.Has(dataset.Effort):
		return readNominal(run, data)
	}
	return nil, i18n.Err("yearly.no_index")
}

// borrow takes another section's indices, and tells of their zeros.
func borrow(run *analysis.Run, lender Indexer) []Index {
	indices := lender.Indices()
	for _, x := range indices {
		if x.Zeros != nil {
			run.Warn("zero_index", i18n.M("yearly.borrowed_zeros", Listed(x.Zeros), x.Name))
		}
	}
	return indices
}

func mean(values []float64) float64 { return stat.Mean(values, nil) }

func readColumns(run *analysis.Run, data *dataset.Data) (indices []Index, err error) {
	selection, err := data.Select(i18n.M("yearly.purpose_indices"), dataset.Year)
	if err != nil {
		return nil, err
	}
	calendar, err := CalendarOf(data, selection.Rows)
	if err != nil {
		return nil, err
	}
	columns, err := data.Columns(dataset.Index)
	if err != nil {
		return nil, err
	}
	cvs, err := readCVs(run, data, columns)
	if err != nil {
		return nil, err
	}
	if sources, found := Sources(data); found {
		run.Warn("read_as", i18n.M("yearly.by_source", i18n.Raw(sources.Header)))
	}
	for i, column := range columns {
		values, err := column.Numbers(dataset.Amount)
		if err != nil {
			return nil, err
		}
		for _, part := range partsOf(data, calendar, column, len(columns)) {
			if x := part.read(run, values, cvs[i]); x.Years != nil {
				indices = append(indices, x)
			}
		}
	}
	return indices, nil
}

// part is an index that has yet to be read, with its rows.
type part struct {
	Index
	calendar Calendar
}

// partsOf is the indices in one of so many columns: one for each source, in the order of their names, or else itself.
func partsOf(data *dataset.Data, calendar Calendar, column dataset.Column, columns int) []part {
	whole := Index{Name: i18n.Raw(column.Header), Origin: OriginOf(data)}
	sources, found := Sources(data)
	if !found {
		return []part{{whole, calendar}}
	}
	labels := sources.Texts()
	names := slices.Compact(slices.Sorted(slices.Values(dataset.Pick(labels, slices.Concat(calendar.Rows...)))))
	return seq.Map(names, func(name string) part {
		x := Index{Name: i18n.Raw(name), Origin: whole.Origin, By: sources.Header}
		if columns > 1 {
			x.Name = i18n.Join(": ", whole.Name, x.Name)
		}
		return part{x, calendar.Only(func(row int) bool { return labels[row] == name })}
	})
}

// read takes values and CVs by row; the CVs may be nil. An index with no value has no years.
func (p part) read(run *analysis.Run, values, cvs []float64) Index {
	x := p.Index
	if !floats.Same(p.calendar.Each(values, slices.Min), p.calendar.Each(values, slices.Max)) {
		run.Warn("index_averaged", i18n.M("yearly.averaged", x.Name))
	}
	if cvs != nil {
		x.CVs = p.calendar.Each(cvs, mean)
	}
	x.keepPositive(run, p.calendar.Years, p.calendar.Each(values, mean))
	if x.Years == nil {
		run.Warn("ignored_column", i18n.M("yearly.empty_index", x.Name))
	}
	return x
}

// readCVs pairs columns by their headers and, if there is one for each index, the rest by their order.
func readCVs(run *analysis.Run, data *dataset.Data, indices []dataset.Column) ([][]float64, error) {
	const leastPercent = 3
	cvs := make([][]float64, len(indices))
	if !data.Has(dataset.CV) {
		return cvs, nil
	}
	columns, err := data.Columns(dataset.CV)
	if err != nil {
		return nil, err
	}
	indexOf := func(cv dataset.Column) int {
		return slices.IndexFunc(indices, func(c dataset.Column) bool { return dataset.IsCVOf(cv.Header, c.Header) })
	}
	places := seq.Map(columns, indexOf)
	for j, column := range columns {
		if places[j] < 0 && len(columns) == len(indices) {
			places[j] = firstFree(places)
		}
		if places[j] < 0 {
			run.Warn("ignored_column", i18n.M("yearly.cv_unpaired", i18n.Raw(column.Header)))
			continue
		}
		values, err := column.Numbers(dataset.Amount)
		if err != nil {
			return nil, err
		}
		if summary.Quantile(series.Known(values), 0.5) > leastPercent {
			run.Warn("read_as", i18n.M("yearly.cv_percent", i18n.Raw(column.Header)))
			values = seq.Map(values, func(x float64) float64 { return x / 100 })
		}
		cvs[places[j]] = values
	}
	return cvs, nil
}

// firstFree is the least place that is not taken.
func firstFree(taken []int) (place int) {
	for slices.Contains(taken, place) {
		place++
	}
	return place
}

// keepPositive takes the values that have a logarithm. Any CVs are by the same years; a missing one takes their mean.
func (x *Index) keepPositive(run *analysis.Run, years, values []float64) {
	var kept []int
	var zeros []float64
	for t, value := range values {
		switch {
		case value > 0 && !math.IsInf(value, 1):
			kept = append(kept, t)
		case !math.IsNaN(value):
			zeros = append(zeros, years[t])
		}
		if value == 0 {
			x.Zeros = append(x.Zeros, years[t])
		}
	}
	if zeros != nil {
		run.Warn("zero_index", i18n.M("yearly.zero_index", x.Name, Listed(zeros)))
	}
	if kept == nil {
		return
	}
	x.Years, x.Values = dataset.Pick(years, kept), dataset.Pick(values, kept)
	if x.CVs == nil {
		return
	}
	x.CVs = dataset.Pick(x.CVs, kept)
	known := series.Known(x.CVs)
	if len(known) < len(kept) {
		run.Warn("missing_cv", i18n.M("yearly.cv_missing", x.Name, i18n.Int(len(kept)-len(known))))
	}
	for t, cv := range x.CVs {
		if math.IsNaN(cv) {
			x.CVs[t] = mean(known)
		}
	}
	if known == nil {
		x.CVs = nil
	}
}

func readNominal(run *analysis.Run, data *dataset.Data) ([]Index, error) {
	rows, _, err := data.Complete(i18n.M("yearly.purpose_indices"), dataset.Catch, dataset.Effort, dataset.Year)
	if err != nil {
		return nil, err
	}
	calendar, err := CalendarOf(data, rows)
	if err != nil {
		return nil, err
	}
	catches, _ := data.Numbers(dataset.Catch) // Complete has read them
	efforts, _ := data.Numbers(dataset.Effort)
	rates := calendar.Each(catches, floats.Sum)
	floats.Div(rates, calendar.Each(efforts, floats.Sum))
	x := Index{Name: i18n.M("yearly.nominal"), Origin: OriginOf(data), Nominal: true}
	x.keepPositive(run, calendar.Years, rates)
	if x.Years == nil {
		return nil, i18n.Err("yearly.no_index")
	}
	if calendar.Repeats() {
		run.Warn("nominal_index", i18n.M("yearly.not_standardised"))
	}
	return []Index{x}, nil
}

// Floors are the least log-SD of an index with no CVs, and what is added to that of one with them.
type Floors struct{ Bare, WithCVs float64 }

// DeclareFloor declares the option that replaces both.
func DeclareFloor(set *option.Set, floor *float64) {
	set.Shared("yearly").Number(floor, "error_floor", math.NaN()).Within(0.001, 2)
}

// Or is the floors, or the one that was typed.
func (f Floors) Or(typed float64) Floors {
	if math.IsNaN(typed) {
		return f
	}
	return Floors{typed, typed}
}

// Floor is the one that applies to the index.
func (x Index) Floor(floors Floors) float64 {
	if x.CVs == nil {
		return floors.Bare
	}
	return floors.WithCVs
}

// Over lays the index over some years, without any others that it has. A CV counts as a log-SD.
func (x Index) Over(years []float64, floors Floors) series.Index {
	laid := series.Index{
		Values: slices.Repeat([]float64{math.NaN()}, len(years)),
		LogSD:  slices.Repeat([]float64{x.Floor(floors)}, len(years)),
	}
	for i, year := range x.Years {
		t := int(year - years[0])
		if t < 0 || t >= len(years) {
			continue
		}
		laid.Values[t] = x.Values[i]
		if x.CVs != nil {
			laid.LogSD[t] = math.Hypot(x.CVs[i], laid.LogSD[t])
		}
	}
	return laid
}

// Covered counts the years in which any of some laid indices has a value, from a place on.
func Covered(indices []series.Index, from int) (count int) {
	for t := max(from, 0); len(indices) > 0 && t < len(indices[0].Values); t++ {
		if slices.ContainsFunc(indices, func(x series.Index) bool { return !math.IsNaN(x.Values[t]) }) {
			count++
		}
	}
	return count
}
