package sample

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/allometry"
	"github.com/cazon-fish/cazon/internal/analysis/describe"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/freq"
	"github.com/cazon-fish/cazon/internal/numeric/lsq"
	"github.com/cazon-fish/cazon/internal/science/catchsize"
	"github.com/cazon-fish/cazon/internal/trait"
)

// findSizeShares takes L₅₀ as typed, or else from the group's own ogive. Males prefer their own:
// the traits describe females, wherever there are any.
func (r *result) findSizeShares(data *specimens.Reader, lengths []float64) {
	typed := data.Run.Given().Dist(trait.MaturityLength).Point()
	_, hasFemales := r.Groups.Get(dataset.Female)
	_, hasMales := r.Groups.Get(dataset.Male)
	var states []float64
	if math.IsNaN(typed) || hasMales {
		states = specimens.Optional(data, data.Maturity, dataset.Mature)
	}
	optimum := optimumLength(data)
	for _, member := range r.Groups {
		g := member.Value
		male := member.Name == dataset.Male
		own, hasOwn := ogiveMidpoint(g.animals, lengths, states)
		l50 := typed
		switch {
		case hasOwn && (male || math.IsNaN(typed)):
			l50 = own
		case male && hasFemales:
			l50 = math.NaN()
		}
		measured := specimens.Measured(lengths, g.animals)
		g.AboveL50 = newSizeShare(measured, l50, catchsize.Mature)
		g.NearLopt = newSizeShare(measured, optimum, catchsize.Optimum)
	}
}

func ogiveMidpoint(animals dataset.Tally, lengths, states []float64) (l50 float64, ok bool) {
	fit, err := specimens.Staged(animals, lengths, states).Fit()
	if err != nil || !specimens.Usable(fit) || specimens.IsStep(fit, animals) {
		return 0, false
	}
	return fit.P50.Value, true
}

// newSizeShare is the share of the lengths that count finds for a reference length; nil if that is unknown.
func newSizeShare(lengths freq.Sample, reference float64, count func(freq.Sample, float64) float64) *sizeShare {
	if math.IsNaN(reference) || len(lengths.Values) == 0 {
		return nil
	}
	share := describe.ShareOf(count(lengths, reference), lengths.Total(), lengths.Raised)
	return &sizeShare{Length: reference, Share: share}
}

// optimumLength is L_opt in the unit of the data, or NaN. The traits are asked for only where they could give it.
func optimumLength(data *specimens.Reader) float64 {
	given := data.Run.Given()
	growthTyped := given.Has(trait.Linf) && given.Has(trait.K)
	if !growthTyped && !data.Has(dataset.Age) {
		return math.NaN()
	}
	traits, err := data.Run.Traits()
	if err == nil {
		err = traits.Need(trait.Linf, trait.K, trait.M)
	}
	if err != nil {
		data.Run.Warn("no_lopt", i18n.M("sample.no_lopt", i18n.Explain(err)))
		return math.NaN()
	}
	life := traits.Point()
	b := 3.0 // isometry
	if life.Has(trait.WeightB) {
		b = life.Get(trait.WeightB)
	}
	optimum := allometry.OptimumLength(life.Get(trait.Linf), b, life.Get(trait.M), life.Get(trait.K))
	return optimum * specimens.UnitRatio(traits.LengthUnit, data.Unit(dataset.Length))
}

// lengthType is one way to measure length, such as total or precaudal.
type lengthType struct {
	header string
	values []float64 // by row
}

// convertLengths regresses each other type of length on the main one, and the main one on it, in that order.
func convertLengths(data *specimens.Reader, animals dataset.Tally, lengths []float64) []conversion {
	const fewest = 3
	mains, _ := data.Columns(dataset.Length) // they have been read
	main := lengthType{header: dataset.Headers(mains), values: lengths}
	var conversions []conversion
	for _, column := range data.OptionalColumns(dataset.OtherLengths) {
		if slices.ContainsFunc(mains, func(c dataset.Column) bool { return c.Header == column.Header }) {
			continue
		}
		values, err := column.Numbers(dataset.BodySize)
		if !data.Sound(err, dataset.OtherLengths) {
			continue
		}
		other := lengthType{header: column.Header, values: values}
		both := animals.With(lengths, values)
		what := i18n.Raw(other.header + " – " + main.header)
		forth, errForth := fitConversion(both, main, other)
		back, errBack := fitConversion(both, other, main)
		if errForth != nil || errBack != nil || forth.line.N < fewest {
			data.Run.Warn("too_few", specimens.TooFew(what, both))
			continue
		}
		data.FlagOutliers(what, both, func(row int) float64 { return values[row] - forth.line.At(lengths[row]) })
		conversions = append(conversions, forth, back)
	}
	return conversions
}

func fitConversion(animals dataset.Tally, from, to lengthType) (conversion, error) {
	x := dataset.Pick(from.values, animals.Rows)
	y := dataset.Pick(to.values, animals.Rows)
	line, err := lsq.FitCounted(x, y, animals.Weights())
	raised := samplesize.Raised(animals.Raised)
	return conversion{
		From:      from.header,
		To:        to.header,
		N:         animals.N(),
		Intercept: raised.Estimate(line.Intercept),
		Slope:     raised.Estimate(line.Slope),
		R2:        line.R2,
		x:         x,
		y:         y,
		line:      line,
	}, err
}
