package rmax

import (
	"math"

	"github.com/cazon-fish/cazon/internal/analysis/forest"
	"github.com/cazon-fish/cazon/internal/analysis/maxgrowth"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/science/lifespan"
	"github.com/cazon-fish/cazon/internal/trait"
)

// Present adds the methods' results to a report.
func (r *Result) Present(s *report.Section) {
	life := r.life
	s.Assume(r.traits.Assumptions()...)
	s.Say(i18n.M("rmax.inputs", i18n.Num(life.M), i18n.Num(life.Daughters), i18n.Int(life.FirstBirth),
		i18n.Int(life.LastAge), r.pardosM()))
	if life.JuvenileExcess != 0 {
		s.Say(i18n.M("rmax.juvenile_survival", i18n.Num(lifespan.SurvivalToBreeding(life))))
	}
	r.presentAnswers(s)
	r.presentMethods(s)
	if r.Uncertainty != nil {
		r.Uncertainty.Describe(s)
	}
}

// pardosM is one over the mean of the ages of first birth and of death.
func (r *Result) pardosM() i18n.Text {
	life := r.traits.Point()
	return i18n.Num(2 / (life.ExactFirstBirth() + life.Get(trait.MaxAge)))
}

func (r *Result) presentAnswers(s *report.Section) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, member := range r.Methods {
		if !member.Value.UpperBound {
			low = min(low, member.Value.R)
			high = max(high, member.Value.R)
		}
	}
	s.Answer(i18n.M("rmax.answer", i18n.Fixed(low, 3), i18n.Fixed(high, 3)))
	if r.Implied != nil && !math.IsNaN(r.Implied.M) {
		m := report.Drawn(r.Implied.M, r.Implied.Uncertainty)
		interval := report.Interval(m, i18n.M("common.unit_per_year"))
		s.Answer(i18n.M("rmax.answer_implied", i18n.Exact(r.Implied.R), interval))
	}
}

func (r *Result) presentMethods(s *report.Section) {
	table := s.Table("rmax", i18n.M("rmax.caption"), i18n.M("common.method"), i18n.PerYear("r"))
	if r.Uncertainty != nil {
		table.Header = append(table.Header, i18n.M("common.lower"), i18n.M("common.upper"))
	}
	table.Header = append(table.Header, i18n.M("rmax.implied_m"))
	var plot forest.Plot
	for _, member := range r.Methods {
		method := maxgrowth.Named(member.Name)
		rate := member.Value
		drawn := report.Drawn(rate.R, rate.Uncertainty)
		cells := []i18n.Text{method.Label(), i18n.Fixed(rate.R, 3)}
		if r.Uncertainty != nil {
			cells = append(cells, i18n.Fixed(drawn.Lower, 3), i18n.Fixed(drawn.Upper, 3))
		}
		cells = append(cells, i18n.Fixed(rate.ImpliedM, 3))
		table.Row(cells...)
		plot.Add(method.Label(), drawn)
		method.Describe(s, r.rebound)
	}
	s.Figure("rmax", i18n.M("rmax.figure_caption"), plot.Chart(figure.Axis{Label: i18n.PerYear("r")}, figure.Rule{}))
}
