package weigh

import (
	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
)

// weighDates tells the date of a capture from that of its record, by the years and months beside it.
// One under a usual header wins all the same, as it always has in study files.
func (b *Board) weighDates() {
	if b.Has(dataset.Length, dataset.Age) && !b.Has(dataset.Recruits) { // a year class is a year of birth
		b.drop(dataset.Year, func(c candidate.Column) bool { return !c.Listed && c.Words.Has("class") })
	}
	if b.IsGiven(dataset.Date) {
		return
	}
	year, month := b.First(dataset.Year), b.First(dataset.Month)
	b.drop(dataset.Date, func(c candidate.Column) bool {
		if c.Listed && !b.Spec.Unaided { // the check tells of it
			return false
		}
		other := year
		if year == nil || !year.Years() || !candidate.AtOddsWithYears(c.Column, year, b.Profile.Len()) {
			other = month
			if month == nil || c.Listed || !candidate.AtOddsWithMonths(c.Column, month, b.Profile.Len()) {
				return false
			}
		}
		question := dataset.Question{
			Code: "date", Options: []string{c.Header, ""}, Key: RoleKey(dataset.Date), About: dataset.Date.Name,
			Message: i18n.M("reading.ask_date_left_out", i18n.Raw(c.Header), i18n.Raw(other.Header)),
		}
		if c.Listed {
			question.Assumed = &c.Header
			question.Message = i18n.M("reading.ask_date_at_odds", i18n.Raw(c.Header), i18n.Raw(other.Header))
		}
		b.Ask(question)
		return !c.Listed
	})
}
