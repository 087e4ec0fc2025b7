package trait

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/trait/mrule"

	"github.com/cazon-fish/cazon/internal/i18n"
)

// Source is the kind of place that a trait's value came from.
type Source string

// The sources.
const (
	SourceGiven   Source = "given"
	SourceData    Source = "data"
	SourceDerived Source = "derived"
	SourceDefault Source = "default"
)

// Listed is a trait as the output shows it.
type Listed struct {
	ID           ID        `json:"-"`
	Value        float64   `json:"value"`
	Unit         i18n.Text `json:"unit,omitzero"`
	Source       Source    `json:"source"`
	Detail       i18n.Text `json:"detail"`
	Distribution string    `json:"distribution,omitzero"`
	// Reference is where the study says that a given value is from.
	Reference string `json:"reference,omitzero"`
}

// List gives every known trait with its source.
func (s *Set) List() []Listed {
	var list []Listed
	for id := range count {
		if at := slices.IndexFunc(s.restated, func(own Listed) bool { return own.ID == id }); at >= 0 {
			list = append(list, s.restated[at])
			continue
		}
		if !s.point.Has(id) {
			continue
		}
		listed := Listed{ID: id, Value: s.point.values[id], Unit: s.Unit(id)}
		listed.Source, listed.Detail = s.source(id)
		if s.given.Dist(id).Varies() {
			listed.Distribution = describe(*s.given.Dist(id))
		}
		if plausible := s.Unmeasured(id); plausible.Varies() {
			listed.Detail = i18n.M("traits.source_unmeasured")
			listed.Distribution = describe(plausible)
		}
		if listed.Source == SourceGiven && s.given.sources[id] != "" {
			listed.Reference = s.given.sources[id]
			listed.Detail = i18n.Raw(listed.Reference)
		}
		list = append(list, listed)
	}
	return list
}

// SourceOf says in words where a trait comes from.
func (s *Set) SourceOf(id ID) i18n.Text {
	_, detail := s.source(id)
	return detail
}

func (s *Set) source(id ID) (Source, i18n.Text) {
	switch {
	case s.given.Has(id):
		return SourceGiven, i18n.M("traits.source_given")
	case id == M:
		return s.sourceOfM()
	case id == MaturityAge && s.maturityByLength:
		return SourceDerived, i18n.M("traits.from_maturity_length")
	case id == T0 && !s.given.leavesOpen(T0):
		return SourceDerived, i18n.M("traits.from_birth_length")
	case id == WInf:
		return SourceDerived, i18n.Raw("a·L∞ᵇ")
	case s.Estimated(id):
		return SourceData, s.FitBehind(id).Source
	}
	return SourceDefault, i18n.M("traits.source_default")
}

func (s *Set) sourceOfM() (Source, i18n.Text) {
	source := SourceDerived
	var detail i18n.Text = i18n.Raw(s.m.String())
	switch {
	case len(s.m.Rates) > 0:
		source = SourceGiven
		detail = i18n.M("traits.rates_by_age")
	case len(s.m.Estimators) == 1:
		detail = i18n.Estimator(s.m.Estimators[0].Name)
	case len(s.m.Estimators) > 1:
		detail = i18n.M("traits.combine_"+s.m.Combine, EstimatorNames(mrule.NamesOf(s.m.Estimators)))
	}
	if s.m.ByAge() {
		detail = i18n.M("traits.adult_mean", detail)
	}
	return source, detail
}

// Unit is a trait's unit; nil if it has none or the data do not say.
func (s *Set) Unit(id ID) i18n.Text {
	switch scale := definitions[id].scale; {
	case scale == years:
		return i18n.M("common.unit_years")
	case scale == perYear:
		return i18n.M("common.unit_per_year")
	case scale == celsius:
		return i18n.Raw("°C")
	case scale == length && s.LengthUnit.Known():
		return i18n.Raw(s.LengthUnit.Name)
	case scale == perLength && s.LengthUnit.Known():
		return i18n.Raw(s.LengthUnit.Name + "⁻¹")
	case scale == weight && s.WeightUnit.Known():
		return i18n.Raw(s.WeightUnit.Name)
	case scale == weightOnLength && s.WeightUnit.Known() && s.LengthUnit.Known():
		return i18n.Raw(s.WeightUnit.Name + "/" + s.LengthUnit.Name + "ᵇ")
	}
	return nil
}

// Assumptions states the choices behind a life table that the study may not have noticed making.
func (s *Set) Assumptions() []i18n.Text {
	life := &s.point
	said := []i18n.Text{i18n.M("traits.assume_females", i18n.Int(life.LastAge())), life.breedingInWords()}
	implied := map[ID]bool{FirstYearMFactor: s.m.ByAge(), BreedingInterval: life.maternity != nil}
	for _, id := range []ID{BreedingInterval, BirthLag, FemaleFraction, FirstYearMFactor} {
		plausible := s.Unmeasured(id)
		switch {
		case plausible.Varies():
			low, high := plausible.Support()
			said = append(said, i18n.M("traits.assume_unmeasured", id, i18n.Exact(low), i18n.Exact(high)))
		case !s.given.Has(id) && !s.Estimated(id) && !implied[id]:
			said = append(said, i18n.M("traits.assume_"+id.Key()))
		}
	}
	if !s.given.m.IsSet() {
		said = append(said, i18n.M("traits.assume_m"))
	}
	if s.fromUnsexed() {
		said = append(said, i18n.M("traits.assume_unsexed"))
	}
	if curve, ok := life.Curve(); ok && !s.typedCurve {
		said = append(said, i18n.M("traits.assume_curve", i18n.M("curves.model_"+string(curve.Model))))
	}
	phi, gamma, err := life.Walker()
	if err == nil && life.Has(WalkerGamma) && !life.Has(WalkerPhi) {
		said = append(said, i18n.M("traits.assume_walker", i18n.Num(phi), i18n.Exact(gamma)))
	}
	return said
}

func (l *Life) breedingInWords() i18n.Text {
	midpoint := i18n.Num(l.breedingAge() + l.values[BirthLag])
	switch {
	case l.maternity != nil:
		return i18n.M("traits.assume_maternity", i18n.Percent(l.maternity.Ceiling.Value), midpoint)
	case l.Has(MaturitySpread):
		return i18n.M("traits.assume_ogive", midpoint)
	}
	rounding := i18n.M("traits.rounded_" + string(l.set.given.Rounding))
	return i18n.M("traits.assume_first_birth", i18n.Int(l.FirstBirth()), rounding)
}

// GearAssumptions states how fishing is applied.
func (s *Set) GearAssumptions() []i18n.Text {
	said := []i18n.Text{i18n.M("traits.assume_" + string(s.given.Timing))}
	if !s.given.Has(SelectivitySpread) {
		said = append(said, i18n.M("traits.assume_knife_edge"))
	}
	if !s.given.Has(ReleaseMortality) {
		said = append(said, i18n.M("traits.assume_release_mortality"))
	}
	return said
}

// describe writes a number or a distribution as it would be typed.
func describe(d dist.Dist) string {
	arguments := make([]i18n.Text, len(d.Args))
	for i, x := range d.Args {
		arguments[i] = i18n.Exact(x)
	}
	text := i18n.Join(", ", arguments...).In(i18n.Locale{})
	if d.Varies() {
		return string(d.Family) + "(" + text + ")"
	}
	return text
}
