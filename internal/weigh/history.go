package weigh

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// historyRoles are those of a fishery's history.
var historyRoles = []dataset.Role{dataset.Catch, dataset.Effort, dataset.Index, dataset.Spawners, dataset.Recruits}

// weighCatches reads a fishery's history, whose headers are often a letter, and whose catch is often called a weight.
func (b *Board) weighCatches() {
	b.dropFishersAges()
	ofAnimals := b.Has(dataset.Length, dataset.Sex, dataset.Mature, dataset.Litter, dataset.Prey, dataset.ReleaseLength)
	dated := b.Has(dataset.Year, dataset.Date, dataset.Month)
	for _, column := range b.free() {
		if column.Says(dataset.Recruits.Name) && b.Has(dataset.Spawners) && b.lacks(dataset.Recruits) {
			b.give(dataset.Recruits, column, true) // "Rt" may have been tried as a radius
		}
	}
	b.drop(dataset.Catch, func(c candidate.Column) bool { // "Nº de descargas" counts landings
		return c.Strange && c.Words.Leads("number") && c.Words.Plural("catch")
	})
	paired := b.Has(dataset.Spawners) && b.Has(dataset.Recruits)
	for _, role := range historyRoles {
		pairs := paired && role.Among(dataset.Spawners, dataset.Recruits)
		b.drop(role, func(c candidate.Column) bool { return c.Vague && !pairs && (ofAnimals || !dated) })
	}
	plain := b.hasPlain(dataset.Index)
	b.drop(dataset.Index, func(c candidate.Column) bool {
		numbersRows := c.Counting() && (!c.Listed || c.Min() <= 1)
		return numbersRows || (plain && c.Vague)
	})
	if !paired {
		b.dropUnlisted(dataset.Spawners, dataset.Recruits)
	}
	// A weight and a number at each position are those of a haul.
	hauled := len(b.Profile.Saying(header.Latitude)) > 0 && len(b.Profile.Saying(header.Number, "count")) > 0
	if (!dated && !hauled) || ofAnimals || b.Has(dataset.Age) {
		return
	}
	if slices.ContainsFunc(b.Found[dataset.Weight.Name], func(c candidate.Column) bool { return !c.Doubtful() }) {
		b.drop(dataset.Catch, func(c candidate.Column) bool {
			return c.Strange && !c.Words.Has("unit_mass", "unit_bulk")
		})
	}
	if b.lacks(dataset.Catch) {
		b.findCatch()
	}
	b.findIndices()
	b.findDaysFished()
	b.findFullerCatch()
	b.preferTotals()
	b.doubtParts()
}

// dropAnimalsOfYears drops what only chances on a word for an animal's age, sex or young, in a row for each year.
func (b *Board) dropAnimalsOfYears() {
	if !b.isYearly() || b.Has(dataset.Length) || !b.Spec.Unaided {
		return
	}
	for _, role := range []dataset.Role{dataset.Age, dataset.Litter, dataset.Sex, dataset.Mature} {
		b.drop(role, func(c candidate.Column) bool { return !c.Listed })
	}
}

// findDaysFished takes "Days" for the effort, beside a catch.
func (b *Board) findDaysFished() {
	for _, column := range b.free() {
		named := column.Words.Plural("day") && len(column.Words.Words()) == 1 && column.Amounts()
		if named && b.Has(dataset.Catch) && b.lacks(dataset.Effort) {
			b.give(dataset.Effort, column, true)
		}
	}
}

// findIndices takes every yearly amount for an index, in a table that is named for surveys or catch rates.
func (b *Board) findIndices() {
	if !b.isYearly() || !b.isTitled("index", "survey") || b.Has(historyRoles...) || b.Has(dataset.Length) {
		return
	}
	for _, column := range b.free() {
		if column.Amounts() && column.Words.Only("unsexed", "season") && !column.Counting() && b.Spec.Unaided {
			b.give(dataset.Index, column, true)
		}
	}
}

// dropFishersAges drops the ages in a record of trips, which are of those who were interviewed.
func (b *Board) dropFishersAges() {
	const youngest = 12
	if b.Has(dataset.Catch) && !b.Has(dataset.Length) {
		b.drop(dataset.Age, func(c candidate.Column) bool { return c.Quantile(0.05) >= youngest && !c.InOrder() })
	}
}

// questionLoneIndex asks of a series whose only evidence is a letter, or the table's name.
func (b *Board) questionLoneIndex() {
	indices := b.Found[dataset.Index.Name]
	if len(indices) == 0 || indices[0].Listed || b.Has(dataset.Catch, dataset.Effort) {
		return
	}
	if indices[0].Vague || !indices[0].Says(dataset.Index.Name) {
		b.AskIfRight(dataset.Index, indices[0].Column)
	}
}

// repeatsItsStrata reports rows that mostly agree with another in all but their amounts, as sets do and totals cannot.
func (b *Board) repeatsItsStrata() bool {
	const mostRows = 1000
	amounts := slices.Concat(b.Columns(dataset.Catch), b.Columns(dataset.Effort), b.Columns(dataset.Index))
	keys := profile.Without(b.Profile.Columns, amounts...)
	rows := min(b.Profile.Len(), mostRows)
	strata := map[string]bool{}
	for row := range rows {
		cells := seq.Map(keys, func(key *profile.Column) string { return key.Text(row) })
		strata[strings.Join(cells, "\n")] = true
	}
	return 2*len(strata) < rows
}

// kindOfHistory tells a series, with a row or a few for each year, from the records of trips and sets.
func (b *Board) kindOfHistory() dataset.Kind {
	const mostRowsAYear = 30
	year := b.First(dataset.Year)
	yearly := year != nil && year.Filled <= mostRowsAYear*year.Distinct()
	once := year != nil && year.Unique()
	date := b.First(dataset.Date)
	monthly := date != nil && date.Unique() && date.Share(sheet.IsMonth) == 1
	bySet := (date != nil && !monthly) || slices.ContainsFunc(b.Profile.Columns, func(c *profile.Column) bool {
		namesSurveys := c.Worded() && c.Distinct() <= mostRowsAYear && !b.Has(dataset.Catch, dataset.Effort)
		isDay := c.Words.Has("day") && c.Words.Only("day")
		return (c.Says(header.Haul) && !namesSurveys) || c.Says(header.Latitude) || isDay
	})
	bySet = bySet || (b.Has(dataset.Effort) && b.repeatsItsStrata())
	aggregated := !bySet && (yearly || !b.Has(dataset.Effort, dataset.Index))
	switch {
	case b.Has(dataset.Spawners) && b.Has(dataset.Recruits) && !b.Has(dataset.Catch):
		return dataset.KindStockRecruit
	case b.Has(dataset.Spawners) && b.Has(dataset.Recruits) && !b.Has(dataset.Effort, dataset.Index):
		return dataset.KindStockRecruit
	case !b.Has(dataset.Catch, dataset.Effort, dataset.Index):
		return dataset.KindUnknown
	case !once && !aggregated:
		return dataset.KindFishingRecords
	case b.Has(dataset.Catch):
		return dataset.KindCatchSeries
	case b.Has(dataset.Index):
		return dataset.KindIndexSeries
	}
	return dataset.KindUnknown
}
