package view

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/analyses"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/web/draft"
	"github.com/cazon-fish/cazon/internal/web/form"
	"github.com/cazon-fish/cazon/internal/web/live"
)

// The screens of the results that are not one analysis's.
const (
	overviewScreen = "overview"
	lifeScreen     = study.Traits
	explorerScreen = "explorer"
	moreScreen     = "more"
)

// topics are the user's questions, with the analyses that answer each. Any other analysis goes under the last.
var topics = []struct {
	name     string
	sections []string
}{
	{"sample", []string{"sample", "length_weight"}},
	{"growth", []string{"growth", "ageing", "weight_growth", "tagging", "length_growth", "modes"}},
	{"breeding", []string{"maturity", "reproduction"}},
	{"diet", []string{"diet"}},
	{"deaths", []string{"mortality", "catch_curve", "exploitation"}},
	{"increase", []string{"demography", "rmax", "project", "matrix", "audit"}},
	{"fishing", []string{"spr", "fishing", "per_recruit", "length_cohort", "selectivity", "psa", "batch"}},
	{"stock", []string{"cpue", "state_space", "catch_only", "trend"}},
}

func topicOf(section string) (topic, place int) {
	for topic, t := range topics {
		if place := slices.Index(t.sections, section); place >= 0 {
			return topic, place
		}
	}
	last := len(topics) - 1
	return last, len(topics[last].sections)
}

// sections lists the analyses that the study runs, or else those that it does not, by topic.
func (p *page) sections(run bool) []*analysis.Definition {
	listed := slices.DeleteFunc(analyses.Definitions(), func(d *analysis.Definition) bool {
		return d.Name == analysis.Check || p.Now.Runs(d.Name) != run
	})
	slices.SortStableFunc(listed, func(a, b *analysis.Definition) int {
		topicA, placeA := topicOf(a.Name)
		topicB, placeB := topicOf(b.Name)
		return slices.Compare([]int{topicA, placeA}, []int{topicB, placeB})
	})
	return listed
}

type topic struct {
	Name    string
	Entries []entry
}

// entry is an analysis in a list of them.
type entry struct {
	*analysis.Definition
	Link            string
	Current, Failed bool
	// Needs is what it would take, for one that the study lacks.
	Needs i18n.Text
}

// Topics groups the analyses that the study runs, or else the others.
func (p *page) Topics(run bool) []topic {
	var grouped []topic
	for _, d := range p.sections(run) {
		if d.Name == draft.Advice {
			continue
		}
		at, _ := topicOf(d.Name)
		if len(grouped) == 0 || grouped[len(grouped)-1].Name != topics[at].name {
			grouped = append(grouped, topic{Name: topics[at].name})
		}
		e := entry{Definition: d, Link: p.Link(resultsStep, "section", d.Name), Current: p.Screen() == d.Name}
		e.Failed = p.Now.Final(d.Name) && p.Now.Sections[d.Name].Err != nil
		if key := "needs." + d.Name; i18n.Has(key) {
			e.Needs = i18n.M(key)
		}
		last := &grouped[len(grouped)-1]
		last.Entries = append(last.Entries, e)
	}
	return grouped
}

// Screen is the analysis in view, or one of the other screens.
func (p *page) Screen() string {
	asked := p.Query.Get("section")
	isAnalysis := draft.Definition(asked) != nil && p.Now.Runs(asked)
	if isAnalysis || slices.Contains([]string{lifeScreen, explorerScreen, moreScreen}, asked) {
		return asked
	}
	return overviewScreen
}

// shown is an analysis's results, as far as there are any.
type shown struct {
	*analysis.Definition
	Link    string
	Answers []i18n.Text
	// Apart says that the advice has another M than this analysis; nil if it has not.
	Apart    i18n.Text
	Warnings []i18n.Warning
	Blocks   []block
	Assumed  []i18n.Text
	Methods  []i18n.Text
	Problem  *problem
	// Waiting is for nothing yet, Stale for what is from before a change, and Rough for intervals still to come.
	Waiting, Stale, Rough bool
}

