package growth

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/internal/numeric/solve"
)

// search fits a curve at each k. On its straight scale the curve runs from
// young, at the first age, to old, at the last, in proportion to
// (1 − e^(−k(t − t₁)))/(1 − e^(−k(t₂ − t₁))). That stays well conditioned as k → 0.
type search struct {
	*Sample
	power       power
	first, span float64
	linear      bool      // the errors are on the straight scale
	straight    []float64 // each class's mean on that scale,
	weights     []float64 // and its weight there
	// For linearRSS: the means are taken from origin, and weighted is those times their weights.
	origin, squares float64
	weighted        []float64
	perWeight       float64
	rungs           [2]rung
	turn            int
	decay           []float64 // e^(−k(t − t₁)) − 1 for each class
	young, old      float64
	unbounded       bool // the best curve at this k has an infinite L∞
}

// rung remembers the decays at one k. Those at 2k follow without an exponential,
// and the scan doubles k at every second step or, in a resample, at every step.
type rung struct {
	logK  float64
	decay []float64
}

// Curve finds the least-squares curve of a simple model: the global optimum, by profiling k.
func (s *Sample) Curve(model Model) (Curve, error) {
	free := 3
	if s.pinned() {
		free--
	}
	if !model.Simple() {
		return Curve{}, ErrModel
	}
	if s.barredFromOrigin(model) {
		return Curve{}, ErrOrigin
	}
	if !s.supports(free) {
		return Curve{}, ErrTooFew
	}
	top, start, k, found := s.search(model.power())
	linf, _ := model.power().bend(top)
	l0, _ := model.power().bend(start)
	if s.pinned() {
		l0 = s.assumed.BirthLength
	}
	rises := linf > max(l0, 0) && !math.IsInf(linf-l0, 0)
	startsBelowZero := model != VonBertalanffy && l0 <= 0
	if !found || !rises || startsBelowZero {
		return Curve{}, ErrNoAsymptote
	}
	return Curve{Model: model, Linf: linf, K: k, L0: l0}, nil
}

// searchSpace is the numbers that a search keeps for each class.
const searchSpace = 5

// search finds k, with the asymptote and the size at age 0 on the straight scale.
func (s *Sample) search(scale power) (top, start, k float64, found bool) {
	n := len(s.classes)
	space := s.scratch
	if len(space) < searchSpace*n {
		space = make([]float64, searchSpace*n)
	}
	clear(space)
	first, last := s.reach()
	p := search{
		Sample:   s,
		power:    scale,
		first:    first,
		span:     last - first,
		straight: space[:n],
		weights:  space[n : 2*n],
		weighted: space[4*n : 5*n],
		linear:   (scale == 1 && !s.assumed.Lognormal) || (scale == 0 && s.assumed.Lognormal),
		rungs: [2]rung{
			{logK: math.NaN(), decay: space[2*n : 3*n]},
			{logK: math.NaN(), decay: space[3*n : 4*n]},
		},
	}
	gap := p.span
	for i, class := range s.classes {
		p.straight[i] = scale.straighten(s.length(class.mean))
		_, slope := p.respond(p.straight[i])
		if math.IsNaN(p.straight[i] + slope) {
			p.straight[i] = 0 // a pooled class may lie under zero
		} else {
			p.weights[i] = class.count * slope * slope
		}
		if class.age > first {
			gap = min(gap, class.age-first)
		}
	}
	p.gather()
	// From a straight line to growth that is over by the second age.
	step := math.Ln2 / 2
	if s.resampled { // it is only one of thousands
		step = math.Ln2
	}
	low := math.Log(1e-4 / p.span)
	steps := int(math.Log(3e5*min(p.span/gap, 1e4))/step) + 1
	logK, _, atEdge := solve.ScanWithin(p.rss, low, low+float64(steps)*step, steps, 5e-7)
	rss := p.rss(logK)
	k = math.Exp(logK)
	top = p.young + (p.old-p.young)/-math.Expm1(-k*p.span)
	start = top - (top-p.young)*math.Exp(k*first)
	found = !atEdge && !p.unbounded && !math.IsInf(rss, 1)
	return top, start, k, found
}

// respond maps the straight scale to that of the errors, with the derivative. It is NaN where no size lies.
func (p *search) respond(u float64) (y, slope float64) {
	if p.linear {
		return u, 1
	}
	if u <= 0 && p.power != 0 {
		return math.NaN(), math.NaN()
	}
	y, slope = p.power.bend(u)
	if p.assumed.Lognormal {
		return math.Log(y), slope / y
	}
	return y, slope
}

func (p *search) setDecay(logK float64) {
	if !p.resampled {
		p.turn = 1 - p.turn
	}
	r := &p.rungs[p.turn]
	if math.Abs(logK-r.logK-math.Ln2) < 1e-12 {
		for i, d := range r.decay {
			r.decay[i] = d * (d + 2)
		}
	} else {
		p.decayAt(math.Exp(logK), r.decay)
	}
	r.logK = logK
	p.decay = r.decay
}

// decayAt goes from age to age, so that ages one same gap apart, as whole years are, take one exponential in all.
func (p *search) decayAt(k float64, decay []float64) {
	age := p.first
	var gap, overGap, sofar float64
	for i := range decay {
		next := p.classes[i].age
		if next-age != gap {
			gap = next - age
			overGap = math.Expm1(-k * gap)
		}
		sofar = sofar*(1+overGap) + overGap
		decay[i] = sofar
		age = next
	}
}

