package advice

import (
	"cmp"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis/sizelimit"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/science/natural"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
)

// Present gives the answer and its figure, then what it rests on.
func (r *Result) Present(s *report.Section) {
	s.Answer(i18n.Join(" ", r.Sentences()...))
	r.describeMethods(s)
	if r.Verdict == undetermined {
		r.presentSteps(s)
		return
	}
	s.Figure("advice", i18n.M("advice.figure", i18n.Percent(r.risk)), r.Chart())
	r.presentQuestions(s)
	r.presentLimits(s)
	r.presentRules(s)
	r.presentMeshes(s)
	r.presentSteps(s)
	r.presentReference(s)
	s.Assume(r.assumptions()...)
}

func (r *Result) sizeLabel() i18n.Text {
	if !r.gear.ByLength {
		return i18n.M("advice.minimum_age")
	}
	return i18n.WithUnit(i18n.Join(", ", i18n.M("advice.minimum_size"), i18n.Unit(r.gear.Measure)), r.LengthUnit)
}

func rateCell(f float64) i18n.Text {
	if math.IsInf(f, 1) {
		return i18n.M("advice.no_limit")
	}
	return i18n.Fixed(f, 3)
}

func percentCell(share float64) i18n.Text { return i18n.Fixed(100*share, 0) }

func inPercent(key string) i18n.Text { return i18n.WithUnit(i18n.M(key), "%") }

func (r *Result) presentQuestions(s *report.Section) {
	if len(r.Questions) == 0 {
		return
	}
	s.Heading(i18n.M("advice.questions_heading"))
	var items []i18n.Text
	for _, q := range r.Questions {
		effect := i18n.M("advice.moves_size", r.sizeOrNone(q.Low.MinimumSize), r.sizeOrNone(q.High.MinimumSize))
		sameSize := cmp.Compare(q.Low.MinimumSize, q.High.MinimumSize) == 0 // NaN is equal to NaN here
		switch {
		case q.Low.FSafe != q.High.FSafe:
			effect = i18n.M("advice.moves_f", rateWithin(q.Low.FSafe), rateWithin(q.High.FSafe))
		case sameSize && math.IsNaN(q.Low.MinimumSize):
			effect = i18n.M("advice.moves_no_size")
		case sameSize:
			effect = i18n.M("advice.moves_nothing")
		}
		items = append(items, i18n.M("advice.question", q.Message, q.Assumed, effect, i18n.Raw(q.Key)))
	}
	s.List(items...)
}

func (r *Result) sizeOrNone(size float64) i18n.Text {
	if math.IsNaN(size) {
		return i18n.M("advice.none_enough")
	}
	return r.gear.InWords(size)
}

func (r *Result) presentLimits(s *report.Section) {
	s.Heading(i18n.M("advice.limits_heading"))
	caption := i18n.M("advice.limits_caption", i18n.Percent(r.risk), i18n.Lower(r.effortInWords()))
	table := s.Table("advice-limits", caption,
		r.sizeLabel(), i18n.M("advice.safe_f"), i18n.M("advice.critical_f"),
		inPercent("advice.chance"), inPercent("advice.births_kept"), inPercent("advice.catch_lost"))
	for _, l := range r.Limits {
		table.Row(sizelimit.Shortly(l.value), rateWithin(l.FSafe), rateCell(l.FCritical.Median),
			percentCell(l.PDecline), percentCell(l.SPR.Median), percentCell(l.CatchLost))
	}
}

// presentRules shows the best two of each kind, in the order of their rank, and keeps them all for the spreadsheet.
func (r *Result) presentRules(s *report.Section) {
	const ofEachKind = 2
	header := []i18n.Text{
		i18n.M("advice.rank"), i18n.M("advice.rule"),
		inPercent("advice.chance"), inPercent("advice.births_kept"), inPercent("advice.catch_lost"),
	}
	best := s.Table("advice-rules", i18n.M("advice.rules_caption", i18n.Percent(r.birthsToday)), header...)
	every := s.Table("advice-all-rules", i18n.M("advice.all_rules_caption"), slices.Clone(header)...)
	every.SheetOnly = true
	shown := map[string]int{}
	for i, u := range r.Rules {
		cells := []i18n.Text{
			i18n.Int(i + 1), r.ruleInWords(u),
			percentCell(u.PDecline), percentCell(u.SPR.Median), percentCell(u.CatchLost),
		}
		every.Row(cells...)
		shown[u.Kind]++
		if shown[u.Kind] <= ofEachKind {
			best.Row(cells...)
		}
	}
}

func (r *Result) presentSteps(s *report.Section) {
	s.Heading(i18n.M("advice.steps_heading"))
	if apart := r.Apart(); apart != nil {
		s.Say(apart)
	}
	table := s.Table("advice-steps", i18n.M("advice.steps_caption"), i18n.M("advice.step"), inPercent("advice.removed"),
		i18n.PerYear("M"), i18n.M("common.lower"), i18n.M("common.upper"),
		i18n.M("advice.safe_f"), inPercent("advice.chance"))
	for _, each := range r.Steps {
		table.Row(i18n.M("advice.step_"+each.Name), percentCell(each.Removed),
			i18n.Fixed(each.M.Median, 3), i18n.Fixed(each.M.Lower, 3), i18n.Fixed(each.M.Upper, 3),
			rateWithin(each.FSafe), percentCell(each.PDecline))
	}
	s.Figure("advice-steps", i18n.M("advice.steps_figure"), r.stepCharts()...)
	if r.WithoutViability == nil || r.viableShare > 0.995 {
		return
	}
	size := r.WithoutViability.MinimumAge
	if r.gear.ByLength {
		size = r.WithoutViability.MinimumLength
	}
	removed := i18n.Percent(1 - r.viableShare)
	f := rateWithin(r.WithoutViability.FSafe)
	if math.IsNaN(size) {
		s.Say(i18n.M("advice.without_viability_none", removed, f))
		return
	}
	s.Say(i18n.M("advice.without_viability", removed, f, r.gear.InWords(size)))
}

