package weigh

import (
	"cmp"
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
)

// weighStomachs gives a sheet of prey their numbers and masses, or finds one that has a column for each prey.
func (b *Board) weighStomachs() {
	b.findStomachIDs()
	b.findPreyNames()
	b.weighPrey()
	if !b.Has(dataset.Prey) {
		b.findPreyColumns()
		b.dropUnlisted(dataset.TrophicLevel, dataset.Digestion)
		delete(b.Found, dataset.PreyMass.Name)
		delete(b.Found, dataset.PreyCategory.Name)
		b.drop(dataset.Count, func(c candidate.Column) bool {
			return c.Words.Has("prey") || (b.Has(dataset.Prey) && !c.Listed)
		})
		return
	}
	if len(b.Given[dataset.Prey.Name]) > 1 {
		return
	}
	masses := b.Columns(dataset.PreyMass)
	b.drop(dataset.Weight, func(c candidate.Column) bool { return slices.Contains(masses, c.Column) })
	for _, column := range b.free() {
		if column.Says(header.Number) && column.Amounts() && !b.Has(dataset.Count) {
			b.give(dataset.Count, column, false)
		}
	}
	if id := cmp.Or(b.First(dataset.Stomach), b.First(dataset.ID)); id != nil {
		b.weighWithinStomachs(append(b.Profile.Saying(header.Haul), id))
	} else if b.Has(dataset.Length, dataset.Weight, dataset.Sex) {
		b.Ask(dataset.Question{
			Code: "id", Warning: "no_stomach_ids", Message: i18n.M("reading.ask_no_stomach_ids"),
			Key: RoleKey(dataset.ID), About: dataset.ID.Name, Assumed: new("different animals"),
		})
	}
}

// findStomachIDs takes any column that is called an id, beside a plain column of prey that has no other.
func (b *Board) findStomachIDs() {
	if !b.hasPlain(dataset.Prey) || b.Has(dataset.Stomach) || !b.lacks(dataset.ID) || !b.isTitled("stomach", "prey") {
		return
	}
	for _, column := range b.free() {
		if column.Words.Has("id") && !column.Words.Has("prey", "species", "haul", "place") && b.lacks(dataset.ID) {
			b.give(dataset.ID, column, true)
		}
	}
}

// findPreyNames knows prey under any header, by names of food that change among the rows of one animal.
func (b *Board) findPreyNames() {
	const leastShare = 0.1
	id := cmp.Or(b.First(dataset.Stomach), b.First(dataset.ID))
	ofDiet := b.isTitled("stomach", "prey") || b.Has(dataset.Stomach, dataset.Digestion, dataset.Fullness)
	if id == nil || id.Unique() || !ofDiet || !b.lacks(dataset.Prey) || !b.Spec.Unaided {
		return
	}
	if length := b.First(dataset.Length); length != nil && length.OftenDiffersWithin(id) { // the rows are animals
		return
	}
	names := b.Profile.Where(func(c *profile.Column) bool {
		full := c.Worded() && 10*c.Filled >= 9*id.Filled && !c.Words.Has("other", "genus", "place") && !c.Unique()
		return full && !b.taken(c) && c.OftenDiffersWithin(id) && c.Share(label.NamesPrey) >= leastShare
	})
	if len(names) > 0 { // the last is the finest rank of a taxonomy, or the final identification
		b.move(dataset.Species, dataset.Prey, names[len(names)-1], true)
	}
}

// weighPrey believes a column of prey beside ids or amounts of prey. Beside such amounts, "Species" is theirs.
func (b *Board) weighPrey() {
	amounts := slices.ContainsFunc(slices.Concat(b.Columns(dataset.PreyMass), b.Columns(dataset.Count)),
		func(c *profile.Column) bool { return c.Words.Has("prey") && !c.Words.Has("total", "stomach") })
	species := b.First(dataset.Species)
	id := cmp.Or(b.First(dataset.Stomach), b.First(dataset.ID))
	amounts = amounts || (b.isTitled("stomach", "prey") && id != nil && !id.Unique())
	switch {
	case b.IsGiven(dataset.Prey):
	case id == nil && !amounts:
		b.dropUnlisted(dataset.Prey)
	case !amounts || b.Has(dataset.Prey) || !b.Spec.Unaided || b.IsGiven(dataset.Species):
	case species != nil && species.Distinct() > 1 && (id == nil || species.OftenDiffersWithin(id)):
		b.move(dataset.Species, dataset.Prey, species, true)
	}
}

