package shape

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
)

// catchesAcross unfolds a yearbook's table: a row for each species, port or fleet, and a column for each year.
// Months may go across too, if the table says that it is of catches.
func catchesAcross(t *profile.Table) *Unfolded {
	const fewest = 4
	var all []series
	var columns []*profile.Column
	months := numberedMonths(t)
	for _, c := range t.Columns {
		f := facetsOf(c)
		if slices.Contains(months, c) {
			f = facets{dataset.Month.Name: BeforeR(c.Header)}
		}
		timed := f[dataset.Year.Name] != "" || f[dataset.Month.Name] != ""
		if timed && !c.Worded() && c.Words.Only("year", "catch", "unit_bulk", "unit_mass") {
			all = append(all, series{column: c, facets: f})
			columns = append(columns, c)
		}
	}
	rest := profile.Without(t.Columns, columns...)
	ofAnimals := slices.ContainsFunc(rest, func(c *profile.Column) bool {
		return c.Says("length", "age", "mature", header.Class, header.LowerBound)
	})
	if len(all) < fewest || ofAnimals || !ofCatches(t, rest, all[0].facets[dataset.Year.Name] != "") {
		return nil
	}
	rows := t.Rows()
	isTotal := func(c *profile.Column) bool {
		return c.Numeric() && (c.Words.Has("total", "mean", "percent") || sumsTo(c, columns, rows))
	}
	l := newLong(t, rows, all)
	l.keep(slices.DeleteFunc(slices.Clone(rest), isTotal)...)
	l.nameSpecies(rest)
	l.Dropped = profile.Headers(slices.DeleteFunc(rest, func(c *profile.Column) bool { return !isTotal(c) }))
	l.addFacets()
	l.Roles[dataset.Catch.Name] = l.make(dataset.Catch.Name, series.cell)
	l.Kind = dataset.KindCatchSeries
	l.Questions = append(l.Questions, dataset.Question{
		Code: "catch", Message: i18n.M("reading.ask_catches_across", profile.Span(columns)),
		Options: profile.Headers(columns), Assumed: spanned(columns), Key: "columns.catch",
	})
	return l.Unfolded
}

// nameSpecies takes the rows for species if some are named as fishes. Others may be their totals, so none is added up.
func (l *long) nameSpecies(labels []*profile.Column) {
	const fewestFishes = 0.1
	if slices.ContainsFunc(labels, func(c *profile.Column) bool { return c.Says("species") }) {
		return
	}
	for _, c := range labels {
		at := slices.Index(l.Table.Headers(), c.Header)
		if at >= 0 && c.Worded() && !c.Says("place") && c.Share(label.NamesAFish) >= fewestFishes {
			l.Roles[dataset.Species.Name] = l.Table.Columns[at]
			return
		}
	}
}

// numberedMonths is the columns headed 1 to 12, beside a year in each row; or nil.
func numberedMonths(t *profile.Table) []*profile.Column {
	r := runsOf(t)[0]
	if len(r.classes) != 12 || r.classes[0].low != 1 || r.classes[11].low != 12 || !t.Columns[0].Years() {
		return nil
	}
	return r.columns
}

// ofCatches reports a table whose name says so or, with years across, whose rows are species, ports or fleets.
func ofCatches(t *profile.Table, labels []*profile.Column, byYear bool) bool {
	titled := header.Read(t.File + " " + t.Sheet).Has("catch")
	ofYearsOrSpecies := func(c *profile.Column) bool { return c.Years() || c.Says("species") }
	if titled && (byYear || slices.ContainsFunc(labels, ofYearsOrSpecies)) {
		return true
	}
	return byYear && slices.ContainsFunc(labels, func(c *profile.Column) bool {
		named := c.Share(label.NamesAFish) >= 0.3 || c.Share(label.NamesAFleet) >= 0.3
		return c.Worded() && (named || c.Says("place") || c.Words.Has("species", "catch"))
	})
}
