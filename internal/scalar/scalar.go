// Package scalar holds the functions of one number that package math lacks.
package scalar

import "math"

// Finite reports a number that is neither NaN nor infinite.
func Finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// ZeroIfNaN is x, or 0 if that is unknown.
func ZeroIfNaN(x float64) float64 {
	if math.IsNaN(x) {
		return 0
	}
	return x
}

// Logistic is 1/(1 + e^−x).
func Logistic(x float64) float64 { return 1 / (1 + math.Exp(-x)) }
