package sampling

import (
	"github.com/cazon-fish/cazon/internal/science/lotka"
	"github.com/cazon-fish/cazon/internal/trait"
)

// All makes d draw i of every factor.
func (s *Sampler) All(i int, d *trait.Draw) {
	s.origin.Begin(d)
	for j := range s.Factors {
		s.Factors[j].draw(i, d)
	}
	s.origin.Finish(d)
}

// BlockSize is the most draws in a Block.
const BlockSize = lotka.Width

// Block is a workspace that holds consecutive draws, with an array for each trait that is drawn by itself.
// Each goroutine needs its own.
type Block struct {
	sampler *Sampler
	n       int
	runs    []run
	draw    trait.Draw
}

// run is a factor's draws from one of them on.
type run struct {
	factor *Factor
	from   int
	values lotka.Column // if the factor fills them
}

// Fill makes b the n draws of every factor that start with draw from.
func (s *Sampler) Fill(b *Block, from, n int) { s.FillCrossed(b, from, n, -1, 0) }

// FillCrossed is Fill, but that the draws of one factor start with draw other.
func (s *Sampler) FillCrossed(b *Block, from, n, factor, other int) {
	b.reset(s, n, len(s.Factors))
	for j := range s.Factors {
		if j == factor {
			b.runs[j].start(&s.Factors[j], other, n)
		} else {
			b.runs[j].start(&s.Factors[j], from, n)
		}
	}
}

// FillOnly is Fill for one factor or part, with everything else at its point value.
func (s *Sampler) FillOnly(b *Block, from, n int, factor *Factor) {
	b.reset(s, n, 1)
	b.runs[0].start(factor, from, n)
}

func (b *Block) reset(s *Sampler, n, factors int) {
	b.sampler = s
	b.n = n
	if len(b.runs) != factors {
		b.runs = make([]run, factors)
	}
}

func (r *run) start(factor *Factor, from, n int) {
	r.factor = factor
	r.from = from
	if factor.fill != nil {
		factor.fill(from, r.values[:n])
	}
}

// Len is the number of draws.
func (b *Block) Len() int { return b.n }

// Life is the block's draw j. It lasts until the next call.
func (b *Block) Life(j int) *trait.Life {
	d := &b.draw
	b.sampler.origin.Begin(d)
	for i := range b.runs {
		r := &b.runs[i]
		if r.factor.fill != nil {
			d.Vary(r.factor.trait, r.values[j])
		} else {
			r.factor.draw(r.from+j, d)
		}
	}
	b.sampler.origin.Finish(d)
	return &d.Life
}
