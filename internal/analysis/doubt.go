package analysis

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/i18n"
)

// doubts are the warnings that travel with a number into the summary's own sentence.
// Each has a clause "report.doubt_CODE".
var doubts = []string{
	"poor_fit", "extrapolated", "misstaged", "influential", "poorly_determined", "weak_asymptote", "stratified_ages",
	"m_by_age",
}

// WarnAside is Warn for a doubt about a model that the answer does not rest on: it stays out of the Caveat.
func (r *Run) WarnAside(code string, message i18n.Text) {
	r.Warn(code, message)
	r.outcome.asides = append(r.outcome.asides, i18n.Warning{Code: code, Message: message})
}

func doubtsAmong(warnings []i18n.Warning) i18n.Text {
	var clauses []i18n.Text
	for _, code := range doubts {
		if slices.ContainsFunc(warnings, func(w i18n.Warning) bool { return w.Code == code }) {
			clauses = append(clauses, i18n.M("report.doubt_"+code))
		}
	}
	if clauses == nil {
		return nil
	}
	return i18n.Join("; ", clauses...)
}

// Caveat is the sentence that must follow an outcome's answer, if it or the traits that it rests on are in doubt.
func (o *Outcome) Caveat() i18n.Text {
	var own, inherited i18n.Text
	asides := distinct(o.asides)
	bearing := distinct(asides, o.Warnings)[len(asides):]
	if clauses := doubtsAmong(bearing); clauses != nil {
		own = i18n.M("report.doubt", clauses)
	}
	if clauses := doubtsAmong(o.traitWarnings); clauses != nil && o.Input == FromTraits {
		inherited = i18n.M("report.doubt_inherited", clauses)
	}
	if own == nil && inherited == nil {
		return nil
	}
	return i18n.Join(" ", own, inherited)
}
