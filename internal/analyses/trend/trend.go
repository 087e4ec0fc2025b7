// Package trend measures a population's change over three generations from its indices, and gives the chance of each
// category of the Red List under criteria A2 and A1. It informs an assessment, and is not one.
package trend

import (
	_ "embed" // for the messages
	"errors"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/evidence"
	"github.com/cazon-fish/cazon/internal/analysis/lives"
	"github.com/cazon-fish/cazon/internal/analysis/stockfit"
	"github.com/cazon-fish/cazon/internal/analysis/yearly"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/randomwalk"
	"github.com/cazon-fish/cazon/internal/science/series"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name: yearly.Trend, Messages: messages, Input: analysis.FromOwnSheet, UsesTraits: true, Ungrouped: true,
	Roles:    yearly.Roles,
	Needs:    trait.LifeHistory(),
	Unfished: true,
	Requires: []string{yearly.CPUE, evidence.Lengths},
	Suits:    func(d *dataset.Data) bool { return yearly.ShapeOf(d).Rated >= yearly.FewestYears },
	Lead:     72,
}, (*options).declare, analyse)

// The conventions for the window.
const (
	fullWindow = "full_window"
	asInJARA   = "jara"
)

const generationKey = "generation_length"

// floors are JARA's.
var floors = yearly.Floors{Bare: 0.15, WithCVs: 0.01}

type options struct {
	generation dist.Dist
	convention string
	floor      float64
	draws      int
}

func (o *options) declare(set *option.Set) {
	set.Func(generationKey, option.KindTrait, func(e option.Entry) (err error) {
		limits := option.Limits{Low: 0.5, High: 200}
		o.generation, err = limits.ParseDist(limits.SpellOut(e.String()))
		return err
	}).Common()
	option.Choice(set, &o.convention, "convention", fullWindow, fullWindow, asInJARA)
	yearly.DeclareFloor(set, &o.floor)
	set.Integer(&o.draws, "draws", 8000).Within(200, 100_000)
}

func analyse(run *analysis.Run, o *options) (*result, error) {
	data, err := yearly.Sheet(run)
	if err != nil {
		return nil, err
	}
	r := &result{Convention: o.convention, PDecline: math.NaN(), run: run}
	if r.indices, err = yearly.ReadIndices(run, data, ""); err != nil {
		return nil, err
	}
	if err := r.fit(o); err != nil {
		return nil, err
	}
	generations, err := r.generations(o)
	if err != nil {
		return nil, err
	}
	if generations == nil {
		r.ask()
	} else {
		r.classify(generations)
	}
	var others []string
	if !run.HasAny(yearly.StateSpace) {
		others = append(others, evidence.Lengths)
	}
	r.Comparison = evidence.Compare(run, evidence.Line{Section: yearly.Trend, Sign: r.Sign()}, others...)
	return r, nil
}

func (r *result) fit(o *options) (err error) {
	all := slices.Concat(seq.Map(r.indices, func(x yearly.Index) []float64 { return x.Years })...)
	first, last := slices.Min(all), slices.Max(all)
	if last-first >= stockfit.MostYears {
		return i18n.Err("stocks.year_count", i18n.Exact(last-first+1), i18n.Int(stockfit.MostYears))
	}
	r.years = yearly.Span(first, last)
	r.laid = seq.Map(r.indices, func(x yearly.Index) series.Index { return x.Over(r.years, floors.Or(o.floor)) })
	tooFew := i18n.Err("trend.too_few", i18n.Int(yearly.FewestYears))
	if yearly.Covered(r.laid, 0) < yearly.FewestYears {
		return tooFew
	}
	r.draws, err = randomwalk.Sample(r.run.Context(), r.laid, o.draws, r.run.Random().Named("posterior").Rand(0))
	if errors.Is(err, randomwalk.ErrTooFew) {
		return tooFew
	}
	if err != nil {
		return err
	}
	r.summarise()
	added := r.spread(func(d randomwalk.Draw) float64 { return d.Tau })
	for i, laid := range r.laid {
		r.Fits = append(r.Fits, yearly.NewFit(r.indices[i], floors.Or(o.floor), laid, r.fitted(i), added))
	}
	r.Fits.Warn(r.run)
	return nil
}

// generations gives one for each draw: as typed, or else from the life table. It is nil if there is neither.
func (r *result) generations(o *options) ([]float64, error) {
	n := len(r.draws)
	if r.run.Asked(generationKey) {
		r.GenerationSource = "typed"
		stream := r.run.Random().Named(generationKey)
		return series.Draws(n, func(i int) float64 { return o.generation.Draw(stream.Uniform(i)) }), nil
	}
	life, err := lives.Of(r.run)
	if life == nil || err != nil {
		return nil, err
	}
	r.GenerationSource = "life_history"
	r.assumedOfLife = life.Assumptions
	known := series.Known(life.Generations)
	if known == nil {
		known = []float64{life.Generation}
	}
	return series.Draws(n, func(i int) float64 { return known[i%len(known)] }), nil
}

func (r *result) ask() {
	question := yearly.Question{
		Code: generationKey, Key: generationKey, Message: i18n.M("trend.question"), Why: i18n.M("trend.why"),
	}
	r.Asked = []yearly.Question{question}
	r.run.Warn("generation_length_needed", i18n.Join(" ", question.Message, question.Why, i18n.M("trend.how")))
}
