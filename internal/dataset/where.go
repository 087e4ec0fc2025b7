package dataset

import (
	"math"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/sheet"
)

var condition = lazy.Pattern(`^(.+?)\s*(!=|<=|>=|==|=|<|>)\s*(.*)$`)

// HasOperator reports a header that a condition cannot name, since it holds one of the signs of a condition.
func HasOperator(header string) bool { return condition().MatchString(header) }

// filter keeps the rows that meet every condition of `where`.
func (d *Data) filter() error {
	// A list is split at commas, so "Species=ABT,BTP" arrives in two pieces.
	var conditions []string
	for _, piece := range d.spec.Where {
		if last := len(conditions) - 1; last >= 0 && !condition().MatchString(piece) {
			conditions[last] += "," + piece
		} else {
			conditions = append(conditions, piece)
		}
	}
	for _, text := range conditions {
		parts := condition().FindStringSubmatch(text)
		if parts == nil {
			return i18n.Err("data.bad_where", i18n.Raw(text))
		}
		column, err := d.ColumnOrRole(parts[1])
		if err != nil {
			return err
		}
		passes, err := column.test(parts[2], parts[3])
		if err != nil {
			return err
		}
		var kept []int
		for row, tableRow := range d.rows {
			if passes(row) {
				kept = append(kept, tableRow)
			}
		}
		if len(kept) == 0 {
			return i18n.Err("data.no_rows", d.Table, i18n.Raw(text), ListOf(distinct(column.Texts())))
		}
		d.rows = kept
		clear(d.texts)
	}
	return nil
}

// keepPart keeps the rows of the one part of the study that is being run.
func (d *Data) keepPart() error {
	if d.spec.Part == "" {
		return nil
	}
	values, _, err := d.groupValues(d.spec.Each)
	if err != nil {
		return err
	}
	var kept []int
	isPart := map[string]bool{}
	for row, value := range values {
		if _, seen := isPart[value]; !seen {
			isPart[value] = label.Same(value, d.spec.Part)
		}
		if isPart[value] {
			kept = append(kept, d.rows[row])
		}
	}
	if kept == nil {
		return i18n.Err("data.no_rows", d.Table, i18n.Raw(d.spec.Each+"="+d.spec.Part), ListOf(distinct(values)))
	}
	d.rows = kept
	clear(d.texts)
	clear(d.numbers)
	return nil
}

// conditions lists all that a row must meet.
func (d *Data) conditions() []string {
	if d.spec.Part == "" {
		return d.spec.Where
	}
	return append(slices.Clip(d.spec.Where), d.spec.Each+"="+d.spec.Part)
}

// roleTyped is RoleNamed in either language.
func roleTyped(name string) (Role, bool) {
	for _, role := range AllRoles() {
		if _, err := option.Choose(name, []string{role.Name}); err == nil {
			return role, true
		}
	}
	return Role{}, false
}

// ColumnOrRole is the column with a header or, failing that, the first with the role of that name.
func (d *Data) ColumnOrRole(name string) (Column, error) {
	column, err := d.Column(name)
	if err == nil {
		return column, nil
	}
	if role, isRole := roleTyped(name); isRole && d.Has(role) {
		columns, err := d.Columns(role)
		if err != nil {
			return Column{}, err
		}
		return columns[0], nil
	}
	return Column{}, err
}

// ordered gives the column and a bound as numbers, or as days if the bound is a date.
func (c Column) ordered(typed string) (values []float64, bound float64, err error) {
	bound, err = option.Unlimited().Parse(typed)
	if err == nil {
		values, err = c.Numbers(Signed)
		return values, bound, err
	}
	day, isDate := sheet.ParseDate(typed)
	if !isDate {
		return nil, 0, err
	}
	dates, err := c.Dates()
	values = make([]float64, len(dates))
	for row, date := range dates {
		values[row] = date.Sub(day).Hours()
		if date.IsZero() {
			values[row] = math.NaN()
		}
	}
	return values, 0, err
}

func (c Column) test(operator, value string) (func(row int) bool, error) {
	if operator[0] != '<' && operator[0] != '>' {
		wanted := append(option.Split(value), value)
		matches := map[string]bool{}
		return func(row int) bool {
			text := c.Text(row)
			match, seen := matches[text]
			if !seen {
				match = among(text, wanted)
				matches[text] = match
			}
			return match != (operator == "!=")
		}, nil
	}
	values, bound, err := c.ordered(value)
	return func(row int) bool {
		x := values[row]
		if x == bound {
			return strings.HasSuffix(operator, "=")
		}
		return (operator[0] == '<' && x < bound) || (operator[0] == '>' && x > bound)
	}, err
}
