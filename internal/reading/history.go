package reading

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
func (r *reader) weighCatches() {
	r.dropFishersAges()
	ofAnimals := r.has(dataset.Length, dataset.Sex, dataset.Mature, dataset.Litter, dataset.Prey, dataset.ReleaseLength)
	dated := r.has(dataset.Year, dataset.Date, dataset.Month)
	for _, column := range r.free() {
		if column.Says(dataset.Recruits.Name) && r.has(dataset.Spawners) && r.lacks(dataset.Recruits) {
			r.give(dataset.Recruits, column, true) // "Rt" may have been tried as a radius
		}
	}
	paired := r.has(dataset.Spawners) && r.has(dataset.Recruits)
	for _, role := range historyRoles {
		pairs := paired && role.Among(dataset.Spawners, dataset.Recruits)
		r.drop(role, func(c candidate.Column) bool { return c.Vague && !pairs && (ofAnimals || !dated) })
	}
	plain := r.hasPlain(dataset.Index)
	r.drop(dataset.Index, func(c candidate.Column) bool {
		numbersRows := c.Counting() && (!c.Listed || c.Min() <= 1)
		return numbersRows || (plain && c.Vague)
	})
	if !paired {
		r.dropUnlisted(dataset.Spawners, dataset.Recruits)
	}
	// A weight and a number at each position are those of a haul.
	hauled := len(r.profile.Saying(header.Latitude)) > 0 && len(r.profile.Saying(header.Number, "count")) > 0
	if (!dated && !hauled) || ofAnimals || r.has(dataset.Age) {
		return
	}
	if slices.ContainsFunc(r.found[dataset.Weight.Name], func(c candidate.Column) bool { return !c.Doubtful() }) {
		r.drop(dataset.Catch, func(c candidate.Column) bool {
			return c.Strange && !c.Words.Has("unit_mass", "unit_bulk")
		})
	}
	if r.lacks(dataset.Catch) {
		r.findCatch()
	}
	r.findIndices()
	r.findFullerCatch()
	r.preferTotals()
	r.doubtParts()
}

// dropAnimalsOfYears drops what only chances on a word for an animal's age, sex or young, in a row for each year.
func (r *reader) dropAnimalsOfYears() {
	if !r.isYearly() || r.has(dataset.Length) || !r.spec.Unaided {
		return
	}
	for _, role := range []dataset.Role{dataset.Age, dataset.Litter, dataset.Sex, dataset.Mature} {
		r.drop(role, func(c candidate.Column) bool { return !c.Listed })
	}
}

// findIndices takes every yearly amount for an index, in a table that is named for surveys or catch rates.
func (r *reader) findIndices() {
	if !r.isYearly() || !r.isTitled("index", "survey") || r.has(historyRoles...) || r.has(dataset.Length) {
		return
	}
	for _, column := range r.free() {
		if column.Amounts() && column.Words.Only("unsexed", "season") && !column.Counting() && r.spec.Unaided {
			r.give(dataset.Index, column, true)
		}
	}
}

// dropFishersAges drops the ages in a record of trips, which are of those who were interviewed.
func (r *reader) dropFishersAges() {
	const youngest = 12
	if r.has(dataset.Catch) && !r.has(dataset.Length) {
		r.drop(dataset.Age, func(c candidate.Column) bool { return c.Quantile(0.05) >= youngest && !c.InOrder() })
	}
}

// questionLoneIndex asks of a series whose only evidence is a letter, or the table's name.
func (r *reader) questionLoneIndex() {
	indices := r.found[dataset.Index.Name]
	if len(indices) == 0 || indices[0].Listed || r.has(dataset.Catch, dataset.Effort) {
		return
	}
	if indices[0].Vague || !indices[0].Says(dataset.Index.Name) {
		r.askIfRight(dataset.Index, indices[0].Column)
	}
}

// repeatsItsStrata reports rows that mostly agree with another in all but their amounts, as sets do and totals cannot.
func (r *reader) repeatsItsStrata() bool {
	const mostRows = 1000
	amounts := slices.Concat(r.columns(dataset.Catch), r.columns(dataset.Effort), r.columns(dataset.Index))
	keys := profile.Without(r.profile.Columns, amounts...)
	rows := min(r.Table.Len(), mostRows)
	strata := map[string]bool{}
	for row := range rows {
		cells := seq.Map(keys, func(key *profile.Column) string { return key.Text(row) })
		strata[strings.Join(cells, "\n")] = true
	}
	return 2*len(strata) < rows
}

// kindOfHistory tells a series, with a row or a few for each year, from the records of trips and sets.
func (r *reader) kindOfHistory() dataset.Kind {
	const mostRowsAYear = 30
	year := r.first(dataset.Year)
	yearly := year != nil && year.Filled <= mostRowsAYear*year.Distinct()
	once := year != nil && year.Unique()
	date := r.first(dataset.Date)
	monthly := date != nil && date.Unique() && date.Share(sheet.IsMonth) == 1
	bySet := (date != nil && !monthly) || slices.ContainsFunc(r.profile.Columns, func(c *profile.Column) bool {
		namesSurveys := c.Worded() && c.Distinct() <= mostRowsAYear && !r.has(dataset.Catch, dataset.Effort)
		return (c.Says(header.Haul) && !namesSurveys) || c.Says(header.Latitude) || (c.Words.Has("day") && c.Words.Only("day"))
	})
	bySet = bySet || (r.has(dataset.Effort) && r.repeatsItsStrata())
	aggregated := !bySet && (yearly || !r.has(dataset.Effort, dataset.Index))
	switch {
	case r.has(dataset.Spawners) && r.has(dataset.Recruits) && !r.has(dataset.Catch):
		return dataset.KindStockRecruit
	case r.has(dataset.Spawners) && r.has(dataset.Recruits) && !r.has(dataset.Effort, dataset.Index):
		return dataset.KindStockRecruit
	case !r.has(dataset.Catch, dataset.Effort, dataset.Index):
		return dataset.KindUnknown
	case !once && !aggregated:
		return dataset.KindFishingRecords
	case r.has(dataset.Catch):
		return dataset.KindCatchSeries
	case r.has(dataset.Index):
		return dataset.KindIndexSeries
	}
	return dataset.KindUnknown
}
