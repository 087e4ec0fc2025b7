package vector

import (
	"math"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/mathext"
)

// ratio is one polynomial over another. Their coefficients start with the highest power's.
type ratio struct{ above, below [8]float64 }

// The approximations of Wichura's (1988) algorithm AS 241: for |p − ½| ≤ 0.425, and then out to e^−25 from an end.
var (
	centre = ratio{
		above: [...]float64{
			2509.0809287301227, 33430.575583588128, 67265.770927008701, 45921.953931549871,
			13731.693765509461, 1971.5909503065514, 133.14166789178438, 3.3871328727963666,
		},
		below: [...]float64{
			5226.4952788528546, 28729.085735721943, 39307.895800092711, 21213.794301586596,
			5394.1960214247511, 687.18700749205791, 42.313330701600911, 1,
		},
	}
	flanks = ratio{
		above: [...]float64{
			7.7454501427834141e-4, 0.022723844989269185, 0.24178072517745061, 1.2704582524523684,
			3.6478483247632046, 5.7694972214606914, 4.6303378461565453, 1.4234371107496836,
		},
		below: [...]float64{
			1.0507500716444168e-9, 5.4759380849953449e-4, 0.015198666563616457, 0.14810397642748007,
			0.68976733498510000, 1.6763848301838038, 2.0531916266377588, 1,
		},
	}
)

// replace puts the ratio at x in the place of each x.
func (r *ratio) replace(x []float64) {
	done := 0
	if Available {
		done = ratioKernel(x, r)
	}
	for ; done < len(x); done++ {
		x[done] = r.at(x[done])
	}
}

func (r *ratio) at(x float64) float64 { return horner(r.above[:], x) / horner(r.below[:], x) }

// NormalQuantiles replaces each p, from 0 to 1, with the standard normal's quantile.
func NormalQuantiles(ps []float64) {
	for some := range slices.Chunk(ps, Word) {
		normalQuantiles(some)
	}
}

func normalQuantiles(ps []float64) {
	const halfWidth = 0.425
	var room, outerRoom [Word]float64
	central, _ := Between(ps, 0.5-halfWidth, 0.5+halfWidth)
	outside := ^central << (Word - len(ps)) >> (Word - len(ps))
	outer := outerRoom[:0]
	for left := outside; left != 0; left &= left - 1 {
		outer = append(outer, ps[bits.TrailingZeros64(left)])
	}
	x := room[:len(ps)]
	for i, p := range ps {
		x[i] = halfWidth*halfWidth - (p-0.5)*(p-0.5)
	}
	centre.replace(x)
	for i, p := range ps {
		ps[i] = (p - 0.5) * x[i]
	}

	x = room[:(len(outer)+Lanes-1)/Lanes*Lanes] // whole vectors; the ends hold what is left from the centre
	for i, p := range outer {
		x[i] = min(p, 1-p)
	}
	Log(x, x)
	for i, log := range x {
		x[i] = math.Sqrt(-log) - 1.6
	}
	flanks.replace(x)
	for i, p := range outer {
		quantile := math.Copysign(x[i], p-0.5)
		if p < 1e-10 || p > 1-1e-10 {
			quantile = mathext.NormalQuantile(p)
		}
		ps[bits.TrailingZeros64(outside)] = quantile
		outside &= outside - 1
	}
}
