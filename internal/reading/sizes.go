package reading

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
)

// dropFalseLengths drops a boat's length, and letters that stand for something else: "DW" for a dry weight.
func (r *reader) dropFalseLengths() {
	r.doubtBareUnits()
	lengths := r.columns(dataset.Length)
	plainly := func(c candidate.Column) bool { return !c.Doubtful() }
	counted := len(r.given[dataset.Count.Name]) > 0 || slices.ContainsFunc(r.found[dataset.Count.Name], plainly)
	ofAnimals := counted || r.has(dataset.Sex, dataset.Age, dataset.Mature)
	ofHardParts := r.isTitled("structure") && !r.has(dataset.Radius, dataset.Weight)
	var caught *profile.Column // under "ct"
	r.drop(dataset.Length, func(c candidate.Column) bool {
		if !ofAnimals && candidate.OfABoatOrNet(r.profile, c.Column) {
			r.askOfUnused("length", dataset.Length, c.Column, i18n.M("reading.ask_boat_length", i18n.Raw(c.Header)))
			return true
		}
		if c.Says(dataset.Catch.Name) && !ofAnimals && r.has(dataset.Year) && r.isTitled("catch") && r.spec.Unaided {
			caught = c.Column
			return true
		}
		if ofHardParts && c.Doubtful() && !c.Listed && !c.Words.Has("length", "total") {
			r.askOfUnused("length", dataset.Length, c.Column, i18n.M("reading.ask_radius_length", i18n.Raw(c.Header)))
			return true
		}
		belies := func(other *profile.Column) bool {
			dry := c.Words.Has("disc") && r.power(other, c.Column).IsCube()
			return other != c.Column && (dry || candidate.Dwarfed(c.Column, other) || candidate.IsACodeBeside(c.Column, other))
		}
		if !r.spec.Unaided || !slices.ContainsFunc(lengths, belies) {
			return false
		}
		r.aside = append(slices.Clip(r.aside), c.Column)
		return true
	})
	if caught != nil && r.lacks(dataset.Catch) {
		r.give(dataset.Catch, caught, true)
	}
}

// doubtBareUnits doubts a length that is known only by its unit, beside letters that may name any part: "DA_mm".
func (r *reader) doubtBareUnits() {
	const byUnitAlone = 0.5
	for i, c := range r.found[dataset.Length.Name] {
		if c.Score <= byUnitAlone && len(c.Words.Words()) > 1 {
			r.found[dataset.Length.Name][i].Strange = true
		}
	}
}

// weighLengths keeps a vague length only where something else bears it out, and finds one that has a strange header.
func (r *reader) weighLengths() {
	weight := r.first(dataset.Weight)
	cubes := func(c *profile.Column) bool { return weight != nil && r.power(c, weight).IsCube() }
	weighs := func(c *profile.Column) bool { return weight != nil && r.power(c, weight).Correlation > 0.7 }
	described := r.has(dataset.Age, dataset.Sex, dataset.Mature, dataset.Readers)
	counted := r.has(dataset.Count) || len(r.profile.Saying(header.Number)) > 0
	plain := slices.ContainsFunc(r.found[dataset.Length.Name], func(c candidate.Column) bool { return !c.Doubtful() })
	fishing := r.has(dataset.Catch, dataset.Effort, dataset.Index) && !described
	r.drop(dataset.Length, func(c candidate.Column) bool {
		if !c.Doubtful() || cubes(c.Column) {
			return false
		}
		alone := c.Vague && !described && !counted
		return plain || (fishing && !c.BesideClasses) || alone || c.Max() == c.Min()
	})
	var parts []*profile.Column
	for _, column := range r.free() {
		switch {
		case !column.Amounts() || column.Years() || !r.lacks(dataset.Length):
		case column.Says(header.MeanLength) && r.has(dataset.Age):
			r.give(dataset.Length, column, false)
			r.Layout.Means = true
		case column.Says(header.LowerBound) && column.Words.Has("length") && r.hasNoUpperBounds(column):
			r.give(dataset.Length, column, true)
		case column.Says(header.Class) && column.Distinct() > 2 && len(r.profile.Saying("count", header.Number, header.Percent)) > 0:
			r.give(dataset.Length, column, !column.Words.Has("mid"))
		case column.Words.Only("unit_length", "total", "type", "diameter", "width", "height") && cubes(column):
			r.give(dataset.Length, column, true)
		case column.Words.Has("length") && column.Words.Only("length", "part", "unit_length") && weighs(column):
			parts = append(parts, column)
		}
	}
	if len(parts) == 1 && r.lacks(dataset.Length) && r.spec.Unaided { // as to the vent, where tails break
		r.give(dataset.Length, parts[0], true)
	}
	r.findShellSize(fishing)
}

