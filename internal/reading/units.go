package reading

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/sheet"
	"github.com/cazon-fish/cazon/internal/weigh"
)

// unifyUnits brings a measure whose rows each give their unit to the commonest of them.
func (r *reader) unifyUnits() {
	for _, pair := range weigh.UnitRoles {
		measure := pair.Measure
		units := r.chosen(pair.Units)
		if len(units) == 0 {
			continue
		}
		// Of several lengths, those whose headers give no unit.
		for _, column := range r.roles.Columns(measure) {
			stated := r.Whole().View(column.Column).HeaderUnit(measure.Quantity).Known()
			open := !stated || len(r.roles.Columns(measure)) == 1
			if open && !r.unify(pair, column, units[0]) {
				r.roles.Set(pair.Units)
			}
		}
	}
}

// unify reports whether the units apply to the column.
func (r *reader) unify(pair weigh.UnitRole, column, units *profile.Column) bool {
	measure := pair.Measure
	data := r.Whole()
	values, _, err := data.View(column.Column).Inspect(dataset.Signed)
	isUnit := func(text string) bool { return weigh.UnitOf(text, measure).Known() }
	tallies := slices.DeleteFunc(Tally(data, data.View(units.Column)), func(e dataset.Evidence) bool {
		return !isUnit(e.Option)
	})
	if err != nil || len(tallies) == 0 {
		return true
	}
	common := weigh.UnitOf(commonest(tallies).Option, measure)
	isOther := func(e dataset.Evidence) bool { return weigh.UnitOf(e.Option, measure) != common }
	mixed := slices.ContainsFunc(tallies, isOther)
	mixed = mixed || units.Share(isUnit) < 0.8
	known := map[string]dataset.Unit{}
	unstated := 0
	for row, x := range values {
		text := units.Text(row)
		if _, seen := known[text]; !seen {
			known[text] = weigh.UnitOf(text, measure)
		}
		if x > 0 && !known[text].Known() {
			unstated++
		}
	}
	baseOf := func(row int) float64 { return known[units.Text(row)].Base }
	mayBeFormer := mixed && measure.Quantity != dataset.Elapsed && !r.roles.IsGiven(pair.Units)
	if mayBeFormer && candidate.AlreadyInOneUnit(values, baseOf) {
		message := i18n.M("reading.ask_units_left", i18n.Raw(column.Header), i18n.Raw(units.Header))
		r.roles.AskOfUnused("unit", pair.Units, units, message)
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
	r.roles.Ask(dataset.Question{
		Code: "unit", Options: units, Key: "data." + key, About: dataset.AboutNoResult,
		Message: i18n.M("reading.ask_unit", i18n.Raw(columns[0].Header), middling, i18n.Raw(key), i18n.Names(units)),
	})
}
