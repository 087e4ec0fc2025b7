package vector

import (
	"math/bits"
	"slices"
)

// Word is the most values that Between takes.
const Word = 64

// Between sets bit i of within if low ≤ values[i] ≤ high, and of under if values[i] < low. NaN is neither.
func Between(values []float64, low, high float64) (within, under uint64) {
	if Available && len(values) == Word {
		return betweenKernel((*[Word]float64)(values), low, high)
	}
	return between(values, low, high)
}

// CountUnder is how many values are under a limit.
func CountUnder(values []float64, limit float64) (count int) {
	for some := range slices.Chunk(values, Word) {
		_, under := Between(some, limit, limit)
		count += bits.OnesCount64(under)
	}
	return count
}

func between(values []float64, low, high float64) (within, under uint64) {
	var notOver uint64
	for _, v := range slices.Backward(values) {
		under = under<<1 | bit(v < low)
		notOver = notOver<<1 | bit(v <= high)
	}
	return notOver &^ under, under
}

// bit compiles to no branch, which could not be foreseen.
func bit(set bool) uint64 {
	var b uint64
	if set {
		b = 1
	}
	return b
}
