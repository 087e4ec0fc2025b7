package analysis

import (
	"context"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
)

// Run is one analysis's view of the study. It is not for use from several goroutines.
type Run struct {
	Settings study.Settings

	session *session
	step    *step
	outcome *Outcome
	data    *dataset.Data
	traits  *trait.Set
}

// Context ends when the user cancels. Pass it to package parallel, which also shows progress.
func (r *Run) Context() context.Context { return r.session.ctx }

// Random is this analysis's own random stream, from the study's seed.
func (r *Run) Random() random.Stream { return r.session.stream().Named(r.step.Name) }

// Warn attaches a warning to the result. code is stable for good; message says what would mend it.
func (r *Run) Warn(code string, message i18n.Text) {
	r.outcome.Warnings = append(r.outcome.Warnings, i18n.Warning{Code: code, Message: message})
}

// Fault blames one of the analysis's options, naming where it was typed.
func (r *Run) Fault(key string, problem i18n.Text) error { return r.step.options.Fault(key, problem) }

// Asked reports whether the user set one of the analysis's options.
func (r *Run) Asked(key string) bool {
	o := r.step.options.Find(key)
	if o == nil {
		return false
	}
	_, given := o.Given()
	return given
}

// Data is the sheet that the analysis reads: its own, or else the study's.
func (r *Run) Data() (*dataset.Data, error) {
	if r.data == nil {
		data, err := r.session.open(r.session.Spec.For(r.step.source), r.step.Suits)
		if err != nil {
			return nil, err
		}
		r.data = data
		r.doubtWhere()
		if r.step.Name != Check && data.Kind() != dataset.KindSpeciesTable && r.step.Name != "batch" {
			data.WarnOfSeveralSpecies(true)
		}
	}
	return r.data, nil
}

// HasAny reports whether the study has any of some sections.
func (r *Run) HasAny(sections ...string) bool {
	return slices.ContainsFunc(r.session.steps, func(s *step) bool { return slices.Contains(sections, s.Name) })
}

// Entries is what the study has under another section.
func (r *Run) Entries(section string) []option.Entry { return r.session.Study.Entries(section) }

// Given is the traits as typed. Unlike Traits, it estimates nothing.
func (r *Run) Given() *trait.Given { return r.session.given }

// Traits is the study's traits: those given, and the facts that the analysis Needs.
// Asking puts them, and their warnings, in the output.
func (r *Run) Traits() (*trait.Set, error) {
	if r.step.Needs == nil {
		return nil, undeclared(r.step.Name, "traits")
	}
	r.session.results.usedTraits = true
	var err error
	if r.traits == nil {
		r.traits, err = r.session.traits(r.step.Needs)
	}
	return r.traits, err
}

// WarnOfDefaults says which of the traits' defaults the study's own data speak against.
func (r *Run) WarnOfDefaults(traits *trait.Set) {
	r.outcome.Warnings = append(r.outcome.Warnings, traits.Contradictions()...)
}

// StateTraits lists other traits in the output than those of Traits, if no other analysis of the study could differ.
func (r *Run) StateTraits(traits *trait.Set) {
	isOther := func(s *step) bool { return s != r.step && s.Name != Check }
	if !slices.ContainsFunc(r.session.steps, isOther) {
		r.session.results.Traits = traits
	}
}

// HasData reports whether the study names a main sheet.
func (r *Run) HasData() bool { return r.session.Spec.File != "" }

// Scenario is the traits with one [[scenario]]'s changes.
type Scenario struct {
	Name   string
	Traits *trait.Set
	Err    error // why the changes cannot be used; Traits is then nil
}

// Scenarios lists the study's scenarios.
func (r *Run) Scenarios() ([]Scenario, error) {
	basis, err := r.session.basis(r.step.Needs)
	if err != nil {
		return nil, err
	}
	scenarios := make([]Scenario, len(r.session.scenarios))
	for i, s := range r.session.scenarios {
		scenarios[i].Name = s.name
		scenarios[i].Traits, scenarios[i].Err = trait.New(s.given, basis)
	}
	return scenarios, nil
}

// ResultOf is the result of a section that the analysis Requires, which is run now if it has not been. A supplier may
// also ask for its own. ok is false if the study has no such section or it failed.
func ResultOf[R Result](r *Run, name string) (result R, ok bool) {
	if name != r.step.Name && !slices.Contains(r.step.Requires, name) {
		panic(undeclared(r.step.Name, name)) // the session turns it into the section's error
	}
	if step := r.session.step(name); step != nil {
		result, ok = r.session.outcome(step).Result.(R)
	}
	return result, ok
}
