package reading

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
)

// strayShare is the most that unknown codes may be of a column, for the rest of it to be used without them.
const strayShare = 0.1

// Tally counts the animals under each label of some columns, with their mean length, in the order first seen.
func Tally(data *dataset.Data, columns ...dataset.Column) []dataset.Evidence {
	counts := data.Loosely(dataset.Count)
	if data.Kind() == dataset.KindStomachs {
		counts = nil
	}
	lengths := data.Loosely(dataset.Length)
	var tallies []dataset.Evidence
	var measured []float64
	index := map[string]int{}
	for _, column := range columns {
		for row, text := range column.Texts() {
			count := 1.0
			if counts != nil {
				count = counts[row]
			}
			if text == "" || !(count >= 0) {
				continue
			}
			at, seen := index[text]
			if !seen {
				at = len(tallies)
				index[text] = at
				tallies = append(tallies, dataset.Evidence{Option: text})
				measured = append(measured, 0)
			}
			tallies[at].Animals += count
			if lengths != nil && lengths[row] > 0 {
				tallies[at].MeanLength += count * lengths[row]
				measured[at] += count
			}
		}
	}
	for i := range tallies {
		tallies[i].MeanLength /= measured[i]
	}
	return tallies
}

// Species is the Tally of a column of species, with the likeliest subject first: the commonest that has lengths or
// catches, and is no total. "None", for an empty haul, has neither.
func Species(data *dataset.Data, column dataset.Column) []dataset.Evidence {
	caught := map[string]bool{}
	names := column.Texts()
	for row, catch := range data.Loosely(dataset.Catch) {
		caught[names[row]] = caught[names[row]] || catch > 0
	}
	rank := func(e dataset.Evidence) int {
		switch {
		case slices.Contains(strings.Fields(label.Fold(e.Option)), "total"):
			return 1
		case e.MeanLength > 0 || caught[e.Option]:
			return 0
		}
		return 2
	}
	tallies := Tally(data, column)
	slices.SortStableFunc(tallies, func(a, b dataset.Evidence) int {
		return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(b.Animals, a.Animals))
	})
	return tallies
}

// codesIn lists the codes of some columns with how many rows have each, without those for a missing value.
func codesIn(data *dataset.Data, columns ...*profile.Column) map[string]int {
	counts := map[string]int{}
	for _, column := range columns {
		for _, text := range data.View(column.Column).Texts() {
			counts[text]++
		}
	}
	for code := range counts {
		if code == "" || label.IsMissingCode(code) {
			delete(counts, code)
		}
	}
	return counts
}

// shareOf lists the codes that pass a test, in order, and their share of the rows.
func shareOf(counts map[string]int, test func(code string) bool) (codes []string, share float64) {
	total := 0
	for code, count := range counts {
		total += count
		if test(code) {
			codes = append(codes, code)
			share += float64(count)
		}
	}
	slices.Sort(codes)
	return codes, share / float64(max(total, 1))
}

// codesQuestion shows each code with its animals and their mean length, which is what tells a person its meaning.
func codesQuestion(data *dataset.Data, columns []*profile.Column) (dataset.Question, i18n.Text) {
	const mostShown = 20
	var views []dataset.Column
	for _, column := range columns {
		views = append(views, data.View(column.Column))
	}
	evidence := Tally(data, views...)
	evidence = slices.DeleteFunc(evidence, func(e dataset.Evidence) bool { return label.IsMissingCode(e.Option) })
	slices.SortFunc(evidence, func(a, b dataset.Evidence) int { return cmp.Compare(a.Option, b.Option) })
	question := dataset.Question{Evidence: evidence[:min(len(evidence), 10*mostShown)]}
	var shown []i18n.Text
	for i, e := range question.Evidence {
		question.Options = append(question.Options, e.Option)
		animals := i18n.Fixed(e.Animals, 0)
		switch {
		case i >= mostShown:
		case math.IsNaN(e.MeanLength):
			shown = append(shown, i18n.M("reading.code", i18n.Raw(e.Option), animals))
		default:
			mean := i18n.Num(e.MeanLength)
			shown = append(shown, i18n.M("reading.code_with_length", i18n.Raw(e.Option), animals, mean))
		}
	}
	return question, i18n.Join("; ", shown...)
}

// commonest is the label with most animals, or the first of equals.
func commonest(tallies []dataset.Evidence) dataset.Evidence {
	return slices.MaxFunc(tallies, func(a, b dataset.Evidence) int { return cmp.Compare(a.Animals, b.Animals) })
}
