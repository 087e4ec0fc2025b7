package catchcurve

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/freq"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/science/converted"
	"github.com/cazon-fish/cazon/internal/science/lengthvpa"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait"
)

// fishedGear is the meshes that the fishery uses.
type fishedGear struct {
	nets   *lengths.Nets
	traits *trait.Set
	stream random.Stream
}

// readGear is nil unless the study has a trial, and says which mesh is fished.
func readGear(run *analysis.Run) (*fishedGear, error) {
	nets := lengths.NetsOf(run)
	if !nets.InUse() {
		return nil, nil
	}
	traits, err := run.Traits()
	return &fishedGear{nets: nets, traits: traits, stream: run.Random()}, err
}

// correct divides the catch by the gear's selection: that at each age if there are ages, and else that of each class.
func (c *curves) correct(s catchSheet, inGroup func(int) bool, o *options) {
	var estimate func(draw int, resample *frame.Resample) (catchPoints, totalMortality, error)
	var animals *frame.Animals
	curve, grows := s.gear.traits.Point().Curve()
	switch {
	case c.byAge.ages != nil && grows:
		animals = s.ages.Animals
		window := c.byAge
		window.first = min(max(0, o.fromAge), window.end)
		if o.toAge < 0 && !animals.Raised {
			window = window.withoutScarceAges()
		}
		estimate = func(draw int, _ *frame.Resample) (catchPoints, totalMortality, error) {
			gear := s.gear.nets.Selection(draw, s.gear.traits.LengthUnit)
			selection := seq.Map(window.ages, func(age float64) float64 {
				return lengths.OverAge(gear, curve.Length, age)
			})
			p, m, err := window.correctedBy(selection)
			m.From = float64(p.first)
			return p, m, err
		}
	case c.byAge.ages == nil && c.byLength.ages != nil:
		animals = s.lengths.Animals
		sample := distinctOf(s.lengths.window.centred(s.lengths.Where(inGroup), s.lengths.lengths))
		estimate = func(draw int, resample *frame.Resample) (catchPoints, totalMortality, error) {
			w := s.lengths.window
			if resample != nil {
				w = w.in(resample, s.lengths.traits)
			}
			gear := s.gear.nets.Selection(draw, s.data.Unit(dataset.Length))
			p, m, err := w.corrected(sample, gear)
			m.followGrowth(w, func(w lengthWindow) (totalMortality, error) {
				_, again, err := w.corrected(sample, gear)
				return again, err
			})
			return p, m, err
		}
	default:
		c.note("gear_not_applied", i18n.M("catch_curve.gear_needs_curve"))
		return
	}
	points, m, err := estimate(lengths.Best, nil)
	c.corrected, m.animals = points, animals
	if err == nil && m.Z.Value > 0 {
		m.drawOwn(s.gear.stream, func(resample *frame.Resample) (totalMortality, error) {
			_, again, err := estimate(resample.Index, resample)
			return again, err
		})
	}
	c.set(gearCorrected, m, err)
	if c.method(gearCorrected) == nil {
		c.steepens = true // whatever is passed on has not been corrected
		c.doubt("poor_fit", i18n.M("catch_curve.not_corrected"))
	}
}

func (w lengthWindow) corrected(sample freq.Sample, gear func(float64) float64) (catchPoints, totalMortality, error) {
	if math.IsNaN(w.from) {
		w.from = w.bins.Low(slices.IndexFunc(w.bins.Count(sample), func(n float64) bool { return n > 0 }) + 1)
	}
	if math.IsNaN(w.to) {
		w.to = lengthvpa.PlusGroup * w.linf
	}
	window := w.points(sample)
	p, m, err := window.correctedBy(seq.Map(w.bins.Middles()[:len(window.ages)], gear))
	m.From = w.bins.Low(p.first)
	return p, m, err
}

// withoutScarceAges ends the window at the last age that ten animals reach, but keeps four ages. Past it a line sees
// the ages with an animal or two and not those with none, which flattens it: by a fifth, for 300 animals at Z = 0.25.
func (p catchPoints) withoutScarceAges() catchPoints {
	const fewestAnimals, fewestAges = 10, 4
	for older := 0.0; p.end > p.first+fewestAges; p.end-- {
		if older += p.catches[p.end-1]; older >= fewestAnimals {
			break
		}
	}
	return p
}

// correctedBy fits the points of the window that the gear takes well enough, and gives them as corrected.
func (p catchPoints) correctedBy(selection []float64) (catchPoints, totalMortality, error) {
	least := converted.LeastSelected * slices.Max(append(slices.Clone(selection), 0))
	for p.first < p.end && selection[p.first] < least {
		p.first++
	}
	for p.end > p.first && selection[p.end-1] < least {
		p.end--
	}
	line, err := converted.Correct(p.ages[p.first:p.end], p.catches[p.first:p.end], selection[p.first:p.end])
	p.catches = slices.Clone(p.catches)
	for i, s := range selection {
		p.catches[i] /= s
		if s < least/10 { // it would be far off the chart
			p.catches[i] = 0
		}
	}
	return p, totalMortality{Z: line.Z, Exposure: line.Exposure, line: &line.CatchCurve}, err
}

func (c *curves) doubtCorrected() {
	const widestCV = 0.4
	if z := c.method(gearCorrected).Z; z.SE > widestCV*z.Value {
		c.doubt("poorly_determined", i18n.M("catch_curve.narrow_gear"))
	}
}
