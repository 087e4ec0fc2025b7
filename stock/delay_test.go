package stock_test

import (
	"math"
	"testing"

	"github.com/cazon-fish/cazon/internal/testkit"
	"github.com/cazon-fish/cazon/stock"
)

// With no growth, no survivors and Beverton–Holt recruits, the best harvest rate is 1 − 1/√compensation.
// Its standard error needs its derivative, at the step that the Jacobian takes.
func TestTheHarvestAtMSYCanBeDifferentiated(t *testing.T) {
	const h = 1e-6
	harvest := func(compensation float64) float64 {
		m := stock.Delay{
			M: 50, W: 1, RecruitWeight: 1, Lag: 1, Joining: 1, Unfished: 1000, Compensation: compensation, Gamma: -1,
		}
		_, rate, _ := m.MSY()
		return rate
	}
	for compensation := 1.5; compensation < 10; compensation += 0.7 {
		testkit.Near(t, "harvest", harvest(compensation), 1-1/math.Sqrt(compensation), 1e-6)
		slope := (harvest(compensation+h) - harvest(compensation-h)) / (2 * h)
		testkit.Near(t, "slope", slope/(math.Pow(compensation, -1.5)/2), 1, 1e-4)
	}
}
