package catchcurve

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/classes"
	"github.com/cazon-fish/cazon/internal/numeric/freq"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/science/catchshape"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/stock"
)

// slack keeps a length on the edge of a class from falling into the one below.
const slack = 1e-9

// lengthSheet is the measured animals that the growth curve describes, in their classes.
type lengthSheet struct {
	*frame.Animals
	lengths []float64 // by row
	window  lengthWindow
	traits  *trait.Set
	stream  random.Stream
}

func readLengths(run *analysis.Run, data *dataset.Data, o *options) (*lengthSheet, error) {
	traits, err := run.Traits()
	if err != nil {
		return nil, err
	}
	if err := traits.NeedVonBertalanffy(); err != nil {
		return nil, err
	}
	animals, byRow, err := selectLengths(data, traits)
	if err != nil {
		return nil, err
	}
	w := lengthWindow{from: o.fromLength, to: o.toLength}
	w.linf, w.k = traits.Point().Get(trait.Linf), traits.Point().Get(trait.K)
	if unit := data.Unit(dataset.Length); unit.Known() && traits.LengthUnit.Known() {
		w.linf *= traits.LengthUnit.Base / unit.Base
	}
	var uneven bool
	if w.bins, uneven, err = lengths.Uneven(run, data, animals.Tally); err != nil {
		return nil, err
	}
	if !uneven {
		o.classify(run, &w, dataset.Pick(byRow, animals.Rows), data.Layout().Midpoints)
	}
	return &lengthSheet{Animals: animals, lengths: byRow, window: w, traits: traits, stream: run.Random()}, nil
}

func selectLengths(data *dataset.Data, traits *trait.Set) (*frame.Animals, []float64, error) {
	selection, err := data.Select(i18n.M("catch_curve.by_length"), dataset.Length)
	if err != nil {
		return nil, nil, err
	}
	sexes, err := data.Sexes()
	ofFemales := traits.Estimated(trait.Linf)
	if traits.GrowsByLengths() {
		const beyond = 2
		ofFemales = traits.FitOf(trait.GrowthFact).Animals.Female
		sizes, _ := data.Numbers(dataset.Length) // Select has read it
		toSheet := specimens.UnitRatio(traits.LengthUnit, data.Unit(dataset.Length))
		longest := beyond * traits.Point().Get(trait.Linf) * toSheet
		selection.LeaveOut(i18n.M("lengths.stray"), func(row int) bool { return sizes[row] > longest })
	}
	if err == nil && ofFemales && slices.Contains(sexes, dataset.Female) {
		notFemale := func(row int) bool { return sexes[row] != dataset.Female }
		selection.LeaveOut(i18n.M("catch_curve.females_curve"), notFemale)
	}
	animals, err := selection.AnimalsCountedBy(countedRole(data))
	if err != nil || len(animals.Rows) == 0 {
		return nil, nil, cmp.Or(err, i18n.Err("catch_curve.nothing"))
	}
	byRow, _ := data.Numbers(dataset.Length) // Select has read it
	return &frame.Animals{Tally: animals, Data: data}, byRow, nil
}

// lengthWindow is the classes, the first length and the growth that the methods use.
type lengthWindow struct {
	bins classes.Classes
	// shift takes a recorded length to the middle of its class.
	shift             float64
	from, to, linf, k float64
}

func (w lengthWindow) points(lengths freq.Sample) catchPoints {
	var p catchPoints
	p.ages, p.catches = stock.ConvertLengths(w.bins.Count(lengths), w.bins.From, w.bins.Width, w.linf, w.k)
	p.first = max(0, int(math.Ceil((min(w.from, w.bins.Low(w.bins.N))-w.bins.From)/w.bins.Width-slack)))
	// Ages read from lengths near L∞ are unreliable, and so are the stragglers after a gap.
	p.end = min(p.first, len(p.ages))
	for p.end < len(p.ages) && p.catches[p.end] > 0 && w.bins.Low(p.end+1) <= 0.95*w.linf {
		p.end++
	}
	if !math.IsNaN(w.to) {
		p.end = max(p.first, min(len(p.ages), w.bins.Of(min(w.to, w.bins.Low(w.bins.N+1)))))
		for p.end > p.first && p.catches[p.end-1] == 0 {
			p.end--
		}
	}
	p.first = min(p.first, p.end)
	return p
}

// limb is the classes that the length-converted curve uses.
func (w lengthWindow) limb(lengths freq.Sample) catchshape.Limb {
	p := w.points(lengths)
	counts := w.bins.Count(lengths)
	var limb catchshape.Limb
	for i := p.first; i < p.end; i++ {
		span := math.Log((w.linf-w.bins.Low(i))/(w.linf-w.bins.Low(i+1))) / w.k
		limb = append(limb, catchshape.Class{Age: p.ages[i], Count: counts[i], Span: span, Noise: 1})
	}
	return limb
}

func (w lengthWindow) converted(lengths freq.Sample) (totalMortality, error) {
	p := w.points(lengths)
	line, err := p.fit(false)
	return totalMortality{Z: line.Z, From: w.bins.Low(p.first), line: &line}, err
}

// lengthMethod is a method that also rests on growth.
type lengthMethod func(lengthWindow, freq.Sample) (totalMortality, error)

