package advice

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/analysis/sizelimit"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/science/natural"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/trait/sampling"
)

// mostRefits is how many resamples of the animals the draws share.
const mostRefits = 2000

// fishingSource is where the present F comes from.
type fishingSource string

const (
	typedF    fishingSource = "given"
	fromZ     fishingSource = "z_minus_m"
	fromModel fishingSource = "state_space"
	unknownF  fishingSource = "unknown"
)

// premises are what every draw starts from.
type premises struct {
	*options
	run     *analysis.Run
	traits  *trait.Set
	sampler *sampling.Sampler // nil if nothing is drawn
	stream  random.Stream

	// combinesM says that M is weighed from the traits, since the study does not give it.
	combinesM bool
	// longevity is nil unless it is to be taken beyond the oldest animal.
	longevity *natural.Longevity
	boundsM   bool
	// firstAgeOfZ is where the ages start whose M is a part of Z.
	firstAgeOfZ int
	fishing     fishingSource
	gear        sizelimit.Scale
	// nets is nil unless the study has a trial of gear, and a growth curve to lay it over the ages.
	nets *lengths.Nets
	// modelledF and indexRatios are other sections' draws, in order; nil if the study has none.
	modelledF, indexRatios []float64
}

func newPremises(run *analysis.Run, o *options) (*premises, error) {
	traits, err := run.Traits()
	if err == nil {
		traits, err = traits.Measuring()
	}
	if err != nil {
		return nil, err
	}
	given := traits.Given()
	p := &premises{
		options: o, run: run, traits: traits, combinesM: !given.GivesM(),
		stream: analysis.DrawStream(run.Settings.Seed).Named("advice"),
	}
	if err := p.settleLongevity(); err != nil {
		return nil, err
	}
	if err := p.needLifeTable(); err != nil {
		return nil, err
	}
	p.readHistory()
	knowsZ := traits.Point().Has(trait.Z)
	p.boundsM = knowsZ && p.combinesM
	switch {
	case given.Has(trait.F):
		p.fishing = typedF
	case knowsZ:
		p.fishing = fromZ
	default:
		p.fishing = p.withoutZ()
	}
	if err := p.readNets(); err != nil {
		return nil, err
	}
	sizes := sizelimit.Request{
		Lengths: o.lengths, Ages: o.ages, Meshed: p.nets.InUse(), Longevity: p.medianLife().Get(trait.MaxAge),
	}
	if p.gear, err = sizelimit.New(run, traits, sizes); err != nil {
		return nil, err
	}
	captureAge := p.bothWays(p.gear.Present).CaptureAge
	p.firstAgeOfZ = lifetable.FirstAgeOfZ(traits.FitOf(trait.CredibleZFact), traits.Point(), captureAge)
	if o.draws > 0 {
		stream := analysis.DrawStream(run.Settings.Seed)
		p.sampler, err = sampling.New(run.Context(), traits, stream, min(o.draws, mostRefits))
	}
	return p, err
}

// settleLongevity leaves a typed longevity as it is, and so the oldest age if the study names estimators of M on it.
func (p *premises) settleLongevity() error {
	if err := p.traits.Need(trait.MaturityAge, trait.MaxAge); err != nil {
		return err
	}
	if p.traits.Estimated(trait.MaxAge) && !p.traits.Given().NamesEstimators() {
		expected := p.evidence(p.traits.Point()).ExpectedLongevity()
		p.longevity = new(natural.NewLongevity(p.traits.FitOf(trait.OldestFact).Ages, expected, trait.OldestAge))
	}
	return nil
}

// needLifeTable names the trait that is lacking, or those that contradict each other.
func (p *premises) needLifeTable() error {
	life := p.traits.Point()
	if p.longevity != nil {
		life.Put(trait.MaxAge, p.longevity.Quantile(0.999))
	}
	if p.combinesM {
		life.Put(trait.M, p.evidence(life).M().Median)
	}
	if math.IsInf(life.Get(trait.M), 1) {
		return i18n.Err("traits.no_adult_mean")
	}
	return life.Schedule(new(demography.Schedule))
}

// evidence leaves out a k that is not von Bertalanffy's, and an L∞ whose unit is unknown.
func (p *premises) evidence(life *trait.Life) natural.Evidence {
	e := natural.Evidence{
		Longevity: life.Get(trait.MaxAge), MaturityAge: life.Get(trait.MaturityAge),
		K: math.NaN(), Linf: math.NaN(), Teleost: p.traits.Taxon == study.Teleost,
	}
	if p.traits.Given().TypesOtherCurve() {
		return e
	}
	e.K = life.Get(trait.K)
	if p.traits.LengthUnit.Known() {
		e.Linf = life.Get(trait.Linf) * p.traits.LengthUnit.Base
	}
	return e
}

// countsEggs reports a fecundity that no estimator of M could stand against.
func (p *premises) countsEggs() bool {
	return slices.ContainsFunc(p.traits.Warnings, func(w i18n.Warning) bool { return w.Code == "egg_counts" })
}

// restated is the traits with the M and the longevity that the advice rests on.
func (p *premises) restated(r *Result) *trait.Set {
	var own []trait.Listed
	restate := func(id trait.ID, value float64, detail string) {
		own = append(own, trait.Listed{
			ID: id, Value: value, Unit: p.traits.Unit(id), Source: trait.SourceDerived, Detail: i18n.M(detail),
		})
	}
	if p.combinesM {
		restate(trait.M, r.M.Median, "advice.source_m")
	}
	if p.longevity != nil {
		restate(trait.MaxAge, r.Longevity.Median, "advice.source_longevity")
	}
	return p.traits.Restated(own...)
}
