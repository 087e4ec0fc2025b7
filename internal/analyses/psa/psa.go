// Package psa places one stock by productivity and susceptibility analysis, under each gear that catches it.
package psa

import (
	_ "embed" // for the messages

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lifetable"
	"github.com/cazon-fish/cazon/internal/analysis/vulnerability"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/risk"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:     "psa",
	Messages: messages,
	Requires: []string{dietSection},
	Lead:     30,
}, (*vulnerability.Options).Declare, analyse)

const dietSection = "diet"

// feeder is the result of dietSection.
type feeder interface {
	analysis.Result
	TrophicLevel() float64
}

// withKey is an attribute in words, with the key under which it is given.
func withKey(name string) i18n.Text {
	return i18n.Join(" ", i18n.Lower(i18n.M("psa.attribute_"+name)), i18n.Raw("["+name+"]"))
}

func analyse(run *analysis.Run, o *vulnerability.Options) (*result, error) {
	traits, err := run.Traits()
	if err != nil {
		return nil, err
	}
	scoring := *o // batch reads the section's options too, for other species
	diet, examined := analysis.ResultOf[feeder](run, dietSection)
	fromDiet := examined && scoring.Borrow(diet.TrophicLevel())
	assessment, err := scoring.Assess(traits)
	if err != nil {
		return nil, err
	}
	if len(assessment.Missing) > 0 {
		run.Warn("missing_scores", i18n.M("psa.missing", i18n.Join("; ", seq.Map(assessment.Missing, withKey)...)))
	}
	warnOfUnused(run, o.Scheme)
	lifetable.WarnOfDecline(run, traits.Point())
	r := &result{scheme: o.Scheme, fromDiet: fromDiet && assessment.Attributes != nil}
	switch o.Scheme {
	case risk.Walker:
		r.Walker = assessment
	case risk.Patrick:
		r.Patrick = assessment
	case risk.MSC:
		r.MSC = assessment
	}
	return r, nil
}

// notInScheme lists the options that a scheme has no use for.
var notInScheme = map[risk.Scheme][]string{
	risk.Patrick: {"oldest_age", "longevity"},
	risk.MSC:     {"oldest_age", "longevity", "recruitment"},
}

func warnOfUnused(run *analysis.Run, scheme risk.Scheme) {
	for _, key := range notInScheme[scheme] {
		if run.Asked(key) {
			run.Warn("option_unused", i18n.M("psa.not_in_scheme", i18n.Raw(key), i18n.Raw(scheme)))
		}
	}
}
