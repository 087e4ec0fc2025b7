package trait

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/trait/mrule"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/dist"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/study"
)

// Measured is typed for the lag to first birth or the breeding interval, in place of a number, to take it from
// the data or, if they do not show it, to draw it over what is plausible.
const Measured = "measured"

// Measurable lists the traits that can be Measured.
func Measurable() []ID { return []ID{BirthLag, BreedingInterval} }

func saysMeasured(id ID, text string) bool {
	word := strings.ToLower(strings.TrimSpace(text))
	return slices.Contains(Measurable(), id) && (word == Measured || word == "medido" || word == "medida")
}

// Unmeasured is the range that a trait is drawn over, because it was to be Measured and the data do not show it.
// Most sharks and rays carry their young for 4 to 18 months, and breed every year or every second.
// For any other trait, and for bony fishes, it does not vary.
func (s *Set) Unmeasured(id ID) dist.Dist {
	var plausible dist.Dist
	switch {
	case !s.given.measured[id] || s.Estimated(id) || s.Taxon == study.Teleost:
	case id == BirthLag:
		plausible, _ = dist.New(dist.Triangular, 0.3, 1, 1.5) // both are sound
	case id == BreedingInterval && !s.given.UseMaternity:
		plausible, _ = dist.New(dist.Uniform, 1, 2)
	}
	return plausible
}

// Measuring is the set with every Measurable trait that was left to its default Measured.
func (s *Set) Measuring() (*Set, error) {
	entries := s.given.options.Typed()
	for _, id := range Measurable() {
		if !s.given.Has(id) && !s.given.measured[id] {
			entries = append(entries, option.Entry{Key: id.Key(), Text: Measured})
		}
	}
	given, err := Parse(entries)
	if err != nil {
		return nil, err
	}
	return New(given, s.basis)
}

// Contradictions warns of the defaults that the study's own data speak against.
func (s *Set) Contradictions() []i18n.Warning {
	const shortestLag, shortestInterval = 0.25, 1.5
	measuring, err := s.Measuring()
	if err != nil {
		return nil
	}
	var warnings []i18n.Warning
	for i, least := range []float64{shortestLag, shortestInterval} {
		id := Measurable()[i]
		found := measuring.point.values[id]
		if !s.given.measured[id] && measuring.Estimated(id) && found >= least {
			source := measuring.FitBehind(id).Source
			message := i18n.M("traits.contradicted_"+id.Key(), i18n.Fixed(found, 2), source)
			warnings = append(warnings, i18n.Warning{Code: "default_contradicted", Message: message})
		}
	}
	return warnings
}

// Put changes one trait of a life, and nothing that was derived from it.
func (l *Life) Put(id ID, value float64) {
	l.values[id] = value
	if id == M {
		l.m = &oneRate
	}
}

// oneRate is the rule of an M that is the same number at every age.
var oneRate mrule.Rule

// GivesM reports whether the study says what M is, or which estimators it comes from.
func (g *Given) GivesM() bool { return g.m.IsSet() }

// Restated is the set as it is listed by an analysis that has replaced some traits with its own.
func (s *Set) Restated(own ...Listed) *Set {
	restated := *s
	restated.restated = own
	restated.Warnings = slices.DeleteFunc(slices.Clone(s.Warnings), func(w i18n.Warning) bool {
		return w.Code == "m_from_oldest" || w.Code == "estimator_skipped" || w.Code == "no_capture_age"
	})
	return &restated
}
