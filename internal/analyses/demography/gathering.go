package demography

import (
	"context"
	"sync/atomic"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/numeric/vector"
	"github.com/cazon-fish/cazon/internal/trait/sampling"
)

// The draws that one goroutine takes at a time, and the most of such pieces in a round.
const (
	pieceOfDraws = 2048
	mostPieces   = 64
)

// gathering keeps the first round of draws whole. Those of any later round are sieved as they are solved.
type gathering struct {
	ctx   context.Context
	total int
	first drawnColumns
	// sieves are nil until the first round is over, and if it is the only one. A piece of a round has its own parts.
	sieves   [drawnCount]*summary.Sieve
	parts    [drawnCount][mostPieces]summary.Part
	declines atomic.Int64
}

func newGathering(ctx context.Context, total int) *gathering {
	g := &gathering{ctx: parallel.AsPart(ctx, 0, 0), total: total}
	kept := total
	if total > mostSavedDraws {
		kept = summary.Scouts
	}
	for i := range g.first {
		g.first[i] = make([]float64, kept)
	}
	return g
}

func (g *gathering) rounds() analysis.Rounds {
	return analysis.Rounds{
		First: len(g.first[0]), Most: mostPieces * pieceOfDraws, Piece: pieceOfDraws, NewWork: g.newWork, Take: g.take,
	}
}

func (g *gathering) newWork() analysis.BlockWork {
	var solver lifetable.Solver
	return func(from int, draws *sampling.Block) []error {
		rates := solver.Solve(draws)
		columns := columnsOf(rates, draws.Len())
		g.declines.Add(int64(vector.CountUnder(columns[drawnR0], 1)))
		for i, column := range columns {
			if g.sieves[i] == nil {
				copy(g.first[i][from:], column)
			} else {
				g.parts[i][from/pieceOfDraws].Add(column)
			}
		}
		return rates.Faults[:draws.Len()]
	}
}

func (g *gathering) take(n int) error {
	if n == g.total {
		return nil
	}
	return parallel.Each(g.ctx, drawnCount, func(i int) {
		if g.sieves[i] == nil {
			g.sieves[i] = summary.NewSieve(g.first[i], g.total)
		} else {
			g.sieves[i].Take(g.parts[i][:])
		}
		for piece := range g.parts[i] {
			g.sieves[i].Open(&g.parts[i][piece])
		}
	})
}

func (g *gathering) summary(column int) summary.Summary {
	if g.sieves[column] == nil {
		return summary.Of(g.first[column])
	}
	return g.sieves[column].Summary()
}