func (p *page) show(d *analysis.Definition) shown {
	s := shown{Definition: d, Link: p.Link(resultsStep, "section", d.Name), Problem: p.ProblemOf(d.Name)}
	section := p.Now.Sections[d.Name]
	if section == nil || section.Report == nil {
		s.Waiting = s.Problem == nil
		return s
	}
	s.Stale = p.Now.Stale(d.Name)
	s.Rough = section.Rough
	s.Answers = section.Report.Answers
	s.Warnings = slices.DeleteFunc(slices.Clone(section.Report.Warnings), p.saidElsewhere)
	if d.Input == analysis.FromTraits {
		s.Warnings = append(s.Warnings, p.TraitWarnings()...)
	}
	s.Assumed = section.Report.Assumptions
	for _, method := range section.Report.Methods {
		s.Methods = append(s.Methods, method.Text)
	}
	return s
}

// saidElsewhere reports a warning that the grid's notes or a card give, once for all the analyses.
func (p *page) saidElsewhere(w i18n.Warning) bool {
	if !p.Sheet.Readable() {
		return false
	}
	said := p.readingNotes()
	for _, q := range p.Sheet.Questions() {
		said = append(said, q.Message)
	}
	words := w.Message.In(p.locale)
	return slices.ContainsFunc(said, func(other i18n.Text) bool { return other.In(p.locale) == words })
}

// onTheLifeTablesM are the analyses whose answers a user would set beside the advice's.
var onTheLifeTablesM = []string{"demography", "rmax", "fishing", "project", "exploitation", "per_recruit"}

// Section is the analysis in view, whole.
func (p *page) Section() shown {
	s := p.show(draft.Definition(p.Screen()))
	s.Blocks = p.blocks(p.Now.Sections[s.Name])
	if r := adviceOf(p.Now.Sections[draft.Advice]); r != nil && slices.Contains(onTheLifeTablesM, s.Name) {
		s.Apart = r.Apart()
	}
	// The first figure shows best what an option does, so it goes ahead of its tables.
	at := slices.IndexFunc(s.Blocks, func(b block) bool { return b.Figure != nil || b.Heading != nil })
	if at > 0 && s.Blocks[at].Figure != nil {
		s.Blocks = slices.Concat(s.Blocks[at:at+1], s.Blocks[:at], s.Blocks[at+1:])
	}
	return s
}

func (p *page) SectionForm() form.Form { return p.forms().Section(draft.Definition(p.Screen())) }

// Overview is each analysis that has not failed, with its first figure.
func (p *page) Overview() []shown {
	var all []shown
	for _, d := range p.sections(true) {
		if s := p.show(d); d.Name != draft.Advice && s.Problem == nil {
			s.Blocks = p.firstFigure(p.Now.Sections[d.Name])
			all = append(all, s)
		}
	}
	return all
}

// judging are the analyses that give a verdict of their own on the stock.
var judging = []string{"spr", "state_space", "catch_only", "trend"}

// Standings are their tiles, which the advice's screen shows beside it or in its place.
func (p *page) Standings() []shown {
	return slices.DeleteFunc(p.Overview(), func(s shown) bool { return !slices.Contains(judging, s.Name) })
}

// TraitWarnings are those that belong to no one analysis.
// A range given in the form's two boxes needs no word on how it was read.
func (p *page) TraitWarnings() []i18n.Warning {
	return slices.DeleteFunc(slices.Clone(p.life().Warnings), func(w i18n.Warning) bool {
		return w.Code == "read_as" && strings.Contains(w.Message.In(i18n.Locale{}), "uniform(")
	})
}

// Apart says which part is shown, of a study that is run for each value of a column.
func (p *page) Apart() string {
	return p.Draft.Value(study.Data, "each") + p.Draft.Value(study.Top, "each")
}

func (p *page) Sliders() []live.Slider { return p.life().Sliders }

// LifeKey changes whenever the settled traits may have.
func (p *page) LifeKey() string {
	if section := p.Now.Sections[study.Traits]; section != nil {
		return section.Key
	}
	return ""
}

func (p *page) Scenarios() []choice {
	var scenarios []choice
	declared := draft.Declarations(study.Traits)
	for _, table := range p.Draft.Study.All(study.Scenario) {
		var changes []i18n.Text
		for _, e := range slices.DeleteFunc(slices.Clone(table.Entries), isName) {
			changes = append(changes, i18n.Join(": ", form.OptionLabel(declared.Find(e.Key)), i18n.Raw(e.String())))
		}
		scenarios = append(scenarios, choice{Value: draft.ScenarioName(table), Detail: i18n.Join("; ", changes...)})
	}
	return scenarios
}

func isName(e option.Entry) bool { return e.Key == "name" }
