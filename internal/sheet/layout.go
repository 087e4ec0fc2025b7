package sheet

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/cazon-fish/cazon/internal/grid"
	"github.com/cazon-fish/cazon/internal/i18n"
)

// How many rows are searched for the header, and how many tell what a column holds.
const (
	headerZone = 40
	sampleRows = 300
)

// tally counts a row's filled cells, and those among them that are numbers or dates.
func tally(r row) (filled, values int) {
	for _, cell := range r.Cells {
		if cell != "" {
			filled++
		}
		if isValue(cell) {
			values++
		}
	}
	return filled, values
}

func firstFilled(r row) (column int, cell string) {
	column = slices.IndexFunc(r.Cells, func(cell string) bool { return cell != "" })
	return column, r.Cells[column]
}

// layout finds the table within a grid.
type layout struct {
	*Table
	numeric  []bool // by column of the grid
	reworded []int  // the numbers of the rows that repeat the header in other words
}

// findTable finds the table within a grid, whose rows it takes over.
func findTable(file string, g *grid.Grid) (*Table, error) {
	l := layout{Table: &Table{File: file, Sheet: g.Name, delimiter: g.Delimiter, epoch1904: g.Epoch1904}}
	if len(g.Rows) < 2 {
		return nil, i18n.Err("sheet.empty", l.Table)
	}
	l.findNumericColumns(g.Rows)
	rows := l.withoutWorkBeside(g.Rows)
	at := l.findHeader(rows[:min(len(rows), headerZone)])
	if yearsOverOneHeader(rows, at) {
		at++
	}
	h := heading{header: rows[at]}
	if at > 0 && rows[at-1].Number == rows[at].Number-1 {
		h.above = rows[at-1]
	}
	l.headerRow = h.header.Number
	l.rows = rows[at+1:]
	if len(l.rows) > 1 && (l.continuesHeader(h.header, l.rows[0]) || numbersASpan(h.header, l.rows[0], l.rows[1])) {
		h.below = l.rows[0]
		l.rows = l.rows[1:]
	}
	l.noteSkipped(rows[:at])
	l.endAtNextTable(h)
	l.leaveOutExtras(h.header)
	if l.Len() == 0 {
		return nil, i18n.Err("sheet.empty", l.Table)
	}
	if g.Unsaved != "" {
		l.note("unsaved_formulas", i18n.M("sheet.unsaved_formulas", l.Table, i18n.Raw(g.Unsaved)))
	}
	if len(g.HiddenRows) > 0 {
		l.note("hidden_rows", i18n.M("sheet.hidden_rows", l.Table, rowList(g.HiddenRows)))
	}
	return l.Table, l.makeColumns(h)
}

func rowList(numbers []int) i18n.Text {
	const most = 12
	var parts []i18n.Text
	for _, number := range numbers[:min(len(numbers), most)] {
		parts = append(parts, i18n.Int(number))
	}
	if len(numbers) > most {
		parts = append(parts, i18n.Raw("… ("+strconv.Itoa(len(numbers))+")"))
	}
	return i18n.Join(", ", parts...)
}

func (l *layout) findNumericColumns(rows []row) {
	var balance []int
	for _, r := range rows[1:min(len(rows), sampleRows)] {
		balance = append(balance, make([]int, max(0, len(r.Cells)-len(balance)))...)
		for column, cell := range r.Cells {
			if isValue(cell) {
				balance[column] += 2
			} else if !isMissing(cell) {
				balance[column]--
			}
		}
	}
	for _, b := range balance {
		l.numeric = append(l.numeric, b > 0)
	}
}

func (l *layout) isNumeric(column int) bool { return column < len(l.numeric) && l.numeric[column] }

// noteSkipped tells of rows above the header that hold numbers, and so might be data.
func (l *layout) noteSkipped(rows []row) {
	var numbers []int
	for _, r := range rows {
		if _, values := tally(r); values > 0 {
			numbers = append(numbers, r.Number)
		}
	}
	if numbers != nil {
		l.note("rows_left_out", i18n.M("sheet.above_header", l.Table, rowList(numbers)))
	}
}

func (l *layout) makeColumns(h heading) error {
	used := make([]bool, max(len(h.header.Cells), len(h.below.Cells)))
	for _, r := range l.rows {
		for column, cell := range r.Cells {
			if cell == "" {
				continue
			}
			if column >= len(used) && l.delimiter != 0 { // its cells may have slid sideways
				return i18n.Err("sheet.ragged", l.Table, i18n.Int(r.Number))
			}
			used = append(used, make([]bool, max(0, column+1-len(used)))...)
			used[column] = true
		}
	}
	group := ""
	for column := range used {
		group = cmp.Or(wordsIn(h.header, column), group)
		c := &Column{Index: column, table: l.Table}
		c.Header, c.Aliases = h.names(column, group)
		if c.Header != "" || used[column] {
			c.Header = cmp.Or(c.Header, "("+c.letters()+")")
			l.Columns = append(l.Columns, c)
		}
	}
	return nil
}
