// Package random gives reproducible random numbers that are addressed by name
// and index, so that results depend neither on order nor on the number of threads.
package random

import (
	"hash/fnv"
	"math/rand/v2"
)

// Stream is a family of independent random sources.
type Stream uint64

// New is the stream for a study's seed.
func New(seed int) Stream { return Stream(mix(uint64(seed))) } //nolint:gosec // any bit pattern is a seed

// Named is an independent stream for one purpose.
func (s Stream) Named(purpose string) Stream {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(purpose))
	return Stream(mix(uint64(s) ^ hash.Sum64()))
}

// Rand is the generator for replicate i.
func (s Stream) Rand(i int) *rand.Rand {
	state := s.bits(i)
	return rand.New(rand.NewPCG(state, mix(state)))
}

// Uniform is the stream's i-th number, strictly between 0 and 1.
func (s Stream) Uniform(i int) float64 {
	return (float64(int64(s.bits(i)>>12)) + 0.5) / (1 << 52) // a signed number converts faster
}

// Fill writes the stream's numbers into dst, starting with number from.
func (s Stream) Fill(from int, dst []float64) {
	for i := range dst {
		dst[i] = s.Uniform(from + i)
	}
}

// bits is output i of SplitMix64 (Steele, Lea & Flood 2014).
func (s Stream) bits(i int) uint64 {
	return mix(uint64(s) + uint64(i+1)*0x9e3779b97f4a7c15) //nolint:gosec // wrapping is intended
}

func mix(z uint64) uint64 {
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}
