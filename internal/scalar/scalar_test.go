package scalar_test

import (
	"math"
	"testing"

	"github.com/cazon-fish/cazon/internal/scalar"
)

func TestUnknownAndInfiniteNumbers(t *testing.T) {
	if scalar.Finite(math.NaN()) || scalar.Finite(math.Inf(-1)) || !scalar.Finite(math.MaxFloat64) {
		t.Error("Finite is wrong at an end")
	}
	if scalar.ZeroIfNaN(math.NaN()) != 0 || scalar.ZeroIfNaN(-2) != -2 {
		t.Error("ZeroIfNaN changes a known number, or keeps an unknown one")
	}
}

func TestTheLogisticInvertsTheLogOdds(t *testing.T) {
	for logOdds, want := range map[float64]float64{math.Log(3): 0.75, 0: 0.5, -1000: 0, 1000: 1} {
		if got := scalar.Logistic(logOdds); math.Abs(got-want) > 1e-15 {
			t.Errorf("at %v it is %v, not %v", logOdds, got, want)
		}
	}
}
