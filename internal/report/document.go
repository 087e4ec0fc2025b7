package report

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/reference"
)

// Document is a whole report.
type Document struct {
	Title, Subtitle i18n.Text
	Sections        []*Section
	Paper           Paper
	// Measure is as in i18n.Locale, for pages and figures. Spreadsheets keep their headers.
	Measure string
	// Prefix goes before the number of each table, figure and equation.
	Prefix string
	// Annex, which only a manuscript has, holds what its links may lead to besides its own tables and figures.
	Annex *Document
	// Leaflet is a page or two, with no contents and no numbered captions.
	Leaflet bool
}

// Blocks ranges over the blocks of every section.
func (d *Document) Blocks(yield func(Block) bool) {
	for _, s := range d.Sections {
		for _, block := range s.Blocks {
			if !yield(block) {
				return
			}
		}
	}
}

// A table longer than this is cut short on a page, and a wider one is left to the spreadsheets.
const (
	mostPageRows    = 120
	mostDetailRows  = 65 // a life table, but not a list of specimens
	mostPageColumns = 12
)

// Tables lists the tables that have rows, each under a name of its own.
func (d *Document) Tables() []*Table {
	var tables []*Table
	taken := map[string]int{}
	for block := range d.Blocks {
		if t, ok := block.(*Table); ok && len(t.Rows) > 0 {
			t.file = unique(cmp.Or(t.file, t.Name), taken)
			tables = append(tables, t)
		}
	}
	return tables
}

// FileName is the name of a table's sheet and CSV file, once Document.Tables has listed it.
func (t *Table) FileName() string { return t.file }

// Figures lists the figures, each under a name of its own.
func (d *Document) Figures() []Figure {
	var figures []Figure
	taken := map[string]int{}
	for _, s := range d.Sections {
		for i, block := range s.Blocks {
			if f, ok := block.(Figure); ok {
				f.Name = unique(f.Name, taken)
				s.Blocks[i] = f
				figures = append(figures, f)
			}
		}
	}
	return figures
}

var notInNames = lazy.Pattern(`[^a-z0-9]+`)

// unique makes a name safe for a file and for a sheet, which may have 31 letters.
func unique(name string, taken map[string]int) string {
	name = notInNames().ReplaceAllString(strings.ToLower(name), "-")
	name = name[:min(len(name), 27)]
	taken[name]++
	if taken[name] > 1 {
		return unique(name[:min(len(name), 23)]+"-"+strconv.Itoa(taken[name]), taken)
	}
	return name
}

// AddMethods appends the methods of all the sections, each once, and then the works that they cite.
func (d *Document) AddMethods() {
	methods := &Section{Name: "methods", Title: i18n.M("report.methods")}
	seen := map[string]bool{}
	for _, s := range d.Sections {
		titled := false
		for _, m := range s.Methods {
			words := m.Text.In(i18n.Locale{})
			if seen[words] {
				continue
			}
			if !titled {
				methods.Heading(s.Title)
			}
			seen[words], titled = true, true
			methods.Blocks = append(methods.Blocks, m)
		}
	}
	if len(methods.Blocks) > 0 {
		d.Sections = append(d.Sections, methods)
	}
	d.listWorks(d.Cited())
}

// AddReferences appends the works that the sentences and tables cite.
func (d *Document) AddReferences() { d.listWorks(reference.Sorted(d.compose(i18n.Locale{}).works)) }

func (d *Document) listWorks(keys []string) {
	references := &Section{Name: "references", Title: i18n.M("report.references")}
	for _, key := range keys {
		references.Blocks = append(references.Blocks, cited(key))
	}
	if len(keys) > 0 {
		d.Sections = append(d.Sections, references)
	}
}

// Cited lists the keys of the works that the methods cite or the references list, in the order of such a list.
func (d *Document) Cited() []string {
	var keys []string
	for _, s := range d.Sections {
		for _, m := range s.Methods {
			keys = append(keys, m.Cites...)
		}
	}
	for block := range d.Blocks {
		if key, ok := block.(cited); ok {
			keys = append(keys, string(key))
		}
	}
	return reference.Sorted(keys)
}

// cited is an entry of the reference list.
type cited string

func (cited) block()  {}
func (Method) block() {}
