package trait

import (
	"math"

	"github.com/cazon-fish/cazon/allometry"
	"github.com/cazon-fish/cazon/growth"
	"github.com/cazon-fish/cazon/internal/science/curve"
	"github.com/cazon-fish/cazon/internal/science/yield"
	"github.com/cazon-fish/cazon/internal/trait/mrule"
	"github.com/cazon-fish/cazon/mortality"
)

// Life is one life history: the point values of a Set, or one draw from it.
// It is a plain value, and may be copied.
type Life struct {
	set    *Set
	values values
	curve  curve.Curve
	// maternity is nil unless the study asks for the fitted ogive.
	maternity *Maternity
	m         *mrule.Rule
	// pick, between 0 and 1, chooses among any(…) estimators; scatter is a normal
	// deviate for those with a published spread. At the point values pick is NaN.
	pick, scatter float64
	inputs        mortality.Life
}

// Get is a trait's value, or NaN. Where mortality changes with age, M is the mean over adult ages.
func (l *Life) Get(id ID) float64 { return l.values[id] }

// Has reports whether all the traits are known.
func (l *Life) Has(ids ...ID) bool { return l.values.has(ids...) }

// Curve is length at age, if it is known.
func (l *Life) Curve() (curve.Curve, bool) { return l.curve, l.curve.Known() }

// HasWeights reports whether Weight can be computed.
func (l *Life) HasWeights() bool {
	return l.curve.Known() && (l.Has(WeightA, WeightB) || l.Has(WInf))
}

// Weight is the mean weight at an age, in the set's weight unit. With w_inf alone, b is 3.
func (l *Life) Weight(age float64) float64 {
	length := max(0, l.curve.Length(age))
	if l.Has(WeightA, WeightB) && !l.set.given.Has(WInf) {
		return l.values[WeightA] * yield.Power(length, l.values[WeightB])
	}
	return l.values[WInf] * yield.Power(length/l.asymptote(), l.WeightExponent())
}

// asymptote is the curve's own L∞ or, if its model has none, von Bertalanffy's.
func (l *Life) asymptote() float64 {
	if math.IsInf(l.curve.Linf, 1) {
		return l.values[Linf]
	}
	return l.curve.Linf
}

// ExactFirstBirth is maturity_age + birth_lag, not rounded.
func (l *Life) ExactFirstBirth() float64 { return l.breedingAge() + l.values[BirthLag] }

// FirstBirth is α: ExactFirstBirth as a whole age, and at least 1.
func (l *Life) FirstBirth() int {
	const slack = 1e-9 // 5.9 + 0.1 must not round up to 7
	age := l.ExactFirstBirth()
	switch l.set.given.Rounding {
	case Nearest:
		age = math.Round(age + slack)
	case Down:
		age = math.Floor(age + slack)
	default:
		age = math.Ceil(age - slack)
	}
	return max(1, int(age))
}

// LastAge is ω: max_age to the nearest year.
func (l *Life) LastAge() int { return int(math.Round(l.values[MaxAge])) }

// derive fills in the traits that follow from others.
func (l *Life) derive(fitted *fitted) {
	v := &l.values
	l.maternity = fitted.maternity
	l.curve = fitted.curve
	if l.set.typedCurve {
		l.curve = curve.Simple(l.typedCurve())
	}
	if l.set.maturityByLength {
		v[MaturityAge] = l.ageOnCurve(v[MaturityLength])
	}
	if !l.set.given.Has(WInf) && v.has(WeightA, WeightB, Linf) {
		v[WInf] = v[WeightA] * math.Pow(v[Linf], v[WeightB])
	}
}

// typedCurve is the curve of the traits, or none. For von Bertalanffy it may first derive t0 = ln(1 − L0/L∞)/k.
func (l *Life) typedCurve() growth.Curve {
	v := &l.values
	given := l.set.given
	if l.set.otherCurve() {
		if !v.has(Linf, K, BirthLength) {
			return growth.Curve{}
		}
		return growth.Curve{Model: given.GrowthModel, Linf: v[Linf], K: v[K], L0: v[BirthLength]}
	}
	if given.Has(BirthLength) && !given.Has(T0) {
		v[T0] = math.Log1p(-v[BirthLength]/v[Linf]) / v[K]
	}
	if !v.has(Linf, K, T0) {
		return growth.Curve{}
	}
	return growth.FromT0(v[Linf], v[K], v[T0])
}

// ageOnCurve is NaN for a length that the curve does not have within a lifetime.
func (l *Life) ageOnCurve(length float64) float64 {
	if !l.curve.Known() || math.IsNaN(length) {
		return math.NaN()
	}
	age := l.curve.Age(length)
	if age > 0 && age <= OldestAge {
		return age
	}
	return math.NaN()
}

// Need explains the first of the traits that is unknown.
func (l *Life) Need(ids ...ID) error {
	for _, id := range ids {
		if !l.Has(id) {
			return l.set.missing(id)
		}
	}
	return nil
}

// WeightExponent is weight_b, or 3 if that is unknown.
func (l *Life) WeightExponent() float64 {
	if l.Has(WeightB) {
		return l.values[WeightB]
	}
	return 3
}

// OptimumLength is Beverton's L_opt; NaN if it needs a trait that is unknown.
func (l *Life) OptimumLength() float64 {
	if l.set.otherCurve() {
		return math.NaN()
	}
	return allometry.OptimumLength(l.values[Linf], l.WeightExponent(), l.values[M], l.values[K])
}
