package describe

import (
	"math"

	"github.com/cazon-fish/cazon/internal/analysis/present"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/sexratio"
)

// SexRatio tests a ratio of 1:1. P is PExact for small counts, and PChi2 otherwise.
type SexRatio struct {
	Females        float64 `json:"females"`
	Males          float64 `json:"males"`
	FemalesPerMale float64 `json:"females_per_male"`
	FemaleShare    Share   `json:"female_share"`
	Chi2           float64 `json:"chi2"`
	P              float64 `json:"p"`
	Exact          bool    `json:"exact"`
	PChi2          float64 `json:"p_chi2"`
	PExact         float64 `json:"p_exact"`
}

// NewSexRatio compares two counts. Raised ones are not tested.
func NewSexRatio(females, males float64, raised bool) SexRatio {
	test := sexratio.Test{Chi2: math.NaN(), PChi2: math.NaN(), PExact: math.NaN()}
	if !raised {
		test = sexratio.Even(females, males)
	}
	return SexRatio{
		Females:        females,
		Males:          males,
		FemalesPerMale: females / males,
		FemaleShare:    ShareOf(females, females+males, raised),
		Chi2:           test.Chi2,
		P:              test.P(),
		Exact:          test.Exact,
		PChi2:          test.PChi2,
		PExact:         test.PExact,
	}
}

// CountSexes is the sex ratio of some animals. Those of unknown sex take no part.
func CountSexes(sexes []string, animals dataset.Tally) SexRatio {
	counts := map[string]float64{}
	for _, row := range animals.Rows {
		counts[sexes[row]] += animals.Count(row)
	}
	return NewSexRatio(counts[dataset.Female], counts[dataset.Male], animals.Raised)
}

// Counts is the females and the males, as a row of a contingency table.
func (r SexRatio) Counts() []float64 { return []float64{r.Females, r.Males} }

// Sentence says whether the ratio differs from 1:1 or, of raised counts, only what it is.
func (r SexRatio) Sentence(what i18n.Text) i18n.Text {
	raised := math.IsNaN(r.P) && r.Females+r.Males > 0
	if raised {
		return i18n.M("counts.sex_ratio", what, i18n.Percent(r.FemaleShare.Share))
	}
	test := i18n.Join(" ", i18n.Raw("χ² ="), i18n.Fixed(r.Chi2, 2))
	if r.Exact {
		test = i18n.M("specimens.exact_test")
	}
	females, males := samplesize.Animals(r.Females), samplesize.Animals(r.Males)
	return present.Verdict(r.P, "specimens.ratio", what, females, males, test)
}
