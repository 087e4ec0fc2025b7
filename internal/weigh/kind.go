package weigh

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/leftover"
	"github.com/cazon-fish/cazon/internal/profile"
)

// decideKind names the table by the roles that it has, unless its shape has, and drops those that do not belong in it.
func (b *Board) decideKind() {
	if b.Spec.Unaided && b.Profile.HasNoHeaders() {
		b.Layout.Kind = dataset.KindUnknown
		b.Layout.Questions = nil
		b.keepOnly()
	}
	b.Layout.Kind = cmp.Or(b.Layout.Kind, b.kindByRoles())
	b.findMeshes()
	ofFishing := append(slices.Clip(historyRoles), dataset.MeanWeight)
	switch b.Layout.Kind {
	case dataset.KindMatrix:
		clear(b.Found)
		b.Layout.Questions = nil
	case dataset.KindSpeciesTable:
		b.keepOnly(dataset.Species)
		b.Layout.Questions = nil
	case dataset.KindAnimals, dataset.KindLengthFrequency, dataset.KindStomachs, dataset.KindGearTrial,
		dataset.KindTags:
		b.dropUnlisted(ofFishing...)
		b.drop(dataset.Index, func(candidate.Column) bool { return b.Spec.Unaided })
		// Beside single animals, a catch is that of their haul, and must not be taken for their number.
		b.drop(dataset.Catch, func(candidate.Column) bool { return b.Has(dataset.Length, dataset.Weight) })
	case dataset.KindCatchSeries, dataset.KindIndexSeries, dataset.KindFishingRecords, dataset.KindStockRecruit:
		b.questionLoneIndex()
		b.keepOnly(append(ofFishing, dataset.Date, dataset.Year, dataset.Month, dataset.Species, dataset.Place)...)
		b.findCVs()
	case dataset.KindUnknown:
		b.questionHeaders()
	case dataset.KindCatchAtAge:
	}
	if b.Layout.Means {
		b.askOfMeans()
	} else if b.Layout.Kind == dataset.KindAnimals && b.lacks(dataset.Count) && !b.Has(dataset.ID) {
		b.questionRows()
	}
}

// findMeshes knows a trial with a row for each length in each mesh. A long sheet of landings may name the mesh of
// some of them, among much else, and is no trial.
func (b *Board) findMeshes() {
	const mostColumns = 6
	if b.Layout.Kind != dataset.KindLengthFrequency || b.Profile.Width() > mostColumns {
		return
	}
	meshes := b.Profile.Where(func(c *profile.Column) bool { return candidate.Listed(dataset.Mesh, c) })
	if len(meshes) == 1 && meshes[0].Distinct() > 1 && meshes[0].Filled == b.Profile.Len() {
		b.Layout.Kind = dataset.KindGearTrial
		b.Set(dataset.Mesh, meshes[0])
	}
}

// keepOnly drops every other role, but for the candidates that a stored study would have.
func (b *Board) keepOnly(kept ...dataset.Role) {
	for _, role := range dataset.AllRoles() {
		if !role.Among(kept...) {
			b.dropUnlisted(role)
		}
	}
}

func (b *Board) kindByRoles() dataset.Kind {
	timed := b.Has(dataset.Liberty, dataset.RecaptureTime) || !b.Has(dataset.Length)
	switch {
	case namesItsStagesTwice(b.Profile):
		return dataset.KindMatrix
	case b.listsTraits():
		return dataset.KindSpeciesTable
	case b.Has(dataset.ReleaseLength) && b.Has(dataset.RecaptureLength) && timed:
		return dataset.KindTags
	case b.Has(dataset.Prey):
		return dataset.KindStomachs
	case b.countsAges():
		return dataset.KindCatchAtAge
	case b.isYearly() && b.Has(dataset.Catch, dataset.Index) && !b.Has(dataset.Age): // any length is the year's mean
		return b.kindOfHistory()
	case b.Has(dataset.Length):
		return b.kindWithLengths()
	case b.Has(dataset.Age, dataset.Readers, dataset.Radius, dataset.BandRadius),
		b.Has(dataset.Litter, dataset.EmbryoLength):
		return dataset.KindAnimals
	case b.Has(dataset.Catch, dataset.Effort, dataset.Index, dataset.Recruits):
		return b.kindOfHistory()
	case b.Spec.Unaided && !b.Has(dataset.Weight, dataset.Count) && leftover.IsASummary(b.Profile, b.free()):
		return dataset.KindUnknown
	case b.Has(dataset.Sex, dataset.Weight, dataset.Mature, dataset.Edge):
		return dataset.KindAnimals
	}
	return dataset.KindUnknown
}

