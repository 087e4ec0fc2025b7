package weigh

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/profile"
)

// findIndicesByTheirCVs takes a yearly column that is called an index and has a CV, whatever else its name says:
// "index_us_log" is of logbooks.
func (b *Board) findIndicesByTheirCVs() {
	if !b.isYearly() || b.IsGiven(dataset.Index) {
		return
	}
	free := b.free()
	for _, column := range free {
		isItsCV := func(c *profile.Column) bool { return dataset.IsCVOf(c.Header, column.Header) }
		if column.Words.Has("index") && column.Amounts() && !isItsCV(column) && slices.ContainsFunc(free, isItsCV) {
			b.give(dataset.Index, column, false)
		}
	}
}

// findCVs takes the columns that name the CV of an index. A standard error may be on logs or not, and is left.
func (b *Board) findCVs() {
	if b.IsGiven(dataset.CV) {
		return
	}
	indices := b.Columns(dataset.Index)
	for _, column := range b.free() {
		named := slices.ContainsFunc(indices, func(c *profile.Column) bool {
			return dataset.IsCVOf(column.Header,
				c.Header)
		})
		if column.Amounts() && (named || (len(indices) == 1 && dataset.IsBareCV(column.Header))) {
			b.give(dataset.CV, column, false)
		}
	}
}
