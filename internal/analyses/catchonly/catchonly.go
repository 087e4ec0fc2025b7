// Package catchonly follows a stock that has catches and no index. Catches do not show how much of it is left, so it
// asks; until it is told, it gives the catches by year and what each answer would mean.
package catchonly

import (
	_ "embed" // for the messages
	"fmt"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/dynamics"
	"github.com/cazon-fish/cazon/internal/analysis/evidence"
	"github.com/cazon-fish/cazon/internal/analysis/yearly"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/series"
	"github.com/cazon-fish/cazon/internal/trait"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name: yearly.CatchOnly, Messages: messages, Input: analysis.FromOwnSheet, UsesTraits: true, Ungrouped: true,
	Needs:    trait.LifeHistory(),
	Unfished: true,
	Requires: []string{yearly.CPUE, evidence.Lengths},
	Suits:    suits,
	Lead:     70,
}, (*options).declare, analyse)

func suits(d *dataset.Data) bool {
	shape := yearly.ShapeOf(d)
	isLogbook := shape.Records && shape.Standardisable()
	return shape.Caught > 0 && !shape.Assessable() && !isLogbook
}

// depletionKey is the option that answers the question.
const depletionKey = "depletion"

type options struct {
	dynamics.Options
	depletion dist.Dist
}

func (o *options) declare(set *option.Set) {
	set.Func(depletionKey, option.KindTrait, func(e option.Entry) (err error) {
		o.depletion, err = dynamics.ReadDepletion(e)
		return err
	}).Common()
	o.Declare(set)
}

func analyse(run *analysis.Run, o *options) (*result, error) {
	if err := o.Check(run); err != nil {
		return nil, err
	}
	_, inPrior := o.End()
	if inPrior && run.Asked(depletionKey) {
		return nil, run.Fault(depletionKey, i18n.M("traits.rivals", i18n.Raw(depletionKey), i18n.Raw("prior end")))
	}
	data, err := yearly.Sheet(run)
	if err != nil {
		return nil, err
	}
	r := &result{Verdict: dynamics.Undetermined}
	if r.catches, err = yearly.ReadCatches(run, data); err != nil {
		return nil, err
	}
	r.Catches = r.catches.List()
	if data != nil && yearly.ShapeOf(data).Assessable() && !run.HasAny(yearly.StateSpace) {
		run.Warn("ignored_column", i18n.M("catch_only.has_index"))
	}
	stated := inPrior || run.Asked(depletionKey)
	whole, err := r.catches.Whole()
	switch {
	case err != nil && stated:
		return nil, err
	case err != nil:
		r.obstacle = i18n.Explain(err)
		return r, nil
	}
	r.modelled = whole
	plan, err := dynamics.NewPlan(run, &o.Options, whole)
	if err != nil {
		return nil, err
	}
	if !stated {
		return r, r.ask(run, o, plan)
	}
	if !inPrior {
		plan.EndAt(o.depletion)
	}
	if r.Stock, err = plan.Fit(); err != nil {
		return nil, err
	}
	r.Verdict = r.Judge()
	if r.Converged {
		run.Warn("prior_driven", i18n.Join(" ", r.movedInWords(), i18n.M("catch_only.prior_driven"),
			r.RestingOnDefaults()))
	}
	r.Comparison = evidence.Compare(run, evidence.Line{Section: yearly.CatchOnly, Sign: r.Sign()}, evidence.Lengths)
	return r, nil
}

// usualAnswers are ranges of the share of a stock that is left.
var usualAnswers = []struct {
	name        string
	least, most float64
}{{"little", 0.05, 0.2}, {"some", 0.2, 0.5}, {"most", 0.5, 0.9}}

// ask puts the question, with what would follow from each of three answers.
func (r *result) ask(run *analysis.Run, o *options, plan *dynamics.Plan) error {
	question := yearly.Question{
		Code: depletionKey, Key: depletionKey, Percent: true, Holds: true,
		Message: i18n.M("catch_only.question", i18n.Exact(r.modelled.Last())), Why: i18n.M("catch_only.why"),
	}
	run.Warn("depletion_needed", i18n.Join(" ", question.Message, question.Why, i18n.M("catch_only.how")))
	for _, usual := range usualAnswers {
		low, high := i18n.Fixed(100*usual.least, 0), i18n.Percent(usual.most)
		question.Usual = append(question.Usual, yearly.Answer{
			Value: fmt.Sprintf("%.0f-%.0f", 100*usual.least, 100*usual.most),
			Label: i18n.M("catch_only.usual_"+usual.name, low, high),
		})
		plan.EndAt(dynamics.Between(usual.least, usual.most))
		fit, settled, err := plan.Sketch(run.Context(), o.BriefSettings(run, "answers"))
		if err != nil {
			return dynamics.Explain(err)
		}
		unknown := series.Unknown()
		a := answer{Least: usual.least, Most: usual.most, MSY: unknown, BRatio: unknown, FRatio: unknown}
		if settled {
			a.MSY = series.SpreadOf(fit.Each(fit.MSY))
			a.BRatio, a.FRatio = series.SpreadOf(fit.BRatio(fit.Last())), series.SpreadOf(fit.FRatio(fit.Last()))
		}
		r.Answers = append(r.Answers, a)
	}
	r.Asked = []yearly.Question{question}
	plan.WarnOfDefaultR()
	return nil
}