// hasNoUpperBounds reports a form with room for a class, "from" and "to", in which single lengths were written.
func (r *reader) hasNoUpperBounds(lower *profile.Column) bool {
	uppers := r.profile.Saying(header.UpperBound)
	filled := func(c *profile.Column) bool { return 10*c.Filled > lower.Filled }
	return len(uppers) > 0 && !slices.ContainsFunc(uppers, filled)
}

// findShellSize takes a diameter or a height for the length where there is no other, as of an urchin or a scallop.
func (r *reader) findShellSize(fishing bool) {
	const fewestRows = 30
	ofOtherThings := fishing || r.isYearly() || r.has(dataset.Age, dataset.Radius)
	if ofOtherThings || !r.lacks(dataset.Length) || r.Table.Len() < fewestRows {
		return
	}
	sizes := r.profile.Where(func(c *profile.Column) bool {
		named := c.Words.Has("diameter", "height") && c.Words.Only("diameter", "height", "total", "unit_length")
		return named && c.Amounts() && !r.taken(c) && len(c.Words.Words()) <= 2
	})
	if len(sizes) == 1 && r.spec.Unaided {
		r.move(dataset.BodyDepth, dataset.Length, sizes[0], true)
	}
}

// findMeans knows a row for each age, whose length is a mean though its header does not say so.
func (r *reader) findMeans() {
	length, age := r.first(dataset.Length), r.first(dataset.Age)
	if length == nil || age == nil || !r.has(dataset.Count) || r.isGiven(dataset.Count) || r.has(dataset.ID) {
		return
	}
	r.Layout.Means = r.Layout.Means || candidate.AreMeansAtAge(length, age, r.Table.Len())
}

// weighWeights drops a weight that is a haul's, and finds one by its growing as the cube of length.
func (r *reader) weighWeights() {
	mean := r.first(dataset.MeanWeight)
	if mean != nil && r.has(dataset.Age) && !r.has(dataset.Weight, dataset.Year) {
		r.give(dataset.Weight, mean, false)
	}
	length := r.first(dataset.Length)
	if length == nil {
		r.drop(dataset.Weight, func(c candidate.Column) bool { return c.Vague && !r.has(dataset.Age) })
		return
	}
	weights := r.found[dataset.Weight.Name]
	for i, c := range weights {
		if r.power(length, c.Column).IsCube() {
			weights[i].Vague = false
			weights[i].Strange = false
		}
	}
	r.drop(dataset.Weight, func(c candidate.Column) bool {
		correlation := r.power(length, c.Column).Correlation
		ofTheHaul := !(correlation > 0.5) && c.SteadyBeside(length)
		if ofTheHaul && !c.Doubtful() {
			r.askOfUnused("weight", dataset.Weight, c.Column, i18n.M("reading.ask_haul_weight", i18n.Raw(c.Header)))
		}
		unsure := c.Strange || (c.Doubtful() && !c.Words.Has("unit_mass"))
		return ofTheHaul || (unsure && !(correlation > 0.7) && !r.has(dataset.Prey))
	})
	r.findWeight(length)
}

// findWeight takes no column of a few whole numbers: an age may also go as the cube of length.
func (r *reader) findWeight(length *profile.Column) {
	const oldest = 60
	for _, column := range r.free() {
		bare := column.Words.Only("unit_mass", "total", "weight", "whole")
		measured := column.Amounts() && (!column.Whole() || column.Max() > oldest)
		if bare && measured && r.lacks(dataset.Weight) && r.power(length, column).IsCube() {
			r.give(dataset.Weight, column, true)
		}
	}
}
