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
	Part
	placedAt int // the draws that there were when the windows were last placed
}

// Part is what a Sieve keeps of some draws. Goroutines may each fill their own.
type Part struct {
	// The sums are taken about origin, the first draws' mean.
	n                    int
	origin, sum, squares float64
	windows              [len(shares)]window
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

// Scouts is how many draws should first place the windows.
const Scouts = 16_384

// NewSieve takes the first draws, passing over NaN, of about total.
func NewSieve(scouts []float64, total int) *Sieve {
	s := new(Sieve)
	s.scout(scouts, total)
	s.Add(scouts)
	return s
}

// Open makes a part empty, and ready for further draws.
func (s *Sieve) Open(p *Part) {
	p.n, p.origin, p.sum, p.squares = 0, s.origin, 0, 0
	for i, w := range s.windows {
		p.windows[i] = window{low: w.low, high: w.high, kept: p.windows[i].kept[:0]}
	}
}

// Add takes draws, passing over NaN.
func (p *Part) Add(draws []float64) {
	p.addUp(draws)
	for i := range p.windows {
		p.windows[i].add(draws)
	}
}

// Take adds parts that were opened since the last call.
func (s *Sieve) Take(parts []Part) {
	for _, p := range parts {
		s.n += p.n
		s.sum += p.sum
		s.squares += p.squares
		for i, w := range p.windows {
			s.windows[i].under += w.under
			s.windows[i].kept = append(s.windows[i].kept, w.kept...)
		}
	}
	if s.n >= 2*s.placedAt && s.n > 0 {
		s.placedAt = s.n
		for i, p := range shares {
			s.windows[i].narrow(p, s.n)
		}
	}
}

// reach is how far, as a share of the draws, a window goes to each side of quantile p of n draws.
func reach(p float64, n int) float64 { return windowErrors * math.Sqrt(p*(1-p)/float64(n)) }

// scout places the windows for the first time.
func (s *Sieve) scout(draws []float64, total int) {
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
		// A window takes draws until they have doubled.
		w.kept = make([]float64, 0, int(2*reach(shares[i], (total+1)/2)*float64(total)))
		s.windows[i] = w
	}
	if extent.n > 0 {
		s.origin = extent.mean()
	}
}

func (p *Part) addUp(draws []float64) {
	var n int
	var sum, squares float64
	for _, v := range draws {
		if !math.IsNaN(v) {
			off := v - p.origin
			n++
			sum += off
			squares += off * off
		}
	}
	p.n += n
	p.sum += sum
	p.squares += squares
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
		return Of(nil)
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
