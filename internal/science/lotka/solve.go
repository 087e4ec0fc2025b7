package lotka

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/numeric/vector"
)

// work is the columns that Solve passes from one stage to the next.
type work struct {
	sums           moments
	logR0, scratch Column
	perSum, perAge Column
	// z is e^(−r) at the present r. until is a life's last age while it is unsolved, and then −1.
	z, until Column
}

const mostSteps = 100

var ones = Column(slices.Repeat([]float64{1}, Width))

// Solve finds the rates by Newton's method on ln Σ l_x m_x e^(−rx).
// That function is convex and falling, so the method converges from any start.
func (b *Block) Solve() {
	b.spread()
	b.start()
	for steps, unsolved := 0, true; unsolved && steps < mostSteps; steps++ {
		unsolved = b.step()
	}
	b.finish()
}

// start sums up each cohort, and guesses r from it.
func (b *Block) start() {
	b.addUp(&ones, &b.last)
	vector.Log(b.logR0[:], b.sums[0][:b.n])
	for j, r0 := range b.sums[0][:b.n] {
		b.until[j] = b.last[j]
		if r0 < 1e-300 {
			if b.Faults[j] == nil {
				b.Faults[j] = ErrNoBirths
			}
			b.until[j] = -1
			b.R[j] = 0
			continue
		}
		logR0 := b.logR0[j]
		g, variance, third := b.sums.central(j, 1/r0)
		b.R0[j] = r0
		b.GenerationTime[j] = g
		b.RApprox[j] = logR0 / g
		b.R[j] = b.RApprox[j]
		discriminant := g*g - 2*variance*logR0
		if discriminant > 0 { // Lotka's quadratic is a closer start, and closer still with the next term of its series
			slope := math.Sqrt(discriminant)
			r := 2 * logR0 / (g + slope)
			cubic := third * r * r * r / (6 * slope)
			if math.Abs(cubic) < 0.1*math.Abs(r) {
				r -= cubic
			}
			b.R[j] = r
		}
	}
	for j := b.n; j%lanes != 0; j++ {
		b.until[j] = -1
	}
}

// step moves each unsolved life nearer to its r, and reports whether any is still unsolved.
func (b *Block) step() (unsolved bool) {
	z := b.z[:b.n]
	for j := range z {
		z[j] = -b.R[j]
	}
	vector.Exp(z, z)
	b.addUp(&b.z, &b.until)
	logs := b.scratch[:b.n]
	for j := range logs {
		logs[j] = b.sums[0][j]
		if b.until[j] < 0 {
			logs[j] = 1 // the kernel would pass a zero to its slower twin
		}
	}
	vector.Log(logs, logs)
	for j, log := range logs {
		if b.until[j] >= 0 && !(math.Abs(log) < 500) {
			logs[j] = b.addUpInLogs(j, b.R[j])
			logs[j] += math.Log(b.sums[0][j])
		}
	}
	// Divisions have a loop of their own, so that the processor overlaps them.
	for j := range logs {
		b.perSum[j] = 1 / b.sums[0][j]
		b.perAge[j] = b.sums[0][j] / b.sums[1][j]
	}
	for j, log := range logs {
		if b.until[j] < 0 {
			continue
		}
		// The mean, variance and third central moment of the mothers' age are that log's derivatives in −r.
		mean, variance, third := b.sums.central(j, b.perSum[j])
		step := log * b.perAge[j]
		bend := variance * step * b.perAge[j] / 2
		if math.Abs(bend) < 0.1 { // near the root, invert the Taylor series to leave an error of order step⁴
			step *= 1 + bend + 2*bend*bend - third*step*step*b.perAge[j]*(1.0/6)
		}
		b.R[j] += step
		b.MeanParentAge[j] = mean - step*(variance-third*step/2) // by its series, as the last step is small
		if math.Abs(step)*(b.last[j]+1) < 2e-3 {
			b.until[j] = -1
		} else {
			unsolved = true
		}
	}
	return unsolved
}

// finish derives the other rates from r and Ā.
func (b *Block) finish() {
	vector.Exp(b.Lambda[:], b.R[:b.n])
	juvenileYears := b.juvenileYears()
	for j, r := range b.R[:b.n] {
		if b.Faults[j] != nil {
			b.blank(j)
			continue
		}
		b.ReplacementTime[j] = b.GenerationTime[j] // its limit as r → 0
		if math.Abs(r) > 1e-8 {
			b.ReplacementTime[j] = b.logR0[j] / r
		}
		b.Fertility[j] = 1 / b.MeanParentAge[j]
		b.Juvenile[j] = juvenileYears[j] * b.Fertility[j]
		b.Adult[j] = 1 - b.Fertility[j] - b.Juvenile[j]
		if b.Adult[j] < 0 {
			b.Adult[j] = 0
		}
	}
}

// juvenileYears is Ā times the elasticity of survival into the ages 1 … α − 1. That into age x has
// Σ_(y>x) l_y m_y λ^−y, so together they have α − 1 − Σ_(y<α) (α − y) l_y m_y λ^−y.
func (b *Block) juvenileYears() *Column {
	years := &b.scratch
	breedsEarly := false
	for j, adultAge := range b.adultAge[:b.n] {
		years[j] = adultAge - 1
		b.until[j] = -1
		if b.first[j] < adultAge && b.Faults[j] == nil {
			breedsEarly = true
			b.until[j] = adultAge - 1
			b.z[j] = 1 / b.Lambda[j]
		}
	}
	if !breedsEarly {
		return years
	}
	b.addUp(&b.z, &b.until)
	for j, adultAge := range b.adultAge[:b.n] {
		years[j] = max(0, years[j]-(adultAge*b.sums[0][j]-b.sums[1][j]))
	}
	return years
}

func (b *Block) blank(j int) {
	for _, c := range []*Column{
		&b.R0, &b.GenerationTime, &b.MeanParentAge, &b.R, &b.Lambda, &b.RApprox, &b.ReplacementTime,
		&b.Fertility, &b.Juvenile, &b.Adult,
	} {
		c[j] = math.NaN()
	}
}
