package specimens

import (
	"math"

	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/freq"
	"github.com/cazon-fish/cazon/internal/science/outlier"
	"github.com/cazon-fish/cazon/internal/seq"
)

// OneGroup is the warning that a group has no other to be compared with.
func OneGroup(g dataset.Group) (code string, message i18n.Text) {
	if g.Name == dataset.Female || g.Name == dataset.Male {
		return "one_sex", i18n.M("specimens.one_sex")
	}
	return "one_group", i18n.M("specimens.one_group", g.Label)
}

// TooFew says that some animals give no curve.
func TooFew(what i18n.Text, animals dataset.Tally) i18n.Text {
	message := i18n.M("specimens.too_few", what, i18n.Int(animals.N()))
	return samplesize.Raised(animals.Raised).Words(message)
}

// FlagOutliers warns of the first ten rows whose residual is beyond outlier.ResidualLimit.
func (r *Reader) FlagOutliers(what i18n.Text, animals dataset.Tally, residual func(row int) float64) {
	const mostListed = 10
	residuals := freq.Sample{Values: seq.Map(animals.Rows, residual), Counts: animals.Counts()}
	limit := outlier.ResidualLimit(residuals)
	var far []i18n.Text
	for i, row := range animals.Rows {
		if math.Abs(residuals.Values[i]) > limit && len(far) < mostListed {
			far = append(far, i18n.Int(r.RowNumber(row)))
		}
	}
	if far != nil {
		r.Warn("outlier", i18n.M("specimens.outliers", what, i18n.Join(", ", far...)))
	}
}
