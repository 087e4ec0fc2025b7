package gather

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/cazon-fish/cazon/internal/lazy"
)

// SerialDate is the day that a spreadsheet's serial number stands for, from March 1900 on.
func SerialDate(serial float64, epoch1904 bool) time.Time {
	const halfSecond = 0.5 / (24 * 60 * 60) // sums of times fall just short of midnight
	days := int(math.Floor(serial + halfSecond))
	if epoch1904 {
		return time.Date(1904, time.January, 1+days, 0, 0, 0, 0, time.UTC)
	}
	return time.Date(1899, time.December, 30+days, 0, 0, 0, 0, time.UTC)
}

// isDateSerial leaves out the epoch's first year: such a number is a time, or a measure formatted by mistake.
func isDateSerial(x float64) bool {
	const (
		secondYear = 367
		year9999   = 2_957_000
	)
	return x >= secondYear && x < year9999
}

// builtInDateFormats are those of ECMA-376 part 1, 18.8.30 that show a day or a month.
var builtInDateFormats = []int{14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58}

var literalInFormat = lazy.Pattern(`"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard|estándar|am/pm|s\.0+`)

// ShowsDate reports whether a number format, built in or custom, shows a date.
func ShowsDate(id int, custom string) bool {
	if custom == "" {
		return slices.Contains(builtInDateFormats, id)
	}
	code := literalInFormat().ReplaceAllString(strings.ToLower(custom), "")
	code, _, _ = strings.Cut(code, ";") // the part for positive numbers
	switch {
	case strings.ContainsAny(code, "0#?"):
		return false
	case strings.ContainsAny(code, "dy"):
		return true
	}
	meansMinutes := strings.ContainsAny(code, "hs:")
	return strings.Contains(code, "m") && !meansMinutes
}

// StyleSheet gathers a workbook's number formats and the styles that use them.
type StyleSheet struct {
	Custom  map[int]string // by the id of a format
	Formats []int          // the id of each style's format
}

// NewStyleSheet starts with no formats.
func NewStyleSheet() *StyleSheet { return &StyleSheet{Custom: map[int]string{}} }

// Dates tells for each style whether it shows a date.
func (s *StyleSheet) Dates() []bool {
	byFormat := map[int]bool{}
	dates := make([]bool, len(s.Formats))
	for style, id := range s.Formats {
		_, known := byFormat[id]
		if !known {
			byFormat[id] = ShowsDate(id, s.Custom[id])
		}
		dates[style] = byFormat[id]
	}
	return dates
}

// IsoDay drops the time from a date written as ISO 8601.
func IsoDay(text string) string {
	day, _, _ := strings.Cut(text, "T")
	if day == "" {
		return text
	}
	return day
}
