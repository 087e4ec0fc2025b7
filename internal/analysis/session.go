package analysis

import (
	"context"
	"fmt"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/reading"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/workbook"
)

// session is what the sections of one run share.
type session struct {
	*Plan
	ctx      context.Context // a session lasts for one call of Plan.Run
	results  *Results
	outcomes map[string]*Outcome
	shelf    *workbook.Shelf
	// opened lists the tables that sections read, each once.
	opened []*reading.Reading

	specimenData     *dataset.Data
	females          *frame.Animals
	fits             map[fitKey]fitOutcome
	supplierWarnings []i18n.Warning
}

// Run runs every section. One that fails does not cost the others: see Results.Err.
// The error is only for a run that was cancelled, or whose `each` names no column.
func (p *Plan) Run(ctx context.Context) (*Results, error) {
	shelf := p.Study.Shelf
	if shelf == nil {
		shelf = workbook.NewShelf(p.Study.Open)
	}
	run := (*Plan).runSections
	if p.Spec.Each != "" {
		run = (*Plan).runEach
	}
	results, err := run(p, ctx, shelf)
	if err != nil || results.failures() == 0 || !results.heldBack {
		return results, err
	}
	// A study file that its listed headers cannot serve has no stored meaning to keep, and is read unaided.
	again := p.afresh()
	again.Spec.Unaided = true
	unaided, err := run(again, ctx, shelf)
	if err == nil && unaided.failures() >= results.failures() {
		return results, nil
	}
	return unaided, err
}

// afresh is the plan as it was before it ran: a section may change its own options.
func (p *Plan) afresh() *Plan {
	fresh, _ := NewPlan(p.Study, p.definitions) // it has passed once
	fresh.Spec = p.Spec
	return fresh
}

func (p *Plan) newSession(ctx context.Context, shelf *workbook.Shelf) *session {
	return &session{
		Plan: p, ctx: ctx, results: &Results{plan: p}, outcomes: map[string]*Outcome{}, shelf: shelf,
		fits: map[fitKey]fitOutcome{},
	}
}

func (p *Plan) runSections(ctx context.Context, shelf *workbook.Shelf) (*Results, error) {
	s := p.newSession(ctx, shelf)
	for _, step := range p.steps {
		s.results.Outcomes = append(s.results.Outcomes, s.outcome(step))
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	if s.results.usedTraits {
		s.listTraits()
	}
	s.understand()
	return s.results, ctx.Err()
}

// listTraits puts every trait that the study can give in its results, with what the reading of their sheets said.
func (s *session) listTraits() {
	if s.results.Traits == nil {
		s.results.Traits, _ = s.traits(EveryFact()) // a failure has already stopped the sections that asked
	}
	s.results.traitWarnings = s.supplierWarnings
	if s.specimenData != nil {
		s.results.traitUses = s.specimenData.Uses
		s.results.traitWarnings = slices.Concat(s.specimenData.Warnings, s.supplierWarnings)
	}
}

// outcome runs a section once, however many others ask for its result.
func (s *session) outcome(step *step) (outcome *Outcome) {
	if done, ok := s.outcomes[step.Name]; ok {
		return done
	}
	outcome = &Outcome{Definition: step.Definition, Options: step.options}
	outcome.Err = fmt.Errorf("%s needs its own result", step.Name) // until it has one
	outcome.Offered = slices.Contains(s.Study.Offered, step.Name)
	s.outcomes[step.Name] = outcome
	run := &Run{Settings: s.Settings, session: s, step: step, outcome: outcome}
	defer func() {
		if fault := recover(); fault != nil {
			outcome.Err = i18n.Err("common.internal_fault", i18n.Raw(fmt.Sprint(fault)))
		}
		if run.traits != nil {
			outcome.traitWarnings = run.traits.Warnings
		}
		if run.data != nil {
			outcome.Uses = run.data.Uses
			outcome.Warnings = slices.Concat(run.data.Warnings, outcome.Warnings)
		}
	}()
	if err := run.checkBy(); err != nil {
		outcome.Err = err
		return outcome
	}
	result, err := step.run(run)
	outcome.Err = s.explainKind(err, run)
	if err == nil {
		outcome.Result = result
		run.doubtLengths()
	}
	return outcome
}

// read reads a table, with the questions that arose in making the study. suits may be nil.
func (s *session) read(spec dataset.Spec, suits workbook.Suits) (*reading.Reading, error) {
	if spec.File == "" {
		return nil, option.Missing(study.Data, "file", i18n.M("data.no_file"))
	}
	r, err := s.shelf.Read(s.ctx, spec, suits)
	if err != nil {
		return nil, err
	}
	r = r.Asking(s.Study.Questions[r.Table.Sheet]...)
	s.results.heldBack = s.results.heldBack || r.HeldBack
	if !slices.ContainsFunc(s.opened, func(other *reading.Reading) bool { return sameSheet(other, r) }) {
		s.opened = append(s.opened, r)
	}
	return r, nil
}

func sameSheet(a, b *reading.Reading) bool {
	return a.Table.File == b.Table.File && a.Table.Sheet == b.Table.Sheet
}

func (s *session) open(spec dataset.Spec, suits workbook.Suits) (*dataset.Data, error) {
	r, err := s.read(spec, suits)
	if err != nil {
		return nil, err
	}
	return r.Data()
}

func (s *session) stream() random.Stream { return random.New(s.Settings.Seed) }
