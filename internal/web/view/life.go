package view

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/web/draft"
	"github.com/cazon-fish/cazon/internal/web/form"
	"github.com/cazon-fish/cazon/internal/web/live"
)

// traitGroups are the traits of the short form.
var traitGroups = []struct {
	name string
	ids  []trait.ID
}{
	{"essential", []trait.ID{trait.MaturityAge, trait.MaxAge, trait.Litter}},
	{"fishery", []trait.ID{trait.F, trait.CaptureLength, trait.CaptureAge, trait.ReleaseMortality}},
	{"breeding", []trait.ID{trait.BreedingInterval, trait.BirthLag, trait.M}},
	{"growth", []trait.ID{trait.Linf, trait.K, trait.T0, trait.BirthLength, trait.MaturityLength}},
}

// traitRow is a trait's value or range, with its source.
type traitRow struct {
	form.Field
	Upper    string
	Unit     i18n.Text
	Required bool
	Wanted   bool // the address asks for the keyboard to go to it
	// Meanwhile is the value in use while none is typed, and Basis where that comes from.
	Meanwhile, Basis i18n.Text
	Source           form.Field
}

type traitGroup struct {
	Name string
	Rows []traitRow
}

type lifeForm struct {
	Groups   []traitGroup
	More     traitGroup
	Choices  []form.Field
	MoreOpen bool
}

func (p *page) life() *live.Life {
	if section := p.Now.Sections[study.Traits]; section != nil && section.Life != nil {
		return section.Life
	}
	return &live.Life{}
}

func (p *page) LifeForm() lifeForm {
	f := lifeForm{More: traitGroup{Name: "more"}}
	var placed []trait.ID
	for _, g := range traitGroups {
		f.Groups = append(f.Groups, traitGroup{g.name, p.traitRows(g.ids)})
		placed = append(placed, g.ids...)
	}
	for _, o := range draft.Declarations(study.Traits).Options() {
		id := trait.ID(slices.Index(trait.Keys(), o.Key))
		switch {
		case o.Key == "sources" || slices.Contains(placed, id):
			continue
		case id < 0:
			if control := p.forms().Of(study.Traits, o); !control.Empty() {
				f.Choices = append(f.Choices, control)
			}
		default:
			f.More.Rows = append(f.More.Rows, p.traitRows([]trait.ID{id})...)
		}
		typed := p.forms().Plain(draft.Field{Table: study.Traits, Key: o.Key}, nil).Value != ""
		f.MoreOpen = f.MoreOpen || typed || p.Query.Get("trait") == o.Key
	}
	return f
}

var typedRange = lazy.Pattern(`^(-?[\d.,]+%?) *- *(-?[\d.,]+%?)$`)

func (p *page) traitRows(ids []trait.ID) []traitRow {
	lacking := p.Draft.Lacking(p.Sheet)
	life := p.life()
	rows := make([]traitRow, len(ids))
	for i, id := range ids {
		unit, listedInIt := life.Unit(id, p.Sheet)
		row := traitRow{Unit: unit}
		row.Field = p.forms().Plain(draft.Field{Table: study.Traits, Key: id.Key()}, id)
		row.Source = p.forms().Plain(draft.Field{Table: study.Traits, Key: "sources", Pair: id.Key()}, id)
		row.Required = slices.Contains(lacking, id)
		row.Wanted = p.Query.Get("trait") == id.Key()
		if key := "page.hint_" + id.Key(); i18n.Has(key) {
			row.Help = i18n.M(key)
		}
		if row.Value == trait.Measured {
			row.Value = ""
		}
		if ends := typedRange().FindStringSubmatch(row.Value); ends != nil {
			row.Value, row.Upper = ends[1], ends[2]
		}
		at := slices.IndexFunc(life.Listed, func(l trait.Listed) bool { return l.ID == id })
		if at >= 0 && listedInIt && row.Value == "" && !p.adviceWeighs(id) {
			row.Meanwhile = i18n.Num(life.Listed[at].Value)
			if life.Listed[at].Source != trait.SourceDefault {
				row.Basis = life.Listed[at].Detail
			}
		}
		rows[i] = row
	}
	return rows
}

// adviceWeighs reports a trait that the advice settles in its own way, so that no one value is in use.
func (p *page) adviceWeighs(id trait.ID) bool {
	weighed := []trait.ID{trait.M, trait.F, trait.ReleaseMortality}
	unmeasured := slices.Contains(trait.Measurable(), id) && !slices.ContainsFunc(p.life().Listed,
		func(l trait.Listed) bool { return l.ID == id && l.Source == trait.SourceData })
	advises := p.Draft.Study.Has(draft.Advice) || !p.Draft.HasAnalyses()
	return advises && (slices.Contains(weighed, id) || unmeasured)
}

// Lacking is the rows of the traits without which there is no advice.
func (p *page) Lacking() traitGroup {
	return traitGroup{"lacking", p.traitRows(p.Draft.Lacking(p.Sheet))}
}

// lifeLink leads to the form of the traits, which is the data of a study with no spreadsheet.
func (p *page) lifeLink(key string) string {
	if p.Sheet == nil {
		return p.Link(dataStep, "trait", key)
	}
	return p.Link(resultsStep, "section", lifeScreen, "trait", key)
}

func (p *page) LifeLink() string { return p.lifeLink("") }
