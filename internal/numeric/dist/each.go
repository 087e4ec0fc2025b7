package dist

import (
	"math"

	"github.com/cazon-fish/cazon/internal/numeric/vector"
)

// DrawEach turns each of some uniform numbers into what Draw gives for it, to within rounding.
func (d *Dist) DrawEach(numbers []float64) {
	switch d.Family {
	case Normal:
		d.deviates(numbers, d.Args[0])
	case LogNormal:
		d.deviates(numbers, math.Log(d.Args[0]))
		vector.Exp(numbers, numbers)
	case Triangular:
		d.triangular(numbers)
	default:
		for i, u := range numbers {
			numbers[i] = d.Draw(u)
		}
	}
	for i, x := range numbers {
		if x < d.low || x > d.high {
			numbers[i] = min(max(x, d.low), d.high)
		}
	}
}

// share is where a uniform number falls in the distribution before its truncation.
func (d *Dist) share(u float64) float64 {
	p := d.below + u*d.kept
	if p > 1 {
		return 1
	}
	return p
}

// deviates makes normal draws about a mean.
func (d *Dist) deviates(numbers []float64, mean float64) {
	for i, u := range numbers {
		numbers[i] = d.share(u)
	}
	vector.NormalQuantiles(numbers)
	sd := d.Args[1]
	for i, z := range numbers {
		numbers[i] = mean + sd*z
	}
}

// triangular is end ± √(area to that end × range × the way from that end to the mode). The sides
// are a table, because a branch between them could not be foreseen.
func (d *Dist) triangular(numbers []float64) {
	least, mode, most := d.Args[0], d.Args[1], d.Args[2]
	sides := [2]struct{ end, share, sign, scale float64 }{
		{end: least, share: 0, sign: 1, scale: (most - least) * (mode - least)},
		{end: most, share: 1, sign: -1, scale: -(most - least) * (most - mode)},
	}
	underMode := (mode - least) / (most - least)
	for i, u := range numbers {
		p := d.share(u)
		which := 0
		if p >= underMode {
			which = 1
		}
		side := &sides[which]
		numbers[i] = side.end + side.sign*math.Sqrt((p-side.share)*side.scale)
	}
}
