package workbook

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/reading"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// kindWorth is how much a kind of table speaks for its being the main one, beside its size.
var kindWorth = map[dataset.Kind]float64{
	dataset.KindAnimals: 10, dataset.KindLengthFrequency: 5, dataset.KindGearTrial: 2, dataset.KindCatchAtAge: 1,
	dataset.KindCatchSeries: 2, dataset.KindStomachs: 1, dataset.KindTags: 1, dataset.KindStockRecruit: 1,
	dataset.KindIndexSeries: 1, dataset.KindFishingRecords: 0.5, dataset.KindMatrix: 0.5, dataset.KindSpeciesTable: 0.5,
	dataset.KindUnknown: 1e-6,
}

// worth grows with a table's rows and with what they say of each animal.
func worth(r *reading.Reading) float64 {
	data := r.Whole()
	facts := 1.0
	for _, role := range []dataset.Role{dataset.Length, dataset.Weight, dataset.Sex, dataset.Mature, dataset.Age} {
		if data.Has(role) || r.Layout.Withheld[role.Name] != nil {
			facts++
		}
	}
	rows := float64(r.Sheet.Len())
	if data.Repeats() != dataset.NoRepeats {
		rows = reading.Animals(data)
	}
	if counts, err := data.Numbers(dataset.Count); err == nil { // a blank form has rows, and nothing in them
		rows = min(rows, 1+float64(floats.Count(func(n float64) bool { return n > 0 }, counts)))
	}
	mayBeClasses := func(q dataset.Question) bool { return q.Code == "rows" && q.Key == "columns.count" }
	switch {
	case OfEmbryos(r) || isPivot(r) || slices.ContainsFunc(r.Layout.Questions, mayBeClasses):
		facts /= 100
	case r.Layout.Kind == dataset.KindAnimals && !data.Has(dataset.Length):
		facts /= 10
	}
	if len(r.Layout.Roles[dataset.Prey.Name]) > 1 && data.Has(dataset.Length) { // a row is an animal, with its prey
		facts *= kindWorth[dataset.KindAnimals] / 2
	}
	return kindWorth[r.Layout.Kind] * facts * rows
}

// isPivot reports a pivot table, which only sums up another sheet.
func isPivot(r *reading.Reading) bool {
	return slices.ContainsFunc(r.Profile().Columns, (*profile.Column).PivotCorner) || profile.HasAPivotTitle(r.Sheet)
}

// Ranked puts the main table first. Of two that are nearly equal it takes the earlier, as the sheet's author did.
func Ranked(readings []*reading.Reading) []*reading.Reading {
	worths := map[*reading.Reading]float64{}
	for i, r := range readings {
		worths[r] = worth(r) * (1 + 0.25/float64(i+1))
	}
	byWorth := func(a, b *reading.Reading) int { return cmp.Compare(worths[b], worths[a]) }
	return slices.SortedStableFunc(slices.Values(readings), byWorth)
}

// choose reads the main one of several tables, or the first after it that suits, and says which it took.
func (s *Shelf) choose(b *book, tables []*sheet.Table, spec dataset.Spec, suits Suits) (*reading.Reading, error) {
	all := b.readEach(tables, spec)
	var first *reading.Reading
	var failure error
	for _, candidate := range Ranked(all) {
		r, err := s.read(b, withItsOwn(spec, candidate, all))
		if err != nil { // the study's `where` may be for another sheet
			failure = cmp.Or(failure, err)
			continue
		}
		r = r.Asking(sheetQuestion(r, all)...)
		first = cmp.Or(first, r)
		if data, err := r.Data(); suits == nil || (err == nil && suits(data)) {
			return r, nil
		}
	}
	if first == nil {
		return nil, failure
	}
	return first, nil
}

// withItsOwn names a sheet and, unless the study does, those that plainly belong with it.
func withItsOwn(spec dataset.Spec, main *reading.Reading, all []*reading.Reading) dataset.Spec {
	spec.Sheet = main.Table.Sheet
	spec.Unaided = true // a study that named no sheet among several never ran
	if spec.Stack == nil {
		spec.Stack = sheetNames(plainlyMore(main, alike(main, all)))
	}
	if spec.Join == nil && len(spec.Stack) == 0 {
		spec.Join = Joinable(main, all)
	}
	return spec
}

// sheetQuestion is for a workbook with other tables that could as well have been the main one.
func sheetQuestion(taken *reading.Reading, all []*reading.Reading) []dataset.Question {
	name := taken.Table.Sheet
	own := all[slices.Index(sheetNames(all), name)]
	rivals := slices.DeleteFunc(slices.Clone(all), func(r *reading.Reading) bool {
		added := slices.Contains(taken.Joined, r.Table.Sheet) || slices.Contains(taken.Stacked, r.Table.Sheet)
		unknown := r.Layout.Kind == dataset.KindUnknown && own.Layout.Kind != dataset.KindUnknown
		return r != own && (added || unknown || isPivot(r))
	})
	if len(rivals) < 2 {
		return nil
	}
	message := i18n.Text(i18n.M("workbook.ask_sheet", dataset.ListOf(sheetNames(rivals)), i18n.Raw(name)))
	if same := alike(own, rivals); len(same) > 0 {
		message = i18n.Join(" ", message, i18n.M("workbook.ask_stack", dataset.ListOf(sheetNames(same))))
	}
	return []dataset.Question{{
		Code: "sheet", Warning: "sheet_assumed", Message: message,
		Options: sheetNames(rivals), Assumed: &name, Key: "data.sheet",
	}}
}
