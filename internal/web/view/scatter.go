package view

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/classes"
	"github.com/cazon-fish/cazon/internal/scalar"
	"github.com/cazon-fish/cazon/internal/sheet"
	"github.com/cazon-fish/cazon/internal/web/draft"
)

// The plot's frame within its picture, which templates/data.html also knows, and the most points that it draws.
const (
	plotLeft, plotRight = 52, 312
	plotBottom, plotTop = 124, 10
	mostPoints          = 2000
)

// scatter is a small plot of a cell among the rest of its column. The report's figures are too large for its place.
type scatter struct {
	X, Y   scale
	Points string // an SVG path
	// AtX and AtY are the cell's own point.
	AtX, AtY float64
}

type scale struct {
	Label     i18n.Text
	Ticks     []mark
	low, high float64
	from, to  float64
}

type mark struct {
	At    float64
	Label i18n.Text
}

func newScale(label i18n.Text, values []float64, from, to float64) scale {
	low, high := slices.Min(values), slices.Max(values)
	if low == high {
		high = low + 1
	}
	step := classes.RoundStep(high-low, 4)
	s := scale{Label: label, low: step * math.Floor(low/step), high: step * math.Ceil(high/step), from: from, to: to}
	const mostTicks = 7
	for i := range mostTicks {
		if x := s.low + float64(i)*step; x < s.high+step/2 {
			s.Ticks = append(s.Ticks, mark{s.place(x), i18n.Fixed(x, i18n.DecimalsFor(step, 1))})
		}
	}
	return s
}

func (s scale) place(x float64) float64 {
	return math.Round(10*(s.from+(s.to-s.from)*(x-s.low)/(s.high-s.low))) / 10
}

// scatter is nil for a cell that is no measurement.
func (p *page) scatter(at draft.Place, doubts []i18n.Text) *scatter {
	g := p.Sheet.Grid()
	column := g.Columns[at.Column]
	isLabel := func(role dataset.Role) bool { return role.Quantity == dataset.Label }
	if !scalar.Finite(column.Guess(at.Row)) || slices.ContainsFunc(p.Sheet.RolesOf(column.Header), isLabel) {
		return nil
	}
	across := func(row int) float64 { return float64(g.RowNumber(row)) }
	label := i18n.Text(i18n.M("page.row"))
	if partner := p.partner(at, doubts); partner != nil {
		across = partner.Guess
		label = i18n.Raw(partner.Header)
	}
	x, y := []float64{across(at.Row)}, []float64{column.Guess(at.Row)}
	for row := 0; row < g.Len(); row += 1 + g.Len()/mostPoints {
		if g.Used[row] && scalar.Finite(across(row)+column.Guess(row)) {
			x = append(x, across(row))
			y = append(y, column.Guess(row))
		}
	}
	s := &scatter{
		X: newScale(label, x, plotLeft, plotRight),
		Y: newScale(i18n.Raw(column.Header), y, plotBottom, plotTop),
	}
	var points strings.Builder
	for i := range x {
		fmt.Fprintf(&points, "M%g %gh0", s.X.place(x[i]), s.Y.place(y[i]))
	}
	s.Points = points.String()
	s.AtX = s.X.place(x[0])
	s.AtY = s.Y.place(y[0])
	return s
}

// partner is the measurement to plot a cell against: one that its doubts name, or else the first that its row has.
func (p *page) partner(at draft.Place, doubts []i18n.Text) *sheet.Column {
	g := p.Sheet.Grid()
	var candidates []*sheet.Column
	for _, role := range []dataset.Role{dataset.Length, dataset.OtherLengths, dataset.Weight, dataset.Age} {
		for i, column := range g.Columns {
			hasRole := slices.Contains(p.Sheet.Summary.Roles[role.Name], column.Header)
			if hasRole && i != at.Column && scalar.Finite(column.Guess(at.Row)) {
				candidates = append(candidates, column)
			}
		}
	}
	if candidates == nil {
		return nil
	}
	words := i18n.Join(" ", doubts...).In(i18n.Locale{})
	isNamed := func(c *sheet.Column) bool { return strings.Contains(words, " "+c.Header+" ") }
	named := slices.IndexFunc(candidates, isNamed)
	return candidates[max(0, named)]
}
