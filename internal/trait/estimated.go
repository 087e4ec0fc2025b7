package trait

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/curve"
)

// Supplied is a fact that the study leaves to its data.
type Supplied struct {
	*Fact
	Fit *Fit
	// toUnit turns the fit's lengths into the set's unit.
	toUnit float64
}

// fitted is the supplied facts in the set's units, at their point values or in one draw.
type fitted struct {
	values    values
	curve     curve.Curve
	maternity *Maternity
}

// leavesOpen reports whether the study leaves a trait to be estimated.
func (g *Given) leavesOpen(id ID) bool {
	ofGrowth := id == Linf || id == K || id == T0
	if ofGrowth && g.TypesOtherCurve() { // the fitted ones are von Bertalanffy's
		return false
	}
	switch id {
	case WeightA: // a fitted a suits only the b that it was fitted with
		return !g.Has(WeightA) && !g.Dist(WeightB).Varies()
	case WeightB:
		return !g.Has(WeightA) && !g.Has(WeightB)
	case BirthLag:
		return g.measured[id]
	case BreedingInterval:
		return g.measured[id] && !g.UseMaternity
	case Litter:
		return !g.Has(Litter) && !g.Has(LitterIntercept) && !g.Has(LitterSlope)
	case MaturityAge:
		return !g.Has(MaturityAge) && !g.Has(MaturityLength)
	case T0:
		byBirthLength := g.Has(BirthLength) && (g.Has(Linf) || g.Has(K))
		return !g.Has(T0) && !byBirthLength
	}
	return !g.Has(id)
}

// wants reports whether a fact is left to the data, and what the typed traits ask of its fit.
func (g *Given) wants(fact *Fact) (request Request, wanted bool) {
	switch {
	case fact == MaternityFact:
		return request, g.UseMaternity
	case fact == GrowthFact:
		request.Model = g.GrowthModel
	case fact == WeightFact && g.Has(WeightB):
		request.Exponent = g.Dist(WeightB).Point()
	}
	return request, slices.ContainsFunc(fact.Traits, g.leavesOpen)
}

// gather asks for every fact that the study leaves open.
func (s *Set) gather() {
	s.fitted.values = unknownValues()
	s.failures = map[*Fact]error{}
	for _, fact := range s.basis.Facts {
		request, wanted := s.given.wants(fact)
		if !wanted {
			continue
		}
		fit, err := s.basis.Supplier(fact, request)
		if fact == GrowthFact && fit == nil {
			fit, err = s.growthByLengths(err)
		}
		s.failures[fact] = err
		if fit == nil {
			continue
		}
		s.failures[fact] = fit.Failure
		s.supplied = append(s.supplied, Supplied{Fact: fact, Fit: fit, toUnit: 1})
		s.Warnings = append(s.Warnings, fit.Warnings...)
		s.take(s.supplied[len(s.supplied)-1], fit.Found, &s.fitted)
	}
	s.adoptDataUnits()
	for i := range s.supplied {
		fact := &s.supplied[i]
		if fact.Fit.LengthUnit.Known() && s.LengthUnit.Known() {
			fact.toUnit = fact.Fit.LengthUnit.Base / s.LengthUnit.Base
		}
		s.take(*fact, fact.Fit.Found, &s.fitted)
	}
}

// take writes what was found of a fact, in the set's units, for the traits that the study leaves open.
func (s *Set) take(fact Supplied, found Found, into *fitted) {
	for i, id := range fact.Traits {
		value := found.Values[i]
		switch {
		case !s.given.leavesOpen(id) || fact.Fit.Failure != nil:
			value = math.NaN()
		case definitions[id].scale == length:
			value *= fact.toUnit
		case id == WeightA && fact.toUnit != 1: // W = a·L^b
			value /= math.Pow(fact.toUnit, found.Values[1])
		}
		into.values[id] = value
	}
	switch fact.Fact {
	case GrowthFact:
		into.curve = found.Curve.Scaled(fact.toUnit)
	case MaternityFact:
		into.maternity = found.Maternity.scaled(fact.toUnit)
	}
}

// adoptDataUnits works in the unit of the data wherever traits come from them.
func (s *Set) adoptDataUnits() {
	var units []dataset.Unit
	for _, id := range []ID{Linf, MaturityLength, WeightA} {
		if s.Estimated(id) {
			units = append(units, s.FitBehind(id).LengthUnit)
		}
	}
	if units == nil {
		return
	}
	stated := slices.IndexFunc(units, dataset.Unit.Known)
	unstated := slices.ContainsFunc(units, func(unit dataset.Unit) bool { return !unit.Known() })
	switch {
	case stated >= 0 && unstated:
		s.warn("unit_assumed", i18n.M("traits.units_unlike", i18n.Raw(units[stated].Name)))
	case unstated && s.given.options.TypesLengths():
		s.warn("unit_assumed", i18n.M("traits.unit_assumed"))
	}
	if stated >= 0 || !s.given.Has(Linf) {
		s.LengthUnit = units[max(stated, 0)]
	}
	if s.Estimated(WeightA) && !s.given.Has(WInf) {
		s.WeightUnit = s.FitBehind(WeightA).WeightUnit
	}
}

// Estimated reports whether a trait was fitted to the data.
func (s *Set) Estimated(id ID) bool { return !s.given.Has(id) && s.fitted.values.has(id) }

// FitOf is the fit that the set takes a fact from, or nil.
func (s *Set) FitOf(fact *Fact) *Fit {
	for _, each := range s.supplied {
		if each.Fact == fact {
			return each.Fit
		}
	}
	return nil
}

// FitBehind is the fit that the set takes a trait from, or nil.
func (s *Set) FitBehind(id ID) *Fit { return s.FitOf(s.factOf(id)) }

func (s *Set) factOf(id ID) *Fact {
	for _, fact := range s.basis.Facts {
		if slices.Contains(fact.Traits, id) {
			return fact
		}
	}
	return nil
}

// WhyNotFromData says why the data did not give a trait; nil if they were not asked, or did.
func (s *Set) WhyNotFromData(id ID) i18n.Text {
	reason := s.failures[s.factOf(id)]
	if reason == nil {
		return nil
	}
	return i18n.M("traits.not_from_data", i18n.Explain(reason))
}

// uses reports whether a fact bears on the life history.
func (s *Set) uses(fact Supplied) bool {
	switch fact.Fact {
	case GrowthFact:
		if !s.typedCurve && s.fitted.curve.Known() {
			return true
		}
	case BirthLengthFact: // a fitted curve that is tied to it refits it itself
		return s.otherCurve()
	case MaternityFact:
		return true
	}
	return slices.ContainsFunc(fact.Traits, s.Estimated)
}

// fromUnsexed reports that the animals behind the traits were not picked by sex.
func (s *Set) fromUnsexed() bool {
	if main := s.basis.Specimens; main != nil && !main.Female {
		return true
	}
	growth := s.FitOf(GrowthFact)
	return growth != nil && !growth.Animals.Female
}
