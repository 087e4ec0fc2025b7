package lifetable

import (
	"math"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
)

// Trend says in words what a growth rate means.
func Trend(r Rates) i18n.Text {
	const steady = 0.0005 // λ then prints as 1.000
	change := math.Abs(r.Lambda - 1)
	lambda := i18n.Fixed(r.Lambda, 3)
	switch {
	case change < steady:
		return i18n.M("lifetable.steady", lambda)
	case r.R > 0:
		return i18n.M("lifetable.grows", i18n.Percent(change), lambda, i18n.Num(r.DoublingTime))
	}
	return i18n.M("lifetable.declines", i18n.Percent(change), lambda, i18n.Num(r.HalvingTime))
}

// Outlook says in words what the draws of λ show: its interval, and the chance of decline.
func Outlook(lambda summary.Summary, pDecline float64) i18n.Text {
	return i18n.M("demography.answer_uncertainty",
		i18n.Fixed(lambda.Lower, 3), i18n.Fixed(lambda.Upper, 3), analysis.ChanceInWords(pDecline))
}

// DeclineWarning says that a population declines with no fishing at all.
func DeclineWarning(lambda float64) i18n.Warning {
	message := i18n.M("lifetable.declines_unfished", i18n.Fixed(lambda, 3))
	return i18n.Warning{Code: "declines_unfished", Message: message}
}

// TooFertile says that an R0 is over MostDaughters, and what would mend it.
func TooFertile(r0 float64) i18n.Text { return i18n.M("lifetable.too_fertile", i18n.Fixed(r0, 0)) }
