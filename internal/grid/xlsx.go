package grid

import (
	"bytes"
	"strconv"
	"unicode/utf16"

	"github.com/cazon-fish/cazon/internal/grid/gather"
	"github.com/cazon-fish/cazon/internal/grid/xmlscan"
	"github.com/cazon-fish/cazon/internal/lazy"
)

// xlsx reads the XML parts of a workbook (ECMA-376 part 1, 18).
type xlsx struct {
	*archive
	uncalculated bool
}

func (x *xlsx) readWorkbook(part string) ([]sheetEntry, error) {
	var entries []sheetEntry
	err := x.scan(part, func(s *xmlscan.Scanner) error {
		switch string(s.Name) {
		case "extLst": // it may hold another workbookPr
			s.Skip()
		case "workbookPr":
			x.Epoch1904 = s.Flag("date1904")
		case "calcPr":
			x.uncalculated = s.Flag("fullCalcOnLoad")
		case "sheet":
			state := s.Attribute("state")
			hidden := state == "hidden" || state == "veryHidden"
			entries = append(entries, sheetEntry{name: s.Attribute("name"), hidden: hidden, link: s.Attribute("id")})
		}
		return nil
	})
	return entries, err
}

func (x *xlsx) readStyles(part string, styles *gather.StyleSheet) error {
	return x.scan(part, func(s *xmlscan.Scanner) error {
		switch string(s.Name) {
		case "cellStyleXfs", "dxfs", "extLst": // cells do not refer to these
			s.Skip()
		case "numFmt":
			styles.Custom[s.Count("numFmtId", 0)] = s.Attribute("formatCode")
		case "xf":
			styles.Formats = append(styles.Formats, s.Count("numFmtId", 0))
		}
		return nil
	})
}

func (x *xlsx) readStrings(part string) error {
	var text []byte
	return x.scan(part, func(s *xmlscan.Scanner) error {
		if !s.Is("si") {
			return nil
		}
		text = appendRichText(text[:0], s)
		return x.Share(x.Keep(unescapeUnits(text)))
	})
}

// appendRichText joins the runs of a string, without the phonetic guides among them (18.4).
func appendRichText(text []byte, s *xmlscan.Scanner) []byte {
	depth := s.Depth()
	for s.Within(depth) {
		switch string(s.Name) {
		case "rPh":
			s.Skip()
		case "t":
			text = s.AppendText(text)
		}
	}
	return text
}

var escapedUnits = lazy.Pattern(`(_x[0-9A-Fa-f]{4}_)+`)

// unescapeUnits reads _x000D_ and its like, which stand for UTF-16 units that XML cannot hold (22.9.2.19).
func unescapeUnits(text []byte) []byte {
	if !bytes.Contains(text, []byte("_x")) {
		return text
	}
	return escapedUnits().ReplaceAllFunc(text, func(run []byte) []byte {
		var units []uint16
		for digits := range bytes.FieldsFuncSeq(run, func(r rune) bool { return r == '_' || r == 'x' }) {
			unit, _ := strconv.ParseUint(string(digits), 16, 16) // the pattern admits only four digits
			units = append(units, uint16(unit))
		}
		return []byte(string(utf16.Decode(units)))
	})
}
