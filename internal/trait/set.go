package trait

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait/mrule"
)

// Set is a study's traits: each given, estimated from the specimens, or assumed.
type Set struct {
	Taxon                  study.Taxon
	LengthUnit, WeightUnit dataset.Unit // unknown if the data do not say
	Warnings               []i18n.Warning

	given    *Given
	basis    Basis
	supplied []Supplied
	fitted   fitted
	failures map[*Fact]error
	m        mrule.Rule
	hasRule  bool // m can be applied, though its adult mean may be unknown
	mFailure error
	point    Life
	restated []Listed

	toCentimetres    float64
	typedCurve       bool // length at age comes from the traits, not from the best fit
	maturityByLength bool
	litterByLength   bool
	growsByLengths   bool
	scatters         bool // see Scattering
}

// Basis is what a Set is built on besides the traits given.
type Basis struct {
	Taxon                  study.Taxon
	LengthUnit, WeightUnit dataset.Unit // of typed values
	// Facts are those that Supplier may be asked for.
	Facts    []*Fact
	Supplier Supplier
	// Specimens are the females of the main sheet, which each resample draws from; nil if there are none.
	Specimens *frame.Animals
}

// New settles every trait that can be known. One that cannot is an error only when it is needed.
func New(given *Given, basis Basis) (*Set, error) {
	if err := given.check(); err != nil {
		return nil, err
	}
	s := &Set{
		Taxon: basis.Taxon, LengthUnit: basis.LengthUnit, WeightUnit: basis.WeightUnit, given: given, basis: basis,
		typedCurve:     given.Has(Linf) || given.Has(K) || given.Has(T0),
		litterByLength: given.Has(LitterIntercept) || given.Has(LitterSlope),
	}
	s.gather()
	s.toCentimetres = cmp.Or(s.LengthUnit.Base, 1)
	s.maturityByLength = !given.Has(MaturityAge) && !s.Estimated(MaturityAge)
	s.point = s.newLife()
	s.point.derive(&s.fitted)
	s.mFailure = s.chooseRule()
	if s.mFailure == nil {
		s.hasRule = true
		s.mFailure = s.point.settleM()
	}
	s.doubt()
	s.doubtRaised()
	return s, nil
}

// newLife has each trait as given, else as estimated, else its default. Nothing has been derived.
func (s *Set) newLife() Life {
	life := Life{set: s, m: &s.m, pick: math.NaN(), values: s.fitted.values}
	for id := range count {
		plausible := s.Unmeasured(id)
		switch {
		case s.given.Has(id):
			life.values[id] = s.given.numbers[id].Point()
		case plausible.Varies():
			life.values[id] = plausible.Point()
		case !life.Has(id):
			life.values[id] = definitions[id].fallback
		}
	}
	return life
}

func (s *Set) warn(code string, message i18n.Text) {
	s.Warnings = append(s.Warnings, i18n.Warning{Code: code, Message: message})
}

// Given is the traits as the study typed them.
func (s *Set) Given() *Given { return s.given }

// Specimens are those of its Basis.
func (s *Set) Specimens() *frame.Animals { return s.basis.Specimens }

// Point is the life history at the point values.
func (s *Set) Point() *Life {
	life := s.point
	return &life
}

// MVariesWithAge reports whether M is a mean over ages and not the rate at every age.
func (s *Set) MVariesWithAge() bool { return s.m.ByAge() }

// Need is nil if all the traits are known, and otherwise says how to give the first that is not.
func (s *Set) Need(ids ...ID) error { return s.point.Need(ids...) }

// NeedCurve is nil if length at age is known, and otherwise says how to give it.
func (s *Set) NeedCurve() error {
	if !s.point.curve.Known() {
		return s.noCurve()
	}
	return nil
}

func (s *Set) noCurve() error {
	if s.otherCurve() {
		return i18n.Err("traits.no_curve", i18n.Explain(s.missingFirst(Linf, K, BirthLength)))
	}
	return i18n.Err("traits.no_curve", i18n.Explain(s.missingFirst(Linf, K, T0)))
}

func (s *Set) missingFirst(ids ...ID) error { return cmp.Or(s.point.Need(ids...), s.missing(ids[0])) }

func (s *Set) missing(id ID) error {
	if id == M && s.mFailure != nil {
		return s.mFailure
	}
	why := s.WhyNotFromData(id)
	if id == MaturityAge && s.point.Has(MaturityLength) {
		why = i18n.M("traits.length_not_on_curve", i18n.Num(s.point.values[MaturityLength]))
	}
	problem := i18n.M("traits.missing", id, i18n.Raw(id.Key()), i18n.Raw(option.FlagName(id.Key())))
	return option.Missing(study.Traits, id.Key(), i18n.Join(" ", problem, why))
}

// With is the life at the point values, but for some traits; what follows from them is derived again.
func (s *Set) With(ids []ID, values []float64) *Life {
	life := new(s.newLife())
	for i, id := range ids {
		life.values[id] = values[i]
	}
	life.derive(&s.fitted)
	if s.mFailure == nil {
		_ = life.settleM() // M stays unknown, and fails what needs it
	}
	return life
}

// WithRates is the set with its list of M by age replaced.
func (s *Set) WithRates(rates []float64) *Set {
	changed := *s
	changed.m.Rates = rates
	return &changed
}

// MistakenForMillimetres is the set as it would be if lengths went into the estimators of M in mm.
func (s *Set) MistakenForMillimetres() *Set {
	mistaken := *s
	mistaken.toCentimetres *= 10
	return &mistaken
}

// NeedVonBertalanffy is nil if linf and k are known and belong to that curve.
func (s *Set) NeedVonBertalanffy() error {
	if s.otherCurve() {
		return i18n.Err("traits.not_von_bertalanffy", i18n.Raw(s.given.GrowthModel))
	}
	return s.Need(Linf, K)
}

// Changed is the set with some traits given anew, as a scenario would give them.
func (s *Set) Changed(changes []option.Entry) (*Set, error) {
	given, err := Parse(Override(s.given.options.Typed(), changes))
	if err != nil {
		return nil, err
	}
	given.ChangeOf(s.given)
	return New(given, s.basis)
}

// MovedTo is how to type a trait so that its point value is x. A distribution keeps its relative spread.
func (s *Set) MovedTo(id ID, x float64) string {
	d := s.given.numbers[id]
	if !d.Varies() || d.Point() == 0 || x == 0 {
		return describe(dist.Fixed(x))
	}
	scale := x / d.Point()
	d.Args = slices.Clone(d.Args)
	for i := range d.Args {
		if d.Family != dist.LogNormal || i == 0 {
			fourDigits := strconv.FormatFloat(d.Args[i]*scale, 'g', 4, 64)
			d.Args[i], _ = strconv.ParseFloat(fourDigits, 64)
		}
	}
	return describe(d)
}
