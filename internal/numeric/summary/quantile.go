package summary

import "math"

// Quantile is R's default (type 7) quantile of values without NaN, which it reorders.
func Quantile(values []float64, p float64) float64 {
	if len(values) == 0 {
		return math.NaN()
	}
	return atRank(values, p*float64(len(values)-1))
}

// atRank interpolates between the sorted values at a rank counted from 0.
func atRank(values []float64, rank float64) float64 {
	whole, part := math.Modf(rank)
	k := int(whole)
	partition(values, k)
	if part == 0 {
		return values[k]
	}
	next := math.Inf(1)
	for _, v := range values[k+1:] {
		if v < next {
			next = v
		}
	}
	if next == values[k] {
		return next
	}
	return (1-part)*values[k] + part*next
}

// partition puts the k-th smallest value at k, with no greater one before it and
// no smaller one after (Hoare's Find): linear time where sorting is not.
func partition(values []float64, k int) {
	for low, high := 0, len(values)-1; low < high; {
		pivot := values[k]
		i := low
		j := high
		for i <= j {
			for values[i] < pivot {
				i++
			}
			for values[j] > pivot {
				j--
			}
			if i <= j {
				values[i], values[j] = values[j], values[i]
				i++
				j--
			}
		}
		if j < k {
			low = i
		}
		if k < i {
			high = j
		}
	}
}

// binnedQuantiles is Quantile at several p for a great many values between low and high, n of
// which are not NaN. It counts them into bins, and searches only the bins that matter.
func binnedQuantiles(values []float64, n int, low, high float64, ps ...float64) []float64 {
	const mostBins, valuesABin = 4096, 8
	bins := min(mostBins, n/valuesABin)
	scale := float64(bins-1) / (high - low)
	var counts [mostBins]int32
	for _, v := range values {
		if !math.IsNaN(v) {
			counts[int((v-low)*scale)]++
		}
	}
	var wanted [mostBins]bool
	ranks := make([]float64, len(ps)) // among the values of the wanted bins
	var below, kept int
	for bin := range bins {
		for i, p := range ps {
			rank := p * float64(n-1)
			k := int(rank)
			if k+1 >= below && k < below+int(counts[bin]) {
				wanted[bin] = true
				ranks[i] = rank - float64(below-kept)
			}
		}
		below += int(counts[bin])
		if wanted[bin] {
			kept += int(counts[bin])
		}
	}
	near := make([]float64, 0, kept)
	for _, v := range values {
		if !math.IsNaN(v) && wanted[int((v-low)*scale)] {
			near = append(near, v)
		}
	}
	for i, rank := range ranks {
		ranks[i] = atRank(near, rank)
	}
	return ranks
}
