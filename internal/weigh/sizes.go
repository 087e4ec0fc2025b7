package weigh

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
)

// dropFalseLengths drops a boat's length, and letters that stand for something else: "DW" for a dry weight.
func (b *Board) dropFalseLengths() {
	b.doubtBareUnits()
	lengths := b.Columns(dataset.Length)
	plainly := func(c candidate.Column) bool { return !c.Doubtful() }
	counted := len(b.Given[dataset.Count.Name]) > 0 || slices.ContainsFunc(b.Found[dataset.Count.Name], plainly)
	ofAnimals := counted || b.Has(dataset.Sex, dataset.Age, dataset.Mature)
	ofHardParts := b.isTitled("structure") && !b.Has(dataset.Radius, dataset.Weight)
	var caught *profile.Column // under "ct"
	b.drop(dataset.Length, func(c candidate.Column) bool {
		if !ofAnimals && candidate.OfABoatOrNet(b.Profile, c.Column) {
			b.AskOfUnused("length", dataset.Length, c.Column, i18n.M("reading.ask_boat_length", i18n.Raw(c.Header)))
			return true
		}
		if c.Says(dataset.Catch.Name) && !ofAnimals && b.Has(dataset.Year) && b.isTitled("catch") && b.Spec.Unaided {
			caught = c.Column
			return true
		}
		if ofHardParts && c.Doubtful() && !c.Listed && !c.Words.Has("length", "total") {
			b.AskOfUnused("length", dataset.Length, c.Column, i18n.M("reading.ask_radius_length", i18n.Raw(c.Header)))
			return true
		}
		belies := func(other *profile.Column) bool {
			dry := c.Words.Has("disc") && b.Power(other, c.Column).IsCube()
			lesser := candidate.Dwarfed(c.Column, other) || candidate.IsACodeBeside(c.Column, other)
			return other != c.Column && (dry || lesser)
		}
		if !b.Spec.Unaided || !slices.ContainsFunc(lengths, belies) {
			return false
		}
		b.Aside = append(slices.Clip(b.Aside), c.Column)
		return true
	})
	if caught != nil && b.lacks(dataset.Catch) {
		b.give(dataset.Catch, caught, true)
	}
}

// doubtBareUnits doubts a length that is known only by its unit, beside letters that may name any part: "DA_mm".
func (b *Board) doubtBareUnits() {
	const byUnitAlone = 0.5
	for i, c := range b.Found[dataset.Length.Name] {
		if c.Score <= byUnitAlone && len(c.Words.Words()) > 1 {
			b.Found[dataset.Length.Name][i].Strange = true
		}
	}
}

// weighLengths keeps a vague length only where something else bears it out, and finds one that has a strange header.
func (b *Board) weighLengths() {
	weight := b.First(dataset.Weight)
	cubes := func(c *profile.Column) bool { return weight != nil && b.Power(c, weight).IsCube() }
	weighs := func(c *profile.Column) bool { return weight != nil && b.Power(c, weight).Correlation > 0.7 }
	described := b.Has(dataset.Age, dataset.Sex, dataset.Mature, dataset.Readers)
	counted := b.Has(dataset.Count) || len(b.Profile.Saying(header.Number)) > 0
	plain := slices.ContainsFunc(b.Found[dataset.Length.Name], func(c candidate.Column) bool { return !c.Doubtful() })
	fishing := b.Has(dataset.Catch, dataset.Effort, dataset.Index) && !described
	b.drop(dataset.Length, func(c candidate.Column) bool {
		const varied = 15
		measured := !c.Strange && c.LengthUnit() != "" && c.Distinct() > varied // as "l_cm" is
		if !c.Doubtful() || cubes(c.Column) || (measured && !plain) {
			return false
		}
		alone := c.Vague && !described && !counted
		return plain || (fishing && !c.BesideClasses) || alone || c.Max() == c.Min()
	})
	tallied := len(b.Profile.Saying("count", header.Number, header.Percent)) > 0
	var parts []*profile.Column
	for _, column := range b.free() {
		switch {
		case !column.Amounts() || column.Years() || !b.lacks(dataset.Length):
		case column.Says(header.MeanLength) && b.Has(dataset.Age):
			b.give(dataset.Length, column, false)
			b.Layout.Means = true
		case column.Says(header.LowerBound) && column.Words.Has("length") && b.hasNoUpperBounds(column):
			b.give(dataset.Length, column, true)
		case column.Says(header.Class) && column.Distinct() > 2 && tallied:
			b.give(dataset.Length, column, !column.Words.Has("mid"))
		case column.Words.Only("unit_length", "total", "type", "diameter", "width", "height") && cubes(column):
			b.give(dataset.Length, column, true)
		case column.Words.Has("length") && column.Words.Only("length", "part", "unit_length") && weighs(column):
			parts = append(parts, column)
		}
	}
	if len(parts) == 1 && b.lacks(dataset.Length) && b.Spec.Unaided { // as to the vent, where tails break
		b.give(dataset.Length, parts[0], true)
	}
	b.findShellSize(fishing)
}

