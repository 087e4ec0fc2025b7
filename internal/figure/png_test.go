package figure

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"testing"

	"github.com/cazon-fish/cazon/internal/testkit"
)

func TestTheStandardDecoderReadsEveryPixel(t *testing.T) {
	picture := image.NewRGBA(image.Rect(0, 0, 37, 23))
	colourAt := func(x, y int) color.RGBA {
		return color.RGBA{R: byte(7 * x & 0xff), G: byte(y / 3 * 90 & 0xff), B: byte(x * (y / 2) & 0xff), A: 255}
	}
	for i := range 37 * 23 {
		picture.SetRGBA(i%37, i/37, colourAt(i%37, i/37))
	}
	file, err := newPaper().encode(picture)
	testkit.Must(t, err)
	read, err := png.Decode(bytes.NewReader(file))
	testkit.Must(t, err)
	if rgba, ok := read.(*image.RGBA); !ok || !bytes.Equal(rgba.Pix, picture.Pix) {
		t.Errorf("the picture came back as another, a %T", read)
	}
}
