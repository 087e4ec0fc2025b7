package sample

import (
	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/describe"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/hypothesis"
	"github.com/cazon-fish/cazon/internal/numeric/lsq"
)

// result is the section's JSON. Histograms and Tests are by measure.
type result struct {
	N           int                                `json:"n"`
	LengthUnit  string                             `json:"length_unit,omitzero"`
	WeightUnit  string                             `json:"weight_unit,omitzero"`
	Groups      analysis.Named[*group]             `json:"groups"`
	Histograms  analysis.Named[describe.Histogram] `json:"histograms"`
	Tests       analysis.Named[*groupTests]        `json:"tests"`
	SexRatio    *sexRatios                         `json:"sex_ratio"`
	Catch       catch                              `json:"catch"`
	Conversions []conversion                       `json:"conversions"`

	measures []measure // in the order of Histograms, and of each group's Measures
	total    float64   // N before rounding
	raised   samplesize.Raised
}

// all is the group of all animals.
func (r *result) all() *group { return r.Groups[0].Value }

type group struct {
	N        int                           `json:"n"`
	Measures analysis.Named[*distribution] `json:"measures"`
	AboveL50 *sizeShare                    `json:"above_l50"`
	NearLopt *sizeShare                    `json:"near_lopt"`

	label   i18n.Text
	animals dataset.Tally
}

type distribution struct {
	describe.Description
	Lilliefors hypothesis.Distance `json:"lilliefors"`
}

// sizeShare is the animals on the right side of a reference length.
type sizeShare struct {
	Length float64 `json:"length"`
	describe.Share
}

// groupTests compares a measure between groups. The tests of two samples are nil where there are more.
type groupTests struct {
	Groups            []string                `json:"groups"`
	N                 int                     `json:"n"`
	KolmogorovSmirnov *hypothesis.Distance    `json:"kolmogorov_smirnov"`
	MannWhitney       *hypothesis.RankSum     `json:"mann_whitney"`
	Welch             *hypothesis.Student     `json:"welch"`
	Bonett            *hypothesis.SpreadRatio `json:"bonett"`
	KruskalWallis     hypothesis.RankVariance `json:"kruskal_wallis"`
	BrownForsythe     hypothesis.Fisher       `json:"brown_forsythe"`
	Dunn              []dunnPair              `json:"dunn"`

	labels []i18n.Text
}

type dunnPair struct {
	First  string  `json:"first"`
	Second string  `json:"second"`
	Z      float64 `json:"z"`
	P      float64 `json:"p"`
	Holm   float64 `json:"p_holm"`

	label i18n.Text
}

type sexRatios struct {
	describe.SexRatio
	Unsexed  int           `json:"unsexed"`
	ByMonth  []monthRatio  `json:"by_month"`
	ByLength []lengthRatio `json:"by_length"`
	// The tests of the ratio's being the same in every month, and in every length class.
	AcrossMonths  hypothesis.ChiSquared `json:"across_months"`
	AcrossLengths hypothesis.ChiSquared `json:"across_lengths"`
}

type monthRatio struct {
	Month int `json:"month"`
	describe.SexRatio
}

type lengthRatio struct {
	From float64 `json:"from"`
	To   float64 `json:"to"`
	describe.SexRatio
}

// catch counts the animals by when and where they were taken.
type catch struct {
	ByMonth []monthCount `json:"by_month"`
	ByPlace []placeCount `json:"by_place"` // the largest first
}

type monthCount struct {
	Month int     `json:"month"`
	N     float64 `json:"n"`
}

type placeCount struct {
	Place   string       `json:"place"`
	N       float64      `json:"n"`
	ByMonth []monthCount `json:"by_month"`
}

// conversion is To = Intercept + Slope × From.
type conversion struct {
	From      string            `json:"from"`
	To        string            `json:"to"`
	N         int               `json:"n"`
	Intercept estimate.Estimate `json:"intercept"`
	Slope     estimate.Estimate `json:"slope"`
	R2        float64           `json:"r2"`

	x, y []float64
	line lsq.Line
}
