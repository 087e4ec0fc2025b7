package advice

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/sizelimit"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/trait"
)

// Sentences is the answer: the verdict, the size, the F, the catch given up, and what to measure next.
func (r *Result) Sentences() []i18n.Text {
	if r.Verdict == undetermined {
		return []i18n.Text{i18n.Join(" ", r.whyUndetermined(), r.InWords())}
	}
	cost := i18n.Join(" ", r.costInWords(), r.meshInWords())
	verdict := r.amongOthers(r.verdictInWords())
	return []i18n.Text{verdict, r.sizeInWords(), r.fInWords(), cost, r.measureInWords()}
}

func (r *Result) verdictInWords() i18n.Text {
	if r.Verdict == noCurrentF {
		return i18n.M("advice.no_current_f")
	}
	f := rate(r.CurrentF.Median)
	if r.sampler == nil {
		return i18n.M("advice.point_"+string(r.Verdict), f)
	}
	key := "advice." + string(r.Verdict)
	if r.Verdict == tooHigh && r.PDecline < 0.5 {
		key = "advice.not_shown_safe"
	}
	words := i18n.M(key, f, analysis.ChanceInWords(r.PDecline), i18n.Percent(r.risk))
	if r.fewAdults && r.fishing == fromZ {
		return i18n.M("advice.if_representative", i18n.Lower(words))
	}
	return words
}

// rate shows an F with two digits, or three if it is small.
func rate(f float64) i18n.Number {
	if f < 0.1 {
		return i18n.Fixed(f, 3)
	}
	return i18n.Fixed(f, 2)
}

// rateWithin rounds a limit down, so that what is printed is itself within it.
func rateWithin(f float64) i18n.Text {
	if math.IsInf(f, 1) {
		return i18n.M("advice.no_limit")
	}
	return i18n.Fixed(math.Floor(f*1000)/1000, 3)
}

func (r *Result) effortInWords() i18n.Text {
	if r.fishing == unknownF {
		return i18n.M("advice.at_plausible_f", i18n.Exact(plausibleFOverM.low), i18n.Exact(plausibleFOverM.high))
	}
	return i18n.M("advice.at_present_f")
}

// needsNoLimit reports that fishing from the present size, or from birth, is within the risk.
func (r *Result) needsNoLimit() bool {
	if r.gear.Source == sizelimit.Unknown {
		return r.enough == &r.Limits[0]
	}
	return r.enough != nil && r.enough.value <= r.gear.Present
}

func (r *Result) sizeInWords() i18n.Text {
	effort, risk := r.effortInWords(), i18n.Percent(r.risk)
	largest := r.Limits[len(r.Limits)-1]
	switch {
	case r.needsNoLimit():
		return i18n.M("advice.size_enough", effort, r.gear.InWords(r.enough.value))
	case r.enough != nil:
		return i18n.M("advice.size_needed", effort, r.gear.InWords(r.enough.value), risk)
	}
	chance := analysis.ChanceInWords(largest.PDecline)
	adult := r.atMaturity()
	allowed := rateWithin(adult.FSafe)
	return i18n.M("advice.size_none", effort, r.gear.InWords(largest.value), chance,
		r.gear.InWords(adult.value), allowed)
}

// atMaturity is the first limit that lets most females give birth once, or else the last.
func (r *Result) atMaturity() limit {
	life := r.traits.Point()
	firstBirth := life.Get(trait.MaturityAge) + life.Get(trait.BirthLag)
	at := slices.IndexFunc(r.Limits, func(l limit) bool { return l.CaptureAge >= firstBirth })
	if at < 0 {
		at = len(r.Limits) - 1
	}
	return r.Limits[at]
}

