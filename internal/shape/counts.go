package shape

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// across is the columns beside some classes that may hold counts.
type across struct {
	*down
	series []series
	total  *profile.Column // nil if there is none
	// dropped are totals, percentages beside counts, and whatever lies beyond the table.
	dropped []*profile.Column
	gear    bool
}

// countsAcross unfolds classes that have a column of counts for each year, month, sex, age or trip.
func (d *down) countsAcross(hints Hints) *Unfolded {
	a := &across{down: d}
	a.gather(hints)
	a.setAside()
	a.readDayFirstHeaders()
	a.readRomanHeaders()
	a.readBareHeaders()
	labelled := a.keepLabelled()
	if len(a.series) == 0 || !a.convincing(labelled) {
		return nil
	}
	columns := a.columns()
	a.addUnsexed()
	l := d.start(a.series)
	l.keep(profile.Without(d.t.Columns, slices.Concat(columns, a.dropped, []*profile.Column{d.column, a.total})...)...)
	l.addCounts()
	l.addSamples()
	l.Shares = a.inPercent() || a.every(func(s series) bool { return s.column.Words.Has("percent") })
	l.Raised = l.Raised || l.Shares
	l.Kind = a.kind(l.Unfolded)
	l.Form = i18n.M("reading.form_down_"+d.role.Name, i18n.Raw(d.column.Header), profile.Span(columns))
	if a.total != nil {
		a.dropped = append(a.dropped, a.total)
	}
	l.Dropped = profile.Headers(a.dropped)
	l.askOfLeftOut(a.leftOut())
	a.askOfUnlabelled(l)
	if !labelled {
		l.Questions = append(l.Questions, dataset.Question{
			Code: "counts", Message: i18n.M("reading.ask_counts", profile.Span(columns), i18n.Raw(d.column.Header)),
			Options: profile.Headers(columns), Assumed: spanned(columns), Key: "columns.count",
		})
	}
	if a.total != nil && !sumsTo(a.total, a.columns(), d.rows) && l.Roles[dataset.Sex.Name] == nil {
		l.Questions = append(l.Questions, dataset.Question{
			Code: "total", Message: i18n.M("reading.ask_total", i18n.Raw(a.total.Header), profile.Span(columns)),
			Options: []string{a.total.Header}, Assumed: spanned(columns), Key: "columns.count",
		})
	}
	return l.Unfolded
}

func (a *across) columns() []*profile.Column {
	var columns []*profile.Column
	for _, s := range a.series {
		if s.count == nil {
			columns = append(columns, s.column)
		}
	}
	return columns
}

// gather takes the columns of amounts to the right of the classes, or to their left if they come last,
// as far as a total or a gap.
func (a *across) gather(hints Hints) {
	columns := slices.Clone(a.t.Columns)
	if columns[len(columns)-1] == a.column {
		slices.Reverse(columns)
	}
	at := slices.Index(columns, a.column)
	for i, column := range columns[at+1:] {
		step := column.Index - columns[at+i].Index
		gap := max(step, -step) > 1 || column.Unnamed()
		ends := len(a.series) > 0 && (gap || a.closedBy(column))
		if ends && a.resumesIn(columns[at+1+i:]) {
			ends = false
			if a.total != nil { // only a subtotal
				a.dropped = append(a.dropped, a.total)
				a.total = nil
				continue
			}
		}
		if ends {
			a.dropped = append(a.dropped, profile.Without(columns[at+1+i:], a.total)...)
			return
		}
		f := facetsOf(column)
		amounts := column.Filled == 0 || column.Amounts()
		counts := !isMeasure(column) || (len(f) > 0 && !isOfSomethingElse(column))
		if amounts && counts && column != a.upper && !slices.Contains(hints.Taken, column) {
			a.series = append(a.series, series{column: column, facets: f})
		}
	}
}

// closedBy reports a column that is the total of those before it, and records it.
func (a *across) closedBy(column *profile.Column) bool {
	if len(a.series) < 2 || len(facetsOf(column)) > 0 {
		return false
	}
	parts := slices.DeleteFunc(a.columns(), func(c *profile.Column) bool { return c.Says(header.Total) })
	if column.Says(header.Total) || sumsTo(column, parts, a.rows) {
		a.total = column
	}
	return a.total != nil
}

// setAside drops what repeats the counts: a total that comes first, subtotals, and percentages.
func (a *across) setAside() {
	columns := a.columns()
	if len(columns) > 2 && (columns[0].Says(header.Total) || sumsTo(columns[0], columns[1:], a.rows)) {
		a.dropWhere(func(s series) bool { return s.column == a.total })
		if a.total != nil {
			a.dropped = append(a.dropped, a.total)
		}
		a.total = columns[0]
		a.series = a.series[1:]
	}
	a.dropIfOthers(func(s series) bool { return s.column.Words.Has("total") })
	a.dropIfOthers(func(s series) bool { return s.column.Words.Has("percent") })
	a.dropIfOthers(func(s series) bool { return s.column.Words.Has("biomass", "weight", "unit_mass") })
}

