package manuscript

import (
	"cmp"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/measure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
)

// Papers are the documents of a run.
type Papers struct {
	// Full holds every table and figure.
	Full *report.Document
	// Report is the manuscript. It is Full if the study asks for that, or has nothing to make a manuscript of.
	Report *report.Document
	// Annex and Officer may be nil.
	Annex, Officer *report.Document
	// Unused are the study's changes to figures that could not be made.
	Unused []i18n.Warning
}

// draft is a run on its way to being a manuscript.
type draft struct {
	results *analysis.Results
	full    *report.Document
	parts   []*Part
	// life is the part that holds the tables of life-history values.
	life   *Part
	inputs report.Link // the table of those that the models took
	ranks  map[report.Link]Rank
	retold map[string]bool
}

// Of writes the papers.
func Of(results *analysis.Results) *Papers {
	full := results.Document()
	full.Tables() // the released files take their names first
	full.Figures()
	full.Paper = cmp.Or(results.Settings().Look.Paper, report.SystemPaper())
	full.Measure = measure.Of(results.TablesRead())
	d := &draft{results: results, full: full, ranks: map[report.Link]Rank{}, retold: map[string]bool{}}
	d.writeParts()
	d.writeLifeHistory()
	papers := &Papers{Full: full, Report: full, Unused: d.dressFigures()}
	papers.Officer = d.officer()
	hasFindings := slices.ContainsFunc(d.parts, func(p *Part) bool { return len(p.results)+len(p.advice) > 0 })
	if hasFindings && results.Each == nil && !results.Settings().Look.Single() {
		papers.Report = d.fit()
		papers.Annex = papers.Report.Annex
	}
	return papers
}

func (d *draft) newPart(section *report.Section) *Part {
	return &Part{
		Section: section, Traits: d.results.Traits, ranks: d.ranks, retold: d.retold, vitals: map[Vital]vital{},
	}
}

// section is one of the full report's, or an empty one.
func (d *draft) section(name string) *report.Section {
	for _, s := range d.full.Sections {
		if s.Name == name {
			return s
		}
	}
	return &report.Section{}
}

func (d *draft) writeParts() {
	for _, o := range d.results.Outcomes {
		p := d.newPart(d.section(o.Name))
		p.outcome = o
		p.Title = o.Title()
		p.Superseded = d.results.Superseded(o)
		switch {
		case o.Err == nil:
			p.doubt = doubtIn(o.Caveat())
			p.write()
		case o.Offered:
			continue
		default:
			p.results = []report.Block{report.Notice{Text: p.Section.Failure}}
		}
		d.parts = append(d.parts, p)
	}
}

// byLead lists the parts in the order of their answers.
func (d *draft) byLead() []*Part {
	return slices.SortedStableFunc(slices.Values(d.parts), func(a, b *Part) int {
		return cmp.Compare(b.outcome.Lead, a.outcome.Lead)
	})
}

// adviser is the part whose advice leads, or nil.
func (d *draft) adviser() *Part {
	for _, p := range d.byLead() {
		if p.brief != nil {
			return p
		}
	}
	return nil
}

func (d *draft) document(sections ...*report.Section) *report.Document {
	return &report.Document{Title: d.full.Title, Paper: d.full.Paper, Measure: d.full.Measure, Sections: sections}
}
