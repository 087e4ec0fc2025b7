// Package samplesize withholds from a result what needs the size of its sample, where counts were raised.
package samplesize

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
)

// Raised says that a result rests on raised numbers or percentages, so that the size of its sample
// is unknown. Its methods withhold what would need that size; if it is false, they change nothing.
type Raised bool

// Estimate is e, without its error and limits.
func (r Raised) Estimate(e estimate.Estimate) estimate.Estimate {
	if r {
		return estimate.Point(e.Value)
	}
	return e
}

// Number is NaN in place of a figure that needs the size of the sample.
func (r Raised) Number(x float64) float64 {
	if r {
		return math.NaN()
	}
	return x
}

// Words is a text in its wording for raised counts: with no n, limits or tests.
func (r Raised) Words(text i18n.Text) i18n.Text {
	if r {
		return i18n.Reworded(text, "raised")
	}
	return text
}

// Err is a message as an error, in the wording of Words.
func (r Raised) Err(message i18n.Text) error { return i18n.Err("common.verbatim", r.Words(message)) }

// Reword gives a finished section the wording of Words, and takes from its tables the columns of n and of dashes.
func (r Raised) Reword(s *report.Section) {
	if !r {
		return
	}
	for i := range s.Answers {
		s.Answers[i] = r.Words(s.Answers[i])
	}
	for i := range s.Methods {
		s.Methods[i].Text = r.Words(s.Methods[i].Text)
	}
	for i, block := range s.Blocks {
		switch b := block.(type) {
		case report.Paragraph:
			s.Blocks[i] = report.Paragraph{Text: r.Words(b.Text)}
		case *report.Table:
			r.rewordTable(b)
		case report.Figure:
			b.Caption = r.Words(b.Caption)
			for j := range b.Charts {
				r.rewordChart(&b.Charts[j])
			}
			s.Blocks[i] = b
		}
	}
}

func (r Raised) rewordTable(table *report.Table) {
	table.Caption = r.Words(table.Caption)
	var kept []int
	for column, header := range table.Header {
		filled := slices.ContainsFunc(table.Rows, func(row []i18n.Text) bool {
			return column < len(row) && !blank(row[column])
		})
		if filled && header != i18n.Raw("n") {
			kept = append(kept, column)
		}
	}
	table.Header = r.cells(table.Header, kept)
	for i, row := range table.Rows {
		table.Rows[i] = r.cells(row, kept)
	}
}

func blank(cell i18n.Text) bool {
	number, isNumber := cell.(i18n.Number)
	return cell == nil || (isNumber && math.IsNaN(number.Value))
}

func (r Raised) cells(row []i18n.Text, columns []int) (cells []i18n.Text) {
	for _, column := range columns {
		if column < len(row) {
			cells = append(cells, r.Words(row[column]))
		}
	}
	return cells
}

func (r Raised) rewordChart(chart *figure.Chart) {
	chart.Title = r.Words(chart.Title)
	for _, axis := range []*figure.Axis{&chart.X, &chart.Y} {
		label := r.Words(axis.Label)
		if label != nil && label.In(i18n.Locale{}) != axis.Label.In(i18n.Locale{}) { // it counted animals
			axis.Label = label
			axis.Whole = false
		}
		axis.Categories = slices.Clone(axis.Categories)
		for i, category := range axis.Categories {
			axis.Categories[i] = r.Words(category)
		}
	}
	for i, layer := range chart.Layers {
		line, isLine := layer.(figure.Line)
		if isLine {
			line.Name = r.Words(line.Name)
			chart.Layers[i] = line
		}
	}
}

// Animals shows a sum of counts, which has decimals only if they were raised.
func Animals(total float64) i18n.Number {
	if total == math.Trunc(total) {
		return i18n.Fixed(total, 0)
	}
	return i18n.Num(total)
}
