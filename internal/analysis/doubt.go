package analysis

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis/measure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/trait"
)

// doubts are the warnings that travel with a number into the summary's own sentence.
// Each has a clause "report.doubt_CODE".
var doubts = []string{
	"poor_fit", "extrapolated", "misstaged", "influential", "poorly_determined", "weak_asymptote", "stratified_ages",
	"m_by_age", "mixed_lengths", "zero_index",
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

// restOn records the table of a fit, which may be nil.
func (r *Run) restOn(fit *trait.Fit) {
	if fit != nil && fit.Animals != nil {
		r.outcome.tables = append(r.outcome.tables, fit.Animals.Data)
	}
}

// lengthless is a Result that lends other sections nothing which rests on its lengths.
type lengthless interface{ LendsNoLengths() }

// doubtLengths warns of a section that joined lengths of two kinds: its own, its fits' and those of the sections that
// it requires. Nothing converts between them.
func (r *Run) doubtLengths() {
	ofLengths := []*trait.Fact{trait.GrowthFact, trait.MaturityLengthFact, trait.WeightFact, trait.BirthLengthFact}
	for _, fact := range ofLengths {
		if r.traits != nil {
			r.restOn(r.traits.FitOf(fact))
		}
	}
	tables := r.outcome.tables
	if r.data != nil {
		tables = append(tables, r.data)
	}
	for _, name := range r.step.Requires {
		required := r.session.outcomes[name]
		if required == nil {
			continue
		}
		if _, none := required.Result.(lengthless); !none {
			tables = append(tables, required.tables...)
		}
	}
	r.outcome.tables = tables
	if mixed := measure.Mixed(tables); mixed != nil {
		r.Warn("mixed_lengths", mixed)
	}
}

// doubtWhere warns of a section whose own table has rows that the `where` of [data] would have left out.
func (r *Run) doubtWhere() {
	own, spec := r.step.source, r.session.Spec.For(r.step.source)
	if (own.File == "" && own.Sheet == "") || len(own.Where) > 0 {
		return
	}
	for _, condition := range r.session.Spec.Where {
		spec.Where = []string{condition}
		read, err := r.session.shelf.Read(r.Context(), spec, r.step.Suits)
		if err != nil {
			continue // the table has no such column
		}
		if passing, err := read.Data(); err == nil && passing.Len() < r.data.Len() {
			r.Warn("where_not_applied", i18n.M("each.where_not_applied", i18n.Raw(condition), r.data.Table))
		}
	}
}
