package draft

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/study"
)

// Condition is one item of `where`.
type Condition struct{ Column, Operator, Value string }

var conditionParts = lazy.Pattern(`^(.+?)\s*(!=|<=|>=|==|=|<|>)\s*(.*)$`)

func (c Condition) String() string { return c.Column + c.Operator + c.Value }

// Admits reports whether a condition on labels lets a value through. One on sizes admits all.
func (c Condition) Admits(value string) bool {
	isValue := func(other string) bool { return label.Same(value, other) }
	listed := slices.ContainsFunc(append(option.Split(c.Value), c.Value), isValue)
	switch c.Operator {
	case "=", "==":
		return listed
	case "!=":
		return !listed
	}
	return true
}

// Conditions lists the filters of a table of the study.
func (d *Draft) Conditions(table string) []Condition {
	var conditions []Condition
	for _, piece := range d.List(table, "where") {
		parts := conditionParts().FindStringSubmatch(piece)
		if parts != nil {
			conditions = append(conditions, Condition{parts[1], parts[2], parts[3]})
		} else if last := len(conditions) - 1; last >= 0 { // a list was cut at its commas
			conditions[last].Value += "," + piece
		}
	}
	return conditions
}

func (d *Draft) setConditions(table string, conditions []Condition) {
	items := make([]string, len(conditions))
	for i, condition := range conditions {
		items[i] = condition.String()
	}
	d.setList(table, "where", items)
}

// FilterName is what a condition calls a column; empty if no condition can name it.
func (s *Sheet) FilterName(header string) string {
	if _, err := s.Whole.Column(header); err != nil {
		return ""
	}
	if !dataset.HasOperator(header) {
		return header
	}
	if roles := s.RolesOf(header); len(roles) > 0 {
		return roles[0].Name
	}
	return ""
}

// ConditionsOn lists the filters on one column.
func (d *Draft) ConditionsOn(column string) []Condition {
	return slices.DeleteFunc(d.Conditions(study.Data), func(c Condition) bool { return !label.Same(c.Column, column) })
}

// Filter puts some conditions in place of those on a column.
func (d *Draft) Filter(column string, conditions ...Condition) {
	others := slices.DeleteFunc(d.Conditions(study.Data), func(c Condition) bool {
		return label.Same(c.Column, column)
	})
	d.setConditions(study.Data, append(others, conditions...))
}

// KeepValues keeps the rows that have one of some values in a column.
func (d *Draft) KeepValues(sheet *Sheet, column string, kept []string) error {
	if !sheet.Readable() {
		return ErrOutOfDate
	}
	found, err := sheet.Whole.ColumnOrRole(column)
	if err != nil {
		return err
	}
	if len(kept) == 0 {
		return i18n.Err("web.keep_some")
	}
	var conditions []Condition
	for _, value := range slices.Compact(slices.Sorted(slices.Values(found.Texts()))) {
		if !slices.Contains(kept, value) {
			conditions = append(conditions, Condition{column, "!=", value})
		}
	}
	unlistable := func(value string) bool { return value == "" || strings.ContainsAny(value, ",()") }
	if conditions != nil && (len(kept) == 1 || !slices.ContainsFunc(kept, unlistable)) {
		conditions = []Condition{{column, "=", strings.Join(kept, ",")}}
		d.followInSections(d.ConditionsOn(column), conditions[0].Value)
	}
	d.Filter(column, conditions...)
	return nil
}

// followInSections moves the tables of stomachs or tags to the species that the main one has moved to.
func (d *Draft) followInSections(before []Condition, value string) {
	for _, section := range d.Notes.Offered {
		conditions := d.Conditions(section)
		for i, c := range conditions {
			if len(before) == 1 && c.Operator == "=" && c.Value == before[0].Value {
				conditions[i].Value = value
				d.setConditions(section, conditions)
			}
		}
	}
}

// KeepBetween keeps the rows whose number in a column lies within bounds, either of which may be empty.
func (d *Draft) KeepBetween(column, least, most string) {
	var conditions []Condition
	if least != "" {
		conditions = append(conditions, Condition{column, ">=", WithPoints(least)})
	}
	if most != "" {
		conditions = append(conditions, Condition{column, "<=", WithPoints(most)})
	}
	d.Filter(column, conditions...)
}
