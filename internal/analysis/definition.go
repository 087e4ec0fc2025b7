// Package analysis runs a study. Each analysis is a Definition, in a folder of its own under internal/analyses;
// its study section, command, flags, help, form, JSON and report all follow from that.
package analysis

import (
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/trait"
)

// Input says what an analysis reads.
type Input int

// The inputs.
const (
	// FromTraits needs no sheet; a FILE, if given, is specimens to estimate traits from.
	FromTraits Input = iota
	// FromSpecimens reads the study's main sheet, one animal a row, unless it names another.
	FromSpecimens
	// FromOwnSheet reads a sheet of another kind, which traits are never estimated from.
	FromOwnSheet
)

// Result is what an analysis found. Its exported fields are its JSON object, in
// which NaN and infinities become null, and an i18n.Text a string.
type Result interface {
	// Present adds the result to a report. It is not called when only JSON is wanted.
	Present(*report.Section)
}

// Definition declares an analysis. Its title and one-line help are the messages
// "NAME.title" and "NAME.summary".
type Definition struct {
	Name string // the study section, such as catch_curve
	// Messages is the text of its messages.toml, whose entries are named "NAME.entry".
	Messages string
	Input    Input
	// UsesTraits gives the command the flags of [traits]. FromTraits implies it.
	UsesTraits bool
	// Roles are those that it reads besides dataset.SharedRoles.
	Roles []dataset.Role
	// Needs are the facts that it takes from other analyses, through Run.Traits or Run.Fit.
	// Under FromTraits they are trait.LifeHistory unless it says otherwise.
	Needs []*trait.Fact
	// Requires names the analyses whose results it reads, if the study has them, through ResultOf.
	Requires []string
	// Supplies lists the facts that it gives. Define fills it in.
	Supplies []*trait.Fact
	// Suits reports whether a sheet has the columns that it needs. If nil, it is run only when asked for.
	Suits func(*dataset.Data) bool
	// Ungrouped says that it cannot be split by `by`, which it refuses. FromTraits implies it.
	Ungrouped bool
	// Unfished says that it reads the life history, and none of the traits that describe the fishing.
	Unfished bool
	// Lead orders the answers at the head of a report, highest first.
	Lead int
	// Supersedes names the analyses whose answers this one replaces there. Its section opens the report.
	Supersedes []string

	bind func(*option.Set) bound
}

// bound is what an analysis does, with its options read into one value.
type bound struct {
	run      func(*Run) (Result, error)
	supplies map[*trait.Fact]supply
}

// Define completes a definition. declare binds options to a fresh O for each run; it may be nil.
func Define[O any, R Result](
	d Definition, declare func(*O, *option.Set), run func(*Run, *O) (R, error), supplies ...Supply[O],
) *Definition {
	i18n.Register(d.Name, d.Messages)
	d.UsesTraits = d.UsesTraits || d.Input == FromTraits
	d.Ungrouped = d.Ungrouped || d.Input == FromTraits
	if d.Input == FromTraits && d.Needs == nil {
		d.Needs = trait.LifeHistory()
	}
	for _, s := range supplies {
		d.Supplies = append(d.Supplies, s.Fact)
	}
	d.bind = func(set *option.Set) bound {
		options := new(O)
		if declare != nil {
			declare(options, set)
		}
		b := bound{supplies: map[*trait.Fact]supply{}}
		b.run = func(r *Run) (Result, error) { return run(r, options) }
		for _, s := range supplies {
			fit := func(r *Run, request trait.Request) (*trait.Fit, error) { return s.Fit(r, options, request) }
			b.supplies[s.Fact] = supply{fit: fit, onlyIfAsked: s.OnlyIfAsked}
		}
		return b
	}
	return &d
}

// Command is the analysis's name on the command line.
func (d *Definition) Command() string { return option.FlagName(d.Name) }

// Title is the heading of the analysis's section.
func (d *Definition) Title() i18n.Text { return i18n.M(d.Name + ".title") }

// Summary is the analysis's line of help.
func (d *Definition) Summary() i18n.Text { return i18n.M(d.Name + ".summary") }

// Options is the analysis's own options, without those that name a sheet.
func (d *Definition) Options() *option.Set {
	set := option.NewSet(d.Name)
	d.bind(set)
	return set
}
