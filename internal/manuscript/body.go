package manuscript

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/seq"
)

// inOrder lists the parts as a paper takes them: as the report does, but with the advice after what it rests on.
func (d *draft) inOrder() []*Part {
	isLast := func(p *Part) bool { return p.outcome.Name == "advice" }
	return slices.Concat(slices.DeleteFunc(slices.Clone(d.parts), isLast), seq.Filter(d.parts, isLast))
}

func addUnder(s *report.Section, heading i18n.Text, blocks []report.Block) {
	if len(blocks) > 0 {
		s.Heading(heading)
		s.Blocks = append(s.Blocks, blocks...)
	}
}

func (d *draft) methods() *report.Section {
	s := &report.Section{Name: "methods", Title: i18n.M("report.methods")}
	var data []report.Block
	paragraph(&data, slices.Concat(d.dataSentences(), d.fitsWithoutSection()))
	paragraph(&data, d.conventions())
	addUnder(s, i18n.M("manuscript.data"), data)
	for _, p := range d.inOrder() {
		addUnder(s, p.Title, p.methods)
	}
	return s
}

// conventions names the program, and the level of whatever tests and intervals the results give.
func (d *draft) conventions() []i18n.Text {
	var said strings.Builder
	for _, p := range d.parts {
		for _, block := range p.results {
			if text, ok := block.(report.Paragraph); ok {
				said.WriteString(text.Text.In(i18n.Locale{}))
			}
		}
	}
	has := func(words string) bool { return strings.Contains(said.String(), words) }
	return []i18n.Text{
		If(has("95% CI") || has("95% interval"), i18n.M("manuscript.intervals")),
		If(has("p = ") || has("p < "), i18n.M("manuscript.tests", i18n.Exact(Alpha))),
		i18n.M("manuscript.program", i18n.Raw(analysis.Version)),
	}
}

func (d *draft) findings() *report.Section {
	s := &report.Section{Name: "results", Title: i18n.M("manuscript.results")}
	life := d.life.results
	for _, p := range d.inOrder() {
		if p.outcome.Input == analysis.FromTraits {
			addUnder(s, d.life.Section.Title, life)
			life = nil
		}
		addUnder(s, p.Title, p.results)
	}
	return s
}

func (d *draft) advice() *report.Section {
	s := &report.Section{Name: "advice", Title: i18n.M("manuscript.limits")}
	if d.adviser() != nil {
		s.Title = i18n.M("manuscript.advice")
	}
	var limits, next []i18n.Text
	for _, p := range d.byLead() {
		s.Blocks = append(s.Blocks, p.advice...)
		limits = append(limits, p.limits...)
		next = append(next, p.next...)
	}
	var doubts, plans []report.Block
	for _, sentences := range inParagraphs(Distinct(append(limits, d.warningsInWords()...))) {
		paragraph(&doubts, sentences)
	}
	paragraph(&plans, Distinct(next))
	if len(s.Blocks) == 0 {
		s.Blocks = slices.Concat(doubts, plans)
		return s
	}
	addUnder(s, i18n.M("manuscript.rests_on"), doubts)
	addUnder(s, i18n.M("manuscript.measure_next"), plans)
	return s
}

// inParagraphs splits a long run of sentences evenly.
func inParagraphs(sentences []i18n.Text) [][]i18n.Text {
	const most = 5
	paragraphs := (len(sentences) + most - 1) / most
	var split [][]i18n.Text
	for i := range paragraphs {
		split = append(split, sentences[i*len(sentences)/paragraphs:(i+1)*len(sentences)/paragraphs])
	}
	return split
}

// warningsInWords tells a reader of the warnings that have a sentence "manuscript.warned_CODE".
func (d *draft) warningsInWords() (sentences []i18n.Text) {
	warnings := slices.Clone(d.section("warnings").Warnings)
	for _, o := range d.results.Outcomes {
		warnings = append(warnings, o.Warnings...)
	}
	for _, w := range warnings {
		unreported := w.Code == "m_from_oldest" && d.inputs == "" // no mortality is given
		if key := "manuscript.warned_" + w.Code; i18n.Has(key) && !unreported {
			sentences = append(sentences, d.placed(w.Code, i18n.M(key))...)
		}
	}
	return Distinct(sentences)
}

// ofAnyModel are the warnings whose sentence does not say which model it is about.
var ofAnyModel = []string{"prior_driven", "poor_mixing", "at_bound", "few_years"}

// placed names the parts that gave such a warning, so that it is not taken to be about the others.
func (d *draft) placed(code string, sentence i18n.Text) (sentences []i18n.Text) {
	findings := seq.Filter(d.parts, func(p *Part) bool { return len(p.results) > 0 })
	for _, p := range findings {
		gaveIt := slices.ContainsFunc(p.outcome.Warnings, func(w i18n.Warning) bool { return w.Code == code })
		if gaveIt && len(findings) > 1 && slices.Contains(ofAnyModel, code) {
			sentences = append(sentences, i18n.M("manuscript.warned_under", p.Title, i18n.Lower(sentence)))
		}
	}
	if sentences == nil {
		return []i18n.Text{sentence}
	}
	return sentences
}

// Distinct drops the sentences that repeat an earlier one, and nil ones.
func Distinct(sentences []i18n.Text) []i18n.Text {
	seen := map[string]bool{"": true}
	return seq.Filter(sentences, func(sentence i18n.Text) bool {
		words := i18n.Join("", sentence).In(i18n.Locale{})
		isNew := !seen[words]
		seen[words] = true
		return isNew
	})
}
