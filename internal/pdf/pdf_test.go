package pdf_test

import (
	"bytes"
	"image/color"
	"strings"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	reader "github.com/ledongthuc/pdf"

	"github.com/cazon-fish/cazon/internal/pdf"
	"github.com/cazon-fish/cazon/internal/testkit"
)

func TestAnotherLibraryReadsTheWordsAndTheirWidths(t *testing.T) {
	font := pdf.NewFont(liberationsansregular.TTF)
	for _, words := range []string{"Año (λ = 1)", "Año de maturação \\ 鮫"} {
		page := pdf.NewPage(200, 100)
		page.SetColour(color.NRGBA{R: 200, A: 100})
		page.SetDashes([]float64{2, 1}, 0)
		page.MoveTo(0, 0)
		page.LineTo(10, 10)
		page.Stroke()
		page.Write(pdf.Text{Words: words, Font: font, Size: 10, X: 20, Y: 30})
		file, err := page.Bytes()
		testkit.Must(t, err)
		opened, err := reader.NewReader(bytes.NewReader(file), int64(len(file)))
		testkit.Must(t, err)
		read, err := opened.Page(1).GetPlainText(nil)
		testkit.Must(t, err)
		if strings.TrimSpace(read) != words {
			t.Errorf("%q was read as %q", words, read)
		}
		widths := opened.Page(1).Font("F0").V.Key("DescendantFonts").Index(0).Key("W").Index(1)
		testkit.Near(t, "the width of A, which is Helvetica's", widths.Index(0).Float64(), 667, 0)
	}
}
