package advice

import (
	_ "embed"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis/sizelimit"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/trait"
)

//go:embed manuscript.toml
var prose string

func init() { manuscript.Register("advice", prose) }

// Write adds the advice to a manuscript, which it opens.
func (r *Result) Write(p *manuscript.Part) {
	p.Title = i18n.M("advice_prose.title")
	r.writeMethods(p)
	sentences := r.Sentences()
	var plainly i18n.Text = i18n.M("advice_prose.plainly_" + string(r.Verdict))
	if r.Verdict == tooHigh && r.sampler != nil && r.PDecline < 0.5 {
		plainly = i18n.M("advice_prose.plainly_not_shown_safe")
	}
	plainly = r.Plainly(plainly)
	if r.Verdict == undetermined {
		switch {
		case r.countsEggs():
			sentences[0] = i18n.M("advice_prose.eggs")
		case r.tooFertile():
			sentences[0] = i18n.M("advice_prose.too_fertile", i18n.Fixed(r.daughters, 0))
		}
		p.Recommend(p.Headline(sentences[0]))
		p.Advise(manuscript.Brief{Plainly: plainly})
		return
	}
	last := len(sentences) - 1
	limits := slices.Clone(sentences[1:last])
	chart := p.Figure("advice", manuscript.Essential, r.caption())
	p.Recommend(p.Headline(sentences[0], chart), limits[0],
		report.See(limits[1], p.Table("advice-limits", manuscript.Essential)),
		i18n.Join(" ", limits[2:]...))
	p.Next(sentences[last])
	p.Advise(manuscript.Brief{Plainly: plainly, Limits: limits, Figure: chart, RestsOn: r.restsOn(),
		Terms: i18n.M("advice_prose.terms")})
	r.writeMeshes(p)
	r.writeResults(p)
	r.writeLimits(p)
	r.writeNumbers(p)
}

// caption names only the layers that the chart has.
func (r *Result) caption() i18n.Text {
	area := i18n.M("advice_prose.figure_point")
	if r.sampler != nil {
		area = i18n.M("advice_prose.figure_risk", i18n.Percent(r.risk))
	}
	return i18n.Join(" ", i18n.M("advice_prose.figure"), area,
		manuscript.If(r.inEffort(), i18n.M("advice_prose.figure_today")))
}

const replacement = "R_{0}(F) = Σ l_{x} m_{x} e^{−F E_{x}}"

func (r *Result) writeMethods(p *manuscript.Part) {
	var weighed i18n.Text
	if r.combinesM {
		works := p.WorksOf("advice.method_m")
		weighed = i18n.Join(" ", report.Citing(i18n.M("advice_prose.method_m"), works...),
			i18n.M("advice_prose.method_weights"))
	}
	p.Method(weighed, manuscript.If(r.longevity != nil, i18n.M("advice_prose.method_longevity")),
		manuscript.If(r.boundsM, i18n.M("advice_prose.method_bound")))
	if r.sampler == nil {
		p.Method(i18n.M("advice_prose.method_point"))
	} else {
		p.Method(i18n.M("advice_prose.method_draws", i18n.Int(r.Draws)))
	}
	p.Equation(replacement)
	var risk, reference i18n.Text
	if r.sampler != nil && r.Verdict != undetermined {
		risk = i18n.M("advice_prose.method_risk", i18n.Percent(r.risk))
	}
	if r.Reference != nil {
		reference = i18n.M("advice_prose.method_reference")
	}
	p.Method(i18n.M("advice_prose.symbols"), r.sourceOfZ(), r.fishingMethod(),
		i18n.Join(" ", r.mWithinZInWords()...), risk, reference)
}

// sourceOfZ is nil unless Z was estimated for the advice, with no section of its own to say how.
func (r *Result) sourceOfZ() i18n.Text {
	estimated := r.fishing == fromZ && !r.traits.Given().Has(trait.Z) && !r.run.HasAny("catch_curve")
	return manuscript.If(estimated, i18n.M("advice_prose.method_z_source", r.traits.SourceOf(trait.Z)))
}

// fishingMethod is nil unless F was estimated.
func (r *Result) fishingMethod() i18n.Text {
	if r.fishing == fromModel {
		return i18n.M("advice_prose.method_modelled_f")
	}
	if r.fishing == fromZ && r.exposure() != 1 {
		return i18n.M("advice_prose.method_z_peak")
	}
	return manuscript.If(r.fishing == fromZ, i18n.M("advice_prose.method_z"))
}

func (r *Result) writeMeshes(p *manuscript.Part) {
	if r.Meshes == nil {
		return
	}
	p.Method(manuscript.If(r.nets.InUse(), i18n.M("advice_prose.method_mesh_in_use")),
		i18n.M("advice_prose.method_meshes"))
	p.Recommend(report.See(i18n.M("advice_prose.meshes", i18n.Int(len(r.Meshes))),
		p.Table("advice-meshes", manuscript.Essential), p.Figure("advice-meshes", manuscript.Optional, nil)))
}

func (r *Result) simulated(d spread, unit i18n.Text) i18n.Text {
	return manuscript.Simulated.Value(d.estimate(), unit)
}

