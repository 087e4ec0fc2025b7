// Package estimate defines the fitted quantity that the science packages return.
package estimate

import (
	"math"
	"sync/atomic"

	"gonum.org/v1/gonum/stat/distuv"
)

// Estimate is a fitted value with its standard error and 95% limits.
// What is undefined is NaN.
type Estimate struct {
	Value float64 `json:"estimate"`
	SE    float64 `json:"se"`
	Lower float64 `json:"lower"`
	Upper float64 `json:"upper"`
}

// Normal has the limits value ± 1.96 se.
func Normal(value, se float64) Estimate {
	return within(value, se, distuv.UnitNormal.Quantile(0.975))
}

// Student has the limits value ± t se, with t on df degrees of freedom.
func Student(value, se, df float64) Estimate {
	if !(df > 0) {
		return Point(value)
	}
	return within(value, se, critical(df))
}

// lastCritical is the latest answer of critical, which a bootstrap asks for again in every replicate.
var lastCritical atomic.Pointer[struct{ df, t float64 }]

// critical is the 97.5% point of Student's t.
func critical(df float64) float64 {
	if last := lastCritical.Load(); last != nil && last.df == df {
		return last.t
	}
	t := distuv.StudentsT{Sigma: 1, Nu: df}.Quantile(0.975)
	lastCritical.Store(&struct{ df, t float64 }{df, t})
	return t
}

// Point is a value whose error is unknown.
func Point(value float64) Estimate { return within(value, math.NaN(), 0) }

func within(value, se, multiple float64) Estimate {
	return Estimate{Value: value, SE: se, Lower: value - multiple*se, Upper: value + multiple*se}
}
