package lotka

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cazon-fish/cazon/internal/testkit"
)

// life is a schedule by age, with its short form if it has one.
type life struct {
	survival, fecundity []float64
	firstBirth          int
	steady              *Steady
}

func randomLife(g *rand.Rand) life {
	last := 1 + g.IntN(80)
	first := 1 + g.IntN(last)
	steady := Steady{M: 2 * g.Float64() * g.Float64(), Daughters: math.Exp(3 * g.NormFloat64())}
	steady.FirstBirth, steady.LastAge = first, last
	l := life{survival: slices.Repeat([]float64{math.Exp(-steady.M)}, last+1), firstBirth: first}
	l.fecundity = append(make([]float64, first), slices.Repeat([]float64{steady.Daughters}, last+1-first)...)
	if g.IntN(3) > 0 {
		l.steady = &steady
		return l
	}
	for x := 1; x <= last; x++ { // some breed before α
		l.survival[x] *= 0.5 + g.Float64()/2
		l.fecundity[x] = steady.Daughters / (1 + math.Exp(float64(first-x)))
	}
	return l
}

func (l life) enter(b *Block, j int) {
	if l.steady != nil {
		b.SetSteady(j, *l.steady)
	} else {
		b.Set(j, l.survival, l.fecundity, l.firstBirth)
	}
}

func resultsOf(b *Block, j int) [10]float64 {
	return [...]float64{
		b.R0[j], b.GenerationTime[j], b.MeanParentAge[j], b.R[j], b.Lambda[j], b.RApprox[j], b.ReplacementTime[j],
		b.Fertility[j], b.Juvenile[j], b.Adult[j],
	}
}

// check puts the rates back into their definitions.
func (l life) check(t *testing.T, b *Block, j int) {
	t.Helper()
	var r0, sum, meanAge, juvenile, logAlive float64
	for x, daughters := range l.fecundity {
		r0 += math.Exp(logAlive) * daughters
		term := math.Exp(logAlive + math.Log(daughters) - b.R[j]*float64(x))
		sum += term
		meanAge += float64(x) * term
		juvenile += float64(min(x-1, l.firstBirth-1)) * term
		logAlive += math.Log(l.survival[x])
	}
	testkit.Near(t, "R0", b.R0[j], r0, 1e-12*r0)
	testkit.Near(t, "Euler–Lotka", sum, 1, 1e-10)
	testkit.Near(t, "λ", b.Lambda[j], math.Exp(b.R[j]), 1e-14*b.Lambda[j])
	testkit.Near(t, "Ā", b.MeanParentAge[j], meanAge, 1e-9*meanAge)
	testkit.Near(t, "juvenile elasticity", b.Juvenile[j], juvenile/meanAge, 1e-9)
}

func TestALifeHasTheSameRatesInAnyBlockAndTheyMeetTheirDefinitions(t *testing.T) {
	g := rand.New(rand.NewPCG(1, 2))
	var block, alone Block
	for range 40 {
		lives := make([]life, 1+g.IntN(Width))
		block.Reset(len(lives))
		for j := range lives {
			lives[j] = randomLife(g)
			lives[j].enter(&block, j)
		}
		block.Solve()
		for j, l := range lives {
			testkit.Must(t, block.Faults[j])
			l.check(t, &block, j)
			alone.Reset(1)
			l.enter(&alone, 0)
			alone.Solve()
			if resultsOf(&block, j) != resultsOf(&alone, 0) {
				t.Fatalf("in a block %v, and alone %v", resultsOf(&block, j), resultsOf(&alone, 0))
			}
		}
	}
}

func TestTheKernelAgreesWithItsTwin(t *testing.T) {
	g := rand.New(rand.NewPCG(3, 4))
	var b Block
	b.Reset(Width)
	for j := range Width {
		randomLife(g).enter(&b, j)
		b.z[j] = 0.5 + g.Float64()
	}
	b.spread()
	b.addUp(&b.z, &b.last)
	var want moments
	for j := 0; j < Width; j += lanes {
		s := b.seriesAt(j, &b.z, &b.last)
		s.addUp(&want, j)
	}
	if b.sums != want {
		t.Error("the sums differ")
	}
}

// The first guess of r is about −11.5, at which the births at 200 are e^2300 times themselves.
func TestTermsThatOverflowAreTakenInLogs(t *testing.T) {
	l := life{survival: slices.Repeat([]float64{1}, 201), fecundity: make([]float64, 201), firstBirth: 1}
	l.fecundity[1] = 1e-5
	l.fecundity[200] = 1e-10
	b := One()
	defer b.Release()
	l.enter(b, 0)
	b.Solve()
	l.check(t, b, 0)
}

func TestALifeWithoutRatesLeavesTheOthersTheirs(t *testing.T) {
	unfitted := errors.New("no fit")
	var b Block
	b.Reset(5)
	b.Fail(0, unfitted)
	b.Set(1, []float64{0, 1}, []float64{0, 3}, 1)
	b.SetSteady(2, Steady{Daughters: 2, FirstBirth: 1, LastAge: 1})
	b.Set(3, []float64{1.5, 1}, []float64{0, 3}, 1)
	b.SetSteady(4, Steady{M: math.NaN(), Daughters: 2, FirstBirth: 1, LastAge: 1})
	b.Solve()
	for j, want := range []error{unfitted, ErrNoBirths, nil, ErrInvalid, ErrInvalid} {
		if !errors.Is(b.Faults[j], want) || math.IsNaN(b.Lambda[j]) != (want != nil) {
			t.Errorf("life %d: λ = %v, with %v", j, b.Lambda[j], b.Faults[j])
		}
	}
	testkit.Near(t, "λ of two daughters at one year", b.Lambda[2], 2, 1e-14)
}

func BenchmarkBlock(b *testing.B) {
	var block Block
	for b.Loop() {
		block.Reset(Width)
		for j := range Width {
			block.SetSteady(j, Steady{M: 0.17 + 0.0003*float64(j), Daughters: 0.5, FirstBirth: 6, LastAge: 18 + j%7})
		}
		block.Solve()
	}
}
