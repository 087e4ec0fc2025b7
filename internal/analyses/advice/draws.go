package advice

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait"
)

// worlds are some draws.
type worlds []*world

// draw makes the first n draws; one, at the medians, if nothing is drawn.
func (p *premises) draw(n int, held pin, atFaceValue bool) (worlds, error) {
	const chunk = 256
	all := make(worlds, max(1, n))
	err := parallel.Chunks(p.run.Context(), len(all), chunk, func(from, to int) {
		room := new(workspace)
		for i := from; i < to; i++ {
			all[i] = new(p.newWorld(i, held, atFaceValue, room))
		}
	})
	return all, err
}

// drawConsistently gives up a Z that leaves hardly any room for M: one of the two is wrong, and which is unknown.
func (p *premises) drawConsistently() (worlds, error) {
	const leastRoom = 0.1
	all, err := p.draw(p.draws, pin{}, false)
	usesZ := p.boundsM || p.fishing == fromZ
	if err != nil || !usesZ {
		return all, err
	}
	fitted := all.reaching(aboveZ)
	if fitted.share(func(w *world) bool { return w.mWithinZ <= w.life.Get(trait.Z) }) >= leastRoom {
		return all, nil
	}
	m := fitted.spread(func(w *world) float64 { return w.mWithinZ })
	p.run.Warn("z_below_m", i18n.M("advice.z_below_m", i18n.Num(p.traits.Point().Get(trait.Z)), i18n.Num(m.Median)))
	p.boundsM = false
	if p.fishing == fromZ {
		p.fishing = p.withoutZ()
	}
	return p.draw(p.draws, pin{}, false)
}

// reaching is the draws that got as far as a fate, or further.
func (all worlds) reaching(least fate) worlds {
	return seq.Filter(all, func(w *world) bool { return w.fate >= least })
}

func (all worlds) viable() worlds { return all.reaching(viable) }

// few is enough of the draws for a median or a share that is shown to two digits.
func (all worlds) few() worlds { return all[:min(len(all), 1000)] }

func (all worlds) share(test func(*world) bool) float64 {
	passed := 0
	for _, w := range all {
		if test(w) {
			passed++
		}
	}
	return float64(passed) / float64(len(all))
}

func (all worlds) spread(of func(*world) float64) spread { return spreadOf(seq.Map(all, of)) }

func critical(w *world) float64 { return w.critical }

// declines reports a draw that does not replace itself under today's fishing.
func declines(w *world) bool { return w.r0 <= 1 || w.f > w.critical }

// spread is a quantity from draws, with its 95% limits. An infinite one is null in JSON.
type spread struct {
	Median float64 `json:"median"`
	Lower  float64 `json:"lower"`
	Upper  float64 `json:"upper"`
}

// spreadOf reorders the values.
func spreadOf(values []float64) spread {
	slices.Sort(values)
	return spread{Median: quantile(values, 0.5), Lower: quantile(values, 0.025), Upper: quantile(values, 0.975)}
}

// quantile takes one of some sorted values, and does not interpolate, since they may be infinite.
// No more than a share p of them lie under it.
func quantile(sorted []float64, p float64) float64 {
	if len(sorted) == 0 {
		return math.NaN()
	}
	return sorted[min(int(p*float64(len(sorted))), len(sorted)-1)]
}

// safeF is the highest F at which no more than the risk's share of the draws decline. It reorders them.
func (p *premises) safeF(criticals []float64) float64 {
	slices.Sort(criticals)
	return quantile(criticals, p.risk)
}
