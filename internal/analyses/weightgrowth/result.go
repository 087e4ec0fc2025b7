package weightgrowth

import (
	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/growth"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/analysis/vet"
	"github.com/cazon-fish/cazon/internal/dataset"
)

// Result is the result of the section weight_growth. A part that the data do not support is nil.
type Result struct {
	N              int               `json:"n"`
	WeightUnit     string            `json:"weight_unit,omitzero"`
	LengthUnit     string            `json:"length_unit,omitzero"`
	Beta           float64           `json:"beta"`
	BetaSource     string            `json:"beta_source"` // given, body_depth or isometric
	DepthExponent  estimate.Estimate `json:"depth_exponent,omitzero"`
	Regression     *regression       `json:"regression"`
	LeastSquares   *leastSquares     `json:"least_squares"`
	VonBertalanffy *throughLength    `json:"von_bertalanffy"`
	Best           string            `json:"best,omitzero"`
	// Schnute is what a delay-difference model takes.
	Schnute     *Schnute     `json:"schnute"`
	FordWalford *fordWalford `json:"ford_walford,omitzero"`
	// Verdict is of the best curve.
	vet.Verdict
	// Groups is the same for all animals and for each group of `by`, if that is set.
	Groups analysis.Named[*Result] `json:"groups,omitzero"`

	parts   []specimens.Part[*Result]
	aged    dataset.Tally // the animals of the curves
	raised  samplesize.Raised
	classes []growth.YearClass
	curves  analysis.Named[*weightCurve]
}

// Schnute is the regression w′ = W + ρw of a weight on that of the year before.
// Weights are in the result's WeightUnit.
type Schnute struct {
	Rho estimate.Estimate `json:"rho"`
	W   estimate.Estimate `json:"w"`
	// RecruitAge is the first age used, and RecruitWeight the mean weight at it;
	// NaN if the animals were weighed twice and not aged.
	RecruitAge    float64 `json:"recruit_age"`
	RecruitWeight float64 `json:"recruit_weight"`
	Pairs         int     `json:"pairs"`
	Source        string  `json:"source"` // ages or reweighed

	line growth.Line
}

// weightCurve is what is said of every curve.
type weightCurve struct {
	InflectionAge    float64       `json:"inflection_age"`
	InflectionWeight float64       `json:"inflection_weight"`
	Equilibria       []equilibrium `json:"equilibria"`
	MSE              float64       `json:"mse"`
	MAPE             float64       `json:"mape"`
	Acceptable       bool          `json:"acceptable"`
	Approximate      approximation `json:"approximate_schnute"`
	Fitted           []float64     `json:"fitted"`

	curve growth.WeightCurve
}

type equilibrium struct {
	Weight float64 `json:"weight"`
	Stable bool    `json:"stable"`
}

// approximation is ρ = e^(−κβ) and W = W∞(1 − ρ), which hold only near W∞, with the
// percent by which they miss the curve's weight a year after each age.
type approximation struct {
	Rho    float64   `json:"rho"`
	W      float64   `json:"w"`
	Errors []float64 `json:"percent_error"`
}

// regression is the curve from two lines: Walford's, and that of the decay towards its asymptote.
type regression struct {
	WalfordSlope     float64 `json:"walford_slope"`
	WalfordIntercept float64 `json:"walford_intercept"`
	WalfordR2        float64 `json:"walford_r2"`
	DecaySlope       float64 `json:"decay_slope"`
	DecayIntercept   float64 `json:"decay_intercept"`
	DecayR2          float64 `json:"decay_r2"`
	WInf             float64 `json:"w_inf"`
	A                float64 `json:"a"`
	Kappa            float64 `json:"kappa"`
	Eta              float64 `json:"eta"`
	weightCurve

	fit growth.Elegant
}

// leastSquares is the curve fitted to every animal.
type leastSquares struct {
	WInf  estimate.Estimate `json:"w_inf"`
	A     estimate.Estimate `json:"a"`
	Kappa estimate.Estimate `json:"kappa"`
	Eta   estimate.Estimate `json:"eta"`
	RSS   float64           `json:"rss"`
	weightCurve
}

// throughLength is von Bertalanffy's curve of length, turned to weight.
type throughLength struct {
	WInf float64 `json:"w_inf"`
	K    float64 `json:"k"`
	T0   float64 `json:"t0"`
	B    float64 `json:"b"`
	weightCurve
}

// fordWalford is the regression of a length on that of the year before.
type fordWalford struct {
	Slope     estimate.Estimate `json:"slope"`
	Intercept estimate.Estimate `json:"intercept"`
	Linf      float64           `json:"linf"`
	K         float64           `json:"k"`

	line growth.Line
}
