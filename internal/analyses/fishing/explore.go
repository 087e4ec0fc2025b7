package fishing

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/decline"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/trait/sampling"
)

// Glimpse is a quick look at one set of traits, for the page's sliders.
type Glimpse struct {
	Lambda float64
	Words  i18n.Text
	Chart  figure.Chart
}

// glimpseDraws keeps an update well under a tenth of a second.
const glimpseDraws = 1000

// Explore gives λ with its interval and the chance of decline, and the surface with the traits' own place on it.
func Explore(ctx context.Context, traits *trait.Set, stream random.Stream) (Glimpse, error) {
	rates, err := traits.Point().Rates(new(demography.Schedule))
	if err != nil {
		return Glimpse{}, err
	}
	sampler, err := sampling.New(ctx, traits, stream, glimpseDraws)
	if err != nil {
		return Glimpse{}, err
	}
	chart, err := surfaceAround(traits)
	if err != nil {
		return Glimpse{}, err
	}
	trend := i18n.M("demography.answer_as_set", lifetable.Trend(lifetable.Complete(rates)))
	return Glimpse{Lambda: rates.Lambda, Words: i18n.Join(" ", trend, drawsInWords(sampler)), Chart: chart}, nil
}

func drawsInWords(sampler *sampling.Sampler) i18n.Text {
	lambdas := lifetable.Lambdas(glimpseDraws, sampler.Fill)
	var words i18n.Text = i18n.M("fishing.no_uncertainty")
	if lambda := summary.Of(lambdas); lambda.SD > 0 {
		words = lifetable.Outlook(lambda, decline.Chance(lambdas))
	}
	failed := floats.Count(math.IsNaN, lambdas)
	if failed == 0 {
		return words
	}
	return i18n.Join(" ", words, i18n.M("draws.failed_draws", i18n.Int(failed), i18n.Int(glimpseDraws)))
}

// CaptureScale is the trait by which the explorer sets the capture limit, and its useful range.
func CaptureScale(life *trait.Life) (id trait.ID, low, high float64) {
	lastAge := float64(life.LastAge())
	curve, known := life.Curve()
	if !known || life.Has(trait.CaptureAge) {
		return trait.CaptureAge, 0, lastAge
	}
	low = math.Floor(max(0, curve.L0))
	high = math.Ceil(curve.Length(lastAge))
	return trait.CaptureLength, low, high
}

// surfaceAround is λ over F and the whole CaptureScale, with a point where the traits stand.
func surfaceAround(traits *trait.Set) (figure.Chart, error) {
	life := traits.Point()
	var natural demography.Schedule
	if err := life.Schedule(&natural); err != nil {
		return figure.Chart{}, err
	}
	id, low, high := CaptureScale(life)
	ownF := 0.0
	if life.Fished() {
		ownF = life.Get(trait.F)
	}
	ownCapture := low
	if life.Has(id) {
		ownCapture = life.Get(id)
	}
	around := grid{
		rates: option.Steps(0, max(1, ownF)/gridSteps, gridSteps+1),
		lower: scan{id: id, values: option.Steps(low, (high-low)/gridSteps, gridSteps+1)},
		upper: ownLimit(trait.MaxCaptureAge),
	}
	r := &result{grid: around, traits: traits}
	for _, lower := range r.grid.lower.values {
		r.Limits = append(r.Limits, &limit{slot: slot{lower: lower, upper: math.NaN()}})
	}
	r.Surface = make([]cell, len(r.Limits)*len(r.grid.rates))
	for i, row := range r.Limits {
		if err := r.solve(natural, i, row); err != nil {
			return figure.Chart{}, err
		}
	}
	chart := r.lambdaChart()
	own := figure.Points{Name: i18n.M("demography.as_set"), X: []float64{ownF}, Y: []float64{ownCapture}}
	chart.Layers = append(chart.Layers, own)
	return chart, nil
}
