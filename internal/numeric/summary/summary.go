// Package summary describes a set of random draws.
package summary

import (
	"math"
	"slices"
)

// Summary is the centre, spread and central 95% of some draws.
type Summary struct {
	Mean   float64 `json:"mean"`
	SD     float64 `json:"sd"`
	Median float64 `json:"median"`
	Lower  float64 `json:"lower"`
	Upper  float64 `json:"upper"`
}

// shares are those of Median, Lower and Upper.
var shares = [...]float64{0.5, 0.025, 0.975}

// Of summarises the draws that are not NaN; callers count and report those that are.
func Of(draws []float64) Summary {
	extent := extentOf(draws)
	mean := extent.mean()
	if extent.low == extent.high && extent.n > 1 {
		return Summary{Mean: mean, Median: mean, Lower: mean, Upper: mean}
	}
	squares := 0.0
	for _, v := range draws {
		if !math.IsNaN(v) {
			squares += (v - mean) * (v - mean)
		}
	}
	q := extent.quantiles(draws, shares[:]...)
	sd := math.Sqrt(squares / float64(max(extent.n-1, 0)))
	return Summary{Mean: mean, SD: sd, Median: q[0], Lower: q[1], Upper: q[2]}
}

// extent is the number, sum and range of the draws that are not NaN.
type extent struct {
	n              int
	sum, low, high float64
}

func extentOf(draws []float64) extent {
	e := extent{low: math.Inf(1), high: math.Inf(-1)}
	for _, v := range draws {
		if math.IsNaN(v) {
			continue
		}
		e.n++
		e.sum += v
		if v < e.low {
			e.low = v
		}
		if v > e.high {
			e.high = v
		}
	}
	return e
}

// mean is exact for draws that are all alike.
func (e extent) mean() float64 {
	if e.low == e.high {
		return e.low
	}
	return e.sum / float64(e.n)
}

// quantiles is Quantile at several p, of the draws whose extent this is. It leaves them as they are.
func (e extent) quantiles(draws []float64, ps ...float64) []float64 {
	const many = 1000
	width := e.high - e.low
	if e.n > many && width > 1e-300 && width < 1e300 {
		return binnedQuantiles(draws, e.n, e.low, e.high, ps...)
	}
	known := slices.DeleteFunc(slices.Clone(draws), math.IsNaN)
	quantiles := make([]float64, len(ps))
	for i, p := range ps {
		quantiles[i] = Quantile(known, p)
	}
	return quantiles
}
