package reading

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
func (r *reader) weighStomachs() {
	r.findStomachIDs()
	r.findPreyNames()
	r.weighPrey()
	if !r.has(dataset.Prey) {
		r.findPreyColumns()
		r.dropUnlisted(dataset.TrophicLevel, dataset.Digestion)
		delete(r.found, dataset.PreyMass.Name)
		delete(r.found, dataset.PreyCategory.Name)
		r.drop(dataset.Count, func(c candidate.Column) bool {
			return c.Words.Has("prey") || (r.has(dataset.Prey) && !c.Listed)
		})
		return
	}
	if len(r.given[dataset.Prey.Name]) > 1 {
		return
	}
	masses := r.columns(dataset.PreyMass)
	r.drop(dataset.Weight, func(c candidate.Column) bool { return slices.Contains(masses, c.Column) })
	for _, column := range r.free() {
		if column.Says(header.Number) && column.Amounts() && !r.has(dataset.Count) {
			r.give(dataset.Count, column, false)
		}
	}
	if id := cmp.Or(r.first(dataset.Stomach), r.first(dataset.ID)); id != nil {
		r.weighWithinStomachs(append(r.profile.Saying(header.Haul), id))
	} else if r.has(dataset.Length, dataset.Weight, dataset.Sex) {
		r.ask(dataset.Question{
			Code: "id", Warning: "no_stomach_ids", Message: i18n.M("reading.ask_no_stomach_ids"),
			Key: roleKey(dataset.ID), About: dataset.ID.Name, Assumed: new("different animals"),
		})
	}
}

// findStomachIDs takes any column that is called an id, beside a plain column of prey that has no other.
func (r *reader) findStomachIDs() {
	if !r.hasPlain(dataset.Prey) || r.has(dataset.Stomach) || !r.lacks(dataset.ID) || !r.isTitled("stomach", "prey") {
		return
	}
	for _, column := range r.free() {
		if column.Words.Has("id") && !column.Words.Has("prey", "species", "haul", "place") && r.lacks(dataset.ID) {
			r.give(dataset.ID, column, true)
		}
	}
}

// findPreyNames knows prey under any header, by names of food that change among the rows of one animal.
func (r *reader) findPreyNames() {
	const leastShare = 0.1
	id := cmp.Or(r.first(dataset.Stomach), r.first(dataset.ID))
	ofDiet := r.isTitled("stomach", "prey") || r.has(dataset.Stomach, dataset.Digestion, dataset.Fullness)
	if id == nil || id.Unique() || !ofDiet || !r.lacks(dataset.Prey) || !r.spec.Unaided {
		return
	}
	if length := r.first(dataset.Length); length != nil && length.OftenDiffersWithin(id) { // the rows are animals
		return
	}
	names := r.profile.Where(func(c *profile.Column) bool {
		full := c.Worded() && 10*c.Filled >= 9*id.Filled && !c.Words.Has("other", "genus", "place") && !c.Unique()
		return full && !r.taken(c) && c.OftenDiffersWithin(id) && c.Share(label.NamesPrey) >= leastShare
	})
	if len(names) > 0 { // the last is the finest rank of a taxonomy, or the final identification
		r.move(dataset.Species, dataset.Prey, names[len(names)-1], true)
	}
}

// weighPrey believes a column of prey beside ids or amounts of prey. Beside such amounts, "Species" is theirs.
func (r *reader) weighPrey() {
	amounts := slices.ContainsFunc(slices.Concat(r.columns(dataset.PreyMass), r.columns(dataset.Count)),
		func(c *profile.Column) bool { return c.Words.Has("prey") && !c.Words.Has("total", "stomach") })
	species := r.first(dataset.Species)
	id := cmp.Or(r.first(dataset.Stomach), r.first(dataset.ID))
	amounts = amounts || (r.isTitled("stomach", "prey") && id != nil && !id.Unique())
	switch {
	case r.isGiven(dataset.Prey):
	case id == nil && !amounts:
		r.dropUnlisted(dataset.Prey)
	case !amounts || r.has(dataset.Prey) || !r.spec.Unaided || r.isGiven(dataset.Species):
	case species != nil && species.Distinct() > 1 && (id == nil || species.OftenDiffersWithin(id)):
		r.move(dataset.Species, dataset.Prey, species, true)
	}
}

