package live

import (
	"cmp"
	"fmt"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/web/draft"
)

// Section is what an analysis gave. It is never changed. That named study.Traits has only Life, or Err.
type Section struct {
	Name string
	// Key changes whenever the outcome may have.
	Key    string
	Report *report.Section
	Result analysis.Result
	// Caveat is what must follow its answer, if that is in doubt.
	Caveat i18n.Text
	Life   *Life
	Err    error
	// Rough says that it has the point estimates alone, with nothing drawn or resampled.
	Rough bool
}

// Life is the study's settled traits.
type Life struct {
	Listed   []trait.Listed
	Warnings []i18n.Warning
	Sliders  []Slider // nil unless the traits make a life table

	traits *trait.Set
	seed   int
}

// Unit is that in which a trait is typed: the sheet's, where it has one. same says that Listed has it in that too.
func (l *Life) Unit(id trait.ID, sheet *draft.Sheet) (unit i18n.Text, same bool) {
	if l.traits == nil {
		return nil, true
	}
	length, weight := sheet.Units()
	typed := trait.Set{
		LengthUnit: cmp.Or(length, l.traits.LengthUnit), WeightUnit: cmp.Or(weight, l.traits.WeightUnit),
	}
	words := func(unit i18n.Text) string { return i18n.Join("", unit).In(i18n.Locale{}) }
	return typed.Unit(id), words(typed.Unit(id)) == words(l.traits.Unit(id))
}

// slowOptions are those that ask for intervals, with the value that does without them.
var slowOptions = []option.Entry{
	{Key: "draws", Text: "0"}, {Key: "bootstrap", Text: "0"}, {Key: "profile", Text: "false"},
}

// withoutIntervals turns off every slow option of a study that can be, and names the sections that had one.
func withoutIntervals(s *study.Study) map[string]bool {
	changed := map[string]bool{}
	for _, table := range s.Tables {
		d := draft.Definition(table.Name)
		for _, off := range slowOptions {
			if d == nil || d.Options().Find(off.Key) == nil || d.Options().Apply([]option.Entry{off}) != nil {
				continue
			}
			if typed, _ := draft.Find(table.Entries, off.Key); typed.Text != off.Text {
				table.Set(off)
				changed[table.Name] = true
			}
		}
	}
	return changed
}

// pass is a study being run with its intervals, or without.
type pass struct {
	plan     *analysis.Plan
	stepwise *analysis.Stepwise
}

func (p *pass) run(t task) (section *Section) {
	section = &Section{Name: t.name, Key: t.key, Rough: t.rough}
	defer func() {
		if fault := recover(); fault != nil {
			section.Err = i18n.Err("common.internal_fault", i18n.Raw(fmt.Sprint(fault)))
		}
	}()
	if t.name == study.Traits {
		section.Life, section.Err = p.life()
		return section
	}
	outcome := p.stepwise.Outcome(t.name)
	section.Err = outcome.Err
	if outcome.Err == nil {
		section.Result = outcome.Result
		section.Report = outcome.Presented()
		section.Caveat = outcome.Caveat()
	}
	return section
}

func (p *pass) life() (*Life, error) {
	traits, err := p.stepwise.Traits()
	if err != nil {
		return nil, err
	}
	life := &Life{Listed: traits.List(), Sliders: slidersOf(traits), traits: traits, seed: p.plan.Settings.Seed}
	life.Warnings = traits.Warnings
	return life, nil
}
