// Package weigh gives a table's columns their roles, and the table its kind. Each column's candidates are judged by
// the other columns: a weight by the length, a count by the classes.
package weigh

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/profile"
)

// Board is a table's roles in the making.
type Board struct {
	Profile *profile.Table
	// Layout takes the kind, the roles and the questions.
	Layout *dataset.Layout
	Spec   dataset.Spec
	// Headers are those of the sheet as it was given, before any change of shape.
	Headers []string
	// Given holds the columns that the study names or the shape settles, by role. A role set to "" has an empty list.
	Given map[string][]*profile.Column
	// Shaped lists the roles that the shape gave.
	Shaped []string

	// Found holds each other role's candidates, the best first.
	Found map[string][]candidate.Column
	// Aside holds the columns that take no role whatever their headers, such as those of a summary beside the list.
	Aside []*profile.Column
	// HeldBack reports that an unaided reading would have given more roles.
	HeldBack bool
}

// Settle fills in the Layout.
func (b *Board) Settle() {
	b.findCandidates()
	b.weighInContext()
	b.holdBack()
	b.decideKind()
	b.publish()
}

// IsGiven reports a role that the study or the shape has settled.
func (b *Board) IsGiven(role dataset.Role) bool {
	_, given := b.Given[role.Name]
	return given
}

// Columns lists a role's columns: those given, or else its candidates.
func (b *Board) Columns(role dataset.Role) []*profile.Column {
	if b.IsGiven(role) {
		return b.Given[role.Name]
	}
	return candidate.Profiles(b.Found[role.Name])
}

// First is the best column for a role, or nil.
func (b *Board) First(role dataset.Role) *profile.Column {
	if columns := b.Columns(role); len(columns) > 0 {
		return columns[0]
	}
	return nil
}

// Has reports whether any of some roles has a column.
func (b *Board) Has(roles ...dataset.Role) bool {
	return slices.ContainsFunc(roles, func(role dataset.Role) bool { return b.First(role) != nil })
}

// publish gives each role its best candidate, or all of them if it takes many.
func (b *Board) publish() {
	for _, role := range dataset.AllRoles() {
		columns := b.Columns(role)
		preyAcross := role.Name == dataset.Prey.Name && len(columns) > 0 && columns[0].Numeric()
		takesAll := role.Many || b.IsGiven(role) || preyAcross
		if !takesAll && len(columns) > 1 {
			columns = columns[:1]
		}
		b.Set(role, columns...)
	}
}

// Set gives a role some columns, in place of any that it had.
func (b *Board) Set(role dataset.Role, columns ...*profile.Column) {
	delete(b.Layout.Roles, role.Name)
	for _, column := range columns {
		b.Layout.Roles[role.Name] = append(b.Layout.Roles[role.Name], column.Column)
	}
}
