// Package pdf writes a page of straight paths and text. A general library parses each font anew for every file, which
// for the figures of one report takes as long as drawing them.
package pdf

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"
)

// Page is a drawing in points, from its lower left corner.
type Page struct {
	width, height float64
	content       []byte
	fonts         []*usedFont
	opacities     []uint8
	colour        color.NRGBA
}

// NewPage is empty, with black for its colour.
func NewPage(width, height float64) *Page {
	return &Page{width: width, height: height, colour: color.NRGBA{A: 0xff}}
}

// do writes an operator after its operands.
func (p *Page) do(operator string, operands ...float64) {
	for _, x := range operands {
		p.content = appendNumber(p.content, x)
		p.content = append(p.content, ' ')
	}
	p.content = append(p.content, operator...)
	p.content = append(p.content, '\n')
}

func appendNumber(text []byte, x float64) []byte {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		x = 0
	}
	return strconv.AppendFloat(text, math.Round(1000*x)/1000, 'f', -1, 64)
}

// SetColour sets that of strokes, fills and text.
func (p *Page) SetColour(c color.NRGBA) {
	if c == p.colour {
		return
	}
	rgb := []float64{float64(c.R) / 0xff, float64(c.G) / 0xff, float64(c.B) / 0xff}
	p.do("RG", rgb...)
	p.do("rg", rgb...)
	if c.A != p.colour.A {
		if !slices.Contains(p.opacities, c.A) {
			p.opacities = append(p.opacities, c.A)
		}
		p.do(fmt.Sprintf("/A%d gs", c.A))
	}
	p.colour = c
}

// SetLineWidth sets that of strokes.
func (p *Page) SetLineWidth(width float64) { p.do("w", width) }

// SetDashes sets the lengths of dashes and gaps, and where among them a stroke starts. With none, it is solid.
func (p *Page) SetDashes(pattern []float64, offset float64) {
	p.content = append(p.content, '[')
	p.do("]", pattern...)
	p.do("d", offset)
}

// MoveTo starts a piece of a path.
func (p *Page) MoveTo(x, y float64) { p.do("m", x, y) }

// LineTo carries it on.
func (p *Page) LineTo(x, y float64) { p.do("l", x, y) }

// ClosePath takes it back to its start.
func (p *Page) ClosePath() { p.do("h") }

// Stroke draws the path, and ends it.
func (p *Page) Stroke() { p.do("S") }

// Fill paints within the path, and ends it.
func (p *Page) Fill() { p.do("f") }

// Text is words from a point on their baseline, turned anticlockwise by Angle radians.
type Text struct {
	Words             string
	Font              *Font
	Size, X, Y, Angle float64
}

// Write sets a text.
func (p *Page) Write(t Text) {
	at := slices.IndexFunc(p.fonts, func(used *usedFont) bool { return used.Font == t.Font })
	if at < 0 {
		at = len(p.fonts)
		p.fonts = append(p.fonts, &usedFont{Font: t.Font})
	}
	sin, cos := math.Sincos(t.Angle)
	p.content = fmt.Appendf(p.content, "BT /F%d ", at)
	p.do("Tf", t.Size)
	p.do("Tm", cos, sin, -sin, cos, t.X, t.Y)
	p.content = append(p.content, '<')
	for _, letter := range t.Words {
		p.content = fmt.Appendf(p.content, "%04X", p.fonts[at].code(letter))
	}
	p.do("> Tj ET")
}
