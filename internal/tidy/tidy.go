// Package tidy puts a table in order before its shape is judged: it turns, gathers or leaves out rows and columns.
package tidy

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/shape"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// Steps come before shape.Unfold, in this order. Each is nil where it has nothing to do.
var Steps = []func(*profile.Table, shape.Hints) *shape.Unfolded{
	transposed, measurementsDown, sexesTicked, incrementsAsLengths, widthsAsRadii, withoutTotals, yearsOverMonths,
	seasonsAsYears,
}

// transposed turns a table that has its headers down the first column, and a year or an animal in each of the others.
func transposed(t *profile.Table, hints shape.Hints) *shape.Unfolded {
	const mostRows = 40
	names := t.Columns[0]
	runs := t.Runs()
	whole := len(runs) == 1 && len(runs[0]) == t.Width()-1
	if t.Len() > mostRows || !whole || !names.Worded() || hints.Counted || !namesRoles(names) {
		return nil
	}
	records := runs[0]
	corner := names.Header
	if shape.Facets(records[0].Header)[dataset.Year.Name] != "" && !names.Says(dataset.Year.Name) {
		corner = dataset.Year.Name
	}
	u := &shape.Unfolded{
		Table: t.Derive(slices.Repeat([]int{t.RowNumber(0)}, len(records))),
		Form:  i18n.M("reading.form_transposed", i18n.Raw(names.Header)),
	}
	u.Table.Add(corner, nil, func(record int) sheet.Source {
		head := sheet.Source{Column: records[record].Column, Row: sheet.HeaderRow}
		return head.Saying(shape.BeforeR(records[record].Header))
	})
	for row := range t.Len() {
		column := u.Table.Add(names.Text(row), nil, func(record int) sheet.Source {
			return sheet.Source{Column: records[record].Column, Row: row}
		})
		column.Index = row + 1
	}
	return u
}

// namesRoles reports a column whose cells are mostly headers, of more than one role.
func namesRoles(names *profile.Column) bool {
	wanted := []string{"length", "weight", "age", "catch", "effort", "index", "spawners", "recruits"}
	roles := map[string]bool{}
	share := names.Share(func(text string) bool {
		claims := header.Read(text).Claims()
		at := slices.IndexFunc(claims, func(c header.Claim) bool { return !c.Vague && slices.Contains(wanted, c.Role) })
		if at >= 0 {
			roles[claims[at].Role] = true
		}
		return at >= 0
	})
	morphometry := len(roles) == 1 && roles[dataset.Length.Name] && names.Share(namesAPart) >= 0.3
	return (morphometry || share >= 0.5 && len(roles) > 1) && names.Unique() && names.Filled == len(names.Texts)
}

func namesAPart(text string) bool { return header.Read(text).Has("part") }

// withoutTotals leaves out the rows of "Total" or "Both" in a column of sexes, fleets or areas, if they add up
// the others. A study that selects by that column is left to do so.
func withoutTotals(t *profile.Table, hints shape.Hints) *shape.Unfolded {
	for _, labels := range t.Columns {
		const mostLabels = 200
		allNumbers := len(labels.Values) == len(labels.Texts)
		if allNumbers || labels.Distinct() > mostLabels || labels.Share(label.NamesATotal) == 0 {
			continue
		}
		totals, others := splitTotals(t, labels)
		repeats := func(c *profile.Column) bool { return addsUp(c, totals, others) }
		if selectsBy(hints, labels) || !slices.ContainsFunc(t.Columns, repeats) {
			continue
		}
		u := &shape.Unfolded{Table: pickRows(t, others)}
		left := i18n.M("reading.total_rows", t.Table, i18n.Int(len(totals)), i18n.Raw(labels.Header),
			i18n.Raw(labels.Text(totals[0])))
		u.Table.Notes = append(u.Table.Notes, i18n.Warning{Code: "rows_left_out", Message: left})
		if further := withoutTotals(profile.Of(u.Table, nil), hints); further != nil {
			return further
		}
		return u
	}
	return nil
}

func splitTotals(t *profile.Table, labels *profile.Column) (totals, others []int) {
	isTotal := map[string]bool{}
	for row := range t.Len() {
		text := labels.Text(row)
		if _, seen := isTotal[text]; !seen {
			isTotal[text] = label.NamesATotal(text)
		}
		if isTotal[text] {
			totals = append(totals, row)
		} else {
			others = append(others, row)
		}
	}
	return totals, others
}

// addsUp reports a column that has the same sum over some rows as over the others, which are many more.
func addsUp(c *profile.Column, totals, others []int) bool {
	if !c.Amounts() || 3*len(totals) > 2*len(others) {
		return false
	}
	stated, parts := c.SumDown(totals), c.SumDown(others)
	return stated > 0 && math.Abs(stated-parts) <= 1e-3*parts
}

func pickRows(t *profile.Table, rows []int) *sheet.Table {
	picked := t.Derive(dataset.Pick(t.Numbers(), rows))
	for _, column := range t.Columns {
		picked.AddLike(column.Column, func(row int) sheet.Source {
			return sheet.Source{Column: column.Column, Row: rows[row]}
		})
	}
	return picked
}

var seasonLabel = lazy.Pattern(`^((?:19|20)\d\d) ?[-/–] ?(?:19|20)?(\d\d)$`)

// firstYearOf reads a season such as "2001-2002" or "2001/02"; "" if it is none.
func firstYearOf(text string) string {
	match := seasonLabel().FindStringSubmatch(text)
	if match == nil {
		return ""
	}
	first, _ := strconv.Atoi(match[1]) // the pattern admits only digits
	second, _ := strconv.Atoi(match[2])
	if (first+1)%100 != second {
		return ""
	}
	return match[1]
}

// seasonsAsYears names each fishing season by the year in which it starts, in a table with no other years.
func seasonsAsYears(t *profile.Table, hints shape.Hints) *shape.Unfolded {
	const fewest = 3
	isSeason := func(text string) bool { return firstYearOf(text) != "" }
	seasons := t.Where(func(c *profile.Column) bool {
		return (c.Says(dataset.Year.Name) || c.Index == 0) && c.Distinct() >= fewest && c.Share(isSeason) == 1
	})
	dated := slices.ContainsFunc(profile.Without(t.Saying("year", "date"), seasons...), func(c *profile.Column) bool {
		return c.Years() || c.Dated()
	})
	if len(seasons) != 1 || dated || selectsBy(hints, seasons[0]) {
		return nil
	}
	form := i18n.M("reading.form_seasons", i18n.Raw(seasons[0].Header))
	u := &shape.Unfolded{Table: t.Derive(t.Numbers()), Form: form}
	for _, column := range t.Columns {
		u.Table.AddLike(column.Column, func(row int) sheet.Source {
			source := sheet.Source{Column: column.Column, Row: row}
			if column == seasons[0] && isSeason(column.Text(row)) {
				return source.Saying(firstYearOf(column.Text(row)))
			}
			return source
		})
	}
	return u
}

// selectsBy reports a column that the study's conditions or groups may name.
func selectsBy(h shape.Hints, c *profile.Column) bool {
	names := []string{label.Fold(c.Header)}
	for _, claim := range c.Claims {
		names = append(names, claim.Role)
	}
	return slices.ContainsFunc(h.Selections, func(selection string) bool {
		opens := func(name string) bool { return strings.HasPrefix(label.Fold(selection)+" ", name+" ") }
		return slices.ContainsFunc(names, opens)
	})
}
