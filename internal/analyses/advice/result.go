package advice

import (
	"math"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/evidence"
	"github.com/cazon-fish/cazon/internal/analysis/sizelimit"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait"
)

type verdict string

const (
	withinLimits verdict = "within_limits"
	tooHigh      verdict = "too_high"
	undetermined verdict = "undetermined"
	noCurrentF   verdict = "no_current_f"
)

// Result is the advice. Its quantities are over the draws that are viable unfished.
type Result struct {
	// Overall is the Verdict of the life history, unless other evidence disagrees with it or among itself.
	Overall verdict `json:"verdict"`
	Verdict verdict `json:"life_history_verdict"`
	evidence.Comparison
	Risk float64 `json:"risk"`
	// PDecline is the chance that present fishing is more than the population can bear.
	PDecline float64 `json:"p_decline"`
	// FSafe is the highest F within the risk at the present size, and FCritical that at which decline begins.
	FSafe     float64 `json:"f_safe"`
	FCritical *spread `json:"f_critical"`
	// MinimumLength and MinimumAge are the first of Limits that is enough at the present F.
	MinimumLength float64 `json:"minimum_length"`
	MinimumAge    float64 `json:"minimum_age"`
	CatchGivenUp  float64 `json:"catch_given_up"`
	LengthUnit    string  `json:"length_unit,omitzero"`
	// Measure is what would narrow the advice most; LikelyWrong, the trait to look at if it is undetermined.
	Measure     input    `json:"measure,omitzero"`
	LikelyWrong *suspect `json:"likely_wrong,omitzero"`

	M         spread  `json:"m"`
	Longevity spread  `json:"longevity"`
	CurrentF  *spread `json:"current_f"`
	Today     present `json:"present"`

	Limits []limit `json:"limits"`
	Rules  []rule  `json:"rules"`
	// Meshes are there if the study has a trial of gear. BestMesh is the one within the risk that catches most.
	Meshes           []mesh     `json:"meshes,omitzero"`
	BestMesh         *float64   `json:"best_mesh,omitzero"`
	Steps            []step     `json:"steps"`
	WithoutViability *cautious  `json:"without_viability"`
	Reference        *reference `json:"reference"`
	Questions        []question `json:"questions"`

	Draws  int `json:"draws"`
	Failed int `json:"failed"`
	Viable int `json:"viable"`

	*premises `json:"-"`
	// viableShare is among the draws that reached that step.
	viableShare float64
	enough      *limit
	// birthsToday is the median SPR under present fishing; cutNeeded, the share of it to give up to meet the risk.
	birthsToday, cutNeeded float64
	fewAdults              bool
	// daughters is the median R0 of the viable draws.
	daughters float64
}

// present is today's fishery, and where each part of it comes from.
type present struct {
	size
	SizeSource sizelimit.Source `json:"size_source"`
	FSource    fishingSource    `json:"f_source"`
}

// size is both an age and a length, where growth is known.
type size struct {
	CaptureLength float64 `json:"capture_length"`
	CaptureAge    float64 `json:"capture_age"`
}

func (p *premises) bothWays(value float64) size {
	if math.IsNaN(value) {
		return size{math.NaN(), math.NaN()}
	}
	life := p.traits.Point()
	both := life.BothWays(p.gear.Bounds(life, value, math.NaN()))
	return size{CaptureLength: both.MinLength, CaptureAge: both.MinAge}
}

// cautious is the advice if a draw that declines unfished is counted against the fishery.
type cautious struct {
	PDecline      float64 `json:"p_decline"`
	FSafe         float64 `json:"f_safe"`
	MinimumLength float64 `json:"minimum_length"`
	MinimumAge    float64 `json:"minimum_age"`
}

// leastViable is the share of draws under which the traits are taken to contradict each other.
const leastViable = 0.02

func newResult(p *premises, all worlds) *Result {
	nan := math.NaN()
	fitted := all.reaching(aboveZ)
	possible := all.reaching(notViable)
	kept := all.viable()
	r := &Result{
		premises: p, Risk: p.risk, LengthUnit: p.traits.LengthUnit.Name,
		PDecline: nan, FSafe: nan, MinimumLength: nan, MinimumAge: nan, CatchGivenUp: nan,
		Today: present{size: p.bothWays(p.gear.Present), SizeSource: p.gear.Source, FSource: p.fishing},
		Draws: p.draws, Failed: len(all) - len(fitted), Viable: len(kept),
		viableShare: float64(len(kept)) / float64(len(possible)),
	}
	if 20*r.Failed > len(all) {
		p.run.Warn("failed_draws", i18n.M("draws.not_refitted", i18n.Int(r.Failed), i18n.Int(len(all))))
	}
	r.addSteps(all)
	r.daughters = kept.spread(func(w *world) float64 { return w.r0 }).Median
	if !(r.viableShare >= leastViable) || p.countsEggs() || r.tooFertile() {
		r.Verdict = undetermined
		r.diagnose()
		kept = possible
	}
	if !p.combinesM {
		r.M = possible.spread(traitOf(trait.M))
	} else {
		r.M = kept.spread(traitOf(trait.M))
	}
	r.Longevity = kept.spread(traitOf(trait.MaxAge))
	return r
}

func traitOf(id trait.ID) func(*world) float64 {
	return func(w *world) float64 { return w.life.Get(id) }
}

// judge gives the verdict on present fishing, and the advice at the present size.
func (r *Result) judge(viable worlds) {
	const fewDraws = 200
	r.FCritical = new(viable.spread(critical))
	r.FSafe = r.safeF(seq.Map(viable, critical))
	if r.sampler != nil && len(viable) < fewDraws {
		r.run.Warn("few_draws", i18n.M("draws.few", i18n.Int(len(viable))))
	}
	if r.viableShare < 0.25 {
		r.run.Warn("declines_unfished", i18n.M("advice.mostly_not_viable", i18n.Percent(1-r.viableShare)))
	}
	r.doubtSample()
	if r.fishing == unknownF {
		r.Verdict = noCurrentF
		return
	}
	r.CurrentF = new(viable.spread(func(w *world) float64 { return w.f }))
	r.PDecline = viable.share(declines)
	r.cutNeeded = 1 - r.safeF(seq.Map(viable, func(w *world) float64 { return w.critical / w.f }))
	r.Verdict = tooHigh
	if r.PDecline <= r.risk {
		r.Verdict = withinLimits
	}
}

// Headlines compare the advice for several species or places.
func (r *Result) Headlines() []analysis.Headline {
	minimum := i18n.WithUnit(i18n.M("advice.minimum_size"), r.LengthUnit)
	return []analysis.Headline{
		{Key: "p_decline", Label: i18n.M("advice.chance"), Value: estimate.Point(r.PDecline)},
		{Key: "f_safe", Label: i18n.M("advice.safe_f"), Value: estimate.Point(r.FSafe)},
		{Key: "minimum_length", Label: minimum, Value: estimate.Point(r.MinimumLength)},
	}
}
