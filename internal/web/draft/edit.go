package draft

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/study"
)

// Action is what the user does about a cell.
type Action string

// The actions. To keep a cell is to mend it to what it holds, which records that it was looked at.
const (
	Mend     Action = "mend"
	LeaveOut Action = "leave_out"
	Keep     Action = "keep"
)

// CellChange is an action on a sheet's cell, which the user saw in a place of the grid.
type CellChange struct {
	Place
	Address     string
	Action      Action
	New, Reason string
}

// ChangeCell records an edit, in place of any earlier one of the same cell.
func (d *Draft) ChangeCell(ctx context.Context, r *Reader, change CellChange) error {
	sheet := r.Read(ctx, d)
	if !sheet.Readable() || !sheet.Grid().Holds(change.Place) {
		return ErrOutOfDate
	}
	column := sheet.Grid().Columns[change.Column]
	if column.Address(change.Row) != change.Address {
		return ErrOutOfDate
	}
	edit := dataset.Edit{Sheet: column.SheetOf(change.Row), Cell: change.Address, Reason: change.Reason}
	edit.Old = column.Written(change.Row)
	switch change.Action {
	case Mend:
		edit.New = WithPoints(strings.TrimSpace(change.New))
		if edit.New == edit.Old {
			return i18n.Err("web.same_value")
		}
	case LeaveOut:
		edit.LeaveOut = true
	case Keep:
		edit.New = sheet.asRead(change.Place)
	default:
		return ErrOutOfDate
	}
	for _, record := range sheet.Edits {
		if record.Applied && record.Sheet == edit.Sheet && record.Cell == edit.Cell {
			edit.Old = record.Old
		}
	}
	d.Restore(edit.Sheet, edit.Cell)
	d.addEdit(edit)
	after := r.Read(ctx, d)
	if after.Err != nil {
		return after.Err
	}
	// An animal that a joined sheet lacks has blanks that are no sheet's cells.
	record := after.Edits[len(after.Edits)-1]
	if !record.Applied || (edit.Old == "" && record.Column != column.Header) {
		return i18n.Err("web.no_such_cell")
	}
	return nil
}

var mayBeThousands = lazy.Pattern(`^\d{1,3}\.\d{3}$`)

// asRead is a cell as an edit must give it to leave it as it is: in an edit, a point is always decimal.
func (s *Sheet) asRead(at Place) string {
	column := s.Grid().Columns[at.Column]
	written := column.Written(at.Row)
	if !mayBeThousands().MatchString(written) {
		return written
	}
	passOver := func(int, error) error { return nil }
	rows := make([]int, s.Grid().Len())
	for row := range rows {
		rows[row] = row
	}
	values, err := column.Numbers(rows, 0, passOver)
	if err != nil || math.IsNaN(values[at.Row]) || values[at.Row] < 1000 {
		return written
	}
	return strconv.FormatFloat(values[at.Row], 'f', -1, 64)
}

func (d *Draft) addEdit(edit dataset.Edit) {
	table := d.Study.Add(study.Edit)
	if edit.Sheet != "" {
		table.Set(option.Entry{Key: "sheet", Text: edit.Sheet})
	}
	table.Set(option.Entry{Key: "cell", Text: edit.Cell})
	table.Set(option.Entry{Key: "old", Text: edit.Old})
	if edit.LeaveOut {
		table.Set(option.Entry{Key: "leave_out", Text: "true"})
	} else {
		table.Set(option.Entry{Key: "new", Text: edit.New})
	}
	table.Set(option.Entry{Key: "reason", Text: edit.Reason})
}

// mainEdit reads a table, if it is an edit of the main file, with its sheet named.
func (d *Draft) mainEdit(table *study.Table) (dataset.Edit, bool) {
	if table.Name != study.Edit {
		return dataset.Edit{}, false
	}
	edit, err := dataset.ReadEdit(table.Entries, table.Origin)
	edit.Sheet = cmp.Or(edit.Sheet, d.Value(study.Data, "sheet"))
	return edit, err == nil && slices.Contains([]string{"", d.MainFile()}, edit.File)
}

// Restore drops the edit of a cell.
func (d *Draft) Restore(sheet, cell string) {
	isIt := map[*study.Table]bool{}
	for _, table := range d.Study.Tables {
		edit, ok := d.mainEdit(table)
		isIt[table] = ok && edit.Cell == cell && (edit.Sheet == sheet || edit.Sheet == "")
	}
	d.Study.Remove(func(table *study.Table) bool { return isIt[table] })
}

// nameSheetOfEdits keeps the edits with their sheet, when another becomes the main one.
func (d *Draft) nameSheetOfEdits(sheet string) {
	for _, table := range d.Study.All(study.Edit) {
		_, named := Find(table.Entries, "sheet")
		if _, ok := d.mainEdit(table); ok && !named && sheet != "" {
			table.Set(option.Entry{Key: "sheet", Text: sheet})
		}
	}
}
