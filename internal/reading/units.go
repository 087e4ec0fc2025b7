package reading

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// unitRole pairs a measure with the role of a column that gives its unit row by row.
type unitRole struct{ measure, units dataset.Role }

var unitRoles = []unitRole{
	{dataset.Length, dataset.LengthUnits}, {dataset.Weight, dataset.WeightUnits}, {dataset.Age, dataset.AgeUnits},
}

func unitOf(text string, measure dataset.Role) dataset.Unit {
	if measure.Quantity == dataset.Elapsed {
		return dataset.TimeUnitIn(text)
	}
	return dataset.UnitNamed(label.Fold(text), measure.Quantity)
}

// findUnitColumns knows a column of units by its values, which also say of what.
func (r *reader) findUnitColumns() {
	for _, column := range r.free() {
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
		for _, pair := range unitRoles {
			isUnit := func(text string) bool { return unitOf(text, pair.measure).Known() }
			if r.has(pair.measure) && !r.has(pair.units) && column.Share(isUnit) >= least {
				r.give(pair.units, column, false)
			}
		}
	}
}

// unifyUnits brings a measure whose rows each give their unit to the commonest of them.
func (r *reader) unifyUnits() {
	for _, pair := range unitRoles {
		measure := pair.measure
		units := r.chosen(pair.units)
		if len(units) == 0 {
			continue
		}
		// Of several lengths, those whose headers give no unit.
		for _, column := range r.columns(measure) {
			open := !r.Whole().View(column.Column).HeaderUnit(measure.Quantity).Known() || len(r.columns(measure)) == 1
			if open && !r.unify(pair, column, units[0]) {
				r.set(pair.units)
			}
		}
	}
}

// unify reports whether the units apply to the column.
func (r *reader) unify(pair unitRole, column, units *profile.Column) bool {
	measure := pair.measure
	data := r.Whole()
	values, _, err := data.View(column.Column).Inspect(dataset.Signed)
	isUnit := func(text string) bool { return unitOf(text, measure).Known() }
	tallies := slices.DeleteFunc(Tally(data, data.View(units.Column)), func(e dataset.Evidence) bool {
		return !isUnit(e.Option)
	})
	if err != nil || len(tallies) == 0 {
		return true
	}
	common := unitOf(commonest(tallies).Option, measure)
	mixed := slices.ContainsFunc(tallies, func(e dataset.Evidence) bool { return unitOf(e.Option, measure) != common })
	mixed = mixed || units.Share(isUnit) < 0.8
	known := map[string]dataset.Unit{}
	unstated := 0
	for row, x := range values {
		text := units.Text(row)
		if _, seen := known[text]; !seen {
			known[text] = unitOf(text, measure)
		}
		if x > 0 && !known[text].Known() {
			unstated++
		}
	}
	baseOf := func(row int) float64 { return known[units.Text(row)].Base }
	if mixed && measure.Quantity != dataset.Elapsed && !r.isGiven(pair.units) && candidate.AlreadyInOneUnit(values, baseOf) {
		message := i18n.M("reading.ask_units_left", i18n.Raw(column.Header), i18n.Raw(units.Header))
		r.askOfUnused("unit", pair.units, units, message)
		return false
	}
	original := column.Column
	stated := units.Column
	r.replace(column, func(row int) sheet.Source {
		source := sheet.Source{Column: original, Row: row}
		switch unit := known[stated.Text(row)]; {
		case !(values[row] > 0) || unit == common || !mixed:
			return source
		case !unit.Known():
			return source.Saying("")
		default:
			return source.Holding(values[row] * unit.Base / common.Base)
		}
	})
	r.Layout.Units[column.Column] = common
	if mixed {
		message := i18n.M("reading.row_units",
			i18n.Raw(column.Header), i18n.Raw(units.Header), i18n.Raw(common.Name), i18n.Int(unstated))
		r.Table.Notes = append(r.Table.Notes, i18n.Warning{Code: "unit_converted", Message: message})
	}
	return true
}

// questionUnits asks for the units that nothing states. Results stay in the sheet's own meanwhile.
func (r *reader) questionUnits(data *dataset.Data) {
	r.questionUnit(data, dataset.Length, "mm", "cm", "m", "in")
	r.questionUnit(data, dataset.Weight, "g", "kg", "lb")
}

func (r *reader) questionUnit(data *dataset.Data, measure dataset.Role, units ...string) {
	columns := r.chosen(measure)
	if len(columns) == 0 || !r.Layout.Kind.OfAnimals() || data.Unit(measure).Known() {
		return
	}
	key := measure.Name + "_unit"
	middling := i18n.Exact(columns[0].Quantile(0.5))
	r.ask(dataset.Question{
		Code: "unit", Options: units, Key: "data." + key, About: dataset.AboutNoResult,
		Message: i18n.M("reading.ask_unit", i18n.Raw(columns[0].Header), middling, i18n.Raw(key), i18n.Names(units)),
	})
}
