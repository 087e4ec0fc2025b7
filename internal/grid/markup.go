package grid

import (
	"strings"

	"github.com/cazon-fish/cazon/internal/grid/gather"
	"github.com/cazon-fish/cazon/internal/grid/xmlscan"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
)

// markupStart does not match a table whose first cell is <NA> or <10.
var markupStart = lazy.Pattern(
	`^\s*<(?i:[?!]|(html|head|body|meta|style|link|title|table|div|p|h\d|br|center|font|b|(\w+:)?workbook)[\s/>])`)

func markupSample(text string) string { return text[:min(len(text), 8<<10)] }

func isMarkup(text string) bool { return markupStart().MatchString(markupSample(text)) }

// readMarkup reads the tables that databases and web sites export, often under the name .xls.
func readMarkup(r *gather.Reading, text string) ([]*Grid, error) {
	r.Total = len(text)
	source := r.Metered(strings.NewReader(text))
	sample := markupSample(text)
	lower := strings.ToLower(sample)
	isPage := strings.Contains(lower, "<html")
	switch {
	case isPage:
	case strings.Contains(sample, "urn:schemas-microsoft-com:office:spreadsheet"):
		return readSpreadsheet2003(r, source)
	case strings.Contains(sample, "urn:oasis:names:tc:opendocument"):
		book := newODS(r)
		return book.result(xmlscan.ScanAll(source, book.visit))
	case strings.Contains(lower, "<?xml") && !strings.Contains(lower, "<td"):
		return nil, i18n.Err("grid.not_a_sheet")
	}
	return readWebPage(r, source)
}
