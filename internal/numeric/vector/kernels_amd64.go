package vector

import "golang.org/x/sys/cpu"

// Available reports whether the kernels can run.
var Available = cpu.X86.HasAVX2

// A kernel that returns a number works Lanes at a time, stops before any that it cannot do, and says how many it did.

//go:noescape
func ratioKernel(x []float64, r *ratio) int

//go:noescape
func expKernel(dst, x []float64) int

//go:noescape
func logKernel(dst, x []float64) int

//go:noescape
func betweenKernel(values *[Word]float64, low, high float64) (within, under uint64)
