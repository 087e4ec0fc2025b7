// Package sizelimit finds the size at which a fishery starts to catch, and lays out the limits that could replace it.
package sizelimit

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/numeric/classes"
	"github.com/cazon-fish/cazon/internal/numeric/freq"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/catchshape"
	"github.com/cazon-fish/cazon/internal/science/natural"
	"github.com/cazon-fish/cazon/internal/trait"
)

// Source is where the present size at capture comes from.
type Source string

// The sources.
const (
	Typed       Source = "given"
	FromAges    Source = "ages"
	FromLengths Source = "lengths"
	FromMesh    Source = "mesh"
	Unknown     Source = "unknown"
)

// Scale is the size at which fishing starts today, and the sizes to which a limit could raise it.
type Scale struct {
	// ByLength says that sizes are lengths; with no growth curve they are ages.
	ByLength bool
	Present  float64 // NaN if it is unknown
	Source   Source
	// OwnLimit says that the traits give the present size, which may then vary from draw to draw.
	OwnLimit bool
	Sizes    []float64
	// Catch is the lengths measured, in the traits' unit, and Measure their header. Both may be empty.
	Catch   freq.Sample
	Measure string

	traits *trait.Set
}

// Request is what a scale rests on besides the traits.
type Request struct {
	// Lengths and Ages are the sizes that were asked for. One of them is nil, or both are.
	Lengths, Ages []float64
	// Meshed says that the meshes in use are known.
	Meshed    bool
	Longevity float64
}

// New finds the present size, and those to try. The analysis must need trait.CredibleZFact.
func New(run *analysis.Run, traits *trait.Set, request Request) (Scale, error) {
	life := traits.Point()
	curve, grows := life.Curve()
	s := Scale{ByLength: grows && request.Ages == nil, Present: math.NaN(), Source: Unknown, traits: traits}
	if request.Lengths != nil && !grows {
		return s, traits.NeedCurve()
	}
	if _, err := life.Gear(life.Limits()); err != nil {
		return s, err
	}
	s.readCatch(run)
	asked := option.Rising(slices.Concat(request.Lengths, request.Ages))
	s.findPresent(asked, request.Meshed)
	s.Sizes = asked
	if len(asked) < 2 {
		s.Sizes = s.ladder(request.Longevity)
	}
	if s.ByLength && s.Present >= curve.Linf {
		run.Warn("capture_above_linf", i18n.M("traits.capture_above_linf", i18n.Num(s.Present), i18n.Num(curve.Linf)))
	}
	return s, nil
}

var unitInHeader = lazy.Pattern(`(?i)[ _.]*[(\[].*|[ _.](mm|cm|m)$`)

func (s *Scale) readCatch(run *analysis.Run) {
	if !run.HasData() || !s.ByLength {
		return
	}
	data, err := run.Data()
	if err != nil || !data.Has(dataset.Length) {
		return
	}
	selection, err := data.Select(i18n.M("advice.purpose_catch"), dataset.Length)
	if err != nil {
		return
	}
	if flags, err := data.Texts(dataset.Embryo); err == nil {
		selection.LeaveOut(i18n.M("advice.unborn"), func(row int) bool {
			unborn, _ := label.YesOrNo(flags[row])
			return unborn
		})
	}
	animals, err := selection.Animals()
	if err != nil {
		return
	}
	lengths, _ := data.Numbers(dataset.Length) // Select has read them
	s.Catch = animals.Sample(lengths)
	floats.Scale(specimens.UnitRatio(data.Unit(dataset.Length), s.traits.LengthUnit), s.Catch.Values)
	columns, _ := data.Columns(dataset.Length)
	s.Measure = strings.TrimSpace(unitInHeader().ReplaceAllString(columns[0].Header, ""))
	if slices.Contains([]string{"length", "size", "talla", "longitud", "largo", "comprimento"}, label.Fold(s.Measure)) {
		s.Measure = "" // it says no more than the unit does
	}
}

