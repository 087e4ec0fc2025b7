package analysis

import (
	"errors"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/workbook"
)

// Version is the release of cazon.
const Version = "1.1.0"

// Outcome is how one section ended: with a Result, or with an Err.
type Outcome struct {
	*Definition
	Options  *option.Set
	Result   Result
	Err      error
	Warnings []i18n.Warning
	Uses     []dataset.Use
	// Offered says that the user did not ask for the section, so that its failing is only a warning.
	Offered bool

	traitWarnings []i18n.Warning  // of the traits that it asked for
	tables        []*dataset.Data // that its lengths may come from
	asides        []i18n.Warning  // those of Warnings that do not bear on its answer
}

// Results is a finished run.
type Results struct {
	Outcomes []*Outcome
	Traits   *trait.Set // nil if no section used them
	Inputs   []workbook.Input
	// Reading is what the study's tables were taken to be; nil if it read none.
	Reading *Understanding
	Edits   []workbook.EditRecord
	// Each is nil unless the study was run apart for each value of a column.
	Each *Each

	plan          *Plan
	heldBack      bool
	usedTraits    bool
	traitUses     []dataset.Use
	traitWarnings []i18n.Warning
	ownWarnings   []i18n.Warning
}

// Settings is the study's top-level keys.
func (r *Results) Settings() study.Settings { return r.plan.Settings }

// Err joins the errors of the sections that failed; nil if none did.
func (r *Results) Err() error {
	var failures []error
	for _, o := range r.Outcomes {
		metByOthers := o.Name == Check && len(r.Outcomes) > 1
		if o.Err != nil && !metByOthers && (!o.Offered || r.Empty()) {
			message := i18n.M("report.section_failed", i18n.Raw(o.Name), i18n.Explain(o.Err))
			failures = append(failures, sectionError{message, o.Err})
		}
	}
	if r.Each != nil && r.Empty() {
		failures = append(failures, r.Parts()[0].Value.Err())
	}
	return errors.Join(failures...)
}

func (r *Results) failures() int {
	count := 0
	for _, o := range r.Outcomes {
		if o.Err != nil {
			count++
		}
	}
	for _, part := range r.Parts() {
		count += part.Value.failures()
	}
	return count
}

// sectionError says which section failed, and keeps the cause for a form to find its field.
type sectionError struct {
	message i18n.Message
	cause   error
}

func (e sectionError) Error() string { return e.message.Error() }

// As gives the message first, since it has the cause's within it.
func (e sectionError) As(target any) bool {
	return errors.As(e.message, target) || errors.As(e.cause, target)
}

// Empty reports that no analysis gave a result, so that there is nothing worth a report.
func (r *Results) Empty() bool {
	if r.Each != nil {
		return !slices.ContainsFunc(r.Parts(), func(part Member[*Results]) bool { return !part.Value.Empty() })
	}
	gaveResult := func(o *Outcome) bool { return o.Err == nil && (o.Name != Check || len(r.Outcomes) == 1) }
	return !slices.ContainsFunc(r.Outcomes, gaveResult)
}

// Uses is the rows that each analysis, and the traits, used and left out.
func (r *Results) Uses() []dataset.Use {
	var uses []dataset.Use
	for _, o := range r.Outcomes {
		uses = append(uses, o.Uses...)
	}
	return append(uses, r.traitUses...)
}

// studyWarnings are those that belong to the edits, the parts or the traits, and not to one section.
func (r *Results) studyWarnings() []i18n.Warning {
	warnings := slices.Clone(r.ownWarnings)
	for _, edit := range r.Edits {
		if !edit.Applied {
			warnings = append(warnings, i18n.Warning{Code: "stale_edit", Message: edit.Problem})
		}
	}
	for _, o := range r.Outcomes {
		if o.Offered && o.Err != nil && !r.halted(o.Name) {
			message := i18n.M("reading.skipped", o.Title(), i18n.Explain(o.Err))
			warnings = append(warnings, i18n.Warning{Code: "analysis_skipped", Message: message})
		}
	}
	if r.Traits == nil {
		return warnings
	}
	return slices.Concat(warnings, r.traitWarnings, r.Traits.Warnings)
}

// distinct drops warnings that repeat an earlier one.
func distinct(warnings ...[]i18n.Warning) []i18n.Warning {
	seen := map[string]bool{}
	return slices.DeleteFunc(slices.Concat(warnings...), func(w i18n.Warning) bool {
		words := w.Message.In(i18n.Locale{})
		repeated := seen[words]
		seen[words] = true
		return repeated
	})
}
