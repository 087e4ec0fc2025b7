// Package fishing says how much fishing a population can bear under each limit on the age or length caught:
// the F at which it starts to decline, and the F that keeps the chance of decline within a chosen risk.
package fishing

import (
	"cmp"
	"context"
	_ "embed" // for the messages
	"math"
	"slices"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/decline"
	"github.com/cazon-fish/cazon/internal/trait"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:     "fishing",
	Messages: messages,
	Suits:    lifetable.Suits,
	Lead:     100,
}, (*options).declare, analyse)

type options struct {
	rates                  []float64
	minAges, maxAges       []float64
	minLengths, maxLengths []float64
	risk                   float64
	draws                  int
}

func (o *options) declare(set *option.Set) {
	set.Range(&o.rates, "f").Within(0, trait.HighestRate).Common()
	set.Range(&o.minAges, "capture_age").Within(0, trait.OldestAge).Common()
	set.Range(&o.minLengths, "capture_length").Within(0, math.Inf(1)).Length()
	set.Range(&o.maxAges, "max_capture_age").Within(0, trait.OldestAge).Positive()
	set.Range(&o.maxLengths, "max_capture_length").Positive().Length()
	set.Number(&o.risk, "risk", 0.1).Within(0.001, 0.5).Common()
	analysis.DeclareDraws(set, &o.draws)
}

func analyse(run *analysis.Run, o *options) (*result, error) {
	traits, natural, err := lifetable.Begin(run)
	if err != nil {
		return nil, err
	}
	life := traits.Point()
	tried, err := o.layOut(run, life, natural.Rates)
	if err != nil {
		return nil, err
	}
	r := &result{Risk: o.risk, grid: tried, traits: traits}
	if err := r.chooseLimits(run); err != nil {
		return nil, err
	}
	if err := r.solveAll(run.Context(), natural.Schedule); err != nil {
		return nil, err
	}
	curve, _ := life.Curve() // limits by length have needed it
	smallest := tried.lower.values[0]
	if tried.lower.id == trait.CaptureLength && smallest >= curve.Linf {
		run.Warn("capture_above_linf", i18n.M("traits.capture_above_linf", i18n.Num(smallest), i18n.Num(curve.Linf)))
	}
	return r, r.addRisk(run, o.draws)
}

// chooseLimits lists the capture limits of the grid, and picks the one to advise on.
func (r *result) chooseLimits(run *analysis.Run) error {
	life := r.traits.Point()
	for _, lower := range r.grid.lower.values {
		for _, upper := range r.grid.upper.values {
			r.Limits = append(r.Limits, r.grid.newLimit(life, slot{lower: lower, upper: upper}))
		}
	}
	first := slices.IndexFunc(r.Limits, func(l *limit) bool { return l.Status != emptySlot })
	if first < 0 {
		return run.Fault(r.grid.upper.id.Key(), i18n.M("fishing.no_slot"))
	}
	r.Advice = r.Limits[first]
	if r.grid.upper.varies() || !lifetable.HasCaptureLimit(life) {
		return nil
	}
	own := r.grid.newLimit(life, slot{lower: math.NaN(), upper: r.grid.upper.values[0]})
	if own.Status != emptySlot {
		r.Advice = own
	}
	return nil
}

// withAdvice is Limits, then Advice if it is not among them.
func (r *result) withAdvice() []*limit {
	if slices.Contains(r.Limits, r.Advice) {
		return r.Limits
	}
	return append(slices.Clip(r.Limits), r.Advice)
}

// solveAll finds the critical F and the surface under every limit, at the point values.
func (r *result) solveAll(ctx context.Context, natural demography.Schedule) error {
	rows := r.withAdvice()
	r.Surface = make([]cell, len(r.Limits)*len(r.grid.rates))
	failures := make([]error, len(rows))
	err := parallel.Each(ctx, len(rows), func(i int) { failures[i] = r.solve(natural, i, rows[i]) })
	return cmp.Or(cmp.Or(failures...), err)
}

// solve fills in row i of withAdvice, and its cells of the surface.
func (r *result) solve(natural demography.Schedule, i int, row *limit) error {
	life := r.traits.Point()
	gear, err := life.Gear(r.grid.limitsOf(life, row.slot))
	if err != nil {
		return err
	}
	if row.Status != emptySlot {
		row.FCritical, row.Status = readLimit(decline.CriticalF(natural, gear, trait.HighestRate))
	}
	fished := natural
	fished.Survival = make([]float64, len(natural.Survival))
	cells := r.cellsOf(i)
	for j := range cells {
		f := r.grid.rates[j]
		cells[j] = undefinedCell(f, row.captureLimits)
		if row.Status == emptySlot {
			continue
		}
		copy(fished.Survival, natural.Survival)
		fished.Fish(f, gear)
		cells[j].solve(fished)
	}
	return nil
}

func (c *cell) solve(fished demography.Schedule) {
	rates, err := fished.Rates()
	if err != nil { // none lives to breed
		c.R0 = 0
		c.Lambda = 0
		return
	}
	c.R0 = rates.R0
	c.R = rates.R
	c.RApprox = rates.RApprox
	c.Lambda = rates.Lambda
}
