package advice

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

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

// sizeSource is where the present size at capture comes from.
type sizeSource string

const (
	typedSize   sizeSource = "given"
	fromAges    sizeSource = "ages"
	fromLengths sizeSource = "lengths"
	fromMesh    sizeSource = "mesh"
	unknownSize sizeSource = "unknown"
)

// gear is the size at which fishing starts today, and the sizes to which a limit could raise it.
type gear struct {
	// byLength says that sizes are lengths; with no growth curve they are ages.
	byLength bool
	present  float64 // NaN if it is unknown
	source   sizeSource
	// ownLimit says that the traits give the present size, which may then vary from draw to draw.
	ownLimit bool
	sizes    []float64

	// catch is the lengths measured, in the traits' unit, and measure their header. Both may be empty.
	catch   freq.Sample
	measure string
}

func newGear(p *premises) (gear, error) {
	life := p.traits.Point()
	curve, grows := life.Curve()
	g := gear{byLength: grows && p.ages == nil, present: math.NaN(), source: unknownSize}
	if p.lengths != nil && !grows {
		return g, p.traits.NeedCurve()
	}
	if _, err := life.Gear(life.Limits()); err != nil {
		return g, err
	}
	g.readCatch(p)
	asked := option.Rising(slices.Concat(p.lengths, p.ages))
	g.findPresent(p, asked)
	g.sizes = asked
	if len(asked) < 2 {
		g.sizes = g.ladder(p)
	}
	if g.byLength && g.present >= curve.Linf {
		message := i18n.M("traits.capture_above_linf", i18n.Num(g.present), i18n.Num(curve.Linf))
		p.run.Warn("capture_above_linf", message)
	}
	return g, nil
}

var unitInHeader = lazy.Pattern(`(?i)[ _.]*[(\[].*|[ _.](mm|cm|m)$`)

func (g *gear) readCatch(p *premises) {
	if !p.run.HasData() || !g.byLength {
		return
	}
	data, err := p.run.Data()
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
	g.catch = animals.Sample(lengths)
	floats.Scale(specimens.UnitRatio(data.Unit(dataset.Length), p.traits.LengthUnit), g.catch.Values)
	columns, _ := data.Columns(dataset.Length)
	g.measure = strings.TrimSpace(unitInHeader().ReplaceAllString(columns[0].Header, ""))
	if slices.Contains([]string{"length", "size", "talla", "longitud", "largo", "comprimento"}, label.Fold(g.measure)) {
		g.measure = "" // it says no more than the unit does
	}
}

// findPresent takes a single size that was asked for, then the traits' own, then the sample's, then the least asked.
func (g *gear) findPresent(p *premises, asked []float64) {
	const smallestShare = 0.05
	life := p.traits.Point()
	z := p.traits.FitOf(trait.CredibleZFact)
	g.source = typedSize
	switch {
	case len(asked) == 1:
		g.present = asked[0]
	case life.Has(trait.CaptureAge) || life.Has(trait.CaptureLength):
		g.ownLimit = true
		g.present = g.sizeOf(life, life.Limits())
	case p.nets.InUse(): // the mesh alone spares the young
		g.source = fromMesh
		g.present = roundDown(g.sizeOf(life, g.bounds(life, math.NaN(), math.NaN())))
	case z != nil && z.Ages.Values != nil && !p.traits.Given().Has(trait.Z):
		g.source = fromAges
		limits := life.Limits()
		limits.MinAge = catchshape.FirstCapture(natural.ByYear(z.Ages))
		g.present = roundDown(g.sizeOf(life, limits))
	case len(g.catch.Values) > 0:
		g.source = fromLengths
		g.present = roundDown(g.catch.Quantile(smallestShare))
	case len(asked) > 0:
		g.present = asked[0]
	default:
		g.source = unknownSize
	}
}

// today is the present size or, if that is unknown, the smallest tried.
func (g *gear) today() float64 {
	if g.source == unknownSize {
		return g.sizes[0]
	}
	return g.present
}

// roundDown keeps three digits.
func roundDown(size float64) float64 {
	if size <= 0 {
		return 0
	}
	scale := math.Pow10(i18n.DecimalsFor(size, 3))
	return math.Floor(size*scale) / scale
}

func (g *gear) sizeOf(life *trait.Life, limits trait.Limits) float64 {
	both := life.BothWays(limits)
	if g.byLength {
		return both.MinLength
	}
	return both.MinAge
}

// ladder is the present size, and round ones from there to well past maturity.
func (g *gear) ladder(p *premises) []float64 {
	const steps = 24
	life := p.traits.Point()
	lastAge := life.Get(trait.MaxAge)
	if p.longevity != nil {
		lastAge = p.longevity.Quantile(0.5)
	}
	limits := life.Limits()
	limits.MinLength = math.NaN()
	limits.MinAge = 0
	first := roundDown(g.sizeOf(life, limits))
	maturity := life.Get(trait.MaturityAge)
	limits.MinAge = max(min(0.75*lastAge, 2.5*maturity), maturity+2)
	last := g.sizeOf(life, limits)
	step := classes.RoundStep(last-first, steps)
	if !g.byLength {
		step = max(step, 0.5)
	}
	if g.source != unknownSize {
		first = g.present
	}
	next := step * math.Floor(first/step+1.2)
	return append([]float64{first}, option.Steps(next, step, max(0, int((last-next)/step)+1))...)
}

// bounds is a life's own limits with the smallest size replaced and, unless it is NaN, the largest lowered.
func (g *gear) bounds(life *trait.Life, smallest, largest float64) trait.Limits {
	limits := life.Limits()
	limits.MinAge = math.NaN()
	limits.MinLength = math.NaN()
	least, most, other := &limits.MinAge, &limits.MaxAge, &limits.MaxLength
	if g.byLength {
		least, most, other = &limits.MinLength, &limits.MaxLength, &limits.MaxAge
	}
	*least = smallest
	if !math.IsNaN(largest) {
		*most = largest
		*other = math.NaN()
	}
	return limits
}

// inWords is a size in the user's own measure: "80 cm (STL)", or "age 3".
func (p *premises) inWords(size float64) i18n.Text {
	if !p.gear.byLength {
		return i18n.M("advice.size_age", shortly(size))
	}
	words := i18n.Join(" ", shortly(size), i18n.Unit(p.traits.LengthUnit.Name))
	if p.gear.measure == "" {
		return words
	}
	return i18n.WithUnit(words, p.gear.measure)
}

// shortly shows a size with three digits at most, and no trailing zeros.
func shortly(size float64) i18n.Number {
	scale := math.Pow10(i18n.DecimalsFor(size, 3))
	return i18n.Exact(math.Round(size*scale) / scale)
}
