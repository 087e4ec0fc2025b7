// Package lotka solves the Euler–Lotka equation for a block of lives at once. Each quantity is an array over the
// lives, so that their Newton steps run side by side. A single life is a block of one, and a life's results do not
// depend on the others in its block.
package lotka

import (
	"errors"
	"math"
	"slices"
	"sync"

	"github.com/cazon-fish/cazon/internal/numeric/vector"
)

// Why a life has no growth rate.
var (
	ErrInvalid  = errors.New("lotka: survival and fecundity make no schedule")
	ErrNoBirths = errors.New("lotka: no female lives to give birth")
)

// Width is the most lives in a block.
const Width = 128

const lanes = vector.Lanes

// Column is a number for each life.
type Column [Width]float64

// Block is some lives and, once solved, their rates: those of demography.Rates, and NaN where Faults has an error.
type Block struct {
	R0, GenerationTime, MeanParentAge, R, Lambda, RApprox, ReplacementTime Column
	Fertility, Juvenile, Adult                                             Column
	Faults                                                                 [Width]error

	n      int
	groups [Width / lanes]group
	// A life gives birth from age first to age last. adultAge divides juveniles from adults.
	first, last, adultAge Column
	// steadyM is the mortality of a life that has one rate at all ages.
	steadyM Column
	work
}

// group is the schedules of the lives that the kernel takes together.
type group struct {
	// steady serves every age, until some life of the group needs byAge.
	steady   [1]year
	byAge    []year
	hasByAge [lanes]bool
}

// year is one age of a group's schedules.
type year struct{ survival, fecundity [lanes]float64 }

// Reset makes room for n lives, each of which is then to be Set, SetSteady or Failed.
func (b *Block) Reset(n int) {
	b.n = n
	clear(b.Faults[:n])
	for g := range b.groupsInUse() {
		b.groups[g].byAge = b.groups[g].byAge[:0]
		b.groups[g].hasByAge = [lanes]bool{}
	}
	for j := n; j%lanes != 0; j++ {
		b.last[j] = -1
	}
}

// idle keeps the blocks that One has lent, which are too large to make for each life.
var idle = sync.Pool{New: func() any { return new(Block) }}

// One lends a block with room for a single life.
func One() *Block {
	b := idle.Get().(*Block)
	b.Reset(1)
	return b
}

// Release gives back a block that One lent.
func (b *Block) Release() { idle.Put(b) }

func (b *Block) groupsInUse() []group { return b.groups[:(b.n+lanes-1)/lanes] }

// Check is ErrInvalid unless survival and fecundity by age, with an age at first birth, make a schedule.
func Check(survival, fecundity []float64, firstBirth int) error {
	if len(survival) < 2 || len(fecundity) != len(survival) || fecundity[0] != 0 || firstBirth < 1 {
		return ErrInvalid
	}
	for x, s := range survival {
		if !(s >= 0 && s <= 1 && isFecundity(fecundity[x])) {
			return ErrInvalid
		}
	}
	return nil
}

func isFecundity(daughters float64) bool { return daughters >= 0 && daughters <= math.MaxFloat64 }

// Set gives life j a schedule by age, as demography.Schedule has it.
func (b *Block) Set(j int, survival, fecundity []float64, firstBirth int) {
	if err := Check(survival, fecundity, firstBirth); err != nil {
		b.Fail(j, err)
		return
	}
	g := &b.groups[j/lanes]
	lane := j % lanes
	g.hasByAge[lane] = true
	g.reach(len(survival))
	for x, s := range survival {
		g.byAge[x].survival[lane] = s
		g.byAge[x].fecundity[lane] = fecundity[x]
	}
	b.steadyM[j] = 0
	b.first[j] = float64(slices.IndexFunc(fecundity, func(daughters float64) bool { return daughters > 0 }))
	b.last[j] = float64(len(survival) - 1)
	b.adultAge[j] = float64(min(firstBirth, len(survival)))
}

// reach lengthens byAge to so many ages, if it has fewer.
func (g *group) reach(ages int) {
	if more := ages - len(g.byAge); more > 0 {
		g.byAge = slices.Grow(g.byAge, more)[:ages]
	}
}

// Steady is the short way to write a schedule that has one mortality, and one fecundity from FirstBirth to LastAge.
type Steady struct {
	M, Daughters        float64
	FirstBirth, LastAge int
}

// SetSteady is Set for such a schedule.
func (b *Block) SetSteady(j int, life Steady) {
	if !(life.M >= 0 && isFecundity(life.Daughters)) || life.FirstBirth < 1 || life.LastAge < 1 {
		b.Fail(j, ErrInvalid)
		return
	}
	b.groups[j/lanes].steady[0].fecundity[j%lanes] = life.Daughters
	b.steadyM[j] = life.M
	b.first[j] = float64(life.FirstBirth)
	b.last[j] = float64(life.LastAge)
	b.adultAge[j] = float64(min(life.FirstBirth, life.LastAge+1))
}

// Fail leaves life j without rates, for a reason.
func (b *Block) Fail(j int, reason error) {
	b.Faults[j] = reason
	b.steadyM[j] = 0
	b.last[j] = -1
}

// spread works out the steady lives' survival, and writes them out by age in the groups that have ages.
func (b *Block) spread() {
	survival := b.scratch[:b.n]
	for j := range survival {
		survival[j] = -b.steadyM[j]
	}
	vector.Exp(survival, survival)
	for i := range b.groupsInUse() {
		g := &b.groups[i]
		steady := &g.steady[0]
		steady.survival = [lanes]float64(b.scratch[i*lanes:])
		if len(g.byAge) == 0 {
			continue
		}
		for lane, last := range b.last[i*lanes : (i+1)*lanes] {
			if g.hasByAge[lane] {
				continue
			}
			g.reach(int(last) + 1)
			for x := range int(last) + 1 {
				g.byAge[x].survival[lane] = steady.survival[lane]
				g.byAge[x].fecundity[lane] = steady.fecundity[lane]
			}
		}
	}
}

// years is the group's schedules, and how far apart in them one age is from the next.
func (g *group) years() (years []year, stride int) {
	if len(g.byAge) == 0 {
		return g.steady[:], 0
	}
	return g.byAge, 1
}
