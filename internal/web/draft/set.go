package draft

import (
	"errors"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/analyses"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/starter"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
)

// NoColumn is the choice that says that no column has a role.
const NoColumn = "\u2205"

// ErrOutOfDate refuses a change to something that is not there.
var ErrOutOfDate = i18n.Err("web.no_study")

// Declarations is a fresh set of a table's options, or nil if there is no such table.
func Declarations(table string) *option.Set {
	switch table {
	case study.Top:
		return new(study.Settings).Declare()
	case study.Data:
		return new(dataset.Spec).Declare()
	case study.Traits:
		return new(trait.Given).Declare()
	case study.Columns:
		set := option.NewSet(table)
		for _, role := range analysis.RoleNames(analyses.Definitions()) {
			set.List(new([]string), role)
		}
		return set
	}
	if d := Definition(table); d != nil {
		return analysis.SectionOptions(d, analyses.Definitions())
	}
	return nil
}

// Field is a key of a table, or one pair of that key. Its name is "table.key" or "table.key.pair".
type Field struct{ Table, Key, Pair string }

// FieldNamed reads a field's name.
func FieldNamed(name string) Field {
	var f Field
	var rest string
	f.Table, rest, _ = strings.Cut(name, ".")
	f.Key, f.Pair, _ = strings.Cut(rest, ".")
	return f
}

// Name is what FieldNamed reads.
func (f Field) Name() string { return strings.TrimSuffix(f.Table+"."+f.Key+"."+f.Pair, ".") }

// Get is what the study has in a field.
func (d *Draft) Get(f Field) (option.Entry, bool) {
	entry, given := d.Entry(f.Table, f.Key)
	if f.Pair == "" {
		return entry, given
	}
	return Find(pairsOf(entry), f.Pair)
}

func pairsOf(entry option.Entry) []option.Entry {
	pairs, _ := entry.Named() // one that is not given has none
	return slices.Clone(pairs)
}

// Set stores a value, or with none empties the field. A wrong one is kept among the notes, for the user to find as
// they left it, and the study goes on without it: see Problem.
func (d *Draft) Set(f Field, value option.Entry) error {
	declared := Declarations(f.Table)
	if declared == nil || declared.Find(f.Key) == nil {
		return ErrOutOfDate
	}
	if kind := declared.Find(f.Key).Kind; kind != option.KindText && kind != option.KindList {
		value.Text = WithPoints(value.Text)
	}
	d.Notes.Guessed = without(d.Notes.Guessed, f.Name())
	put(&d.Notes.Refused, f.Name(), "")
	if value.String() != "" && problemWith(f, value) != nil {
		put(&d.Notes.Refused, f.Name(), value.String())
		value = option.Entry{}
	}
	d.store(f, value)
	if f.Table == study.Traits && value.String() == "" && d.measuresBreeding(f.Key) {
		starter.MeasureBreeding(d.Study.Table(study.Traits))
	}
	return nil
}

func (d *Draft) measuresBreeding(key string) bool {
	isKey := func(id trait.ID) bool { return id.Key() == key }
	return d.Study.Has(Advice) && slices.ContainsFunc(trait.Measurable(), isKey)
}

func (d *Draft) store(f Field, value option.Entry) {
	empty := value.String() == ""
	if value.Text == NoColumn {
		value.Text = ""
	}
	entry := f.holding(value)
	if f.Pair != "" {
		before, _ := d.Entry(f.Table, f.Key)
		isThis := func(e option.Entry) bool { return strings.EqualFold(e.Key, f.Pair) }
		others := slices.DeleteFunc(pairsOf(before), isThis)
		if empty {
			entry.Pairs = nil
		}
		entry.Pairs = append(others, entry.Pairs...)
		empty = len(entry.Pairs) == 0
	}
	if empty {
		d.Study.Table(f.Table).Unset(f.Key)
		return
	}
	if f.Table == study.Traits { // a capture length takes the place of a capture age
		traits := d.Study.Table(f.Table)
		traits.Entries = trait.Override(traits.Entries, []option.Entry{entry})
	}
	d.Study.Table(f.Table).Set(entry)
}

func (f Field) holding(value option.Entry) option.Entry {
	if f.Pair == "" {
		value.Key = f.Key
		return value
	}
	value.Key = f.Pair
	return option.Entry{Key: f.Key, Pairs: []option.Entry{value}}
}

// Problem says why what was last typed in a field was not used; nil if it was.
func (d *Draft) Problem(f Field) error {
	typed, refused := d.Notes.Refused[f.Name()]
	if !refused {
		return nil
	}
	return problemWith(f, option.Entry{Text: typed})
}

func problemWith(f Field, value option.Entry) error {
	err := Declarations(f.Table).Apply([]option.Entry{f.holding(value)})
	if fault, ok := errors.AsType[*option.Fault](err); ok {
		return i18n.Err("common.verbatim", fault.Problem)
	}
	return nil
}

var (
	commaNumbers = lazy.Pattern(`^-?\d+(,\d+)?%?( *(-|–|:|±|a|to) *-?\d+(,\d+)?%?){0,2}$`)
	thousands    = lazy.Pattern(`(^|[^\d,])[1-9]\d{0,2},\d{3}($|\D)`)
)

// WithPoints reads the decimal commas of a number or a range. It leaves 1,500, which may be either.
func WithPoints(text string) string {
	if !commaNumbers().MatchString(text) || thousands().MatchString(text) {
		return text
	}
	return strings.ReplaceAll(text, ",", ".")
}

// Include adds an analysis to the study, or takes it out for good.
func (d *Draft) Include(section string, wanted bool) error {
	if Definition(section) == nil {
		return ErrOutOfDate
	}
	d.Notes.Offered = without(d.Notes.Offered, section)
	if !wanted {
		d.Notes.Declined = with(d.Notes.Declined, section)
		d.remove(section)
		return nil
	}
	d.Notes.Declined = without(d.Notes.Declined, section)
	d.add(section)
	return nil
}

func (d *Draft) add(section string) {
	if section == Advice && !d.Study.Has(Advice) {
		starter.MeasureBreeding(d.Study.Table(study.Traits))
	}
	d.Study.Table(section)
}

func (d *Draft) remove(section string) {
	d.Study.Remove(func(t *study.Table) bool { return t.Name == section })
}

// ScenarioName is the name that every scenario must have.
func ScenarioName(t *study.Table) string {
	entry, _ := Find(t.Entries, "name")
	return entry.Text
}

// AddScenario keeps some changes of the traits, in place of any scenario of the same name.
func (d *Draft) AddScenario(name string, changes []option.Entry) {
	d.RemoveScenario(name)
	table := d.Study.Add(study.Scenario)
	for _, entry := range append([]option.Entry{{Key: "name", Text: name}}, changes...) {
		table.Set(entry)
	}
}

// RemoveScenario drops the scenario with a name.
func (d *Draft) RemoveScenario(name string) {
	d.Study.Remove(func(t *study.Table) bool { return t.Name == study.Scenario && ScenarioName(t) == name })
}
