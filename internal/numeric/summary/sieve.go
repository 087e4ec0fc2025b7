package summary

import (
	"math"
	"math/bits"
	"slices"

	"github.com/cazon-fish/cazon/internal/numeric/vector"
)

// Sieve is Of for independent draws that come in rounds, without keeping them all. The draws so far
// show about where each quantile lies; only those near one are kept.
type Sieve struct {
	// Expected, if set, is how many draws will come in all, so that room is made for those kept only once.
	Expected int

	only Summary // of a round that had no other
	// The sums are taken about origin, the first draws' mean.
	n                    int
	origin, sum, squares float64
	windows              [len(shares)]window
	placedAt             int // the draws that there were when the windows were last placed
}

// window is the draws from low to high, and how many lie under them.
type window struct {
	low, high float64
	under     int
	kept      []float64
}

// windowErrors is a window's reach, in standard errors of the quantile so far. The quantile
// of all the draws falls outside it less than once in 10¹¹ times, and is then taken at its edge.
const windowErrors = 7

// MostScouts is how many draws first place the windows, and so a good size for a round.
const MostScouts = 16_384

// Add takes a round of draws, passing over NaN. more says that other rounds will follow.
func (s *Sieve) Add(draws []float64, more bool) {
	if s.n == 0 {
		if !more {
			s.only = Of(draws)
			return
		}
		s.scout(draws[:min(len(draws), MostScouts)])
	}
	s.addUp(draws)
	for i := range s.windows {
		s.windows[i].add(draws)
	}
	if s.n >= 2*s.placedAt && s.n > 0 && more {
		s.placedAt = s.n
		for i, p := range shares {
			s.windows[i].narrow(p, s.n)
		}
	}
}

// reach is how far, as a share of the draws, a window goes to each side of quantile p of n draws.
func reach(p float64, n int) float64 { return windowErrors * math.Sqrt(p*(1-p)/float64(n)) }

// scout places the windows for the first time.
func (s *Sieve) scout(draws []float64) {
	extent := extentOf(draws)
	s.placedAt = extent.n
	var edges []float64
	for _, p := range shares {
		edges = append(edges, max(0, p-reach(p, extent.n)), min(1, p+reach(p, extent.n)))
	}
	limits := extent.quantiles(draws, edges...)
	for i := range s.windows {
		w := window{low: math.Inf(-1), high: math.Inf(1)}
		if edges[2*i] > 0 {
			w.low = limits[2*i]
		}
		if edges[2*i+1] < 1 {
			w.high = limits[2*i+1]
		}
		if s.Expected > 0 { // a window takes draws until they have doubled
			w.kept = make([]float64, 0, int(2*reach(shares[i], (s.Expected+1)/2)*float64(s.Expected)))
		}
		s.windows[i] = w
	}
	if extent.n > 0 {
		s.origin = extent.mean()
	}
}

func (s *Sieve) addUp(draws []float64) {
	var n int
	var sum, squares float64
	for _, v := range draws {
		if !math.IsNaN(v) {
			off := v - s.origin
			n++
			sum += off
			squares += off * off
		}
	}
	s.n += n
	s.sum += sum
	s.squares += squares
}

func (w *window) add(draws []float64) {
	for some := range slices.Chunk(draws, vector.Word) {
		within, under := vector.Between(some, w.low, w.high)
		w.under += bits.OnesCount64(under)
		if w.low == w.high { // a value that many draws share need not be kept
			continue
		}
		for ; within != 0; within &= within - 1 {
			w.kept = append(w.kept, some[bits.TrailingZeros64(within)])
		}
	}
}

// narrow draws the window in about quantile p of the n draws so far.
func (w *window) narrow(p float64, n int) {
	low := int((p-reach(p, n))*float64(n)) - w.under
	high := int((p+reach(p, n))*float64(n)) + 1 - w.under
	if high > 0 && high < len(w.kept) {
		partition(w.kept, high)
		w.high = w.kept[high]
	}
	if low > 0 && low < min(high, len(w.kept)) {
		partition(w.kept[:min(high, len(w.kept))], low)
		w.low = w.kept[low]
	}
	before := w.kept
	w.kept = w.kept[:0]
	w.add(before)
}

// Summary summarises all the draws added.
func (s *Sieve) Summary() Summary {
	if s.n == 0 {
		return s.only
	}
	var quantiles [len(shares)]float64
	for i, w := range s.windows {
		rank := shares[i]*float64(s.n-1) - float64(w.under)
		quantiles[i] = w.low
		if len(w.kept) > 0 {
			quantiles[i] = atRank(w.kept, min(max(rank, 0), float64(len(w.kept)-1)))
		}
	}
	n := float64(s.n)
	return Summary{
		Mean: s.origin + s.sum/n, SD: math.Sqrt(max(0, s.squares-s.sum*s.sum/n) / (n - 1)),
		Median: quantiles[0], Lower: quantiles[1], Upper: quantiles[2],
	}
}
