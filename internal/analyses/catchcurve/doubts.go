package catchcurve

import (
	"math"

	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/catchshape"
)

// What a Z must have, or it is poorly determined.
const (
	fewestClasses = 3
	fewestCounted = 15
	widestRatio   = 10 // of its limits
)

// mostPull is the share of Z by which one outlying class may move it.
const mostPull = 0.15

// judge checks the Z that is passed on against the curve that it rests on.
func (c *curves) judge() {
	passed := c.method(c.passed)
	if c.passed == "hoenig" { // it rests on one animal
		return
	}
	if c.passed == gearCorrected { // its Z changes with the selection, so that it need not be straight
		c.doubtCorrected()
		return
	}
	byLength := c.usesLengths(c.passed)
	limb := c.lengthLimb
	if !byLength {
		limb = c.ageLimb(int(passed.From))
		c.doubtAges(int(passed.From))
	}
	if c.raised {
		asIfCounted(limb)
	}
	c.doubtPrecision(passed, limb)
	whole := !byLength && !bool(c.raised) && !c.cutByOption && !c.cutOff
	outlier, found := limb.Outlier()
	if !found && c.cutOff && !byLength {
		outlier, found = limb.PlusGroup()
	}
	if found && math.Abs(passed.Z.Value-outlier.Z) > mostPull*math.Abs(outlier.Z) {
		c.doubt("influential", c.outlierInWords(limb, outlier, byLength))
		limb = limb.Without(outlier.Class)
		whole = false
	}
	switch limb.Shape(whole) {
	case catchshape.Steepening:
		c.steepens = true
		c.doubt("poor_fit", i18n.M("catch_curve.steepens"))
	case catchshape.Flattening:
		c.doubt("poor_fit", i18n.M("catch_curve.flattens"))
	case catchshape.Straight:
	}
}

func (c *curves) doubtAges(from int) {
	if c.cutOff {
		c.doubt("truncated_ages", i18n.M("catch_curve.cut_off", i18n.Int(c.byAge.end-1)))
	}
	if c.key != nil {
		c.doubtKey(from)
	}
}

// asIfCounted takes the least of some raised catches for one animal, which errs towards finding no fault.
func asIfCounted(limb catchshape.Limb) {
	least := math.Inf(1)
	for _, class := range limb {
		if class.Count > 0 {
			least = min(least, class.Count)
		}
	}
	for i := range limb {
		limb[i].Noise = least
	}
}

func (c *curves) doubtPrecision(passed *totalMortality, limb catchshape.Limb) {
	animals := 0.0
	for _, class := range limb {
		animals += class.Count
	}
	switch {
	case limb.Caught() < fewestClasses:
		c.doubt("poorly_determined", i18n.M("catch_curve.few_classes", i18n.Int(fewestClasses)))
	case !bool(c.raised) && animals < fewestCounted:
		c.doubt("poorly_determined", i18n.M("catch_curve.few_animals", samplesize.Animals(animals)))
	case passed.Z.Upper > widestRatio*passed.Z.Lower:
		c.doubt("poorly_determined", i18n.M("catch_curve.wide_limits"))
	}
}

func (c *curves) outlierInWords(limb catchshape.Limb, outlier catchshape.Outlier, byLength bool) i18n.Text {
	class := limb[outlier.Class]
	name := i18n.M("catch_curve.class_of_age", i18n.Exact(class.Age))
	var remedy i18n.Text
	switch {
	case byLength:
		from := c.lengthBins.Low(c.byLength.first + outlier.Class)
		name = i18n.M("catch_curve.class_of_length", i18n.Num(from), i18n.Unit(c.unit))
	case outlier.Class == len(limb)-1 && class.Count > outlier.Expected:
		remedy = i18n.M("catch_curve.plus_group", i18n.Exact(class.Age-1))
	}
	expected := i18n.Fixed(outlier.Expected, i18n.DecimalsFor(max(class.Count, outlier.Expected), 2))
	found := i18n.M("catch_curve.outlier", name, samplesize.Animals(class.Count), expected, i18n.Fixed(outlier.Z, 2))
	return i18n.Join(" ", found, remedy)
}
