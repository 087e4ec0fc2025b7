package report

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"encoding/csv"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
)

// Formula is a cell that a spreadsheet computes, with the value that it should come to.
// Expression is never the user's text.
type Formula struct {
	i18n.Number
	Expression string
}

func asNumber(cell i18n.Text) (n i18n.Number, expression string, ok bool) {
	if formula, isFormula := cell.(Formula); isFormula {
		return formula.Number, formula.Expression, true
	}
	n, ok = cell.(i18n.Number)
	return n, "", ok
}

// CSV is the table as Excel opens it: with a byte-order mark, and with semicolons if commas are decimal.
func (t *Table) CSV(l i18n.Locale) ([]byte, error) {
	file := bytes.NewBufferString("\ufeff")
	w := csv.NewWriter(file)
	w.UseCRLF = true
	if l.DecimalComma {
		w.Comma = ';'
	}
	for _, row := range slices.Concat([][]i18n.Text{t.Header}, t.Rows) {
		cells := make([]string, len(t.Header))
		for i, cell := range row[:min(len(row), len(cells))] {
			cells[i] = csvCell(cell, l)
		}
		if err := w.Write(cells); err != nil {
			return nil, err
		}
	}
	w.Flush()
	return file.Bytes(), w.Error()
}

// formulaStart is where a spreadsheet might begin a formula, whichever delimiter it splits at.
var formulaStart = lazy.Pattern(`(^\s*|[,;]"*)([=+@-])`)

func csvCell(cell i18n.Text, l i18n.Locale) string {
	n, _, isNumber := asNumber(cell)
	switch {
	case !isNumber:
		return formulaStart().ReplaceAllString(i18n.Printable(i18n.Join("", cell).In(l)), "$1'$2")
	case math.IsNaN(n.Value) || math.IsInf(n.Value, 0):
		return ""
	case l.DecimalComma:
		return strings.Replace(strconv.FormatFloat(n.Value, 'g', 15, 64), ".", ",", 1)
	}
	return strconv.FormatFloat(n.Value, 'g', 15, 64)
}

// workbook writes sheets, and keeps the first error.
type workbook struct {
	*excelize.File
	locale  i18n.Locale
	formats map[string]int
	err     error
}

// XLSX is every table on a sheet of its own, after a sheet that lists them.
func (d *Document) XLSX(ctx context.Context, l i18n.Locale) ([]byte, error) {
	const indexSheet = "index"
	book := workbook{File: excelize.NewFile(), locale: l, formats: map[string]int{}}
	book.err = book.SetSheetName(book.GetSheetName(0), indexSheet)
	properties := &excelize.DocProperties{Title: i18n.Printable(d.Title.In(l))} // in place of the library's author
	book.err = cmp.Or(book.err, book.SetDocProps(properties))
	index := &Table{file: indexSheet, Header: []i18n.Text{i18n.M("report.sheet"), d.Title}}
	tables := d.Tables()
	for _, t := range tables {
		index.Row(i18n.Raw(t.file), t.Caption)
	}
	for _, t := range append([]*Table{index}, tables...) {
		book.err = cmp.Or(book.err, ctx.Err(), book.write(t))
	}
	file, err := book.WriteToBuffer()
	if err = cmp.Or(book.err, err, book.Close()); err != nil {
		return nil, err
	}
	return inNameOrder(file.Bytes())
}

// inNameOrder repacks an archive, whose streamed sheets excelize writes in no fixed order.
func inNameOrder(content []byte) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	w := zip.NewWriter(&file)
	slices.SortFunc(archive.File, func(a, b *zip.File) int { return cmp.Compare(a.Name, b.Name) })
	for _, part := range archive.File {
		err = cmp.Or(err, w.Copy(part))
	}
	err = cmp.Or(err, w.Close())
	return file.Bytes(), err
}

func (b *workbook) style(name string, style *excelize.Style) int {
	if _, known := b.formats[name]; !known {
		id, err := b.NewStyle(style)
		b.formats[name] = id
		b.err = cmp.Or(b.err, err)
	}
	return b.formats[name]
}

func (b *workbook) headerStyle(numeric bool) int {
	side := "left"
	if numeric {
		side = "right"
	}
	return b.style(side, &excelize.Style{
		Font:      &excelize.Font{Bold: true, Family: "Calibri", Size: 11},
		Alignment: &excelize.Alignment{Horizontal: side},
	})
}

func (b *workbook) cell(cell i18n.Text) excelize.Cell {
	n, expression, isNumber := asNumber(cell)
	switch {
	case cell == nil || math.IsNaN(n.Value) || math.IsInf(n.Value, 0):
		return excelize.Cell{}
	case !isNumber:
		return excelize.Cell{Value: i18n.Printable(cell.In(b.locale))}
	}
	format := strings.TrimSuffix("0."+strings.Repeat("0", max(0, n.Decimals)), ".")
	if n.Decimals < 0 {
		format = "General"
	} else if n.Decimals > 6 || (n.Value != 0 && math.Abs(n.Value) < math.Pow10(-n.Decimals)) {
		format = "0.00E+00"
	}
	style := b.style(format, &excelize.Style{CustomNumFmt: &format})
	return excelize.Cell{Value: n.Value, Formula: expression, StyleID: style}
}

func (b *workbook) write(t *Table) error {
	_, err := b.NewSheet(t.file)
	// It prints one page wide.
	err = cmp.Or(err, b.SetSheetProps(t.file, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		b.SetPageLayout(t.file, &excelize.PageLayoutOptions{FitToWidth: new(1), FitToHeight: new(0)}))
	rows := min(len(t.Rows)+1, excelize.TotalRows)
	corner, cornerErr := excelize.CoordinatesToCellName(max(1, len(t.Header)), rows)
	err = cmp.Or(err, cornerErr, b.SetSheetDimension(t.file, "A1:"+corner))
	stream, streamErr := b.NewStreamWriter(t.file)
	if err = cmp.Or(err, streamErr); err != nil {
		return err
	}
	widths := make([]int, len(t.Header))
	for _, row := range slices.Concat([][]i18n.Text{t.Header}, t.Rows[:min(len(t.Rows), mostPageRows)]) {
		for i, text := range t.rendered(row, b.locale) {
			widths[i] = max(widths[i], utf8.RuneCountInString(text))
		}
	}
	for i, width := range widths {
		err = cmp.Or(err, stream.SetColWidth(i+1, i+1, float64(min(max(width+3, 10), 90))))
	}
	frozenHeader := &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}
	err = cmp.Or(err, stream.SetPanes(frozenHeader))
	numeric := t.numeric()
	for i, row := range slices.Concat([][]i18n.Text{t.Header}, t.Rows[:min(len(t.Rows), excelize.TotalRows-1)]) {
		cells := make([]any, len(row)) // as excelize takes them
		for j, text := range row {
			cell := b.cell(text)
			if i == 0 {
				cell.StyleID = b.headerStyle(numeric[j])
			}
			cells[j] = cell
		}
		err = cmp.Or(err, stream.SetRow("A"+strconv.Itoa(i+1), cells))
	}
	return cmp.Or(err, stream.Flush())
}
