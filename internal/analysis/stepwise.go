package analysis

import (
	"context"
	"slices"

	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/workbook"
)

// mostRemembered bounds the fits that a Memory holds, each with its resamples.
const mostRemembered = 200

// Memory keeps the sheets that runs have read and the fits that they have resampled, for later runs on the same
// files and edits. It, and all that runs on it, is for one goroutine at a time.
type Memory struct {
	shelf *workbook.Shelf
	fits  map[rememberedFit]fitOutcome
}

type rememberedFit struct {
	fitKey
	supplier string // its fingerprint
}

// NewMemory takes the function that gives the content of a file that the study names.
func NewMemory(open func(name string) ([]byte, error)) *Memory {
	return &Memory{shelf: workbook.NewShelf(open), fits: map[rememberedFit]fitOutcome{}}
}

// Stepwise runs a plan's sections one by one, in any order. Of a study with `each`, it gives the first part.
type Stepwise struct {
	session   *session
	memory    *Memory
	suppliers map[*trait.Fact]string
	apart     *Results
}

// Stepwise starts from the fits in memory whose suppliers have the same fingerprint in this plan.
func (p *Plan) Stepwise(ctx context.Context, memory *Memory, fingerprint func(*Plan, string) string) *Stepwise {
	s := &Stepwise{session: p.newSession(ctx, memory.shelf), memory: memory, suppliers: map[*trait.Fact]string{}}
	for _, d := range p.definitions {
		for _, fact := range d.Supplies {
			s.suppliers[fact] = fingerprint(p, d.Name)
		}
	}
	for key, fit := range memory.fits {
		if s.suppliers[key.fact] == key.supplier {
			s.session.fits[key.fitKey] = fit
		}
	}
	if len(memory.fits) > mostRemembered {
		clear(memory.fits)
	}
	return s
}

// Definitions lists every analysis that the plan could run.
func (p *Plan) Definitions() []*Definition { return p.definitions }

// Sections names the sections that the plan runs.
func (p *Plan) Sections() []string {
	names := make([]string, len(p.steps))
	for i, step := range p.steps {
		names[i] = step.Name
	}
	return names
}

// Adopt takes a section's result from a run with the same fingerprint, for the sections that require it.
func (s *Stepwise) Adopt(name string, result Result) {
	if step := s.session.step(name); step != nil && s.session.outcomes[name] == nil {
		s.session.outcomes[name] = &Outcome{Definition: step.Definition, Options: step.options, Result: result}
	}
}

// Outcome runs one of the plan's Sections.
func (s *Stepwise) Outcome(name string) *Outcome {
	step := s.session.step(name)
	if s.session.Spec.Each == "" {
		defer s.remember()
		return s.session.outcome(step)
	}
	part, err := s.firstPart()
	if err != nil {
		return &Outcome{Definition: step.Definition, Err: err}
	}
	outcomes := slices.Concat(part.Outcomes, s.apart.Outcomes)
	return outcomes[slices.IndexFunc(outcomes, func(o *Outcome) bool { return o.Name == name })]
}

// Traits is every trait that the study can give.
func (s *Stepwise) Traits() (*trait.Set, error) {
	if s.session.Spec.Each == "" {
		defer s.remember()
		return s.session.traits(EveryFact())
	}
	part, err := s.firstPart()
	if err != nil {
		return nil, err
	}
	return part.plan.newSession(s.session.ctx, s.memory.shelf).traits(EveryFact())
}

func (s *Stepwise) firstPart() (*Results, error) {
	if s.apart == nil {
		results, err := s.session.runEach(s.session.ctx, s.memory.shelf)
		if err != nil {
			return nil, err
		}
		s.apart = results
	}
	return s.apart.Parts()[0].Value, nil
}

func (s *Stepwise) remember() {
	if s.session.ctx.Err() != nil {
		return
	}
	for key, fit := range s.session.fits {
		s.memory.fits[rememberedFit{key, s.suppliers[key.fact]}] = fit
	}
}

// Presented is the outcome as report blocks.
func (o *Outcome) Presented() *report.Section { return o.section() }
