package ageing

import (
	"github.com/cazon-fish/cazon/ageing"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengthatage"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/analysis/vet"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/numeric/hypothesis"
)

// Result is the result of the section ageing. A part that was not run is nil.
type Result struct {
	*ageing.Precision
	Symmetry          *ageing.Symmetry `json:"symmetry,omitzero"` // of readers 1 and 2
	Pairs             []readerPair     `json:"pairs,omitzero"`
	Edge              *edgeTypes       `json:"edge,omitzero"`
	MarginalIncrement *increments      `json:"marginal_increment,omitzero"`
	Radius            *radiusFits      `json:"radius,omitzero"`
	BackCalculation   *backCalculation `json:"back_calculation,omitzero"`
	Fractional        *fractionalAges  `json:"fractional_ages,omitzero"`
	Key               *ageing.Key      `json:"age_length_key,omitzero"`
	LengthUnit        string           `json:"length_unit,omitzero"`
	// Groups is the same for all animals and for each group of `by`, if that is set.
	Groups analysis.Named[*Result] `json:"groups,omitzero"`

	// Data is the sheet that the rows of each Seen belong to.
	Data *dataset.Data `json:"-"`

	options *options
	raised  samplesize.Raised
	run     *analysis.Run
	sheet   *specimens.Reader
	groups  []specimens.Part[*Result]
	repeats map[int]bool   // in the long layout, the rows after an animal's first
	bands   map[int][]band // by an animal's first row; nil if the sheet has none
}

type readerPair struct {
	First  string `json:"first"`
	Second string `json:"second"`
	ageing.Precision
	Symmetry ageing.Symmetry `json:"symmetry"`
	Bias     []ageing.Class  `json:"bias"` // the second's mean at each age of the first
}

type edgeTypes struct {
	Types   []string              `json:"types"`
	ByMonth []edgeMonth           `json:"by_month"`
	Test    hypothesis.ChiSquared `json:"test"`
}

type edgeMonth struct {
	Month  int       `json:"month"`
	N      int       `json:"n"`
	Counts []float64 `json:"counts"` // in the order of Types
}

type increments struct {
	N             int                     `json:"n"`
	ByMonth       []ageing.Class          `json:"by_month"`
	KruskalWallis hypothesis.RankVariance `json:"kruskal_wallis"`
	LowestMonth   int                     `json:"lowest_month"`
}

type radiusFits struct {
	N      int                              `json:"n"`
	Best   ageing.Shape                     `json:"best"`
	Models analysis.Named[ageing.RadiusFit] `json:"models"`
	// Verdict is of the best.
	vet.Verdict

	sizes sizes
}

type backCalculation struct {
	Method  string                   `json:"method"`
	Anchor  ageing.Anchor            `json:"anchor"`
	Means   []ageing.Class           `json:"means"`
	Lengths []lengthatage.PastLength `json:"lengths"`

	// Seen is the same lengths, for a growth curve to be fitted to.
	Seen lengthatage.Observations `json:"-"`
}

type fractionalAges struct {
	BirthMonth int                      `json:"birth_month"`
	BandMonth  int                      `json:"band_month"`
	Ages       []lengthatage.PastLength `json:"ages"`

	// Seen is the same ages, for a growth curve to be fitted to.
	Seen lengthatage.Observations `json:"-"`
}
