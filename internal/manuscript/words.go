package manuscript

import (
	"math"
	"strconv"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
)

// Alpha is the level at which a sentence calls a difference real.
const Alpha = 0.05

// Limits is a kind of 95% interval.
type Limits string

// The kinds.
const (
	Confidence Limits = "confidence"
	Credible   Limits = "credible"
	Simulated  Limits = "simulated"
)

// Span is "1–8", or "−1 to 8" where a dash could be taken for a sign.
func Span(low, high i18n.Number) i18n.Text {
	if low.Value < 0 {
		return i18n.M("manuscript.span", low, high)
	}
	return i18n.Join("–", low, high)
}

// Value is an estimate as a paper prints it: to three digits or one decimal, and finer only as far as the first
// digit of its error.
func Value(e estimate.Estimate) i18n.Number {
	value := report.Value(e)
	enough := max(1, i18n.DecimalsFor(e.Value, 3), value.Decimals-1)
	return i18n.Fixed(e.Value, min(value.Decimals, enough))
}

// Count is a number of things, in a word if it is from two to ten.
func Count(n int) i18n.Text {
	if key := "noun.count_" + strconv.Itoa(n); i18n.Has(key) {
		return i18n.M(key)
	}
	return i18n.Int(n)
}

// Bounds is an estimate's limits alone, with the digits of its value; nil if it has none.
func Bounds(e estimate.Estimate) i18n.Text {
	decimals := Value(e).Decimals
	low, high := i18n.Fixed(e.Lower, decimals), i18n.Fixed(e.Upper, decimals)
	hasLow := !math.IsNaN(e.Lower) && !math.IsInf(e.Lower, 0)
	hasHigh := !math.IsNaN(e.Upper) && !math.IsInf(e.Upper, 0)
	switch {
	case hasLow && hasHigh && e.Lower < e.Upper:
		return Span(low, high)
	case hasLow && !hasHigh:
		return i18n.M("manuscript.open_above", low)
	case hasHigh && !hasLow:
		return i18n.M("manuscript.open_below", high)
	}
	return nil
}

// Of is "(95% CI 100.5–108.3)"; nil if the estimate has no limits.
func (k Limits) Of(e estimate.Estimate) i18n.Text {
	bounds := Bounds(e)
	if bounds == nil {
		return nil
	}
	return i18n.M("manuscript.limits_"+string(k), bounds)
}

// Value is "104.1 cm (95% CI 100.5–108.3)". unit may be nil.
func (k Limits) Value(e estimate.Estimate, unit i18n.Text) i18n.Text {
	return i18n.Join(" ", Amount(Value(e), unit), k.Of(e))
}

// Cell is "104.1 (100.5–108.3)", for a table whose caption says what the limits are.
func Cell(e estimate.Estimate) i18n.Text {
	bounds := Bounds(e)
	if bounds == nil {
		return i18n.Join("", Value(e))
	}
	return i18n.Join("", Value(e), i18n.Raw(" ("), bounds, i18n.Raw(")"))
}

// Amount keeps a number on one line with its unit, which may be nil.
func Amount(value, unit i18n.Text) i18n.Text { return i18n.Join("\u00a0", value, unit) }

// Apart is the groups that sentences name one by one: the parts if they are few, and else the whole, which comes first.
func Apart[T any](groups analysis.Named[T]) analysis.Named[T] {
	const most = 4
	if parts := len(groups) - 1; parts >= 2 && parts <= most {
		return groups[1:]
	}
	return groups[:min(1, len(groups))]
}

// Who names a group after "in" or "for": "females", "the whole sample".
func Who(name string, label i18n.Text) i18n.Text {
	switch name {
	case dataset.All, dataset.Female, dataset.Male:
		return i18n.M("manuscript.who_" + name)
	}
	return i18n.M("manuscript.who_other", label)
}

// In is one item of a list of values by group: "80.0 cm in females".
func In(value, who i18n.Text) i18n.Text { return i18n.M("manuscript.value_in", value, who) }

// Between names what a test compared: "sexes" or "groups".
func Between(groups []string) i18n.Text {
	for _, name := range groups {
		if name != dataset.Female && name != dataset.Male {
			return i18n.M("manuscript.between_groups")
		}
	}
	return i18n.M("manuscript.between_sexes")
}

// Sized is Who with the size of the group, unless raised counts leave that unknown.
func Sized(who i18n.Text, n int, raised samplesize.Raised) i18n.Text {
	return i18n.Join(" ", who, If(!bool(raised), i18n.Join("", i18n.Raw("(n = "), i18n.Int(n), i18n.Raw(")"))))
}

// Weighted is the sentence that the methods owe to raised counts; nil without them.
func Weighted(raised samplesize.Raised) i18n.Text {
	if !raised {
		return nil
	}
	return i18n.M("manuscript.weighted")
}

// Test is "χ² = 3.20; df = 1; p = 0.074". df may be nil.
func Test(symbol string, statistic float64, df i18n.Text, p float64) i18n.Text {
	value := i18n.Formula(symbol+" = #", i18n.Fixed(statistic, min(2, i18n.DecimalsFor(statistic, 3))))
	if df != nil {
		df = i18n.Join(" = ", i18n.M("common.df"), df)
	}
	return i18n.Join("; ", value, df, i18n.PEquals(p))
}

// Found is the message KEY_yes if p is under Alpha, and else KEY_no; nil if there is no p.
func Found(p float64, key string, values ...i18n.Text) i18n.Text {
	switch {
	case p < Alpha:
		return i18n.M(key+"_yes", values...)
	case p >= Alpha:
		return i18n.M(key+"_no", values...)
	}
	return nil
}

// If is a sentence if a condition holds, and else nil.
func If(condition bool, sentence i18n.Text) i18n.Text {
	if condition {
		return sentence
	}
	return nil
}

// Years and PerYear are units.
var (
	Years   = i18n.M("common.unit_years")
	PerYear = i18n.M("common.unit_per_year")
)
