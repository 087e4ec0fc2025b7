package yearly

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/science/series"
	"github.com/cazon-fish/cazon/internal/seq"
)

// Catches are those of every year from the first to the last; NaN in one that has none on record.
type Catches struct {
	Years, Amounts []float64
	// AddedRows is how many rows were added up; 0 if each year had one.
	AddedRows int
	// Repeated says that each year's catch stood beside each of its indices, and was taken once.
	Repeated bool
	// OfRecords says that the rows were trips or sets.
	OfRecords bool
	// Partial lists the first year or the last, if its records miss much of the season.
	Partial []float64
	// Thin lists the other years that miss much of it, in a table by months.
	Thin []float64
}

// Recorder is a result that has added up its catches.
type Recorder interface {
	analysis.Result
	Catches() *Catches
}

// AddUp sums a sheet's catches by year.
func AddUp(data *dataset.Data) (*Catches, error) {
	selection, err := data.Select(i18n.M("yearly.purpose_catches"), dataset.Catch, dataset.Year)
	if err != nil {
		return nil, err
	}
	calendar, err := CalendarOf(data, selection.Rows)
	if err != nil {
		return nil, err
	}
	amounts, _ := data.Numbers(dataset.Catch) // Select has read them
	c := &Catches{Years: calendar.Years, Amounts: calendar.Each(amounts, floats.Sum)}
	switch _, bySource := Sources(data); {
	case !calendar.Repeats():
	case bySource && floats.Same(calendar.Each(amounts, slices.Min), calendar.Each(amounts, slices.Max)):
		c.Amounts = calendar.Each(amounts, slices.Max)
		c.Repeated = true
	default:
		c.AddedRows = len(selection.Rows)
		c.OfRecords = ofRecords(data)
		c.findPartial(data, calendar, amounts)
		c.findThin(data, calendar, amounts)
	}
	return c, nil
}

// findPartial looks for a first year that starts, or a last that ends, where the others take a fifth of their catch.
func (c *Catches) findPartial(data *dataset.Data, calendar Calendar, amounts []float64) {
	const mostMissed = 0.2
	months, err := data.Months()
	last := len(c.Years) - 1
	if err != nil || last < 2 {
		return
	}
	between := slices.Concat(calendar.Rows[1:last]...)
	from, to := calendar.Each(months, slices.Min)[0], calendar.Each(months, slices.Max)[last]
	caught := func(rows []int) float64 { return floats.Sum(dataset.Pick(amounts, rows)) }
	missed := func(outside func(row int) bool) float64 {
		return caught(seq.Filter(between, outside)) / caught(between)
	}
	if missed(func(row int) bool { return months[row] < from }) > mostMissed {
		c.Partial = append(c.Partial, c.Years[0])
	}
	if missed(func(row int) bool { return months[row] > to }) > mostMissed {
		c.Partial = append(c.Partial, c.Years[last])
	}
}

// findThin looks between the first year and the last for those with no row in months that give a third of the catch.
// Records of trips are passed over, since a month with no trip has none.
func (c *Catches) findThin(data *dataset.Data, calendar Calendar, amounts []float64) {
	const mostMissed = 1.0 / 3
	months, err := data.Months()
	if err != nil || c.OfRecords {
		return
	}
	var byMonth [13]float64
	for _, row := range slices.Concat(calendar.Rows...) {
		if !math.IsNaN(months[row]) {
			byMonth[int(months[row])] += amounts[row]
		}
	}
	for t := 1; t < len(c.Years)-1; t++ {
		listed := dataset.Pick(months, calendar.Rows[t])
		if len(listed) == 0 || floats.HasNaN(listed) {
			continue
		}
		missed := byMonth
		for _, month := range listed {
			missed[int(month)] = 0
		}
		if floats.Sum(missed[:]) > mostMissed*floats.Sum(byMonth[:]) {
			c.Thin = append(c.Thin, c.Years[t])
		}
	}
}

