package advice

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
)

// inEffort reports that the chart is in multiples of today's fishing, and not in F.
func (r *Result) inEffort() bool { return r.CurrentF != nil && r.CurrentF.Median > 0 }

// Chart is the fishing that each minimum size allows, beside today's.
func (r *Result) Chart() figure.Chart {
	allowed := func(l limit) (safe, critical float64) { return l.FSafe, l.FCritical.Median }
	axis := i18n.M("advice.f_axis")
	top := 2 * r.M.Median // what large sizes allow has no bound
	if r.inEffort() {
		allowed = func(l limit) (safe, critical float64) { return 100 * l.EffortSafe, 100 * l.EffortCritical }
		axis = i18n.M("advice.effort_axis")
		top = 200
	}
	if _, first := allowed(r.Limits[0]); !math.IsInf(first, 1) {
		top = max(top, 1.5*first)
	}
	safe := figure.Band{Name: i18n.M("advice.within_risk"), Series: figure.Safe}
	likely := figure.Line{Name: i18n.M("advice.decline_likely"), Series: figure.Harm}
	for _, l := range r.Limits {
		within, critical := allowed(l)
		safe.X = append(safe.X, l.value)
		safe.Lower = append(safe.Lower, 0)
		safe.Upper = append(safe.Upper, min(within, top))
		if len(likely.Y) == 0 || likely.Y[len(likely.Y)-1] < top {
			likely.X = append(likely.X, l.value)
			likely.Y = append(likely.Y, critical)
		}
	}
	cutAt(&likely, top)
	chart := figure.Chart{
		X: figure.Axis{Label: r.sizeLabel()}, Y: figure.Amounts(axis), Layers: []figure.Layer{safe, likely},
	}
	if !r.inEffort() {
		return chart
	}
	today := figure.Points{
		Name: i18n.M("advice.today"), Series: figure.Black, X: []float64{r.gear.Today()}, Y: []float64{100},
	}
	chart.Layers = append(chart.Layers, figure.Rule{At: 100}, today)
	if r.enough != nil && !r.needsNoLimit() {
		advised := figure.Points{Name: i18n.M("advice.advised"), X: []float64{r.enough.value}, Y: []float64{100}}
		advised.Series = figure.Safe
		chart.Layers = append(chart.Layers, advised)
	}
	return chart
}

// cutAt ends a rising line where it passes a height.
func cutAt(line *figure.Line, top float64) {
	last := len(line.Y) - 1
	if line.Y[last] <= top {
		return
	}
	if last > 0 && !math.IsInf(line.Y[last], 1) {
		part := (top - line.Y[last-1]) / (line.Y[last] - line.Y[last-1])
		line.X[last] = line.X[last-1] + part*(line.X[last]-line.X[last-1])
	}
	line.Y[last] = top
}

// stepCharts show what each step did to M and to the F that can be borne.
func (r *Result) stepCharts() []figure.Chart {
	at := figure.Positions(len(r.Steps))
	m := figure.Intervals{At: at, Horizontal: true}
	critical := figure.Intervals{Name: i18n.M("advice.critical_f"), At: at, Horizontal: true, Series: figure.Harm}
	safe := figure.Points{Name: i18n.M("advice.safe_f"), Y: slices.Clone(at), Series: figure.Safe}
	var names []i18n.Text
	for _, each := range r.Steps {
		name := i18n.Text(i18n.M("advice.step_" + each.Name))
		if each.Removed >= 0.005 {
			name = i18n.M("advice.step_removing", name, i18n.Percent(each.Removed))
		}
		names = append(names, name)
		addInterval(&m, each.M)
		addInterval(&critical, each.FCritical)
		safe.X = append(safe.X, each.FSafe)
	}
	steps := figure.Axis{Categories: names}
	unnamed := figure.Axis{Categories: slices.Repeat([]i18n.Text{i18n.Raw("")}, len(names))}
	return []figure.Chart{
		{X: figure.Amounts(i18n.PerYear("M")), Y: steps, Layers: []figure.Layer{m}},
		{X: figure.Amounts(i18n.PerYear("F")), Y: unnamed, Layers: []figure.Layer{critical, safe}},
	}
}

func addInterval(to *figure.Intervals, d spread) {
	to.Value = append(to.Value, d.Median)
	to.Lower = append(to.Lower, d.Lower)
	to.Upper = append(to.Upper, d.Upper)
}
