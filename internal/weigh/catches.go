package weigh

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
func (b *Board) findCatch() {
	weights := slices.Clone(b.Found[dataset.Weight.Name])
	if len(weights) > 1 && weights[0].Words.Has("total") && b.Has(dataset.Species) { // that of all species
		weights[0], weights[1] = weights[1], weights[0]
	}
	for _, c := range weights {
		b.give(dataset.Catch, c.Column, true)
	}
	for _, column := range greatestFirst(b.free()) { // a total before its subtotals
		weighed := column.Words.Has("unit_mass") && !column.Words.Has("mean", "effort", "other", "statistic")
		if (column.Says(header.Total) || weighed) && column.Amounts() && !b.Has(dataset.Catch) {
			b.give(dataset.Catch, column, true)
		}
	}
	fished := b.isYearly() || b.Has(dataset.Effort, dataset.Index)
	if count := b.First(dataset.Count); count != nil && (fished || b.speaksOfCatches()) && !b.Has(dataset.Catch) {
		b.give(dataset.Catch, count, true)
	}
	date := b.First(dataset.Date)
	listed := b.listsHauls() || b.speaksOfCatches() || (date != nil && date.Unique())
	if !b.Has(dataset.Catch, dataset.Index, dataset.Recruits) && (fished || listed) {
		b.findCatchesApart()
	}
}

// speaksOfCatches reports a table whose name, or a header such as "Port of landing", says that it is of catches.
func (b *Board) speaksOfCatches() bool {
	says := func(c *profile.Column) bool { return c.Words.Has("catch") }
	return b.isTitled("catch") || slices.ContainsFunc(b.Profile.Columns, says)
}

// listsHauls reports a table that numbers its hauls and gives their positions.
func (b *Board) listsHauls() bool {
	return len(b.Profile.Saying(header.Haul)) > 0 && len(b.Profile.Saying(header.Latitude)) > 0
}

// isYearly reports a table with a row for each year.
func (b *Board) isYearly() bool {
	year := b.First(dataset.Year)
	return year != nil && year.Yearly()
}

// findCatchesApart knows a column of catches for each fleet or species, by their names or by that of the table.
// Some may be sums of others, so none of several is taken.
func (b *Board) findCatchesApart() {
	amounts := slices.DeleteFunc(b.free(), func(c *profile.Column) bool {
		ofTime := c.Words.Has("season", "week", "day") && c.Words.Only("season", "week", "day") && c.Whole()
		return !c.Amounts() || ofTime || c.Says(header.Haul, header.Latitude, header.Longitude)
	})
	isNamed := func(c *profile.Column) bool {
		return label.NamesAFleet(c.Header) || label.NamesAFish(c.Header) || label.NamesAShellfish(c.Header)
	}
	named := slices.ContainsFunc(amounts, isNamed)
	if named && !b.isYearly() {
		amounts = slices.DeleteFunc(amounts, func(c *profile.Column) bool { return !isNamed(c) })
	}
	titled := b.speaksOfCatches() || (b.hasPlain(dataset.Effort) && len(amounts) > 1)
	if b.listsHauls() && !b.isYearly() && !named { // a catch is often nothing, and a depth or an area never
		amounts = slices.DeleteFunc(amounts, func(c *profile.Column) bool { return c.Quantile(0.02) > 0 })
		titled = true
	}
	switch {
	case len(amounts) == 0 || (!named && !titled):
	case len(amounts) == 1:
		b.give(dataset.Catch, amounts[0], true)
	default:
		b.askOfCatches(amounts)
	}
}

func (b *Board) askOfCatches(amounts []*profile.Column) {
	headers := profile.Headers(amounts)
	b.Layout.Kind = dataset.KindFishingRecords
	if b.isYearly() {
		b.Layout.Kind = dataset.KindCatchSeries
	}
	b.Withhold(dataset.Catch, dataset.Question{
		Code: "catch", Message: i18n.M("reading.ask_catches", dataset.ListOf(headers)),
		Options: headers, Key: RoleKey(dataset.Catch),
	})
}

// doubtOneOfMany takes no catch whose header only chances on a unit or a fish, among many that end alike.
func (b *Board) doubtOneOfMany() {
	const fewestAlike = 5
	found := b.Found[dataset.Catch.Name]
	if len(found) == 0 && b.speaksOfCatches() && !b.Has(dataset.Sex, dataset.Age, dataset.Prey) {
		found = b.Found[dataset.Weight.Name]
	}
	if len(found) == 0 || !found[0].Strange || found[0].Words.Has("catch", "total") || b.Has(dataset.Length) {
		return
	}
	ending := func(c *profile.Column) string { return c.Header[strings.LastIndexAny(c.Header, " _.")+1:] }
	amounts := b.Profile.Where(func(c *profile.Column) bool { return c.Amounts() && len(c.Words.Words()) > 1 })
	alike := slices.DeleteFunc(slices.Clone(amounts), func(c *profile.Column) bool {
		return ending(c) != ending(found[0].Column)
	})
	if len(alike) >= fewestAlike {
		b.askOfCatches(amounts)
	}
}

// doubtParts takes no season's catch for the year's, and a catch in one unit before a catch in several.
func (b *Board) doubtParts() {
	catches := b.Columns(dataset.Catch)
	if b.IsGiven(dataset.Catch) || !b.Spec.Unaided || len(catches) < 2 {
		return
	}
	seasonal := seq.Filter(catches, func(c *profile.Column) bool { return c.Words.Has("season") })
	if len(seasonal) == len(catches) {
		b.askOfCatches(catches)
		return
	}
	inSeveralUnits := func(c candidate.Column) bool {
		beside := func(units *profile.Column) bool { return units.Index == c.Index+1 && units.Distinct() > 1 }
		return slices.ContainsFunc(b.Profile.Saying(header.Unit), beside)
	}
	if len(seq.Filter(b.Found[dataset.Catch.Name], inSeveralUnits)) < len(catches) {
		b.drop(dataset.Catch, inSeveralUnits)
	}
}

// preferTotals keeps the amounts under a title of "Total", where the same headers stand under each gear.
func (b *Board) preferTotals() {
	isTotal := func(c *profile.Column) bool {
		titled := func(alias string) bool { return strings.EqualFold(alias, "total "+c.Header) }
		return slices.ContainsFunc(c.Aliases, titled)
	}
	at := slices.IndexFunc(b.Profile.Columns, isTotal)
	for _, role := range []dataset.Role{dataset.Catch, dataset.Effort} {
		under := func(c candidate.Column) bool { return c.Index >= b.Profile.Columns[at].Index }
		if at >= 0 && b.Spec.Unaided && slices.ContainsFunc(b.Found[role.Name], under) {
			b.drop(role, func(c candidate.Column) bool { return !under(c) })
		}
	}
}

// findFullerCatch takes a column that repeats the catch, and goes back further.
func (b *Board) findFullerCatch() {
	catch := b.First(dataset.Catch)
	if catch == nil || b.IsGiven(dataset.Catch) || !b.Spec.Unaided || !b.isYearly() {
		return
	}
	for _, column := range b.free() {
		differs := func(row int) bool { return catch.Text(row) != "" && catch.At(row) != column.At(row) }
		if column.Filled > catch.Filled && catch.Distinct() > 2 && !slices.ContainsFunc(b.Profile.Rows(), differs) {
			delete(b.Found, dataset.Catch.Name)
			b.give(dataset.Catch, column, true)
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
	slices.SortStableFunc(columns, func(x, y *profile.Column) int { return cmp.Compare(size(y), size(x)) })
	return columns
}
