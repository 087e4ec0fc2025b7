// Package lengthweight fits W = aLᵇ to all animals and to each group, compares the groups' curves,
// and follows the animals' condition through the year.
package lengthweight

import (
	_ "embed" // for the messages
	"math"

	"github.com/cazon-fish/cazon/allometry"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/relation"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/analysis/vet"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/hypothesis"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/trait"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:     "length_weight",
	Messages: messages,
	Input:    analysis.FromSpecimens,
	Suits:    suits,
}, (*options).declare, analyse, analysis.Supply[options]{Fact: trait.WeightFact, Fit: supplyWeights})

func suits(d *dataset.Data) bool {
	return d.OfAnimals() && d.Has(dataset.Length) && d.Has(dataset.Weight)
}

type options struct{ scale allometry.Scale }

func (o *options) declare(set *option.Set) {
	option.Choice(set, &o.scale, "scale", allometry.Log, allometry.Log, allometry.Raw)
}

// The exponents between which most fishes lie (Froese 2006).
const lowestUsualB, highestUsualB = 2.5, 3.5

// columns are the sheet's sizes, by row.
type columns struct {
	lengths, weights       []float64
	lengthUnit, weightUnit dataset.Unit
}

// fit is the curve of any animals that have both sizes.
func (c columns) fit(animals dataset.Tally, scale allometry.Scale) (allometry.LengthWeight, error) {
	return c.sample(animals).FitWeight(scale)
}

func (c columns) sample(animals dataset.Tally) allometry.Tally {
	return relation.OnLength(animals, c.lengths, c.weights)
}

func analyse(run *analysis.Run, o *options) (*result, error) {
	data, err := specimens.NewReader(run)
	if err != nil {
		return nil, err
	}
	title := i18n.M("length_weight.title")
	animals := data.AnimalsWith(title, dataset.Length, dataset.Weight)
	groups := data.GroupsOf(animals.Rows)
	months := data.OptionalMonths()
	if data.Err != nil {
		return nil, data.Err
	}
	sizes := columns{
		lengths:    data.OptionalNumbers(dataset.Length),
		weights:    data.OptionalNumbers(dataset.Weight),
		lengthUnit: data.Unit(dataset.Length),
		weightUnit: data.Unit(dataset.Weight),
	}
	r := &result{
		LengthUnit: sizes.lengthUnit.Name,
		WeightUnit: sizes.weightUnit.Name,
		Scale:      o.scale,
		columns:    sizes,
		raised:     samplesize.Raised(animals.Raised),
	}
	if err := r.fitGroups(data, animals, groups); err != nil {
		return nil, err
	}
	factors := r.findCondition(months)
	if factors.fulton == nil {
		run.Warn("no_unit", i18n.M("length_weight.no_unit"))
	}
	data.FlagOutliers(title, animals, func(row int) float64 { return math.Log(factors.relative[row]) })
	if len(groups) == 2 {
		run.Warn(specimens.OneGroup(groups[1]))
	}
	if !r.raised {
		r.compare()
	}
	return r, nil
}

// fitGroups leaves out, with a warning, a part that gives no curve. If the whole gives none, that is the error.
func (r *result) fitGroups(data *specimens.Reader, animals dataset.Tally, groups []dataset.Group) error {
	examiner := examiner{columns: r.columns, data: data.Data, scale: r.Scale, among: len(groups)}
	var doubts []vet.Doubts
	for _, g := range groups {
		members := animals.In(g.Rows)
		fit, err := r.columns.fit(members, r.Scale)
		if err != nil && g.Name == dataset.All {
			return i18n.Err("common.located", data.Table, specimens.TooFew(g.Label, members))
		}
		if err != nil {
			data.Run.Warn("too_few", specimens.TooFew(g.Label, members))
			continue
		}
		b := fit.B.Value
		if b < lowestUsualB || b > highestUsualB {
			data.Run.Warn("unusual_exponent", i18n.M("length_weight.unusual", g.Label, i18n.Fixed(b, 2)))
		}
		fitted := r.newGroup(g.Label, members, fit)
		fitted.Verdict = examiner.check(g.Label, members, fit)
		doubts = append(doubts, fitted.Doubts)
		r.Groups.Add(g.Name, fitted)
	}
	vet.TellOfGroups(data, doubts)
	return nil
}

func (r *result) newGroup(label i18n.Text, animals dataset.Tally, fit allometry.LengthWeight) *group {
	t, p := fit.Isometry()
	df := float64(fit.N - 2)
	g := &group{
		N:          animals.N(),
		A:          r.raised.Estimate(vet.Possible(fit.A)),
		B:          r.raised.Estimate(fit.B),
		Correction: fit.Correction,
		R2:         fit.R2,
		RSS:        r.raised.Number(fit.RSS),
		Isometry:   hypothesis.Student{T: r.raised.Number(t), DF: r.raised.Number(df), P: r.raised.Number(p)},
		label:      label,
		animals:    animals,
		fit:        fit,
	}
	if animals.Raised && r.Scale == allometry.Log { // e^(σ²/2), with σ² the mean square, which needs no n
		g.Correction = math.Exp(fit.RSS / float64(2*fit.N))
	}
	return g
}

// compare tests the parts' curves against each other, if there are two or more.
func (r *result) compare() {
	c := &comparison{}
	var samples []allometry.Tally
	for _, part := range r.Groups[1:] {
		c.Groups = append(c.Groups, part.Name)
		c.labels = append(c.labels, part.Value.label)
		samples = append(samples, r.columns.sample(part.Value.animals))
	}
	test, err := allometry.CompareTallies(r.Scale, samples...)
	if err == nil {
		c.Chen = test
		r.Comparison = c
	}
}