// namesItsStagesTwice reports a table whose first column repeats its other headers.
func namesItsStagesTwice(t *profile.Table) bool {
	if t.Len() != t.Width()-1 {
		return false
	}
	for row := range t.Len() {
		if !label.Same(t.Columns[0].Text(row), t.Columns[row+1].Header) {
			return false
		}
	}
	return true
}

var traitHeaders = strings.Fields(`linf loo k t0 m tmax amax lmax l50 lmat a50 amat tmat
	maturity_age max_age maturity_length birth_length breeding_interval longevity longevidad`)

// listsTraits reports a table with a row for each species or stock, and its life history across.
func (b *Board) listsTraits() bool {
	traits := b.Profile.Where(func(c *profile.Column) bool {
		return slices.Contains(traitHeaders, strings.ReplaceAll(label.Bare(c.Header), " ", "_"))
	})
	named := b.Has(dataset.Species) || b.Profile.Columns[0].Worded()
	measured := b.Has(dataset.Length) && b.First(dataset.Length).Claim("length").Score >= 0.9
	return len(traits) >= 2 && named && !measured
}

func (b *Board) countsAges() bool {
	age := b.First(dataset.Age)
	if age == nil || !b.Has(dataset.Count, dataset.Catch) {
		return false
	}
	return !b.Has(dataset.Length, dataset.Mature) || (age.Unique() && b.Has(dataset.Catch))
}

func (b *Board) kindWithLengths() dataset.Kind {
	count := b.First(dataset.Count)
	if count == nil && leftover.IsABlankForm(b.Profile, b.First(dataset.Length)) {
		return dataset.KindUnknown
	}
	if count == nil || b.Layout.Means || b.Has(dataset.Mature, dataset.Litter) {
		return dataset.KindAnimals
	}
	if count.NumberShare(func(x float64) bool { return x == 1 }) >= 0.8 {
		return dataset.KindAnimals
	}
	return dataset.KindLengthFrequency
}

// askOfMeans keeps a table of means at age from passing for as many identical animals as it counts.
func (b *Board) askOfMeans() {
	b.dropUnlisted(dataset.Count)
	length := b.First(dataset.Length)
	if length == nil {
		b.Layout.Means = false
		return
	}
	b.Ask(dataset.Question{
		Code: "means", Message: i18n.M("reading.ask_means", i18n.Raw(length.Header)), Options: []string{length.Header},
		Assumed: &length.Header, Key: RoleKey(dataset.Length), About: dataset.Length.Name,
	})
}

// questionHeaders tells of a table whose first row is of numbers alone, or like the others.
func (b *Board) questionHeaders() {
	isWord := func(name string) bool { return strings.ContainsFunc(name, unicode.IsLetter) }
	if !slices.ContainsFunc(b.Profile.Headers(), isWord) || b.Profile.HasNoHeaders() {
		b.Ask(dataset.Question{Code: "headers", Message: i18n.M("reading.ask_headers")})
	}
}

// questionRows tells of rows that were taken for animals, though there is one for each class, age or year.
func (b *Board) questionRows() {
	for _, role := range []dataset.Role{dataset.Length, dataset.Age, dataset.Year} {
		unfolded := role.Name == dataset.Year.Name && slices.Contains(b.Shaped, role.Name)
		if column := b.First(role); column != nil && !unfolded && column.Stepped() {
			b.Ask(dataset.Question{
				Code: "rows", Message: i18n.M("reading.ask_rows", i18n.Raw(column.Header)),
				Assumed: new("animals"), Key: RoleKey(dataset.Count), About: dataset.AboutNoResult,
			})
			return
		}
	}
}