func onMean(formula func(stock.Counts, []float64, float64, float64, float64) (estimate.Estimate, error)) lengthMethod {
	return func(w lengthWindow, lengths freq.Sample) (totalMortality, error) {
		z, err := formula(countsForMeans(lengths), lengths.Values, w.from, w.linf, w.k)
		return totalMortality{Z: samplesize.Raised(lengths.Raised).Estimate(z), From: w.from}, err
	}
}

// countsForMeans scales raised counts to a vast sample, in which Ssentongo and Larkin's n/(n + 1) is 1.
func countsForMeans(lengths freq.Sample) stock.Counts {
	counts := slices.Clone(lengths.Counts)
	if lengths.Raised {
		floats.Scale(freq.Most/lengths.Total(), counts)
	}
	return stock.Counts(counts)
}

func (w lengthWindow) centred(animals dataset.Tally, byRow []float64) freq.Sample {
	lengths := animals.Sample(byRow)
	floats.AddConst(w.shift, lengths.Values)
	return lengths
}

// in is the window under the growth curve of a resample, as far as that was estimated.
func (w lengthWindow) in(resample *frame.Resample, traits *trait.Set) lengthWindow {
	growth := traits.FitOf(trait.GrowthFact)
	if growth == nil {
		return w
	}
	again := growth.On(resample)
	if traits.Estimated(trait.Linf) {
		w.linf *= again.Values[0] / growth.Values[0]
	}
	if traits.Estimated(trait.K) {
		w.k = again.Values[1]
	}
	return w
}

// pastPeak starts the window after the commonest class, unless its first length was given.
func (w lengthWindow) pastPeak(lengths freq.Sample) lengthWindow {
	if math.IsNaN(w.from) {
		w.from = w.bins.Low(floats.MaxIdx(w.bins.Count(lengths)) + 1)
	}
	return w
}

func (c *curves) fromLengths(sheet *lengthSheet, animals dataset.Tally, o *options) {
	if len(animals.Rows) == 0 {
		return
	}
	lengths := sheet.window.centred(animals, sheet.lengths)
	w := sheet.window.pastPeak(lengths)
	c.byLength = w.points(lengths)
	c.lengthLimb = w.limb(lengths)
	c.lengthBins = w.bins
	distinct := distinctOf(lengths)
	apply := func(name string, estimate lengthMethod) {
		m, err := estimate(w, lengths)
		m.animals = sheet.Animals
		m.refit = func(resample *frame.Resample) (totalMortality, error) {
			return estimate(w.in(resample, sheet.traits), w.centred(resample.Of(sheet.Animals), sheet.lengths))
		}
		m.followGrowth(w, func(w lengthWindow) (totalMortality, error) { return estimate(w, distinct) })
		if err == nil && sheet.traits.GrowsByLengths() {
			m.drawOwn(sheet.stream, func(resample *frame.Resample) (totalMortality, error) {
				return estimate(w.in(resample, sheet.traits), distinct)
			})
		}
		c.set(name, m, err)
	}
	apply("length_converted", lengthWindow.converted)
	apply("beverton_holt_length", onMean(stock.Counts.ZFromMeanLength))
	apply("ssentengo_larkin", onMean(stock.Counts.SsentengoLarkin))
	if o.onMean {
		apply("ssentengo_larkin_on_mean", onMean(stock.Counts.SsentengoLarkinOnMean))
	}
}

// classify chooses the window's classes. If the lengths were recorded in classes, it keeps to those classes' edges.
// centred says that the reading has moved them to the midpoints already.
func (o *options) classify(run *analysis.Run, w *lengthWindow, lengths []float64, centred bool) {
	const mostClasses = 100 // up to L∞; with more, the lengths are as good as exact
	recorded := classes.Spacing(lengths)
	round := classes.Over(lengths, o.width)
	coarse := recorded >= w.linf/mostClasses
	labelled := run.Asked("class_labels")
	if recorded == 0 || (!coarse && !math.IsNaN(o.fromLength) && !labelled) {
		w.bins = round
		return
	}
	// A length of 65 stands for 64.5 to 65.5, or for 65 to 66.
	shortest := slices.Min(lengths)
	stepsDown := math.Floor((shortest-round.From)/recorded + slack)
	w.bins.From = shortest - recorded*(0.5+stepsDown)
	w.bins.Width = recorded * max(1, math.Round(round.Width/recorded))
	switch {
	case centred:
	case o.labels == dataset.LowerBounds:
		w.shift = recorded / 2
		w.bins.From += w.shift
	case coarse && !labelled:
		run.Warn("length_classes", i18n.M("catch_curve.midpoints_assumed", i18n.Exact(recorded)))
	}
	w.bins.N = w.bins.Of(slices.Max(lengths)+w.shift) + 1
	beyondFirst := o.fromLength - w.bins.From
	if math.Abs(math.Remainder(beyondFirst, recorded)) > 1e-6*recorded {
		edge := w.bins.From + recorded*math.Ceil(beyondFirst/recorded-0.5-slack)
		run.Warn("length_classes", i18n.M("catch_curve.not_an_edge", i18n.Exact(o.fromLength), i18n.Exact(edge)))
	}
}