// findPresent takes a single size that was asked for, then the traits' own, then the sample's, then the least asked.
func (s *Scale) findPresent(asked []float64, meshed bool) {
	const smallestShare = 0.05
	life := s.traits.Point()
	z := s.traits.FitOf(trait.CredibleZFact)
	s.Source = Typed
	switch {
	case len(asked) == 1:
		s.Present = asked[0]
	case life.Has(trait.CaptureAge) || life.Has(trait.CaptureLength):
		s.OwnLimit = true
		s.Present = s.SizeOf(life, life.Limits())
	case meshed: // the mesh alone spares the young
		s.Source = FromMesh
		s.Present = roundDown(s.SizeOf(life, s.Bounds(life, math.NaN(), math.NaN())))
	case z != nil && z.Ages.Values != nil && !s.traits.Given().Has(trait.Z):
		s.Source = FromAges
		limits := life.Limits()
		limits.MinAge = catchshape.FirstCapture(natural.ByYear(z.Ages))
		s.Present = roundDown(s.SizeOf(life, limits))
	case len(s.Catch.Values) > 0:
		s.Source = FromLengths
		s.Present = roundDown(s.Catch.Quantile(smallestShare))
	case len(asked) > 0:
		s.Present = asked[0]
	default:
		s.Source = Unknown
	}
}

// Today is the present size or, if that is unknown, the smallest tried.
func (s *Scale) Today() float64 {
	if s.Source == Unknown {
		return s.Sizes[0]
	}
	return s.Present
}

// roundDown keeps three digits.
func roundDown(size float64) float64 {
	if size <= 0 {
		return 0
	}
	scale := math.Pow10(i18n.DecimalsFor(size, 3))
	return math.Floor(size*scale) / scale
}

// SizeOf is the lower of some limits, on the scale.
func (s *Scale) SizeOf(life *trait.Life, limits trait.Limits) float64 {
	both := life.BothWays(limits)
	if s.ByLength {
		return both.MinLength
	}
	return both.MinAge
}

// ladder is the present size, and round ones from there to well past maturity.
func (s *Scale) ladder(lastAge float64) []float64 {
	const steps = 24
	life := s.traits.Point()
	limits := life.Limits()
	limits.MinLength = math.NaN()
	limits.MinAge = 0
	first := roundDown(s.SizeOf(life, limits))
	maturity := life.Get(trait.MaturityAge)
	limits.MinAge = max(min(0.75*lastAge, 2.5*maturity), maturity+2)
	last := s.SizeOf(life, limits)
	step := classes.RoundStep(last-first, steps)
	if !s.ByLength {
		step = max(step, 0.5)
	}
	if s.Source != Unknown {
		first = s.Present
	}
	next := step * math.Floor(first/step+1.2)
	return append([]float64{first}, option.Steps(next, step, max(0, int((last-next)/step)+1))...)
}

// Bounds is a life's own limits with the smallest size replaced and, unless it is NaN, the largest lowered.
func (s *Scale) Bounds(life *trait.Life, smallest, largest float64) trait.Limits {
	limits := life.Limits()
	limits.MinAge = math.NaN()
	limits.MinLength = math.NaN()
	least, most, other := &limits.MinAge, &limits.MaxAge, &limits.MaxLength
	if s.ByLength {
		least, most, other = &limits.MinLength, &limits.MaxLength, &limits.MaxAge
	}
	*least = smallest
	if !math.IsNaN(largest) {
		*most = largest
		*other = math.NaN()
	}
	return limits
}

// InWords is a size in the user's own measure: "80 cm (STL)", or "age 3".
func (s *Scale) InWords(size float64) i18n.Text {
	if !s.ByLength {
		return i18n.M("advice.size_age", Shortly(size))
	}
	words := i18n.Join(" ", Shortly(size), i18n.Unit(s.traits.LengthUnit.Name))
	if s.Measure == "" {
		return words
	}
	return i18n.WithUnit(words, s.Measure)
}

// Shortly shows a size with three digits at most, and no trailing zeros.
func Shortly(size float64) i18n.Number {
	scale := math.Pow10(i18n.DecimalsFor(size, 3))
	return i18n.Exact(math.Round(size*scale) / scale)
}

// ShareOutside is the part of the measured catch that a limit forbids. The present size forbids nothing new.
func (s *Scale) ShareOutside(smallest, largest float64) float64 {
	outside := 0.0
	for i, length := range s.Catch.Values {
		tooSmall := length < smallest && !(smallest <= s.Present)
		if tooSmall || length > largest {
			outside += s.Catch.Counts.At(i)
		}
	}
	return outside / s.Catch.Total()
}

// Trait is the one that gives the present size.
func (s *Scale) Trait() trait.ID {
	if s.ByLength {
		return trait.CaptureLength
	}
	return trait.CaptureAge
}
