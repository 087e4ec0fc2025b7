package vector

import "math"

// ln 2 in two parts. The first has so few bits that its product with any exponent is exact.
const (
	ln2High = 0x1.62e42fp-1
	ln2Low  = math.Ln2 - ln2High
)

// expTerms are the numbers of exp, which its kernel reads too.
type expTerms struct {
	// Beyond reach, the result may not be a normal number. Adding rounder leaves a whole number in the low bits.
	reach, rounder, log2E, ln2High, ln2Low float64
	// series is Taylor's, which is good to 10⁻¹⁷ within ±½ ln 2.
	series [14]float64
}

var forExp = expTerms{
	reach: 700, rounder: 0x1.8p52, log2E: math.Log2E, ln2High: ln2High, ln2Low: ln2Low,
	series: [...]float64{
		1.0 / 6227020800, 1.0 / 479001600, 1.0 / 39916800, 1.0 / 3628800, 1.0 / 362880, 1.0 / 40320, 1.0 / 5040,
		1.0 / 720, 1.0 / 120, 1.0 / 24, 1.0 / 6, 1.0 / 2, 1, 1,
	},
}

// Exp writes e^x into dst, which may be x.
func Exp(dst, x []float64) {
	for done := 0; done < len(x); {
		if Available && len(x)-done >= Lanes {
			done += expKernel(dst[done:len(x)], x[done:])
		}
		for end := min(done+Lanes, len(x)); done < end; done++ {
			dst[done] = exp(x[done])
		}
	}
}

// exp is 2^k e^r, where x = k ln 2 + r.
func exp(x float64) float64 {
	c := &forExp
	if !(math.Abs(x) <= c.reach) {
		return math.Exp(x)
	}
	shifted := float64(x*c.log2E) + c.rounder
	k := shifted - c.rounder
	r := x - float64(k*c.ln2High) - float64(k*c.ln2Low)
	return math.Float64frombits(math.Float64bits(horner(c.series[:], r)) + math.Float64bits(shifted)<<52)
}
