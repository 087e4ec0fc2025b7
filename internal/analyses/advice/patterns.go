package advice

import (
	"math"

	"github.com/cazon-fish/cazon/demography"
	"github.com/cazon-fish/cazon/internal/scalar"
	"github.com/cazon-fish/cazon/internal/science/lifetime"
)

// patterns is what a limit keeps and kills, by age. One is reused from draw to draw.
type patterns struct{ kept, killed lifetime.Pattern }

// lay fills in a limit. What is caught today and no longer kept is released, and some of it dies.
func (p *premises) lay(into *patterns, w *world, smallest, largest float64) {
	into.kept = append(into.kept[:0], w.kept...)
	into.killed = append(into.killed[:0], w.killed...)
	capped := !math.IsNaN(largest)
	if smallest == p.gear.Present && !capped {
		return
	}
	gear, _ := w.life.Gear(p.gear.Bounds(&w.life, smallest, largest)) // today's has been laid out
	for x, today := range w.kept {
		kept := w.keptUnder(gear, x)
		if w.net != nil {
			kept *= w.net[x]
		}
		if capped && kept > today {
			kept = today
		}
		into.kept[x] = kept
		into.killed[x] -= (1 - w.release) * (today - kept)
		if into.killed[x] < kept { // the limit is under the present size
			into.killed[x] = kept
		}
	}
}

// domeHeight is what demography.Gear divides its two logistic curves by, so that they peak at 1; 1 if it has not two.
func domeHeight(gear demography.Gear) float64 {
	if gear.Spread <= 0 || gear.To <= 0 {
		return 1
	}
	half := scalar.Logistic((gear.To - gear.From) / (2 * gear.Spread))
	return half * half
}

// keptUnder is what a limit keeps of an age, on the scale of today's gear. A limit that narrows a dome lowers it:
// raised to a peak of 1 again, it would catch more of the sizes that are left.
func (w *world) keptUnder(limit demography.Gear, age int) float64 {
	if limit.Spread <= 0 || limit.To <= 0 {
		return limit.Kept(age)
	}
	rising := limit
	rising.To = 0
	beyond := rising
	beyond.From = limit.To
	beyond.RecruitAge = 0
	return rising.Kept(age) * (1 - beyond.Kept(age)) / w.height
}
