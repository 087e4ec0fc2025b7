package weigh

import (
	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
)

// findNumbers tells whether a column headed "No." or "N" numbers the animals.
func (b *Board) findNumbers() {
	for _, column := range b.free() {
		if !column.Says(header.Number) || column.Distinct() < 2 || column.CountsAnimals() {
			continue
		}
		span := column.Max() - column.Min() + 1
		shuffled := column.Unique() && column.Whole() && span <= 1.5*float64(column.Filled) && !column.BesideClasses
		sparseTags := column.Unique() && !b.inClasses() && b.Has(dataset.Length, dataset.Weight, dataset.Sex)
		serial := column.Counting() || (column.Serial() && !b.inClasses())
		if serial || column.Worded() || shuffled || sparseTags {
			b.give(dataset.ID, column, false)
		}
	}
	b.keepBestIDs()
}

// keepIDOfRepeatedAnimals takes the id that repeats with an animal's length and weight, and not the row's own number.
func (b *Board) keepIDOfRepeatedAnimals() bool {
	length, weight := b.First(dataset.Length), b.First(dataset.Weight)
	if length == nil || weight == nil || !b.Spec.Unaided {
		return false
	}
	for _, c := range b.Found[dataset.ID.Name] {
		if candidate.NamesItsAnimals(c.Column, length, weight) {
			b.Found[dataset.ID.Name] = []candidate.Column{c}
			return true
		}
	}
	return false
}

// keepBestIDs prefers the ids that tell most animals apart.
func (b *Board) keepBestIDs() {
	told := func(c candidate.Column) float64 {
		return float64(c.Distinct()) / float64(max(1, len(c.Texts))) * float64(c.Filled)
	}
	if b.keepIDOfRepeatedAnimals() {
		return
	}
	most := 0.0
	for _, c := range b.Found[dataset.ID.Name] {
		most = max(most, told(c))
	}
	best := b.Found[dataset.ID.Name]
	repeats := len(best) > 0 && !best[0].Doubtful() && best[0].Score >= 1
	b.drop(dataset.ID, func(c candidate.Column) bool {
		return !c.Listed && told(c) < most/2 && (!repeats || c.Column != best[0].Column)
	})
}
