package lengthgrowth

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/science/elefan"
	"github.com/cazon-fish/cazon/internal/science/lfq"
	"github.com/cazon-fish/cazon/internal/science/progression"
	"github.com/cazon-fish/cazon/internal/trait"
)

// choose settles the classes, the moving average and the bounds.
func (r *result) choose(run *analysis.Run, o *options) {
	const fewestClasses = 20
	c := &r.Choices
	c.Animals = samplesize.Raised(r.catch.Raised).Number(r.catch.Total())
	c.Width = r.catch.Classes.Width
	c.Samples = len(r.table.Samples)
	if c.Samples == 0 {
		c.Pooling = ""
		return
	}
	if !run.Asked("class_width") && !run.Asked("moving_average") { // so that the moving average can span a cohort
		each := int(math.Ceil(4 * elefan.CohortSD(r.table) / (elefan.WidestWindow + 1)))
		r.table = r.table.Merged(max(1, min(each, r.table.N/fewestClasses)))
		c.Width = r.table.Width
	}
	r.search = lfq.SearchFor(r.table)
	linf, k := r.rangesAsked(run, o)
	r.search.Linf = cmp.Or(linf, r.search.Linf)
	r.search.K = cmp.Or(k, r.search.K)
	r.search.Seasonal = o.seasonal
	r.search.Gear = lengths.NetsOf(run).Selection(lengths.Best, r.catch.Unit)
	c.Linf, c.K = r.search.Linf, r.search.K
	if o.wants(byElefan) {
		c.Window = cmp.Or(max(o.window, 0), elefan.WindowFor(r.table))
		c.ElefanK = cmp.Or(k, lfq.Range{Low: max(c.K.Low, elefan.SlowestK(r.table)), High: c.K.High})
	}
}

// rangesAsked holds a typed linf or k, if the study leaves the other to these lengths. The two lie along a ridge, so
// that one from a free fit does not go with the other from elsewhere. A range is zero if nothing was asked.
func (r *result) rangesAsked(run *analysis.Run, o *options) (linf, k lfq.Range) {
	given := run.Given()
	if given.TypesOtherCurve() || given.Has(trait.Linf) == given.Has(trait.K) {
		return o.linf, o.k
	}
	if given.Has(trait.Linf) {
		length := min(r.inCatchUnit(given.Dist(trait.Linf).Point()), longest)
		return cmp.Or(o.linf, lfq.Range{Low: length, High: length}), o.k
	}
	rate := max(given.Dist(trait.K).Point(), slowest)
	return o.linf, cmp.Or(o.k, lfq.Range{Low: rate, High: rate})
}

func (r *result) inCatchUnit(typed float64) float64 {
	return typed * specimens.UnitRatio(r.catch.Data.TypedUnit(dataset.BodySize), r.catch.Unit)
}

// readBirthLength takes the one that was typed, or else that of the study's embryos and young.
func (r *result) readBirthLength(run *analysis.Run) error {
	given := run.Given()
	length := 0.0
	if given.Has(trait.BirthLength) {
		length = r.inCatchUnit(given.Dist(trait.BirthLength).Point())
	} else if fit, _ := run.Fit(trait.BirthLengthFact, trait.Request{}); fit != nil { // its own section says why not
		length = fit.Values[0] * specimens.UnitRatio(fit.LengthUnit, r.catch.Unit)
	}
	if median := r.table.Quantile(0.5); length >= median || length >= r.search.Linf.Low {
		return i18n.Err("length_growth.born_too_long", r.catch.Length(length), r.catch.Length(median))
	}
	r.search.BirthLength = length
	r.Choices.BirthLength = length
	return nil
}

func (r *result) fitCurves(run *analysis.Run, o *options) error {
	const fewestClasses = 8
	if r.table.N < fewestClasses {
		return i18n.Err("length_growth.few_classes", i18n.Int(r.table.N), i18n.Int(fewestClasses))
	}
	if median := r.table.Quantile(0.5); r.search.Linf.High <= median {
		return lengths.BeyondLinf(r.catch.Length(r.search.Linf.High), r.catch.Length(median))
	}
	if err := r.readBirthLength(run); err != nil {
		return err
	}
	if o.wants(byElefan) {
		if err := r.addElefan(run, o); err != nil {
			return err
		}
	}
	if r.scored {
		return nil
	}
	if o.wants(byLikelihood) {
		fit := progression.Grow(r.weighed(r.table), r.search, !run.Asked("seasonal"), run.Random().Rand(0))
		r.Likelihood = &likelihood{
			Estimates: fit.Estimates(), Deviance: fit.Deviance, Dispersion: fit.Dispersion, Cohorts: fit.Cohorts(),
			Selects: fit.Selects, Evidence: fit.Evidence, fit: fit,
		}
	}
	if !o.sensitivity {
		return nil
	}
	return r.addVariants(run)
}

// weighed gives raised samples the largest size that the likelihood counts. Their scatter then shows their error.
func (r *result) weighed(t lfq.Table) lfq.Table {
	if !r.catch.Raised {
		return t
	}
	return t.With(func(counts []float64) []float64 { return lfq.Scaled(counts, progression.LargestSample) })
}

func (r *result) elefanSearch() lfq.Search {
	search := r.search
	search.K = r.Choices.ElefanK
	return search
}

