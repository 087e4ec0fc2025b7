package summary_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/testkit"
)

func TestSieveEqualsSortingEveryDraw(t *testing.T) {
	for name, shape := range map[string]func(u float64) float64{
		"skewed":                    func(u float64) float64 { return 1e6 - math.Log(u) },
		"tied":                      func(u float64) float64 { return math.Floor(4 * u) },
		"few tied":                  func(u float64) float64 { return math.Floor(300 * u) },
		"tied at the median's edge": func(u float64) float64 { return math.Floor(u / 0.505) },
		"constant":                  func(float64) float64 { return 0.1 },
		"half failed":               func(u float64) float64 { return math.Sqrt(u - 0.5) },
		"most failed":               func(u float64) float64 { return math.Sqrt(u - 0.999) },
	} {
		var sieve *summary.Sieve
		parts := make([]summary.Part, 2)
		var all []float64
		for block := range 10 {
			draws := make([]float64, 7001)
			for i := range draws {
				draws[i] = shape(random.New(block).Uniform(i))
			}
			if block == 0 {
				sieve = summary.NewSieve(draws, 70_010)
			} else {
				for i, some := range [][]float64{draws[:3000], draws[3000:]} {
					sieve.Open(&parts[i])
					parts[i].Add(some)
				}
				sieve.Take(parts)
			}
			all = append(all, slices.DeleteFunc(draws, math.IsNaN)...)
		}
		slices.Sort(all)
		sorted := func(p float64) float64 {
			whole, part := math.Modf(p * float64(len(all)-1))
			return all[int(whole)] + part*(all[int(whole)+1]-all[int(whole)])
		}
		got := sieve.Summary()
		testkit.Close(t, name+" mean", got.Mean, stat.Mean(all, nil), 1e-12)
		testkit.Near(t, name+" SD", got.SD, stat.StdDev(all, nil), 1e-9)
		testkit.Close(t, name+" median", got.Median, sorted(0.5), 1e-12)
		testkit.Close(t, name+" lower", got.Lower, sorted(0.025), 1e-12)
		testkit.Close(t, name+" upper", got.Upper, sorted(0.975), 1e-12)
	}
}
