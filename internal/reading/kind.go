package reading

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
func (r *reader) decideKind() {
	if r.spec.Unaided && r.profile.HasNoHeaders() {
		r.Layout.Kind = dataset.KindUnknown
		r.Layout.Questions = nil
		r.keepOnly()
	}
	r.Layout.Kind = cmp.Or(r.Layout.Kind, r.kindByRoles())
	r.findMeshes()
	ofFishing := append(slices.Clip(historyRoles), dataset.MeanWeight)
	switch r.Layout.Kind {
	case dataset.KindMatrix:
		clear(r.found)
		r.Layout.Questions = nil
	case dataset.KindSpeciesTable:
		r.keepOnly(dataset.Species)
		r.Layout.Questions = nil
	case dataset.KindAnimals, dataset.KindLengthFrequency, dataset.KindStomachs, dataset.KindGearTrial,
		dataset.KindTags:
		r.dropUnlisted(ofFishing...)
		r.drop(dataset.Index, func(candidate.Column) bool { return r.spec.Unaided })
		// Beside single animals, a catch is that of their haul, and must not be taken for their number.
		r.drop(dataset.Catch, func(candidate.Column) bool { return r.has(dataset.Length, dataset.Weight) })
	case dataset.KindCatchSeries, dataset.KindIndexSeries, dataset.KindFishingRecords, dataset.KindStockRecruit:
		r.questionLoneIndex()
		r.keepOnly(append(ofFishing, dataset.Date, dataset.Year, dataset.Month, dataset.Species, dataset.Place)...)
		r.findCVs()
	case dataset.KindUnknown:
		r.questionHeaders()
	case dataset.KindCatchAtAge:
	}
	if r.Layout.Means {
		r.askOfMeans()
	} else if r.Layout.Kind == dataset.KindAnimals && r.lacks(dataset.Count) && !r.has(dataset.ID) {
		r.questionRows()
	}
}

// findMeshes knows a trial with a row for each length in each mesh. A long sheet of landings may name the mesh of
// some of them, among much else, and is no trial.
func (r *reader) findMeshes() {
	const mostColumns = 6
	if r.Layout.Kind != dataset.KindLengthFrequency || r.Table.Width() > mostColumns {
		return
	}
	meshes := r.profile.Where(func(c *profile.Column) bool { return candidate.Listed(dataset.Mesh, c) })
	if len(meshes) == 1 && meshes[0].Distinct() > 1 && meshes[0].Filled == r.Table.Len() {
		r.Layout.Kind = dataset.KindGearTrial
		r.set(dataset.Mesh, meshes[0])
	}
}

// keepOnly drops every other role, but for the candidates that a stored study would have.
func (r *reader) keepOnly(kept ...dataset.Role) {
	for _, role := range dataset.AllRoles() {
		if !role.Among(kept...) {
			r.dropUnlisted(role)
		}
	}
}

func (r *reader) kindByRoles() dataset.Kind {
	timed := r.has(dataset.Liberty, dataset.RecaptureTime) || !r.has(dataset.Length)
	switch {
	case namesItsStagesTwice(r.profile):
		return dataset.KindMatrix
	case r.listsTraits():
		return dataset.KindSpeciesTable
	case r.has(dataset.ReleaseLength) && r.has(dataset.RecaptureLength) && timed:
		return dataset.KindTags
	case r.has(dataset.Prey):
		return dataset.KindStomachs
	case r.countsAges():
		return dataset.KindCatchAtAge
	case r.isYearly() && r.has(dataset.Catch, dataset.Index) && !r.has(dataset.Age): // any length is the year's mean
		return r.kindOfHistory()
	case r.has(dataset.Length):
		return r.kindWithLengths()
	case r.has(dataset.Age, dataset.Readers, dataset.Radius, dataset.BandRadius),
		r.has(dataset.Litter, dataset.EmbryoLength):
		return dataset.KindAnimals
	case r.has(dataset.Catch, dataset.Effort, dataset.Index, dataset.Recruits):
		return r.kindOfHistory()
	case r.spec.Unaided && !r.has(dataset.Weight, dataset.Count) && leftover.IsASummary(r.profile, r.free()):
		return dataset.KindUnknown
	case r.has(dataset.Sex, dataset.Weight, dataset.Mature, dataset.Edge):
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
func (r *reader) listsTraits() bool {
	traits := r.profile.Where(func(c *profile.Column) bool {
		return slices.Contains(traitHeaders, strings.ReplaceAll(label.Bare(c.Header), " ", "_"))
	})
	named := r.has(dataset.Species) || r.profile.Columns[0].Worded()
	measured := r.has(dataset.Length) && r.first(dataset.Length).Claim("length").Score >= 0.9
	return len(traits) >= 2 && named && !measured
}

func (r *reader) countsAges() bool {
	age := r.first(dataset.Age)
	if age == nil || !r.has(dataset.Count, dataset.Catch) {
		return false
	}
	return !r.has(dataset.Length, dataset.Mature) || (age.Unique() && r.has(dataset.Catch))
}

func (r *reader) kindWithLengths() dataset.Kind {
	count := r.first(dataset.Count)
	if count == nil && leftover.IsABlankForm(r.profile, r.first(dataset.Length)) {
		return dataset.KindUnknown
	}
	if count == nil || r.Layout.Means || r.has(dataset.Mature, dataset.Litter) {
		return dataset.KindAnimals
	}
	if count.NumberShare(func(x float64) bool { return x == 1 }) >= 0.8 {
		return dataset.KindAnimals
	}
	return dataset.KindLengthFrequency
}

// askOfMeans keeps a table of means at age from passing for as many identical animals as it counts.
func (r *reader) askOfMeans() {
	r.dropUnlisted(dataset.Count)
	length := r.first(dataset.Length)
	if length == nil {
		r.Layout.Means = false
		return
	}
	r.ask(dataset.Question{
		Code: "means", Message: i18n.M("reading.ask_means", i18n.Raw(length.Header)), Options: []string{length.Header},
		Assumed: &length.Header, Key: roleKey(dataset.Length), About: dataset.Length.Name,
	})
}

// questionHeaders tells of a table whose first row is of numbers alone, or like the others.
func (r *reader) questionHeaders() {
	isWord := func(name string) bool { return strings.ContainsFunc(name, unicode.IsLetter) }
	if !slices.ContainsFunc(r.Table.Headers(), isWord) || r.profile.HasNoHeaders() {
		r.ask(dataset.Question{Code: "headers", Message: i18n.M("reading.ask_headers")})
	}
}

// questionRows tells of rows that were taken for animals, though there is one for each class, age or year.
func (r *reader) questionRows() {
	for _, role := range []dataset.Role{dataset.Length, dataset.Age, dataset.Year} {
		unfolded := role.Name == dataset.Year.Name && r.FromShape(role)
		if column := r.first(role); column != nil && !unfolded && column.Stepped() {
			r.ask(dataset.Question{
				Code: "rows", Message: i18n.M("reading.ask_rows", i18n.Raw(column.Header)),
				Assumed: new("animals"), Key: roleKey(dataset.Count), About: dataset.AboutNoResult,
			})
			return
		}
	}
}
