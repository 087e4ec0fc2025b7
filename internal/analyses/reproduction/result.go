package reproduction

import (
	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/describe"
	"github.com/cazon-fish/cazon/internal/analysis/relation"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/numeric/freq"
)

// result is the section's JSON. A part whose columns the sheet lacks is nil.
type result struct {
	LengthUnit     string                 `json:"length_unit,omitzero"`
	Litter         *litter                `json:"litter"`
	EmbryoSexRatio *describe.SexRatio     `json:"embryo_sex_ratio"`
	EmbryoLength   *seasonal              `json:"embryo_length"`
	Oocyte         *seasonal              `json:"oocyte"`
	BirthLength    *birthLength           `json:"birth_length"`
	Cycle          *cycle                 `json:"cycle"`
	Organs         analysis.Named[*organ] `json:"organs"`
	// Groups is the same for all animals and for each group of `by` that has anything, if `by` is set.
	Groups analysis.Named[*result] `json:"groups,omitzero"`

	parts  []specimens.Part[*result]
	raised samplesize.Raised
}

func (r *result) empty() bool {
	noYoung := r.Litter == nil && r.EmbryoSexRatio == nil && r.EmbryoLength == nil
	return noYoung && r.Oocyte == nil && len(r.Organs) == 0
}

// litter is the young of pregnant females, and how they go with the mother's length.
type litter struct {
	describe.Description
	relation.Fits

	sizes freq.Sample
}

// seasonal is a measure over the whole sample and by month.
type seasonal struct {
	Unit string `json:"unit,omitzero"`
	describe.Description
	describe.Monthly
}

type birthLength struct {
	Length        estimate.Estimate `json:"length"`
	LargestEmbryo float64           `json:"largest_embryo"`
	SmallestFree  float64           `json:"smallest_free_living"`
	// Usable says that the two are close enough to bracket birth.
	Usable bool `json:"usable"`

	columns embryoColumns
	animals *frame.Animals
}

// cycle is what embryo lengths through the year show. What they do not is nil, and Limit says why.
type cycle struct {
	Litters     int        `json:"n"`
	BirthMonths []int      `json:"birth_months"` // in order through the season
	Gestation   *gestation `json:"gestation"`
	Limit       limit      `json:"limit,omitzero"`
	// TermKnown is false where the largest embryo had to be taken as full term.
	TermKnown bool `json:"term_known"`
}

// limit is why litters show no gestation.
type limit string

const (
	tooFew         limit = "too_few"
	notSeasonal    limit = "not_seasonal"
	noSteadyGrowth limit = "no_steady_growth"
	partOfGrowth   limit = "part_of_growth"
)

type gestation struct {
	Months     estimate.Estimate `json:"months"`
	Growth     estimate.Estimate `json:"growth_per_month"`
	FirstMonth int               `json:"first_month"` // of those with embryos
	R2         float64           `json:"r2"`
}

// organ is an organ's size, and how it goes with length.
type organ struct {
	Unit string `json:"unit,omitzero"`
	describe.Description
	relation.Fits
}
