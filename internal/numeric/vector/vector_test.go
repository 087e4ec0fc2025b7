package vector

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mathext"
)

var awkward = []float64{
	0, math.Copysign(0, -1), 1, -1, 700, -700, 709.7, -745, 1e-310, 0x1p-1022, 0x1p1023, math.MaxFloat64, math.Sqrt2,
	math.Sqrt2 / 2, math.Nextafter(1, 0), math.Nextafter(1, 2), math.Inf(1), math.Inf(-1), math.NaN(),
}

// inputs are a length that leaves an end, with the awkward numbers scattered among them.
func inputs(draw func(*rand.Rand) float64) []float64 {
	generator := rand.New(rand.NewPCG(1, 2))
	x := make([]float64, 20_003)
	for i := range x {
		x[i] = draw(generator)
	}
	for i, v := range awkward {
		x[101*i] = v
	}
	return x
}

func same(a, b float64) bool { return a == b || (math.IsNaN(a) && math.IsNaN(b)) }

func TestFunctionsAgreeWithTheirTwinsAndWithPackageMath(t *testing.T) {
	wide := func(g *rand.Rand) float64 { return g.NormFloat64() * math.Pow(10, 5*g.Float64()-3) }
	positive := func(g *rand.Rand) float64 { return math.Exp(wide(g)) }
	for _, c := range []struct {
		name       string
		whole      func(dst, x []float64)
		twin, want func(float64) float64
		x          []float64
	}{
		{"exp", Exp, exp, math.Exp, inputs(wide)},
		{"log", Log, log, math.Log, inputs(positive)},
	} {
		got := slices.Clone(c.x)
		c.whole(got, got)
		for i, x := range c.x {
			if !same(got[i], c.twin(x)) {
				t.Fatalf("%s(%v) is %v, but its twin gives %v", c.name, x, got[i], c.twin(x))
			}
			want := c.want(x)
			const threeUnitsInTheLastPlace = 3 * 0x1p-52
			if !same(got[i], want) && !(math.Abs(got[i]/want-1) <= threeUnitsInTheLastPlace) {
				t.Fatalf("%s(%v) is %v, want %v", c.name, x, got[i], want)
			}
		}
	}
}

func TestNormalQuantilesAgreeWithGonum(t *testing.T) {
	generator := rand.New(rand.NewPCG(1, 2))
	ps := []float64{0, 1, 0.5, 0.075, 0.925, 1e-10, 1e-300}
	for range 5000 {
		ps = append(ps, generator.Float64(), math.Exp(-30*generator.Float64()), -math.Expm1(-30*generator.Float64()))
	}
	got := slices.Clone(ps)
	NormalQuantiles(got)
	for i, p := range ps {
		alone := []float64{p}
		NormalQuantiles(alone)
		want := mathext.NormalQuantile(p)
		if got[i] != alone[0] || (got[i] != want && !(math.Abs(got[i]/want-1) < 1e-14)) {
			t.Fatalf("at %v: %v, and %v alone; want %v", p, got[i], alone[0], want)
		}
	}
}

func TestBetweenMarksEachValue(t *testing.T) {
	for values := range slices.Chunk(inputs((*rand.Rand).NormFloat64), Word) {
		within, under := Between(values, -1, 1)
		for i, v := range values {
			if within>>i&1 != bit(v >= -1 && v <= 1) || under>>i&1 != bit(v < -1) {
				t.Fatalf("%v is marked %d within and %d under", v, within>>i&1, under>>i&1)
			}
		}
	}
}
