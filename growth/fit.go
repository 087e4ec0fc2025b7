package growth

import (
	"math"
	"slices"
	"sync"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/numeric/lsq"
	"github.com/cazon-fish/cazon/internal/numeric/solve"
)

// Fit is a least-squares curve with its errors. What its model lacks is NaN.
// The methods of a Fit that came with an error give NaN or nothing.
type Fit struct {
	Model Model
	// Curve is zero unless the model is simple; Length and Age serve every model.
	Curve           Curve
	Linf, K, L0, T0 estimate.Estimate
	// RSS and Sigma are of logs if the errors are lognormal. AICc is always on the scale of length, and counts σ.
	RSS, Sigma, AIC, AICc float64
	// WeakAsymptote reports an L∞ over 1.5 times the longest animal, or with a CV over 25%.
	WeakAsymptote bool

	sample  *Sample
	form    *form
	optimum *optimum
	// profiled is behind a pointer so that Fits can be compared.
	profiled *func() []Parameter
}

// Parameter is a named estimate: linf, k, l0, t0, l1, l2, a, b, h or th.
type Parameter struct {
	Name string
	estimate.Estimate
}

// Fit fits a model. Standard errors are from (JᵀJ)⁻¹ RSS/(n − p), and limits from Student's t.
func (s *Sample) Fit(model Model) (Fit, error) {
	f, err := s.form(model)
	if err != nil {
		return Fit{}, err
	}
	values, err := s.solve(f, nil)
	if err != nil {
		return Fit{}, err
	}
	o, determined := f.solvedAt(values)
	if !determined && model.Simple() {
		return Fit{}, ErrNoAsymptote
	}
	if !determined {
		return Fit{}, ErrUndetermined
	}
	logLikelihood := lsq.LogLikelihood(o.rss, s.n)
	if s.assumed.Lognormal {
		for _, class := range s.classes {
			logLikelihood -= class.count * class.mean
		}
	}
	none := estimate.Point(math.NaN())
	parameters := o.free() + 1 // with σ
	fit := Fit{
		Model:   model,
		Linf:    o.derive(f.asymptote),
		K:       none,
		L0:      none,
		T0:      none,
		RSS:     o.rss,
		Sigma:   math.Sqrt(o.variance),
		AIC:     2*float64(parameters) - 2*logLikelihood,
		AICc:    lsq.AICc(logLikelihood, parameters, s.n),
		sample:  s,
		form:    f,
		optimum: o,
	}
	if f.axes[1].name == "k" {
		fit.Linf = o.parameter(0)
		fit.K = o.parameter(1)
	}
	if f.axes[2].name == "l0" || f.first == 0 {
		fit.L0 = o.parameter(2)
	}
	if model.Simple() {
		fit.Curve = Curve{Model: model, Linf: values[0], K: values[1], L0: values[2]}
	}
	if model == VonBertalanffy {
		fit.T0 = o.derive(t0Of)
	}
	fit.WeakAsymptote = fit.Linf.Value > 1.5*s.longest || fit.Linf.SE > 0.25*fit.Linf.Value
	fit.profiled = new(sync.OnceValue(fit.profile))
	return fit, nil
}

// t0Of is ln(1 − L0/L∞)/k, from von Bertalanffy's L∞, k and L0.
func t0Of(v []float64) float64 { return math.Log1p(-v[2]/v[0]) / v[1] }

// Parameters lists the model's parameters, and t0 for von Bertalanffy. A fixed one has no error.
func (f Fit) Parameters() []Parameter { return f.list((*optimum).parameter, f.T0) }

// Profile is Parameters with profile-likelihood limits, which hold where few
// young or old animals make the errors skewed. A limit that the data do not set is 0 or infinite.
func (f Fit) Profile() []Parameter {
	if f.profiled == nil {
		return nil
	}
	return slices.Clone((*f.profiled)())
}

func (f Fit) profile() []Parameter {
	t0 := f.T0
	if f.Model == VonBertalanffy && f.sample != nil {
		t0.Lower, t0.Upper = math.NaN(), math.NaN()
		if o, ok := f.sample.byT0().solvedAt([]float64{f.Curve.Linf, f.Curve.K, t0.Value}); ok && !f.sample.pinned() {
			t0 = o.profiled(2)
		}
	}
	return f.list((*optimum).profiled, t0)
}

