package tidy

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/shape"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// widthsAsRadii adds up the widths of an animal's bands into their radii, which is what back-calculation takes.
func widthsAsRadii(t *profile.Table, _ shape.Hints) *shape.Unfolded {
	for _, radius := range t.Saying(dataset.Radius.Name) {
		for _, run := range t.Runs() {
			if !slices.Contains(run, radius) && candidate.AreBandWidths(run, radius, t.Len()) {
				return addedUp(t, run, radius)
			}
		}
	}
	return nil
}

func addedUp(t *profile.Table, widths []*profile.Column, radius *profile.Column) *shape.Unfolded {
	u := &shape.Unfolded{
		Table: t.Derive(t.Numbers()),
		Form:  i18n.M("reading.form_band_widths", profile.Span(widths), i18n.Raw(radius.Header)),
	}
	for _, column := range t.Columns {
		inner := widths[:slices.Index(widths, column)+1]
		u.Table.AddLike(column.Column, func(row int) sheet.Source {
			source := sheet.Source{Column: column.Column, Row: row}
			if len(inner) == 0 || !(column.At(row) > 0) {
				return source
			}
			if slices.ContainsFunc(inner, func(c *profile.Column) bool { return !(c.At(row) > 0) }) {
				return source.Saying("") // a band within it was not measured
			}
			sum := profile.SumOf(inner, row)
			if whole := radius.At(row); sum > whole && sum < 1.02*whole { // the widths were rounded
				sum = whole
			}
			return source.Holding(sum)
		})
	}
	return u
}
