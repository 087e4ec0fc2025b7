// Package maturity fits the share of animals that are mature to their length and to their age, compares the groups,
// turns L₅₀ into an age, and fits the share of females that give birth. It supplies those midpoints and that share.
package maturity

import (
	_ "embed" // for the messages
	"math"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/describe"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/analysis/vet"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/maturity"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:       "maturity",
	Messages:   messages,
	Input:      analysis.FromSpecimens,
	UsesTraits: true,
	Roles:      []dataset.Role{dataset.Maternal},
	Needs:      []*trait.Fact{trait.GrowthFact, trait.BirthLengthFact},
	Suits:      suits,
}, (*options).declare, analyse, supplies...)

func suits(d *dataset.Data) bool {
	return d.Has(dataset.Mature) && (d.Has(dataset.Length) || d.Has(dataset.Age))
}

type options struct {
	bootstrap int
	maternal  []string
	ceiling   float64
}

func (o *options) declare(set *option.Set) {
	set.Integer(&o.bootstrap, "bootstrap", 1000).Within(0, specimens.MostReplicates)
	set.List(&o.maternal, "maternal")
	set.Number(&o.ceiling, "maternity_ceiling", math.NaN()).Within(0, 1).Positive()
}

// sizeRoles are what maturity is fitted to.
var sizeRoles = []dataset.Role{dataset.Length, dataset.Age}

func isAge(size dataset.Role) bool { return size.Name == dataset.Age.Name }

func analyse(run *analysis.Run, o *options) (*result, error) {
	data, err := specimens.NewReader(run)
	if err != nil {
		return nil, err
	}
	r := &result{LengthUnit: data.Unit(dataset.Length).Name}
	r.Groups.Add(dataset.All, &group{label: i18n.M("common.group_all")})
	if data.Has(dataset.Length) || !data.Has(dataset.Age) { // without either, it is the length that is asked for
		r.fitOn(data, dataset.Length, o)
	}
	if data.Has(dataset.Age) {
		r.fitOn(data, dataset.Age, o)
	}
	all := r.all()
	if all.ByLength == nil && all.ByAge == nil && !r.stepped {
		data.Fail(i18n.Err("maturity.no_ogive"))
	}
	if data.Err == nil {
		r.convertToAge(data, o.bootstrap)
	}
	return r, data.Err
}

// fitOn fits every group's ogive, and the maternity ogive, on length or on age.
func (r *result) fitOn(data *specimens.Reader, size dataset.Role, o *options) {
	purpose := i18n.M("maturity.by_" + size.Name)
	animals := data.AnimalsWith(purpose, size, dataset.Mature)
	r.raised = samplesize.Raised(animals.Raised)
	parts := data.GroupsOf(animals.Rows)
	if data.Err != nil {
		return
	}
	sizes, _ := data.Numbers(size) // animals has read both
	states, _ := data.Maturity()
	examiner := newExaminer(data.Data, size, len(sizeRoles)*len(parts))
	doubts := make([]vet.Doubts, len(parts))
	for i, part := range parts {
		g := r.groupOf(part)
		what := i18n.Join(", ", purpose, part.Label)
		members := animals.In(part.Rows)
		g.Observed.set(size, findExtremes(members, sizes, states))
		fitted := r.fitOgive(data.Run, what, members, specimens.Staged(members, sizes, states))
		g.set(size, fitted)
		if fitted.usable() {
			fitted.Verdict = examiner.ogive(part.Label, members, i == 0 && len(parts) > 1)
			doubts[i] = fitted.Doubts
		}
		// Resamples of separated animals are all separated, and would give limits far too narrow.
		resamplable := fitted.usable() && !fitted.Separated && !animals.Raised
		if resamplable && o.bootstrap > 0 {
			data.Fail(fitted.resample(data.Run, what, size.Name+"/"+part.Name, o.bootstrap))
		}
	}
	vet.TellOfGroups(data, doubts)
	if !r.raised {
		r.Comparison.set(size, r.compare(size, parts[1:]))
	}
	if len(parts) == 2 {
		data.Run.Warn(specimens.OneGroup(parts[1]))
	}
	r.Maternity.set(size, fitMaternity(data, size, o))
}

// groupOf is the result's entry for a part of the animals, which is added if it is new.
func (r *result) groupOf(part dataset.Group) *group {
	g, known := r.Groups.Get(part.Name)
	if !known {
		g = &group{label: part.Label}
		r.Groups.Add(part.Name, g)
	}
	return g
}

// compare is nil unless two of the parts have an ogive.
func (r *result) compare(size dataset.Role, parts []dataset.Group) *comparison {
	c := &comparison{}
	var samples []maturity.Tally
	for _, part := range parts {
		if fitted := r.groupOf(part).on(size); fitted != nil {
			samples = append(samples, fitted.sample)
			c.Groups = append(c.Groups, part.Name)
			c.labels = append(c.labels, part.Label)
		}
	}
	test, err := maturity.CompareTallies(samples...)
	if err != nil {
		return nil
	}
	c.Comparison = test
	return c
}

func findExtremes(animals dataset.Tally, sizes, states []float64) *extremes {
	mature := animals.Where(func(row int) bool { return states[row] == 1 }).Sample(sizes)
	immature := animals.Where(func(row int) bool { return states[row] != 1 }).Sample(sizes)
	return &extremes{
		Mature:          mature.Total(),
		Immature:        immature.Total(),
		SmallestMature:  describe.Of(mature).Minimum,
		LargestImmature: describe.Of(immature).Maximum,
	}
}
