package spr

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/science/indicator"
	"github.com/cazon-fish/cazon/internal/science/lbspr"
)

type verdict string

// The verdicts. Fishing is within limits if the chance of missing the target is within the risk, and too high if that
// is likely.
const (
	withinLimits verdict = "within_limits"
	tooHigh      verdict = "too_high"
	undetermined verdict = "undetermined"
)

const likely = 2. / 3

type result struct {
	// Verdict is on Year: the last that was sampled through its seasons. Doubt says why the model cannot be believed.
	Verdict verdict `json:"verdict"`
	Doubt   string  `json:"doubt,omitzero"`
	Year    float64 `json:"year"`
	Target  float64 `json:"target"`
	Risk    float64 `json:"risk"`
	PBelow  float64 `json:"p_below_target"`

	Years       []*year         `json:"years"`
	Indicators  []indicators    `json:"indicators"`
	Inputs      inputs          `json:"inputs_used"`
	Sensitivity []sensitivity   `json:"sensitivity"`
	Convention  string          `json:"convention"`
	Uncertainty *analysis.Draws `json:"uncertainty"`

	*premises `json:"-"`
	last      *year
}

type year struct {
	Year float64 `json:"year"`
	N    float64 `json:"n"`
	// Partial says that it was sampled in under half as many months as the best year.
	Partial bool              `json:"partial"`
	SPR     estimate.Estimate `json:"spr"`
	// FOverM is at the peak of the gear's curve.
	FOverM   estimate.Estimate `json:"f_over_m"`
	SL50     estimate.Estimate `json:"sl50"`
	SL95     estimate.Estimate `json:"sl95"`
	Smoothed float64           `json:"spr_smoothed"`

	period lengths.Period
	counts []float64
	sample lbspr.Catch
	fit    lbspr.Fit
}

type indicators struct {
	Year float64 `json:"year"`
	indicator.Set
	Lights []indicator.Light `json:"lights"`
}

type inputs struct {
	Linf            float64   `json:"linf"`
	MOverK          float64   `json:"m_over_k"`
	Maturity50      float64   `json:"maturity_length"`
	Maturity95      float64   `json:"maturity_length_95"`
	MaturityAssumed bool      `json:"maturity_assumed"`
	Fecundity       fecundity `json:"fecundity"`
	// FromTrial says that the gear's curve is that of the section selectivity.
	FromTrial bool `json:"selection_from_trial"`
	FlatTop   bool `json:"flat_top"`
}

// sensitivity is the last year's SPR with an input lower, and higher, by a share.
type sensitivity struct {
	Input  string  `json:"input"`
	Change float64 `json:"change"`
	Lower  float64 `json:"spr_if_lower"`
	Higher float64 `json:"spr_if_higher"`
}

// judge gives no verdict where the model cannot be believed.
func (r *result) judge() {
	r.Inputs = inputs{
		Linf: r.life.Linf, MOverK: r.life.MOverK, Maturity50: r.life.Mature.L50, Maturity95: r.life.Mature.L95,
		MaturityAssumed: r.plausible.Varies(), Fecundity: r.fecundity, FromTrial: r.gear != nil, FlatTop: r.flatTop,
	}
	r.doubtSample()
	var code string
	if r.Doubt, code = r.gravestDoubt(); r.Doubt != "" {
		r.Verdict = undetermined
		growth := manuscript.If(code == "dome_likely" && r.traits.GrowsByLengths(), i18n.M("spr.dome_bends_growth"))
		r.run.Warn(code, i18n.Join(" ", i18n.M("spr.doubt_"+r.Doubt), growth))
		return
	}
	chance := r.PBelow
	if r.Uncertainty == nil {
		chance = 0
		if r.last.SPR.Value < r.Target {
			chance = 1
		}
	}
	switch {
	case chance <= r.Risk:
		r.Verdict = withinLimits
	case chance >= likely:
		r.Verdict = tooHigh
	default:
		r.Verdict = undetermined
	}
}

// gravestDoubt is its name, and the code of its warning.
func (r *result) gravestDoubt() (doubt, code string) {
	const mostBeyond, mostFOverM, latestSelection = 0.02, 5, 0.85
	y := r.last
	beyond := min(max(r.catch.Classes.Of(r.model.Longest()*r.life.Linf)+1, 0), len(y.counts))
	mayBeDome := r.gear == nil && !r.flatTop
	estimatesM := r.estimatesM()
	switch {
	case floats.Sum(y.counts[beyond:]) > mostBeyond*floats.Sum(y.counts):
		return "too_long", "traits_disagree"
	case estimatesM && y.fit.FOverM == 0:
		return "no_fishing", "z_below_m"
	case y.fit.FOverM == 0 && r.fitUnderM(y.sample, r.life, y.fit, 1-errorOfMOverK).FOverM == 0:
		return "under_m", "z_below_m"
	case mayBeDome && r.model.BehindDome(y.sample, r.life, y.fit):
		return "dome", "dome_likely"
	case y.fit.FOverM > mostFOverM && mayBeDome:
		return "few_large", "dome_likely"
	case y.fit.FOverM > 0.99*lbspr.MostFOverM:
		return "few_large", "traits_disagree"
	case y.fit.Selection.L50 > latestSelection*r.life.Linf:
		return "late", "poorly_determined"
	}
	return "", ""
}

// doubtSample warns of a last year that is of males, small, from one season, or unlike any steady stock's.
func (r *result) doubtSample() {
	const enough, fewestMonths, mostApart = 100, 4, 0.06
	y := r.last
	if r.catch.NoFemales {
		r.run.Warn("one_sex", i18n.M("spr.no_females"))
	}
	if y.N < enough {
		r.run.Warn("poorly_determined", i18n.M("spr.few_animals", samplesize.Animals(y.N)))
	}
	if months := r.catch.MonthsIn(y.period.Rows); months > 0 && months < fewestMonths {
		r.run.Warn("poorly_determined", i18n.M("spr.few_months", i18n.Int(months)))
	}
	total := floats.Sum(y.sample.Counts)
	apart, furthest := 0.0, 0.0
	for class, n := range y.sample.Counts {
		apart += (n - y.fit.Expected[class]) / total
		furthest = max(furthest, math.Abs(apart))
	}
	if furthest > mostApart+0.5/math.Sqrt(total) {
		r.run.Warn("poor_fit", i18n.M("spr.poor_fit"))
	}
}

// Headlines is the last year's SPR.
func (r *result) Headlines() []analysis.Headline {
	if r.Doubt != "" {
		return nil
	}
	return []analysis.Headline{{Key: "spr", Label: i18n.Raw("SPR"), Value: r.last.SPR}}
}