func (r *Result) writeResults(p *manuscript.Part) {
	var mortality, differs, longevity, current i18n.Text
	if r.combinesM {
		mortality = report.See(i18n.M("advice_prose.result_m", r.simulated(r.M, manuscript.PerYear)),
			p.Figure("advice-steps", manuscript.Annexed, nil))
		plain := r.traits.Point().Get(trait.M)
		if r.run.HasAny("demography", "mortality", "rmax") && r.mDiffers() {
			differs = i18n.M("advice_prose.result_m_differs", i18n.Num(plain))
		}
	}
	if r.longevity != nil {
		longevity = i18n.M("advice_prose.result_longevity", i18n.Num(r.traits.Point().Get(trait.MaxAge)),
			r.simulated(r.Longevity, manuscript.Years))
	}
	if r.fishing == fromZ {
		current = i18n.M("advice_prose.result_z", i18n.Num(r.traits.Point().Get(trait.Z)),
			r.simulated(*r.CurrentF, manuscript.PerYear))
	}
	p.Result(longevity, mortality, differs)
	critical := i18n.M("advice_prose.result_no_critical")
	if !math.IsInf(r.FCritical.Median, 1) {
		critical = i18n.M("advice_prose.result_critical", r.simulated(*r.FCritical, manuscript.PerYear))
	}
	unfished := i18n.M("advice_prose.result_growth", r.simulated(r.Reference.R, manuscript.PerYear))
	var surplus i18n.Text
	if !math.IsInf(r.Reference.F.Median, 1) {
		surplus = i18n.M("advice_prose.result_surplus", r.simulated(r.Reference.F, manuscript.PerYear))
		surplus = report.See(surplus, p.Table("advice-reference", manuscript.Annexed))
	}
	apart := manuscript.If(r.run.HasAny("demography") && differs == nil, i18n.M("advice_prose.result_apart"))
	p.Result(unfished, apart, current, critical, surplus)
}

func (r *Result) youngDieAsAdults() bool {
	life := r.traits.Point()
	return !life.MChangesWithAge() || (r.combinesM && life.Get(trait.FirstYearMFactor) == 1)
}

// unknowns lists what was drawn for want of a measurement; nil if nothing was.
func (r *Result) unknowns() i18n.Text {
	var names []i18n.Text
	for _, q := range r.Questions {
		if key := "advice_prose.unknown_" + string(q.Code); i18n.Has(key) {
			names = append(names, i18n.M(key))
		}
	}
	return manuscript.If(names != nil, i18n.M("advice_prose.unknowns", i18n.And(names...)))
}

func (r *Result) writeLimits(p *manuscript.Part) {
	p.Limit(i18n.M("advice_prose.limit_decline"),
		manuscript.If(r.youngDieAsAdults(), i18n.M("advice_prose.limit_young")), manuscript.If(r.fishing == fromZ,
			i18n.M("advice_prose.limit_z")))
	if r.gear.Source == sizelimit.FromAges || r.gear.Source == sizelimit.FromLengths {
		p.Limit(i18n.M("advice_prose.limit_size", r.gear.InWords(r.gear.Present)))
	}
	p.Limit(r.unknowns())
	if r.WithoutViability != nil && r.viableShare < 0.95 {
		p.Limit(i18n.M("advice_prose.limit_viability", i18n.Percent(1-r.viableShare),
			rateWithin(r.WithoutViability.FSafe)))
	}
}

// restsOn is the premises in an officer's words.
func (r *Result) restsOn() []i18n.Text {
	life := r.traits.Point()
	years := func(age float64) i18n.Text { return i18n.Fixed(age, 0) }
	deaths := i18n.Percent(-math.Expm1(-r.M.Median))
	return []i18n.Text{
		i18n.Join(" ", i18n.M("advice_prose.rests_life", years(life.Get(trait.MaturityAge)), years(r.Longevity.Median),
			deaths),
			manuscript.If(r.combinesM, i18n.M("advice_prose.rests_m"))),
		manuscript.If(r.fishing == fromZ, i18n.M("advice_prose.rests_z")),
		manuscript.If(r.fishing == fromModel, i18n.M("advice.assume_modelled_f")),
		r.unknowns(),
		i18n.M("advice_prose.rests_decline"),
	}
}

func (r *Result) writeNumbers(p *manuscript.Part) {
	if r.CurrentF != nil {
		f := r.CurrentF.estimate()
		p.Number(manuscript.OfAdvice, i18n.M("advice_prose.number_f"),
			manuscript.Amount(rate(f.Value), manuscript.PerYear), manuscript.Simulated.Of(f))
	}
	if !math.IsInf(r.FSafe, 1) {
		p.Number(manuscript.OfAdvice, i18n.M("advice_prose.number_safe"),
			manuscript.Amount(rateWithin(r.FSafe), manuscript.PerYear), nil)
	}
	if r.enough != nil && !r.needsNoLimit() {
		p.Number(manuscript.OfAdvice, i18n.M("advice_prose.number_size"), r.gear.InWords(r.enough.value), nil)
	}
	m := r.M.estimate()
	p.Number(manuscript.OfPopulation+5, i18n.M("advice_prose.number_m"),
		manuscript.Amount(manuscript.Value(m), manuscript.PerYear), manuscript.Simulated.Of(m))
	if r.combinesM {
		p.Vital(manuscript.Mortality, r.M.Median, manuscript.PerYear, i18n.M("advice_prose.origin_m"))
	}
	if r.longevity != nil {
		oldest := i18n.Num(r.traits.Point().Get(trait.MaxAge))
		p.Vital(manuscript.Longevity, r.Longevity.Median, manuscript.Years,
			i18n.M("advice_prose.origin_longevity", oldest))
	}
	p.Vital(manuscript.GrowthRate, r.Reference.R.Median, manuscript.PerYear, i18n.M("advice_prose.origin_table"))
	p.Vital(manuscript.GenerationTime, r.Reference.GenerationTime.Median, manuscript.Years,
		i18n.M("advice_prose.origin_table"))
}
