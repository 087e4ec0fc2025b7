package advice

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis/sizelimit"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/sobol"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait"
)

// input is something that the advice rests on and that could be measured.
type input string

const (
	lagInput       input = "birth_lag"
	intervalInput  input = "breeding_interval"
	fInput         input = "current_f"
	sizeInput      input = "capture_size"
	releaseInput   input = "release_mortality"
	mInput         input = "m"
	longevityInput input = "max_age"
	maturityInput  input = "maturity_age"
	litterInput    input = "litter"
	zInput         input = "z"
)

// question is a deciding input that is unknown, with the advice at each end of the range that it is drawn over.
type question struct {
	Code    input     `json:"code"`
	Message i18n.Text `json:"message"`
	// Key is the trait that answers it.
	Key     string    `json:"key"`
	Assumed i18n.Text `json:"assumed"`
	Low     extreme   `json:"low"`
	High    extreme   `json:"high"`
}

// extreme is the advice with an input held at one value. That of the present F is a multiple of M,
// and that of the size at capture a share of the age at maturity.
type extreme struct {
	Value       float64 `json:"value"`
	FSafe       float64 `json:"f_safe"`
	MinimumSize float64 `json:"minimum_size"`
}

// ask lists the unknown inputs, those that move the safe F most first.
func (r *Result) ask() error {
	for _, id := range trait.Measurable() {
		if plausible := r.traits.Unmeasured(id); plausible.Varies() {
			low, high := plausible.Support()
			r.addQuestion(input(id.Key()), id, span{low, high}, r.traits.WhyNotFromData(id))
		}
	}
	if r.fishing == unknownF {
		r.addQuestion(fInput, trait.F, plausibleFOverM, r.whyNoZ())
	}
	if r.gear.Source == sizelimit.Unknown {
		r.addQuestion(sizeInput, r.gear.Trait(), plausibleCapture, nil)
	}
	if !r.traits.Given().Has(trait.ReleaseMortality) {
		r.addQuestion(releaseInput, trait.ReleaseMortality, plausibleRelease, nil)
	}
	slices.SortStableFunc(r.Questions, func(a, b question) int { return cmp.Compare(b.weight(), a.weight()) })
	return r.run.Context().Err()
}

func (q question) weight() float64 {
	if q.Code == fInput { // without it there is no verdict
		return math.Inf(1)
	}
	return math.Abs(q.High.FSafe - q.Low.FSafe)
}

// whyNoZ is nil unless the study has a catch curve that could not be leaned on.
func (r *Result) whyNoZ() i18n.Text {
	fit := r.traits.FitOf(trait.CredibleZFact)
	if fit == nil || fit.Failure == nil {
		return nil
	}
	return i18n.M("advice.z_not_used", i18n.Num(fit.Values[0]), i18n.Explain(fit.Failure))
}

func (r *Result) addQuestion(in input, id trait.ID, plausible span, why i18n.Text) {
	low, high := i18n.Text(i18n.Exact(plausible.low)), i18n.Text(i18n.Exact(plausible.high))
	if in == releaseInput {
		low, high = i18n.Percent(plausible.low), i18n.Percent(plausible.high)
	}
	r.Questions = append(r.Questions, question{
		Code:    in,
		Key:     id.Key(),
		Message: i18n.Join(" ", i18n.M("advice.ask_"+string(in)), why),
		Assumed: i18n.M("advice.range_"+string(in), low, high),
		Low:     r.holding(pin{in, plausible.low}),
		High:    r.holding(pin{in, plausible.high}),
	})
}

func (r *Result) holding(held pin) extreme {
	const draws = 2000
	e := extreme{Value: held.value, FSafe: math.NaN(), MinimumSize: math.NaN()}
	all, err := r.draw(min(r.draws, draws), held, false)
	if err != nil {
		return e
	}
	viable := all.viable()
	if len(viable) == 0 {
		e.FSafe = 0
		return e
	}
	e.FSafe = r.safeF(seq.Map(viable, critical))
	if held.input == fInput || held.input == releaseInput { // neither bears on it: keep the digits of the headline
		e.FSafe = r.FSafe
	}
	var rule patterns
	// A larger minimum size never raises the risk.
	at, _ := slices.BinarySearchFunc(r.gear.Sizes, r.risk, func(size, risk float64) int {
		declining := viable.share(func(w *world) bool {
			r.lay(&rule, w, size, math.NaN())
			return w.natural.R0(w.f, rule.killed) < 1
		})
		if declining > risk {
			return -1
		}
		return 1
	})
	if at < len(r.gear.Sizes) {
		e.MinimumSize = r.gear.Sizes[at]
	}
	return e
}

// mostTelling is the input that explains most of the spread in the room left for fishing: the critical F less the
// present one. It is empty if nothing varies.
func (r *Result) mostTelling(viable worlds) input {
	room := seq.Map(viable, func(w *world) float64 { return min(w.critical, trait.HighestRate) - w.f })
	inputs := map[input]func(*world) float64{
		mInput: traitOf(trait.M), longevityInput: traitOf(trait.MaxAge), maturityInput: traitOf(trait.MaturityAge),
		litterInput: traitOf(trait.Litter), lagInput: traitOf(trait.BirthLag),
		intervalInput: traitOf(trait.BreedingInterval),
	}
	switch r.fishing {
	case fromZ:
		inputs[zInput] = traitOf(trait.Z)
	case unknownF:
		inputs[fInput] = func(w *world) float64 { return w.f / w.life.Get(trait.M) }
	case typedF, fromModel:
		inputs[fInput] = func(w *world) float64 { return w.f }
	}
	if r.gear.Source == sizelimit.Unknown || r.gear.OwnLimit {
		inputs[sizeInput] = func(w *world) float64 { return w.captureAge }
	}
	var best input
	most := 0.0
	for _, in := range slices.Sorted(maps.Keys(inputs)) {
		if share := sobol.FromDraws(seq.Map(viable, inputs[in]), room); share > most {
			best = in
			most = share
		}
	}
	return best
}
