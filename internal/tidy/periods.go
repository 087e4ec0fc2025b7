package tidy

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/shape"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// yearLabel allows for the mark of a footnote: "2023 (1)", "2023*".
var yearLabel = lazy.Pattern(`^((?:19|20)\d\d) ?(\(\w\)|\*+)?$`)

// yearsOverMonths keeps the years of a yearbook's table, in which each is followed by the months that it adds up.
func yearsOverMonths(t *profile.Table, _ shape.Hints) *shape.Unfolded {
	const fewestYears, mostRows = 3, 3000
	periods := t.Columns[0]
	if t.Len() > mostRows {
		return nil
	}
	var years []int
	for row := range t.Len() {
		switch text := periods.Text(row); {
		case yearLabel().MatchString(text):
			years = append(years, row)
		case text != "" && sheet.MonthNamed(text) == 0:
			return nil
		}
	}
	repeats := func(c *profile.Column) bool { return mostlySumsWhatFollows(c, years) }
	if len(years) < fewestYears || !slices.ContainsFunc(t.Columns[1:], repeats) {
		return nil
	}
	u := &shape.Unfolded{Table: t.Derive(dataset.Pick(t.Numbers(), years))}
	u.Table.Add(dataset.Year.Name, nil, func(row int) sheet.Source {
		source := sheet.Source{Column: periods.Column, Row: years[row]}
		return source.Saying(yearLabel().FindStringSubmatch(periods.Text(years[row]))[1])
	})
	for _, column := range t.Columns[1:] {
		u.Table.AddLike(column.Column, func(row int) sheet.Source {
			return sheet.Source{Column: column.Column, Row: years[row]}
		})
	}
	u.Form = i18n.M("reading.form_years_over_months", i18n.Raw(periods.Header))
	return u
}

// mostlySumsWhatFollows reports a column in which most of some rows hold the sum of those down to the next.
func mostlySumsWhatFollows(c *profile.Column, heads []int) bool {
	agree := 0
	for i, head := range heads[:len(heads)-1] {
		sum := 0.0
		for row := head + 1; row < heads[i+1]; row++ {
			sum += profile.SumOf([]*profile.Column{c}, row)
		}
		if sum > 0 && math.Abs(c.At(head)-sum) <= 0.01*sum {
			agree++
		}
	}
	return 2*agree >= len(heads)
}
