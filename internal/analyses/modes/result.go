package modes

import (
	"math"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/mixture"
	"github.com/cazon-fish/cazon/internal/seq"
)

// result is the mixture of the whole sample, and of its groups if `by` asks for them.
type result struct {
	*Mixture
	Distribution string                   `json:"distribution"`
	Spread       mixture.Spread           `json:"spread"`
	Width        float64                  `json:"class_width"`
	Groups       analysis.Named[*Mixture] `json:"groups,omitzero"`

	catch *lengths.Catch
	// chosen says that BIC chose the number of modes.
	chosen bool
}

// Mixture is the modes of one sample, by rising mean.
type Mixture struct {
	Modes        []mode      `json:"modes"`
	Deviance     float64     `json:"deviance"`
	DF           int         `json:"df"`
	Candidates   []candidate `json:"candidates"`
	Bhattacharya []plainMode `json:"bhattacharya"`

	label  i18n.Text
	sample mixture.Sample
	form   mixture.Form
	fit    *mixture.Fit
	total  float64
}

type mode struct {
	Mean  estimate.Estimate `json:"mean"`
	SD    estimate.Estimate `json:"sd"`
	Share estimate.Estimate `json:"share"`
	// Separation is from the mode before.
	Separation float64 `json:"separation"`
}

type plainMode struct {
	Mean  float64 `json:"mean"`
	SD    float64 `json:"sd"`
	Share float64 `json:"share"`
}

// candidate is the fit of one number of modes.
type candidate struct {
	Components int     `json:"components"`
	Deviance   float64 `json:"deviance"`
	BIC        float64 `json:"bic"`
}

func newMixture(
	sample mixture.Sample, form mixture.Form, fits []*mixture.Fit, best *mixture.Fit, raised samplesize.Raised,
	total float64,
) *Mixture {
	m := &Mixture{Deviance: raised.Number(best.Deviance), DF: best.DF, sample: sample, form: form, fit: best,
		total: total}
	for i := range best.Modes {
		mean, sd, share := best.Estimates(i)
		c := mode{raised.Estimate(mean), raised.Estimate(sd), raised.Estimate(share), math.NaN()}
		if i > 0 {
			c.Separation = mixture.Separation(best.Modes[i-1], best.Modes[i])
		}
		m.Modes = append(m.Modes, c)
	}
	for _, fit := range fits {
		m.Candidates = append(m.Candidates, candidate{len(fit.Modes), raised.Number(fit.Deviance), fit.BIC})
	}
	m.Bhattacharya = seq.Map(sample.Bhattacharya(), func(c mixture.Mode) plainMode { return plainMode(c) })
	return m
}
