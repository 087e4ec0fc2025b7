package spr

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/mathext"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/numeric/lsq"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/science/lbspr"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
)

// premises are what every year and every draw starts from. Lengths are in the unit of the catch.
type premises struct {
	*options
	run    *analysis.Run
	catch  *lengths.Catch
	traits *trait.Set
	model  *lbspr.Model
	stream random.Stream
	nets   *lengths.Nets
	// life and gear are at the point values. gear is nil unless a trial gives it.
	life lbspr.Life
	gear func(length float64) float64

	toCatch float64
	// plausible is the range of the length at maturity over L∞; it does not vary if maturity is known.
	plausible dist.Dist
	// ogiveWidth is the length at which 95% are mature over that at which half are.
	ogiveWidth float64
	fecundity  fecundity
}

// fecundity is how the young of a female go with her length.
type fecundity struct {
	Source string `json:"source"`
	// Power is that of length; null for a line.
	Power estimate.Estimate `json:"power"`
}

// The sources of fecundity.
const (
	typedPower  = "given"
	typedLine   = "line"
	typedLitter = "constant"
	fromLitters = "litters"
	asWeight    = "weight"
)

func newPremises(run *analysis.Run, o *options, catch *lengths.Catch) (*premises, error) {
	traits, err := run.Traits()
	if err != nil {
		return nil, err
	}
	if err := cmp.Or(traits.Need(trait.Linf), o.needRates(traits)); err != nil {
		return nil, err
	}
	p := &premises{
		options: o, run: run, catch: catch, traits: traits.Scattering(), model: lbspr.NewModel(o.cv),
		stream: run.Random(), nets: lengths.NetsOf(run),
		toCatch: specimens.UnitRatio(traits.LengthUnit, catch.Unit),
	}
	p.gear = p.nets.Selection(lengths.Best, catch.Unit)
	if err := p.settleMaturity(); err != nil {
		return nil, err
	}
	p.settleFecundity()
	if p.life, err = p.lifeOf(traits.Point(), lengths.Best); err != nil {
		return nil, err
	}
	const fewestWithin = 0.1
	caught := catch.Sample(catch.Lengths)
	if caught.Quantile(fewestWithin) > p.model.Longest()*p.life.Linf {
		return nil, lengths.BeyondLinf(catch.Length(p.life.Linf), catch.Length(caught.Quantile(0.5)))
	}
	if o.convention == asInLBSPR && (p.gear != nil || catch.Classes.Low(catch.Classes.N) < p.life.Linf) {
		return nil, run.Fault("convention", i18n.M("spr.peer_cannot"))
	}
	if len(o.mOverK.Args) == 0 {
		lifetable.DoubtOneM(run, traits.Point(), caught.Quantile(0.5)/p.toCatch)
	}
	return p, nil
}

// estimatesM reports that M comes from an estimator, and was not given.
func (p *premises) estimatesM() bool {
	names, _ := p.traits.MEstimators()
	return len(names) > 0 && len(p.mOverK.Args) == 0
}

// scatterOfM is that of the draws about an M from growth or maturity alone; otherwise 0.
func (p *premises) scatterOfM() float64 {
	if !p.estimatesM() {
		return 0
	}
	return p.traits.ScatterOfM()
}

func (o *options) needRates(traits *trait.Set) error {
	if len(o.mOverK.Args) > 0 {
		return nil
	}
	return cmp.Or(traits.NeedVonBertalanffy(), traits.Need(trait.M))
}

// maturityOf is the length at maturity in the traits' unit, from the age if need be; NaN if neither is known.
func maturityOf(life *trait.Life) float64 {
	curve, grows := life.Curve()
	if life.Has(trait.MaturityLength) || !grows {
		return life.Get(trait.MaturityLength)
	}
	return curve.Length(life.Get(trait.MaturityAge))
}

