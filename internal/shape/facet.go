package shape

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// facets is what the header over a column of counts says of its animals, by role: "2021 hembras" has a year and a sex.
type facets map[string]string

// facetRoles are in the order of the columns that they become.
var facetRoles = []dataset.Role{dataset.Date, dataset.Year, dataset.Month, dataset.Sex, dataset.Mature, dataset.Age}

var (
	// R puts an X before a header that is a number, and points in place of its dashes.
	fromR       = lazy.Pattern(`^X(\d)`)
	stageLabel  = lazy.Pattern(`^([ivx]+|[a-f]|\d)$`)
	romanAges   = strings.Fields("o i ii iii iv v vi vii viii ix x xi xii xiii xiv xv")
	excelSerial = lazy.Pattern(`^[2-5]\d{4}$`)
)

// BeforeR is a header without the X that R puts before a number.
func BeforeR(name string) string { return fromR().ReplaceAllString(name, "$1") }

func facetsOf(c *profile.Column) facets {
	text := BeforeR(c.Header)
	if sheet.IsDate(text) {
		return facets{dataset.Date.Name: text}
	}
	if first, _, more := strings.Cut(text, " "); more && sheet.IsDate(first) {
		return facets{dataset.Date.Name: first}
	}
	if excelSerial().MatchString(text) {
		epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
		return facets{dataset.Date.Name: epoch.AddDate(0, 0, int(number(text))).Format(time.DateOnly)}
	}
	f := facets{}
	words := c.Words.Words()
	f.readCalendar(words)
	f.readSex(c, words)
	last := ""
	if len(words) > 0 {
		last = words[len(words)-1]
	}
	switch {
	case label.IsStageWord(c.Header) && !c.Words.Has("maturity"):
		f[dataset.Mature.Name] = stageIn(c.Header)
	case c.Words.Has("stage", "maturity") && stageLabel().MatchString(last):
		f[dataset.Mature.Name] = strings.ToUpper(last)
	case c.Words.Has("age") && c.Words.Only("age", "group", "class", "number", "count", "year"):
		f.setAge(c.Header, last)
	}
	return f
}

// timed reports a date, a year or a month.
func (f facets) timed() bool {
	return f[dataset.Date.Name]+f[dataset.Year.Name]+f[dataset.Month.Name] != ""
}

// Facets is what a name such as "2021" or "Hembras" says of the animals under it, by role.
func Facets(name string) map[string]string {
	return facetsOf(&profile.Column{Column: &sheet.Column{Header: name}, Words: header.Read(name)})
}

func (f facets) readCalendar(words []string) {
	const shortestName = 3
	for _, word := range words {
		year, err := strconv.Atoi(word)
		month := sheet.MonthNamed(word)
		switch {
		case err == nil && year >= 1850 && year <= 2100:
			f[dataset.Year.Name] = word
		case month > 0 && len(word) >= shortestName && strings.Trim(word, "ivx") != "":
			f[dataset.Month.Name] = strconv.Itoa(month)
		}
	}
}

func (f facets) readSex(c *profile.Column, words []string) {
	// A letter is a sex only by itself, or beside a word for a count, as in "N_F".
	letterAlone := c.Words.Only("female", "male", "unsexed", "number", "count", "year", "mature", "immature")
	// "m13" is a mesh, and "N/h" a rate.
	isSize := func(word string) bool { return word[0] <= '9' && len(word) < len("2021") }
	letterAlone = letterAlone && !slices.ContainsFunc(words, isSize) && !strings.Contains(c.Header, "/h")
	for _, word := range words {
		sex, known := label.Sex(word)
		switch {
		case !known || (len(word) == 1 && !letterAlone) || label.IsStageWord(word):
		case sex == "":
			f[dataset.Sex.Name] = "unknown"
		default:
			f[dataset.Sex.Name] = sex
		}
	}
}

func stageIn(text string) string {
	switch label.StageOf(text) {
	case label.Mature:
		return "mature"
	case label.Immature:
		return "immature"
	}
	return text
}

// setAge reads the end of a header as an age, in figures or in Roman numerals.
func (f facets) setAge(text, last string) {
	age, err := strconv.Atoi(last)
	if err != nil {
		age = slices.Index(romanAges, last)
	}
	if age < 0 || age > dataset.OldestAge {
		return
	}
	f[dataset.Age.Name] = strconv.Itoa(age)
	if strings.HasSuffix(text, "+") {
		f[dataset.Age.Name] += "+"
	}
}

// titled reports whether the line above a run of headers names a concept, as "Age" does over 0, 1, 2.
func titled(columns []*profile.Column, concept string) bool {
	return slices.ContainsFunc(columns, func(c *profile.Column) bool {
		return slices.ContainsFunc(c.Aliases, func(alias string) bool { return header.Read(alias).Has(concept) })
	})
}

// lastWord is the end of a header.
func lastWord(c *profile.Column) string {
	words := c.Words.Words()
	if len(words) == 0 {
		return ""
	}
	return words[len(words)-1]
}
