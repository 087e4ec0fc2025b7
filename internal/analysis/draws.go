package analysis

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/trait/sampling"
)

// The number of draws when none is asked for.
const (
	DefaultDraws     = 10_000
	defaultResamples = 2000
	fewestUseful     = 200
)

// DeclareDraws declares the option draws, which is negative when it is not given.
func DeclareDraws(set *option.Set, draws *int) *option.Option {
	return set.Shared("draws").Integer(draws, "draws", -1).Within(0, study.MostDraws)
}

// Draws is the random lives of one set of traits. Its exported fields say, in JSON, how they went.
type Draws struct {
	Count     int `json:"draws"`
	Failed    int `json:"failed"`
	Resamples int `json:"resamples"`

	Sampler *sampling.Sampler `json:"-"`
	run     *Run
}

// DrawStream is the random stream of the traits' draws, which all sections share.
func DrawStream(seed int) random.Stream { return random.New(seed).Named("draws") }

// Draws prepares random lives, the same ones in every section. It is nil if nothing
// is uncertain or asked is 0; a negative asked means the default number.
func (r *Run) Draws(traits *trait.Set, asked int) (*Draws, error) {
	draws, err := r.Replicates(traits, asked)
	if draws == nil || len(draws.Sampler.Factors) == 0 {
		return nil, err
	}
	return draws, nil
}

// Replicates is Draws for an analysis that adds randomness of its own, and so wants them even if no trait varies.
func (r *Run) Replicates(traits *trait.Set, asked int) (*Draws, error) {
	switch {
	case asked == 0:
		return nil, nil
	case asked < 0 && sampling.Resampled(traits):
		asked = defaultResamples
	case asked < 0:
		asked = DefaultDraws
	}
	sampler, err := sampling.New(r.Context(), traits, DrawStream(r.Settings.Seed), asked)
	if err != nil {
		return nil, err
	}
	return &Draws{Count: asked, Resamples: sampler.Resamples, Sampler: sampler, run: r}, nil
}

// Worker makes a function that works on draw i. It is called for each goroutine, so that it can own buffers.
type Worker func() func(i int, life *trait.Life) error

// Each runs every draw, in parallel. A draw whose work fails is counted, and reported in a warning
// about subject, which may be nil. cost is the work in a draw, counted in life tables.
func (d *Draws) Each(subject i18n.Text, cost int, newWorker Worker) error {
	oneByOne := func() BlockWork {
		work := newWorker()
		faults := make([]error, sampling.BlockSize)
		return func(from int, block *sampling.Block) []error {
			for j := range block.Len() {
				faults[j] = work(from+j, block.Life(j))
			}
			return faults[:block.Len()]
		}
	}
	return d.InRounds(subject, Rounds{First: d.Count, Piece: max(1, 1024/cost), NewWork: oneByOne})
}

// BlockWork works on a block of draws, the first of which is draw from of its round. It gives each one's fault, or nil.
type BlockWork func(from int, block *sampling.Block) []error

// Rounds is work on the draws, some at a time, so that their results need not all be kept.
type Rounds struct {
	// First is the draws in the first round, and Most those in any other; each has as many as all before it.
	First, Most int
	// Piece is how many consecutive draws of a round go to one goroutine.
	Piece int
	// NewWork is called for each goroutine, so that it can own buffers.
	NewWork func() BlockWork
	// Take, if not nil, gets each round's size when it is done.
	Take func(n int) error
}

// InRounds is Each, in rounds and a block of draws at a time.
func (d *Draws) InRounds(subject i18n.Text, rounds Rounds) error {
	type worker struct {
		work  BlockWork
		block sampling.Block
	}
	workers := parallel.NewSpares(func() *worker { return &worker{work: rounds.NewWork()} })
	var total failures
	size := rounds.Piece
	for start, n := 0, rounds.First; start < d.Count; start, n = start+n, min(start+n, rounds.Most) {
		n = min(n, d.Count-start)
		pieces := make([]failures, (n+size-1)/size)
		err := parallel.Chunks(parallel.AsPart(d.run.Context(), start, d.Count), n, size, func(from, to int) {
			w := workers.Take()
			defer workers.Return(w)
			for i := from; i < to; i += sampling.BlockSize {
				d.Sampler.Fill(&w.block, start+i, min(sampling.BlockSize, to-i))
				pieces[from/size].count(w.work(i, &w.block))
			}
		})
		if err == nil && rounds.Take != nil {
			err = rounds.Take(n)
		}
		if err != nil {
			return err
		}
		for _, piece := range pieces {
			total.refits += piece.refits
			total.impossible += piece.impossible
			total.example = cmp.Or(total.example, piece.example)
		}
	}
	d.report(subject, total)
	return nil
}

