package cpue

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/yearly"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/catchrate"
	"github.com/cazon-fish/cazon/internal/seq"
)

// logbook is a sheet's records. Its columns have every row of the sheet; Rows are those that are fitted.
type logbook struct {
	*dataset.Selection
	years, catches, efforts []float64
	factors, covariates     []term
	// calendar has the complete records, those of years with no catch among them.
	calendar yearly.Calendar
	// chosen says that the factors were not asked for; perRecord, that no column gave the effort.
	chosen, perRecord bool
}

// term is a factor, with its levels, or a covariate, with its values.
type term struct {
	key    string
	name   i18n.Text
	levels []string
	values []float64
}

func (t term) missing(row int) bool {
	if t.levels != nil {
		return t.levels[row] == ""
	}
	return math.IsNaN(t.values[row])
}

func readLogbook(run *analysis.Run, data *dataset.Data, o *options) (*logbook, error) {
	b := &logbook{}
	if err := b.readRates(run, data); err != nil {
		return nil, err
	}
	if err := b.readTerms(run, data, o); err != nil {
		return nil, err
	}
	for _, t := range slices.Concat(b.factors, b.covariates) {
		b.LeaveOut(i18n.M("data.left_missing", t.name), t.missing)
	}
	var err error
	if b.calendar, err = yearly.CalendarOf(data, b.Rows); err != nil {
		return nil, err
	}
	b.doubtZeros(run, data)
	b.leaveOutEmpty(run)
	if years := seq.Map(b.Rows, b.yearOf); len(years) == 0 || slices.Min(years) == slices.Max(years) {
		return nil, i18n.Err("cpue.one_year")
	}
	return b, nil
}

func (b *logbook) yearOf(row int) float64 { return math.Floor(b.years[row]) }

// readRates takes catch and effort; failing effort, a rate already worked out, or else the catch of each record.
func (b *logbook) readRates(run *analysis.Run, data *dataset.Data) (err error) {
	roles := []dataset.Role{dataset.Catch, dataset.Effort}
	if !data.Has(dataset.Effort) || (!data.Has(dataset.Catch) && data.Has(dataset.Index)) {
		roles = roles[:1]
		if data.Has(dataset.Index) {
			roles[0] = dataset.Index
		}
	}
	if b.Selection, err = data.Select(i18n.M("cpue.title"), append(roles, dataset.Year)...); err != nil {
		return err
	}
	b.years, _ = data.Years() // Select has read them all
	b.catches, _ = data.Numbers(roles[0])
	if len(roles) == 2 {
		b.efforts, _ = data.Numbers(dataset.Effort)
		b.LeaveOut(i18n.M("cpue.left_no_effort"), func(row int) bool { return b.efforts[row] == 0 })
		return nil
	}
	b.efforts = slices.Repeat([]float64{1}, data.Len())
	b.perRecord = roles[0].Among(dataset.Catch)
	if b.perRecord {
		run.Warn("no_effort", i18n.M("cpue.no_effort"))
	}
	return nil
}

// mostLevels bounds those of all the factors, whose fit costs their cube.
const mostLevels = 600

func (b *logbook) readTerms(run *analysis.Run, data *dataset.Data, o *options) error {
	if !run.Asked("factors") && !run.Asked("covariates") {
		b.chooseFactors(data)
		return nil
	}
	levels := 0
	for _, name := range o.factors {
		if strings.EqualFold(name, "none") || strings.EqualFold(name, "ninguno") || dataset.Year.Lists(name) {
			continue
		}
		factor, err := readFactor(data, name)
		if err != nil {
			return run.Fault("factors", i18n.Explain(err))
		}
		levels += b.countLevels(factor)
		if levels > mostLevels {
			return run.Fault("factors", i18n.M("cpue.too_many_levels", factor.name, i18n.Int(mostLevels)))
		}
		b.factors = append(b.factors, factor)
	}
	for _, name := range o.covariates {
		column, err := data.ColumnOrRole(name)
		if err != nil {
			return run.Fault("covariates", i18n.Explain(err))
		}
		values, err := column.Numbers(dataset.Signed)
		if err != nil {
			return run.Fault("covariates", i18n.Explain(err))
		}
		b.covariates = append(b.covariates, term{key: column.Header, name: i18n.Raw(column.Header), values: values})
	}
	return nil
}

// readFactor takes a header or a role. The month may come from the date.
func readFactor(data *dataset.Data, name string) (term, error) {
	if dataset.Month.Lists(name) {
		months, err := data.Months()
		levels := seq.Map(months, func(month float64) string {
			if math.IsNaN(month) {
				return ""
			}
			return strconv.Itoa(int(month))
		})
		return term{key: dataset.Month.Name, name: i18n.M("common.month"), levels: levels}, err
	}
	column, err := data.ColumnOrRole(name)
	if err != nil {
		return term{}, err
	}
	return term{key: column.Header, name: i18n.Raw(column.Header), levels: column.Texts()}, nil
}

