// Package sample describes what was caught: lengths, weights and ages by group and the tests between groups,
// the sex ratio, the catch by month and place, its share of mature and of optimum sizes, and conversions of length.
package sample

import (
	_ "embed" // for the messages
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/trait"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:       "sample",
	Messages:   messages,
	Needs:      trait.LifeHistory(),
	Input:      analysis.FromSpecimens,
	UsesTraits: true,
	Roles:      []dataset.Role{dataset.Place, dataset.OtherLengths},
	Suits:      suits,
}, (*options).declare, analyse)

func suits(d *dataset.Data) bool {
	sexed := d.Has(dataset.Sex) && !d.Has(dataset.Prey)
	return d.OfAnimals() && (d.Has(dataset.Length) || sexed)
}

type options struct{ classWidth float64 }

func (o *options) declare(set *option.Set) {
	set.Number(&o.classWidth, "class_width", math.NaN()).Positive().Length().Common()
}

func analyse(run *analysis.Run, o *options) (*result, error) {
	data, err := specimens.NewReader(run)
	if err != nil {
		return nil, err
	}
	animals := data.AnimalsWith(i18n.M("sample.title"))
	lengths, err := readLengths(data)
	if err != nil {
		return nil, err
	}
	groups := data.GroupsOf(animals.Rows)
	if len(animals.Rows) == 0 {
		data.Fail(i18n.Err("sample.no_animals", data.Table))
	}
	if data.Err != nil {
		return nil, data.Err
	}
	r := newResult(data, animals, groups)
	if len(groups) == 2 {
		run.Warn(specimens.OneGroup(groups[1]))
	}
	r.addMeasures(data, lengths, o.classWidth)
	months := data.OptionalMonths()
	r.Catch = countCatch(animals, months, data.OptionalTexts(dataset.Place))
	classes, measured := r.Histograms.Get(dataset.Length.Name)
	if !measured {
		lengths = nil
	}
	r.SexRatio = findSexRatios(data, animals, months, lengths, classes)
	if measured {
		r.findSizeShares(data, lengths)
		r.Conversions = convertLengths(data, animals, lengths)
	}
	return r, data.Err
}

// readLengths is nil for a sheet without them that has something else to describe.
func readLengths(data *specimens.Reader) ([]float64, error) {
	hasOthers := slices.ContainsFunc([]dataset.Role{dataset.Sex, dataset.Weight, dataset.Age}, data.Has)
	if hasOthers && !data.Has(dataset.Length) {
		return nil, nil
	}
	return data.Numbers(dataset.Length)
}

func newResult(data *specimens.Reader, animals dataset.Tally, groups []dataset.Group) *result {
	r := &result{
		N:          animals.N(),
		LengthUnit: data.Unit(dataset.Length).Name,
		WeightUnit: data.Unit(dataset.Weight).Name,
		total:      animals.Total(),
		raised:     samplesize.Raised(animals.Raised),
	}
	for _, g := range groups {
		members := animals.In(g.Rows)
		r.Groups.Add(g.Name, &group{N: members.N(), label: g.Label, animals: members})
	}
	return r
}