// weighWithinStomachs takes what changes among the rows of one stomach to be of its prey.
func (r *reader) weighWithinStomachs(keys []*profile.Column) {
	// An amount that is the same in all the rows of a stomach is that of all its prey.
	ofTheStomach := func(c candidate.Column) bool { return !c.Listed && c.Distinct() > 1 && c.FixedBy(keys[len(keys)-1]) }
	r.drop(dataset.Count, ofTheStomach)
	r.drop(dataset.PreyMass, ofTheStomach)
	for _, c := range slices.Clone(r.found[dataset.Weight.Name]) {
		if !r.has(dataset.PreyMass) && c.VariesWithin(keys) {
			r.move(dataset.Weight, dataset.PreyMass, c.Column, false)
		}
	}
	r.drop(dataset.Length, func(c candidate.Column) bool {
		ofPrey := c.VariesWithin(keys)
		if ofPrey {
			r.askOfUnused("length", dataset.Length, c.Column, i18n.M("reading.ask_prey_length", i18n.Raw(c.Header)))
			r.dropUnlisted(dataset.LengthType)
		}
		return ofPrey
	})
	r.drop(dataset.Count, func(c candidate.Column) bool { return !c.Listed && c.NumbersRowsWithin(keys) })
	for _, role := range []dataset.Role{dataset.Sex, dataset.Mature} {
		r.drop(role, func(c candidate.Column) bool { return r.spec.Unaided && c.OftenDiffersWithin(keys[len(keys)-1]) })
	}
	r.drop(dataset.Species, func(c candidate.Column) bool { // another name for the prey
		return r.spec.Unaided && c.FixedBy(r.first(dataset.Prey)) && !c.FixedBy(keys[len(keys)-1])
	})
}

// findPreyColumns knows a row for each stomach by its many columns, mostly empty, that are named like prey.
func (r *reader) findPreyColumns() {
	ofAnimals := r.has(dataset.Length, dataset.Sex, dataset.ID, dataset.Stomach, dataset.Fullness)
	ofFishing := r.hasPlain(dataset.Catch) || r.hasPlain(dataset.Effort)
	if r.isGiven(dataset.Prey) || ofFishing || !ofAnimals {
		return
	}
	measured := candidate.InSeveralMeasures(r.profile)
	open := append(r.free(), measured...)
	for _, role := range []dataset.Role{dataset.ID, dataset.Count, dataset.PreyMass} { // "n fish" may seem any of these
		for _, c := range r.found[role.Name] {
			if !c.Listed && (label.NamesPrey(c.Header) || c.Strange) && (c.Sparse() || !c.Whole()) {
				open = append(open, c.Column)
			}
		}
	}
	titled := r.isTitled("stomach", "prey")
	prey := candidate.PreyAcross(open, titled || r.has(dataset.Stomach, dataset.Fullness))
	if prey == nil {
		return
	}
	if measured == nil {
		prey = candidate.WithThoseBetween(r.profile, prey)
	}
	for _, role := range []dataset.Role{dataset.Weight, dataset.Count} { // "Fish weight" is then that of a prey
		r.drop(role, func(c candidate.Column) bool { return slices.Contains(measured, c.Column) })
	}
	for _, column := range prey {
		r.give(dataset.Prey, column, false)
	}
	headers := profile.Headers(prey)
	r.ask(dataset.Question{
		Code: "prey", Warning: "prey_columns_assumed", About: dataset.Prey.Name, Key: roleKey(dataset.Prey),
		Message: i18n.M("reading.ask_prey_columns", i18n.Int(len(prey)), dataset.ListOf(headers)),
		Options: headers, Assumed: new(i18n.Names(headers).In(i18n.Locale{})),
	})
}
