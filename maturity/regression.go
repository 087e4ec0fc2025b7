package maturity

import (
	"math"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/internal/numeric/freq"
	"github.com/cazon-fish/cazon/internal/numeric/vector"
)

// scale standardises sizes, so that the unit does not matter.
type scale struct{ mean, sd, low, high float64 }

func (s scale) standardise(x float64) float64 { return (x - s.mean) / s.sd }
func (s scale) size(z float64) float64        { return s.mean + s.sd*z }
func (s scale) covers(x float64) bool         { return x >= s.low && x <= s.high }

// class is the animals of one standardised size z.
type class struct{ z, mature, immature float64 }

// regression is a logistic regression on a standardised size.
type regression struct {
	scale
	classes []class
	firth   bool
}

func newRegression(t Tally) (regression, error) {
	sizes := t.Sizes
	mature := t.Mature
	counts := freq.Counts(t.Counts)
	if len(sizes) != len(mature) || !counts.Valid(len(sizes)) {
		return regression{}, ErrInvalid
	}
	if counts.N(len(sizes)) < fewestAnimals {
		return regression{}, ErrTooFew
	}
	mean, sd := stat.MeanStdDev(sizes, counts)
	if math.IsNaN(sd) || math.IsInf(sd, 0) {
		return regression{}, ErrInvalid
	}
	lowAdult, highAdult := extent(sizes, mature, true)
	lowYoung, highYoung := extent(sizes, mature, false)
	r := regression{
		scale: scale{mean: mean, sd: sd, low: min(lowAdult, lowYoung), high: max(highAdult, highYoung)},
		firth: highYoung <= lowAdult || highAdult <= lowYoung,
	}
	switch {
	case lowAdult > highAdult || lowYoung > highYoung:
		return regression{}, ErrOneState
	case r.low == r.high || sd == 0:
		return regression{}, ErrTooFew
	}
	r.gather(t)
	return r, nil
}

// gather sums the animals of each size. A bootstrap spends much of its time here, so the sizes are found again
// through a table of open addresses, which is several times as fast as a map.
func (r *regression) gather(t Tally) {
	counts := freq.Counts(t.Counts)
	width := bits.Len(uint(2 * len(t.Sizes)))
	places := make([]int32, 1<<width) // of the classes, from 1
	r.classes = make([]class, 0, min(len(t.Sizes), 256))
	for i, x := range t.Sizes {
		z := r.standardise(x)
		slot := math.Float64bits(z) * 0x9e3779b97f4a7c15 >> (64 - width)
		for places[slot] != 0 && r.classes[places[slot]-1].z != z {
			slot = (slot + 1) & (1<<width - 1)
		}
		if places[slot] == 0 {
			r.classes = append(r.classes, class{z: z})
			places[slot] = int32(len(r.classes)) //nolint:gosec // no sheet has 2³¹ rows
		}
		if c := &r.classes[places[slot]-1]; t.Mature[i] {
			c.mature += counts.At(i)
		} else {
			c.immature += counts.At(i)
		}
	}
}

func extent(sizes []float64, mature []bool, state bool) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for i, x := range sizes {
		if (x < low || x > high) && mature[i] == state {
			low, high = min(low, x), max(high, x)
		}
	}
	return low, high
}

// logLikelihood is that of the class if a share p is mature.
func (c class) logLikelihood(p float64) (sum float64) {
	if c.mature > 0 {
		sum += c.mature * math.Log(p)
	}
	if c.immature > 0 {
		sum += c.immature * math.Log1p(-p)
	}
	return sum
}

// saturated is the highest log-likelihood that the class can have.
func (c class) saturated() float64 { return c.logLikelihood(c.mature / (c.mature + c.immature)) }

// state is the likelihood and its derivatives at logit = a + bz.
type state struct {
	a, b          float64
	logLikelihood float64
	ua, ub        float64 // score
	iaa, iab, ibb float64 // information
}

func (s state) determinant() float64 { return s.iaa*s.ibb - s.iab*s.iab }

// variance is that of the fitted logit at z.
func (s state) variance(z float64) float64 {
	return (s.ibb - 2*z*s.iab + z*z*s.iaa) / s.determinant()
}

// logSum is Σ n ln(1 + x), for x from 0 to 1. The terms of a few animals are multiplied, to save their logs.
type logSum struct{ sum, excess float64 } // excess is their product, less 1

func (s *logSum) add(n, x float64) {
	const few, huge = 4, 1e200
	if n > few || n != math.Trunc(n) || s.excess > huge {
		s.sum += n * math.Log1p(x)
		return
	}
	for range int(n) {
		s.excess += x + s.excess*x
	}
}

func (s *logSum) total() float64 { return s.sum + math.Log1p(s.excess) }

// add takes in a class, but for its logs. odds are those against its likelier state.
func (s *state) add(c class, odds float64) {
	logit := s.a + s.b*c.z
	n := c.mature + c.immature
	likelier := 1 / (1 + odds)
	// The logit's sign picks from a table, since a branch on it could not be foreseen.
	negative := math.Float64bits(logit) >> 63
	p := [2]float64{likelier, odds * likelier}[negative]
	against := [2]float64{c.immature, c.mature}[negative]
	residual := c.mature - n*p
	w := n * odds * likelier * likelier
	s.logLikelihood -= against * math.Abs(logit)
	s.ua += residual
	s.ub += residual * c.z
	s.iaa += w
	s.iab += w * c.z
	s.ibb += w * c.z * c.z
}

func (r regression) at(a, b float64) state {
	s := state{a: a, b: b}
	var logs logSum
	var room [vector.Word]float64
	for some := range slices.Chunk(r.classes, len(room)) {
		// In terms of e^(−|logit|), which cannot overflow however steep the curve.
		allOdds := room[:len(some)]
		for i, c := range some {
			allOdds[i] = -math.Abs(a + b*c.z)
		}
		vector.Exp(allOdds, allOdds)
		for i, c := range some {
			s.add(c, allOdds[i])
			logs.add(c.mature+c.immature, allOdds[i])
		}
	}
	s.logLikelihood -= logs.total()
	if r.firth { // add ½ ln|I| and its gradient
		s.logLikelihood += math.Log(max(0, s.determinant())) / 2
		for _, c := range r.classes {
			p := logistic(a + b*c.z)
			pull := (c.mature + c.immature) * p * (1 - p) * s.variance(c.z) * (0.5 - p)
			s.ua += pull
			s.ub += pull * c.z
		}
	}
	return s
}

// maximise takes Fisher scoring steps, halving those that lower the likelihood.
func (r regression) maximise() state {
	s := r.at(0, 0)
	for range 500 {
		da := (s.ibb*s.ua - s.iab*s.ub) / s.determinant()
		db := (s.iaa*s.ub - s.iab*s.ua) / s.determinant()
		next := r.at(s.a+da, s.b+db)
		tolerated := s.logLikelihood - 1e-12*(1+math.Abs(s.logLikelihood))
		for halved := 0; !(next.logLikelihood >= tolerated) && halved < 40; halved++ {
			da /= 2
			db /= 2
			next = r.at(s.a+da, s.b+db)
		}
		s = next
		if math.Abs(da)+math.Abs(db) < 1e-9 {
			break
		}
	}
	return s
}