func (r *result) addElefan(run *analysis.Run, o *options) error {
	search := r.elefanSearch()
	peaks := elefan.NewPeaks(r.table, r.Choices.Window, search.BirthLength)
	if !(peaks.Available > 0) {
		return i18n.Err("length_growth.no_peaks")
	}
	if r.scored = o.at != nil; r.scored {
		r.Elefan = &peaksFit{Estimates: lfq.Among(*o.at, nil), Score: peaks.Score(*o.at), curve: *o.at}
		r.Elefan.seasonal = o.at.C > 0
		return nil
	}
	stream := run.Random().Named(byElefan)
	best := peaks.Search(search, elefan.Thorough, stream.Rand(0))
	e := &peaksFit{Score: best.Score, curve: best.Curve, seasonal: search.Seasonal}
	if !r.catch.Raised {
		e.Resamples = o.bootstrap
	}
	e.drawn = make([]lfq.Curve, e.Resamples)
	err := parallel.Each(run.Context(), e.Resamples, func(i int) {
		e.drawn[i] = elefan.Resampled(r.table, r.Choices.Window, search, best.Curve, stream.Rand(i+1))
	})
	e.Estimates = lfq.Among(best.Curve, e.drawn).Holding(search)
	if search.Linf.High > search.Linf.Low && search.K.High > search.K.Low {
		const places = 36
		highest := min(search.K.High, max(2*best.K, 4*search.K.Low))
		e.Surface = &surface{
			Linf: floats.Span(make([]float64, places), search.Linf.Low, search.Linf.High),
			K:    floats.Span(make([]float64, places), search.K.Low, highest),
		}
		e.Surface.Score = peaks.Surface(best.Curve, e.Surface.Linf, e.Surface.K)
	}
	r.Elefan = e
	return err
}

// addVariants fits again with other moving averages, wider classes and wider bounds.
func (r *result) addVariants(run *analysis.Run) error {
	const fewestClasses, wider = 10, 1.5
	type setting struct {
		variant
		table  lfq.Table
		window int
		widen  float64
	}
	var settings []setting
	window := r.Choices.Window
	for _, method := range []string{byLikelihood, byElefan} {
		if (method == byLikelihood && r.Likelihood == nil) || (method == byElefan && r.Elefan == nil) {
			continue
		}
		for _, other := range []int{window - 4, window - 2, window + 2, window + 4} {
			if method == byElefan && other >= 3 {
				moved := variant{Method: method, Choice: "moving_average", Value: float64(other)}
				settings = append(settings, setting{moved, r.table, other, 1})
			}
		}
		for each := 2; each <= 3 && r.table.N >= each*fewestClasses; each++ {
			merged := r.table.Merged(each)
			moved := variant{Method: method, Choice: "class_width", Value: merged.Width}
			settings = append(settings, setting{moved, merged, elefan.WindowFor(merged), 1})
		}
		settings = append(settings,
			setting{variant{Method: method, Choice: "bounds", Value: wider}, r.table, window, wider})
	}
	r.Sensitivity = make([]variant, len(settings))
	return parallel.Each(run.Context(), len(settings), func(i int) {
		s := settings[i]
		var curve lfq.Curve
		if s.Method == byLikelihood {
			curve = r.Likelihood.fit.Again(r.weighed(s.table), r.search.Widened(s.widen))
		} else {
			peaks := elefan.NewPeaks(s.table, s.window, r.search.BirthLength)
			generator := run.Random().Named("variants").Rand(i)
			curve = peaks.Search(r.elefanSearch().Widened(s.widen), elefan.Fair, generator, r.Elefan.curve).Curve
		}
		s.Linf, s.K, s.Phi = curve.Linf, curve.K, curve.Phi()
		r.Sensitivity[i] = s.variant
	})
}

// addWetherall is an error only if no other method was run.
func (r *result) addWetherall(run *analysis.Run, o *options) error {
	const slack = 1e-9
	t := r.catch.Pooled(r.catch.Rows)
	counts := t.Samples[0].Counts
	first, end := lfq.FullyCaught(counts)
	if !math.IsNaN(o.from) {
		first = max(0, int(math.Ceil((min(o.from, t.Low(t.N))-t.From)/t.Width-slack)))
	}
	if !math.IsNaN(o.to) {
		end = min(t.N, t.Of(min(o.to, t.Low(t.N+1))))
	}
	line, err := lfq.FitWetherall(t.Classes, counts, first, end)
	// Far beyond the longest animals it is no estimate, unless the user has picked its classes.
	const furthest = 1.5
	picked := run.Asked("from_length") || run.Asked("to_length")
	if err != nil || (line.Linf > furthest*t.Low(t.N) && !picked) {
		if len(o.methods) == 1 {
			return i18n.Err("length_growth.no_wetherall")
		}
		if !r.hasCurve() || picked {
			run.Warn("method_skipped", i18n.M("length_growth.no_wetherall"))
		}
		return nil
	}
	resamples := o.bootstrap
	if r.catch.Raised {
		resamples = 0
	}
	var linfs, ratios []float64
	for i := range resamples {
		drawn := lfq.Redraw(counts, run.Random().Named(byWetherall).Rand(i))
		again, err := lfq.FitWetherall(t.Classes, drawn, first, end)
		if err != nil { // the line does not fall: no limit is in sight
			again.Linf, again.ZOverK = math.Inf(1), math.Inf(1)
		}
		linfs, ratios = append(linfs, again.Linf), append(ratios, again.ZOverK)
	}
	r.Wetherall = &wetherall{
		Linf: report.Around(line.Linf, summary.Of(linfs)), ZOverK: report.Around(line.ZOverK, summary.Of(ratios)),
		From: t.Low(first), To: t.Low(end), line: line, first: first, end: end,
	}
	return nil
}
