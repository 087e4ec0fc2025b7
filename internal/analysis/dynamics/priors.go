package dynamics

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lives"
	"github.com/cazon-fish/cazon/internal/analysis/yearly"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/science/biomass"
	"github.com/cazon-fish/cazon/internal/science/series"
	"github.com/cazon-fish/cazon/internal/science/surplus"
	"github.com/cazon-fish/cazon/internal/seq"
)

// source is where a prior came from.
type source string

const (
	typed          source = "typed"
	fromLife       source = "life_history"
	fromResilience source = "resilience"
	byDefault      source = "default"
)

// Prior is one parameter before and after the data.
type Prior struct {
	// Distribution is as it would be typed. That of an r from life history is before it is converted for the shape.
	Distribution string        `json:"distribution"`
	Source       source        `json:"source"`
	Before       series.Spread `json:"prior"`
	After        series.Spread `json:"posterior"`
	// Narrowed is the share of its interval, on logs, that the data took away; Moved, the median's relative change.
	Narrowed float64 `json:"narrowed"`
	Moved    float64 `json:"moved"`

	dist          dist.Dist
	before, after []float64
}

func newPrior(from source, d dist.Dist) *Prior {
	numbers := seq.Map(d.Args, func(x float64) string {
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 4, 64), 64)
		return strconv.FormatFloat(rounded, 'f', -1, 64)
	})
	words := strings.Join(numbers, ", ")
	if d.Varies() {
		words = string(d.Family) + "(" + words + ")"
	}
	return &Prior{Distribution: words, Source: from, dist: d}
}

// lognormal is kept within what the parameter can be.
func lognormal(name string, median, logSD float64) dist.Dist {
	d, _ := dist.New(dist.LogNormal, median, logSD) // both are above 0
	return d.Truncated(priorLimits[name].Low, priorLimits[name].High)
}

// Between is the lognormal whose limits, two log-SDs each way, are a range.
func Between(low, high float64) dist.Dist {
	d, _ := dist.New(dist.LogNormal, math.Sqrt(low*high), math.Log(high/low)/4) // low is above 0, and under high
	return d
}

// Plan is a model that is ready to be sampled, but for any indices.
type Plan struct {
	biomass.Model
	Priors analysis.Named[*Prior]

	run     *analysis.Run
	options *Options
	catches *yearly.Catches
	// assumedOfLife is nil unless r comes from a life table.
	assumedOfLife []i18n.Text
}

// NewPlan settles the priors: those typed, then those of the life history, and then JABBA's defaults.
func NewPlan(run *analysis.Run, o *Options, catches *yearly.Catches) (*Plan, error) {
	p := &Plan{run: run, options: o, catches: catches}
	p.Catches, p.CatchError = catches.Amounts, o.catchError
	if !math.IsNaN(o.processError) {
		p.ProcessError = o.processError
	}
	r, shape := o.typedR(), o.typedShape()
	if r == nil { // one that was typed has no meaning without its shape, which is then Schaefer's
		rate, peak, err := p.fromLifeHistory()
		if err != nil {
			return nil, err
		}
		r, shape = rate, cmp.Or(shape, peak)
	}
	freeShape := newPrior(byDefault, dist.Fixed(biomass.Schaefer))
	if o.model == pellaTomlinson {
		freeShape = newPrior(byDefault, lognormal(ofShape, biomass.Schaefer, shapeLogSD))
	}
	largest := slices.Max(p.Catches)
	p.K = p.add(ofK, newPrior(byDefault, lognormal(ofK, 8*largest, math.Sqrt(math.Ln2))))
	p.R = p.add(ofR, cmp.Or(r, newPrior(byDefault, lognormal(ofR, 0.2, 0.5))))
	p.Shape = p.add(ofShape, cmp.Or(shape, freeShape))
	p.Start = p.add(ofStart, newPrior(byDefault, lognormal(ofStart, 0.9, 0.2462)))
	p.RIsGain = r != nil && r.Source != typed
	if end, given := o.End(); given {
		p.EndAt(end)
	}
	if p.K.Quantile(0.975) < largest {
		return nil, run.Fault("prior", i18n.M("dynamics.k_too_small", i18n.Num(largest)))
	}
	p.doubtStart()
	return p, nil
}

func (p *Plan) add(name string, otherwise *Prior) dist.Dist {
	prior := otherwise
	if d, given := p.options.typed[name]; given {
		prior = newPrior(typed, d)
	}
	p.Priors.Add(name, prior)
	return prior.dist
}

func (p *Plan) prior(name string) *Prior {
	prior, _ := p.Priors.Get(name)
	return prior
}

// WarnOfDefaultR is for results that no data have tested the prior on r in.
func (p *Plan) WarnOfDefaultR() {
	if p.prior(ofR).Source == byDefault {
		p.run.Warn("prior_driven", i18n.M("dynamics.default_r"))
	}
}

func (o *Options) typedR() *Prior {
	if d, given := o.typed[ofR]; given {
		return newPrior(typed, d)
	}
	if ends, given := resiliences[o.resilience]; given {
		d := Between(ends[0], ends[1])
		return newPrior(fromResilience, d.Truncated(0, surplus.HighestR))
	}
	return nil
}

