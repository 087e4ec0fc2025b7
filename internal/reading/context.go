package reading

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
func (r *reader) weighInContext() {
	r.dropAnimalsOfYears()
	r.weighDates()
	r.weighTags()
	r.weighAges()
	r.dropFalseLengths()
	r.weighLengths()
	r.weighWeights()
	r.findNumbers()
	r.weighStomachs()
	r.weighCounts()
	r.findMeans()
	r.findIndicesByTheirCVs()
	r.weighCatches()
	r.doubtOneOfMany()
	r.findUnitColumns()
	r.findSpeciesNames()
	r.preferWholeNames()
	r.preferNamesToCodes()
	r.questionSpeciesCodes()
}

// isTitled reports a table whose file or sheet is named with one of some concepts.
func (r *reader) isTitled(concepts ...string) bool {
	return header.Read(r.Table.File + " " + r.Table.Sheet).Has(concepts...)
}

// preferNamesToCodes takes species in words where they stand beside their numbers.
func (r *reader) preferNamesToCodes() {
	best := r.first(dataset.Species)
	inWords := func(c candidate.Column) bool {
		return c.Worded() && c.Filled >= best.Filled && c.Words.Has("species") && c.FixedBy(best) && best.FixedBy(c.Column)
	}
	if best != nil && best.Numeric() && r.spec.Unaided && slices.ContainsFunc(r.found[dataset.Species.Name], inWords) {
		r.drop(dataset.Species, func(c candidate.Column) bool { return !inWords(c) })
	}
}

// preferWholeNames drops a column of epithets, which pools the species of several genera, if another has both words.
func (r *reader) preferWholeNames() {
	twoWords := func(c candidate.Column) bool {
		return c.Share(func(text string) bool { return strings.ContainsAny(text, " _") }) > 0.8
	}
	isGenus := func(c *profile.Column) bool { return c.Words.Has("genus") && !c.Words.Has("species") }
	apart := slices.ContainsFunc(r.profile.Columns, isGenus)
	if r.spec.Unaided && apart && slices.ContainsFunc(r.found[dataset.Species.Name], twoWords) {
		r.drop(dataset.Species, func(c candidate.Column) bool { return !twoWords(c) })
	}
}

// findSpeciesNames takes a few recurring words under "Fish" or "Organismo" for species, known or not.
func (r *reader) findSpeciesNames() {
	if !r.lacks(dataset.Species) || !r.has(dataset.Length) || r.has(dataset.Prey) || r.isGiven(dataset.ID) {
		return
	}
	for _, column := range r.profile.Columns {
		if r.spec.Unaided && !r.taken(column) && candidate.NamesKindsOfAnimal(column) {
			r.move(dataset.ID, dataset.Species, column, true)
			return
		}
	}
}

var threeCapitals = lazy.Pattern(`^[A-Z]{3}$`)

// questionSpeciesCodes tells of a column that looks like FAO's codes, in a sheet with no other sign of species.
func (r *reader) questionSpeciesCodes() {
	if r.has(dataset.Species) || r.isGiven(dataset.Species) || !r.has(dataset.Length) {
		return
	}
	isCode := func(text string) bool { return threeCapitals().MatchString(text) && dataset.MonthIn(text) == 0 }
	for _, column := range r.free() {
		repeats := column.Distinct() > 1 && !column.Unique()
		if !repeats || column.Share(isCode) < 0.9 || !column.Words.Only("id", "type") {
			continue
		}
		r.ask(dataset.Question{
			Code: "species", Key: roleKey(dataset.Species), Options: []string{column.Header},
			Message: i18n.M("reading.ask_species_codes", i18n.Raw(column.Header), i18n.Raw(column.Texts[0])),
		})
		return
	}
}

// inCommonestSpecies picks the rows of one species, among which lengths and weights follow one curve. It may be nil.
func (r *reader) inCommonestSpecies() func(row int) bool {
	species := r.first(dataset.Species)
	if species == nil || species.Distinct() < 2 {
		return nil
	}
	commonest := species.Commonest()
	return func(row int) bool { return species.Text(row) == commonest }
}

// growsWithLength reports a column whose greater values are those of the longer animals.
func (r *reader) growsWithLength(column *profile.Column) bool {
	length := r.first(dataset.Length)
	return length != nil && r.power(length, column).Correlation > 0.7
}

func (r *reader) power(x, y *profile.Column) profile.Power {
	return profile.PowerOf(profile.Pairs(x, y, r.inCommonestSpecies()))
}
