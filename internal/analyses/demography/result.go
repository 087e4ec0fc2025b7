package demography

import (
	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/trait"
)

// Result is the life table of a study, fished if its traits give an F.
type Result struct {
	lifetable.Rates
	FirstBirth  int               `json:"first_birth"`
	LastAge     int               `json:"last_age"`
	Unfished    *unfished         `json:"unfished,omitzero"`
	LifeTable   []demography.Row  `json:"life_table"`
	Leslie      demography.Leslie `json:"leslie"`
	ByEstimator []estimatorRates  `json:"by_estimator"`
	Uncertainty *uncertainty      `json:"uncertainty"`
	Scenarios   []scenario        `json:"scenarios,omitzero"`

	traits *trait.Set
}

// RDraws is r in up to 100,000 of the draws, and NaN in those that failed. It is nil if nothing was drawn.
func (r *Result) RDraws() []float64 {
	if r.Uncertainty == nil {
		return nil
	}
	return r.Uncertainty.columns[drawnR]
}

// unfished stands beside a fished result; the ratios are fished over unfished.
type unfished struct {
	lifetable.Rates
	R0Ratio     float64 `json:"r0_ratio"`
	LambdaRatio float64 `json:"lambda_ratio"`

	table []demography.Row
}

// estimatorRates is the life table with M from one estimator.
type estimatorRates struct {
	Estimator string  `json:"estimator"`
	M         float64 `json:"m"`
	R0        float64 `json:"r0"`
	R         float64 `json:"r"`
	Lambda    float64 `json:"lambda"`
}

// scenario has rates or an error.
type scenario struct {
	Name string `json:"name"`
	*lifetable.Rates
	Uncertainty *uncertainty `json:"uncertainty,omitzero"`
	Error       i18n.Text    `json:"error,omitzero"`
}

// uncertainty summarises the rates over the random draws.
type uncertainty struct {
	*analysis.Draws
	Lambda          summary.Summary         `json:"lambda"`
	R               summary.Summary         `json:"r"`
	RApprox         summary.Summary         `json:"r_approx"`
	R0              summary.Summary         `json:"r0"`
	GenerationTime  summary.Summary         `json:"generation_time"`
	ReplacementTime summary.Summary         `json:"replacement_time"`
	MeanParentAge   summary.Summary         `json:"mean_parent_age"`
	DoublingTime    lifetable.TimeQuantiles `json:"doubling_time"`
	HalvingTime     lifetable.TimeQuantiles `json:"halving_time"`
	Elasticity      struct {
		Fertility summary.Summary `json:"fertility"`
		Juvenile  summary.Summary `json:"juvenile"`
		Adult     summary.Summary `json:"adult"`
	} `json:"elasticity"`
	PDecline   float64 `json:"p_decline"`
	PDeclineSE float64 `json:"p_decline_se"`

	LifeTable  []ageIntervals            `json:"life_table,omitzero"`
	Importance []importance              `json:"importance,omitzero"`
	Tornado    []swing                   `json:"tornado,omitzero"`
	Values     analysis.Named[[]float64] `json:"values,omitzero"`

	columns drawnColumns // every draw, or the first round of them
}

// ageIntervals is one age of the life table, over the draws.
type ageIntervals struct {
	Age                 int             `json:"age"`
	Survivorship        summary.Summary `json:"lx"`
	Fecundity           summary.Summary `json:"mx"`
	StableAge           summary.Summary `json:"stable_age"`
	ReproductiveValue   summary.Summary `json:"reproductive_value"`
	LifeExpectancy      summary.Summary `json:"life_expectancy"`
	FertilityElasticity summary.Summary `json:"fertility_elasticity"` // see elasticity.Age
	SurvivalElasticity  summary.Summary `json:"survival_elasticity"`
}

// importance is a factor's Sobol indices of r.
type importance struct {
	Trait string  `json:"trait"`
	First float64 `json:"first"`
	Total float64 `json:"total"`

	label i18n.Text
}

// swing is the central 95% of λ when one thing alone is uncertain.
type swing struct {
	Trait string  `json:"trait"`
	Lower float64 `json:"lower"`
	Upper float64 `json:"upper"`

	label      i18n.Text
	fromSample bool
}

func (s swing) width() float64 { return s.Upper - s.Lower }
