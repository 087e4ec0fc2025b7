package reading

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/shape"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// replace puts a derived column in the place of one of the table's, under the same header and with the same roles.
func (r *reader) replace(old *profile.Column, cell func(row int) sheet.Source) {
	table := r.Table.Widened()
	at := slices.Index(r.profile.Columns, old)
	original := old.Column
	table.Columns[at] = table.AddLike(original, cell)
	table.Columns = table.Columns[:r.Table.Width()]
	for i, column := range r.profile.Columns {
		before, after := column.Column, table.Columns[i]
		column.Column = after
		r.Layout.Units[after] = r.Layout.Units[before]
		for _, columns := range r.Layout.Roles {
			if j := slices.Index(columns, before); j >= 0 {
				columns[j] = after
			}
		}
	}
	r.Table = table
	r.profile.Table = table
}

// keepOneLengthType uses only the lengths of the commonest type, where a column says that there are several.
func (r *reader) keepOneLengthType(data *dataset.Data) {
	lengths := r.chosen(dataset.Length)
	types := r.chosen(dataset.LengthType)
	if len(lengths) != 1 || len(types) == 0 {
		return
	}
	tallies := Tally(data, data.View(types[0].Column))
	tallies = slices.DeleteFunc(tallies, func(e dataset.Evidence) bool { return math.IsNaN(e.MeanLength) })
	if len(tallies) < 2 {
		return
	}
	kept := commonest(tallies).Option
	texts := r.Whole().View(types[0].Column).Texts()
	other := make([]bool, len(texts))
	for row, text := range texts {
		other[row] = text != kept && !label.Same(text, kept)
	}
	original := lengths[0].Column
	r.replace(lengths[0], func(row int) sheet.Source {
		source := sheet.Source{Column: original, Row: row}
		if other[row] {
			return source.Saying("")
		}
		return source
	})
	question := dataset.Question{
		Code: "length_types", Assumed: &kept, Key: "data.where", Evidence: tallies, About: dataset.Length.Name,
	}
	for _, tally := range tallies {
		question.Options = append(question.Options, tally.Option)
	}
	question.Message = i18n.M("reading.ask_length_types",
		i18n.Raw(lengths[0].Header), i18n.Raw(types[0].Header), dataset.ListOf(question.Options), i18n.Raw(kept))
	r.roles.Ask(question)
}

// moveToMidpoints adds half a class to labels that the study says are lower bounds, or asks which they are.
func (r *reader) moveToMidpoints() {
	const fineClasses = 100 // with so many up to the longest, half of one hardly matters
	lengths := r.chosen(dataset.Length)
	if len(lengths) != 1 || r.Layout.Midpoints {
		return
	}
	width := shape.Width(lengths[0].Values)
	coarse := width*fineClasses >= lengths[0].Max()
	switch {
	case r.spec.ClassLabels == dataset.LowerBounds && width > 0:
		values := r.Whole().Loosely(dataset.Length)
		original := lengths[0].Column
		r.replace(lengths[0], func(row int) sheet.Source {
			source := sheet.Source{Column: original, Row: row}
			if values != nil && values[row] > 0 {
				return source.Holding(values[row] + width/2)
			}
			return source
		})
	case r.spec.ClassLabels == "" && r.Layout.Kind == dataset.KindLengthFrequency && coarse:
		r.roles.Ask(dataset.Question{
			Code: "class_labels", Message: i18n.M("reading.ask_class_labels", i18n.Exact(width), i18n.Exact(width/2)),
			Options: []string{dataset.Midpoints, dataset.LowerBounds}, Assumed: new(dataset.Midpoints),
			Key: "data.class_labels", About: dataset.AboutNoResult,
		})
	}
	r.Layout.Midpoints = r.spec.ClassLabels != ""
}