// hasNoUpperBounds reports a form with room for a class, "from" and "to", in which single lengths were written.
func (b *Board) hasNoUpperBounds(lower *profile.Column) bool {
	uppers := b.Profile.Saying(header.UpperBound)
	filled := func(c *profile.Column) bool { return 10*c.Filled > lower.Filled }
	return len(uppers) > 0 && !slices.ContainsFunc(uppers, filled)
}

// findShellSize takes a diameter or a height for the length where there is no other, as of an urchin or a scallop.
func (b *Board) findShellSize(fishing bool) {
	const fewestRows = 30
	ofOtherThings := fishing || b.isYearly() || b.Has(dataset.Age, dataset.Radius)
	if ofOtherThings || !b.lacks(dataset.Length) || b.Profile.Len() < fewestRows {
		return
	}
	sizes := b.Profile.Where(func(c *profile.Column) bool {
		named := c.Words.Has("diameter", "height") && c.Words.Only("diameter", "height", "total", "unit_length")
		return named && c.Amounts() && !b.taken(c) && len(c.Words.Words()) <= 2
	})
	if len(sizes) == 1 && b.Spec.Unaided {
		b.move(dataset.BodyDepth, dataset.Length, sizes[0], true)
	}
}

// findMeans knows a row for each age, whose length is a mean though its header does not say so.
func (b *Board) findMeans() {
	length, age := b.First(dataset.Length), b.First(dataset.Age)
	if length == nil || age == nil || !b.Has(dataset.Count) || b.IsGiven(dataset.Count) || b.Has(dataset.ID) {
		return
	}
	b.Layout.Means = b.Layout.Means || candidate.AreMeansAtAge(length, age, b.Profile.Len())
}

// weighWeights drops a weight that is a haul's, and finds one by its growing as the cube of length.
func (b *Board) weighWeights() {
	mean := b.First(dataset.MeanWeight)
	if mean != nil && b.Has(dataset.Age) && !b.Has(dataset.Weight, dataset.Year) {
		b.give(dataset.Weight, mean, false)
	}
	length := b.First(dataset.Length)
	if length == nil {
		b.drop(dataset.Weight, func(c candidate.Column) bool { return c.Vague && !b.Has(dataset.Age) })
		return
	}
	weights := b.Found[dataset.Weight.Name]
	for i, c := range weights {
		if b.Power(length, c.Column).IsCube() {
			weights[i].Vague = false
			weights[i].Strange = false
		}
	}
	b.drop(dataset.Weight, func(c candidate.Column) bool {
		correlation := b.Power(length, c.Column).Correlation
		ofTheHaul := !(correlation > 0.5) && c.SteadyBeside(length)
		if ofTheHaul && !c.Doubtful() {
			b.AskOfUnused("weight", dataset.Weight, c.Column, i18n.M("reading.ask_haul_weight", i18n.Raw(c.Header)))
		}
		unsure := c.Strange || (c.Doubtful() && !c.Words.Has("unit_mass"))
		return ofTheHaul || (unsure && !(correlation > 0.7) && !b.Has(dataset.Prey))
	})
	b.findWeight(length)
}

// findWeight takes no column of a few whole numbers: an age may also go as the cube of length.
func (b *Board) findWeight(length *profile.Column) {
	const oldest = 60
	for _, column := range b.free() {
		bare := column.Words.Only("unit_mass", "total", "weight", "whole")
		measured := column.Amounts() && (!column.Whole() || column.Max() > oldest)
		if bare && measured && b.lacks(dataset.Weight) && b.Power(length, column).IsCube() {
			b.give(dataset.Weight, column, true)
		}
	}
}
