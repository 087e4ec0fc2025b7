package analysis

import (
	"errors"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/reading"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/seq"
)

// Understanding is what the study's main table was taken to be and, if there are several, each of them.
type Understanding struct {
	*reading.Summary
	Tables []*reading.Summary `json:"tables,omitzero"`

	// used is how many of Tables, from the first, a section read.
	used int
}

// understand records the readings and the edits, once the sections have run.
func (s *session) understand() {
	if len(s.Spec.Edits) > 0 {
		s.results.Edits = s.shelf.Edits(s.ctx, s.Spec)
	}
	s.results.Inputs = s.shelf.Inputs
	if len(s.opened) == 0 {
		return
	}
	readings := s.opened
	u := &Understanding{used: len(readings)}
	if s.step(Check) != nil && s.Spec.File != "" {
		all, _ := s.shelf.Tables(s.ctx, s.Spec) // a fault in a sheet that nothing reads stops nothing
		for _, r := range all {
			if !slices.ContainsFunc(readings, func(other *reading.Reading) bool { return sameSheet(other, r) }) {
				readings = append(slices.Clip(readings), r)
			}
		}
	}
	for _, r := range readings {
		summary := r.Summary()
		summary.Unused = seq.Filter(summary.Unused, func(header string) bool { return !s.results.usesColumn(header) })
		u.Tables = append(u.Tables, summary)
	}
	u.Summary = u.Tables[0]
	s.results.Reading = u
	if len(u.Tables) == 1 {
		u.Tables = nil
	}
	if s.Study.Offered != nil && len(s.Study.Offered) == 0 && u.Kind != dataset.KindUnknown {
		s.results.warn("no_analysis", s.whatServes(readings[0].Whole()))
	}
}

// columnUser is a Result that takes columns which have no role, such as the factors of a model.
type columnUser interface{ UsesColumn(header string) bool }

func (r *Results) usesColumn(header string) bool {
	return slices.ContainsFunc(r.Outcomes, func(o *Outcome) bool {
		user, takes := o.Result.(columnUser)
		return takes && user.UsesColumn(header)
	})
}

// explainKind adds, to the error of a role that no column has, which analyses this kind of table can serve.
func (s *session) explainKind(err error, run *Run) error {
	missing, isMissing := errors.AsType[*dataset.NoRole](err)
	if !isMissing || run.data == nil {
		return err
	}
	data := run.data
	if data.Kind() == dataset.KindUnknown {
		return err
	}
	// Naming some other column would give a number, and a wrong one.
	if data.Kind() != dataset.KindAnimals || len(s.opened[0].Summary().Unused) == 0 {
		role := i18n.Choice(missing.Role.Name)
		return i18n.Err("reading.cannot_serve", data.Table, data.Kind(), role, s.whatServes(data))
	}
	return i18n.Err("common.verbatim", i18n.Join(" ", i18n.Explain(err), s.whatServes(data)))
}

// whatServes names the commands that suit a table, and says what more its kind could give.
func (s *session) whatServes(data *dataset.Data) i18n.Text {
	var commands []string
	for _, d := range s.definitions {
		if d.Suits != nil && d.Suits(data) {
			commands = append(commands, d.Command())
		}
	}
	var serves, more i18n.Text
	if commands != nil {
		serves = i18n.M("reading.serves", i18n.Names(commands))
	}
	if key := "reading.more_" + string(data.Kind()); i18n.Has(key) {
		more = i18n.M(key)
	}
	if serves == nil && more == nil {
		more = i18n.M("reading.serves_none")
	}
	return i18n.Join(" ", serves, more)
}

// Unread is the error for a sheet of which nothing could be made; otherwise nil.
func (r *Results) Unread() error {
	if r.Reading == nil || r.Reading.Kind != dataset.KindUnknown {
		return nil
	}
	return i18n.Err("starter.nothing", dataset.ListOf(r.Reading.Unused))
}

// summaries lists the main table, and the others that a section read.
func (u *Understanding) summaries() []*reading.Summary {
	if u.Tables == nil {
		return []*reading.Summary{u.Summary}
	}
	return u.Tables[:u.used]
}

// readingSection opens the report with what was understood.
func (r *Results) readingSection() *report.Section {
	s := &report.Section{Name: "reading", Title: i18n.M("reading.title")}
	if r.Reading == nil {
		return s
	}
	for _, summary := range r.Reading.summaries() {
		summary.Present(s)
	}
	var others []i18n.Text
	for _, summary := range r.Reading.Tables[min(r.Reading.used, len(r.Reading.Tables)):] {
		if !slices.Contains(r.Reading.Added, summary.Sheet) {
			others = append(others, i18n.M("reading.other_table", i18n.Raw(summary.Sheet), summary.Kind))
		}
	}
	if others != nil {
		s.Say(i18n.M("reading.other_tables", i18n.Join("; ", others...)))
	}
	return s
}

// ReadingText is what was understood, as the terminal shows it ahead of the results. For the command of one analysis,
// which o is then, the questions are left to its warnings.
func (r *Results) ReadingText(o *Outcome, l i18n.Locale) string {
	s := r.readingSection()
	if o != nil && o.Name != Check {
		s.Blocks = slices.DeleteFunc(s.Blocks, func(block report.Block) bool {
			_, isList := block.(report.List)
			return isList
		})
	}
	s.Blocks = append(s.Blocks, r.editsSection().Blocks...)
	if len(s.Blocks) == 0 {
		return ""
	}
	return s.Text(l) + "\n"
}

// unasked drops the warnings that only repeat a question of the reading.
func (r *Results) unasked(warnings []i18n.Warning) []i18n.Warning {
	if r.Reading == nil {
		return warnings
	}
	var asked []string
	for _, summary := range r.Reading.summaries() {
		for _, question := range summary.Questions {
			asked = append(asked, question.Message.In(i18n.Locale{}))
		}
	}
	return slices.DeleteFunc(slices.Clone(warnings), func(w i18n.Warning) bool {
		return slices.Contains(asked, w.Message.In(i18n.Locale{}))
	})
}

// editsSection lists the study's edits.
func (r *Results) editsSection() *report.Section {
	s := &report.Section{Name: "edits", Title: i18n.M("edit.title")}
	if r.Edits == nil {
		return s
	}
	table := s.Table("edits", i18n.M("edit.caption"), i18n.M("data.heading_cell"), i18n.M("data.heading_column"),
		i18n.M("edit.old"), i18n.M("edit.done"), i18n.M("edit.reason"))
	for _, edit := range r.Edits {
		var done i18n.Text = i18n.M("edit.changed", i18n.Raw(edit.New))
		switch {
		case !edit.Applied:
			done = i18n.M("edit.not_applied")
		case edit.LeaveOut:
			done = i18n.M("edit.left_out")
		case edit.New == "":
			done = i18n.M("edit.emptied")
		}
		cell := edit.Cell
		if edit.Sheet != "" {
			cell = edit.Sheet + "!" + cell
		}
		table.Row(i18n.Raw(cell), i18n.Raw(edit.Column), i18n.Raw(edit.Old), done, i18n.Raw(edit.Reason))
	}
	return s
}