func (f Fit) list(of func(*optimum, int) estimate.Estimate, t0 estimate.Estimate) (parameters []Parameter) {
	if f.form == nil {
		return nil
	}
	for j, a := range f.form.axes {
		parameters = append(parameters, Parameter{a.name, of(f.optimum, j)})
	}
	if f.Model == VonBertalanffy {
		parameters = append(parameters, Parameter{"t0", t0})
	}
	return parameters
}

// ReferenceAges are the ages of l1 and l2: the youngest, or 0 if the birth length is fixed, and the oldest.
func (f Fit) ReferenceAges() (t1, t2 float64) {
	if f.form == nil {
		return math.NaN(), math.NaN()
	}
	return f.form.first, f.form.last
}

// Length is the fitted length at an age.
func (f Fit) Length(age float64) float64 {
	if f.form == nil {
		return math.NaN()
	}
	return f.form.curve(f.optimum.values)(age)
}

// Band is the fitted length at an age, with the 95% limits of the curve and those of one more animal.
func (f Fit) Band(age float64) (confidence, prediction estimate.Estimate) {
	if f.form == nil {
		return estimate.Point(math.NaN()), estimate.Point(math.NaN())
	}
	s := f.sample
	confidence = f.optimum.derive(func(v []float64) float64 { return s.response(f.form.curve(v)(age)) })
	prediction = f.optimum.around(confidence.Value, math.Hypot(confidence.SE, f.Sigma))
	if s.assumed.Lognormal {
		return fromLog(confidence), fromLog(prediction)
	}
	return confidence, prediction
}

// fromLog is e^x, with its error by the delta method and its limits transformed.
func fromLog(x estimate.Estimate) estimate.Estimate {
	value := math.Exp(x.Value)
	return estimate.Estimate{Value: value, SE: x.SE * value, Lower: math.Exp(x.Lower), Upper: math.Exp(x.Upper)}
}

// Age is the first age at which the curve has a length; NaN if it has it at no age from 0 on.
func (f Fit) Age(length float64) estimate.Estimate {
	if f.form == nil {
		return estimate.Point(math.NaN())
	}
	return f.optimum.derive(func(v []float64) float64 { return f.form.age(v, length) })
}

// AgeAtShare is the age at which the curve reaches a share of L∞, such as 0.95: a measure of longevity.
func (f Fit) AgeAtShare(share float64) estimate.Estimate {
	if f.form == nil {
		return estimate.Point(math.NaN())
	}
	return f.optimum.derive(func(v []float64) float64 { return f.form.age(v, share*f.form.asymptote(v)) })
}

// Longevity is Taylor's (1958) t0 + 3/k and Fabens's (1965) 5 ln 2/k. Both are NaN but for von Bertalanffy.
func (f Fit) Longevity() (taylor, fabens estimate.Estimate) {
	if f.form == nil || f.Model != VonBertalanffy {
		return estimate.Point(math.NaN()), estimate.Point(math.NaN())
	}
	taylor = f.optimum.derive(func(v []float64) float64 { return t0Of(v) + 3/v[1] })
	fabens = f.optimum.derive(func(v []float64) float64 { return 5 * math.Ln2 / v[1] })
	return taylor, fabens
}

// age steps forward, since a two-phase curve may fall for a while.
func (f *form) age(values []float64, length float64) float64 {
	curve := f.curve(values)
	short := func(age float64) float64 { return curve(age) - length }
	if short(0) > 0 || length >= f.asymptote(values) {
		return math.NaN()
	}
	for from, to := 0.0, 0.0; from < 1e4*f.last; from = to {
		to += max(from, f.last) / 50
		if short(to) >= 0 {
			age, _ := solve.Root(short, from, to) // NaN if the curve is undefined at from
			return age
		}
	}
	return math.NaN()
}

// Average weighs estimates of one quantity from several models, with the unconditional
// error Σ w √(se² + (θ − θ̄)²) of Burnham & Anderson (2002). The weights add up to 1.
func Average(estimates []estimate.Estimate, weights []float64) estimate.Estimate {
	if len(estimates) == 0 || len(estimates) != len(weights) {
		return estimate.Point(math.NaN())
	}
	var mean, se float64
	for i, e := range estimates {
		mean += weights[i] * e.Value
	}
	for i, e := range estimates {
		se += weights[i] * math.Hypot(e.SE, e.Value-mean)
	}
	return estimate.Normal(mean, se)
}
