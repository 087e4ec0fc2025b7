// Package converted holds what goes with a length-converted catch curve (Pauly 1983): the selection to its left, its
// correction for a gear's own curve, and the season of recruitment.
package converted

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/numeric/lsq"
	"github.com/cazon-fish/cazon/internal/scalar"
	"github.com/cazon-fish/cazon/internal/science/lfq"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/stock"
)

// ErrTooFew means that too few classes lie where the method needs them.
var ErrTooFew = errors.New("converted: too few classes")

// Selection is a logistic curve in relative age, as lengths.
type Selection struct {
	L50 estimate.Estimate `json:"l50"`
	L75 estimate.Estimate `json:"l75"`
	L95 estimate.Estimate `json:"l95"`
	// Lengths and Shares are the points that it was fitted to.
	Lengths, Shares []float64 `json:"-"`

	line   lsq.Line
	growth lfq.Curve
}

// FitSelection takes the classes to the left of a catch curve. The share of each that is caught, s, is its catch over
// that of the line; ln(1/s − 1) is regressed on age where 0 < s < 1. The errors are those of this regression alone.
func FitSelection(ages, catches []float64, curve stock.CatchCurve, growth lfq.Curve) (*Selection, error) {
	s := &Selection{growth: growth}
	var x, logits []float64
	for i, age := range ages {
		if share := catches[i] / math.Exp(curve.Intercept-curve.Z.Value*age); share > 0 && share < 1 {
			x = append(x, age)
			logits = append(logits, math.Log(1/share-1))
			s.Lengths = append(s.Lengths, growth.Length(0, age))
			s.Shares = append(s.Shares, share)
		}
	}
	var err error
	if s.line, err = lsq.FitLine(x, logits, nil); err != nil || len(x) < 3 || s.line.Slope.Value >= 0 {
		return nil, ErrTooFew
	}
	s.L50, s.L75, s.L95 = s.lengthAt(0.5), s.lengthAt(0.75), s.lengthAt(0.95)
	if !(s.L50.Value > 0) {
		return nil, ErrTooFew
	}
	return s, nil
}

func (s *Selection) lengthAt(share float64) estimate.Estimate {
	a, b := s.line.Intercept, s.line.Slope
	age := (math.Log(1/share-1) - a.Value) / b.Value
	ageSE := math.Sqrt(a.SE*a.SE+2*age*s.line.Covariance+age*age*b.SE*b.SE) / -b.Value
	length := s.growth.Length(0, age)
	e := estimate.Student(length, ageSE*s.growth.K*(s.growth.Linf-length), float64(s.line.N-2))
	e.Lower = max(0, e.Lower)
	return e
}

// At is the share of a length that is caught.
func (s *Selection) At(length float64) float64 {
	return scalar.Logistic(-s.line.At(s.growth.Age(length)))
}

// LeastSelected is the share of a gear's peak under which a class is too scarce in the catch to be corrected.
const LeastSelected = 0.2

// Corrected is a catch curve whose catches were divided by the gear's selection.
type Corrected struct {
	stock.CatchCurve
	// Exposure is the mean selection over its ages: Z = M + Exposure × the F at the gear's peak.
	Exposure float64
}

// Correct takes consecutive points. Since ln N = a − M·t − F·∫s dt, the line's slope is M + F times that of ∫s dt on t.
func Correct(ages, catches, selection []float64) (Corrected, error) {
	line, err := stock.FitCatchCurve(ages, floats.DivTo(make([]float64, len(ages)), catches, selection), false)
	if err != nil {
		return Corrected{}, err
	}
	met := make([]float64, len(ages))
	for i := 1; i < len(ages); i++ {
		met[i] = met[i-1] + (selection[i-1]+selection[i])/2*(ages[i]-ages[i-1])
	}
	used := seq.Map(catches, func(catch float64) float64 { return min(1, math.Ceil(catch)) })
	_, exposure := stat.LinearRegression(ages, met, used, false)
	return Corrected{CatchCurve: line, Exposure: exposure}, nil
}

// Recruitment is the share of the animals that had a length in each month, from January: each class is taken back along
// the curve, and spread over the time that it takes to cross. Only the young count, up to the class at which a tenth
// more or less L∞ would move the date by three months. ok is false if they are under a twentieth of the catch.
func Recruitment(t lfq.Table, growth lfq.Curve, length float64) (months [12]float64, ok bool) {
	const pieces, mostShift = 12, 0.25
	larger := growth
	larger.Linf *= 1.1
	since := func(c lfq.Curve, to float64) float64 { return c.Age(to) - c.Age(length) }
	for class := 0; class < t.N && since(growth, t.Low(class+1))-since(larger, t.Low(class+1)) < mostShift; class++ {
		for piece := range pieces {
			caught := t.Low(class) + t.Width*(float64(piece)+0.5)/pieces
			for _, s := range t.Samples {
				if s.Counts[class] > 0 {
					months[lfq.MonthOf(growth.Back(s.Time, caught, length))-1] += s.Counts[class] / pieces
				}
			}
		}
	}
	young := floats.Sum(months[:])
	floats.Scale(1/young, months[:])
	return months, young >= floats.Sum(t.Pooled())/20
}

// Unsteadiness is the error of a Z from lengths, on logs, that no sample shows. Year classes differ, and the higher Z
// is, the fewer of them the catch holds. It was set on simulated stocks; z is NaN if only Z/k is known.
func Unsteadiness(z float64) float64 {
	const least, usual, most = 0.1, 0.15, 0.25
	if math.IsNaN(z) {
		return usual
	}
	return min(max(0.14*math.Sqrt(z), least), most)
}
