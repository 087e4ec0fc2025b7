package selectivity

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/numeric/lsq"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/science/retention"
	"github.com/cazon-fish/cazon/internal/seq"
)

type result struct {
	Design retention.Design `json:"design"`
	Power  string           `json:"power,omitzero"`
	// Models has null for one that the catches do not determine.
	Models analysis.Named[*model] `json:"models"`
	Best   retention.Model        `json:"best"`
	Gears  []gear                 `json:"gears"`
	Fished []float64              `json:"fished_mesh"`

	trial  *trial
	best   *model
	fitted []*model
	stream random.Stream
}

// model has the mode and spread of the smallest mesh, or a codend's L50 and selection range.
type model struct {
	Deviance   float64                           `json:"deviance"`
	DF         int                               `json:"df"`
	QAIC       float64                           `json:"qaic"`
	Weight     float64                           `json:"weight"`
	Mode       *estimate.Estimate                `json:"mode,omitzero"`
	SD         *estimate.Estimate                `json:"sd,omitzero"`
	L50        *estimate.Estimate                `json:"l50,omitzero"`
	Range      *estimate.Estimate                `json:"selection_range,omitzero"`
	Split      *estimate.Estimate                `json:"split,omitzero"`
	Parameters analysis.Named[estimate.Estimate] `json:"parameters"`

	fit *retention.Fit
}

type gear struct {
	Name       string  `json:"name"`
	Mesh       float64 `json:"mesh"`
	Animals    float64 `json:"animals"`
	MeanLength float64 `json:"mean_length"`
	// Mode is the length that it retains best, by the best model.
	Mode float64 `json:"mode"`
}

// compare weighs the fits by QAIC, on the least dispersion among them.
func (r *result) compare(models []retention.Model, fits []*retention.Fit) {
	raised := samplesize.Raised(r.trial.raised)
	dispersion := slices.Min(seq.Map(fits, (*retention.Fit).Dispersion))
	criteria := seq.Map(fits, func(f *retention.Fit) float64 {
		return f.Deviance/dispersion + 2*float64(f.Parameters())
	})
	for i, weight := range lsq.Weights(criteria) {
		fit := fits[i]
		m := &model{Deviance: fit.Deviance, DF: fit.DF, QAIC: criteria[i], Weight: weight, fit: fit}
		place, spread := new(raised.Estimate(fit.Mode())), new(raised.Estimate(fit.SD()))
		if r.Design == retention.Meshes {
			m.Mode, m.SD = place, spread
		} else {
			m.L50, m.Range = place, spread
		}
		if r.Design == retention.Paired {
			m.Split = new(raised.Estimate(fit.Split()))
		}
		for name, e := range fit.Published {
			m.Parameters.Add(name, raised.Estimate(e))
		}
		r.fitted = append(r.fitted, m)
	}
	for _, name := range models {
		var found *model
		if at := slices.IndexFunc(r.fitted, func(m *model) bool { return m.fit.Model == name }); at >= 0 {
			found = r.fitted[at]
		}
		r.Models.Add(string(name), found)
	}
	r.best = r.fitted[floats.MinIdx(criteria)]
	r.Best = r.best.fit.Model
	t := r.trial
	for i, mean := range t.MeanLengths() {
		g := gear{Name: t.labels[i], Mesh: math.NaN(), Animals: t.caught(i), MeanLength: mean, Mode: math.NaN()}
		if r.Design == retention.Meshes {
			g.Mesh, g.Mode = t.Sizes[i], r.best.Mode.Value*t.Sizes[i]/t.Sizes[0]
		}
		r.Gears = append(r.Gears, g)
	}
}

// Nets gives each draw a model by its weight, and parameters by their errors. A codend is taken to be the fishery's
// own, and its curve to stretch with its mesh, so that it needs that mesh.
func (r *result) Nets() *lengths.Nets {
	nets := &lengths.Nets{Tried: slices.Compact(slices.Clone(r.trial.Sizes)), Unit: r.trial.unit}
	if len(r.Fished) > 0 {
		nets.Fished = r.Fished
	}
	if r.Design != retention.Meshes {
		if !nets.InUse() {
			return nil
		}
		nets.Tried = r.Fished
	}
	largest := slices.Max(slices.Concat(nets.Tried, nets.Fished))
	nets.Longest = 3 * r.best.fit.Mode().Value * largest / nets.Tried[0]
	weights := seq.Map(r.fitted, func(m *model) float64 { return m.Weight })
	nets.Curves = func(i int) retention.Curves {
		if i == lengths.Best {
			return r.best.fit.Curves()
		}
		generator := r.stream.Rand(i)
		return r.fitted[int(distuv.NewCategorical(weights, generator).Rand())].fit.Draw(generator)
	}
	return nets
}
