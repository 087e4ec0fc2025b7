package statespace

import (
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/dynamics"
	"github.com/cazon-fish/cazon/internal/analysis/evidence"
	"github.com/cazon-fish/cazon/internal/analysis/yearly"
)

type result struct {
	Verdict dynamics.Verdict `json:"verdict"`
	evidence.Comparison
	*dynamics.Stock
	// Catchability says whether q or its log had a flat prior.
	Catchability  string         `json:"catchability"`
	Fits          yearly.Fits    `json:"indices"`
	Retrospective *retrospective `json:"retrospective"`

	run     *analysis.Run
	catches *yearly.Catches
	indices []yearly.Index
	nominal bool
}

// UsesColumn reports the one that names the indices.
func (r *result) UsesColumn(header string) bool { return yearly.AnyBy(r.indices, header) }

// retrospective is the fit to all the years, and then without the indices of ever more of the last.
type retrospective struct {
	Peels int `json:"peels"`
	// MohnRho is that of biomass, and StatusRho that of B/B_MSY.
	MohnRho   float64 `json:"mohn_rho"`
	StatusRho float64 `json:"mohn_rho_b_over_bmsy"`
	// ForecastBias is the mean log of the indices over what the fit of the year before foretold.
	ForecastBias float64     `json:"forecast_bias"`
	Biomass      [][]float64 `json:"biomass"`
	BRatio       [][]float64 `json:"b_over_bmsy"`

	forecasts [][]float64
	biased    bool
}
