package vector

import "math"

// logTerms are the numbers of log, which its kernel reads too.
type logTerms struct {
	least, most, one, ln2High, ln2Low float64
	// A whole number set in the low bits of 2⁵², less bias, is an exponent.
	twoTo52, bias float64
	// Adding carry to a number's bits raises its exponent if its mantissa is √2 or more.
	carry, mantissa, rootHalf uint64
	// series is (atanh s − s)/s³ in s², which is good to 10⁻¹⁸ for mantissas from √½ to √2.
	series [10]float64
}

const rootHalfBits = 0x3fe6a09e667f3bcd

var forLog = logTerms{
	least: 0x1p-1022, most: 0x1p1023, one: 1, ln2High: ln2High, ln2Low: ln2Low, twoTo52: 0x1p52, bias: 0x1p52 + 1023,
	carry: 0x3ff<<52 - rootHalfBits, mantissa: 1<<52 - 1, rootHalf: rootHalfBits,
	series: [...]float64{
		1.0 / 21, 1.0 / 19, 1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9, 1.0 / 7, 1.0 / 5, 1.0 / 3,
	},
}

// Log writes ln x into dst, which may be x.
func Log(dst, x []float64) {
	for done := 0; done < len(x); {
		if Available && len(x)-done >= Lanes {
			done += logKernel(dst[done:len(x)], x[done:])
		}
		for end := min(done+Lanes, len(x)); done < end; done++ {
			dst[done] = log(x[done])
		}
	}
}

// log is k ln 2 + 2 atanh s, where x = 2^k m and s = (m − 1)/(m + 1).
func log(x float64) float64 {
	c := &forLog
	if !(x >= c.least && x <= c.most) {
		return math.Log(x)
	}
	bits := math.Float64bits(x) + c.carry
	k := math.Float64frombits(bits>>52|math.Float64bits(c.twoTo52)) - c.bias
	m := math.Float64frombits(bits&c.mantissa + c.rootHalf)
	s := (m - c.one) / (m + c.one)
	square := s * s
	twice := s + s
	rest := float64(horner(c.series[:], square)*square*twice) + float64(k*c.ln2Low)
	return rest + twice + float64(k*c.ln2High)
}
