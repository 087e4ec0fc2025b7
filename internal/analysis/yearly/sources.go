package yearly

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/seq"
)

// mostSources is more surveys and fleets than one stock has.
const mostSources = 12

// Sources finds the column that names the survey, fleet or area of each row, in a table of indices that has a row for
// each in each year. Each has its own scale, so a mean of them would jump wherever one starts or ends.
func Sources(data *dataset.Data) (dataset.Column, bool) {
	years, err := data.Years()
	if err != nil || !data.Has(dataset.Index) {
		return dataset.Column{}, false
	}
	var calendar []string
	for _, role := range []dataset.Role{dataset.Year, dataset.Month, dataset.Date} {
		columns, _ := data.Columns(role) // none is an answer too
		for _, column := range columns {
			calendar = append(calendar, column.Header)
		}
	}
	for _, column := range data.AllColumns() {
		if !column.MostlyNumbers() && !slices.Contains(calendar, column.Header) && tellsApart(column.Texts(), years) {
			return column, true
		}
	}
	return dataset.Column{}, false
}

// tellsApart reports a few labels, one on every row with a year, that some years share and none repeats.
func tellsApart(labels []string, years []float64) bool {
	type place struct {
		label string
		year  float64
	}
	places, seenLabels, seenYears := map[place]bool{}, map[string]bool{}, map[float64]bool{}
	for row, year := range years {
		if math.IsNaN(year) {
			continue
		}
		at := place{labels[row], math.Floor(year)}
		if at.label == "" || places[at] {
			return false
		}
		places[at] = true
		seenLabels[at.label] = true
		seenYears[at.year] = true
	}
	return len(seenYears) < len(places) && len(seenLabels) <= mostSources
}

// Only is the calendar with some of its rows.
func (c Calendar) Only(wanted func(row int) bool) Calendar {
	return Calendar{Years: c.Years, Rows: seq.Map(c.Rows, func(rows []int) []int { return seq.Filter(rows, wanted) })}
}

// AnyBy reports whether any of some indices was told from the others by a column.
func AnyBy(indices []Index, header string) bool {
	return slices.ContainsFunc(indices, func(x Index) bool { return x.By != "" && x.By == header })
}
