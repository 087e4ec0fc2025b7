// Package weightgrowth fits growth in weight in three ways and compares them. It also gives the
// regressions of a year's size on the last: Schnute's for weight, and Ford and Walford's for length.
package weightgrowth

import (
	_ "embed" // for the messages
	"errors"
	"math"

	"github.com/cazon-fish/cazon/growth"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/trait"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:       "weight_growth",
	Messages:   messages,
	Input:      analysis.FromSpecimens,
	UsesTraits: true,
	Needs:      []*trait.Fact{trait.GrowthFact, trait.WeightFact},
	Roles:      []dataset.Role{dataset.BodyDepth, dataset.NextWeight},
	Suits:      suits,
}, (*options).declare, analyse)

func suits(d *dataset.Data) bool {
	return d.Has(dataset.Age) && d.Has(dataset.Weight) && !d.Has(dataset.Length)
}

type options struct{ beta float64 }

func (o *options) declare(set *option.Set) {
	set.Number(&o.beta, "beta", math.NaN()).Within(0.05, 0.95).Common()
}

func analyse(run *analysis.Run, o *options) (*Result, error) {
	data, err := specimens.NewReader(run)
	if err != nil {
		return nil, err
	}
	r, err := o.study(data)
	if err != nil {
		return nil, err
	}
	grouped := *r
	grouped.parts, err = specimens.EachPart(data, o.study)
	grouped.Groups = specimens.Listed(r, grouped.parts)
	return &grouped, err
}

// study is every step of the analysis, for the whole sheet or for one group.
func (o *options) study(data *specimens.Reader) (*Result, error) {
	r := &Result{
		WeightUnit: data.Unit(dataset.Weight).Name,
		LengthUnit: data.Unit(dataset.Length).Name,
		Beta:       o.beta,
		BetaSource: "given",
		raised:     samplesize.Raised(data.Raised()),
	}
	for _, step := range r.stepsFor(data) {
		if err := step(data); err != nil {
			return nil, err
		}
	}
	if r.curves == nil && r.Schnute == nil && r.FordWalford == nil {
		return nil, i18n.Err("weight_growth.too_few")
	}
	return r, nil
}

// A step fills in one part of the result.
type step func(*specimens.Reader) error

func (r *Result) stepsFor(data *specimens.Reader) []step {
	switch {
	case data.Has(dataset.Length) && !data.Has(dataset.Weight):
		return []step{r.fitFordWalford}
	case data.Has(dataset.NextWeight) && !data.Has(dataset.Age):
		return []step{r.fitSchnute}
	}
	return []step{r.chooseBeta, r.fitCurves, r.fitThroughLength, r.checkBest, r.fitSchnute, r.fitFordWalford}
}

// warnOfFit says why a fit failed, or that its asymptote is weak.
func warnOfFit(data *specimens.Reader, name i18n.Text, err error, weak bool) {
	switch {
	case errors.Is(err, growth.ErrTooFew):
		data.Warn("too_few", i18n.M("common.located", name, i18n.M("weight_growth.too_few")))
	case err != nil:
		data.Warn("no_asymptote", i18n.M("weight_growth.no_asymptote", name))
	case weak:
		data.Warn("weak_asymptote", i18n.M("weight_growth.weak_asymptote", name))
	}
}

// mayNotLevelOff reports a Walford line whose slope could be 1 or more.
func mayNotLevelOff(walford growth.Line) bool { return !(walford.Slope.Upper < 1) }