func (o *Options) typedShape() *Prior {
	d, given := o.typed[ofShape]
	switch {
	case given:
	case o.model == schaefer:
		d = dist.Fixed(biomass.Schaefer)
	case o.model == fox:
		d = dist.Fixed(biomass.Fox)
	case !math.IsNaN(o.shape):
		d = dist.Fixed(o.shape)
	default:
		return nil
	}
	return newPrior(typed, d)
}

// shapeLogSD is JABBA's. It also stands for the scatter about Fowler's line.
const shapeLogSD = 0.3

// fromLifeHistory gives nil priors if the study has no life table that grows.
func (p *Plan) fromLifeHistory() (r, shape *Prior, err error) {
	const mostLeftOut = 0.05
	run := p.run
	life, err := lives.Of(run)
	if life == nil || err != nil {
		return nil, nil, err
	}
	gain, unusable := surplus.PriorFromLifeHistory(life.R, life.Rs)
	switch {
	case unusable != nil:
		run.Warn("life_history_unused", i18n.M("dynamics.life_declines", i18n.Num(life.R)))
		return nil, nil, nil //nolint:nilerr // the defaults serve
	case gain.SpreadAssumed:
		run.Warn("prior_spread_assumed", i18n.M("dynamics.spread_assumed", i18n.Exact(surplus.AssumedLogSD)))
	case gain.LeftOut > mostLeftOut:
		run.Warn("truncated", i18n.M("dynamics.life_truncated", i18n.Percent(gain.LeftOut)))
	}
	p.assumedOfLife = life.Assumptions
	logs := []float64{math.Log(biomass.ShapeFromLife(life.R, life.Generation))}
	for i, rate := range life.Rs {
		if rate > 0 {
			logs = append(logs, math.Log(biomass.ShapeFromLife(rate, life.Generations[i])))
		}
	}
	centre, spread := stat.PopMeanStdDev(logs, nil)
	curve := lognormal(ofShape, math.Exp(centre), math.Hypot(spread, shapeLogSD))
	return newPrior(fromLife, gain.Dist), newPrior(fromLife, curve), nil
}

// EndAt draws the last year's depletion to a lognormal: the one given, one with the same limits, or one about a number.
func (p *Plan) EndAt(end dist.Dist) {
	const aboutANumber, least = 0.25, 0.01
	low, high := end.Quantile(0.025), end.Quantile(0.975)
	if end.Family == dist.Uniform {
		low, high = end.Support()
	}
	switch {
	case end.Family == dist.LogNormal:
		end, _ = dist.New(dist.LogNormal, end.Args...) // without its truncation
	case end.Varies() && high > least:
		end = Between(max(low, least), high)
	default:
		end, _ = dist.New(dist.LogNormal, max(end.Point(), least), aboutANumber)
	}
	p.End = &end
	p.Priors = seq.Filter(p.Priors, func(m analysis.Member[*Prior]) bool { return m.Name != ofEnd })
	p.Priors.Add(ofEnd, newPrior(typed, end))
}

// doubtStart warns of a fishery that was well under way in its first years, where the stock is taken as nearly whole.
func (p *Plan) doubtStart() {
	const firstYears = 3
	early := stat.Mean(p.Catches[:firstYears], nil) / slices.Max(p.Catches)
	if p.prior(ofStart).Source == byDefault && early > 0.5 {
		p.run.Warn("start_assumed", i18n.M("dynamics.start_assumed", i18n.Exact(p.catches.Years[0]),
			i18n.Percent(early)))
	}
}

// compare sets each prior beside its posterior.
func (p *Plan) compare(fit *biomass.Posterior) {
	const n = 4000
	stream := p.run.Random().Named("priors").Rand(0)
	after := map[string][]float64{
		ofK: fit.K, ofR: fit.Each(fit.R), ofShape: fit.Each(fit.Shape), ofStart: fit.Start,
		ofEnd: fit.States[fit.Last()],
	}
	for _, m := range p.Priors {
		prior := m.Value
		prior.before = series.Draws(n, func(i int) float64 { return prior.dist.Quantile((float64(i) + 0.5) / n) })
		prior.after = after[m.Name]
	}
	if p.RIsGain {
		rates, shapes := p.prior(ofR).before, p.prior(ofShape).before
		for i, j := range stream.Perm(n) {
			rates[i], _ = biomass.RFromGain(rates[i], shapes[j])
		}
	}
	for _, m := range p.Priors {
		prior := m.Value
		prior.Before, prior.After = series.SpreadOf(prior.before), series.SpreadOf(prior.after)
		prior.Narrowed = 1 - prior.After.LogWidth()/prior.Before.LogWidth()
		prior.Moved = prior.After.Median/prior.Before.Median - 1
	}
}

func (p *Prior) varies() bool { return p.Before.Lower < p.Before.Upper }

// conflicts reports a posterior whose median lies outside the prior's 95%.
func (p *Prior) conflicts() bool {
	return p.varies() && (p.After.Median < p.Before.Lower || p.After.Median > p.Before.Upper)
}
