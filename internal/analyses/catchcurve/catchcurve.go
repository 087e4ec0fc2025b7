// Package catchcurve estimates total mortality from the ages or the lengths of a catch.
package catchcurve

import (
	"cmp"
	_ "embed"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/lengths"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/trait"
)

const name = "catch_curve"

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name: name, Messages: messages, Input: analysis.FromSpecimens, UsesTraits: true,
	Needs:    []*trait.Fact{trait.GrowthFact, trait.LengthGrowthFact},
	Requires: []string{lengths.Selectivity, lengths.Growth},
	Suits: func(d *dataset.Data) bool {
		return d.Kind() == dataset.KindCatchAtAge || (d.Has(dataset.Age) && d.Table.Width() == 1)
	},
}, (*options).declare, analyse,
	analysis.Supply[options]{Fact: trait.ZFact, Fit: supplyZ, OnlyIfAsked: true},
	analysis.Supply[options]{Fact: trait.CredibleZFact, Fit: supplyCredibleZ},
)

type options struct {
	fromAge, toAge              int
	fromLength, toLength, width float64
	keyWidth                    float64
	onMean                      bool
	passOn, labels              string
}

const (
	truncatedForm = "chapman_robson_truncated"
	gearCorrected = "gear_corrected"
)

// zMethods are in the order of preference for the Z that is passed on.
var zMethods = []string{
	gearCorrected, "chapman_robson", truncatedForm, "weighted_regression", "regression", "length_converted",
	"beverton_holt_length", "beverton_holt_age", "ssentengo_larkin", "ssentengo_larkin_on_mean", "hoenig",
}

// needCounts are the methods that raised numbers and percentages cannot serve.
var needCounts = []string{"chapman_robson", truncatedForm, "weighted_regression", "beverton_holt_age", "hoenig"}

func (o *options) declare(set *option.Set) {
	set.Integer(&o.fromAge, "from_age", -1).Within(0, trait.OldestAge).Common()
	set.Integer(&o.toAge, "to_age", -1).Within(1, trait.OldestAge)
	set.Number(&o.fromLength, "from_length", math.NaN()).Positive().Length()
	set.Number(&o.toLength, "to_length", math.NaN()).Positive().Length()
	set.Number(&o.width, "class_width", math.NaN()).Positive().Length()
	set.Number(&o.keyWidth, "key_width", math.NaN()).Positive().Length()
	option.Choice(set, &o.labels, "class_labels", dataset.Midpoints, dataset.Midpoints, dataset.LowerBounds)
	set.Switch(&o.onMean, "ssentengo_on_mean", false)
	option.Choice(set, &o.passOn, "z_from", "", zMethods...)
}

// catchSheet is what a sheet has of ages and lengths. One of them may be nil.
type catchSheet struct {
	data    *dataset.Data
	ages    *ageSheet
	lengths *lengthSheet
	// gear is nil unless a trial gives the curve of the meshes in use.
	gear *fishedGear
}

func readSheet(run *analysis.Run, o *options) (sheet catchSheet, err error) {
	if sheet.data, err = run.Data(); err != nil {
		return sheet, err
	}
	if sheet.gear, err = readGear(run); err != nil {
		return sheet, err
	}
	hasAges, hasLengths := sheet.data.Has(dataset.Age), sheet.data.Has(dataset.Length)
	if hasAges || !hasLengths {
		if sheet.ages, err = readAges(sheet.data, o); err != nil {
			return sheet, err
		}
	}
	if !hasLengths {
		return sheet, nil
	}
	sheet.lengths, err = readLengths(run, sheet.data, o)
	if err != nil && hasAges {
		run.Warn("no_length_methods", i18n.M("catch_curve.no_length_methods", i18n.Explain(err)))
		return sheet, nil
	}
	return sheet, err
}

