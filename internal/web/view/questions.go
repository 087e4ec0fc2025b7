package view

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/reading"
	"github.com/cazon-fish/cazon/internal/starter"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/web/draft"
	"github.com/cazon-fish/cazon/internal/web/form"
)

// The keys whose questions have cards of their own, which stay once answered.
const (
	matureKey = "data.mature"
	sexesKey  = "data.female"
)

// mostCodes is how many a card can list.
const mostCodes = 60

func (p *page) readingCards() []card {
	if !p.Sheet.Readable() {
		return nil
	}
	cards := slices.Concat(p.sheetCard(), p.speciesCard(), p.taxonCard(), p.stagesCard(), p.sexesCard())
	for _, q := range p.Sheet.Questions() {
		if q.Key != matureKey && q.Key != sexesKey && q.Code != "sheet" {
			cards = append(cards, p.cardOf(q))
		}
	}
	return cards
}

func (p *page) sheetCard() []card {
	sheets := p.Draft.Notes.Sheets
	if len(sheets) < 2 {
		return nil
	}
	c := card{ID: cardID("sheet", sheets...), Shape: byButtons, Action: "set", Name: "data.sheet"}
	c.Title = i18n.M("page.ask_sheet")
	c.Text = i18n.M("page.ask_sheet_why")
	for _, name := range sheets {
		chosen := name == p.Sheet.Summary.Sheet
		c.Options = append(c.Options, answer{choice: choice{Value: name, Label: i18n.Raw(name), Chosen: chosen}})
	}
	return []card{c}
}

func (p *page) speciesCard() []card {
	whole := p.Sheet.Whole
	columns, err := whole.Columns(dataset.Species)
	if err != nil || whole.Kind() == dataset.KindSpeciesTable || p.Draft.Value(study.Data, "each") != "" {
		return nil
	}
	tallies := reading.Species(whole, columns[0])
	if len(tallies) < 2 {
		return nil
	}
	c := card{Shape: byButtons, Action: "filter", Name: p.Sheet.FilterName(columns[0].Header)}
	c.Options = withEvidence(tallies[:min(len(tallies), mostCodes)])
	c.ID = cardID("species", columns[0].Header)
	c.Title = i18n.M("page.ask_species")
	c.Text = i18n.M("page.ask_species_why", i18n.Raw(columns[0].Header))
	inUse := p.Sheet.Data.Codes(dataset.Species)
	for i, a := range c.Options {
		c.Options[i].Chosen = slices.ContainsFunc(inUse, func(code string) bool { return label.Same(code, a.Value) })
	}
	c.Answered = !p.Draft.Notes.Unaided && len(inUse) == 1
	return []card{c}
}

// taxonCard is for a sheet that does not show sharks, if some result rests on the kind of fish.
func (p *page) taxonCard() []card {
	shown, _ := starter.KindOfFish(p.Sheet.Data)
	inUse := cmp.Or(p.Draft.Value(study.Top, starter.TaxonKey), string(study.Elasmobranch))
	plainlySharks := shown == study.Elasmobranch && inUse == string(shown)
	if plainlySharks || !slices.ContainsFunc(starter.RestOnTaxon, p.Now.Runs) {
		return nil
	}
	c := card{ID: cardID(starter.TaxonKey, string(shown)), Shape: byButtons, Action: "set"}
	c.Answered = !p.Draft.Notes.Unaided
	c.Name = draft.Field{Table: study.Top, Key: starter.TaxonKey}.Name()
	c.Title = i18n.M("page.ask_taxon")
	c.Text = i18n.M("page.ask_taxon_why")
	for _, taxon := range []string{string(study.Elasmobranch), string(study.Teleost)} {
		option := choice{Value: taxon, Label: form.Label(taxon), Chosen: taxon == inUse}
		c.Options = append(c.Options, answer{choice: option})
	}
	return []card{c}
}

func (p *page) question(key string) (dataset.Question, bool) {
	at := slices.IndexFunc(p.Sheet.Questions(), func(q dataset.Question) bool { return q.Key == key })
	if at < 0 {
		return dataset.Question{}, false
	}
	return p.Sheet.Questions()[at], true
}

// codesCard shows the codes of a role, if the reading asks about them, the study lists some, or they cannot be read.
func (p *page) codesCard(role dataset.Role, key string) (card, bool) {
	data := p.Sheet.Data
	q, asked := p.question(key)
	listed := p.Draft.Value(study.Data, draft.FieldNamed(key).Key) != ""
	unreadable := data.Has(role) && data.Probe(role) != nil
	if !asked && !unreadable && (!listed || !data.Has(role)) {
		return card{}, false
	}
	columns, _ := data.Columns(role) // it may be withheld
	if asked {
		columns = p.columnsAskedAbout(q, columns)
	}
	c := card{Holds: unreadable || (asked && q.Assumed == nil), Name: key}
	var codes []string
	for _, column := range columns {
		for _, a := range withEvidence(sortedCodes(data, column)) {
			a.Column = column.Header
			c.Options = append(c.Options, a)
			codes = append(codes, a.Value)
		}
	}
	c.Options = c.Options[:min(len(c.Options), mostCodes)]
	c.ID = cardID(role.Name, codes...)
	c.Text = i18n.M("page.ask_"+role.Name+"_why", i18n.Raw(dataset.Headers(columns)))
	c.Title = i18n.M("page.ask_" + role.Name)
	c.Answered = !asked && !unreadable && !p.Draft.Notes.Unaided
	if c.Holds && listed { // what was ticked leaves a column unread
		c.ID += "-again"
	}
	return c, len(c.Options) > 0
}

