package weigh

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/profile"
)

// weighTags reads "TL1" and "TL2", or a length beside a length at recapture, as a tag's two lengths.
func (b *Board) weighTags() {
	first := b.numbered(dataset.Date, "1")
	second := b.numbered(dataset.Date, "2")
	timed := b.Has(dataset.Liberty, dataset.RecaptureTime) || (first != nil && second != nil)
	if !timed {
		if released := b.First(dataset.ReleaseTime); released != nil && released.Dated() && b.Has(dataset.Length) {
			b.fill(dataset.Date, released) // they were measured when tagged
		}
		if b.Has(dataset.Length) {
			b.dropUnlisted(dataset.ReleaseLength, dataset.RecaptureLength, dataset.ReleaseTime)
		}
		return
	}
	b.fill(dataset.RecaptureLength, b.numbered(dataset.Length, "2"))
	if b.Has(dataset.RecaptureLength) {
		b.fill(dataset.ReleaseLength, b.numbered(dataset.Length, "1"), b.First(dataset.Length))
		b.fill(dataset.RecaptureTime, second)
		b.fill(dataset.ReleaseTime, first, b.First(dataset.Date))
	}
}

// numbered is the column of a role whose header has a number, or nil.
func (b *Board) numbered(role dataset.Role, number string) *profile.Column {
	for _, column := range b.Profile.Saying(role.Name) {
		c := candidate.Column{Column: column, Claim: column.Claim(role.Name)}
		if slices.Contains(column.Words.Words(), number) && !b.taken(column) && c.Allowed(b.Profile) {
			return column
		}
	}
	return nil
}

// fill gives a role that has no column the first of some, which may be nil.
func (b *Board) fill(role dataset.Role, columns ...*profile.Column) {
	for _, column := range columns {
		if column != nil && b.lacks(role) {
			b.give(role, column, false)
		}
	}
}
