package maturity

import (
	"math"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/resample"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/numeric/summary"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/science/curve"
	"github.com/cazon-fish/cazon/internal/trait"
)

// convertToAge uses the typed curve for the animals that traits describe, and each group's own ages otherwise.
func (r *result) convertToAge(data *specimens.Reader, replicates int) {
	if r.all().ByLength == nil {
		return
	}
	described := dataset.All
	if _, sexed := r.Groups.Get(dataset.Female); sexed {
		described = dataset.Female
	}
	given := data.Run.Given()
	typed := given.Has(trait.Linf) || given.Has(trait.K)
	g, _ := r.Groups.Get(described)
	if typed && g.ByLength.usable() {
		g.AgeFromLength = ageFromTraits(data, g)
	}
	if !data.Has(dataset.Age) && !data.Run.HasAny("growth") {
		return
	}
	animals := data.AnimalsWith(i18n.M("maturity.through_curve"), dataset.Length)
	for _, part := range data.GroupsOf(animals.Rows) {
		g, staged := r.Groups.Get(part.Name)
		fromTraits := typed && part.Name == described
		if staged && g.ByLength.usable() && !fromTraits {
			g.AgeFromLength = ageFromData(data, part, animals.In(part.Rows), g.ByLength, replicates)
		}
	}
}

// ageOn is NaN where the curve never has that length after birth.
func ageOn(growth curve.Curve, length float64) float64 {
	age := growth.Age(length)
	if age > 0 && !math.IsInf(age, 0) {
		return age
	}
	return math.NaN()
}

func ageFromTraits(data *specimens.Reader, g *group) *convertedAge {
	traits, err := data.Run.Traits()
	if err == nil {
		err = traits.NeedCurve()
	}
	if err != nil {
		data.Run.Warn("no_maturity_age", i18n.M("maturity.no_age", g.label, i18n.Explain(err)))
		return nil
	}
	curve, _ := traits.Point().Curve()
	toUnit := specimens.UnitRatio(data.Unit(dataset.Length), traits.LengthUnit)
	l50 := g.ByLength.P50
	age := estimate.Point(ageOn(curve, toUnit*l50.Value))
	age.Lower = ageOn(curve, toUnit*l50.Lower)
	age.Upper = ageOn(curve, toUnit*l50.Upper)
	if math.IsNaN(age.Value) {
		data.Run.Warn("no_maturity_age", i18n.M("maturity.no_age", g.label, i18n.M("maturity.off_curve")))
		return nil
	}
	return &convertedAge{Age: age, Model: curve.Model, Source: "traits"}
}

// ageFromData takes a group's L50 through the curve that growth fits to that group.
func ageFromData(
	data *specimens.Reader, group dataset.Group, animals dataset.Tally, o *ogive, replicates int,
) *convertedAge {
	warn := func(why i18n.Text) {
		message := i18n.M("maturity.no_age", group.Label, why)
		data.Run.Warn("no_maturity_age", samplesize.Raised(animals.Raised).Words(message))
	}
	fit, _ := data.Run.Fit(trait.GrowthFact, trait.Request{Group: group.Name}) // why there is none is growth's to say
	if fit == nil || !fit.Curve.Known() {
		if data.Has(dataset.Age) {
			aged := animals.With(data.OptionalNumbers(dataset.Age)).N()
			warn(i18n.M("maturity.no_curve", i18n.Int(aged)))
		}
		return nil
	}
	toUnit := specimens.UnitRatio(data.Unit(dataset.Length), fit.LengthUnit)
	age := ageOn(fit.Curve, toUnit*o.P50.Value)
	if math.IsNaN(age) {
		warn(i18n.M("maturity.off_curve"))
		return nil
	}
	for _, w := range fit.Warnings {
		if w.Code == "influential" || w.Code == "stratified_ages" { // these move the whole curve, and so its middle
			data.Warn(w.Code, i18n.M("common.located", i18n.M("maturity.through_curve"), w.Message))
		}
	}
	c := &convertedAge{Age: estimate.Point(age), Model: fit.Curve.Model, Source: "data", Aged: fit.Animals.N()}
	if replicates == 0 || o.Separated || animals.Raised {
		return c
	}
	staged := &frame.Animals{Tally: animals, Data: data.Data, Once: true}
	draws, err := resampleAges(data.Run, group.Name, staged, fit, replicates)
	data.Fail(err)
	c.Age = report.Around(age, summary.Of(draws))
	c.Failed = resample.CountFailures(data.Run, i18n.Join(", ", i18n.M("maturity.through_curve"), group.Label), draws)
	return c
}

// resampleAges refits the ogive and the curve to the same resamples. An age is NaN where either failed.
func resampleAges(
	run *analysis.Run, name string, staged *frame.Animals, fit *trait.Fit, replicates int,
) ([]float64, error) {
	lengths, _ := staged.Data.Numbers(dataset.Length) // both have been read
	states, _ := staged.Data.Maturity()
	toUnit := specimens.UnitRatio(staged.Data.Unit(dataset.Length), fit.LengthUnit)
	animals := frame.New(staged, run.Random().Named("curve/"+name))
	picks := run.Random().Named("posterior/" + name)
	ages := make([]float64, replicates)
	err := parallel.Each(run.Context(), replicates, func(i int) {
		ages[i] = math.NaN()
		drawn := animals.Resample(i)
		ogive, err := specimens.Staged(drawn.Of(staged), lengths, states).Fit()
		if err != nil || ogive.Falling() {
			return
		}
		found := fit.On(drawn)
		if fit.Posterior != nil {
			found = fit.Posterior(picks.Uniform(i))
		}
		if found.Curve.Known() {
			ages[i] = ageOn(found.Curve, toUnit*ogive.P50.Value)
		}
	})
	return ages, err
}
