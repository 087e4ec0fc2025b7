package ageing

import (
	"cmp"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/ageing"
	"github.com/cazon-fish/cazon/internal/analysis/lengthatage"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/freq"
)

// sizes are the length and the radius at capture of each row of a tally.
type sizes struct{ lengths, radii []float64 }

func (r *Result) sizesOf(animals dataset.Tally) (sizes, error) {
	radii := dataset.Pick(r.numbers(dataset.Radius), animals.Rows)
	if i := slices.Index(radii, 0); i >= 0 {
		return sizes{}, i18n.Err("data.impossible", r.Data.Cell(dataset.Radius, animals.Rows[i]), i18n.Int(0))
	}
	return sizes{lengths: dataset.Pick(r.numbers(dataset.Length), animals.Rows), radii: radii}, nil
}

// fitRadius warns if the line, which back-calculation assumes, is far worse than a curve.
func (r *Result) fitRadius() error {
	const noSupport = 10 // in AICc
	animals, err := r.tally("radius", dataset.Length, dataset.Radius)
	if err != nil {
		return err
	}
	caught, err := r.sizesOf(animals)
	if err != nil {
		return err
	}
	fits, err := ageing.Counts(animals.Weights()).FitRadius(caught.lengths, caught.radii)
	if err != nil {
		return err
	}
	linear := fits[0]
	best := slices.MaxFunc(fits, func(a, b ageing.RadiusFit) int { return cmp.Compare(a.Weight, b.Weight) })
	r.Radius = &radiusFits{N: animals.N(), Best: best.Shape, sizes: caught}
	for _, fit := range fits {
		fit.A = r.raised.Estimate(fit.A)
		fit.B = r.raised.Estimate(fit.B)
		fit.AICc = r.raised.Number(fit.AICc)
		fit.Weight = r.raised.Number(fit.Weight)
		r.Radius.Models.Add(string(fit.Shape), fit)
	}
	r.Radius.Verdict = r.checkRadius(animals, caught, best)
	r.Radius.Doubts.Tell(r.sheet)
	if r.bands != nil && linear.AICc > best.AICc+noSupport {
		r.sheet.Warn("radius_not_linear", i18n.M("ageing.not_linear"))
	}
	return nil
}

// anchor is the point that each animal's line of length on radius is drawn back to.
func (r *Result) anchor(animals dataset.Tally, caught sizes) (ageing.Anchor, error) {
	switch r.options.method {
	case dahlLea:
		return ageing.Anchor{}, nil
	case fraserLee:
		return ageing.Counts(animals.Weights()).FraserLee(caught.lengths, caught.radii)
	}
	birth := lengthatage.BirthLength(r.run, r.Data)
	anchor := ageing.Anchor{Length: birth.Point(), Radius: r.options.birthRadius}
	if math.IsNaN(anchor.Radius) {
		anchor.Radius = r.birthMarks(animals).Mean()
	}
	if math.IsNaN(anchor.Length + anchor.Radius) {
		return anchor, r.run.Fault("back_calculation", i18n.M("ageing.needs_birth_size"))
	}
	return anchor, nil
}

// birthMarks is the radius of the birth mark in those of the animals that have one.
func (r *Result) birthMarks(animals dataset.Tally) freq.Sample {
	var radii freq.Sample
	for _, row := range animals.Rows {
		bands := r.bands[row]
		if len(bands) > 0 && bands[0].number == 0 {
			radii.Add(bands[0].radius, animals.Count(row))
		}
	}
	return radii
}

func (r *Result) backCalculate() error {
	if r.bands == nil {
		return r.run.Fault("back_calculation", i18n.M("ageing.no_bands"))
	}
	animals, err := r.tallyForGrowth("back", dataset.Length, dataset.Radius)
	if err != nil {
		return err
	}
	caught, err := r.sizesOf(animals)
	if err != nil {
		return err
	}
	anchor, err := r.anchor(animals, caught)
	if err != nil {
		return err
	}
	b := &backCalculation{Method: r.options.method, Anchor: anchor}
	b.Seen = lengthatage.Observations{Lengths: r.numbers(dataset.Length), Past: map[int][]lengthatage.PastLength{}}
	r.addPastLengths(b, animals, caught)
	if b.Lengths == nil {
		return ageing.ErrTooFew
	}
	b.Seen.Tally = animals.Where(func(row int) bool { return b.Seen.Past[row] != nil })
	all := b.Seen.Of(b.Seen.Tally.Rows)
	b.Means, err = meansBy(all.Tally, all.Ages, all.Lengths)
	r.BackCalculation = b
	r.checkIntercept(b, caught)
	return err
}

// addPastLengths finds each animal's length at each of its bands. It leaves out, with a warning, those that cannot be.
func (r *Result) addPastLengths(b *backCalculation, animals dataset.Tally, caught sizes) {
	label := r.labeller(animals)
	impossible := 0.0
	for i, row := range animals.Rows {
		var own []lengthatage.PastLength
		for _, mark := range r.bands[row] {
			age := r.options.calendar.BandAge(mark.number)
			length := b.Anchor.BackCalculate(caught.lengths[i], caught.radii[i], mark.radius)
			possible := length > 0 && length <= caught.lengths[i]*(1+1e-9)
			if possible {
				own = append(own, label(row, age, length))
			} else {
				impossible += animals.Count(row)
			}
		}
		if own != nil {
			b.Seen.Past[row] = own
			b.Lengths = append(b.Lengths, own...)
		}
	}
	if impossible > 0 {
		r.sheet.Warn("impossible_lengths", i18n.M("ageing.impossible_lengths", samplesize.Animals(impossible)))
	}
}
