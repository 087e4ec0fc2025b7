// Package dist holds the distributions that a trait or a prior may be given.
package dist

import (
	"errors"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/distuv"
)

// Family is a kind of distribution, named as users type it.
type Family string

// The families, with the arguments that each takes.
const (
	Constant   Family = ""           // value
	Normal     Family = "normal"     // mean, sd
	LogNormal  Family = "lognormal"  // median, log_sd
	Triangular Family = "triangular" // min, mode, max
	Uniform    Family = "uniform"    // min, max
	Beta       Family = "beta"       // mean, sd
	Gamma      Family = "gamma"      // mean, sd
)

// Families lists those that can be typed by name.
func Families() []string {
	return []string{string(Normal), string(LogNormal), string(Triangular), string(Uniform), string(Beta), string(Gamma)}
}

// ErrArguments means that the arguments describe no member of the family.
var ErrArguments = errors.New("dist: impossible arguments")

type law interface {
	CDF(float64) float64
	Quantile(float64) float64
	LogProb(float64) float64
}

// Dist is a number or a distribution, perhaps truncated.
type Dist struct {
	Family Family
	Args   []float64

	law       law
	low, high float64 // the support after truncation
	below     float64 // the mass cut off under low
	kept      float64 // the mass between low and high
}

// Fixed is the distribution that always gives x.
func Fixed(x float64) Dist { return Dist{Args: []float64{x}, low: x, high: x, kept: 1} }

// New is the member of family with the given arguments.
func New(family Family, args ...float64) (Dist, error) {
	if len(args) != 2 && family != Triangular || len(args) != 3 && family == Triangular {
		return Dist{}, ErrArguments
	}
	a := args[0]
	b := args[1]
	d := Dist{Family: family, Args: args, high: math.Inf(1), kept: 1}
	switch {
	case family == Normal && b > 0:
		d.law = distuv.Normal{Mu: a, Sigma: b}
		d.low = math.Inf(-1)
	case family == LogNormal && a > 0 && b > 0:
		d.law = distuv.LogNormal{Mu: math.Log(a), Sigma: b}
	case family == Triangular && a <= b && b <= args[2] && a < args[2]:
		d.law = distuv.NewTriangle(a, args[2], b, nil)
		d.low = a
		d.high = args[2]
	case family == Uniform && a < b:
		d.law = distuv.Uniform{Min: a, Max: b}
		d.low = a
		d.high = b
	case family == Beta && b > 0 && b*b < a*(1-a):
		size := a*(1-a)/(b*b) - 1
		d.law = distuv.Beta{Alpha: a * size, Beta: (1 - a) * size}
		d.high = 1
	case family == Gamma && a > 0 && b > 0:
		d.law = distuv.Gamma{Alpha: a * a / (b * b), Beta: a / (b * b)}
	default:
		return Dist{}, ErrArguments
	}
	return d, nil
}

// Varies reports whether d is more than one number.
func (d *Dist) Varies() bool { return d.law != nil }

// Point is the value used when nothing is drawn: the first argument, but the
// mode of a triangular and the midpoint of a uniform. It is NaN for the zero Dist.
func (d *Dist) Point() float64 {
	switch {
	case len(d.Args) == 0:
		return math.NaN()
	case d.Family == Triangular:
		return d.Args[1]
	case d.Family == Uniform:
		return (d.Args[0] + d.Args[1]) / 2
	}
	return d.Args[0]
}

// Support is the least and the greatest value that d can give.
func (d *Dist) Support() (low, high float64) { return d.low, d.high }

// Kept is the share of the distribution that truncation has left.
func (d *Dist) Kept() float64 { return d.kept }

// Truncated is d restricted to [low, high], which must hold its point value.
func (d *Dist) Truncated(low, high float64) Dist {
	cut := *d
	if !d.Varies() {
		return cut
	}
	if low > d.low {
		cut.low = low
		cut.below = d.law.CDF(low)
	}
	top := d.below + d.kept
	if high < d.high {
		cut.high = high
		top = d.law.CDF(high)
	}
	cut.kept = top - cut.below
	return cut
}

// Quantile is the value that a share p of the draws fall under.
func (d *Dist) Quantile(p float64) float64 {
	if !d.Varies() {
		return d.Point()
	}
	p = d.share(p)
	if d.Family == Normal { // the commonest case, without the interface call
		return min(max(d.Args[0]+d.Args[1]*mathext.NormalQuantile(p), d.low), d.high)
	}
	return min(max(d.law.Quantile(p), d.low), d.high)
}

// Draw turns a uniform number into a draw. It is Quantile, except for the beta
// and gamma families, whose quantiles are slow: there u seeds a direct sampler.
func (d *Dist) Draw(u float64) float64 {
	if (d.Family != Beta && d.Family != Gamma) || d.kept < 0.1 {
		return d.Quantile(u)
	}
	source := rand.NewPCG(math.Float64bits(u)*0x9e3779b97f4a7c15, math.Float64bits(u))
	for {
		var x float64
		switch l := d.law.(type) {
		case distuv.Beta:
			l.Src = source
			x = l.Rand()
		case distuv.Gamma:
			l.Src = source
			x = l.Rand()
		}
		if x >= d.low && x <= d.high {
			return x
		}
	}
}

// LogProb is the log density at x of a distribution that varies.
func (d *Dist) LogProb(x float64) float64 {
	if !d.Varies() || x < d.low || x > d.high {
		return math.Inf(-1)
	}
	return d.law.LogProb(x) - math.Log(d.kept)
}
