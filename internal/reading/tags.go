package reading

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
)

// weighTags reads "TL1" and "TL2", or a length beside a length at recapture, as a tag's two lengths.
func (r *reader) weighTags() {
	first := r.numbered(dataset.Date, "1")
	second := r.numbered(dataset.Date, "2")
	timed := r.has(dataset.Liberty, dataset.RecaptureTime) || (first != nil && second != nil)
	if !timed {
		if released := r.first(dataset.ReleaseTime); released != nil && released.Dated() && r.has(dataset.Length) {
			r.fill(dataset.Date, released) // they were measured when tagged
		}
		if r.has(dataset.Length) {
			r.dropUnlisted(dataset.ReleaseLength, dataset.RecaptureLength, dataset.ReleaseTime)
		}
		return
	}
	r.fill(dataset.RecaptureLength, r.numbered(dataset.Length, "2"))
	if r.has(dataset.RecaptureLength) {
		r.fill(dataset.ReleaseLength, r.numbered(dataset.Length, "1"), r.first(dataset.Length))
		r.fill(dataset.RecaptureTime, second)
		r.fill(dataset.ReleaseTime, first, r.first(dataset.Date))
	}
}

// questionLiberty goes on without times at liberty that have no unit, and are hardly days.
func (r *reader) questionLiberty() {
	const fewDays = 30
	spans := r.chosen(dataset.Liberty)
	if len(spans) == 0 || r.Whole().View(spans[0].Column).TimeUnit().Known() || spans[0].Words.Has("day") {
		return
	}
	if spans[0].Whole() || !(spans[0].Quantile(0.9) < fewDays) {
		return
	}
	middling := i18n.Num(spans[0].Quantile(0.5))
	r.withhold(dataset.Liberty, dataset.Question{
		Code: "liberty_unit", Message: i18n.M("reading.ask_liberty_unit", i18n.Raw(spans[0].Header), middling),
	})
}

// numbered is the column of a role whose header has a number, or nil.
func (r *reader) numbered(role dataset.Role, number string) *profile.Column {
	for _, column := range r.profile.Saying(role.Name) {
		c := candidate.Column{Column: column, Claim: column.Claim(role.Name)}
		if slices.Contains(column.Words.Words(), number) && !r.taken(column) && c.Allowed(r.profile) {
			return column
		}
	}
	return nil
}

// fill gives a role that has no column the first of some, which may be nil.
func (r *reader) fill(role dataset.Role, columns ...*profile.Column) {
	for _, column := range columns {
		if column != nil && r.lacks(role) {
			r.give(role, column, false)
		}
	}
}
