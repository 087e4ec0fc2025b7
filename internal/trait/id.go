// Package trait turns what a study gives, and what its specimens show, into
// the life history that the population models need.
package trait

import (
	"math"

	"github.com/cazon-fish/cazon/internal/trait/mrule"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
)

// ID is a trait whose value is a number.
type ID int

// The numeric traits.
const (
	Linf ID = iota
	K
	T0
	BirthLength
	WInf
	WeightA
	WeightB
	MaturityAge
	MaturityLength
	MaturitySpread
	BirthLag
	MaxAge
	Litter
	LitterIntercept
	LitterSlope
	FemaleFraction
	BreedingInterval
	M
	FirstYearMFactor
	AdultMFactor
	AdultMAge
	PWCoefficient
	PWExponent
	WalkerPhi
	WalkerGamma
	Temperature
	Z
	F
	CaptureAge
	CaptureLength
	MaxCaptureAge
	MaxCaptureLength
	SelectivitySpread
	ReleaseMortality
	RecruitAge
	GSI
	count
)

// OldestAge is the greatest age that a study may give.
const OldestAge = dataset.OldestAge

// HighestRate is the greatest mortality rate that a study may give, per year.
const HighestRate = mrule.HighestRate

// scale is what a trait's unit is built on.
type scale int

const (
	plain scale = iota
	years
	perYear
	length
	perLength
	weight
	weightOnLength
	celsius
)

type definition struct {
	key      string
	scale    scale
	limits   option.Limits
	fallback float64 // NaN if the trait has no default
	common   bool
}

var (
	none        = math.NaN()
	positive    = option.Limits{High: math.Inf(1), Above: true}
	nonNegative = option.Limits{High: math.Inf(1)}
	anAge       = option.Limits{High: OldestAge}
	aSpan       = option.Limits{High: OldestAge, Above: true}
	aRate       = mrule.Limits
)

var definitions = [count]definition{
	Linf:              {"linf", length, positive, none, true},
	K:                 {"k", perYear, aRate, none, true},
	T0:                {"t0", years, option.Limits{Low: -OldestAge, High: OldestAge}, none, true},
	BirthLength:       {"birth_length", length, nonNegative, none, false},
	WInf:              {"w_inf", weight, positive, none, false},
	WeightA:           {"weight_a", weightOnLength, positive, none, false},
	WeightB:           {"weight_b", plain, option.Limits{High: 10, Above: true}, none, false},
	MaturityAge:       {"maturity_age", years, aSpan, none, true},
	MaturityLength:    {"maturity_length", length, positive, none, false},
	MaturitySpread:    {"maturity_spread", years, aSpan, none, false},
	BirthLag:          {"birth_lag", years, anAge, 0, true},
	MaxAge:            {"max_age", years, option.Limits{Low: 0.5, High: OldestAge}, none, true},
	Litter:            {"litter", plain, positive, none, true},
	LitterIntercept:   {"litter_intercept", plain, option.Unlimited(), none, false},
	LitterSlope:       {"litter_slope", perLength, option.Unlimited(), none, false},
	FemaleFraction:    {"female_fraction", plain, option.Limits{High: 1, Above: true}, 0.5, false},
	BreedingInterval:  {"breeding_interval", years, aSpan, 1, true},
	M:                 {"m", perYear, aRate, none, true},
	FirstYearMFactor:  {"first_year_m_factor", plain, nonNegative, 1, false},
	AdultMFactor:      {"adult_m_factor", plain, nonNegative, 1, false},
	AdultMAge:         {"adult_m_age", years, anAge, none, false},
	PWCoefficient:     {"pw_coefficient", plain, positive, 1.92, false},
	PWExponent:        {"pw_exponent", plain, positive, 0.25, false},
	WalkerPhi:         {"walker_phi", perYear, nonNegative, none, false},
	WalkerGamma:       {"walker_gamma", perYear, nonNegative, none, false},
	Temperature:       {"temperature", celsius, option.Limits{Low: -2, High: 45}, none, false},
	Z:                 {"z", perYear, aRate, none, false},
	F:                 {"f", perYear, option.Limits{High: HighestRate}, none, true},
	CaptureAge:        {"capture_age", years, anAge, none, true},
	CaptureLength:     {"capture_length", length, nonNegative, none, false},
	MaxCaptureAge:     {"max_capture_age", years, aSpan, none, false},
	MaxCaptureLength:  {"max_capture_length", length, positive, none, false},
	SelectivitySpread: {"selectivity_spread", plain, positive, none, false},
	ReleaseMortality:  {"release_mortality", plain, option.Limits{High: 1}, 0, false},
	RecruitAge:        {"recruit_age", years, anAge, 0, false},
	GSI:               {"gsi", plain, option.Limits{High: 1, Above: true}, none, false},
}

// Key is the trait's name in study files and JSON.
func (id ID) Key() string { return definitions[id].key }

// Limits are what the trait can be.
func (id ID) Limits() option.Limits { return definitions[id].limits }

// Check says why a value cannot be that of the trait, if it cannot.
func (id ID) Check(value float64) error { return id.Limits().Check(value) }

// Keys lists the numeric traits' keys, in the order of their IDs.
func Keys() []string {
	keys := make([]string, count)
	for id := range count {
		keys[id] = id.Key()
	}
	return keys
}

// In is the trait's name in words.
func (id ID) In(l i18n.Locale) string { return i18n.M("traits.name_" + id.Key()).In(l) }

// values holds a number for every trait; NaN where it is unknown.
type values [count]float64

func unknownValues() values {
	var v values
	for id := range v {
		v[id] = math.NaN()
	}
	return v
}

func (v *values) has(ids ...ID) bool {
	for _, id := range ids {
		if math.IsNaN(v[id]) {
			return false
		}
	}
	return true
}

// Notable reports whether a trait's default is worth a line in the report: the others change nothing.
func (id ID) Notable() bool { return id == BirthLag || id == FemaleFraction || id == BreedingInterval }
