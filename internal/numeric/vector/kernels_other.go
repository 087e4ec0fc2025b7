//go:build !amd64

package vector

// Available reports whether the kernels can run.
const Available = false

func ratioKernel([]float64, *ratio) int { return 0 }

func expKernel(_, _ []float64) int { return 0 }

func logKernel(_, _ []float64) int { return 0 }

func betweenKernel(values *[Word]float64, low, high float64) (within, under uint64) {
	return between(values[:], low, high)
}
