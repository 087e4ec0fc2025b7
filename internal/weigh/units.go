package weigh

import (
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/label"
)

// UnitRole pairs a measure with the role of a column that gives its unit row by row.
type UnitRole struct{ Measure, Units dataset.Role }

// UnitRoles lists the measures that may have such a column.
var UnitRoles = []UnitRole{
	{dataset.Length, dataset.LengthUnits}, {dataset.Weight, dataset.WeightUnits}, {dataset.Age, dataset.AgeUnits},
}

// findUnitColumns knows a column of units by its values, which also say of what.
func (b *Board) findUnitColumns() {
	for _, column := range b.free() {
		if !column.Worded() {
			continue
		}
		unknown := column.Claims == nil && column.Words.Only() && len(column.Texts[0]) > 1
		if !unknown && !column.Says(header.Unit, dataset.LengthType.Name) {
			continue
		}
		least := 0.8
		if column.Says(header.Unit) {
			least = 0.25 // the rest may be in a unit that is spelt in some unknown way
		}
		for _, pair := range UnitRoles {
			isUnit := func(text string) bool { return UnitOf(text, pair.Measure).Known() }
			if b.Has(pair.Measure) && !b.Has(pair.Units) && column.Share(isUnit) >= least {
				b.give(pair.Units, column, false)
			}
		}
	}
}

// UnitOf reads a cell as a unit of a measure.
func UnitOf(text string, measure dataset.Role) dataset.Unit {
	if measure.Quantity == dataset.Elapsed {
		return dataset.TimeUnitIn(text)
	}
	return dataset.UnitNamed(label.Fold(text), measure.Quantity)
}
