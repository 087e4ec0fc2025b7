// Package lengthcohort reconstructs a steady stock from its catch by length, and predicts its yield under other
// efforts and sizes at capture.
package lengthcohort

import (
	"cmp"
	_ "embed"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/science/converted"
	"github.com/cazon-fish/cazon/internal/science/lbspr"
	"github.com/cazon-fish/cazon/internal/science/lengthvpa"
	"github.com/cazon-fish/cazon/internal/science/lfq"
	"github.com/cazon-fish/cazon/internal/trait"
)

const name = "length_cohort"

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name: name, Messages: messages, Input: analysis.FromSpecimens, UsesTraits: true, Ungrouped: true,
	Needs:    trait.LifeHistory(trait.ZFact),
	Requires: []string{lengths.Selectivity},
	Lead:     10,
}, (*options).declare, analyse)

const (
	exact = "exact"
	jones = "jones"
)

type options struct {
	method                   string
	terminalE, annual, width float64
	efforts, sizes           []float64
	draws                    int
}

func (o *options) declare(set *option.Set) {
	const defaultDraws, mostDraws = 1000, 100_000
	option.Choice(set, &o.method, "method", exact, exact, jones)
	set.Number(&o.terminalE, "terminal_e", math.NaN()).Within(0.01, 0.99).Common()
	set.Number(&o.annual, "annual_catch", math.NaN()).Positive()
	set.Range(&o.efforts, "effort_grid").Within(0, lengthvpa.MostEffort)
	set.Range(&o.sizes, "capture_length_grid").Within(0, math.Inf(1)).Length()
	lengths.DeclareWidth(set, &o.width)
	set.Integer(&o.draws, "draws", defaultDraws).Within(0, mostDraws)
}

// The sources of the share of the largest animals' deaths that is by fishing.
const (
	typedE   = "given"
	fromZ    = "z"
	assumedE = "assumed"
)

func analyse(run *analysis.Run, o *options) (*result, error) {
	const mostClasses = 40
	traits, err := run.Traits()
	if err != nil {
		return nil, err
	}
	if err := cmp.Or(traits.NeedVonBertalanffy(), traits.Need(trait.M)); err != nil {
		return nil, err
	}
	growth := traits.FitOf(trait.GrowthFact)
	catch, err := lengths.Read(run, lengths.Choices{
		Purpose: i18n.M("length_cohort.title"), Width: o.width, MostClasses: mostClasses,
		Females: traits.Estimated(trait.Linf) && growth.Animals.Female,
	})
	if err != nil {
		return nil, err
	}
	r := &result{
		Method: o.method, TerminalSource: assumedE, options: o, catch: catch, traits: traits.Scattering(),
		table: catch.Pooled(catch.Rows), toCatch: specimens.UnitRatio(traits.LengthUnit, catch.Unit),
		gear: lengths.NetsOf(run).Selection(lengths.Best, catch.Unit),
	}
	r.counts = r.table.Samples[0].Counts
	if run.Asked("annual_catch") {
		r.counts = lfq.Scaled(r.counts, o.annual)
	}
	switch point := traits.Point(); {
	case run.Asked("terminal_e"):
		r.TerminalSource = typedE
	case point.Get(trait.Z) > point.Get(trait.M):
		r.TerminalSource = fromZ
	}
	if err := r.solve(run); err != nil {
		return nil, err
	}
	r.doubt(run)
	return r, r.addDraws(run)
}

// terminal is F/Z in the last class. u, between 0 and 1, places one that is assumed.
func (r *result) terminal(life *trait.Life, u float64) float64 {
	const least, most = 0.02, 0.95
	switch r.TerminalSource {
	case typedE:
		return r.terminalE
	case assumedE:
		return 0.2 + 0.6*u
	}
	m := life.Get(trait.M)
	f := max(0, life.Get(trait.Z)-m)
	if z := r.traits.FitOf(trait.ZFact); z != nil && z.Exposure > 0 && r.gear != nil {
		last := min(r.table.Low(r.table.N), lengthvpa.PlusGroup*life.Get(trait.Linf)*r.toCatch)
		f *= r.gear(last) / z.Exposure
	}
	return min(max(f/(f+m), least), most)
}

