package growth

import (
	"context"
	"math"

	"github.com/cazon-fish/cazon/growth"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengthatage"
	"github.com/cazon-fish/cazon/internal/analysis/present"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/vet"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
)

// study is what the fits of one run share: the options, the lengths at age, and what is taken as known.
type study struct {
	*options
	run     *analysis.Run
	data    *dataset.Data
	seen    *lengthatage.Observations
	raised  samplesize.Raised
	assumed growth.Assumptions
	birth   lengthatage.Birth

	asRead *lengthatage.Observations // seen, before any allowance for ageing error
	strata *vet.Strata               // nil unless the aged animals were picked by length
	born   int                       // the newborns that were put at age 0
	groups int                       // how many the section fits, with the whole
}

// manyGroups reports that progress is told by the group, and not by each resampling within one.
func (s *study) manyGroups() bool { return s.groups > present.MostSeries+1 }

// context is the run's, for the loops within a group.
func (s *study) context() context.Context {
	if s.manyGroups() {
		return parallel.AsPart(s.run.Context(), 0, 0)
	}
	return s.run.Context()
}

func newStudy(run *analysis.Run, o *options) (*study, error) {
	if err := o.settle(run); err != nil {
		return nil, err
	}
	data, seen, err := observe(run, o.ages)
	if err != nil {
		return nil, err
	}
	s := &study{
		options: o,
		run:     run,
		data:    data,
		seen:    seen,
		groups:  1,
		raised:  samplesize.Raised(seen.Tally.Raised),
		assumed: growth.Assumptions{Lognormal: o.errors == lognormal},
	}
	if err := s.settleAges(); err != nil {
		return nil, err
	}
	if o.Bayes && seen.Tally.Raised {
		return nil, run.Fault("bayes", i18n.M("growth.no_bayes"))
	}
	if o.Bayes { // the chains part ways at the last digit of a sum, so the order of summing matters
		writtenOut := *s.seen
		writtenOut.Tally = s.seen.Tally.WrittenOutIfFew()
		s.seen = &writtenOut
	}
	return s, s.settleBirth()
}

// settleBirth finds the length at birth, if the fit uses one, and holds it against the longest animal.
func (s *study) settleBirth() error {
	const leastShare = 12 // an elasmobranch is seldom born at under a twelfth of its greatest length
	if s.fixBirth || s.Bayes {
		s.birth = lengthatage.BirthLength(s.run, s.data)
	}
	birth := s.birth.Point()
	longest := s.seen.Longest()
	if len(s.seen.Tally.Rows) > 0 && birth >= longest {
		return i18n.Err("growth.birth_too_long", i18n.Num(birth), i18n.Num(longest))
	}
	if birth > 0 && birth < longest/leastShare && s.run.Settings.Taxon != "teleost" {
		s.run.Warn("birth_length_small", i18n.M("growth.birth_small", i18n.Num(birth), i18n.Num(longest)))
	}
	if !s.fixBirth {
		return nil
	}
	if math.IsNaN(birth) {
		return s.run.Fault("fix_birth_length", i18n.M("growth.no_birth_length"))
	}
	s.assumed.BirthLength = birth
	s.assumed.FromOrigin = birth == 0
	return nil
}
