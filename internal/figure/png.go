package figure

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"

	"git.sr.ht/~sbinet/gg"
	"github.com/klauspost/compress/zlib"
	"golang.org/x/image/draw"
	"gonum.org/v1/plot/vg/vgimg"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
)

const (
	dotsAnInch = 300
	dotsAMetre = 11811
)

// PNG draws the figure at 300 dots an inch.
func (d Drawing) PNG(l i18n.Locale) ([]byte, error) { return d.pngOn(newPaper(), l) }

// NewPress is Drawing.PNG for many figures, which reuses its memory. It may be called from several goroutines.
func NewPress() func(Drawing, i18n.Locale) ([]byte, error) {
	papers := parallel.NewSpares(newPaper)
	return func(d Drawing, l i18n.Locale) ([]byte, error) {
		paper := papers.Take()
		defer papers.Return(paper)
		return d.pngOn(paper, l)
	}
}

func (d Drawing) pngOn(paper *paper, l i18n.Locale) ([]byte, error) {
	w, h := d.Size(l)
	picture := paper.picture(int(w.Dots(dotsAnInch)+0.5), int(h.Dots(dotsAnInch)+0.5))
	pen := gg.NewContextForRGBA(picture) // vgimg's own would copy the picture
	pen.SetLineCapButt()
	pen.InvertY()
	pen.SetInterpolator(draw.NearestNeighbor) // letters are drawn at their size, upright or at a right angle
	d.drawOnWhite(vgimg.NewWith(vgimg.UseImageWithContext(picture, pen), vgimg.UseDPI(dotsAnInch)), l)
	return paper.encode(picture)
}

// paper is the memory of a picture and of its packer. Making it anew would take as long as the drawing.
type paper struct {
	pixels []byte
	packer *zlib.Writer
}

func newPaper() *paper {
	packer, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // the level is valid
	return &paper{packer: packer}
}

// picture holds what was last drawn, until a canvas paints it white.
func (p *paper) picture(width, height int) *image.RGBA {
	if needed := 4 * width * height; len(p.pixels) < needed {
		p.pixels = make([]byte, max(needed, 3*len(p.pixels))) // so that it grows once at most
	}
	return &image.RGBA{Pix: p.pixels[:4*width*height], Stride: 4 * width, Rect: image.Rect(0, 0, width, height)}
}

// encode writes an opaque picture. image/png records no resolution, and tries five filters on every row, which
// takes longer than the drawing. In a chart, the difference from the row above does as well.
func (p *paper) encode(picture *image.RGBA) ([]byte, error) {
	const bitDepth, trueColour, inMetres = 8, 2, 1
	rows, err := p.filteredRows(picture)
	if err != nil {
		return nil, err
	}
	size := picture.Rect.Size()
	file := []byte("\x89PNG\r\n\x1a\n")
	file = appendChunk(file, "IHDR", append(pair(size.X, size.Y), bitDepth, trueColour, 0, 0, 0))
	file = appendChunk(file, "pHYs", append(pair(dotsAMetre, dotsAMetre), inMetres))
	file = appendChunk(file, "IDAT", rows)
	return appendChunk(file, "IEND", nil), nil
}

func (p *paper) filteredRows(picture *image.RGBA) ([]byte, error) {
	const filterUp = 2
	var packed bytes.Buffer
	p.packer.Reset(&packed)
	above := make([]byte, picture.Stride)
	line := make([]byte, 1+3*picture.Rect.Dx())
	for y := range picture.Rect.Dy() {
		row := picture.Pix[y*picture.Stride:][:picture.Stride]
		clear(line)
		line[0] = filterUp
		putDifference(line[1:], row, above)
		if _, err := p.packer.Write(line); err != nil {
			return nil, err
		}
		above = row
	}
	err := p.packer.Close()
	return packed.Bytes(), err
}

// putDifference writes row − above, without their alpha, over zeros.
func putDifference(rgb, row, above []byte) {
	const run = 64 // bytes; most runs are as they were in the row above
	for from := 0; from < len(row); from += run {
		to := min(from+run, len(row))
		if bytes.Equal(row[from:to], above[from:to]) {
			continue
		}
		for x := from / 4; x < to/4; x++ {
			here, over := row[4*x:4*x+4], above[4*x:4*x+4]
			rgb[3*x], rgb[3*x+1], rgb[3*x+2] = here[0]-over[0], here[1]-over[1], here[2]-over[2]
		}
	}
}

func appendChunk(file []byte, kind string, data []byte) []byte {
	file = appendInt(file, len(data))
	start := len(file)
	file = append(append(file, kind...), data...)
	return binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(file[start:]))
}

func pair(a, b int) []byte { return appendInt(appendInt(nil, a), b) }

func appendInt(data []byte, n int) []byte {
	return binary.BigEndian.AppendUint32(data, uint32(n)) //nolint:gosec // a figure is far smaller than 2³²
}