// warnOfUnused names the options that the sheet leaves without effect.
func (s catchSheet) warnOfUnused(run *analysis.Run) {
	if s.ages == nil && (run.Asked("from_age") || run.Asked("to_age")) {
		run.Warn("option_unused", i18n.M("catch_curve.no_ages"))
	}
	ofLengths := []string{"from_length", "to_length", "class_width", "class_labels", "ssentengo_on_mean"}
	asked := slices.DeleteFunc(ofLengths, func(key string) bool { return !run.Asked(key) })
	if s.lengths == nil && len(asked) > 0 {
		run.Warn("option_unused", i18n.M("catch_curve.no_lengths", i18n.Names(asked)))
	}
	if run.Asked("key_width") && (s.ages == nil || s.ages.lengths == nil) {
		run.Warn("option_unused", i18n.M("catch_curve.no_key"))
	}
}

func analyse(run *analysis.Run, o *options) (*result, error) {
	sheet, err := readSheet(run, o)
	if err != nil {
		return nil, err
	}
	groups, err := run.GroupsAsked()
	if err != nil {
		return nil, err
	}
	sheet.warnOfUnused(run)
	r := &result{curves: sheet.curves(nil, o)}
	warn(run, r.notes)
	if r.passed == "" {
		return nil, cmp.Or(sheet.beyondLinf(), r.whyNoZ(run, o))
	}
	warn(run, r.doubts)
	if sheet.ages == nil {
		r.addFromLengths(run, sheet.lengths)
	}
	for _, group := range groups {
		c := sheet.curves(&group, o)
		warn(run, c.doubts)
		if c.passed == "" {
			run.Warn("too_few", i18n.Join(": ", group.Label, i18n.M("catch_curve.nothing")))
			c = nil
		}
		r.groups.Add(group.Name, c)
	}
	return r, nil
}

func warn(run *analysis.Run, warnings []i18n.Warning) {
	for _, w := range warnings {
		run.Warn(w.Code, w.Message)
	}
}

// curves finds every Z of a group, or of the whole sample if that is nil, and judges the one that is passed on.
func (s catchSheet) curves(group *dataset.Group, o *options) *curves {
	c := newCurves(s.data.Unit(dataset.Length).Name)
	inGroup := func(int) bool { return true }
	if group != nil {
		c.label = group.Label
		inGroup = func(row int) bool {
			_, found := slices.BinarySearch(group.Rows, row)
			return found
		}
	}
	if s.ages != nil {
		c.raised = samplesize.Raised(s.ages.Raised)
		c.fromAges(s.ages, s.ages.Where(inGroup), o)
	}
	if s.lengths != nil {
		c.raised = samplesize.Raised(s.lengths.Raised)
		c.fromLengths(s.lengths, s.lengths.Where(inGroup), o)
	}
	if s.gear != nil {
		c.correct(s, inGroup, o)
	}
	c.pass(o)
	if c.passed != "" {
		c.judge()
	}
	return c
}

// pass chooses the Z that is passed on, if there is one.
func (c *curves) pass(o *options) {
	unfit := []string{"hoenig"}
	switch {
	case c.cutByOption:
		unfit = append(unfit, "chapman_robson", truncatedForm)
	case c.cutOff:
		unfit = append(unfit, "chapman_robson", "beverton_holt_age")
	}
	for _, m := range c.methods {
		wanted := m.Name == o.passOn || (o.passOn == "" && !slices.Contains(unfit, m.Name))
		if m.Value != nil && wanted {
			c.passed = m.Name
			if line := m.Value.line; line != nil && line.RaisedWeights {
				c.note("raised_weights", i18n.M("catch_curve.raised_weights"))
			}
			return
		}
	}
}

// beyondLinf is an error if the sheet has only lengths, and most are over L∞.
func (s catchSheet) beyondLinf() error {
	if s.ages != nil {
		return nil
	}
	linf, median := s.lengths.window.linf, s.lengths.Sample(s.lengths.lengths).Quantile(0.5)
	if median < linf {
		return nil
	}
	return lengths.BeyondLinf(i18n.Num(linf), i18n.Num(median))
}

func (c *curves) whyNoZ(run *analysis.Run, o *options) error {
	if bool(c.raised) && slices.Contains(needCounts, o.passOn) {
		return run.Fault("z_from", i18n.M("catch_curve.only_regression"))
	}
	return i18n.Err("catch_curve.nothing")
}

// countedRole is the role that would say how many animals a row stands for: a count before a catch.
func countedRole(data *dataset.Data) dataset.Role {
	if data.Has(dataset.Count) {
		return dataset.Count
	}
	return dataset.Catch
}
