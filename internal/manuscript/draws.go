package manuscript

import (
	"strings"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/trait/sampling"
)

// Noun names a trait or a source of uncertainty within a sentence, with its article. key is as in sampling.Factor.
func Noun(key string, label i18n.Text) i18n.Text {
	if i18n.Mentions(label, "traits.factor_estimator") {
		return i18n.M("noun.estimator")
	}
	var nouns []i18n.Text
	for name := range strings.SplitSeq(key, "+") {
		if !i18n.Has("noun." + name) {
			return i18n.Lower(label)
		}
		nouns = append(nouns, i18n.M("noun."+name))
	}
	return i18n.And(nouns...)
}

// Simulations says how uncertainty was carried, and is nil if draws is. What they drew is told only once.
func (p *Part) Simulations(draws *analysis.Draws) i18n.Text {
	if draws == nil || len(draws.Sampler.Factors) == 0 {
		return nil
	}
	var drawn []i18n.Text
	for _, factor := range draws.Sampler.Factors {
		if factor.Name != sampling.SpecimensFactor {
			drawn = append(drawn, Noun(factor.Name, factor.Label))
		}
	}
	how := i18n.M("manuscript.draws_drawn", i18n.And(drawn...))
	switch {
	case draws.Resamples > 0 && drawn != nil:
		how = i18n.M("manuscript.draws_both", i18n.And(drawn...))
	case draws.Resamples > 0:
		how = i18n.M("manuscript.draws_resampled")
	}
	if p.Once(how) == nil {
		return i18n.M("manuscript.draws_again", i18n.Int(draws.Count))
	}
	return i18n.Join(" ", i18n.M("manuscript.draws", i18n.Int(draws.Count)), how)
}
