package psa

import (
	"github.com/cazon-fish/cazon/internal/analysis/vulnerability"
	"github.com/cazon-fish/cazon/risk"
)

// result has one assessment, under the name of its scheme: their scales cannot be compared.
type result struct {
	Walker  *vulnerability.Assessment `json:"walker,omitzero"`
	Patrick *vulnerability.Assessment `json:"patrick,omitzero"`
	MSC     *vulnerability.Assessment `json:"msc,omitzero"`

	scheme risk.Scheme
	// fromDiet says that the trophic level is the one that the study's stomachs gave.
	fromDiet bool
}
