// Package project follows the number of females through the coming years under a plan of fishing,
// and says when it recovers to a target or falls under a threshold.
package project

import (
	_ "embed" // for the messages
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/recovery"
	"github.com/cazon-fish/cazon/internal/trait"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:     "project",
	Messages: messages,
	Lead:     40,
}, (*options).declare, analyse)

const (
	mostYears = 1000
	// mostFemales keeps totals, and the squares that their SD needs, within a float64.
	mostFemales = 1e150
)

type options struct {
	years                int
	start                string
	abundance            float64
	numbers              []float64 // by age, at the start
	rates                []float64 // F by year
	depletion            float64
	mortalitySD, birthSD float64
	target, threshold    float64 // as multiples of the abundance
	draws                int
}

func (o *options) declare(set *option.Set) {
	set.Integer(&o.years, "years", 50).Within(1, mostYears).Common()
	option.Choice(set, &o.start, "start", "stable", "stable", "cohort")
	set.Number(&o.abundance, "abundance", 1000).Within(0, 1e15).Positive()
	set.Range(&o.numbers, "numbers").Within(0, 1e15)
	set.Range(&o.rates, "f_by_year").Within(0, trait.HighestRate).Common()
	set.Number(&o.depletion, "depletion", math.NaN()).Within(0, 10).Positive().Common()
	set.Number(&o.mortalitySD, "m_variation", 0).Within(0, 3)
	set.Number(&o.birthSD, "birth_variation", 0).Within(0, 3)
	set.Number(&o.target, "target", math.NaN()).Positive()
	set.Number(&o.threshold, "threshold", 0.5).Within(0, 1).Positive()
	analysis.DeclareDraws(set, &o.draws)
}

func (o *options) densityDependent() bool { return o.depletion > 0 }

func (o *options) yearsVary() bool { return o.mortalitySD > 0 || o.birthSD > 0 }

func analyse(run *analysis.Run, o *options) (*result, error) {
	traits, natural, err := lifetable.Begin(run)
	if err != nil {
		return nil, err
	}
	life := traits.Point()
	if err := o.settle(run, life, natural.Rates); err != nil {
		return nil, err
	}
	r := &result{Target: o.target * o.abundance, Threshold: o.threshold * o.abundance, options: o, traits: traits}
	rates := o.fishing(life)
	totals := make([]float64, o.years+1)
	err = o.project(life, new(demography.Schedule), nil, func(year int, numbers []float64) {
		totals[year] = floats.Sum(numbers)
		adults := numbers[min(life.FirstBirth(), len(numbers)):]
		r.Years = append(r.Years, projectedYear{
			Year:   year,
			F:      rates[min(year, len(rates)-1)],
			Total:  totals[year],
			Adults: floats.Sum(adults),
			ByAge:  slices.Clone(numbers),
		})
	})
	if err != nil {
		return nil, err
	}
	if !(totals[o.years] < mostFemales) {
		return nil, run.Fault("years", i18n.M("project.overflow"))
	}
	r.RecoveryTime = recovery.Time(totals, r.Target)
	r.ThresholdTime = recovery.FallTime(totals, r.Threshold)
	return r, r.addUncertainty(run)
}

// settle checks the options against the life, and fills in those that follow from others.
func (o *options) settle(run *analysis.Run, life *trait.Life, natural demography.Rates) error {
	if o.numbers != nil {
		if run.Asked("abundance") || run.Asked("start") {
			return run.Fault("numbers", i18n.M("project.numbers_and_start"))
		}
		o.abundance = floats.Sum(o.numbers)
		if len(o.numbers) > life.LastAge()+1 || o.abundance == 0 {
			return run.Fault("numbers", i18n.M("project.bad_numbers", i18n.Int(life.LastAge())))
		}
	}
	if o.densityDependent() && natural.R0 <= 1 {
		return run.Fault("depletion", i18n.M("project.no_capacity"))
	}
	if math.IsNaN(o.target) {
		o.target = 2
		if o.densityDependent() {
			o.target = 0.5 / o.depletion // half the unfished level
		}
	}
	if o.rates != nil && !lifetable.HasCaptureLimit(life) {
		run.Warn("no_capture_age", i18n.M("traits.no_capture_age"))
	}
	return nil
}

// fishing is F by year; the last holds for later years.
func (o *options) fishing(life *trait.Life) []float64 {
	switch {
	case o.rates != nil:
		return o.rates
	case life.Fished():
		return []float64{life.Get(trait.F)}
	}
	return []float64{0}
}

// visitor is shown the numbers at each age in a year.
type visitor func(year int, numbers []float64)

// project follows one life. natural is scratch space; with a nil generator the years do not vary.
func (o *options) project(life *trait.Life, natural *demography.Schedule, generator *rand.Rand, visit visitor) error {
	if err := life.Schedule(natural); err != nil {
		return err
	}
	gear, err := life.Gear(life.Limits())
	if err != nil {
		return err
	}
	projection := demography.Projection{
		Natural:     *natural,
		Gear:        gear,
		F:           o.fishing(life),
		MortalitySD: o.mortalitySD,
		BirthSD:     o.birthSD,
	}
	if o.densityDependent() {
		projection.Capacity = o.abundance / o.depletion
	}
	start, err := o.startingNumbers(projection)
	if err != nil {
		return trait.Explain(err)
	}
	return trait.Explain(projection.Run(start, o.years, generator, visit))
}

func (o *options) startingNumbers(projection demography.Projection) ([]float64, error) {
	switch {
	case o.numbers != nil:
		return o.numbers, nil
	case o.start == "cohort":
		return []float64{o.abundance}, nil
	}
	return projection.StableStart(o.abundance)
}