func sortedCodes(data *dataset.Data, column dataset.Column) []dataset.Evidence {
	isMissing := func(e dataset.Evidence) bool { return label.IsMissingCode(e.Option) }
	evidence := slices.DeleteFunc(reading.Tally(data, column), isMissing)
	slices.SortFunc(evidence, func(a, b dataset.Evidence) int { return inNaturalOrder(a.Option, b.Option) })
	return evidence
}

// columnsAskedAbout are those that a question names and whose codes it lists, with those in use, in the sheet's order.
func (p *page) columnsAskedAbout(q dataset.Question, inUse []dataset.Column) []dataset.Column {
	words := q.Message.In(i18n.Locale{})
	return slices.DeleteFunc(p.Sheet.Data.AllColumns(), func(column dataset.Column) bool {
		if slices.ContainsFunc(inUse, func(c dataset.Column) bool { return c.Header == column.Header }) {
			return false
		}
		if !strings.Contains(words, column.Header) || len(p.Sheet.RolesOf(column.Header)) > 0 {
			return true
		}
		unlisted := func(e dataset.Evidence) bool { return !slices.Contains(q.Options, e.Option) }
		return slices.ContainsFunc(sortedCodes(p.Sheet.Data, column), unlisted)
	})
}

func (p *page) stagesCard() []card {
	c, shown := p.codesCard(dataset.Mature, matureKey)
	if !shown {
		return nil
	}
	c.Shape = byTicks
	c.Action = "set"
	listed := p.Draft.Value(study.Data, "mature") != ""
	for i, a := range c.Options {
		// In a scale that is in doubt, a 1 or an S need not mean yes.
		trusted := listed || !c.Holds || label.IsStageWord(a.Value)
		c.Options[i].Chosen = trusted && p.Sheet.Data.StageOf(a.Value) == label.Mature
	}
	return []card{c}
}

func (p *page) sexesCard() []card {
	c, shown := p.codesCard(dataset.Sex, sexesKey)
	if !shown {
		return nil
	}
	c.Shape = bySexes
	c.Action = "sexes"
	for i, a := range c.Options {
		c.Options[i].Sex, _ = p.Sheet.Data.SexOf(a.Value)
	}
	return []card{c}
}

// cardOf words any other question of the reading.
func (p *page) cardOf(q dataset.Question) card {
	c := card{Shape: byButtons, Action: "set", Name: q.Key, Text: q.Message, Title: titleOf(q)}
	c.ID = cardID(q.Code, append([]string{q.Key, q.Warning}, q.Options...)...)
	c.Holds = p.Sheet.Reading.Layout.Withheld[q.About] != nil && q.Assumed == nil
	key := draft.FieldNamed(q.Key)
	switch {
	case q.Key == "data.where":
		columns, _ := p.Sheet.Data.Columns(dataset.LengthType) // the question is about them
		c.Action = "filter"
		c.Name = p.Sheet.FilterName(dataset.Headers(columns))
		c.Options = withEvidence(q.Evidence)
	case q.Key == study.Columns:
		c.Action = "adopt"
		c.Options = []answer{{choice: choice{Label: i18n.M("page.use_them", i18n.Names(q.Options))}}}
	case key.Table == study.Columns:
		p.offerColumns(&c, q)
	case key.Table == study.Data:
		for _, value := range q.Options {
			c.Options = append(c.Options, answer{choice: choice{Value: value, Label: form.Label(value)}})
		}
	}
	for i, a := range c.Options {
		c.Options[i].Chosen = a.Chosen || (q.Assumed != nil && *q.Assumed == a.Value)
	}
	switch {
	case len(c.Options) == 0:
		c.Leave = i18n.M("page.understood")
	case !slices.ContainsFunc(c.Options, func(a answer) bool { return a.Chosen }):
		c.Leave = i18n.M("page.leave_as_is")
	}
	return c
}

func titleOf(q dataset.Question) i18n.Text {
	key := draft.FieldNamed(q.Key)
	switch {
	case key.Table == study.Data && i18n.Has("page.ask_"+key.Key):
		return i18n.M("page.ask_" + key.Key)
	case key.Table == study.Columns && i18n.Has("label.role_"+key.Key) && len(q.Options) > 1:
		return i18n.M("page.ask_column", form.RoleLabel(key.Key))
	case key.Table == study.Columns && i18n.Has("label.role_"+key.Key):
		return i18n.M("page.ask_about", form.RoleLabel(key.Key))
	}
	return i18n.M("page.ask_reading")
}

func (p *page) offerColumns(c *card, q dataset.Question) {
	if q.Code == "id" && q.Warning == "ids_reused" { // naming the column again would settle nothing
		return
	}
	if q.Code == "prey" || q.Code == "counts" {
		c.Shape = byTicks
	}
	for _, header := range q.Options {
		a := choice{Value: header, Label: i18n.Raw(header), Detail: p.summaryOf(header), Chosen: c.Shape == byTicks}
		if header == "" {
			a = choice{Value: draft.NoColumn, Label: i18n.M("page.no_column")}
		}
		c.Options = append(c.Options, answer{choice: a})
	}
}

// summaryOf says how many numbers a column has, and between which they lie.
func (p *page) summaryOf(header string) i18n.Text {
	column, err := p.Sheet.Data.Column(header)
	if err != nil || !column.MostlyNumbers() {
		return nil
	}
	values, _, _ := column.Inspect(dataset.Signed) // one that cannot be read has none
	values = slices.DeleteFunc(slices.Clone(values), math.IsNaN)
	if len(values) == 0 {
		return nil
	}
	least, most := i18n.Num(slices.Min(values)), i18n.Num(slices.Max(values))
	return i18n.M("page.values_between", i18n.Int(len(values)), least, most)
}
