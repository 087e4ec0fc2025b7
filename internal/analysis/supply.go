package analysis

import (
	"fmt"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/workbook"
)

// Supply is an analysis's way of estimating a fact for the others, under its options O.
type Supply[O any] struct {
	Fact *trait.Fact
	// Fit gets the section's sheet and options or, if the study lacks the section, the main sheet and the defaults.
	// What it warns of through the Run is dropped, since the section says it. Its fit may be nil.
	Fit func(*Run, *O, trait.Request) (*trait.Fit, error)
	// OnlyIfAsked keeps the fact to studies that have the section.
	OnlyIfAsked bool
}

// supply is a Supply whose options have been bound.
type supply struct {
	fit         func(*Run, trait.Request) (*trait.Fit, error)
	onlyIfAsked bool
}

// Fit is a fact that the analysis Needs, as its supplier fits it. A study that lacks the supplier's section gets it
// from this analysis's own sheet. The fit is nil if there are no data for it.
func (r *Run) Fit(fact *trait.Fact, request trait.Request) (*trait.Fit, error) {
	if !slices.Contains(r.step.Needs, fact) {
		return nil, undeclared(r.step.Name, fact.Name)
	}
	fit, err := r.session.fit(fact, request, r.step.source)
	r.restOn(fit)
	return fit, err
}

// Specimens is the females of the main sheet; nil if there are none.
func (r *Run) Specimens() *frame.Animals {
	females, _ := r.session.specimens() // a sheet that cannot be read stops whatever reads it
	return females
}

func undeclared(analysis, need string) error {
	return i18n.Err("common.internal_fault", i18n.Raw(analysis+" does not declare that it needs "+need))
}

type fitKey struct {
	fact    *trait.Fact
	request trait.Request
	source  string
}

type fitOutcome struct {
	fit *trait.Fit
	err error
}

// suppliers lists the ways to a fact, in the order to try them while a sheet has nothing for it. The study's section
// comes before its defaults on the asker's sheet, unless the asker names another table than the section's.
func (s *session) suppliers(d *Definition, fact *trait.Fact, asker dataset.Source) []*step {
	var ways []*step
	section := s.step(d.Name)
	if section != nil {
		ways = append(ways, section)
	}
	unasked := newStep(d, s.definitions)
	unasked.source = asker
	if s.Spec.For(asker).File == "" || unasked.supplies[fact].onlyIfAsked {
		return ways
	}
	ways = append(ways, unasked)
	ownTable := asker.File != "" || asker.Sheet != ""
	if section != nil && ownTable && (asker.File != section.source.File || asker.Sheet != section.source.Sheet) {
		slices.Reverse(ways)
	}
	return ways
}

// fit runs a fact's supplier, once for each request. otherwise is the sheet of whoever asks.
func (s *session) fit(fact *trait.Fact, request trait.Request, otherwise dataset.Source) (*trait.Fit, error) {
	key := fitKey{fact, request, fmt.Sprintf("%#v", otherwise)}
	if done, ok := s.fits[key]; ok {
		return done.fit, done.err
	}
	at := slices.IndexFunc(s.definitions, func(d *Definition) bool { return slices.Contains(d.Supplies, fact) })
	if at < 0 {
		return nil, nil
	}
	found := fitOutcome{}
	for _, supplier := range s.suppliers(s.definitions[at], fact, otherwise) {
		found = s.runSupplier(supplier, fact, request)
		if !frame.IsAbsent(found.err) {
			break
		}
	}
	if err := s.ctx.Err(); err != nil {
		return nil, err
	}
	s.fits[key] = found
	return found.fit, found.err
}

func (s *session) runSupplier(step *step, fact *trait.Fact, request trait.Request) fitOutcome {
	var suits workbook.Suits // only a section of the study may look for another sheet
	if s.step(step.Name) == step {
		suits = step.Suits
	}
	data, err := s.open(s.Spec.For(step.source), suits)
	if err != nil {
		return fitOutcome{err: err}
	}
	run := &Run{Settings: s.Settings, session: s, step: step, outcome: &Outcome{}, data: data}
	fit, err := step.supplies[fact].fit(run, request)
	if request.Group == "" {
		s.supplierWarnings = append(s.supplierWarnings, data.Warnings...)
	}
	if err != nil {
		return fitOutcome{err: err}
	}
	return fitOutcome{fit: fit}
}

// specimens reads the main sheet's females, once. Its error is that of a sheet that cannot be opened.
func (s *session) specimens() (*frame.Animals, error) {
	if s.specimenData != nil || s.Spec.File == "" {
		return s.females, nil
	}
	data, err := s.open(s.Spec, nil)
	if err != nil {
		return nil, err
	}
	data.WarnOfSeveralSpecies(false)
	s.specimenData = data
	s.females, _ = frame.Females(data) // each supplier meets the same fault, and says so for its own traits
	return s.females, nil
}

func (s *session) basis(facts []*trait.Fact) (trait.Basis, error) {
	females, err := s.specimens()
	supplier := func(fact *trait.Fact, request trait.Request) (*trait.Fit, error) {
		return s.fit(fact, request, dataset.Source{})
	}
	return trait.Basis{
		Taxon: s.Settings.Taxon, Facts: facts, Supplier: supplier, Specimens: females,
		LengthUnit: s.Spec.TypedUnit(dataset.BodySize), WeightUnit: s.Spec.TypedUnit(dataset.BodyMass),
	}, err
}

// traits settles the study's traits from some facts, whose suppliers run now if they have not.
func (s *session) traits(facts []*trait.Fact) (*trait.Set, error) {
	basis, err := s.basis(facts)
	if err != nil {
		return nil, err
	}
	return trait.New(s.given, basis)
}

// EveryFact lists those that some analysis supplies, in the order of their traits.
func EveryFact() []*trait.Fact { return trait.LifeHistory(trait.ZFact) }
