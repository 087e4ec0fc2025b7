package audit

import (
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/audit"
	"github.com/cazon-fish/cazon/internal/trait"
)

type result struct {
	Claims analysis.Named[audit.Finding] `json:"claims"`

	reported []audit.Claim // in the same order
	traits   *trait.Set
}

// restsOnData reports that the study's own data gave some of the traits, which are then not the paper's.
func (r *result) restsOnData() bool {
	for id := range trait.Keys() {
		if r.traits.Estimated(trait.ID(id)) {
			return true
		}
	}
	return false
}
