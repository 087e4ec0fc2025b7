package reading

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/seq"
)

// findCatch takes a weight, a total or a number of animals for the catch.
func (r *reader) findCatch() {
	weights := slices.Clone(r.found[dataset.Weight.Name])
	if len(weights) > 1 && weights[0].Words.Has("total") && r.has(dataset.Species) { // that of all species
		weights[0], weights[1] = weights[1], weights[0]
	}
	for _, c := range weights {
		r.give(dataset.Catch, c.Column, true)
	}
	for _, column := range greatestFirst(r.free()) { // a total before its subtotals
		weighed := column.Words.Has("unit_mass") && !column.Words.Has("mean", "effort", "other", "statistic")
		if (column.Says(header.Total) || weighed) && column.Amounts() && !r.has(dataset.Catch) {
			r.give(dataset.Catch, column, true)
		}
	}
	fished := r.isYearly() || r.has(dataset.Effort, dataset.Index)
	if count := r.first(dataset.Count); count != nil && (fished || r.speaksOfCatches()) && !r.has(dataset.Catch) {
		r.give(dataset.Catch, count, true)
	}
	if !r.has(dataset.Catch, dataset.Index, dataset.Recruits) && (fished || r.listsHauls() || r.speaksOfCatches()) {
		r.findCatchesApart()
	}
}

// speaksOfCatches reports a table whose name, or a header such as "Port of landing", says that it is of catches.
func (r *reader) speaksOfCatches() bool {
	says := func(c *profile.Column) bool { return c.Words.Has("catch") }
	return r.isTitled("catch") || slices.ContainsFunc(r.profile.Columns, says)
}

// listsHauls reports a table that numbers its hauls and gives their positions.
func (r *reader) listsHauls() bool {
	return len(r.profile.Saying(header.Haul)) > 0 && len(r.profile.Saying(header.Latitude)) > 0
}

// isYearly reports a table with a row for each year.
func (r *reader) isYearly() bool {
	year := r.first(dataset.Year)
	return year != nil && year.Yearly()
}

// findCatchesApart knows a column of catches for each fleet or species, by their names or by that of the table.
// Some may be sums of others, so none of several is taken.
func (r *reader) findCatchesApart() {
	amounts := slices.DeleteFunc(r.free(), func(c *profile.Column) bool {
		ofTime := c.Words.Has("season", "week", "day") && c.Words.Only("season", "week", "day") && c.Whole()
		return !c.Amounts() || ofTime || c.Says(header.Haul, header.Latitude, header.Longitude)
	})
	isNamed := func(c *profile.Column) bool { return label.NamesAFleet(c.Header) || label.NamesAFish(c.Header) }
	named := slices.ContainsFunc(amounts, isNamed)
	if named && !r.isYearly() {
		amounts = slices.DeleteFunc(amounts, func(c *profile.Column) bool { return !isNamed(c) })
	}
	titled := r.speaksOfCatches() || (r.hasPlain(dataset.Effort) && len(amounts) > 1)
	if r.listsHauls() && !r.isYearly() && !named { // a catch is often nothing, and a depth or an area never
		amounts = slices.DeleteFunc(amounts, func(c *profile.Column) bool { return c.Quantile(0.02) > 0 })
		titled = true
	}
	switch {
	case len(amounts) == 0 || (!named && !titled):
	case len(amounts) == 1:
		r.give(dataset.Catch, amounts[0], true)
	default:
		r.askOfCatches(amounts)
	}
}

func (r *reader) askOfCatches(amounts []*profile.Column) {
	headers := profile.Headers(amounts)
	r.Layout.Kind = dataset.KindFishingRecords
	if r.isYearly() {
		r.Layout.Kind = dataset.KindCatchSeries
	}
	r.withhold(dataset.Catch, dataset.Question{
		Code: "catch", Message: i18n.M("reading.ask_catches", dataset.ListOf(headers)),
		Options: headers, Key: roleKey(dataset.Catch),
	})
}

// doubtOneOfMany takes no catch whose header only chances on a unit or a fish, among many that end alike.
func (r *reader) doubtOneOfMany() {
	const fewestAlike = 5
	found := r.found[dataset.Catch.Name]
	if len(found) == 0 || !found[0].Strange || found[0].Words.Has("catch", "total") || r.has(dataset.Length) {
		return
	}
	ending := func(c *profile.Column) string { return c.Header[strings.LastIndexAny(c.Header, " _.")+1:] }
	amounts := r.profile.Where(func(c *profile.Column) bool { return c.Amounts() && len(c.Words.Words()) > 1 })
	alike := slices.DeleteFunc(slices.Clone(amounts), func(c *profile.Column) bool {
		return ending(c) != ending(found[0].Column)
	})
	if len(alike) >= fewestAlike {
		r.askOfCatches(amounts)
	}
}

// doubtParts takes none of the catches of several seasons for the whole, and one in a single unit before one in several.
func (r *reader) doubtParts() {
	catches := r.columns(dataset.Catch)
	if r.isGiven(dataset.Catch) || !r.spec.Unaided || len(catches) < 2 {
		return
	}
	seasonal := seq.Filter(catches, func(c *profile.Column) bool { return c.Words.Has("season") })
	if len(seasonal) == len(catches) {
		r.askOfCatches(catches)
		return
	}
	inSeveralUnits := func(c candidate.Column) bool {
		beside := func(units *profile.Column) bool { return units.Index == c.Index+1 && units.Distinct() > 1 }
		return slices.ContainsFunc(r.profile.Saying(header.Unit), beside)
	}
	if len(seq.Filter(r.found[dataset.Catch.Name], inSeveralUnits)) < len(catches) {
		r.drop(dataset.Catch, inSeveralUnits)
	}
}

// preferTotals keeps the amounts under a title of "Total", where the same headers stand under each gear.
func (r *reader) preferTotals() {
	isTotal := func(c *profile.Column) bool {
		return slices.ContainsFunc(c.Aliases, func(alias string) bool { return strings.EqualFold(alias, "total "+c.Header) })
	}
	at := slices.IndexFunc(r.profile.Columns, isTotal)
	for _, role := range []dataset.Role{dataset.Catch, dataset.Effort} {
		under := func(c candidate.Column) bool { return c.Index >= r.profile.Columns[at].Index }
		if at >= 0 && r.spec.Unaided && slices.ContainsFunc(r.found[role.Name], under) {
			r.drop(role, func(c candidate.Column) bool { return !under(c) })
		}
	}
}

// findFullerCatch takes a column that repeats the catch, and goes back further.
func (r *reader) findFullerCatch() {
	catch := r.first(dataset.Catch)
	if catch == nil || r.isGiven(dataset.Catch) || !r.spec.Unaided || !r.isYearly() {
		return
	}
	for _, column := range r.free() {
		differs := func(row int) bool { return catch.Text(row) != "" && catch.At(row) != column.At(row) }
		if column.Filled > catch.Filled && catch.Distinct() > 2 && !slices.ContainsFunc(r.profile.Rows(), differs) {
			delete(r.found, dataset.Catch.Name)
			r.give(dataset.Catch, column, true)
			return
		}
	}
}

// greatestFirst moves the greatest of the columns that say "total" to the front.
func greatestFirst(columns []*profile.Column) []*profile.Column {
	size := func(c *profile.Column) float64 {
		if c.Says(header.Total) && c.Amounts() {
			return c.Max()
		}
		return 0
	}
	slices.SortStableFunc(columns, func(a, b *profile.Column) int { return cmp.Compare(size(b), size(a)) })
	return columns
}
