package weigh

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/profile"
)

// weighInContext judges each candidate by the other columns: a weight by the length, a count by the classes.
func (b *Board) weighInContext() {
	b.dropAnimalsOfYears()
	b.weighDates()
	b.weighTags()
	b.weighAges()
	b.dropFalseLengths()
	b.weighLengths()
	b.weighWeights()
	b.findNumbers()
	b.weighStomachs()
	b.weighCounts()
	b.findMeans()
	b.findIndicesByTheirCVs()
	b.weighCatches()
	b.doubtOneOfMany()
	b.findUnitColumns()
	b.findSpeciesNames()
	b.preferWholeNames()
	b.preferNamesToCodes()
	b.questionSpeciesCodes()
}

// isTitled reports a table whose file or sheet is named with one of some concepts.
func (b *Board) isTitled(concepts ...string) bool {
	return header.Read(b.Profile.File + " " + b.Profile.Sheet).Has(concepts...)
}

// preferNamesToCodes takes species in words where they stand beside their numbers.
func (b *Board) preferNamesToCodes() {
	best := b.First(dataset.Species)
	inWords := func(c candidate.Column) bool {
		oneToOne := c.FixedBy(best) && best.FixedBy(c.Column)
		return c.Worded() && c.Filled >= best.Filled && c.Words.Has("species") && oneToOne
	}
	if best != nil && best.Numeric() && b.Spec.Unaided && slices.ContainsFunc(b.Found[dataset.Species.Name], inWords) {
		b.drop(dataset.Species, func(c candidate.Column) bool { return !inWords(c) })
	}
}

// preferWholeNames drops a column of epithets, which pools the species of several genera, if another has both words.
func (b *Board) preferWholeNames() {
	twoWords := func(c candidate.Column) bool {
		return c.Share(func(text string) bool { return strings.ContainsAny(text, " _") }) > 0.8
	}
	isGenus := func(c *profile.Column) bool { return c.Words.Has("genus") && !c.Words.Has("species") }
	apart := slices.ContainsFunc(b.Profile.Columns, isGenus)
	if b.Spec.Unaided && apart && slices.ContainsFunc(b.Found[dataset.Species.Name], twoWords) {
		b.drop(dataset.Species, func(c candidate.Column) bool { return !twoWords(c) })
	}
}

// findSpeciesNames takes a few recurring words under "Fish" or "Organismo" for species, known or not.
func (b *Board) findSpeciesNames() {
	if !b.lacks(dataset.Species) || !b.Has(dataset.Length) || b.Has(dataset.Prey) || b.IsGiven(dataset.ID) {
		return
	}
	for _, column := range b.Profile.Columns {
		if b.Spec.Unaided && !b.taken(column) && candidate.NamesKindsOfAnimal(column) {
			b.move(dataset.ID, dataset.Species, column, true)
			return
		}
	}
}

var threeCapitals = lazy.Pattern(`^[A-Z]{3}$`)

// questionSpeciesCodes tells of a column that looks like FAO's codes, in a sheet with no other sign of species.
func (b *Board) questionSpeciesCodes() {
	if b.Has(dataset.Species) || b.IsGiven(dataset.Species) || !b.Has(dataset.Length) {
		return
	}
	isCode := func(text string) bool { return threeCapitals().MatchString(text) && dataset.MonthIn(text) == 0 }
	for _, column := range b.free() {
		repeats := column.Distinct() > 1 && !column.Unique()
		if !repeats || column.Share(isCode) < 0.9 || !column.Words.Only("id", "type") {
			continue
		}
		b.Ask(dataset.Question{
			Code: "species", Key: RoleKey(dataset.Species), Options: []string{column.Header},
			Message: i18n.M("reading.ask_species_codes", i18n.Raw(column.Header), i18n.Raw(column.Texts[0])),
		})
		return
	}
}

// inCommonestSpecies picks the rows of one species, among which lengths and weights follow one curve. It may be nil.
func (b *Board) inCommonestSpecies() func(row int) bool {
	species := b.First(dataset.Species)
	if species == nil || species.Distinct() < 2 {
		return nil
	}
	commonest := species.Commonest()
	return func(row int) bool { return species.Text(row) == commonest }
}

// growsWithLength reports a column whose greater values are those of the longer animals.
func (b *Board) growsWithLength(column *profile.Column) bool {
	length := b.First(dataset.Length)
	return length != nil && b.Power(length, column).Correlation > 0.7
}

// Power is how one column grows with another, within the commonest species.
func (b *Board) Power(x, y *profile.Column) profile.Power {
	return profile.PowerOf(profile.Pairs(x, y, b.inCommonestSpecies()))
}
