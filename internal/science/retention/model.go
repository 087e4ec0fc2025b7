// Package retention finds how a gear selects by length, from catches that several gears shared (Millar 1992; Millar &
// Holst 1997). A length's catch is divided among them in proportion to their power and their retention of it.
package retention

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/numeric/solve"
	"github.com/cazon-fish/cazon/internal/scalar"
)

// Model is a shape of curve.
type Model string

// The models. The mode of each but the logistic is in proportion to the mesh.
const (
	NormalLocation Model = "normal_location" // one spread for all meshes
	NormalScale    Model = "normal_scale"
	Lognormal      Model = "lognormal"
	Gamma          Model = "gamma"
	KirkwoodWalker Model = "kirkwood_walker" // a gamma curve with one variance for all meshes
	Binormal       Model = "binormal"
	Logistic       Model = "logistic" // of a codend
)

// Domes lists the models for gillnets and hooks.
func Domes() []Model {
	return []Model{NormalLocation, NormalScale, Lognormal, Gamma, KirkwoodWalker, Binormal}
}

// The parameters are the logs of a length for the smallest mesh, and of a spread as a share of it. The binormal has a
// second pair, and the log of its second peak's height over the first. Paired gear has the log odds of its split.
const (
	place = iota
	spread
	secondPlace
	secondSpread
	secondHeight
	split = secondPlace
)

// logCurve is the log of the retention of a mesh that is so many times the smallest. Its peak is 0, but for Binormal's.
func (m Model) logCurve(x []float64, ratio float64) func(length float64) float64 {
	mode := ratio * math.Exp(x[place])
	cv := math.Exp(x[spread])
	switch m {
	case NormalLocation:
		return logBell(mode, cv*mode/ratio)
	case NormalScale:
		return logBell(mode, cv*mode)
	case Lognormal:
		onLogs := logBell(math.Log(mode), cv)
		return func(length float64) float64 { return onLogs(math.Log(length)) }
	case Gamma:
		return logGamma(mode, 1/(cv*cv))
	case KirkwoodWalker:
		scale := (math.Hypot(mode, 2*cv*mode/ratio) - mode) / 2
		return logGamma(mode, mode/scale)
	case Binormal:
		first, second := logBell(mode, cv*mode), NormalScale.logCurve(x[secondPlace:], ratio)
		return func(length float64) float64 {
			a, b := first(length), x[secondHeight]+second(length)
			return max(a, b) + math.Log1p(math.Exp(-math.Abs(a-b)))
		}
	}
	// The place is L50, and the spread the selection range, L75 − L25 = 2·ln 3/b.
	return func(length float64) float64 { return -math.Log1p(math.Pow(9, (mode-length)/(cv*mode))) }
}

func logBell(mode, sd float64) func(float64) float64 {
	return func(length float64) float64 { return -(length - mode) * (length - mode) / (2 * sd * sd) }
}

func logGamma(mode, shape float64) func(float64) float64 {
	return func(length float64) float64 { return shape * (math.Log(length/mode) + 1 - length/mode) }
}

// peak is the length that the smallest mesh retains best, and its log retention. For a codend it is L50, and 0.
func (m Model) peak(x []float64) (length, height float64) {
	if m != Binormal {
		return math.Exp(x[place]), 0
	}
	curve := m.logCurve(x, 1)
	ends := []float64{math.Exp(x[place]), math.Exp(x[secondPlace])}
	low, high := 0.99*slices.Min(ends), 1.01*slices.Max(ends)
	length, depth, _ := solve.Scan(func(length float64) float64 { return -curve(length) }, low, high, 40)
	return length, -depth
}

// sd is that of the smallest mesh's curve, taken as a distribution. For a codend it is the selection range.
func (m Model) sd(x []float64) float64 {
	mode, cv := math.Exp(x[place]), math.Exp(x[spread])
	switch m {
	case Lognormal:
		return mode * math.Exp(1.5*cv*cv) * math.Sqrt(math.Expm1(cv*cv))
	case Gamma:
		return mode * cv * math.Sqrt(1+cv*cv)
	case Binormal:
		otherMode := math.Exp(x[secondPlace])
		own, other := mode*cv, otherMode*math.Exp(x[secondSpread])
		share := own / (own + other*math.Exp(x[secondHeight]))
		return math.Sqrt(share*own*own + (1-share)*other*other + share*(1-share)*(mode-otherMode)*(mode-otherMode))
	}
	return mode * cv
}

// Parameter is one of a model's, as it is published.
type Parameter struct {
	Name string
	of   func(x []float64) float64
}

// published takes the smallest mesh.
func (m Model) published(mesh float64) []Parameter {
	mode := func(x []float64) float64 { return math.Exp(x[place]) }
	cv := func(x []float64) float64 { return math.Exp(x[spread]) }
	sd := func(x []float64) float64 { return mode(x) * cv(x) }
	perMesh := func(x []float64) float64 { return mode(x) / mesh }
	switch m {
	case NormalLocation:
		return []Parameter{{"k", perMesh}, {"sigma", sd}}
	case NormalScale:
		return []Parameter{{"k1", perMesh}, {"k2", func(x []float64) float64 { return math.Pow(sd(x)/mesh, 2) }}}
	case Lognormal:
		return []Parameter{{"mu", func(x []float64) float64 { return x[place] + cv(x)*cv(x) }}, {"sigma", cv}}
	case Gamma:
		return []Parameter{
			{"alpha", func(x []float64) float64 { return 1 + 1/(cv(x)*cv(x)) }},
			{"k", func(x []float64) float64 { return perMesh(x) * cv(x) * cv(x) }},
		}
	case KirkwoodWalker:
		return []Parameter{{"theta1", perMesh}, {"theta2", func(x []float64) float64 { return sd(x) * sd(x) }}}
	case Binormal:
		return []Parameter{
			{"mu1", mode}, {"sigma1", sd},
			{"mu2", func(x []float64) float64 { return mode(x[secondPlace:]) }},
			{"sigma2", func(x []float64) float64 { return sd(x[secondPlace:]) }},
			{"p", func(x []float64) float64 { return scalar.Logistic(-x[secondHeight]) }},
		}
	}
	return []Parameter{
		{"a", func(x []float64) float64 { return -math.Log(9) / cv(x) }},
		{"b", func(x []float64) float64 { return math.Log(9) / sd(x) }},
	}
}
