package growth

import (
	"cmp"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/numeric/freq"
)

// Assumptions are what a fit takes as known. The zero value is normal errors and a free length at birth.
type Assumptions struct {
	// Lognormal puts the errors on the log of length; the curve is then the median length.
	Lognormal bool
	// BirthLength, if not zero, fixes the length at age 0.
	BirthLength float64
	// FromOrigin fixes it at zero, which only von Bertalanffy and the two-phase curve allow.
	FromOrigin bool
}

// Sample is lengths at age, summed by age: those sums carry the whole likelihood.
type Sample struct {
	assumed       Assumptions
	ages, lengths []float64
	counts        freq.Counts
	classes       []ageClass // by age; their means are of logs if the errors are lognormal
	within        float64    // sum of squares about the classes' means
	longest       float64
	n             int
	pooled        bool // the classes stand for narrow bins of age
	resampled     bool
	scratch       []float64 // for the searches of a resample, which only one goroutine has
}

type ageClass struct{ age, count, mean float64 }

// mostClasses is the number of distinct ages beyond which neighbours are pooled.
const mostClasses = 4096

// NewSample takes one age and one length for each animal. It keeps the slices, which must not change.
func NewSample(ages, lengths []float64) (*Sample, error) { return Assumptions{}.Sample(ages, lengths) }

// Sample is NewSample under these assumptions.
func (a Assumptions) Sample(ages, lengths []float64) (*Sample, error) {
	return a.Tally(ages, lengths, nil)
}

// Tally is Sample where each age and length stands for counts animals, a number above zero.
// If counts is nil, each is one animal.
func (a Assumptions) Tally(ages, lengths, counts []float64) (*Sample, error) {
	twoBirths := a.FromOrigin && a.BirthLength != 0
	if len(ages) != len(lengths) || !(a.BirthLength >= 0) || math.IsInf(a.BirthLength, 0) || twoBirths {
		return nil, ErrInvalid
	}
	s := &Sample{assumed: a, ages: ages, lengths: lengths, counts: counts}
	if !s.counts.Valid(len(ages)) {
		return nil, ErrInvalid
	}
	s.n = s.counts.N(len(ages))
	for i, age := range ages {
		if !(age >= 0 && lengths[i] > 0 && age+lengths[i] < 1e100) {
			return nil, ErrInvalid
		}
		s.longest = max(s.longest, lengths[i])
	}
	if !s.sumByAge() {
		s.sumByBin()
	}
	slices.SortFunc(s.classes, func(a, b ageClass) int { return cmp.Compare(a.age, b.age) })
	return s, nil
}

// response puts a length on the scale of the errors.
func (s *Sample) response(length float64) float64 {
	if s.assumed.Lognormal {
		return math.Log(length)
	}
	return length
}

// length undoes response.
func (s *Sample) length(response float64) float64 {
	if s.assumed.Lognormal {
		return math.Exp(response)
	}
	return response
}

func (s *Sample) sumByAge() bool {
	index := map[float64]int{}
	for i, age := range s.ages {
		at, seen := index[age]
		if !seen {
			if len(s.classes) == mostClasses {
				return false
			}
			at, index[age] = len(s.classes), len(s.classes)
			s.classes = append(s.classes, ageClass{age: age})
		}
		class := &s.classes[at]
		y := s.response(s.lengths[i])
		count := s.counts.At(i)
		class.count += count
		offset := count * (y - class.mean)
		class.mean += offset / class.count
		s.within += offset * (y - class.mean)
	}
	return true
}

// sumByBin cuts age, plus a quarter of its mean, into 256 bins to each doubling. Two classes, on a bin's own
// regression line at its mean age ± SD, give the same sum of squares as its animals
// for any curve that is straight across the bin.
func (s *Sample) sumByBin() {
	type bin struct{ n, age, y, tt, ty, yy float64 }
	shift, oldest := 0.0, 0.0
	for i, age := range s.ages {
		shift += s.counts.At(i) * age / float64(4*max(s.n, 1))
		oldest = max(oldest, age)
	}
	place := func(age float64) uint64 { return math.Float64bits(age+shift)>>44 - math.Float64bits(shift)>>44 }
	bins := make([]bin, place(oldest)+1)
	for i, age := range s.ages {
		b := &bins[place(age)]
		y := s.response(s.lengths[i])
		count := s.counts.At(i)
		dt := count * (age - b.age)
		dy := count * (y - b.y)
		b.n += count
		b.age += dt / b.n
		b.y += dy / b.n
		b.tt += dt * (age - b.age)
		b.ty += dt * (y - b.y)
		b.yy += dy * (y - b.y)
	}
	s.classes = s.classes[:0]
	s.within = 0
	s.pooled = true
	for _, b := range bins {
		s.within += b.yy
		if b.tt > 0 {
			spread := math.Sqrt(b.tt / b.n)
			slope := b.ty / b.tt
			s.within -= slope * b.ty
			younger := ageClass{age: b.age - spread, count: b.n / 2, mean: b.y - slope*spread}
			older := ageClass{age: b.age + spread, count: b.n / 2, mean: b.y + slope*spread}
			s.classes = append(s.classes, younger, older)
		} else if b.n > 0 {
			s.classes = append(s.classes, ageClass{age: b.age, count: b.n, mean: b.y})
		}
	}
	s.within = max(s.within, 0)
}

func (s *Sample) pinned() bool { return s.assumed.BirthLength > 0 || s.assumed.FromOrigin }

// barredFromOrigin reports a curve that is to start at zero and cannot: by its shape, or because the errors
// are on the log of its length and some animal is of age 0.
func (s *Sample) barredFromOrigin(model Model) bool {
	if !s.assumed.FromOrigin {
		return false
	}
	logOfZero := s.assumed.Lognormal && len(s.classes) > 0 && s.classes[0].age == 0
	return logOfZero || (model != VonBertalanffy && model != TwoPhase)
}

// reach is the first and last ages that a curve is tied to: from birth, if its length is fixed.
func (s *Sample) reach() (first, last float64) {
	if !s.pinned() {
		first = s.classes[0].age
	}
	return first, s.classes[len(s.classes)-1].age
}

// supports reports whether there are ages enough for so many free parameters, and animals enough for AICc.
func (s *Sample) supports(free int) bool {
	ages := len(s.classes)
	if s.pinned() && ages > 0 && s.classes[0].age == 0 {
		ages--
	}
	return ages >= free && s.n >= free+3
}
