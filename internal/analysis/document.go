package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/trait"
)

// section is the outcome as report blocks.
func (o *Outcome) section() *report.Section {
	s := &report.Section{Name: o.Name, Title: o.Title(), Warnings: distinct(o.Warnings)}
	if o.Err != nil {
		s.Failure = i18n.M("report.not_done", i18n.Explain(o.Err))
		return s
	}
	o.Result.Present(s)
	if caveat := o.Caveat(); caveat != nil && len(s.Answers) > 0 {
		s.Answers[0] = i18n.Join(" ", s.Answers[0], caveat)
	}
	return s
}

// SectionText is one section as its command prints it.
func (r *Results) SectionText(o *Outcome, l i18n.Locale) string {
	s := o.section()
	s.Warnings = distinct(o.Warnings, r.studyWarnings())
	if o.Name == Check {
		s.Warnings = r.unasked(s.Warnings)
		presentUses(s, r.Uses())
	}
	return r.ReadingText(o, l) + s.Text(l)
}

// Document is the report: the answers, warnings, checks and assumptions; each analysis; the methods and the record.
func (r *Results) Document() *report.Document {
	d := &report.Document{Title: i18n.M("report.untitled")}
	if r.Reading != nil && r.Reading.Kind.OfFishing() {
		d.Title = i18n.M("report.untitled_stock")
	}
	if title := r.Settings().Title; title != "" {
		d.Title = i18n.Example(title)
	}
	d.Title = i18n.Join(": ", d.Title, r.plan.part)
	sections := make([]*report.Section, len(r.Outcomes))
	fresh := r.freshWarnings(nil)
	for i, o := range r.Outcomes {
		sections[i] = o.section()
		if o.Name == Check {
			presentUses(sections[i], r.Uses())
		}
		sections[i].Warnings = r.unasked(fresh[i])
	}
	var opening, checks, others []*report.Section
	for i, o := range r.Outcomes {
		switch {
		case o.Name == Check:
			checks = append(checks, sections[i])
		case o.Supersedes != nil:
			opening = append(opening, sections[i])
		default:
			others = append(others, sections[i])
		}
	}
	head := []*report.Section{r.readingSection(), r.summary(sections), r.eachSection()}
	premises := []*report.Section{r.editsSection(), r.assumptions(sections)}
	d.Sections = slices.Concat(head, opening, []*report.Section{r.warnings()}, checks, premises, others)
	d.Sections = slices.DeleteFunc(d.Sections, func(s *report.Section) bool {
		return s.Failure == nil && len(s.Answers)+len(s.Warnings)+len(s.Blocks) == 0
	})
	d.AddMethods()
	d.Sections = append(d.Sections, r.record())
	return d
}

// ScenariosTable names the table that sets the scenarios beside the base case.
const ScenariosTable = "scenarios"

// Text is what `cazon run` prints: what was understood, the scenarios, the answers and every warning.
func (r *Results) Text(l i18n.Locale) string {
	brief := report.Section{Warnings: r.warnings().Warnings, Blocks: r.eachSection().Blocks}
	for _, s := range r.Document().Sections {
		if s.Name == "summary" {
			brief.Answers = s.Answers
		}
		for _, block := range s.Blocks {
			if table, ok := block.(*report.Table); ok && table.Name == ScenariosTable {
				brief.Blocks = append(brief.Blocks, table)
			}
		}
	}
	return r.ReadingText(nil, l) + brief.Text(l)
}

// freshWarnings is, for each outcome, the warnings that are neither in said nor given by an earlier outcome.
func (r *Results) freshWarnings(said []i18n.Warning) [][]i18n.Warning {
	fresh := make([][]i18n.Warning, len(r.Outcomes))
	for i, o := range r.Outcomes {
		before := len(said)
		said = distinct(said, o.Warnings)
		fresh[i] = said[before:]
	}
	return fresh
}

// warnings gathers them all, each once, under the name of the first analysis that gave it.
func (r *Results) warnings() *report.Section {
	said := r.unasked(distinct(r.studyWarnings()))
	s := &report.Section{Name: "warnings", Title: i18n.M("report.warnings"), Warnings: slices.Clone(said)}
	for i, fresh := range r.freshWarnings(said) {
		for _, w := range r.unasked(fresh) {
			w.Message = i18n.Join(". ", r.Outcomes[i].Title(), w.Message)
			s.Warnings = append(s.Warnings, w)
		}
	}
	return s
}

func (r *Results) summary(sections []*report.Section) *report.Section {
	order := make([]int, len(sections))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(r.Outcomes[b].Lead, r.Outcomes[a].Lead) })
	summary := &report.Section{Name: "summary", Title: i18n.M("report.summary")}
	for _, i := range order {
		switch s := sections[i]; {
		case s.Failure != nil && !r.Outcomes[i].Offered:
			summary.Answer(i18n.M("report.section_not_done", s.Title))
		case len(s.Answers) > 0 && !r.superseded(s.Name):
			summary.Answer(s.Answers[0])
		}
	}
	return summary
}

func (r *Results) superseded(name string) bool {
	replaces := func(o *Outcome) bool { return o.Err == nil && slices.Contains(o.Supersedes, name) }
	return slices.ContainsFunc(r.Outcomes, replaces)
}

func (r *Results) assumptions(sections []*report.Section) *report.Section {
	s := &report.Section{Name: "assumptions", Title: i18n.M("report.assumptions")}
	var items []i18n.Text
	for _, section := range sections {
		for _, item := range section.Assumptions {
			same := func(other i18n.Text) bool { return other.In(i18n.Locale{}) == item.In(i18n.Locale{}) }
			if !slices.ContainsFunc(items, same) {
				items = append(items, item)
			}
		}
	}
	if len(items) > 0 {
		s.List(items...)
	}
	if r.Traits != nil {
		presentTraits(s, r.Traits)
	}
	return s
}

// presentUses accounts for every row of every sheet.
func presentUses(s *report.Section, uses []dataset.Use) {
	table := s.Table("rows-used", i18n.M("data.uses_caption"), i18n.M("data.heading_purpose"),
		i18n.M("data.heading_rows"), i18n.M("data.heading_used"), i18n.M("data.heading_left_out"))
	for _, use := range uses {
		reasons := make([]i18n.Text, len(use.LeftOut))
		for i, omission := range use.LeftOut {
			reasons[i] = i18n.Join(": ", i18n.Int(omission.Count), omission.Reason)
		}
		table.Row(use.Purpose, i18n.Int(use.Rows), i18n.Int(use.Used), i18n.Join("; ", reasons...))
	}
}

func presentTraits(s *report.Section, traits *trait.Set) {
	table := s.Table("traits", i18n.M("traits.caption"),
		i18n.M("traits.column_trait"), i18n.M("common.value"), i18n.M("common.unit"), i18n.M("common.source"))
	for _, listed := range traits.List() {
		value := i18n.Num(listed.Value)
		source := listed.Detail
		switch {
		case listed.Source == trait.SourceDefault && !listed.ID.Notable():
			continue
		case listed.Source == trait.SourceGiven || listed.Source == trait.SourceDefault:
			value = i18n.Exact(listed.Value)
		}
		if family, arguments, drawn := strings.Cut(listed.Distribution, "("); drawn {
			source = i18n.Join(": ", source, i18n.Join("", i18n.Choice(family), i18n.Raw("("+arguments)))
		}
		table.Row(listed.ID, value, listed.Unit, source)
	}
}
