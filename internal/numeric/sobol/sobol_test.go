package sobol

import (
	"math"
	"testing"

	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/testkit"
)

// The function of Ishigami & Homma (1990), sin x + a sin² y + b z⁴ sin x on (−π, π)³, has closed-form variances.
func TestIshigami(t *testing.T) {
	const a, b = 7, 0.1
	streams := []random.Stream{random.New(1), random.New(2), random.New(3)}
	indices, err := Indices(t.Context(), 3, 100_000, func() Function {
		return func(dst []float64, from, input, other int) {
			for i := range dst {
				var x [3]float64
				for j, stream := range streams {
					x[j] = stream.Uniform(from + i)
					if j == input {
						x[j] = stream.Uniform(other + i)
					}
					x[j] = (2*x[j] - 1) * math.Pi
				}
				dst[i] = math.Sin(x[0])*(1+b*math.Pow(x[2], 4)) + a*math.Pow(math.Sin(x[1]), 2)
			}
		}
	})
	testkit.Must(t, err)
	v1 := math.Pow(1+b*math.Pow(math.Pi, 4)/5, 2) / 2
	v2 := a * a / 8.0
	v13 := 8 * b * b * math.Pow(math.Pi, 8) / 225
	for i, want := range []Index{{v1, v1 + v13}, {v2, v2}, {0, v13}} {
		testkit.Near(t, "first", indices[i].First, want.First/(v1+v2+v13), 0.01)
		testkit.Near(t, "total", indices[i].Total, want.Total/(v1+v2+v13), 0.01)
	}
}
