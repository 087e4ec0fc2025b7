package maturity

import (
	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/growth"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/resample"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/vet"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/maturity"
)

// result is the section's JSON.
type result struct {
	LengthUnit string                 `json:"length_unit,omitzero"`
	Groups     analysis.Named[*group] `json:"groups"`
	Comparison bySize[comparison]     `json:"comparison"`
	Maternity  bySize[maternityOgive] `json:"maternity"`

	raised  samplesize.Raised
	stepped bool // raised counts left some ogive a step
}

// all is the group of all animals.
func (r *result) all() *group { return r.Groups[0].Value }

// bySize is a result on length and on age; either may be nil.
type bySize[T any] struct {
	ByLength *T `json:"by_length"`
	ByAge    *T `json:"by_age"`
}

func (b *bySize[T]) on(size dataset.Role) *T {
	if isAge(size) {
		return b.ByAge
	}
	return b.ByLength
}

func (b *bySize[T]) set(size dataset.Role, value *T) {
	if isAge(size) {
		b.ByAge = value
	} else {
		b.ByLength = value
	}
}

type group struct {
	bySize[ogive]
	Observed      bySize[extremes] `json:"observed"`
	AgeFromLength *convertedAge    `json:"age_from_length"`

	label i18n.Text
}

// extremes need no ogive.
type extremes struct {
	Mature          float64 `json:"mature"`
	Immature        float64 `json:"immature"`
	SmallestMature  float64 `json:"smallest_mature"`
	LargestImmature float64 `json:"largest_immature"`
}

type ogive struct {
	N         int               `json:"n"`
	P50       estimate.Estimate `json:"p50"`
	P95       estimate.Estimate `json:"p95"`
	Intercept estimate.Estimate `json:"intercept"`
	Slope     estimate.Estimate `json:"slope"`
	// Separated says that the fit is Firth's, and that the limits of P50 and P95 are those of Profile.
	Separated bool            `json:"separated"`
	Usable    bool            `json:"usable"`
	Profile   ogiveLimits     `json:"profile"`
	Bootstrap *ogiveBootstrap `json:"bootstrap"`
	vet.Verdict

	fit    maturity.Ogive
	sample maturity.Tally
}

// usable reports an ogive that there is, and whose midpoint may be stated.
func (o *ogive) usable() bool { return o != nil && o.Usable }

type ogiveLimits struct {
	P50 resample.Limits `json:"p50"`
	P95 resample.Limits `json:"p95"`
}

type ogiveBootstrap struct {
	Replicates int `json:"replicates"`
	Failed     int `json:"failed"`
	ogiveLimits
}

// comparison tests that the groups share one ogive.
type comparison struct {
	Groups []string `json:"groups"`
	maturity.Comparison

	labels []i18n.Text
}

// convertedAge is the age at which a growth curve reaches L₅₀.
type convertedAge struct {
	Age   estimate.Estimate `json:"p50"`
	Model growth.Model      `json:"growth_model"`
	// Source is "traits", whose curve is taken as exact, or "data", whose curve is refitted in each resample.
	Source string `json:"source"`
	Aged   int    `json:"aged,omitzero"`
	Failed int    `json:"failed,omitzero"`
}

type maternityOgive struct {
	N        int               `json:"n"`
	Maternal int               `json:"maternal"`
	P50      estimate.Estimate `json:"p50"`
	P95      estimate.Estimate `json:"p95"`
	Ceiling  estimate.Estimate `json:"ceiling"`
	Slope    estimate.Estimate `json:"slope"`
	Usable   bool              `json:"usable"`
	vet.Verdict

	fit     maturity.Maternity
	sample  maturity.Tally
	females dataset.Tally
	flags   []float64 // by row
}
