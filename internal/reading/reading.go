// Package reading makes out what a table is, as a colleague would: its kind, from its shape; each column's role,
// from its header and its values together; and which rows are one animal. A doubt becomes a question, and holds
// up only what depends on it.
package reading

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/census"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/shape"
	"github.com/cazon-fish/cazon/internal/sheet"
	"github.com/cazon-fish/cazon/internal/tidy"
	"github.com/cazon-fish/cazon/internal/weigh"
)

// Reading is a table with what was made of it.
type Reading struct {
	// Table has a row for each animal, count or record, whatever the shape of the sheet.
	Table *sheet.Table
	// Sheet is the table as it was given.
	Sheet  *sheet.Table
	Layout *dataset.Layout
	// HeldBack reports that an unaided reading would have given more roles: see dataset.Spec.Unaided.
	HeldBack bool
	// Notes say what was joined to the table, or changed in it.
	Notes []i18n.Text
	// Joined and Stacked name the sheets that were added to it.
	Joined, Stacked []string

	spec    dataset.Spec
	profile *profile.Table
	forms   []i18n.Text
	dropped []string
	shaped  []string // the roles that the shape gave
}

// Data is the table as an analysis sees it. Each analysis takes its own, which keeps its account of rows.
func (r *Reading) Data() (*dataset.Data, error) { return dataset.New(r.Table, r.spec, r.Layout) }

// Whole is Data without the study's `where`.
func (r *Reading) Whole() *dataset.Data {
	spec := r.spec
	spec.Where = nil
	spec.Part = ""
	data, _ := dataset.New(r.Table, spec, r.Layout) // only a condition can fail
	return data
}

// FromShape reports a role that the shape of the table gave.
func (r *Reading) FromShape(role dataset.Role) bool { return slices.Contains(r.shaped, role.Name) }

// Profile is that of Table.
func (r *Reading) Profile() *profile.Table { return r.profile }

// Asking is the reading with some questions that arose outside the table, ahead of its own.
func (r *Reading) Asking(questions ...dataset.Question) *Reading {
	asking := *r
	layout := *r.Layout
	layout.Questions = slices.Concat(questions, layout.Questions)
	asking.Layout = &layout
	return &asking
}

// reader is a reading in the making.
type reader struct {
	*Reading
	roles *weigh.Board
}

// Read reads a table. It fails only if the study's `where` does.
func Read(table *sheet.Table, spec dataset.Spec) (*Reading, error) {
	r := &reader{Reading: &Reading{Table: table, Sheet: table, spec: spec, Layout: &dataset.Layout{
		Roles: map[string][]*sheet.Column{}, Withheld: map[string]error{}, Units: map[*sheet.Column]dataset.Unit{},
	}}}
	r.look()
	r.unfold()
	r.roles.Shaped = r.shaped
	r.roles.Settle()
	r.HeldBack = r.roles.HeldBack
	r.unifyUnits()
	if err := r.chooseInRows(); err != nil {
		return nil, err
	}
	identity, questions := census.Take(r.Whole(), r.profile)
	r.Layout.Animals = identity
	r.Layout.Questions = append(r.Layout.Questions, questions...)
	r.questionLeftovers()
	return r.Reading, nil
}

// look profiles the table, and finds the columns that the study names. A wrong name is an error where it is used.
func (r *reader) look() {
	r.profile = profile.Of(r.Table, r.spec.Missing)
	r.roles = &weigh.Board{
		Profile: r.profile, Layout: r.Layout, Spec: r.spec, Headers: r.Sheet.Headers(),
		Given: map[string][]*profile.Column{},
	}
	data := r.Whole()
	for _, role := range dataset.AllRoles() {
		if !data.Assigned(role) {
			continue
		}
		r.roles.Given[role.Name] = []*profile.Column{}
		columns, _ := data.Columns(role)
		for _, column := range columns {
			r.roles.Given[role.Name] = append(r.roles.Given[role.Name], r.profile.For(column.Source()))
		}
	}
}

func (r *reader) unfold() {
	for _, step := range tidy.Steps {
		r.adopt(step(r.profile, r.hints()))
	}
	r.adopt(shape.Unfold(r.profile, r.hints()))
}

func (r *reader) hints() shape.Hints {
	hints := shape.Hints{Length: r.roles.First(dataset.Length), Age: r.roles.First(dataset.Age)}
	hints.Selections = append(slices.Clone(r.spec.Where), r.spec.By)
	for _, role := range []dataset.Role{dataset.Catch, dataset.Prey, dataset.BandRadii, dataset.Readers} {
		hints.Counted = hints.Counted || len(r.roles.Given[role.Name]) > 0
	}
	hints.Counted = hints.Counted || r.roles.IsGiven(dataset.Count)
	for _, columns := range r.roles.Given {
		hints.Taken = append(hints.Taken, columns...)
	}
	return hints
}

// adopt goes on with a table of another shape, which may be nil.
func (r *reader) adopt(unfolded *shape.Unfolded) {
	if unfolded == nil || unfolded.Table.Len() == 0 {
		return
	}
	r.Table = unfolded.Table
	if unfolded.Form != nil {
		r.forms = append(r.forms, unfolded.Form)
	}
	r.dropped = unfolded.Dropped
	r.Layout.Kind = unfolded.Kind
	r.Layout.Questions = unfolded.Questions
	r.Layout.Raised = unfolded.Raised
	r.Layout.Shares = unfolded.Shares
	r.Layout.Midpoints = unfolded.Midpoints
	r.look()
	for name, column := range unfolded.Roles {
		if _, named := r.roles.Given[name]; !named {
			r.roles.Given[name] = []*profile.Column{r.profile.For(column)}
			r.shaped = append(r.shaped, name)
		}
	}
}

// chosen lists the columns that a role has been given.
func (r *reader) chosen(role dataset.Role) []*profile.Column {
	var columns []*profile.Column
	for _, column := range r.Layout.Roles[role.Name] {
		columns = append(columns, r.profile.For(column))
	}
	return columns
}