// weighWithinStomachs takes what changes among the rows of one stomach to be of its prey.
func (b *Board) weighWithinStomachs(keys []*profile.Column) {
	id := keys[len(keys)-1]
	// An amount that is the same in all the rows of a stomach is that of all its prey.
	ofTheStomach := func(c candidate.Column) bool { return !c.Listed && c.Distinct() > 1 && c.FixedBy(id) }
	b.drop(dataset.Count, ofTheStomach)
	b.drop(dataset.PreyMass, ofTheStomach)
	for _, c := range slices.Clone(b.Found[dataset.Weight.Name]) {
		if !b.Has(dataset.PreyMass) && c.VariesWithin(keys) {
			b.move(dataset.Weight, dataset.PreyMass, c.Column, false)
		}
	}
	b.drop(dataset.Length, func(c candidate.Column) bool {
		ofPrey := c.VariesWithin(keys)
		if ofPrey {
			b.AskOfUnused("length", dataset.Length, c.Column, i18n.M("reading.ask_prey_length", i18n.Raw(c.Header)))
			b.dropUnlisted(dataset.LengthType)
		}
		return ofPrey
	})
	b.drop(dataset.Count, func(c candidate.Column) bool { return !c.Listed && c.NumbersRowsWithin(keys) })
	// Unless a length shows that the rows are of one animal, another sex may mean that the numbers start again.
	length := b.First(dataset.Length)
	ofOneAnimal := b.Spec.Unaided && length != nil && !length.OftenDiffersWithin(id)
	for _, role := range []dataset.Role{dataset.Sex, dataset.Mature} {
		b.drop(role, func(c candidate.Column) bool { return ofOneAnimal && c.OftenDiffersWithin(id) })
	}
	b.drop(dataset.Species, func(c candidate.Column) bool { // another name for the prey
		return b.Spec.Unaided && c.FixedBy(b.First(dataset.Prey)) && !c.FixedBy(id)
	})
}

// findPreyColumns knows a row for each stomach by its many columns, mostly empty, that are named like prey.
func (b *Board) findPreyColumns() {
	ofAnimals := b.Has(dataset.Length, dataset.Sex, dataset.ID, dataset.Stomach, dataset.Fullness)
	ofFishing := b.hasPlain(dataset.Catch) || b.hasPlain(dataset.Effort)
	if b.IsGiven(dataset.Prey) || ofFishing || !ofAnimals {
		return
	}
	measured := candidate.InSeveralMeasures(b.Profile)
	open := append(b.free(), measured...)
	for _, role := range []dataset.Role{dataset.ID, dataset.Count, dataset.PreyMass} { // "n fish" may seem any of these
		for _, c := range b.Found[role.Name] {
			if !c.Listed && (label.NamesPrey(c.Header) || c.Strange) && (c.Sparse() || !c.Whole()) {
				open = append(open, c.Column)
			}
		}
	}
	titled := b.isTitled("stomach", "prey")
	prey := candidate.PreyAcross(open, titled || b.Has(dataset.Stomach, dataset.Fullness))
	if prey == nil {
		return
	}
	if measured == nil {
		prey = candidate.WithThoseBetween(b.Profile, prey)
	}
	for _, role := range []dataset.Role{dataset.Weight, dataset.Count} { // "Fish weight" is then that of a prey
		b.drop(role, func(c candidate.Column) bool { return slices.Contains(measured, c.Column) })
	}
	for _, column := range prey {
		b.give(dataset.Prey, column, false)
	}
	headers := profile.Headers(prey)
	b.Ask(dataset.Question{
		Code: "prey", Warning: "prey_columns_assumed", About: dataset.Prey.Name, Key: RoleKey(dataset.Prey),
		Message: i18n.M("reading.ask_prey_columns", i18n.Int(len(prey)), dataset.ListOf(headers)),
		Options: headers, Assumed: new(i18n.Names(headers).In(i18n.Locale{})),
	})
}
