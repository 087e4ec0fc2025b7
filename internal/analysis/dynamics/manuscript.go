package dynamics

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis/evidence"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/science/biomass"
	"github.com/cazon-fish/cazon/internal/science/series"
)

// Credible is a spread within a sentence. unit may be nil.
func Credible(s series.Spread, unit i18n.Text) i18n.Text {
	return manuscript.Credible.Value(rounded(s).Estimate(), unit)
}

// WriteModel adds the equation, after a sentence that leads to it, and defines its symbols.
func (s *Stock) WriteModel(p *manuscript.Part, leading i18n.Text) {
	p.Method(s.plan.catches.Method(), leading)
	p.Equation(equation)
	p.Method(i18n.M("dynamics.prose_symbols"), s.SettingsInWords())
}

// Equation is the number that WriteModel gave to the model.
func Equation() i18n.Text { return manuscript.NumberOf(equation) }

// SettingsInWords says how the shape, the process error and the catches were treated.
func (s *Stock) SettingsInWords() i18n.Text {
	process := i18n.M("dynamics.prose_process_estimated")
	if s.plan.ProcessError > 0 {
		process = i18n.M("dynamics.prose_process_fixed", i18n.Exact(s.plan.ProcessError))
	}
	catches := i18n.M("dynamics.prose_catches_exact")
	if s.plan.CatchError > 0 {
		catches = i18n.M("dynamics.prose_catches_uncertain", i18n.Exact(s.plan.CatchError))
	}
	return i18n.Join(" ", s.shapeInWords(), process, catches)
}

func (s *Stock) shapeInWords() i18n.Text {
	shape := s.plan.prior(ofShape)
	switch {
	case shape.Source == fromLife:
		return i18n.M("dynamics.prose_shape_life")
	case shape.varies():
		return i18n.M("dynamics.prose_shape_estimated")
	case shape.Before.Median == biomass.Schaefer:
		return i18n.M("dynamics.prose_shape_schaefer")
	case shape.Before.Median == biomass.Fox:
		return i18n.M("dynamics.prose_shape_fox")
	}
	return i18n.M("dynamics.prose_shape_fixed", i18n.Exact(shape.Before.Median))
}

func (s *Stock) sizeInWords() i18n.Text {
	k := s.plan.prior(ofK)
	before := rounded(k.Before)
	switch {
	case k.Source == byDefault:
		return i18n.M("dynamics.prose_k_default")
	case k.varies():
		return i18n.M("dynamics.prose_k_typed", i18n.Num(before.Lower), i18n.Num(before.Upper))
	}
	return i18n.M("dynamics.prose_k_fixed", i18n.Num(k.Before.Median))
}

// WriteSampling adds the priors, with more sentences about them, and then the chains and the projections.
func (s *Stock) WriteSampling(p *manuscript.Part, more ...i18n.Text) {
	rate := s.plan.prior(ofR)
	origin := i18n.M("dynamics.prose_r_"+string(rate.Source), i18n.Num(rate.Before.Lower), i18n.Num(rate.Before.Upper))
	if !rate.varies() {
		origin = i18n.M("dynamics.prose_r_fixed", i18n.Num(rate.Before.Median))
	}
	converted := s.plan.RIsGain && s.Shape.Median != biomass.Schaefer
	start := s.plan.prior(ofStart)
	p.Method(slices.Concat([]i18n.Text{
		origin,
		manuscript.If(converted, i18n.M("dynamics.prose_r_converted")),
		s.sizeInWords(),
		i18n.M("dynamics.prose_start", i18n.Exact(s.Years[0].Year), i18n.Percent(start.Before.Median)),
	}, more)...)
	var future i18n.Text
	if s.Projections != nil {
		future = i18n.M("dynamics.prose_future", i18n.Int(s.plan.options.yearsAhead))
	}
	p.Method(i18n.M("dynamics.prose_chains", manuscript.Count(s.Posterior.Chains),
		i18n.Int(s.Draws/s.Posterior.Chains)),
		manuscript.If(s.Converged, i18n.M("dynamics.prose_reference")), future)
}

// WriteEstimates adds the results of chains that have converged, or else says that they have not, and reports which.
func (s *Stock) WriteEstimates(p *manuscript.Part, name string) bool {
	chains := p.Table(name+"-convergence", manuscript.Annexed)
	if !s.Converged {
		p.Result(p.Headline(i18n.M("dynamics.prose_unconverged"), chains))
		return false
	}
	converged := i18n.M("dynamics.prose_converged", i18n.Fixed(s.WorstRhat, 3), i18n.Fixed(s.LeastESS, 0))
	yield := i18n.M("dynamics.prose_yield", Credible(s.MSY, nil), Credible(s.K, nil))
	ratios := i18n.M("dynamics.prose_ratios", i18n.Exact(s.Year), i18n.Percent(s.Depletion.Median),
		Credible(s.BRatio, nil), Credible(s.FRatio, nil))
	p.Figure(name+"-kobe", manuscript.Essential, nil) // it leads
	p.Result(report.See(converged, chains), report.See(yield, p.Table(name, manuscript.Essential)),
		report.See(ratios, p.Figure(name+"-status", manuscript.Essential, nil)), s.narrowingInWords(p, name))
	return true
}

// narrowingInWords says what the data added to the priors on K and r; nil if either was fixed.
func (s *Stock) narrowingInWords(p *manuscript.Part, name string) i18n.Text {
	k, r := s.plan.prior(ofK), s.plan.prior(ofR)
	if !k.varies() || !r.varies() {
		return nil
	}
	sentence := i18n.M("dynamics.prose_narrowed", i18n.Percent(1-k.Narrowed), i18n.Percent(1-r.Narrowed))
	return report.See(sentence, p.Table(name+"-priors", manuscript.Useful))
}

// Advice is what an analysis adds to the advice on its stock.
type Advice struct {
	Verdict  i18n.Text
	Evidence evidence.Comparison
	// Plainly leads the line for an officer; it may be nil. Limits are what the verdict rests on.
	Plainly i18n.Text
	Limits  []i18n.Text
	Next    i18n.Text
}

// WriteAdvice adds the verdict, the catches that the stock can give, and the key numbers.
func (s *Stock) WriteAdvice(p *manuscript.Part, name string, a Advice) {
	kobe := p.Figure(name+"-kobe", manuscript.Essential, nil)
	limits := s.Limits()
	p.Recommend(p.Headline(a.Verdict, kobe), limits[0], report.See(limits[1],
		p.Table(name+"-risk", manuscript.Essential), p.Figure(name+"-projections", manuscript.Useful, nil)))
	restsOn := slices.Concat(a.Limits, []i18n.Text{i18n.M("dynamics.assume_catches")})
	p.Limit(restsOn...)
	p.Next(a.Next)
	plainly := i18n.Join(" ", a.Plainly, i18n.M("dynamics.plainly_"+string(s.Judge())))
	p.Advise(manuscript.Brief{
		Plainly: a.Evidence.Plainly(plainly), Limits: limits, Figure: kobe, RestsOn: restsOn,
		Terms: i18n.M("dynamics.terms"),
	})
	number := func(label i18n.Text, spread series.Spread) {
		e := rounded(spread).Estimate()
		p.Number(manuscript.OfPopulation+6, label, manuscript.Value(e), manuscript.Credible.Of(e))
	}
	number(i18n.M("dynamics.number_b", i18n.Exact(s.Year)), s.BRatio)
	number(i18n.M("dynamics.number_f", i18n.Exact(s.Year)), s.FRatio)
	number(i18n.M("dynamics.msy"), s.MSY)
}
