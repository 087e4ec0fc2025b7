package leftover

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/profile"
)

func (r *review) sideTable() {
	side := r.table.SideTable()
	unused := r.unusedWhere(func(c *profile.Column) bool { return slices.Contains(side, c) })
	r.ask("columns", "reading.ask_side_table", dataset.AboutNoResult, unused)
}

// runs tells of numbered columns. Unless the rows are measured animals, they may be what the table is about.
func (r *review) runs() {
	const fewest = 3
	about := ""
	if r.has(dataset.Catch) || (r.has(dataset.Weight, dataset.Age, dataset.ID) && r.has(dataset.Length)) {
		about = dataset.AboutNoResult
	}
	var numbered []*profile.Column
	for _, run := range r.table.Runs() {
		unused := r.unusedWhere(func(c *profile.Column) bool { return slices.Contains(run, c) })
		if len(unused) >= fewest {
			numbered = append(numbered, unused...)
		}
	}
	r.ask("columns", "reading.ask_run", about, numbered)
}

// isMeasurement reports numbers that are not plainly a date, a place or a haul.
func isMeasurement(c *profile.Column) bool {
	placed := c.Says(header.Haul, header.Latitude, header.Longitude, "id", "place") || c.Words.Has("other", "day")
	return c.Amounts() && c.Distinct() > 2 && !placed && !c.Years() && !c.Counting()
}

// IsASummary reports a table, with no measurement of animals, whose unused numbers are in a run or in a few rows.
func IsASummary(t *profile.Table, unused []*profile.Column) bool {
	const fewestAnimals = 25
	inARun := slices.ContainsFunc(t.Runs(), func(run []*profile.Column) bool { return slices.Contains(unused, run[1]) })
	return inARun || (t.Len() < fewestAnimals && slices.ContainsFunc(unused, isMeasurement))
}

// IsABlankForm reports classes of length beside columns for their counts, none of which was filled in.
func IsABlankForm(t *profile.Table, classes *profile.Column) bool {
	const fewest = 3
	blank := t.Where(func(c *profile.Column) bool { return !c.Worded() && !(c.Max() > 0) })
	return classes.Stepped() && len(blank) >= fewest && 2*len(blank) > t.Width()
}

// unmeasured tells of rows taken for animals on the strength of a sex or a weight alone.
func (r *review) unmeasured() {
	measured := r.has(dataset.Length, dataset.Age, dataset.Readers, dataset.Radius, dataset.BandRadius, dataset.Litter,
		dataset.EmbryoLength, dataset.Count)
	numbers := r.unusedWhere(isMeasurement)
	switch {
	case r.layout.Kind == dataset.KindStomachs && !r.has(dataset.ID, dataset.Stomach, dataset.Length, dataset.Count):
		r.ask("rows", "reading.ask_diet_summary", "", numbers)
	case r.layout.Kind != dataset.KindAnimals || measured:
	case r.first(dataset.Weight) != nil && !r.has(dataset.Sex, dataset.ID, dataset.Mature):
		r.ask("rows", "reading.ask_only_weights", "", []*profile.Column{r.first(dataset.Weight)})
	default:
		r.ask("length", "reading.ask_unmeasured", "", numbers)
	}
}

// sparseBlock tells of many neighbouring columns of counts that are mostly empty, as those of prey are.
func (r *review) sparseBlock() {
	const fewest = 8
	sparse := r.unusedWhere(func(c *profile.Column) bool {
		return c.Whole() && c.Sparse() && c.Claims == nil && c.Words.Only() && !c.Unnamed()
	})
	for i := fewest - 1; i < len(sparse) && !r.has(dataset.Prey); i++ {
		if sparse[i].Index-sparse[i-fewest+1].Index < fewest+2 {
			r.ask("prey", "reading.ask_sparse", dataset.AboutNoResult, sparse)
			return
		}
	}
}

// copyMark is what R and pandas add to a header that is already taken.
var copyMark = lazy.Pattern(`\.+\d+$`)

// secondList tells of "Length.1" beside "Length".
func (r *review) secondList() {
	length := r.first(dataset.Length)
	r.ask("length", "reading.ask_second_list", dataset.Length.Name, r.unusedWhere(func(c *profile.Column) bool {
		return length != nil && c.Numeric() && copyMark().ReplaceAllString(c.Header, "") == length.Header
	}))
}

// sexesApart tells of a column for each sex, in which animals are ticked or counted.
func (r *review) sexesApart() {
	sexes := map[string]bool{}
	columns := r.unusedWhere(func(c *profile.Column) bool {
		sex, _ := label.Sex(c.Header)
		named := sex != "" && len(c.Words.Words()) == 1 && c.Sparse()
		if named {
			sexes[sex] = true
		}
		return named
	})
	if len(sexes) > 1 && !r.has(dataset.Sex, dataset.Litter) {
		r.ask("sex", "reading.ask_sexes_apart", dataset.AboutNoResult, columns)
	}
}

// otherSeries tells of yearly amounts beside a catch or an index, which may be a survey's.
func (r *review) otherSeries() {
	year := r.first(dataset.Year)
	ofCatches := slices.ContainsFunc(r.layout.Questions, func(q dataset.Question) bool { return q.Code == "catch" })
	if year == nil || !year.Yearly() || ofCatches {
		return
	}
	r.ask("index", "reading.ask_other_series", dataset.AboutNoResult, r.unusedWhere(func(c *profile.Column) bool {
		return isMeasurement(c) && !c.Words.Has("statistic", "mean", "percent", "total") && !c.Unnamed()
	}))
}
