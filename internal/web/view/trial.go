package view

import (
	"math"
	"net/url"
	"strconv"

	"github.com/cazon-fish/cazon/internal/analyses/advice"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/classes"
	"github.com/cazon-fish/cazon/internal/scalar"
	"github.com/cazon-fish/cazon/internal/web/live"
)

// today is the notch of the present fishing, so that each is 5% of it.
const today = 20

// trial is a minimum size and an amount of fishing, set by the sliders and judged by the advice's own limits.
// So it can never disagree with the verdict or its chart.
type trial struct {
	// Size and Fishing are the sliders' notches, from 0 to LastSize and LastFishing.
	Size, LastSize       int
	Fishing, LastFishing int
	Moved                bool

	SizeLabel, SizeWords, FishingWords i18n.Text
	Tone                               string
	Words                              i18n.Text

	x, y float64 // on the advice's chart
}

// newTrial is nil for any section but an advice with limits.
func newTrial(section *live.Section, query url.Values) *trial {
	r := adviceOf(section)
	if r == nil || len(r.Limits) == 0 {
		return nil
	}
	chart := r.Chart()
	band, isBand := chart.Layers[0].(figure.Band)
	if !isBand {
		return nil
	}
	t := &trial{Size: presentSize(r), LastSize: len(r.Limits) - 1, SizeLabel: chart.X.Label}
	t.Size = t.slider(query, "size", t.Size, t.LastSize)
	t.x = band.X[t.Size]
	t.SizeWords = i18n.Num(t.x)
	if r.CurrentF != nil && r.CurrentF.Median > 0 {
		t.judgeEffort(r, query)
	} else {
		t.judgeRate(r, query)
	}
	return t
}

func presentSize(r *advice.Result) int {
	nearest := 0
	distance := func(i int) float64 { return math.Abs(r.Limits[i].CaptureAge - r.Today.CaptureAge) }
	for i := range r.Limits {
		if distance(i) < distance(nearest) {
			nearest = i
		}
	}
	return nearest
}

func (t *trial) slider(query url.Values, name string, usual, last int) int {
	notch, err := strconv.Atoi(query.Get(name))
	if err != nil {
		return usual
	}
	t.Moved = t.Moved || notch != usual
	return min(max(notch, 0), last)
}

// judgeEffort is for a known fishery: the slider goes from none to twice today's or, if there is room, four times.
func (t *trial) judgeEffort(r *advice.Result, query url.Values) {
	limit := r.Limits[t.Size]
	t.LastFishing = 2 * today
	if r.Limits[0].EffortCritical > 1.5 {
		t.LastFishing = 4 * today
	}
	t.Fishing = t.slider(query, "fishing", today, t.LastFishing)
	effort := float64(t.Fishing) / today
	t.y = 100 * effort
	t.FishingWords = i18n.M("page.trial_effort", i18n.Fixed(effort*r.CurrentF.Median, 3), i18n.Percent(effort))
	t.Tone = toneOf(effort, limit.EffortSafe, limit.EffortCritical)
	t.Words = i18n.M("page.trial_any")
	if !math.IsInf(limit.EffortSafe, 1) {
		t.Words = i18n.M("page.trial_allows_effort", i18n.Percent(math.Floor(100*limit.EffortSafe)/100))
	}
	if limit.CatchLost >= 0.005 {
		t.Words = i18n.Join(" ", t.Words, i18n.M("page.trial_cost", i18n.Percent(limit.CatchLost)))
	}
}

// judgeRate is for an unknown one: the slider is F itself, and starts at the highest that is safe.
func (t *trial) judgeRate(r *advice.Result, query url.Values) {
	limit := r.Limits[t.Size]
	top := 2 * r.M.Median
	if first := r.Limits[0].FCritical.Median; scalar.Finite(first) {
		top = max(top, 1.5*first)
	}
	step := classes.RoundStep(top, 100)
	t.LastFishing = int(math.Ceil(top / step))
	usual := int(min(r.Limits[presentSize(r)].FSafe/step, float64(t.LastFishing)))
	t.Fishing = t.slider(query, "fishing", usual, t.LastFishing)
	t.y = step * float64(t.Fishing)
	t.FishingWords = i18n.Fixed(t.y, 3)
	t.Tone = toneOf(t.y, limit.FSafe, limit.FCritical.Median)
	t.Words = i18n.M("page.trial_any")
	if !math.IsInf(limit.FSafe, 1) {
		t.Words = i18n.M("page.trial_allows_f", rateWithin(limit.FSafe))
	}
	t.Moved = true // the chart has no point for today
}

func toneOf(fishing, safe, critical float64) string {
	switch {
	case fishing <= safe:
		return "good"
	case fishing <= critical:
		return "warn"
	}
	return "bad"
}

func (t *trial) query() string {
	if !t.Moved {
		return ""
	}
	return "&size=" + strconv.Itoa(t.Size) + "&fishing=" + strconv.Itoa(t.Fishing)
}

func (t *trial) marker() figure.Layer {
	return figure.Points{Name: i18n.M("page.trial_marker"), X: []float64{t.x}, Y: []float64{t.y}, Series: 3}
}
