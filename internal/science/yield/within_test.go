package yield

import (
	"math"
	"testing"

	"github.com/cazon-fish/cazon/growth"
	"github.com/cazon-fish/cazon/internal/testkit"
)

// The curves are slow and fast, and start below, at and above a length of zero.
func TestWeightWithinAStretchIsTheCurveItself(t *testing.T) {
	for _, k := range []float64{0.05, 0.4, 3} {
		for _, t0 := range []float64{-2, 0, 0.4} {
			weight := WeightCurve(growth.FromT0(100, k, t0).Length, 100, 5000, 3.1)
			for age := range 20 {
				within := newWeightWithin(weight, float64(age), 1)
				for share := 0.0; share < 1; share += 0.07 {
					want := weight(float64(age) + share)
					testkit.Near(t, "weight", within.at(share), want, 1e-9*math.Abs(want))
				}
			}
		}
	}
}
