package dist

import (
	"math"
	"slices"
	"testing"

	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/testkit"
)

func TestDrawEachGivesWhatDrawDoes(t *testing.T) {
	uniforms := make([]float64, 301)
	random.New(1).Fill(0, uniforms)
	for _, c := range []struct {
		family Family
		args   []float64
	}{
		{Normal, []float64{0.4, 0.3}}, {LogNormal, []float64{0.4, 0.8}}, {Uniform, []float64{0, 2}},
		{Triangular, []float64{0, 0.4, 2}}, {Triangular, []float64{0.4, 0.4, 2}}, {Triangular, []float64{0, 0.5, 0.5}},
		{Beta, []float64{0.4, 0.2}}, {Gamma, []float64{0.4, 0.3}},
	} {
		whole, err := New(c.family, c.args...)
		testkit.Must(t, err)
		for _, d := range []Dist{whole, whole.Truncated(0.1, 1)} {
			draws := slices.Clone(uniforms)
			d.DrawEach(draws)
			for i, u := range uniforms {
				testkit.Near(t, string(c.family), draws[i], d.Draw(u), 1e-14*max(1, math.Abs(draws[i])))
			}
		}
	}
}