func (a *across) dropIfOthers(unwanted func(series) bool) {
	if slices.ContainsFunc(a.series, func(s series) bool { return !unwanted(s) }) {
		a.dropWhere(unwanted)
	}
}

func (a *across) dropWhere(unwanted func(series) bool) {
	a.series = slices.DeleteFunc(a.series, func(s series) bool {
		if unwanted(s) {
			a.dropped = append(a.dropped, s.column)
		}
		return unwanted(s)
	})
}

func (a *across) every(test func(series) bool) bool {
	return len(a.series) > 0 && !slices.ContainsFunc(a.series, func(s series) bool { return !test(s) })
}

// convincing tells counts from other measurements of animals whose lengths happen to be evenly spaced.
func (a *across) convincing(labelled bool) bool {
	grows := func(s series) bool { return a.growsWithClass(s.column) }
	flags := a.every(func(s series) bool { return !(s.column.Max() > 1) && s.column.Whole() })
	if a.every(grows) || (flags && !a.once) {
		return false
	}
	if labelled {
		return a.once || !a.ofSingleAnimals("weight", "id")
	}
	// One column that says that it counts is read as it stands.
	numbered := slices.Concat(a.t.Runs()...) // "LF1", "LF2"… are no fork lengths
	plain := slices.ContainsFunc(a.series, func(s series) bool {
		counts := s.column.Says("count", "catch", header.Number, header.Percent, header.Total)
		sample := a.once && slices.Contains(numbered, s.column) && slices.Contains(s.column.Words.Words(), "lf")
		return counts || (s.column.Words.Has(measureWords...) && !sample)
	})
	single := a.ofSingleAnimals("weight", "id", "age", "mature") || (a.once && a.ofSingleAnimals("sex"))
	believed := !a.guessed || (a.once && (a.ranged || a.width != 1))
	return a.role.Name == dataset.Length.Name && a.climbs() && !plain && !single && !flags && believed
}

// measureWords are the concepts by which a header, though it names no role, says that it holds no counts.
var measureWords = []string{
	"length", "width", "height", "diameter", "radius", "weight", "biomass", "volume", "unit_length", "unit_mass", "age",
	"maturity", "stage", "ratio", "index", "increment", "growth", "fecundity",
}

// ofSingleAnimals reports a column, beside the classes, that has one of some roles.
func (a *across) ofSingleAnimals(roles ...string) bool {
	beside := profile.Without(a.t.Columns, slices.Concat(a.dropped, []*profile.Column{a.column, a.upper})...)
	return slices.ContainsFunc(beside, func(c *profile.Column) bool { return c.Says(roles...) && !c.CountsAnimals() })
}

// growsWithClass reports a column that rises steadily from class to class, as a weight does and a count does not.
func (a *across) growsWithClass(column *profile.Column) bool {
	var classes, values []float64
	for _, row := range a.rows {
		if c, isClass := a.classes[row]; isClass && column.At(row) > 0 {
			classes = append(classes, a.midpoint(c)+1)
			values = append(values, column.At(row))
		}
	}
	correlation := profile.PowerOf(classes, values).Correlation
	meansAtAge := a.role.Name == dataset.Age.Name && correlation > 0.8 && column.Max() < 20*column.Min()
	rises := correlation > 0.95 || meansAtAge || (column.Rises() && !column.Whole())
	return 10*len(values) >= 9*len(a.rows) && rises
}

// addUnsexed counts what a total has beyond the females and males.
func (a *across) addUnsexed() {
	parts := a.columns()
	onlySex := a.every(func(s series) bool { return len(s.facets) == 1 && s.facets[dataset.Sex.Name] != "" })
	if a.total == nil || !onlySex || sumsTo(a.total, parts, a.rows) {
		return
	}
	a.series = append(a.series, series{
		column: a.total, facets: facets{dataset.Sex.Name: "unknown"},
		count: func(row int) sheet.Source {
			rest := profile.SumOf([]*profile.Column{a.total}, row) - profile.SumOf(parts, row)
			return sheet.Source{Column: a.total.Column, Row: row}.Holding(max(0, rest))
		},
	})
}

// inPercent reports several columns that each add up to 100, or to 1. Whole numbers that make exactly 100 time after
// time are samples of 100 animals: rounded percentages would miss.
func (a *across) inPercent() bool {
	const fewestSamples = 4
	sumOf := func(s series) float64 { return s.column.SumDown(a.rows) }
	if len(a.series) >= fewestSamples && a.every(func(s series) bool { return s.column.Whole() && sumOf(s) == 100 }) {
		return false
	}
	return len(a.series) > 1 && a.every(func(s series) bool {
		return profile.IsAWhole(sumOf(s)) && (sumOf(s) > 2 || !s.column.Whole())
	})
}

func (a *across) kind(u *Unfolded) dataset.Kind {
	switch {
	case u.Roles[dataset.Mature.Name] != nil:
		return dataset.KindAnimals
	case a.role.Name == dataset.Age.Name:
		return dataset.KindCatchAtAge
	case a.gear:
		return dataset.KindGearTrial
	}
	return dataset.KindLengthFrequency
}
