package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/reference"
	"github.com/cazon-fish/cazon/internal/typeset"
)

// composer turns blocks into elements.
type composer struct {
	counter
	targets  map[Link]target
	elements []element
	works    []string
	headings int
}

func (d *Document) compose(l i18n.Locale) *composer {
	l = typeset.ForPages(l)
	l.Measure = d.Measure
	d.Tables()
	d.Figures()
	c := &composer{counter: d.counter(l), targets: d.targets(l)}
	c.say(styleTitle, d.Title)
	c.say(styleSubtitle, d.Subtitle)
	for i, s := range d.Sections {
		c.section(s)
		if i == 0 && !d.Leaflet { // after the answer, which comes first
			c.add(contents{c.spans(i18n.M("report.contents"))})
		}
	}
	return c
}

func (c *composer) add(e element) { c.elements = append(c.elements, e) }

// spans sets a text. The Link of each is then the anchor that it leads to.
func (c *composer) spans(t i18n.Text) spans { return c.read(i18n.Join("", t).In(c.locale)) }

func (c *composer) read(marked string) spans {
	set := typeset.Read(marked, c.locale)
	for i, span := range set {
		if span.Work != "" {
			c.works = append(c.works, span.Work)
		}
		if span.Link == "" {
			continue
		}
		to, found := c.targets[Link(span.Link)]
		if !found { // a table that no page can hold
			to.text = "results.xlsx"
		}
		set[i].Text, set[i].Link = to.text, to.anchor
	}
	return set
}

func (c *composer) caption(kind string, text i18n.Text) caption {
	sentence := text.In(c.locale)
	if !strings.HasSuffix(sentence, ".)") {
		sentence = strings.TrimSuffix(sentence, ".") + "."
	}
	return caption{c.next(kind), c.read(sentence)}
}

func (c *composer) say(s style, texts ...i18n.Text) {
	for _, text := range texts {
		if text != nil {
			c.add(paragraph{style: s, spans: c.spans(text)})
		}
	}
}

func (c *composer) section(s *Section) {
	if s.Title != nil {
		c.add(paragraph{style: styleSection, anchor: s.Name, newPage: s.NewPage, spans: c.spans(s.Title)})
	}
	c.say(styleWarning, s.Failure)
	c.say(styleBody, s.Answers...)
	for _, warning := range s.Warnings {
		c.say(styleWarning, warning.Message)
	}
	for _, block := range s.Blocks {
		c.block(block)
	}
}

func (c *composer) block(block Block) {
	switch b := block.(type) {
	case Heading:
		c.heading(b)
	case Paragraph:
		c.say(styleBody, b.Text)
	case Verdict:
		c.say(styleVerdict, b.Text)
	case Note:
		c.say(styleNote, b.Text)
	case Notice:
		c.say(styleWarning, b.Text)
	case List:
		c.list(b)
	case KeyNumbers:
		var numbers keyNumbers
		for _, n := range b {
			numbers = append(numbers, keyNumber{c.spans(n.Label), c.spans(n.Value), c.spans(n.Limits)})
		}
		c.add(numbers)
	case *Table:
		c.table(b)
	case Figure:
		width, height := b.Drawing().Size(c.locale)
		index := c.last["figure"]
		c.add(picture{c.caption("figure", b.Caption), index, width.Points(), height.Points()})
	case Equation:
		notation := strings.TrimPrefix(b.Notation.In(c.locale), i18n.MarkStart+string(i18n.MarkFormula))
		c.equation(strings.TrimSuffix(notation, i18n.MarkEnd))
	case Method:
		c.say(styleBody, Citing(b.Text, reference.Sorted(b.Cites)...))
		for _, notation := range b.Equations {
			c.equation(notation)
		}
	case cited:
		c.reference(string(b))
	}
}

// heading is listed in the contents of a manuscript only: those of a full report would fill pages.
func (c *composer) heading(h Heading) {
	heading := paragraph{style: styleHeading, spans: c.spans(h.Text)}
	if c.document.Annex != nil {
		c.headings++
		heading.anchor = "part_" + strconv.Itoa(c.headings)
	}
	c.add(heading)
}

func (c *composer) list(l List) {
	if c.document.Leaflet {
		c.say(styleShortItem, l.Items...)
		return
	}
	c.say(styleItem, l.Items...)
}

func (c *composer) equation(notation string) {
	c.add(equation{c.next("equation"), typeset.Equation(notation, c.locale)})
}

var edition = lazy.Pattern(`(\d+)(?:st|nd|rd|th) edition`)

func (c *composer) reference(key string) {
	before, italic, after := reference.Entry(key)
	if c.locale.Language == i18n.Spanish {
		after = edition().ReplaceAllString(after, "$1.ª ed")
		before = strings.Replace(before, ". In ", ". En ", 1)
	}
	authors, rest, _ := strings.Cut(before, " (")
	authors = strings.Replace(authors, " & ", " "+reference.Ampersand(c.locale)+" ", 1)
	entry := c.spans(i18n.Raw(authors + " (" + rest))
	entry = append(entry, typeset.Span{Text: italic, Italic: true}, typeset.Span{Text: after})
	c.add(paragraph{style: styleReference, spans: entry})
}

func (c *composer) table(t *Table) {
	if len(t.Rows) == 0 {
		return
	}
	if !t.OnPage() {
		c.say(styleBody, i18n.M("report.in_sheet", t.Caption, i18n.Raw(t.file)))
		return
	}
	t = t.withoutBlanks()
	var rows [][]spans
	for _, row := range slices.Concat([][]i18n.Text{t.Header}, t.Rows[:min(len(t.Rows), mostPageRows)]) {
		cells := make([]spans, len(t.Header))
		for i, cell := range row[:min(len(row), len(cells))] {
			cells[i] = c.cell(cell)
		}
		rows = append(rows, cells)
	}
	c.add(grid{c.caption("table", t.Caption), rows, t.numeric()})
	if len(t.Rows) > mostPageRows {
		c.say(styleBody, i18n.M("report.cut_short", i18n.Int(mostPageRows), i18n.Int(len(t.Rows)), i18n.Raw(t.file)))
	}
}

// cell spares most numbers the search for symbols.
func (c *composer) cell(text i18n.Text) spans {
	marked := i18n.Join("", text).In(c.locale)
	if _, _, isNumber := asNumber(text); isNumber && !strings.Contains(marked, "×") {
		return spans{{Text: marked}}
	}
	return c.read(marked)
}
