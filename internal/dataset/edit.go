package dataset

import (
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/option"
)

// Edit mends one cell, or leaves out the row that holds it. The user's file is never changed.
type Edit struct {
	File     string `json:"file"`
	Sheet    string `json:"sheet,omitzero"`
	Cell     string `json:"cell"`
	Old      string `json:"old"`
	New      string `json:"new"`
	LeaveOut bool   `json:"leave_out"`
	Reason   string `json:"reason"`
}

// Declare binds the keys of an [[edit]] to e.
func (e *Edit) Declare() *option.Set {
	set := option.NewSet("edit")
	set.Text(&e.Cell, "cell", "")
	set.Text(&e.Old, "old", "")
	set.Text(&e.New, "new", "")
	set.Switch(&e.LeaveOut, "leave_out", false)
	set.Text(&e.Reason, "reason", "")
	set.Text(&e.Sheet, "sheet", "")
	set.Text(&e.File, "file", "")
	return set
}

var cellAddress = lazy.Pattern(`^([A-Z]{1,3})([1-9]\d{0,6})$`)

// ReadEdit checks the keys of one [[edit]], which was typed at origin.
func ReadEdit(entries []option.Entry, origin option.Origin) (Edit, error) {
	var e Edit
	set := e.Declare()
	if err := set.Apply(entries); err != nil {
		return e, err
	}
	given := func(key string) bool {
		_, typed := set.Find(key).Given()
		return typed
	}
	e.Cell = strings.ToUpper(strings.ReplaceAll(strings.TrimSpace(e.Cell), "$", ""))
	switch {
	case !given("cell") || !given("old") || strings.TrimSpace(e.Reason) == "":
		return e, origin.Fault(i18n.M("edit.incomplete"))
	case !cellAddress().MatchString(e.Cell):
		return e, set.Fault("cell", i18n.M("edit.bad_cell", i18n.Raw(e.Cell)))
	case given("new") == e.LeaveOut:
		return e, origin.Fault(i18n.M("edit.new_or_leave_out"))
	}
	return e, nil
}

// Place is the letters of the cell's column, and the number of its row.
func (e Edit) Place() (letters string, number int) {
	match := cellAddress().FindStringSubmatch(e.Cell)
	number, _ = strconv.Atoi(match[2]) // ReadEdit has checked it
	return match[1], number
}
