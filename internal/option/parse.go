package option

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/suggest"
)

// MostRangeValues is the longest range that may be typed.
const MostRangeValues = 10_000

var (
	plainNumber  = lazy.Pattern(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$`)
	decimalComma = lazy.Pattern(`^[-+]?\d+,\d+$`)
	call         = lazy.Pattern(`^(\w+)\s*\((.*)\)$`)
)

// Limits are the values that a number may take.
type Limits struct {
	Low, High float64
	Above     bool // Low itself is not allowed
}

// Unlimited allows every finite number.
func Unlimited() Limits { return Limits{Low: math.Inf(-1), High: math.Inf(1)} }

// Check says what is wrong with x, if anything.
func (l Limits) Check(x float64) error {
	switch {
	case l.Above && x <= l.Low:
		return i18n.Err("study.not_above", i18n.Exact(x), i18n.Exact(l.Low))
	case x < l.Low:
		return i18n.Err("study.too_low", i18n.Exact(x), i18n.Exact(l.Low))
	case x > l.High:
		return i18n.Err("study.too_high", i18n.Exact(x), i18n.Exact(l.High))
	}
	return nil
}

// Parse reads a finite number within the limits.
func (l Limits) Parse(text string) (float64, error) {
	text = strings.ReplaceAll(strings.TrimSpace(text), "−", "-")
	if err := RefuseDecimalComma(text); err != nil {
		return 0, err
	}
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || !plainNumber().MatchString(text) {
		return 0, i18n.Err("study.not_a_number", i18n.Raw(text))
	}
	return x, l.Check(x)
}

// RefuseDecimalComma is an error for text such as "0,2", which as a list would be misread.
func RefuseDecimalComma(text string) error {
	if decimalComma().MatchString(text) {
		return i18n.Err("study.decimal_comma", i18n.Raw(text), i18n.Raw(strings.Replace(text, ",", ".", 1)))
	}
	return nil
}

func (l Limits) parseRange(items []string) ([]float64, error) {
	var values []float64
	for _, item := range items {
		fields := strings.Split(item, ":")
		numbers := []float64{0, 0, 1}
		if len(fields) > len(numbers) || (len(fields) > 1 && len(items) > 1) {
			return nil, i18n.Err("study.bad_range", i18n.Raw(strings.Join(items, ",")))
		}
		for i, field := range fields {
			limits := l
			if i == 2 { // the step
				limits = Unlimited()
			}
			var err error
			if numbers[i], err = limits.Parse(field); err != nil {
				return nil, err
			}
		}
		if len(fields) == 1 {
			numbers[1] = numbers[0]
		}
		from := numbers[0]
		to := numbers[1]
		step := numbers[2]
		if to < from || step <= 0 {
			return nil, i18n.Err("study.bad_range", i18n.Raw(item))
		}
		steps := math.Floor((to-from)/step + 1e-9)
		if float64(len(values))+steps >= MostRangeValues {
			return nil, i18n.Err("study.long_range", i18n.Raw(item), i18n.Int(MostRangeValues))
		}
		values = append(values, Steps(from, step, int(steps)+1)...)
	}
	return values, nil
}

// Steps is n values from a start, rounded to twelve digits so that 0.1 + 0.2 is 0.3.
func Steps(from, step float64, n int) []float64 {
	values := make([]float64, n)
	for i := range values {
		digits := strconv.FormatFloat(from+float64(i)*step, 'g', 12, 64)
		values[i], _ = strconv.ParseFloat(digits, 64)
	}
	return values
}

// Choose finds typed among the choices, in either language, in any letter case, and with - for _.
func Choose[S ~string](typed string, choices []S) (S, error) {
	for _, choice := range choices {
		if strings.EqualFold(FlagName(string(choice)), FlagName(strings.TrimSpace(typed))) {
			return choice, nil
		}
	}
	plain := func(word string) string { return unaccented.Replace(strings.ToLower(strings.TrimSpace(word))) }
	for _, choice := range choices {
		if plain(i18n.Choice(choice).In(i18n.Locale{Language: i18n.Spanish})) == plain(typed) {
			return choice, nil
		}
	}
	return "", i18n.Err("study.unknown_choice", i18n.Raw(typed), suggest.Choice(typed, asStrings(choices)))
}

var unaccented = strings.NewReplacer("á", "a", "é", "e", "í", "i", "ó", "o", "ú", "u", "ñ", "n", "-", "_", " ", "_")

// Call splits "name(a, b)" into its name, in lower case, and its arguments.
func Call(text string) (name string, arguments []string, ok bool) {
	match := call().FindStringSubmatch(strings.TrimSpace(text))
	if match == nil {
		return "", nil, false
	}
	return strings.ToLower(match[1]), Split(match[2]), true
}

// ParseDist reads a number or a distribution such as "normal(6, 0.6)". Its
// point value must lie within the limits, and it is truncated to them.
func (l Limits) ParseDist(text string) (dist.Dist, error) {
	name, arguments, isCall := Call(text)
	if !isCall {
		x, err := l.Parse(text)
		return dist.Fixed(x), err
	}
	family, err := Choose(name, dist.Families())
	if err != nil {
		return dist.Dist{}, err
	}
	numbers := make([]float64, len(arguments))
	for i, argument := range arguments {
		if numbers[i], err = Unlimited().Parse(argument); err != nil {
			return dist.Dist{}, err
		}
	}
	d, err := dist.New(dist.Family(family), numbers...)
	if err != nil {
		return dist.Dist{}, i18n.Err("study.bad_distribution", i18n.Raw(text), i18n.M("study.usage_"+family))
	}
	return d.Truncated(l.Low, l.High), l.Check(d.Point())
}

// Rising is the distinct values of a range, in order.
func Rising(values []float64) []float64 { return slices.Compact(slices.Sorted(slices.Values(values))) }
