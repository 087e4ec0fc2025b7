package catchcurve

import (
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/frame"
	"github.com/cazon-fish/cazon/internal/trait"
)

// supplyZ gives the Z that the section passes on. In a resample it keeps to the same method, ages and classes.
func supplyZ(run *analysis.Run, _ *options, _ trait.Request) (*trait.Fit, error) {
	r, ok := analysis.ResultOf[*result](run, name)
	if !ok {
		return nil, nil
	}
	fit := r.fit()
	if r.addsYearClasses() {
		fit.SE = withYearClasses(r.method(r.passed).Z).SE
	}
	return fit, nil
}

func (c *curves) fit() *trait.Fit {
	passed := c.method(c.passed)
	fit := trait.NewFit(passed.animals)
	fit.Found = trait.Single(passed.Z.Value)
	fit.Source = methodName(c.passed)
	fit.Warnings = c.doubts
	fit.SE = passed.Z.SE
	fit.Ages.Values = c.byAge.ages
	fit.Ages.Counts = c.byAge.catches
	fit.Exposure = passed.Exposure
	fit.UnderGrowth = passed.underGrowth
	if passed.draw != nil {
		fit.OwnDraws = true
		fit.SE = 0
		fit.Refit = func(resample *frame.Resample) trait.Found { return trait.Single(passed.draw(resample)) }
		return fit
	}
	// A table of catches shares no animal with the other fits, and its own error is all there is to draw.
	if passed.refit == nil || passed.animals.Counts() != nil {
		return fit
	}
	fit.Refit = func(resample *frame.Resample) trait.Found {
		again, err := passed.refit(resample)
		if err != nil || !(again.Z.Value > 0) {
			return fit.Found
		}
		return trait.Single(again.Z.Value)
	}
	return fit
}
