package manuscript

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/reference"
	"github.com/cazon-fish/cazon/internal/report"
)

// Retell fills the part from its full section: the methods, the answers, the assumptions, and the tables and figures
// with the given names, or else the first of each. symbols, which may be nil, defines those of the equations.
func (p *Part) Retell(symbols i18n.Text, names ...string) {
	methods := p.Section.Methods
	defined := 0
	for i, m := range methods {
		if len(m.Equations) > 0 {
			defined = i + 1
		}
	}
	p.retellMethods(methods[:defined])
	p.Method(If(defined > 0, symbols))
	p.retellMethods(methods[defined:])
	p.RetellResults(names...)
}

// RetellResults is Retell without the methods.
func (p *Part) RetellResults(names ...string) {
	const mostAnswers = 8
	answers := p.Section.Answers
	if len(answers) == 0 {
		return
	}
	p.headline = answers[0]
	p.doubtTold = true
	rest := answers[1:min(len(answers), mostAnswers)]
	p.Result(slices.Concat(answers[:1], rest, []i18n.Text{p.pointTo(names)})...)
	for _, assumption := range p.Section.Assumptions {
		if !namesAKey(assumption) {
			p.Limit(assumption)
		}
	}
}

func (p *Part) pointTo(names []string) i18n.Text {
	if names == nil {
		names = p.firstExhibits()
	}
	var links []i18n.Text
	for _, name := range slices.Compact(names) {
		for _, link := range []report.Link{p.Table(name, Useful), p.Figure(name, Useful, nil)} {
			if link != "" {
				links = append(links, i18n.M("manuscript.the_exhibit", link))
			}
		}
	}
	if links == nil {
		return nil
	}
	return i18n.M("manuscript.details_in", i18n.And(links...))
}

func (p *Part) firstExhibits() []string {
	var table, figure string
	for _, block := range slices.Backward(p.Section.Blocks) {
		switch b := block.(type) {
		case *report.Table:
			if b.OnPage() && !b.Detail {
				table = b.Name
			}
		case report.Figure:
			figure = b.Name
		}
	}
	return []string{table, figure}
}

// retellMethods runs methods together in a paragraph, up to the next that has equations.
func (p *Part) retellMethods(methods []report.Method) {
	var sentences []i18n.Text
	for _, m := range methods {
		words := m.Text.In(i18n.Locale{})
		if p.retold[words] {
			continue
		}
		p.retold[words] = len(m.Equations) == 0
		sentences = append(sentences, report.Citing(m.Text, reference.Sorted(m.Cites)...))
		if len(m.Equations) == 0 {
			continue
		}
		p.Method(sentences...)
		sentences = nil
		for _, notation := range m.Equations {
			p.Equation(notation)
		}
	}
	p.Method(sentences...)
}

// WorksOf lists the works that the section cites for the method whose message has a key.
func (p *Part) WorksOf(key string) (works []string) {
	for _, m := range p.Section.Methods {
		if i18n.Mentions(m.Text, key) {
			works = append(works, m.Cites...)
		}
	}
	return reference.Sorted(works)
}

var studyKey = lazy.Pattern(`[a-z]_[a-z]|\[[a-z]+\]`)

// namesAKey reports a sentence that tells the user what to type, and so belongs in the annex.
func namesAKey(text i18n.Text) bool { return studyKey().MatchString(text.In(i18n.Locale{})) }
