package manuscript

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/typeset"
)

// What a manuscript may hold.
const (
	MostPages   = 16
	MostTables  = 8
	MostFigures = 10
)

func isFigure(link report.Link) bool { return strings.HasPrefix(string(link), "figure:") }

// linksIn lists what a block cites.
func linksIn(block report.Block) (links []report.Link) {
	var text i18n.Text
	switch b := block.(type) {
	case report.Paragraph:
		text = b.Text
	case report.Verdict:
		text = b.Text
	}
	for _, span := range typeset.Spans(text, i18n.Locale{}) {
		if span.Link != "" {
			links = append(links, report.Link(span.Link))
		}
	}
	return links
}

// exhibits are the full report's tables and figures.
func (d *draft) exhibits() map[report.Link]report.Block {
	all := map[report.Link]report.Block{}
	for block := range d.full.Blocks {
		if linked, ok := block.(interface{ Link() report.Link }); ok {
			all[linked.Link()] = block
		}
	}
	return all
}

// fit makes the manuscript with the tables and figures that matter most, and with fewer while it is too long.
// If its text alone is too long, nothing is gained by that, and it keeps those that are essential.
func (d *draft) fit() *report.Document {
	summary, opening := d.summary()
	text := []*report.Section{summary, d.methods(), d.findings(), d.advice()}
	text = slices.DeleteFunc(text, func(s *report.Section) bool { return len(s.Blocks) == 0 })
	if opening != "" {
		d.ranks[opening] = Essential
	}
	chosen := d.choose(text)
	for shown := chosen; ; {
		paper := d.illustrated(text, shown)
		last := len(shown) - 1
		if len(chosen) <= 1 {
			return paper
		}
		pages := longest(paper)
		if last == 0 && pages > MostPages {
			isEssential := func(link report.Link) bool { return d.ranks[link] == Essential }
			return d.illustrated(text, seq.Filter(chosen, isEssential))
		}
		fits := pages < MostPages || (pages == MostPages && d.ranks[shown[last]] == Essential) // Word may take one more
		if fits || last == 0 {
			return paper
		}
		shown = shown[:last]
	}
}

// longest is the pages in the longer language on the shorter paper, so that all versions show the same.
func longest(paper *report.Document) int {
	onLetter := *paper
	onLetter.Paper = report.Letter
	return onLetter.Pages(i18n.Locale{Language: i18n.Spanish})
}

// choose lists as many of the cited tables and figures as a manuscript may hold, by rank.
func (d *draft) choose(text []*report.Section) (shown []report.Link) {
	var cited []report.Link
	for block := range d.document(text...).Blocks {
		for _, link := range linksIn(block) {
			if d.ranks[link] > Annexed && !slices.Contains(cited, link) {
				cited = append(cited, link)
			}
		}
	}
	slices.SortStableFunc(cited, func(a, b report.Link) int { return cmp.Compare(d.ranks[b], d.ranks[a]) })
	room := map[bool]int{true: MostFigures, false: MostTables}
	for _, link := range cited {
		if room[isFigure(link)] > 0 {
			room[isFigure(link)]--
			shown = append(shown, link)
		}
	}
	return shown
}

// illustrated puts each table and figure after the paragraph that first cites it, with what belongs to that.
func (d *draft) illustrated(text []*report.Section, shown []report.Link) *report.Document {
	exhibits := d.exhibits()
	unplaced := slices.Clone(shown)
	paper := d.document()
	for _, s := range text {
		section := &report.Section{Name: s.Name, Title: s.Title}
		var waiting []report.Block
		for _, block := range s.Blocks {
			if !continues(block) && s.Name != "summary" { // whose figure closes it
				section.Blocks = append(section.Blocks, waiting...)
				waiting = nil
			}
			section.Blocks = append(section.Blocks, block)
			for _, link := range linksIn(block) {
				if at := slices.Index(unplaced, link); at >= 0 {
					unplaced = slices.Delete(unplaced, at, at+1)
					waiting = append(waiting, exhibits[link])
				}
			}
		}
		section.Blocks = append(section.Blocks, waiting...)
		paper.Sections = append(paper.Sections, section)
	}
	paper.Annex = d.annex(shown)
	paper.AddReferences()
	return paper
}

// continues reports a block that stays with the paragraph before it.
func continues(block report.Block) bool {
	switch block.(type) {
	case report.Equation, report.Note:
		return true
	}
	return false
}

// annex is the full report without its summary, and without what the manuscript shows.
func (d *draft) annex(shown []report.Link) *report.Document {
	about := &report.Section{Name: "about", Title: i18n.M("manuscript.about_title")}
	about.Say(i18n.M("manuscript.about"))
	annex := d.document(about)
	annex.Subtitle = i18n.M("manuscript.annex")
	annex.Prefix = "A"
	elsewhere := func(block report.Block) bool {
		linked, ok := block.(interface{ Link() report.Link })
		return ok && slices.Contains(shown, linked.Link())
	}
	for _, s := range d.full.Sections {
		rest := *s
		rest.Blocks = withoutBareHeadings(seq.Filter(s.Blocks, func(b report.Block) bool { return !elsewhere(b) }))
		hasText := rest.Failure != nil || len(rest.Answers)+len(rest.Warnings)+len(rest.Blocks) > 0
		if hasText && s.Name != "summary" {
			annex.Sections = append(annex.Sections, &rest)
		}
	}
	return annex
}

func withoutBareHeadings(blocks []report.Block) (kept []report.Block) {
	isHeading := func(i int) bool {
		_, is := blocks[i].(report.Heading)
		return is
	}
	for i, block := range blocks {
		bare := isHeading(i) && (i+1 == len(blocks) || isHeading(i+1))
		if !bare {
			kept = append(kept, block)
		}
	}
	return kept
}
