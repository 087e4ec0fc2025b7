// Package view draws the page. What a window shows is all in its address, and what a study holds is all on its desk.
package view

import (
	"bytes"
	"context"
	"embed"
	"fmt"
	"html/template"
	"net/url"
	"slices"
	"strconv"
	"sync"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/web/desk"
	"github.com/cazon-fish/cazon/internal/web/draft"
	"github.com/cazon-fish/cazon/internal/web/live"
)

//go:embed templates
var sources embed.FS

// The steps. Start is the list of studies.
const (
	Start         = "start"
	dataStep      = "data"
	questionsStep = "questions"
	resultsStep   = "results"
	adviceStep    = "advice"
	downloadStep  = "download"
)

var steps = []string{dataStep, questionsStep, resultsStep, adviceStep, downloadStep}

// Request is what a window asks to see.
type Request struct {
	Query   url.Values
	Setting desk.Setting
	Desk    *desk.Desk // nil for the start
	// Version counts the changes so far; the window waits for the next.
	Version int
	// Failure says why the study could not be opened or read again.
	Failure error
}

// page is one drawing. The templates call its exported methods.
type page struct {
	Request
	Step  string
	Draft *draft.Draft
	Sheet *draft.Sheet
	Now   live.Snapshot

	ctx      context.Context
	locale   i18n.Locale
	cards    func() []card
	findings func() []finding
}

// Render draws the page. The caller keeps others from the desk meanwhile.
func Render(ctx context.Context, request Request) ([]byte, error) {
	p := &page{Request: request, Step: Start, ctx: ctx}
	p.locale = i18n.Locale{Language: request.Setting.Language, OnPage: true}
	if k := request.Desk; k != nil {
		p.Draft = k.Draft
		p.Sheet = k.Sheet()
		p.Now = k.Runner.Snapshot()
		p.locale = k.Draft.Locale(request.Setting.Language)
		p.cards = sync.OnceValue(p.listCards)
		p.findings = sync.OnceValue(p.listFindings)
		p.Step = p.chooseStep()
		k.Runner.Focus(p.inView())
	}
	p.locale.Typeset = true
	var out bytes.Buffer
	err := templatesFor(p.locale).ExecuteTemplate(&out, "page.html", p)
	return out.Bytes(), err
}

// chooseStep opens a study on its results, if it can have any.
func (p *page) chooseStep() string {
	asked := p.Query.Get("step")
	switch {
	case slices.Contains(steps, asked):
		return asked
	case p.Draft.HasAnalyses() && (p.Sheet == nil || p.Sheet.Err == nil):
		return resultsStep
	}
	return dataStep
}

func (p *page) inView() string {
	switch {
	case p.Step != resultsStep || p.Query.Get("section") == lifeScreen:
		return draft.Advice
	case p.Query.Get("section") == explorerScreen:
		return lifeScreen
	}
	return p.Query.Get("section")
}

var parsed = struct {
	sync.Mutex
	byLocale map[string]*template.Template
}{byLocale: map[string]*template.Template{}}

func templatesFor(l i18n.Locale) *template.Template {
	parsed.Lock()
	defer parsed.Unlock()
	key := fmt.Sprint(l.Language, l.DecimalComma)
	if parsed.byLocale[key] == nil {
		functions := template.FuncMap{
			"t":       func(name string, values ...i18n.Text) string { return i18n.M("page."+name, values...).In(l) },
			"say":     func(text i18n.Text) string { return said(text, l) },
			"plainly": func(text i18n.Text) string { return plainly(text, l) },
			"raw":     func(text string) i18n.Text { return i18n.Raw(text) },
			"int":     func(n int) i18n.Text { return i18n.Int(n) },
			"why":     i18n.Explain,
		}
		parsed.byLocale[key] = template.Must(template.New("").Funcs(functions).ParseFS(sources, "templates/*.html"))
	}
	return parsed.byLocale[key]
}

// Route is the address of a route for this study. pairs are further names and values.
func (p *page) Route(route string, pairs ...string) string {
	query := url.Values{"study": {p.Desk.Name}}
	for pair := range slices.Chunk(pairs, 2) {
		query.Set(pair[0], pair[1])
	}
	return route + "?" + query.Encode()
}

// Link is the address of a step.
func (p *page) Link(step string, pairs ...string) string {
	return p.Route("", append(pairs, "step", step)...)
}

// number is a whole number of the address, if it has one by that name.
func (p *page) number(name string) (int, bool) {
	n, err := strconv.Atoi(p.Query.Get(name))
	return n, err == nil
}

type stepLink struct {
	Name, Link string
	Number     int
	Current    bool
	// Waiting is how many things there want the user's eye.
	Waiting int
}

func (p *page) Steps() []stepLink {
	waiting := map[string]int{dataStep: len(p.findings()), questionsStep: len(p.OpenCards())}
	links := make([]stepLink, len(steps))
	for i, name := range steps {
		links[i] = stepLink{Name: name, Link: p.Link(name), Number: i + 1, Current: name == p.Step}
		links[i].Waiting = waiting[name]
	}
	return links
}

// link is a button that leads somewhere.
type link struct {
	Label i18n.Text
	To    string
}
