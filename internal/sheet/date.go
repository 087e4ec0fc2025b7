package sheet

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"github.com/cazon-fish/cazon/internal/lazy"
)

var (
	timeOfDay   = lazy.Pattern(`(?i)[T ]\s*\d{1,2}:\d\d.*$`)
	monthOfYear = lazy.Pattern(`^(\d{4}[-/]\d\d|\d\d?[-/]\d{4})$`)
	shortMonth  = lazy.Pattern(`^\pL{3,}\.?-\d\d$`) // Excel's mmm-yy
	datePart    = lazy.Pattern(`\d+|\pL+`)
	fillWord    = lazy.Pattern(`^(de|del|of|st|nd|rd|th|o|º|` +
		`(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|` +
		`lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo)$`)
)

// monthNames are in English, Spanish and Portuguese, and as Roman numerals.
var monthNames = [12]string{
	"january enero janeiro i", "february febrero fevereiro ii", "march marzo março iii", "april abril iv",
	"may mayo maio v", "june junio junho vi", "july julio julho vii", "august agosto viii",
	"september septiembre setiembre setembro ix", "october octubre outubro x",
	"november noviembre novembro xi", "december diciembre dezembro xii",
}

// MonthNamed is the month, from 1, that a word names in full or cut short; 0 if it names none.
func MonthNamed(word string) int {
	word = strings.TrimSuffix(strings.ToLower(word), ".")
	for i, names := range monthNames {
		for name := range strings.FieldsSeq(names) {
			if name == word || (len(word) >= 3 && len(name) > 4 && strings.HasPrefix(name, word)) {
				return i + 1
			}
		}
	}
	return 0
}

// readings are a cell's date if the day comes first, and if the month does; zero where that is impossible.
type readings [2]time.Time

func calendarDate(year, month, day int) time.Time {
	if year < 100 { // as Excel reads two digits
		year += 1900 + 100*min(1, max(0, 50-year))
	}
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if int(date.Month()) != month || date.Day() != day || year < 1800 || year > 2200 {
		return time.Time{}
	}
	return date
}

func parseDate(cell string) (r readings, ok bool) {
	if len(cell) < 6 || len(cell) > 48 {
		return r, false
	}
	var n []int
	month := 0
	yearFirst := false
	for _, part := range datePart().FindAllString(strings.ToLower(timeOfDay().ReplaceAllString(cell, "")), -1) {
		if x, err := strconv.Atoi(part); err == nil {
			yearFirst = yearFirst || (n == nil && len(part) == 4)
			n = append(n, x)
		} else if named := MonthNamed(part); named > 0 && month == 0 {
			month = named
		} else if !fillWord().MatchString(part) {
			return r, false
		}
	}
	switch {
	case month > 0 && len(n) == 2 && yearFirst:
		r[0] = calendarDate(n[0], month, n[1])
	case month > 0 && len(n) == 2:
		r[0] = calendarDate(n[1], month, n[0])
	case month > 0 && len(n) == 1 && (yearFirst || shortMonth().MatchString(cell)): // a month stands for its middle
		r[0] = calendarDate(n[0], month, 15)
	case month == 0 && len(n) == 2 && yearFirst && monthOfYear().MatchString(cell):
		r[0] = calendarDate(n[0], n[1], 15)
	case month == 0 && len(n) == 2 && monthOfYear().MatchString(cell):
		r[0] = calendarDate(n[1], n[0], 15)
	case month == 0 && len(n) == 1 && n[0] > 18000000:
		r[0] = calendarDate(n[0]/10000, n[0]/100%100, n[0]%100)
	case month == 0 && len(n) == 3 && yearFirst:
		r[0] = calendarDate(n[0], n[1], n[2])
	case month == 0 && len(n) == 3:
		r = readings{calendarDate(n[2], n[1], n[0]), calendarDate(n[2], n[0], n[1])}
		return r, r != readings{}
	}
	return readings{r[0], r[0]}, !r[0].IsZero()
}

// DateOrder says whether the day or the month comes first in dates such as 03/04/2024.
type DateOrder string

// The orders.
const (
	DayFirst   DateOrder = "day-first"
	MonthFirst DateOrder = "month-first"
)

// ParseDate reads one date that can be read in only one way.
func ParseDate(text string) (time.Time, bool) {
	r, ok := parseDate(text)
	return cmp.Or(r[0], r[1]), ok && (r[0].IsZero() || r[1].IsZero() || r[0].Equal(r[1]))
}

// IsMonth reports a date in figures that has no day, such as 2010-01.
func IsMonth(text string) bool { return monthOfYear().MatchString(text) }

// IsDate reports whether a text is a date, in either order of day and month.
func IsDate(text string) bool {
	_, ok := parseDate(text)
	return ok
}
