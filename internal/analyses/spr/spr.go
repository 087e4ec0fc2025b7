// Package spr finds the spawning potential ratio of each year from the lengths of its catch, judges the last against a
// target, and gives the length indicators.
package spr

import (
	_ "embed"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/indicator"
	"github.com/cazon-fish/cazon/internal/science/lbspr"
	"github.com/cazon-fish/cazon/internal/science/lfq"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
)

const name = "spr"

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name: name, Messages: messages, Input: analysis.FromSpecimens, UsesTraits: true, Ungrouped: true,
	Needs:    trait.LifeHistory(trait.ZFact),
	Requires: []string{lengths.Selectivity},
	Lead:     150,
}, (*options).declare, analyse)

const (
	fineClasses = "fine"
	asInLBSPR   = "lbspr"
)

type options struct {
	mOverK                dist.Dist
	maturity95, power, cv float64
	target, risk, width   float64
	flatTop               bool
	convention            string
	draws                 int
}

func (o *options) declare(set *option.Set) {
	const defaultDraws, mostDraws = 500, 20_000
	set.Func("m_over_k", option.KindTrait, func(e option.Entry) (err error) {
		limits := option.Limits{Low: 0.05, High: 20}
		o.mOverK, err = limits.ParseDist(limits.SpellOut(e.String()))
		return err
	})
	set.Number(&o.maturity95, "maturity_length_95", math.NaN()).Positive().Length()
	set.Number(&o.power, "fecundity_power", math.NaN()).Within(0, 10)
	set.Number(&o.cv, "linf_cv", 0.1).Within(0.02, 0.25)
	set.Number(&o.target, "target", math.NaN()).Within(0.01, 0.99).Common()
	set.Number(&o.risk, "risk", 0.1).Within(0.001, 0.5)
	set.Switch(&o.flatTop, "flat_top", false).Common()
	option.Choice(set, &o.convention, "convention", fineClasses, fineClasses, asInLBSPR)
	lengths.DeclareWidth(set, &o.width)
	set.Integer(&o.draws, "draws", defaultDraws).Within(0, mostDraws)
}

// The targets that are taken unasked. Sharks and rays make up for lost young less than bony fishes do.
const teleostTarget, elasmobranchTarget = 0.4, 0.6

func analyse(run *analysis.Run, o *options) (*result, error) {
	const mostClasses = 120
	catch, err := lengths.Read(run, lengths.Choices{
		Purpose: i18n.M("spr.title"), Width: o.width, MostClasses: mostClasses, Females: true,
	})
	if err != nil {
		return nil, err
	}
	catch.WarnIfUnread(run)
	p, err := newPremises(run, o, catch)
	if err != nil {
		return nil, err
	}
	r := &result{premises: p, Target: o.target, Risk: o.risk, Convention: o.convention, PBelow: math.NaN()}
	if math.IsNaN(r.Target) {
		r.Target = elasmobranchTarget
		if run.Settings.Taxon == study.Teleost {
			r.Target = teleostTarget
		}
	}
	if err := r.fitYears(); err != nil {
		return nil, err
	}
	if err := r.addDraws(); err != nil {
		return nil, err
	}
	r.addSensitivity()
	r.judge()
	return r, nil
}

// fewestAnimals is the least that a year is fitted with.
const fewestAnimals = 50

func (r *result) fitYears() error {
	const fewestClasses = 5
	c := r.catch
	if len(c.Periods(c.Rows)) > 1 {
		c.LeaveOut(i18n.M("lengths.undated"), func(row int) bool { return math.IsNaN(c.Years[row]) })
	}
	var skipped []i18n.Text
	for _, period := range c.Periods(c.Rows) {
		counts := c.Counts(period.Rows)
		filled := floats.Count(func(n float64) bool { return n > 0 }, counts)
		if filled < fewestClasses || (!c.Raised && floats.Sum(counts) < fewestAnimals) {
			skipped = append(skipped, period.Label())
			continue
		}
		r.Years = append(r.Years, &year{Year: period.Last, Partial: period.Partial, period: period, counts: counts})
	}
	if r.Years == nil {
		return i18n.Err("spr.too_few", i18n.Int(fewestAnimals), i18n.Int(fewestClasses))
	}
	if skipped != nil {
		r.run.Warn("too_few", i18n.M("spr.years_skipped", i18n.Int(fewestAnimals), i18n.Int(fewestClasses),
			i18n.Join(", ", skipped...)))
	}
	r.last = r.Years[len(r.Years)-1]
	for _, y := range r.Years {
		if !y.Partial {
			r.last = y
		}
	}
	r.Year = r.last.Year
	if err := parallel.Each(r.run.Context(), len(r.Years), func(i int) { r.fitYear(r.Years[i]) }); err != nil {
		return err
	}
	against := indicator.Life{Linf: r.life.Linf, MaturityLength: r.life.Mature.L50, MOverK: r.life.MOverK}
	smoothed := lbspr.Smooth(seq.Map(r.Years, func(y *year) float64 { return y.SPR.Value }))
	for i, y := range r.Years {
		y.Smoothed = smoothed[i]
		set := indicator.Of(c.Classes.Middles(), y.counts, against)
		r.Indicators = append(r.Indicators, indicators{Year: y.Year, Set: set, Lights: set.Lights(against)})
	}
	return nil
}

// largestSample is the most animals that a year counts for: those of one landing are alike.
const largestSample = 1000

func (r *result) fitYear(y *year) {
	y.N = samplesize.Raised(r.catch.Raised).Number(floats.Sum(y.counts))
	y.sample = lbspr.Catch{Classes: r.catch.Classes, Counts: lfq.AtMost(y.counts, largestSample), Gear: r.gear}
	if r.catch.Raised {
		y.sample.Counts = lfq.Scaled(y.counts, largestSample)
	}
	y.fit = r.model.Fit(y.sample, r.life)
	if r.Convention == asInLBSPR {
		y.fit = lbspr.Peer{Life: r.life, CV: r.cv, Classes: r.catch.Classes}.Fit(y.sample.Counts, y.fit)
	}
	y.SPR, y.FOverM = estimate.Point(y.fit.SPR), estimate.Point(y.fit.FOverM)
	y.SL50, y.SL95 = estimate.Point(y.fit.Selection.L50), estimate.Point(y.fit.Selection.L95)
}