func (r *Result) fInWords() i18n.Text {
	const noticeable = 0.1 // between the cut that is needed and the one that a reader would work out
	from := i18n.M("advice.from_unknown_size")
	switch r.gear.Source {
	case sizelimit.Unknown:
	case sizelimit.FromMesh:
		from = i18n.M("advice.from_present_mesh")
	default:
		from = i18n.M("advice.from_present_size", r.gear.InWords(r.gear.Present))
	}
	if math.IsInf(r.FSafe, 1) {
		return i18n.M("advice.f_unlimited", from)
	}
	f, yearly := rateWithin(r.FSafe), i18n.Percent(-math.Expm1(-r.FSafe))
	switch {
	case r.Verdict == tooHigh && r.cutNeeded < 1 && r.CurrentF.Median <= r.FSafe:
		// The safe F allows for doubt in the critical F; the cut, for that in the present F too.
		return i18n.M("advice.f_cut_unsure", from, f, yearly, i18n.Percent(r.cutNeeded))
	case r.Verdict == tooHigh && r.cutNeeded < 1 && r.cutNeeded > 1-r.FSafe/r.CurrentF.Median+noticeable:
		return i18n.M("advice.f_cut_more", from, f, yearly, i18n.Percent(r.cutNeeded))
	case r.Verdict == tooHigh && r.cutNeeded < 1:
		return i18n.M("advice.f_cut", from, f, yearly, i18n.Percent(r.cutNeeded))
	case r.Verdict == withinLimits && r.CurrentF.Median > r.FSafe:
		// Where M is high, both the critical F and Z − M are low: effort is judged more sharply than F.
		return i18n.M("advice.f_room", from, i18n.Percent(-r.cutNeeded), f)
	}
	return i18n.M("advice.f_highest", from, f, yearly)
}

func (r *Result) costInWords() i18n.Text {
	switch {
	case r.needsNoLimit():
		return i18n.M("advice.cost_none")
	case r.enough != nil && r.CatchGivenUp >= nearlyAll:
		return i18n.M("advice.cost_closure", i18n.Percent(r.CatchGivenUp))
	case r.enough != nil && len(r.Rules) > 0 && r.Rules[0].MeetsRisk && r.Rules[0].CatchLost < r.CatchGivenUp-0.05:
		best := r.Rules[0]
		rival := r.ruleInWords(best)
		return i18n.M("advice.cost_rival", i18n.Percent(r.CatchGivenUp), rival, i18n.Percent(best.CatchLost))
	case r.enough != nil:
		return i18n.M("advice.cost", i18n.Percent(r.CatchGivenUp))
	case len(r.Rules) == 0:
		return i18n.M("advice.cost_no_rule")
	}
	best := r.Rules[0]
	if best.MeetsRisk {
		return i18n.M("advice.cost_other_rule", r.ruleInWords(best), i18n.Percent(best.CatchLost))
	}
	best = r.bestBargain()
	return i18n.M("advice.cost_best_rule", r.ruleInWords(best), i18n.Percent(best.CatchLost),
		i18n.Percent(r.birthsToday), i18n.Percent(best.SPR.Median))
}

// bestBargain is the rule that keeps the most births while leaving at least half of the catch, or else the first.
func (r *Result) bestBargain() rule {
	best := r.Rules[0]
	for _, each := range r.Rules {
		if each.CatchLost <= 0.5 && each.SPR.Median > best.SPR.Median {
			best = each
		}
	}
	return best
}

func (r *Result) ruleInWords(u rule) i18n.Text {
	switch {
	case math.IsNaN(u.Largest):
		return i18n.M("advice.rule_minimum", r.gear.InWords(u.Smallest))
	case math.IsNaN(u.Smallest):
		return i18n.M("advice.rule_maximum", r.gear.InWords(u.Largest))
	}
	return i18n.M("advice.rule_slot", sizelimit.Shortly(u.Smallest), r.gear.InWords(u.Largest))
}

func (r *Result) measureInWords() i18n.Text {
	if r.Measure == "" {
		return i18n.M("advice.measure_nothing")
	}
	return i18n.M("advice.measure", i18n.M("advice.measure_"+string(r.Measure)))
}

// mDiffers reports that the advice has weighed an M that is not the other analyses'.
func (r *Result) mDiffers() bool {
	const alike = 0.02
	return r.combinesM && math.Abs(r.traits.Point().Get(trait.M)/r.M.Median-1) > alike
}

// Apart says why a study's life table may be gloomier than its advice, or brighter; nil if they have the same M.
func (r *Result) Apart() i18n.Text {
	if !r.mDiffers() || r.Verdict == undetermined {
		return nil
	}
	return i18n.M("advice.m_apart", i18n.Num(r.M.Median), i18n.Num(r.traits.Point().Get(trait.M)))
}
