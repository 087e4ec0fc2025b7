package advice

import (
	"cmp"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/numeric/parallel"
)

// outcome is what a size limit does at the present F.
type outcome struct {
	PDecline float64 `json:"p_decline"`
	// SPR is the births kept: a female's over her life, as a share of those unfished.
	SPR spread `json:"spr"`
	// CatchLost is the share of today's catch, by number, that could no longer be landed.
	CatchLost float64 `json:"catch_lost"`
}

// limit is one minimum size.
type limit struct {
	size
	FCritical spread  `json:"f_critical"`
	FSafe     float64 `json:"f_safe"`
	// EffortSafe and EffortCritical are the same two as multiples of the present F, if that is known. Where it is
	// Z − M they are the surer, since an M that lowers the critical F lowers the present one too.
	EffortSafe     float64 `json:"effort_safe"`
	EffortCritical float64 `json:"effort_critical"`
	outcome

	value float64 // on the gear's scale
}

// outcomeOf tries keeping only the animals from the smallest size up to the largest, which is NaN for no bound.
func (p *premises) outcomeOf(viable worlds, smallest, largest float64) outcome {
	viable = viable.few()
	var rule patterns
	births := make([]float64, len(viable))
	lost := make([]float64, len(viable))
	declining := 0
	for i, w := range viable {
		p.lay(&rule, w, smallest, largest)
		r0 := w.natural.R0(w.f, rule.killed)
		if r0 < 1 {
			declining++
		}
		births[i] = r0 / w.r0
		if len(p.gear.Catch.Values) == 0 {
			lost[i] = 1 - w.natural.Landed(rule.kept, w.f, w.killed)/w.natural.Landed(w.kept, w.f, w.killed)
		}
	}
	o := outcome{PDecline: float64(declining) / float64(len(viable)), SPR: spreadOf(births)}
	o.CatchLost = max(0, spreadOf(lost).Median)
	if len(p.gear.Catch.Values) > 0 {
		o.CatchLost = p.gear.ShareOutside(smallest, largest)
	}
	return o
}

func (r *Result) addLimits(viable worlds) {
	r.Limits = make([]limit, len(r.gear.Sizes))
	_ = parallel.Each(r.run.Context(), len(r.Limits), func(i int) { // a cancelled run gives no result at all
		r.Limits[i] = r.limitAt(viable, r.gear.Sizes[i])
	})
	r.enough = r.firstEnough(1)
	if r.enough != nil {
		r.MinimumLength = r.enough.CaptureLength
		r.MinimumAge = r.enough.CaptureAge
		r.CatchGivenUp = r.enough.CatchLost
	}
	before := r.Steps[len(r.Steps)-2]
	r.WithoutViability = &cautious{
		PDecline: before.PDecline, FSafe: before.FSafe, MinimumLength: math.NaN(), MinimumAge: math.NaN(),
	}
	if enough := r.firstEnough(r.viableShare); enough != nil {
		r.WithoutViability.MinimumLength = enough.CaptureLength
		r.WithoutViability.MinimumAge = enough.CaptureAge
	}
}

func (p *premises) limitAt(viable worlds, value float64) limit {
	criticals := make([]float64, len(viable))
	efforts := make([]float64, len(viable))
	declining := 0
	var rule patterns
	for i, w := range viable {
		p.lay(&rule, w, value, math.NaN())
		criticals[i] = w.criticalUnder(rule.killed)
		efforts[i] = criticals[i] / w.f
		if w.f > criticals[i] {
			declining++
		}
	}
	l := limit{
		size: p.bothWays(value), FCritical: spreadOf(criticals), FSafe: p.safeF(criticals),
		outcome: p.outcomeOf(viable, value, math.NaN()), value: value,
	}
	l.PDecline = float64(declining) / float64(len(viable))
	l.EffortSafe = math.NaN()
	l.EffortCritical = math.NaN()
	if p.fishing != unknownF {
		l.EffortSafe = p.safeF(efforts)
		l.EffortCritical = spreadOf(efforts).Median
	}
	return l
}

// firstEnough is the smallest limit within the risk, if only a share of the draws are viable; nil if none is.
func (r *Result) firstEnough(viableShare float64) *limit {
	for i, l := range r.Limits {
		if viableShare*l.PDecline+(1-viableShare) <= r.risk {
			return &r.Limits[i]
		}
	}
	return nil
}

// rule is a minimum size, a maximum or a slot between the two.
type rule struct {
	Kind string `json:"kind"`
	// Smallest and Largest are lengths, or ages if there is no growth curve.
	Smallest  float64 `json:"smallest"`
	Largest   float64 `json:"largest"`
	MeetsRisk bool    `json:"meets_risk"`
	outcome
	// Gain is the births kept beyond today's, for each unit of the catch that is lost.
	Gain float64 `json:"gain"`
}

// nearlyAll is the share of the catch past which a limit is a closure by another name.
const nearlyAll = 0.95

// addRules ranks the rules that meet the risk by the catch that they cost, and then the rest by their gain.
func (r *Result) addRules(viable worlds) {
	today := r.gear.Today()
	rules := r.candidates(today)
	_ = parallel.Each(r.run.Context(), len(rules), func(i int) { // as in addLimits
		u := &rules[i]
		switch {
		case math.IsNaN(u.Largest):
			u.outcome = r.Limits[slices.Index(r.gear.Sizes, u.Smallest)].outcome
		case math.IsNaN(u.Smallest):
			u.outcome = r.outcomeOf(viable, today, u.Largest)
		default:
			u.outcome = r.outcomeOf(viable, u.Smallest, u.Largest)
		}
	})
	r.birthsToday = r.outcomeOf(viable, today, math.NaN()).SPR.Median
	for _, each := range rules {
		each.MeetsRisk = each.PDecline <= r.risk
		each.Gain = (each.SPR.Median - r.birthsToday) / each.CatchLost
		if each.CatchLost > 0.005 && each.CatchLost < nearlyAll {
			r.Rules = append(r.Rules, each)
		}
	}
	slices.SortStableFunc(r.Rules, func(a, b rule) int { return slices.Compare(a.rank(), b.rank()) })
}

func (u rule) rank() []float64 {
	if u.MeetsRisk {
		return []float64{0, u.CatchLost}
	}
	return []float64{1, -u.Gain}
}

// candidates takes every larger size as a minimum and as a maximum, and a few of them in pairs.
func (r *Result) candidates(today float64) []rule {
	const slotSizes = 8
	nan := math.NaN()
	larger := slices.DeleteFunc(slices.Clone(r.gear.Sizes), func(size float64) bool { return size <= today })
	var rules []rule
	for _, size := range larger {
		rules = append(rules, rule{Kind: "minimum", Smallest: size, Largest: nan})
		rules = append(rules, rule{Kind: "maximum", Smallest: nan, Largest: size})
	}
	stride := cmp.Or((len(larger)+slotSizes-1)/slotSizes, 1)
	for i := 0; i < len(larger); i += stride {
		for j := i + stride; j < len(larger); j += stride {
			rules = append(rules, rule{Kind: "slot", Smallest: larger[i], Largest: larger[j]})
		}
	}
	return rules
}
