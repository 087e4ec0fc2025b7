package trait

import (
	"math"

	"github.com/cazon-fish/cazon/growth"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/freq"
	"github.com/cazon-fish/cazon/internal/numeric/random"
	"github.com/cazon-fish/cazon/internal/science/curve"
	"github.com/cazon-fish/cazon/maturity"
)

// Fact is what one fit tells of a life history. This package fits nothing: an analysis supplies each fact.
type Fact struct {
	Name   string
	Label  i18n.Text
	Traits []ID
}

// The facts.
var (
	GrowthFact         = &Fact{"growth", i18n.M("traits.factor_growth"), []ID{Linf, K, T0}}
	BirthLengthFact    = &Fact{"birth_length", BirthLength, []ID{BirthLength}}
	WeightFact         = &Fact{"length_weight", i18n.M("traits.factor_weight"), []ID{WeightA, WeightB}}
	MaturityAgeFact    = &Fact{"maturity_age", MaturityAge, []ID{MaturityAge}}
	MaturityLengthFact = &Fact{"maturity_length", MaturityLength, []ID{MaturityLength}}
	OldestFact         = &Fact{"max_age", MaxAge, []ID{MaxAge}}
	LitterFact         = &Fact{"litter", Litter, []ID{Litter}}
	MaternityFact      = &Fact{"maternity", i18n.M("traits.factor_maternity"), nil}
	LagFact            = &Fact{"birth_lag", BirthLag, []ID{BirthLag}}
	IntervalFact       = &Fact{"breeding_interval", BreedingInterval, []ID{BreedingInterval}}
	ZFact              = &Fact{"z", Z, []ID{Z}}
	// LengthGrowthFact is growth from length frequencies. A Set takes it for GrowthFact where no ages give that.
	LengthGrowthFact = &Fact{"length_growth", i18n.M("traits.factor_growth"), nil}
	// CredibleZFact is Z from any ages that the study has, unless their catch curve is in doubt.
	CredibleZFact = &Fact{"z", Z, []ID{Z}}
)

// LifeHistory lists the facts that a life table rests on, and any more.
func LifeHistory(more ...*Fact) []*Fact {
	facts := []*Fact{
		GrowthFact, BirthLengthFact, WeightFact, MaturityAgeFact, MaturityLengthFact, OldestFact, LitterFact,
		MaternityFact, LagFact, IntervalFact, LengthGrowthFact,
	}
	return append(facts, more...)
}

// Supplier gives a fact as the study's analyses fit it. The fit is nil if the study has no data for it.
// Equal requests must get the same fit, so that its resamples are shared.
type Supplier func(*Fact, Request) (*Fit, error)

// Request is what is asked of a fit beyond the analysis's own options.
type Request struct {
	// Model is the growth model to take in place of the best.
	Model growth.Model
	// Exponent is the b that a length–weight curve must have; 0 if it is free.
	Exponent float64
	// Group asks for the fit of one of the report's groups, in place of the females'. Its refits give only the curve.
	Group string
}

// Found is what a fit made of some animals.
type Found struct {
	// Values are in the order of the fact's traits.
	Values    [3]float64
	Curve     curve.Curve
	Maternity *Maternity
}

// Nothing is what a fit that failed has found.
func Nothing() Found { return Found{Values: [3]float64{math.NaN(), math.NaN(), math.NaN()}} }

// Single is what is found of a fact with one trait.
func Single(value float64) Found { return Found{Values: [3]float64{value}} }

// Maternity is the share of females that give birth in a year.
type Maternity struct {
	maturity.Maternity
	ByLength bool // and not by age
}

// Fit is a fact as an analysis estimated it, with the means to estimate it again.
type Fit struct {
	Found
	Animals *frame.Animals
	// Ages are those of the animals, for the oldest and for a Z whose ages stand for the catch.
	Ages freq.Sample
	// LengthUnit and WeightUnit are those of Found.
	LengthUnit, WeightUnit dataset.Unit
	Source                 i18n.Text
	Warnings               []i18n.Warning
	// Failure says why the values are unknown, though the curve may be known.
	Failure error

	// Refit repeats the fit on a resample, from any goroutine. It is nil if resampling does not suit the fact.
	Refit func(*frame.Resample) Found
	// Posterior gives the draw that u, between 0 and 1, picks. It stands in for Refit after a Bayesian fit.
	Posterior func(u float64) Found
	// SE is the least spread that draws of the first value must have. Resampling the animals of a catch curve
	// misses the error that comes from unequal year classes.
	SE float64
	// Exposure is the mean selection over the animals behind a Z that was corrected for the gear; otherwise 0.
	Exposure float64
	// UnderGrowth is set for a Z from lengths. It gives the factor on Z where L∞ and k are so many times their own.
	UnderGrowth func(linf, k float64) float64
	// OwnDraws says that Refit draws from the fit's own errors, by the resample's number, and not from its animals.
	OwnDraws bool

	// Refits are those that package sampling has done, kept for the next section or scenario.
	Refits map[random.Stream][]Found
}

// NewFit starts a fit to some animals, in the units of their sheet.
func NewFit(animals *frame.Animals) *Fit {
	return &Fit{
		Animals: animals, LengthUnit: animals.Data.Unit(dataset.Length), WeightUnit: animals.Data.Unit(dataset.Weight),
	}
}

// Warn adds a doubt that goes with the traits.
func (f *Fit) Warn(code string, message i18n.Text) {
	f.Warnings = append(f.Warnings, i18n.Warning{Code: code, Message: message})
}

// Resamplable reports whether the fit can be repeated on resamples: raised counts have no sample to draw from.
func (f *Fit) Resamplable() bool { return f.Refit != nil && (f.OwnDraws || !f.Animals.Raised) }

// On is what the fit finds in a resample, or what it found if it cannot be repeated.
func (f *Fit) On(resample *frame.Resample) Found {
	if !f.Resamplable() {
		return f.Found
	}
	return f.Refit(resample)
}
