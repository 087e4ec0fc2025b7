package view

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analyses/advice"
	"github.com/cazon-fish/cazon/internal/analysis/evidence"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/web/draft"
	"github.com/cazon-fish/cazon/internal/web/form"
	"github.com/cazon-fish/cazon/internal/web/live"
)

// verdict is the advice, as far as there is any.
type verdict struct {
	shown
	// Name is that of the verdict, or "provisional" until the uncertainty has been counted. Tone is its colour.
	Name, Tone string
	Lead       i18n.Text
	Sentences  []i18n.Text
	Figures    []keyFigure
	Chart      *block
	Trial      *trial
}

type keyFigure struct{ Label, Value i18n.Text }

var tones = map[string]string{
	"within_limits": "good", "too_high": "bad", "not_shown_safe": "warn", "disagree": "warn",
}

func adviceOf(section *live.Section) *advice.Result {
	if section == nil {
		return nil
	}
	result, _ := section.Result.(*advice.Result)
	return result
}

// Verdict is nil if the study has no advice.
func (p *page) Verdict() *verdict {
	if !p.Now.Runs(draft.Advice) {
		return nil
	}
	v := &verdict{shown: p.show(draft.Definition(draft.Advice))}
	section := p.Now.Sections[draft.Advice]
	r := adviceOf(section)
	if r == nil {
		return v
	}
	v.Name = string(r.Verdict)
	if v.Name == "too_high" && r.PDecline < 0.5 {
		v.Name = "not_shown_safe"
	}
	if r.Disagree {
		v.Name = "disagree"
	}
	if v.Rough {
		v.Name = "provisional"
	}
	v.Tone = tones[v.Name]
	sentences := r.Sentences()
	v.Lead = i18n.Join(" ", sentences[0], section.Caveat)
	v.Sentences = sentences[1:]
	v.Figures = keyFigures(r, v.Rough)
	if p.Step != adviceStep {
		return v
	}
	v.Blocks = p.blocks(section)
	if v.Trial = newTrial(section, p.Query); v.Trial != nil {
		at := slices.IndexFunc(v.Blocks, func(b block) bool { return b.Figure != nil })
		v.Chart = new(v.Blocks[at])
		v.Chart.Figure.Source += v.Trial.query()
		v.Blocks = slices.Delete(v.Blocks, at, at+1)
	}
	return v
}

// rateWithin rounds a limit down, as the advice does, so that what is shown is itself within it.
func rateWithin(f float64) i18n.Text {
	if math.IsInf(f, 1) {
		return i18n.M("advice.no_limit")
	}
	return i18n.Fixed(math.Floor(f*1000)/1000, 3)
}

func chanceInFigures(p float64) i18n.Text {
	switch {
	case p < 0.01:
		return i18n.Join(" ", i18n.Raw("<"), i18n.M("common.percent", i18n.Int(1)))
	case p > 0.99:
		return i18n.Join(" ", i18n.Raw(">"), i18n.Percent(0.99))
	}
	return i18n.Percent(p)
}

func keyFigures(r *advice.Result, rough bool) []keyFigure {
	var figures []keyFigure
	if !math.IsNaN(r.PDecline) && !rough {
		figures = append(figures, keyFigure{i18n.M("page.key_decline"), chanceInFigures(r.PDecline)})
	}
	if r.CurrentF != nil {
		figures = append(figures, keyFigure{i18n.M("page.key_current_f"), i18n.Fixed(r.CurrentF.Median, 3)})
	}
	if !math.IsNaN(r.FSafe) {
		figures = append(figures, keyFigure{i18n.M("page.key_safe_f"), rateWithin(r.FSafe)})
	}
	if r.Verdict == "too_high" && r.MinimumLength > 0 {
		size := i18n.Join(" ", i18n.Num(r.MinimumLength), i18n.Unit(r.LengthUnit))
		figures = append(figures, keyFigure{i18n.M("page.key_minimum"), size})
	}
	return figures
}

func (p *page) AdviceForm() form.Form {
	return p.forms().Table(draft.Advice, trait.CaptureLength.Key(), trait.CaptureAge.Key())
}

// usualAnswers are offered as buttons, by trait.
var usualAnswers = map[string][]string{
	trait.BirthLag.Key():         {"0.5", "1", "1.5", "2"},
	trait.BreedingInterval.Key(): {"1", "2", "3"},
	trait.ReleaseMortality.Key(): {"0", "10", "30", "50"},
}

// adviceCards are the advice's own questions, but for those answered since it was run.
func (p *page) adviceCards() []card {
	r := adviceOf(p.Now.Sections[draft.Advice])
	if r == nil {
		return nil
	}
	var cards []card
	for _, q := range r.Questions {
		if typed := p.Draft.Value(study.Traits, q.Key); typed != "" && typed != trait.Measured {
			continue
		}
		c := card{ID: "advice-" + q.Key, Shape: byNumber, Action: "set", Name: study.Traits + "." + q.Key}
		c.Title = i18n.M("advice.ask_" + string(q.Code))
		c.Text = i18n.M("page.meanwhile", q.Assumed)
		if q.Low.FSafe != q.High.FSafe {
			c.Effect = i18n.M("page.moves_f", rateWithin(q.Low.FSafe), rateWithin(q.High.FSafe))
		}
		c.Leave = i18n.M("page.do_not_know")
		c.Unit, _ = p.life().Unit(trait.ID(slices.Index(trait.Keys(), q.Key)), p.Sheet)
		c.Percent = q.Key == trait.ReleaseMortality.Key()
		if c.Percent {
			c.Unit = i18n.Raw("%")
		}
		for _, value := range usualAnswers[q.Key] {
			c.Options = append(c.Options, answer{choice: choice{Value: value, Label: usualLabel(value, c.Percent)}})
		}
		cards = append(cards, c)
	}
	return cards
}

func usualLabel(value string, percent bool) i18n.Text {
	if percent {
		return i18n.M("common.percent", i18n.Raw(value))
	}
	return i18n.M("page.years", i18n.Raw(value))
}

// byLengths is the way to a verdict that needs no litter size.
type byLengths struct {
	// Growth leads to the growth curve, if that is still to be typed.
	Growth string
}

// ByLengths is nil unless the sheet has lengths and no litters, and the study lacks their verdict.
func (p *page) ByLengths() *byLengths {
	measured := p.Sheet.Readable() && p.Sheet.Data.Has(dataset.Length)
	if !measured || p.Now.Runs(evidence.Lengths) || !slices.Contains(p.Draft.Lacking(p.Sheet), trait.Litter) {
		return nil
	}
	if slices.ContainsFunc(p.life().Listed, func(l trait.Listed) bool { return l.ID == trait.Linf }) {
		return &byLengths{}
	}
	return &byLengths{Growth: p.lifeLink(trait.Linf.Key())}
}
