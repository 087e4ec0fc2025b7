package shape

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/profile"
)

// ageAndPart is a header such as "Age 2, 1st half" or "edad3_hembras".
var ageAndPart = lazy.Pattern(`^(?i)(?:age|edad|idade)[ _.]*(\d{1,2}\+?)[ ,;_.(-]+(.+)$`)

// agesInParts unfolds a catch at age that has several columns for each age: by season, by sex or by fleet.
func agesInParts(t *profile.Table) *Unfolded {
	const fewestAges = 3
	var all []series
	var columns []*profile.Column
	ages := map[string]bool{}
	for _, c := range t.Columns {
		match := ageAndPart().FindStringSubmatch(c.Header)
		if match == nil || c.Worded() {
			continue
		}
		part := header.Read(strings.ReplaceAll(match[2], "1st", "")) // "st" would be a standard length
		if !part.Only("season", "female", "male", "unsexed", "number", "count") {
			return nil // such as the weight at that age
		}
		f := facets{dataset.Age.Name: match[1], dataset.Sex.Name: Facets(match[2])[dataset.Sex.Name]}
		all = append(all, series{column: c, facets: f})
		columns = append(columns, c)
		ages[match[1]] = true
	}
	rest := profile.Without(t.Columns, columns...)
	ofAnimals := slices.ContainsFunc(rest, func(c *profile.Column) bool { return c.Says("length", "age", "id") })
	if len(ages) < fewestAges || ofAnimals {
		return nil
	}
	l := newLong(t, t.Rows(), all)
	l.keep(rest...)
	l.addCounts()
	l.addSamples()
	l.Kind = dataset.KindCatchAtAge
	l.Form = i18n.M("reading.form_across_age", profile.Span(columns))
	return l.Unfolded
}
