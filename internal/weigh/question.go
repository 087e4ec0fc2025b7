package weigh

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
)

// Ask adds a question.
func (b *Board) Ask(question dataset.Question) {
	b.Layout.Questions = append(b.Layout.Questions, question)
}

// Withhold goes on without a role. An analysis that cannot do without it stops with the question.
func (b *Board) Withhold(role dataset.Role, question dataset.Question) {
	question.About = role.Name
	saysItWasUsed := func(q dataset.Question) bool { return q.About == role.Name && q.Assumed != nil }
	b.Layout.Questions = slices.DeleteFunc(b.Layout.Questions, saysItWasUsed)
	b.Ask(question)
	b.Set(role)
	delete(b.Found, role.Name)
	b.Layout.Withheld[role.Name] = i18n.Err("common.located", b.Profile.Table, question.Message)
}

// RoleName is a role in words.
func RoleName(role dataset.Role) i18n.Text { return i18n.Lower(i18n.M("label.role_" + role.Name)) }

// RoleKey is the key of the study file that names a role's column.
func RoleKey(role dataset.Role) string { return "columns." + role.Name }

// AskWhich tells which of several columns took a role. key is that of the message.
func (b *Board) AskWhich(role dataset.Role, taken *profile.Column, among []*profile.Column, key string) {
	headers := profile.Headers(among)
	b.Ask(dataset.Question{
		Code: role.Name, Warning: "column_assumed", About: role.Name, Key: RoleKey(role),
		Message: i18n.M(key, RoleName(role), dataset.ListOf(headers), i18n.Raw(taken.Header), i18n.Choice(role.Name)),
		Options: headers, Assumed: &taken.Header,
	})
}

// AskIfRight tells of a column that took a role on slight evidence.
func (b *Board) AskIfRight(role dataset.Role, taken *profile.Column) {
	b.Ask(dataset.Question{
		Code: role.Name, Warning: "column_assumed", About: role.Name, Key: RoleKey(role),
		Message: i18n.M("reading.ask_if_right", i18n.Raw(taken.Header), RoleName(role), i18n.Choice(role.Name)),
		Options: []string{taken.Header, ""}, Assumed: &taken.Header,
	})
}

// AskOfUnused tells why a column was not given a role.
func (b *Board) AskOfUnused(code string, role dataset.Role, column *profile.Column, message i18n.Text) {
	b.Ask(dataset.Question{
		Code: code, Message: message, Options: []string{column.Header}, Key: RoleKey(role), About: role.Name,
	})
}
