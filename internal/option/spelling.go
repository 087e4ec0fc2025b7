package option

import (
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/lazy"
)

const signed = `([-+]?(?:\d+\.?\d*|\.\d+))`

var (
	typedRange = lazy.Pattern(`^(?i)(?:(?:de|from|entre|between) +)?` + signed +
		` *(%?) *(?:-|–|—|a|to|y|and) *` + signed + ` *(%?)$`)
	typedSpread  = lazy.Pattern(`^` + signed + ` *(%?) *(?:±|\+/?-) *` + signed + ` *(%?)$`)
	typedPercent = lazy.Pattern(`^` + signed + ` *%$`)
	spanishNames = strings.NewReplacer("uniforme", "uniform", "gama", "gamma", "log-normal", "lognormal")
)

// SpellOut rewrites an uncertain value as people type it into what ParseDist reads: "3-4" and "3 a 4" are uniform,
// "3.5 ± 0.5" and "3.5 ± 10%" normal with that standard deviation, and "10%" is 0.1 where the limits are those of
// a share. Other text is returned as it is.
func (l Limits) SpellOut(text string) string {
	plain := strings.ReplaceAll(strings.TrimSpace(text), "−", "-")
	isShare := l.High <= 1
	if match := typedPercent().FindStringSubmatch(plain); match != nil && isShare {
		return shortest(value(match[1]) / 100)
	}
	if match := typedRange().FindStringSubmatch(plain); match != nil {
		low, high := value(match[1]), value(match[3])
		inPercent := match[2]+match[4] != ""
		if inPercent && isShare {
			return call2("uniform", low/100, high/100)
		}
		if !inPercent {
			return call2("uniform", low, high)
		}
	}
	if match := typedSpread().FindStringSubmatch(plain); match != nil {
		mean, spread := value(match[1]), value(match[3])
		switch {
		case match[2] != "" && isShare:
			return call2("normal", mean/100, spread/100)
		case match[2] != "":
		case match[4] != "":
			return call2("normal", mean, max(mean, -mean)*spread/100)
		default:
			return call2("normal", mean, spread)
		}
	}
	name, rest, isCall := strings.Cut(strings.ToLower(plain), "(")
	if english := spanishNames.Replace(name); isCall && english != name {
		return english + "(" + strings.ReplaceAll(rest, ";", ",")
	}
	return text
}

func value(digits string) float64 {
	x, _ := strconv.ParseFloat(digits, 64) // the patterns admit only numbers
	return x
}

func shortest(x float64) string { return strconv.FormatFloat(x, 'g', 12, 64) }

func call2(name string, first, second float64) string {
	return name + "(" + shortest(first) + ", " + shortest(second) + ")"
}
