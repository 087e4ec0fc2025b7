package lifetable

import (
	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/science/lotka"
	"github.com/cazon-fish/cazon/internal/trait/sampling"
)

// Solver is a workspace that solves life tables, a block of draws at a time. Each goroutine needs its own.
type Solver struct {
	rates    lotka.Block
	schedule demography.Schedule
}

// Solve gives the rates of each draw, fished as its traits say. They last until the next call.
func (s *Solver) Solve(draws *sampling.Block) *lotka.Block {
	s.rates.Reset(draws.Len())
	for j := range draws.Len() {
		draws.Life(j).Enter(&s.rates, j, &s.schedule)
	}
	s.rates.Solve()
	return &s.rates
}

// Lambdas is λ in the first n draws, and NaN in those that are impossible. fill makes a block of them.
func Lambdas(n int, fill func(draws *sampling.Block, from, n int)) []float64 {
	var solver Solver
	var draws sampling.Block
	lambdas := make([]float64, n)
	for from := 0; from < n; from += sampling.BlockSize {
		fill(&draws, from, min(sampling.BlockSize, n-from))
		copy(lambdas[from:], solver.Solve(&draws).Lambda[:])
	}
	return lambdas
}
