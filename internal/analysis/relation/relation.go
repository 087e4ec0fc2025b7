// Package relation fits several curves of a measure on length, ranks them by AICc, and presents them.
package relation

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/allometry"
	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/analysis/vet"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/hypothesis"
	"github.com/cazon-fish/cazon/internal/numeric/lsq"
	"github.com/cazon-fish/cazon/internal/seq"
)

// Fits are the curves of a measure on length. One that was not fitted is nil.
type Fits struct {
	Pairs       int             `json:"n_with_length"`
	Best        allometry.Model `json:"best,omitzero"`
	Linear      *linearFit      `json:"linear"`
	Exponential *rateFit        `json:"exponential"`
	Power       *rateFit        `json:"power,omitzero"`
	Logistic    *logisticFit    `json:"logistic,omitzero"`
	// Verdict is of the leading curve.
	vet.Verdict

	sample  allometry.Tally
	curves  []Curve
	leading int // among curves
}

// Curve is a fitted model, with its Akaike weight among those that were tried.
type Curve struct {
	allometry.Relation
	Weight float64
}

type quality struct {
	RSS    float64 `json:"rss"`
	R2     float64 `json:"r2"`
	AICc   float64 `json:"aicc"`
	Weight float64 `json:"weight"`
}

type linearFit struct {
	Intercept estimate.Estimate `json:"intercept"`
	Slope     estimate.Estimate `json:"slope"`
	P         float64           `json:"p"` // of the slope's being zero
	quality
}

type rateFit struct {
	A estimate.Estimate `json:"a"`
	B estimate.Estimate `json:"b"`
	quality
}

type logisticFit struct {
	Base     estimate.Estimate `json:"base"`
	Rise     estimate.Estimate `json:"rise"`
	Midpoint estimate.Estimate `json:"midpoint"`
	Spread   estimate.Estimate `json:"spread"`
	quality
}

// OnLength is a measure of some animals, with their lengths. They have both.
func OnLength(animals dataset.Tally, lengths, values []float64) allometry.Tally {
	sample := allometry.Sample{
		Lengths: dataset.Pick(lengths, animals.Rows),
		Values:  dataset.Pick(values, animals.Rows),
	}
	return allometry.Tally{Sample: sample, Counts: animals.Weights()}
}

// Measure is something of some animals, which all have it and a length.
type Measure struct {
	What    i18n.Text
	Animals dataset.Tally
	// Lengths and Values are by row.
	Lengths, Values []float64
	// LeastSD is the scatter that the values have at the least: 1 for counts.
	LeastSD float64
}

// Fit fits the models, and checks the one that leads. It warns of those that the data do not determine.
func Fit(data *specimens.Reader, m Measure, models ...allometry.Model) Fits {
	what := m.What
	animals := m.Animals
	sample := OnLength(animals, m.Lengths, m.Values)
	var fitted []allometry.Relation
	var failed []i18n.Text
	for _, model := range models {
		fit, err := sample.Fit(model)
		if err != nil {
			failed = append(failed, ModelName(model))
			continue
		}
		fitted = append(fitted, withheld(fit, samplesize.Raised(animals.Raised)))
	}
	if len(fitted) == 0 || slices.Min(sample.Values) == slices.Max(sample.Values) {
		data.Warn("too_few", specimens.TooFew(what, animals))
		return Fits{Pairs: animals.N()}
	}
	if failed != nil {
		data.Warn("not_fitted", i18n.M("specimens.not_fitted", what, i18n.Join(", ", failed...)))
	}
	f := Fits{Pairs: animals.N(), sample: sample}
	criteria := seq.Map(fitted, func(fit allometry.Relation) float64 { return fit.AICc })
	for i, weight := range lsq.Weights(criteria) {
		f.add(Curve{Relation: fitted[i], Weight: weight})
	}
	f.rank(animals.Raised)
	f.Verdict = f.check(data, m)
	f.Doubts.Tell(data)
	return f
}

// Leading is the curve that is drawn: the best, or the closest where none can be called so.
// ok is false if none was fitted.
func (f *Fits) Leading() (curve Curve, ok bool) {
	if len(f.curves) == 0 {
		return Curve{}, false
	}
	return f.curves[f.leading], true
}

// withheld is a fit without what raised counts cannot give. With no AICc, no model is the best.
func withheld(fit allometry.Relation, raised samplesize.Raised) allometry.Relation {
	fit.Parameters = seq.Map(fit.Parameters, raised.Estimate)
	fit.RSS = raised.Number(fit.RSS)
	fit.AICc = raised.Number(fit.AICc)
	return fit
}

func (f *Fits) add(c Curve) {
	f.curves = append(f.curves, c)
	p := c.Parameters
	q := quality{RSS: c.RSS, R2: c.R2, AICc: c.AICc, Weight: c.Weight}
	switch c.Model {
	case allometry.Linear:
		slope := p[1]
		test := hypothesis.NewStudent(slope.Value, slope.SE, float64(f.Pairs-2))
		f.Linear = &linearFit{Intercept: p[0], Slope: slope, P: test.P, quality: q}
	case allometry.Exponential:
		f.Exponential = &rateFit{A: p[0], B: p[1], quality: q}
	case allometry.Power:
		f.Power = &rateFit{A: p[0], B: p[1], quality: q}
	case allometry.Logistic:
		f.Logistic = &logisticFit{Base: p[0], Rise: p[1], Midpoint: p[2], Spread: p[3], quality: q}
	}
}

// rank puts the curve of most weight in the lead. Of raised counts the closest leads, and none is called the best.
func (f *Fits) rank(raised bool) {
	for i, c := range f.curves {
		leader := f.curves[f.leading]
		outweighs := f.Best == "" || c.Weight > leader.Weight
		switch {
		case !math.IsNaN(c.Weight) && outweighs:
			f.Best = c.Model
			f.leading = i
		case raised && c.R2 > leader.R2:
			f.leading = i
		}
	}
}
