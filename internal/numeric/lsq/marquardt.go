package lsq

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// Residuals writes a model's residuals at the given parameters into dst.
// A NaN among them marks the parameters as impossible.
type Residuals func(dst, parameters []float64)

// Solution is where a search stopped.
type Solution struct {
	Parameters []float64
	RSS        float64 // +Inf if the start was impossible
	Converged  bool    // false if the search was still moving at its last step
}

const marquardtSteps = 300

// Marquardt minimises the sum of n squared residuals from start by the
// Levenberg–Marquardt method. Parameters should be of order one: use logs.
func Marquardt(f Residuals, n int, start []float64) Solution {
	p := len(start)
	at := slices.Clone(start)
	trial := make([]float64, p)
	residuals, next := make([]float64, n), make([]float64, n)
	f(residuals, at)
	rss := floats.Dot(residuals, residuals)
	if math.IsNaN(rss) || math.IsInf(rss, 0) {
		return Solution{Parameters: at, RSS: math.Inf(1)}
	}
	normal, damped := mat.NewSymDense(p, nil), mat.NewSymDense(p, nil)
	var gradient, step mat.VecDense
	var factor mat.Cholesky
	differences := newDifferences(f, n, p)
	damping := 1e-3
	for range marquardtSteps {
		jacobian := differences.at(at)
		normal.SymOuterK(1, jacobian.T())
		gradient.MulVec(jacobian.T(), mat.NewVecDense(n, residuals))
		before := rss
		for ; rss == before && damping < 1e12; damping *= 4 {
			damped.CopySym(normal)
			for i := range p {
				damped.SetSym(i, i, normal.At(i, i)+damping*max(normal.At(i, i), 1e-12*mat.Trace(normal)))
			}
			if !factor.Factorize(damped) || factor.SolveVecTo(&step, &gradient) != nil {
				continue
			}
			floats.SubTo(trial, at, step.RawVector().Data)
			f(next, trial)
			lower := floats.Dot(next, next)
			if lower < rss {
				rss = lower
				damping = max(damping/24, 1e-14)
				at, trial = trial, at
				residuals, next = next, residuals
			}
		}
		if before-rss <= 1e-14*before {
			return Solution{Parameters: at, RSS: rss, Converged: true}
		}
	}
	return Solution{Parameters: at, RSS: rss}
}

// Jacobian differentiates n residuals by central differences, or from one side
// where the other is impossible.
func Jacobian(f Residuals, n int, at []float64) *mat.Dense {
	return newDifferences(f, n, len(at)).at(at)
}

// differences is the memory of a Jacobian, which a search reuses at each step.
type differences struct {
	f               Residuals
	jacobian        *mat.Dense
	moved, up, down []float64
}

func newDifferences(f Residuals, n, parameters int) *differences {
	return &differences{
		f: f, jacobian: mat.NewDense(n, parameters, nil),
		moved: make([]float64, parameters), up: make([]float64, n), down: make([]float64, n),
	}
}

func (d *differences) at(at []float64) *mat.Dense {
	copy(d.moved, at)
	side := func(dst []float64, j int, h float64) float64 {
		d.moved[j] = at[j] + h
		d.f(dst, d.moved)
		d.moved[j] = at[j]
		sum := floats.Sum(dst)
		if math.IsNaN(sum) || math.IsInf(sum, 0) {
			d.f(dst, at)
			return 0
		}
		return h
	}
	d.jacobian.Zero()
	for j := range at {
		h := 1e-6 * max(math.Abs(at[j]), 1)
		width := side(d.up, j, h) - side(d.down, j, -h)
		for i := 0; i < len(d.up) && width > 0; i++ {
			d.jacobian.Set(i, j, (d.up[i]-d.down[i])/width)
		}
	}
	return d.jacobian
}
