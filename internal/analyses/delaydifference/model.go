package delaydifference

import (
	"math"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/stockfit"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/misfit"
	"github.com/cazon-fish/cazon/stock"
)

// fit adds one form of the model; meanWeights is nil for the plain one.
func (r *result) fit(run *analysis.Run, form string, meanWeights []float64) error {
	catches := r.history.Catch
	fit, err := stock.FitDelay(r.known, r.history.Series, meanWeights)
	if err != nil {
		return stockfit.Explain(err)
	}
	numbers, biomass, _ := fit.Model.Run(catches)
	m := &model{Gamma: fit.Model.Gamma, Quality: fit.Quality, Biomass: biomass}
	for t := range catches {
		m.meanWeights = append(m.meanWeights, biomass[t]/numbers[t])
	}
	for _, q := range quantitiesOf(catches) {
		m.Estimates.Add(q.key, fit.Estimate(q.of))
	}
	m.Determined = stockfit.Determined(run, formName(form), fit.Quality, m.estimate("msy"), m.estimate("k"))
	residuals := misfit.Residuals(meanWeights, m.meanWeights)
	if offset, found := misfit.Offset(residuals); found {
		m.Determined = false
		run.WarnAside("poor_fit", i18n.M("delay_difference.offset", i18n.Percent(math.Abs(math.Expm1(offset)))))
	} else {
		stockfit.WarnOfDrift(run, formName(form), i18n.M("delay_difference.mean_weight"), residuals)
	}
	judge := r.history.WarnOfMisfit
	if m.Determined {
		judge = r.history.Judge
	}
	judge(run, formName(form), misfit.OfDelay(fit, r.known, r.history.Series, meanWeights))
	r.Models.Add(form, m)
	return run.Context().Err()
}

// quantity is something that is estimated from a model.
type quantity struct {
	key string
	of  func(stock.Delay) float64
}

func quantitiesOf(catches []float64) []quantity {
	final := func(d stock.Delay) float64 {
		_, biomass, _ := d.Run(catches)
		return biomass[len(catches)]
	}
	return []quantity{
		{"msy", func(d stock.Delay) float64 { return atMSY(d).yield }},
		{"k", func(d stock.Delay) float64 { return d.Unfished }},
		{"f_msy", func(d stock.Delay) float64 { return atMSY(d).harvest }},
		{"b_msy", func(d stock.Delay) float64 { return atMSY(d).biomass }},
		{"compensation", func(d stock.Delay) float64 { return d.Compensation }},
		{"depletion", func(d stock.Delay) float64 { return final(d) / d.Unfished }},
		{"b_over_b_msy", func(d stock.Delay) float64 { return final(d) / atMSY(d).biomass }},
	}
}

type equilibrium struct{ yield, harvest, biomass float64 }

func atMSY(d stock.Delay) equilibrium {
	var e equilibrium
	e.yield, e.harvest, e.biomass = d.MSY()
	return e
}
