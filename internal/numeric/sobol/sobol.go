// Package sobol shares out the variance of a function among its independent inputs.
package sobol

import (
	"context"
	"math"

	"github.com/cazon-fish/cazon/internal/numeric/parallel"
)

// Index is the share of the variance that an input explains alone, and with all its interactions.
type Index struct{ First, Total float64 }

// Function fills dst with its values on consecutive draws: those of every input start with draw from, but those of
// one input start with draw other. It is NaN where it is undefined.
type Function func(dst []float64, from, input, other int)

// MostAtOnce is the longest dst that a Function is given.
const MostAtOnce = 128

// Indices estimates each input's indices from n pairs of draws, with the estimators of Saltelli
// et al. (2010) and Jansen (1999). newFunction is called for each piece of the work.
func Indices(ctx context.Context, inputs, n int, newFunction func() Function) ([]Index, error) {
	a := make([]float64, n)
	b := make([]float64, n)
	crossed := make([][]float64, inputs) // on A, with each input from B
	for input := range crossed {
		crossed[input] = make([]float64, n)
	}
	err := parallel.Chunks(ctx, n, 8*MostAtOnce, func(start, end int) {
		f := newFunction()
		for from := start; from < end; from += MostAtOnce {
			to := min(from+MostAtOnce, end)
			f(a[from:to], from, 0, from)
			f(b[from:to], n+from, 0, n+from)
			for input, values := range crossed {
				f(values[from:to], from, input, n+from)
			}
		}
	})
	if err != nil {
		return nil, err
	}
	indices := make([]Index, inputs)
	influential, last := 0, 0
	for input := range indices {
		indices[input] = estimate(a, b, crossed[input])
		if indices[input].Total > 0 {
			influential++
			last = input
		}
	}
	if influential == 1 { // it explains everything, so there is nothing to estimate
		indices[last] = Index{1, 1}
	}
	return indices, nil
}

func estimate(a, b, crossed []float64) Index {
	defined := func(i int) bool { return !math.IsNaN(a[i] + b[i] + crossed[i]) }
	var pairs, sum float64
	for i := range a {
		if defined(i) {
			pairs++
			sum += a[i] + b[i]
		}
	}
	mean := sum / (2 * pairs)
	var squares, first, total float64
	for i := range a {
		if defined(i) {
			change := crossed[i] - a[i]
			squares += (a[i]-mean)*(a[i]-mean) + (b[i]-mean)*(b[i]-mean)
			first += (b[i] - mean) * change
			total += change * change / 2
		}
	}
	if total == 0 {
		return Index{}
	}
	scale := squares / (2*pairs - 1) * pairs
	total = min(total/scale, 1)
	return Index{First: min(max(first/scale, 0), total), Total: total}
}
