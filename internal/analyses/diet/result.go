package diet

import (
	"github.com/cazon-fish/cazon/diet"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/describe"
	"github.com/cazon-fish/cazon/internal/analysis/resample"
	"github.com/cazon-fish/cazon/internal/i18n"
)

// result is the section's JSON.
type result struct {
	Stomachs   int                    `json:"stomachs"`
	WithFood   int                    `json:"with_food"`
	Basis      diet.Basis             `json:"basis,omitzero"`
	PSIRI      string                 `json:"psiri"`
	Groups     analysis.Named[*group] `json:"groups"`
	Comparison *comparison            `json:"comparison"`

	options *options
}

// all is the group of all stomachs.
func (r *result) all() *group { return r.Groups[0].Value }

// TrophicLevel is that of all the stomachs; NaN if too few of their prey have one.
func (r *result) TrophicLevel() float64 { return r.all().TrophicLevel }

// LendsNoLengths says that what other sections take from it rests on none.
func (r *result) LendsNoLengths() {}

type group struct {
	Stomachs  int            `json:"stomachs"`
	WithFood  int            `json:"with_food"`
	Vacuity   describe.Share `json:"vacuity"`
	Fullness  []stateCount   `json:"fullness"`
	Digestion []stateCount   `json:"digestion"`
	Prey      []preyRow      `json:"prey"` // the most important first
	indices[float64]
	// Coverage is the share of the diet whose trophic level is known.
	Coverage     float64                   `json:"trophic_coverage"`
	Bootstrap    *indices[resample.Limits] `json:"bootstrap"`
	Accumulation *accumulation             `json:"accumulation"`

	name        string
	label       i18n.Text
	fed         []diet.Stomach
	proportions []float64 // by prey, on the result's basis; nil without food
}

type stateCount struct {
	State   string  `json:"state"`
	N       int     `json:"n"`
	Percent float64 `json:"percent"`
}

type preyRow struct {
	Name string `json:"name"`
	importance[float64]
	TrophicLevel float64                      `json:"trophic_level"`
	Bootstrap    *importance[resample.Limits] `json:"bootstrap"`
}

// importance holds something for each basis: a prey's percentage, or its limits.
type importance[T any] struct {
	Occurrence T `json:"occurrence"`
	Number     T `json:"number"`
	Mass       T `json:"mass"`
	IRI        T `json:"iri"`
	PSIRI      T `json:"psiri"`
	MeanNumber T `json:"mean_number"`
	MeanMass   T `json:"mean_mass"`
}

// bases are those of importance, in its order.
var bases = []diet.Basis{diet.Occurrence, diet.Number, diet.Mass, diet.IRI, diet.PSIRI, diet.MeanNumber, diet.MeanMass}

func newImportance[T any](on func(diet.Basis) T) importance[T] {
	return importance[T]{
		Occurrence: on(diet.Occurrence),
		Number:     on(diet.Number),
		Mass:       on(diet.Mass),
		IRI:        on(diet.IRI),
		PSIRI:      on(diet.PSIRI),
		MeanNumber: on(diet.MeanNumber),
		MeanMass:   on(diet.MeanMass),
	}
}

func (p *importance[T]) on(basis diet.Basis) T {
	switch basis {
	case diet.Occurrence:
		return p.Occurrence
	case diet.Number:
		return p.Number
	case diet.Mass:
		return p.Mass
	case diet.IRI:
		return p.IRI
	case diet.MeanNumber:
		return p.MeanNumber
	case diet.MeanMass:
		return p.MeanMass
	}
	return p.PSIRI
}

// indices are those of a whole diet, or their limits.
type indices[T any] struct {
	Levins       T `json:"levins"`
	Shannon      T `json:"shannon"`
	TrophicLevel T `json:"trophic_level"`
}

// accumulation is a feeding.Accumulation.
type accumulation struct {
	Permutations int          `json:"permutations"`
	StomachsAtCV int          `json:"stomachs_at_cv"`
	FinalSlope   float64      `json:"final_slope"`
	Sufficient   bool         `json:"sufficient"`
	Curve        []curvePoint `json:"curve"`
}

type curvePoint struct {
	Stomachs  int     `json:"stomachs"`
	Prey      float64 `json:"prey"`
	PreySD    float64 `json:"prey_sd"`
	Shannon   float64 `json:"shannon"`
	ShannonSD float64 `json:"shannon_sd"`
	CV        float64 `json:"cv"`
}

type comparison struct {
	MorisitaHorn []overlap `json:"morisita_horn"`
	Anosim       *anosim   `json:"anosim"`
}

type overlap struct {
	First   string  `json:"first"`
	Second  string  `json:"second"`
	Overlap float64 `json:"overlap"`

	label i18n.Text
}

type anosim struct {
	R            float64    `json:"r"`
	P            float64    `json:"p"`
	N            int        `json:"n"`
	Permutations int        `json:"permutations"`
	Amounts      diet.Basis `json:"amounts"`
}
