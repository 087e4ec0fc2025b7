package lotka

import (
	"math"

	"github.com/cazon-fish/cazon/internal/numeric/vector"
)

// moments are Σ x^k l_x m_x z^x for k = 0 … 3.
type moments [4]Column

// central is the mean, variance and third central moment of life j's ages. perSum is 1 over its moment 0.
func (m *moments) central(j int, perSum float64) (mean, variance, third float64) {
	mean = m[1][j] * perSum
	variance = m[2][j]*perSum - mean*mean
	return mean, variance, m[3][j]*perSum - mean*(3*variance+mean*mean)
}

// series is what the moments of one group are taken over. The kernel reads its fields.
type series struct {
	years          []year
	stride         int
	first, last, z *[lanes]float64
}

// addUp takes each life's moments at its z, from its first birth to the age in until.
func (b *Block) addUp(z, until *Column) {
	for g := range b.groupsInUse() {
		j := g * lanes
		s := b.seriesAt(j, z, until)
		if vector.Available {
			addUpKernel(&s, &b.sums, j)
		} else {
			s.addUp(&b.sums, j)
		}
	}
}

// seriesAt is that of the group that starts with life j.
func (b *Block) seriesAt(j int, z, until *Column) series {
	years, stride := b.groups[j/lanes].years()
	return series{years: years, stride: stride, first: b.first.from(j), last: until.from(j), z: z.from(j)}
}

func (c *Column) from(j int) *[lanes]float64 { return (*[lanes]float64)(c[j:]) }

// addUp is the kernel's twin. It writes the group's moments from life j on.
func (s *series) addUp(into *moments, j int) {
	for lane := range lanes {
		var sum, first, second, third float64
		power := 1.0 // l_x z^x
		for x := range int(s.last[lane]) + 1 {
			year := &s.years[x*s.stride]
			age := float64(x)
			if age >= s.first[lane] {
				term := float64(power * year.fecundity[lane])
				sum += term
				term = float64(term * age)
				first += term
				term = float64(term * age)
				second += term
				third += float64(term * age)
			}
			power *= year.survival[lane] * s.z[lane]
		}
		into[0][j+lane] = sum
		into[1][j+lane] = first
		into[2][j+lane] = second
		into[3][j+lane] = third
	}
}

// addUpInLogs is addUp for a life whose terms at z = e^(−r) overflow. Its moments are divided by e^shift.
func (b *Block) addUpInLogs(j int, r float64) (shift float64) {
	years, stride := b.groups[j/lanes].years()
	logs := make([]float64, int(b.last[j])+1)
	logAlive := 0.0
	shift = math.Inf(-1)
	for x := range logs {
		year := &years[x*stride]
		logs[x] = math.Inf(-1)
		if float64(x) >= b.first[j] {
			logs[x] = logAlive + math.Log(year.fecundity[j%lanes]) - r*float64(x)
		}
		shift = max(shift, logs[x])
		logAlive += math.Log(year.survival[j%lanes])
	}
	for k := range b.sums {
		b.sums[k][j] = 0
		for x, log := range logs {
			b.sums[k][j] += math.Pow(float64(x), float64(k)) * math.Exp(log-shift)
		}
	}
	return shift
}
