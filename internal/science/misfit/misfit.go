// Package misfit judges a fitted stock model: what it misses, how far its data reach, and which row decides it.
package misfit

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/seq"
)

// Residuals is ln(observed/fitted).
func Residuals(observed, fitted []float64) []float64 {
	logs := make([]float64, len(observed))
	for t := range logs {
		logs[t] = math.Log(observed[t] / fitted[t])
	}
	return logs
}

// Drifts reports residuals, by year, that stay on one side for years and by much. A year without one is NaN.
// Their correlation with the next must be significant at 1%, and the part that they share, the root of that
// covariance, must pass what unequal year classes give to a sound model.
func Drifts(residuals []float64) bool {
	const fewest, deviate, mostShared = 10, 2.33, 0.17
	known := slices.DeleteFunc(slices.Clone(residuals), math.IsNaN)
	if len(known) < fewest {
		return false
	}
	n := float64(len(known))
	shared := floats.Dot(known[1:], known[:len(known)-1]) / n
	correlation := shared / (floats.Dot(known, known) / n)
	return correlation > deviate/math.Sqrt(n) && shared > mostShared*mostShared
}

// Offset is the mean of some residuals by year, of a series that has no catchability to take up its level. It reports
// one of over 3% and three standard errors, which allow for the correlation between years.
func Offset(residuals []float64) (mean float64, found bool) {
	const fewest, least, deviate = 10, 0.03, 3
	known := slices.DeleteFunc(slices.Clone(residuals), math.IsNaN)
	if len(known) < fewest {
		return math.NaN(), false
	}
	mean, variance := stat.MeanVariance(known, nil)
	floats.AddConst(-mean, known)
	correlation := max(0, floats.Dot(known[1:], known[:len(known)-1])/floats.Dot(known, known))
	se := math.Sqrt(variance / float64(len(known)) * (1 + correlation) / (1 - correlation))
	return mean, math.Abs(mean) > least && math.Abs(mean) > deviate*se
}

// Outside reports an optimum that lies beyond all the values seen. It passes over NaN.
func Outside(optimum float64, seen []float64) bool {
	under := slices.ContainsFunc(seen, func(x float64) bool { return x <= optimum })
	over := slices.ContainsFunc(seen, func(x float64) bool { return x >= optimum })
	return under != over
}

// curved reports residuals that follow a cubic in x better than chance allows, by an F test.
// Its level is low because good and bad years come in runs, which the test does not allow for.
func curved(x, residuals []float64) bool {
	const terms, fewest, level, exactFit = 4, 8, 0.002, 1e-12
	n := len(x)
	total := floats.Dot(residuals, residuals)
	if n < fewest || total < exactFit {
		return false
	}
	mean, sd := stat.MeanStdDev(x, nil)
	powers := mat.NewDense(n, terms, nil)
	powers.Apply(func(i, power int, _ float64) float64 { return math.Pow((x[i]-mean)/sd, float64(power)) }, powers)
	var coefficients, fitted mat.VecDense
	if err := coefficients.SolveVec(powers, mat.NewVecDense(n, residuals)); err != nil {
		return false
	}
	fitted.MulVec(powers, &coefficients)
	explained := mat.Dot(&fitted, &fitted)
	test := distuv.F{D1: terms - 2, D2: float64(n - terms)} // the curve has taken a level and a slope already
	return test.Survival(explained/test.D1/(max(total-explained, exactFit)/test.D2)) < level
}

// suspects lists the places that could decide a fit: those of the largest residuals, and the two ends.
// It passes over NaN.
func suspects(residuals []float64) []int {
	const largest = 2
	var known []int
	for i, residual := range residuals {
		if !math.IsNaN(residual) {
			known = append(known, i)
		}
	}
	if len(known) <= largest {
		return known
	}
	places := []int{known[0], known[len(known)-1]}
	sizes := seq.Map(residuals, math.Abs)
	slices.SortStableFunc(known, func(a, b int) int { return cmp.Compare(sizes[b], sizes[a]) })
	places = append(places, known[:largest]...)
	slices.Sort(places)
	return slices.Compact(places)
}

// moves reports a positive value that changes by over a quarter when a row is left out.
func moves(value, without float64) bool { return max(value/without, without/value) > 1.25 }

// decides reports a value that one row moves, and out of the limits that the other rows give.
func decides(value float64, without estimate.Estimate) bool {
	return moves(value, without.Value) && (value < without.Lower || value > without.Upper)
}
