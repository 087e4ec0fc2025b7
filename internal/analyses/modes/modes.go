// Package modes splits a length frequency into normal or lognormal modes, and chooses their number by BIC.
package modes

import (
	"cmp"
	_ "embed"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/lfq"
	"github.com/cazon-fish/cazon/internal/science/mixture"
)

const name = "modes"

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name: name, Messages: messages, Input: analysis.FromSpecimens, Suits: suits,
}, (*options).declare, analyse)

// suits leaves samples through the year to length_growth: pooled, their modes would blur.
func suits(d *dataset.Data) bool {
	return d.Kind() == dataset.KindLengthFrequency && lengths.Unaged(d) && lengths.MonthsOf(d) < 2
}

const (
	normal    = "normal"
	lognormal = "lognormal"
)

type options struct {
	components, most int
	spread           mixture.Spread
	distribution     string
	width            float64
}

func (o *options) declare(set *option.Set) {
	const mostModes = 12
	set.Integer(&o.components, "components", -1).Within(1, mostModes).Common()
	set.Integer(&o.most, "max_components", 6).Within(1, mostModes)
	option.Choice(set, &o.spread, "spread", mixture.CV, mixture.CV, mixture.Equal, mixture.Free).Common()
	option.Choice(set, &o.distribution, "distribution", normal, normal, lognormal)
	lengths.DeclareWidth(set, &o.width)
}

func analyse(run *analysis.Run, o *options) (*result, error) {
	const mostClasses = 80
	catch, err := lengths.Read(run, lengths.Choices{
		Purpose: i18n.M("modes.title"), Width: o.width, MostClasses: mostClasses,
	})
	if err != nil {
		return nil, err
	}
	groups, err := run.GroupsAsked()
	if err != nil {
		return nil, err
	}
	r := &result{
		Distribution: o.distribution, Spread: o.spread, Width: catch.Classes.Width, catch: catch,
		chosen: o.components < 0,
	}
	if r.Mixture, err = o.fit(catch, catch.Rows); err != nil {
		return nil, err
	}
	if groups == nil {
		r.doubt(run, nil)
	}
	if months := catch.MonthsIn(catch.Rows); months > 1 && groups == nil {
		run.Warn("pooled_samples", i18n.M("modes.pooled", i18n.Int(months)))
	}
	for _, group := range groups {
		inGroup := func(row int) bool {
			_, found := slices.BinarySearch(group.Rows, row)
			return found
		}
		m, err := o.fit(catch, catch.Where(inGroup).Rows)
		if err != nil {
			run.Warn("too_few", i18n.Join(": ", group.Label, i18n.Explain(err)))
		} else {
			m.label = group.Label
			m.doubt(run, group.Label)
		}
		r.Groups.Add(group.Name, m)
	}
	return r, run.Context().Err()
}

// raisedSize is the animals that raised counts are taken for, in choosing the number of modes.
const raisedSize = 300

func (o *options) fit(catch *lengths.Catch, rows []int) (*Mixture, error) {
	const fewestAnimals = 20
	total := catch.In(rows).Total()
	if len(rows) == 0 || (!catch.Raised && total < fewestAnimals) {
		return nil, i18n.Err("modes.few_animals", i18n.Int(fewestAnimals))
	}
	table := catch.Pooled(rows)
	sample := mixture.Sample{Classes: table.Classes, Counts: table.Samples[0].Counts}
	if catch.Raised {
		sample.Counts = lfq.Scaled(sample.Counts, raisedSize)
	}
	form := mixture.Form{Spread: o.spread, Lognormal: o.distribution == lognormal}
	if most := sample.MostModes(form); most < max(1, o.components) {
		return nil, i18n.Err("modes.few_classes", i18n.Int(sample.N), i18n.Int(most))
	}
	fits := sample.FitUpTo(max(o.most, o.components), form)
	best := slices.MinFunc(fits, func(a, b *mixture.Fit) int { return cmp.Compare(a.BIC, b.BIC) })
	if o.components > 0 {
		best = fits[o.components-1]
	}
	return newMixture(sample, form, fits, best, samplesize.Raised(catch.Raised), total), nil
}

// doubt warns of modes that run together or may not be there, and of a mixture that does not follow its counts.
func (m *Mixture) doubt(run *analysis.Run, label i18n.Text) {
	const leastSeparation, level = 2, 0.01
	if at := slices.IndexFunc(m.Modes, func(c mode) bool { return c.Separation < leastSeparation }); at > 0 {
		shorter, longer := i18n.Num(m.Modes[at-1].Mean.Value), i18n.Num(m.Modes[at].Mean.Value)
		run.Warn("poorly_determined", i18n.Join(": ", label, i18n.M("modes.overlap", shorter, longer)))
	} else if at := slices.IndexFunc(m.Modes, func(c mode) bool { return c.Share.Lower == 0 }); at >= 0 {
		run.Warn("poorly_determined", i18n.Join(": ", label, i18n.M("modes.faint", i18n.Num(m.Modes[at].Mean.Value))))
	}
	deviance := m.fit.Deviance * min(1, mixture.LargestSample/floats.Sum(m.sample.Counts))
	if (distuv.ChiSquared{K: float64(max(1, m.fit.DF))}).Survival(deviance) < level {
		run.Warn("poor_fit", i18n.Join(": ", label, i18n.M("modes.poor_fit")))
	}
}
