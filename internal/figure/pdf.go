package figure

import (
	"errors"
	"image"
	"image/color"
	"math/cmplx"
	"sync"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/pdf"
	"github.com/cazon-fish/cazon/internal/seq"
)

// PDF draws the figure with its font embedded.
func (d Drawing) PDF(l i18n.Locale) ([]byte, error) {
	w, h := d.Size(l)
	canvas := &pdfCanvas{page: pdf.NewPage(w.Points(), h.Points()), states: []pdfState{{}}}
	d.drawOn(canvas, l)
	file, err := canvas.page.Bytes()
	return file, errors.Join(canvas.err, err)
}

var pdfFonts = sync.OnceValue(func() map[font.Font]*pdf.Font {
	fonts := map[font.Font]*pdf.Font{}
	for name, file := range fontFiles {
		fonts[name] = pdf.NewFont(file)
	}
	return fonts
})

// pdfCanvas stands in for gonum's, which garbles accents. It does only what figures use: straight paths and text.
type pdfCanvas struct {
	page   *pdf.Page
	states []pdfState
	err    error
}

type pdfState struct {
	origin complex128
	angle  float64
	colour color.NRGBA
}

func (c *pdfCanvas) state() *pdfState { return &c.states[len(c.states)-1] }

func (c *pdfCanvas) place(p vg.Point) complex128 {
	return c.state().origin + complex(p.X.Points(), p.Y.Points())*cmplx.Rect(1, c.state().angle)
}

func (c *pdfCanvas) Push()                               { c.states = append(c.states, *c.state()) }
func (c *pdfCanvas) Pop()                                { c.states = c.states[:len(c.states)-1] }
func (c *pdfCanvas) Rotate(angle float64)                { c.state().angle += angle }
func (c *pdfCanvas) Translate(p vg.Point)                { c.state().origin = c.place(p) }
func (c *pdfCanvas) SetLineWidth(w vg.Length)            { c.page.SetLineWidth(w.Points()) }
func (c *pdfCanvas) Scale(_, _ float64)                  { c.err = errors.ErrUnsupported }
func (c *pdfCanvas) DrawImage(vg.Rectangle, image.Image) { c.err = errors.ErrUnsupported }
func (c *pdfCanvas) Stroke(path vg.Path)                 { c.trace(path, c.page.Stroke) }
func (c *pdfCanvas) Fill(path vg.Path)                   { c.trace(path, c.page.Fill) }

func (c *pdfCanvas) SetColor(colour color.Color) {
	if colour == nil {
		colour = color.Black
	}
	c.state().colour, _ = color.NRGBAModel.Convert(colour).(color.NRGBA)
}

func (c *pdfCanvas) SetLineDash(pattern []vg.Length, offset vg.Length) {
	c.page.SetDashes(seq.Map(pattern, vg.Length.Points), offset.Points())
}

func (c *pdfCanvas) trace(path vg.Path, paint func()) {
	if len(path) == 0 {
		return
	}
	c.page.SetColour(c.state().colour)
	for _, step := range path {
		at := c.place(step.Pos)
		switch step.Type {
		case vg.MoveComp:
			c.page.MoveTo(real(at), imag(at))
		case vg.CloseComp:
			c.page.ClosePath()
		default:
			c.page.LineTo(real(at), imag(at))
		}
	}
	paint()
}

func (c *pdfCanvas) FillString(face font.Face, p vg.Point, text string) {
	name := face.Font
	name.Size = 0
	at := c.place(p)
	c.page.SetColour(c.state().colour)
	c.page.Write(pdf.Text{
		Words: text, Font: pdfFonts()[name], Size: face.Font.Size.Points(),
		X: real(at), Y: imag(at), Angle: c.state().angle,
	})
}