func (d spread) estimate() estimate.Estimate {
	return estimate.Estimate{Value: d.Median, SE: math.NaN(), Lower: d.Lower, Upper: d.Upper}
}

func (r *Result) presentReference(s *report.Section) {
	s.Heading(i18n.M("advice.reference_heading"))
	table := s.Table("advice-reference", i18n.M("advice.reference_caption"),
		i18n.M("advice.quantity"), i18n.M("common.median"), i18n.M("common.lower"), i18n.M("common.upper"))
	table.Detail = true
	add := func(key string, d spread) {
		table.Row(i18n.M("advice.quantity_"+key), rateCell(d.Median), rateCell(d.Lower), rateCell(d.Upper))
	}
	ref := r.Reference
	add("r", ref.R)
	add("generation_time", ref.GenerationTime)
	add("steepness", ref.Steepness)
	add("spr_mer", ref.SPR)
	add("depletion_mer", ref.Depletion)
	add("f_mer", ref.F)
	add("f_critical", *r.FCritical)
	if r.CurrentF != nil {
		add("current_f", *r.CurrentF)
	}
	status := s.Table("advice-status", i18n.M("advice.status_caption"), i18n.M("advice.initial_depletion"),
		i18n.M("advice.spawners"), i18n.M("common.lower"), i18n.M("common.upper"), inPercent("advice.overfished"))
	for _, each := range ref.Status {
		d := each.Spawners
		status.Row(i18n.Exact(each.InitialDepletion),
			i18n.Fixed(d.Median, 2), i18n.Fixed(d.Lower, 2), i18n.Fixed(d.Upper, 2), percentCell(each.POverfished))
	}
}

func (r *Result) assumptions() []i18n.Text {
	said := []i18n.Text{i18n.M("advice.assume_decline")}
	life := r.traits.Point()
	if !life.MChangesWithAge() || (r.combinesM && life.Get(trait.FirstYearMFactor) == 1) {
		said = append(said, i18n.M("advice.assume_young"))
	}
	if r.fishing == fromModel {
		said = append(said, i18n.M("advice.assume_modelled_f"))
	}
	if r.fishing == fromZ && r.exposure() == 1 {
		said = append(said, i18n.M("advice.assume_z", i18n.Num(life.Get(trait.Z))))
	}
	said = append(said, r.mWithinZInWords()...)
	if r.gear.Source == sizelimit.FromAges || r.gear.Source == sizelimit.FromLengths {
		said = append(said, i18n.M("advice.assume_"+string(r.gear.Source), r.gear.InWords(r.gear.Present)))
	}
	if r.longevity != nil {
		longevity := report.Interval(r.Longevity.estimate(), i18n.M("common.unit_years"))
		said = append(said, i18n.M("advice.assume_longevity", i18n.Num(life.Get(trait.MaxAge)), longevity))
	}
	for _, id := range trait.Measurable() {
		if r.traits.Estimated(id) {
			source := r.traits.SourceOf(id)
			said = append(said, i18n.M("advice.assume_"+id.Key(), i18n.Fixed(life.Get(id), 2), source))
		}
	}
	return said
}

// mWithinZInWords is empty unless the M that was taken from Z is a mean over ages.
func (r *Result) mWithinZInWords() []i18n.Text {
	if r.fishing != fromZ || !r.traits.Point().MChangesWithAge() {
		return nil
	}
	return []i18n.Text{i18n.M("advice.assume_m_within_z", i18n.Int(r.firstAgeOfZ))}
}

func (r *Result) describeMethods(s *report.Section) {
	if r.combinesM {
		names := natural.EstimatorsFor(r.traits.Taxon == study.Teleost)
		cites := []string{"hamel2022", "then2015", "jensen1996", "hamel2015"}
		if r.traits.Taxon != study.Teleost {
			cites = append(cites, "dureuil2021", "hoenig1983", "frisk2001")
		}
		longevity, growth := trait.EstimatorNames(names.Longevity), trait.EstimatorNames(names.Growth)
		s.Method(i18n.M("advice.method_m", longevity, growth, trait.EstimatorNames(names.Maturity)),
			[]string{"ln M = Σ (ln M_{i}/σ_{i}^{2}) / Σ (1/σ_{i}^{2})"}, cites...)
	}
	if r.longevity != nil {
		s.Method(i18n.M("advice.method_longevity"), nil)
	}
	if r.boundsM {
		s.Method(i18n.M("advice.method_bound"), nil)
	}
	s.Method(i18n.M("advice.method", i18n.Int(max(1, r.Draws)), i18n.Percent(r.risk)),
		[]string{"R_{0}(F) = Σ l_{x} m_{x} e^{−F E_{x}}"})
	if r.Reference != nil {
		s.Method(i18n.M("advice.method_reference"),
			[]string{"h = R_{0}/(4 + R_{0})", "SPR_{MER} = 1/√R_{0}", "S_{MER}/S_{0} = 1/(1 + √R_{0})"},
			"brooks2010", "cortes2018")
	}
}