// ReadCatches takes the catches of the run's sheet, which may be nil, or else those of the study's records. It says
// what was added up.
func ReadCatches(run *analysis.Run, data *dataset.Data) (c *Catches, err error) {
	records, recorded := analysis.ResultOf[Recorder](run, CPUE)
	switch {
	case recorded && records.Catches() != nil && (data == nil || !data.Has(dataset.Catch)):
		c = records.Catches()
	case data == nil:
		return nil, i18n.Err("yearly.no_catches")
	default:
		if c, err = AddUp(data); err != nil {
			return nil, err
		}
	}
	switch {
	case c.Repeated:
		run.Warn("read_as", i18n.M("yearly.repeated"))
	case c.OfRecords:
		run.Warn("added_up", i18n.M("yearly.added_records", i18n.Int(c.AddedRows)))
	case c.AddedRows > 0:
		run.Warn("added_up", i18n.M("yearly.added_rows", i18n.Int(c.AddedRows)))
	}
	if c.Partial != nil {
		run.Warn("partial_year", i18n.M("yearly.partial", Listed(c.Partial)))
	}
	if c.Thin != nil {
		run.Warn("partial_year", i18n.M("yearly.thin", Listed(c.Thin)))
	}
	return c, nil
}

// Whole is the catches that a model can follow: without partial years, and with no gap.
func (c *Catches) Whole() (*Catches, error) {
	whole := *c
	from, to := 0, len(c.Years)
	if slices.Contains(c.Partial, c.Years[0]) {
		from++
	}
	if slices.Contains(c.Partial, c.Years[to-1]) {
		to--
	}
	whole.Years, whole.Amounts = c.Years[from:to], c.Amounts[from:to]
	gaps := seq.Filter(whole.Years, func(year float64) bool { return math.IsNaN(c.Amounts[int(year-c.Years[0])]) })
	switch {
	case gaps != nil:
		return nil, i18n.Err("yearly.gaps", Listed(gaps))
	case len(whole.Years) < FewestYears:
		return nil, i18n.Err("yearly.few_catches", i18n.Int(FewestYears), i18n.Int(len(whole.Years)))
	case slices.Max(whole.Amounts) == 0:
		return nil, i18n.Err("yearly.nothing_caught")
	}
	return &whole, nil
}

// Last is the last year.
func (c *Catches) Last() float64 { return c.Years[len(c.Years)-1] }

// InWords gives the years, the largest catch and the last.
func (c *Catches) InWords() i18n.Text {
	last := i18n.Num(c.Amounts[len(c.Amounts)-1])
	if len(c.Years) == 1 {
		return i18n.M("yearly.one_year", i18n.Exact(c.Last()), last)
	}
	most := slices.Max(series.Known(c.Amounts))
	peak := c.Years[slices.Index(c.Amounts, most)]
	if peak == c.Last() {
		return i18n.M("yearly.catches_rising", i18n.Exact(c.Years[0]), i18n.Exact(c.Last()), last)
	}
	return i18n.M("yearly.catches", i18n.Exact(c.Years[0]), i18n.Exact(c.Last()), i18n.Num(most), i18n.Exact(peak),
		last)
}

// Method says how the catches were added up; nil if they were not.
func (c *Catches) Method() i18n.Text {
	if c.AddedRows == 0 {
		return nil
	}
	return i18n.M("yearly.method_added", i18n.Int(c.AddedRows))
}

// Present adds a figure and a table under a name.
func (c *Catches) Present(s *report.Section, name string) {
	caption := i18n.M("yearly.catches_caption")
	s.Figure(name, caption, figure.Chart{
		X: figure.Years(), Y: figure.Amounts(i18n.M("stocks.catch")),
		Layers: []figure.Layer{figure.Bars{At: c.Years, Value: c.Amounts}},
	})
	table := s.Table(name, caption, i18n.M("common.year"), i18n.M("stocks.catch"))
	table.Detail = true
	for t, year := range c.Years {
		table.Row(i18n.Exact(year), i18n.Num(c.Amounts[t]))
	}
}

// YearCatch is one of the catches, in JSON.
type YearCatch struct {
	Year  float64 `json:"year"`
	Catch float64 `json:"catch"`
}

// List is the catches, for JSON.
func (c *Catches) List() (list []YearCatch) {
	for t, year := range c.Years {
		list = append(list, YearCatch{year, c.Amounts[t]})
	}
	return list
}