func (b *logbook) countLevels(factor term) int {
	return len(slices.Compact(slices.Sorted(slices.Values(dataset.Pick(factor.levels, b.Rows)))))
}

// chooseFactors takes the month and the place, where nearly every record has them and each level has several.
// In a table of yearly indices it takes their source.
func (b *logbook) chooseFactors(data *dataset.Data) {
	const recordsALevel, mostChosenLevels = 10, 60
	b.chosen = true
	if sources, found := yearly.Sources(data); found {
		b.factors = []term{{key: sources.Header, name: i18n.Raw(sources.Header), levels: sources.Texts()}}
		return
	}
	for _, role := range []dataset.Role{dataset.Month, dataset.Place} {
		name := role.Name
		if columns, err := data.Columns(dataset.Place); role.Among(dataset.Place) && err == nil {
			name = columns[0].Header
		}
		factor, err := readFactor(data, name)
		if err != nil || len(factor.levels) == 0 {
			continue
		}
		levels := b.countLevels(factor)
		filled := 10*len(seq.Filter(b.Rows, factor.missing)) <= len(b.Rows)
		if filled && levels > 1 && levels <= min(mostChosenLevels, len(b.Rows)/recordsALevel) {
			b.factors = append(b.factors, factor)
		}
	}
}

// doubtZeros warns of records that seem to list only the trips that caught the species.
func (b *logbook) doubtZeros(run *analysis.Run, data *dataset.Data) {
	if slices.ContainsFunc(b.Rows, func(row int) bool { return b.catches[row] == 0 }) {
		return
	}
	blank := len(seq.Filter(b.catches, math.IsNaN))
	oneOfSeveral := data.Has(dataset.Species) && data.Len() < data.Table.Len()
	if oneOfSeveral || 10*blank > data.Len() {
		run.Warn("zeros_missing", i18n.M("cpue.zeros_missing"))
	}
}

// leaveOutEmpty drops the years and the levels in which nothing was caught, whose effects have no finite estimate.
func (b *logbook) leaveOutEmpty(run *analysis.Run) {
	positive := seq.Filter(b.Rows, func(row int) bool { return b.catches[row] > 0 })
	caughtIn := map[float64]bool{}
	for _, row := range positive {
		caughtIn[b.yearOf(row)] = true
	}
	b.LeaveOut(i18n.M("cpue.left_empty_year"), func(row int) bool { return !caughtIn[b.yearOf(row)] })
	for _, factor := range b.factors {
		caughtAt := map[string]bool{}
		for _, row := range positive {
			caughtAt[factor.levels[row]] = true
		}
		isEmpty := func(row int) bool { return !caughtAt[factor.levels[row]] }
		empty := seq.Filter(b.Rows, isEmpty)
		if empty != nil {
			levels := slices.Compact(slices.Sorted(slices.Values(dataset.Pick(factor.levels, empty))))
			run.Warn("level_left_out", i18n.M("cpue.empty_levels", factor.name, dataset.ListOf(levels),
				i18n.Int(len(empty))))
		}
		b.LeaveOut(i18n.M("cpue.left_empty_level", factor.name), isEmpty)
	}
}

// numbered gives each row the place of its value among the distinct ones, in order.
func numbered[T float64 | string](values []T) (places []int, distinct []T) {
	distinct = slices.Compact(slices.Sorted(slices.Values(values)))
	return seq.Map(values, func(value T) int {
		place, _ := slices.BinarySearch(distinct, value)
		return place
	}), distinct
}

// commonestFirst renumbers a factor so that its first level has the most records or, among equals, the most catch.
// The prior of a penalised fit is about that level, which must not depend on the names.
func commonestFirst(levels []int, catches []float64) []int {
	sizes := make([][2]float64, slices.Max(levels)+1)
	for row, level := range levels {
		sizes[level][0]++
		sizes[level][1] += catches[row]
	}
	first := slices.Index(sizes, slices.MaxFunc(sizes, func(a, b [2]float64) int { return slices.Compare(a[:], b[:]) }))
	return seq.Map(levels, func(level int) int { return (level - first + len(sizes)) % len(sizes) })
}

func (b *logbook) records() catchrate.Records {
	r := catchrate.Records{Catches: dataset.Pick(b.catches, b.Rows), Efforts: dataset.Pick(b.efforts, b.Rows)}
	r.Years, _ = numbered(seq.Map(b.Rows, b.yearOf))
	for _, factor := range b.factors {
		levels, _ := numbered(dataset.Pick(factor.levels, b.Rows))
		r.Factors = append(r.Factors, commonestFirst(levels, r.Catches))
	}
	for _, covariate := range b.covariates {
		r.Covariates = append(r.Covariates, dataset.Pick(covariate.values, b.Rows))
	}
	return r
}
