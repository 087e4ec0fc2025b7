package catchcurve

import (
	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/catchshape"
	"github.com/cazon-fish/cazon/internal/trait"
)

// supplyCredibleZ is supplyZ for advice, which leans on Z only if nothing speaks against it.
// A study without the section gets what the section would find from its ages.
func supplyCredibleZ(run *analysis.Run, o *options, _ trait.Request) (*trait.Fit, error) {
	c, err := ownOrFromAges(run, o)
	if err != nil {
		return nil, err
	}
	fit := c.fit()
	fit.Failure = c.objection()
	if fit.Failure != nil { // nothing rests on it, so nothing inherits its doubts
		fit.Warnings = nil
	}
	return fit, nil
}

func ownOrFromAges(run *analysis.Run, o *options) (*curves, error) {
	if r, ok := analysis.ResultOf[*result](run, name); ok {
		return r.curves, nil
	}
	data, err := run.Data()
	if err != nil {
		return nil, err
	}
	if err := frame.NeedColumns(data, dataset.Age); err != nil {
		return nil, err
	}
	ages, err := readAges(data, o)
	if err != nil {
		return nil, err
	}
	gear, err := readGear(run)
	if err != nil {
		return nil, err
	}
	c := catchSheet{data: data, ages: ages, gear: gear}.curves(nil, o)
	if c.passed == "" {
		return nil, c.whyNoZ(run, o)
	}
	return c, nil
}

// What a credible catch curve has.
const (
	fewestAges    = 4
	fewestAnimals = 30
	widestCV      = 0.3
	// steepening is the deviate that a straight curve passes once in a hundred.
	steepening = -2.33
)

// objection says why the Z passed on should not be leaned on; nil if it may be.
func (c *curves) objection() error {
	passed := c.method(c.passed)
	if !(passed.Z.SE <= widestCV*passed.Z.Value) {
		return i18n.Err("catch_curve.doubt_wide")
	}
	if c.byAge.catches == nil && c.steepens {
		return i18n.Err("catch_curve.doubt_dome")
	}
	if c.byAge.catches == nil || c.passed == gearCorrected {
		return nil
	}
	limb := c.byAge.catches[min(c.byAge.first+1, c.byAge.end):c.byAge.end]
	counted := !bool(c.raised) && c.key == nil // which Bend takes for granted
	switch {
	case c.beyondKey:
		return i18n.Err("catch_curve.doubt_subsample")
	case len(limb) < fewestAges || (!bool(c.raised) && floats.Sum(limb) < fewestAnimals):
		return i18n.Err("catch_curve.doubt_few")
	case c.steepens || (counted && catchshape.Bend(limb) < steepening):
		return i18n.Err("catch_curve.doubt_dome")
	}
	return nil
}
