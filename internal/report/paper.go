package report

import (
	"cmp"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/lazy"
)

// Paper is the size of a Word document's pages. The zero Paper is A4.
type Paper string

// The sizes.
const (
	A4     Paper = "a4"
	Letter Paper = "letter"
)

// letterRegions are those that use Letter, by Unicode's CLDR.
var letterRegions = strings.Fields("BZ CA CL CO CR GT MX NI PA PH PR SV US VE")

var region = lazy.Pattern(`^[a-zA-Z]{2,3}[-_]([A-Z]{2})\b`)

// SystemPaper is the size that is usual in the computer's region.
func SystemPaper() Paper {
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_PAPER"), os.Getenv("LANG"), desktopLocale())
	match := region().FindStringSubmatch(locale)
	if match != nil && slices.Contains(letterRegions, match[1]) {
		return Letter
	}
	return A4
}

// verticalMargin is 2.3 cm, in twentieths of a point.
const verticalMargin = 1304

// size is in twentieths of a point.
func (p Paper) size() (width, height int) {
	if p == Letter {
		return 12240, 15840
	}
	return 11906, 16838
}

// textHeight is in points.
func (p Paper) textHeight() float64 {
	_, height := p.size()
	return float64(height-2*verticalMargin) / 20
}

// markup leaves the text as wide on either paper, so that figures keep their size. The bottom margin leaves it a
// height in points.
func (p Paper) markup(room float64) string {
	const page = `<w:pgSz w:w="%d" w:h="%d"/><w:pgMar w:top="%[3]d" w:right="%[4]d" w:bottom="%[5]d" w:left="%[4]d"` +
		` w:header="709" w:footer="709" w:gutter="0"/>`
	width, height := p.size()
	return fmt.Sprintf(page, width, height, verticalMargin, (width-textWidth)/2,
		height-verticalMargin-int(math.Round(20*room)))
}
