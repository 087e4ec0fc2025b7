package advice

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mathext"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/analysis/sizelimit"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/lifetime"
	"github.com/cazon-fish/cazon/internal/trait"
)

// span is a range that an unknown input is drawn evenly over.
type span struct{ low, high float64 }

func (s span) at(u float64) float64 { return s.low + u*(s.high-s.low) }

// What is plausible of a fishery that nothing is known of.
var (
	plausibleFOverM  = span{0.5, 2}
	plausibleRelease = span{0.1, 0.5}
	// plausibleCapture is the age at first capture, as a share of the age at maturity.
	plausibleCapture = span{0, 0.5}
)

// unsteadiness is the error of a catch curve, on logs, that no sample shows: a stock that has been shrinking or
// growing at 3% a year bends a Z of 0.3 by a tenth.
const unsteadiness = 0.1

// fate is how far a draw gets through the steps.
type fate int

const (
	unfitted  fate = iota // its resample gave no fit
	aboveZ                // its M is over its Z
	notViable             // it declines unfished
	viable
)

// world is one draw: a life history, and the fishery that it meets today.
type world struct {
	index   int
	fate    fate
	life    trait.Life
	natural lifetime.Life
	r0      float64
	// mWithinZ is the M of the ages that Z is a rate of.
	mWithinZ float64
	// f is the present F, and release the share of the animals released under a new limit that die.
	f, release   float64
	captureAge   float64
	kept, killed lifetime.Pattern
	// net is the selection of the meshes in use, which is within those two; nil if they are not known.
	net lifetime.Pattern
	// height is the domeHeight of today's gear.
	height float64
	// critical is the F at which it just replaces itself at the present size: 0 if it is not viable.
	critical float64
}

// pin holds one input at a value, to show how much it matters. The zero pin holds none.
type pin struct {
	input input
	value float64
}

func (n pin) or(in input, drawn float64) float64 {
	if n.input == in {
		return n.value
	}
	return drawn
}

// uniform is draw i of one of the advice's own inputs; the median if nothing is drawn.
func (p *premises) uniform(name input, i int) float64 {
	if p.sampler == nil {
		return 0.5
	}
	return p.stream.Named(string(name)).Uniform(i)
}

// workspace is the memory that one goroutine reuses.
type workspace struct {
	draw     trait.Draw
	schedule demography.Schedule
}

// newWorld is draw i. With atFaceValue, the oldest animal is taken for longevity.
func (p *premises) newWorld(i int, n pin, atFaceValue bool, room *workspace) world {
	w := world{index: i, life: *p.traits.Point()}
	if p.sampler != nil {
		p.sampler.All(i, &room.draw)
		w.life = room.draw.Life
	}
	life := &w.life
	life.Put(trait.BirthLag, n.or(lagInput, life.Get(trait.BirthLag)))
	life.Put(trait.BreedingInterval, n.or(intervalInput, life.Get(trait.BreedingInterval)))
	switch {
	case p.longevity != nil && atFaceValue:
		life.Put(trait.MaxAge, p.longevity.Quantile(0))
	case p.longevity != nil:
		life.Put(trait.MaxAge, p.longevity.Quantile(p.uniform(longevityInput, i)))
	}
	if p.combinesM {
		life.Put(trait.M, p.evidence(life).M().At(mathext.NormalQuantile(p.uniform(mInput, i))))
	}
	if p.traits.Estimated(trait.Z) {
		life.Put(trait.Z, life.Get(trait.Z)*math.Exp(unsteadiness*mathext.NormalQuantile(p.uniform(zInput, i))))
	}
	p.settleFishing(&w, n)
	err := life.Schedule(&room.schedule)
	if _, lacksATrait := errors.AsType[*option.Fault](err); lacksATrait {
		return w
	}
	if err == nil { // otherwise it dies before it breeds
		w.natural.Set(room.schedule.Survival, room.schedule.Fecundity)
		w.r0 = w.natural.R0(0, nil)
		if p.settleGear(&w, n) != nil {
			return w
		}
		w.critical = w.criticalUnder(w.killed)
	}
	switch {
	case p.boundsM && !atFaceValue && w.mWithinZ > life.Get(trait.Z):
		w.fate = aboveZ
	case w.r0 <= 1:
		w.fate = notViable
	default:
		w.fate = viable
	}
	return w
}

func (p *premises) settleFishing(w *world, n pin) {
	w.mWithinZ = lifetable.MWithinZ(&w.life, p.firstAgeOfZ)
	switch p.fishing {
	case typedF:
		w.f = w.life.Get(trait.F)
	case fromZ:
		w.f = max(0, w.life.Get(trait.Z)-w.mWithinZ) / p.exposure()
	case fromModel:
		w.f = quantile(p.modelledF, p.uniform(fInput, w.index))
	case unknownF:
		w.f = w.life.Get(trait.M) * n.or(fInput, plausibleFOverM.at(p.uniform(fInput, w.index)))
	}
	w.release = w.life.Get(trait.ReleaseMortality)
	if !p.traits.Given().Has(trait.ReleaseMortality) {
		w.release = n.or(releaseInput, plausibleRelease.at(p.uniform(releaseInput, w.index)))
	}
}

// settleGear lays today's fishing over the ages. Animals under a size that was typed are caught and released, as in
// the life table; those under one read from the catch do not meet the gear.
func (p *premises) settleGear(w *world, n pin) error {
	limits := w.life.Limits()
	switch {
	case p.gear.Source == sizelimit.Unknown:
		share := n.or(sizeInput, plausibleCapture.at(p.uniform(sizeInput, w.index)))
		limits.MinAge = share * w.life.Get(trait.MaturityAge)
		if w.life.Has(trait.SelectivitySpread) { // which is on the scale of the limits that are tried
			limits = p.gear.Bounds(&w.life, p.gear.SizeOf(&w.life, limits), math.NaN())
		}
	case !p.gear.OwnLimit:
		limits = p.gear.Bounds(&w.life, p.gear.Present, math.NaN())
	}
	gear, err := w.life.Gear(limits)
	if err != nil {
		return err
	}
	if p.gear.Source != sizelimit.Typed && !p.traits.Given().Has(trait.RecruitAge) {
		gear.ReleaseMortality = 0
	}
	w.height = domeHeight(gear)
	w.captureAge = w.life.BothWays(limits).MinAge
	w.kept = make(lifetime.Pattern, len(w.natural.Births))
	w.killed = make(lifetime.Pattern, len(w.natural.Births))
	for x := range w.kept {
		w.kept[x] = gear.Kept(x)
		w.killed[x] = gear.Killed(x)
	}
	if p.nets.InUse() {
		w.net = w.patternOf(p.netsIn(w).Of(p.nets.Fished...))
		floats.Mul(w.kept, w.net)
		floats.Mul(w.killed, w.net)
	}
	return nil
}

// criticalUnder counts an F beyond any that a study may give as no limit.
func (w *world) criticalUnder(killed lifetime.Pattern) float64 {
	f := w.natural.FAt(1, killed)
	if f > trait.HighestRate {
		return math.Inf(1)
	}
	return f
}