func (p *premises) settleMaturity() error {
	const usualWidth = 1.15
	point := p.traits.Point()
	half := maturityOf(point)
	p.ogiveWidth = usualWidth
	switch fit := p.traits.FitOf(trait.MaturityLengthFact); {
	case math.IsNaN(half) && p.run.Asked("maturity_length_95"):
		return p.traits.Need(trait.MaturityLength)
	case math.IsNaN(half):
		p.plausible, _ = dist.New(dist.Triangular, 0.55, 0.72, 0.9) // both are sound
		if p.traits.Taxon == study.Teleost {
			p.plausible, _ = dist.New(dist.Triangular, 0.35, 0.58, 0.8)
		}
		low, high := p.plausible.Support()
		drawn := i18n.M("spr.maturity_assumed", i18n.Percent(low), i18n.Percent(high))
		taxon := manuscript.If(p.traits.Taxon != study.Teleost, i18n.M("spr.taken_for_sharks"))
		p.run.Warn("maturity_assumed", i18n.Join(" ", drawn, taxon))
	case half >= point.Get(trait.Linf):
		return i18n.Err("spr.matures_too_long", i18n.Num(half), i18n.Num(point.Get(trait.Linf)))
	case p.run.Asked("maturity_length_95"):
		typed := specimens.UnitRatio(p.catch.Data.TypedUnit(dataset.BodySize), p.traits.LengthUnit)
		if p.ogiveWidth = p.maturity95 * typed / half; p.ogiveWidth <= 1 {
			return p.run.Fault("maturity_length_95", i18n.M("spr.ogive_falls", i18n.Num(half)))
		}
	case p.traits.Estimated(trait.MaturityLength):
		sizes, _ := fit.Animals.Data.Numbers(dataset.Length) // the fit has read both
		states, _ := fit.Animals.Data.Maturity()
		if ogive, err := specimens.Staged(fit.Animals.Tally, sizes, states).Fit(); err == nil {
			p.ogiveWidth = ogive.P95.Value / ogive.P50.Value
		}
	}
	return nil
}

// settleFecundity takes what was typed, then the study's own litters, and else the cube of length.
func (p *premises) settleFecundity() {
	given := p.traits.Given()
	power, measured := p.powerOfLitters()
	switch {
	case p.run.Asked("fecundity_power"):
		p.fecundity = fecundity{typedPower, estimate.Point(p.power)}
	case given.Has(trait.LitterIntercept) && given.Has(trait.LitterSlope):
		p.fecundity = fecundity{typedLine, estimate.Point(math.NaN())}
	case measured:
		p.fecundity = fecundity{fromLitters, power}
	case given.Has(trait.Litter) && p.traits.Taxon != study.Teleost:
		p.fecundity = fecundity{typedLitter, estimate.Point(0)}
	default:
		p.fecundity = fecundity{asWeight, estimate.Point(3)}
	}
}

// powerOfLitters regresses the log of each litter on that of its mother's length.
func (p *premises) powerOfLitters() (power estimate.Estimate, ok bool) {
	const fewestMothers, widestError = 10, 1.5
	fit := p.traits.FitOf(trait.LitterFact)
	if fit == nil {
		return power, false
	}
	sizes, _ := fit.Animals.Data.Numbers(dataset.Length) // there may be none
	litters, _ := fit.Animals.Data.Numbers(dataset.Litter)
	mothers := fit.Animals.With(sizes, litters).Where(func(row int) bool { return litters[row] > 0 })
	if mothers.N() < fewestMothers {
		return power, false
	}
	logsOf := func(column []float64) []float64 { return seq.Map(dataset.Pick(column, mothers.Rows), math.Log) }
	line, err := lsq.FitCounted(logsOf(sizes), logsOf(litters), mothers.Weights())
	return line.Slope, err == nil && line.Slope.SE < widestError
}

// lifeOf is the stock in draw i of the traits, or at their point values if i is lengths.Best.
func (p *premises) lifeOf(traits *trait.Life, i int) (lbspr.Life, error) {
	drawn := func(d dist.Dist, name string) float64 {
		if i == lengths.Best || !d.Varies() {
			return d.Point()
		}
		return d.Draw(p.stream.Named(name).Uniform(i))
	}
	life := lbspr.Life{Linf: traits.Get(trait.Linf) * p.toCatch, MOverK: traits.Get(trait.M) / traits.Get(trait.K)}
	if len(p.mOverK.Args) > 0 {
		life.MOverK = drawn(p.mOverK, "m_over_k")
	}
	half := maturityOf(traits) * p.toCatch
	if p.plausible.Varies() {
		half = life.Linf * drawn(p.plausible, "maturity")
	}
	life.Mature = lbspr.Ogive{L50: half, L95: half * p.ogiveWidth}
	power := p.fecundity.Power.Value
	if se := p.fecundity.Power.SE; se > 0 && i != lengths.Best {
		power += se * mathext.NormalQuantile(p.stream.Named("fecundity").Uniform(i))
	}
	life.Fecundity = func(length float64) float64 { return math.Pow(length/life.Linf, max(0, power)) }
	if p.fecundity.Source == typedLine {
		intercept, slope := traits.Get(trait.LitterIntercept), traits.Get(trait.LitterSlope)
		life.Fecundity = func(length float64) float64 { return max(0, intercept+slope*length/p.toCatch) }
	}
	if !(life.MOverK > 0 && life.MOverK < math.Inf(1) && half > 0 && life.Fecundity(life.Linf) > 0) {
		return life, i18n.Err("spr.impossible_life")
	}
	return life, nil
}