func (p *search) rss(logK float64) float64 {
	p.setDecay(logK)
	if p.linear {
		return p.linearRSS()
	}
	// Start from the model linearised about the observed means.
	var sums lineSums
	scale := 1 / p.decay[len(p.decay)-1]
	if p.pinned() {
		p.young = p.power.straighten(p.assumed.BirthLength)
	} else {
		p.young = p.straight[0]
	}
	for i, d := range p.decay {
		sums = sums.with(d*scale, p.weights[i], p.straight[i]-p.young)
	}
	young, old, _ := sums.solve(p.pinned())
	p.old = p.young + old
	p.young += young
	rss := p.descend()
	asymptote := p.young - (p.old-p.young)*scale
	p.unbounded = p.power < 0 && asymptote <= 0
	if p.unbounded {
		return p.exponentialMisfit(math.Exp(logK))
	}
	return rss
}

// linearRSS is the bootstrap's inner loop: a regression on the decays.
func (p *search) linearRSS() float64 {
	weighted := p.weighted[:len(p.decay)]
	weights := p.weights[:len(p.decay)]
	var sx, sxx, sxy float64 // apart from any struct, so that they stay in registers
	for i, d := range p.decay {
		wd := weights[i] * d
		sx += wd
		sxx += wd * d
		sxy += weighted[i] * d
	}
	var at0, rise float64
	if p.pinned() {
		rise = sxy / sxx
	} else { // the means are centred on origin
		mean := sx * p.perWeight
		rise = sxy / (sxx - sx*mean)
		at0 = -rise * mean
	}
	young := p.origin + at0
	p.young, p.old = young, young+rise*p.decay[len(p.decay)-1]
	if rss := p.within + p.squares - rise*sxy; rss > p.squares/100 { // so the difference has lost two digits at most
		return rss
	}
	rss := p.within
	for i, d := range p.decay {
		miss := p.straight[i] - young - rise*d
		rss += weights[i] * miss * miss
	}
	return rss
}

// gather makes the sums of linearRSS that do not depend on k.
func (p *search) gather() {
	p.origin = stat.Mean(p.straight, p.weights)
	if p.pinned() {
		p.origin = p.power.straighten(p.assumed.BirthLength)
	}
	p.perWeight = 1 / floats.Sum(p.weights)
	for i, w := range p.weights {
		y := p.straight[i] - p.origin
		p.weighted[i] = w * y
		p.squares += w * y * y
	}
}

// lineSums gather the weighted regression of y on x.
type lineSums struct{ w, x, xx, y, xy float64 }

func (s lineSums) with(x, w, y float64) lineSums {
	return lineSums{w: s.w + w, x: s.x + w*x, xx: s.xx + w*x*x, y: s.y + w*y, xy: s.xy + w*x*y}
}

// solve is the line's heights at 0 and 1, and the sum of squares that it explains. A pinned line starts at 0.
func (s lineSums) solve(pinned bool) (at0, at1, explained float64) {
	slope := s.xy / s.xx
	if !pinned {
		slope = (s.w*s.xy - s.x*s.y) / (s.w*s.xx - s.x*s.x)
		at0 = (s.y - slope*s.x) / s.w
	}
	return at0, at0 + slope, at0*s.y + slope*s.xy
}

// descend takes Gauss–Newton steps in young and old, halving those that overshoot.
func (p *search) descend() float64 {
	rss, sums := p.misfit(p.young, p.old)
	if math.IsInf(rss, 1) {
		p.old = p.power.straighten(p.longest)
		if !p.pinned() {
			p.young = p.power.straighten(max(p.length(p.classes[0].mean), p.longest/1000))
		}
		rss, sums = p.misfit(p.young, p.old)
	}
	for range 100 {
		young, old, gain := sums.solve(p.pinned())
		if !(gain > 1e-13*rss) {
			break
		}
		next, nextSums := p.misfit(p.young+young, p.old+old)
		for halved := 0; next >= rss && halved < 20; halved++ {
			young, old = young/2, old/2
			next, nextSums = p.misfit(p.young+young, p.old+old)
		}
		if next >= rss {
			break
		}
		p.young += young
		p.old += old
		rss = next
		sums = nextSums
	}
	return rss
}

// misfit is a curve's RSS, with the sums that give the next step from it.
func (p *search) misfit(young, old float64) (rss float64, sums lineSums) {
	scale := 1 / p.decay[len(p.decay)-1]
	for i, class := range p.classes {
		share := p.decay[i] * scale
		y, slope := p.respond(young + (old-young)*share)
		miss := class.mean - y
		rss += class.count * miss * miss
		sums = sums.with(share, class.count*slope*slope, miss/slope)
	}
	if math.IsNaN(rss) {
		return math.Inf(1), lineSums{}
	}
	return p.within + rss, sums
}

// exponentialMisfit is the RSS of L0 e^(kt), the logistic curve's limit as L∞ grows.
func (p *search) exponentialMisfit(k float64) float64 {
	last := p.first + p.span
	var sums lineSums
	for _, class := range p.classes {
		x := k * (class.age - last)
		if p.assumed.Lognormal {
			sums = sums.with(1, class.count, class.mean-x)
		} else {
			sums = sums.with(math.Exp(x), class.count, class.mean)
		}
	}
	_, old, _ := sums.solve(true)
	old = p.length(old)
	if p.pinned() {
		old = p.assumed.BirthLength * math.Exp(min(k*last, 200))
	}
	rss := p.within
	for _, class := range p.classes {
		miss := class.mean - p.response(old*math.Exp(k*(class.age-last)))
		rss += class.count * miss * miss
	}
	return rss
}
