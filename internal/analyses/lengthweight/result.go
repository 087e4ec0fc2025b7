package lengthweight

import (
	"github.com/cazon-fish/cazon/allometry"
	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/describe"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/vet"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/hypothesis"
)

// result is the section's JSON.
type result struct {
	LengthUnit string                 `json:"length_unit,omitzero"`
	WeightUnit string                 `json:"weight_unit,omitzero"`
	Scale      allometry.Scale        `json:"scale"`
	Groups     analysis.Named[*group] `json:"groups"`
	Comparison *comparison            `json:"comparison"`

	columns columns
	raised  samplesize.Raised
}

// all is the group of all animals.
func (r *result) all() *group { return r.Groups[0].Value }

// group is the curve W = aLᵇ of some animals, and their condition.
type group struct {
	N          int                `json:"n"`
	A          estimate.Estimate  `json:"a"`
	B          estimate.Estimate  `json:"b"`
	Correction float64            `json:"bias_correction"`
	R2         float64            `json:"r2"`
	RSS        float64            `json:"rss"`
	Isometry   hypothesis.Student `json:"isometry"`
	Relative   *condition         `json:"relative_condition"`
	Fulton     *condition         `json:"fulton"` // nil unless both units are known
	vet.Verdict

	label   i18n.Text
	animals dataset.Tally
	fit     allometry.LengthWeight
}

// condition is a condition factor over the whole group and by month.
type condition struct {
	describe.Description
	describe.Monthly
}

// comparison tests that the groups share one curve.
type comparison struct {
	Groups []string             `json:"groups"`
	Chen   allometry.Comparison `json:"chen"`

	labels []i18n.Text
}