type failures struct {
	refits, impossible int
	example            error // the first that was impossible
}

func (f *failures) count(faults []error) {
	for _, err := range faults {
		if err == nil {
			continue
		}
		if _, unknown := errors.AsType[*option.Fault](err); unknown {
			f.refits++
			continue
		}
		f.impossible++
		f.example = cmp.Or(f.example, trait.Explain(err))
	}
}

func (d *Draws) report(subject i18n.Text, total failures) {
	d.Failed = total.refits + total.impossible
	warn := func(code string, message i18n.Text) { d.run.Warn(code, i18n.Join(": ", subject, message)) }
	if total.refits > 0 {
		warn("failed_draws", i18n.M("draws.not_refitted", i18n.Int(total.refits), i18n.Int(d.Count)))
	}
	if total.impossible > 0 {
		example := i18n.Explain(total.example)
		warn("failed_draws", i18n.M("draws.impossible", i18n.Int(total.impossible), i18n.Int(d.Count), example))
	}
	if d.Used() < fewestUseful {
		warn("few_draws", i18n.M("draws.few", i18n.Int(d.Used())))
	}
}

// Used is the number of draws that gave a result.
func (d *Draws) Used() int { return d.Count - d.Failed }

// Chance is the share of the draws used that count is, with its Monte Carlo error.
func (d *Draws) Chance(count int) (p, se float64) {
	p = float64(count) / float64(d.Used())
	return p, math.Sqrt(p * (1 - p) / float64(d.Used()))
}

// mostStored bounds draws × results where every one is kept: 400 MB.
const mostStored = 50_000_000

// BoundedColumns is Columns, but refuses so many draws that n results of each would not fit in memory.
func (d *Draws) BoundedColumns(n int) ([][]float64, error) {
	if d.Count*n > mostStored {
		problem := i18n.M("draws.too_many", i18n.Int(d.Count), i18n.Int(n), i18n.Int(mostStored/n))
		return nil, d.run.Fault("draws", problem)
	}
	return d.Columns(n), nil
}

// Columns is room for n results of every draw, all NaN: that marks a draw that failed.
func (d *Draws) Columns(n int) [][]float64 {
	columns := make([][]float64, n)
	// Touching fresh memory is slow enough to share out. If it is cancelled, so is the work that would follow.
	fill := func(c int) { columns[c] = slices.Repeat([]float64{math.NaN()}, d.Count) }
	_ = parallel.Each(parallel.AsPart(d.run.Context(), 0, 0), n, fill)
	return columns
}

// Describe adds what was drawn to the methods.
func (d *Draws) Describe(s *report.Section) {
	labels := make([]i18n.Text, len(d.Sampler.Factors))
	for i, factor := range d.Sampler.Factors {
		labels[i] = i18n.Lower(factor.Label)
	}
	if len(labels) > 0 {
		s.Method(i18n.M("draws.method", i18n.Int(d.Count), i18n.Join("; ", labels...)), nil)
	}
	if d.Resamples > 0 {
		s.Method(i18n.M("draws.method_resampling", i18n.Int(d.Resamples)), nil, "efron1993")
	}
}

// ChanceInWords words a simulated probability after "is". It is never known to be 0 or 1.
func ChanceInWords(p float64) i18n.Text {
	switch {
	case p < 0.01:
		return i18n.M("draws.chance_under", i18n.M("common.percent", i18n.Int(1)))
	case p > 0.99:
		return i18n.M("draws.chance_over", i18n.Percent(0.99))
	}
	return i18n.M("draws.chance", i18n.Percent(p))
}