// stockOf reconstructs the stock under one life. Without a length–weight relation, weights are shares of W∞.
func (r *result) stockOf(life *trait.Life, counts []float64, u float64) (lengthvpa.Stock, lengthvpa.Forecast, error) {
	const ogiveWidth = 1.15
	rates := lengthvpa.Life{Linf: life.Get(trait.Linf) * r.toCatch, K: life.Get(trait.K), M: life.Get(trait.M)}
	stock, err := lengthvpa.Reconstruct(r.table.Classes, counts, rates, r.terminal(life, u), r.Method == exact)
	if err != nil || math.IsInf(stock.Classes[0].N, 1) {
		return stock, lengthvpa.Forecast{}, i18n.Err("length_cohort.too_few", r.catch.Length(rates.Linf))
	}
	greatest := 1.0
	if life.Has(trait.WInf) {
		greatest = life.Get(trait.WInf)
	}
	weight := func(length float64) float64 { return greatest * math.Pow(length/rates.Linf, life.WeightExponent()) }
	half := life.Get(trait.MaturityLength) * r.toCatch
	return stock, lengthvpa.NewForecast(stock, weight, lbspr.Ogive{L50: half, L95: ogiveWidth * half}.At), nil
}

func (r *result) showsNoFishing() bool {
	return r.traits.Point().Get(trait.Z) <= r.traits.Point().Get(trait.M)
}

func (r *result) doubt(run *analysis.Run) {
	const mostInPlusGroup, longestSpell = 0.3, 0.3
	last := r.stock.Classes[len(r.stock.Classes)-1]
	if share := last.Catch / floats.Sum(r.counts); share > mostInPlusGroup {
		run.Warn("poorly_determined",
			i18n.M("length_cohort.large_plus_group", i18n.Percent(share), r.catch.Length(last.From)))
	}
	if point := r.traits.Point(); r.showsNoFishing() {
		z, m := i18n.Num(point.Get(trait.Z)), i18n.Num(point.Get(trait.M))
		run.Warn("z_below_m", i18n.M("length_cohort.no_fishing", z, m))
	}
	lifetable.DoubtOneM(run, r.traits.Point(), r.table.Quantile(0.5)/r.toCatch)
	isLong := func(c lengthvpa.Class) bool { return r.stock.M*c.Years > longestSpell && c.To < last.To }
	if r.Method == jones && slices.ContainsFunc(r.stock.Classes, isLong) {
		run.Warn("approximation", i18n.M("length_cohort.coarse"))
	}
}

// unsteady is the catch as if recruitment had drifted, which the analysis cannot tell from mortality: its Z is off by
// so many times the error that unequal year classes cause.
func (r *result) unsteady(counts []float64, errors float64) []float64 {
	z := r.MeanF.Value + r.stock.M
	more := z * math.Expm1(errors*converted.Unsteadiness(z))
	growth := lfq.Curve{Linf: r.stock.Linf, K: r.stock.K}
	ageAt := func(length float64) float64 { return growth.Age(min(length, lengthvpa.PlusGroup*growth.Linf)) }
	drifted := slices.Clone(counts)
	for class, middle := range r.table.Middles() {
		drifted[class] *= math.Exp(-more * (ageAt(middle) - ageAt(r.table.From)))
	}
	return drifted
}

func (r *result) addDraws(run *analysis.Run) error {
	const cost, largestSample = 50, 1000
	draws, err := run.Replicates(r.traits, r.draws)
	if draws == nil {
		return err
	}
	t := &r.Forecast
	drawn := []*estimate.Estimate{&r.MeanF, &t.EffortMax, &t.EffortTenth, &t.EffortHalf, &t.BiomassLeft, &t.SizeGain}
	columns := draws.Columns(len(drawn))
	stream := run.Random()
	err = draws.Each(nil, cost, func() func(int, *trait.Life) error {
		return func(i int, life *trait.Life) error {
			if err := life.Need(trait.Linf, trait.K, trait.M); err != nil {
				return err
			}
			generator := stream.Rand(i)
			counts := r.counts
			if !r.catch.Raised { // only the body of the catch: the last class must keep some animals
				counts = lfq.Redraw(lfq.AtMost(r.table.Samples[0].Counts, largestSample), generator)
				counts[len(counts)-1] = max(counts[len(counts)-1], 0.1)
			}
			stock, forecast, err := r.stockOf(life, r.unsteady(counts, generator.NormFloat64()), generator.Float64())
			if err != nil {
				return err
			}
			for j, value := range summarise(stock, forecast, t.BestLength) {
				columns[j][i] = value
			}
			return nil
		}
	})
	for j, e := range drawn {
		*e = report.Around(e.Value, summary.Of(columns[j]))
		e.Lower, e.Upper = min(e.Lower, e.Value), max(e.Upper, e.Value)
	}
	t.PBeyondMax, _ = draws.Chance(floats.Count(func(effort float64) bool { return effort < 1 }, columns[1]))
	r.Uncertainty = draws
	return err
}
