package delaydifference

import (
	"math"

	"github.com/cazon-fish/cazon/internal/analyses/weightgrowth"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/stock"
)

// borrowGrowth takes the Walford line from the study's weight_growth, unless any of it was typed. It is put in the
// unit of the mean weights.
func borrowGrowth(run *analysis.Run, known *stock.Delay) error {
	const mostApart = 5
	fitted, ok := analysis.ResultOf[*weightgrowth.Result](run, "weight_growth")
	typed := !math.IsNaN(known.Rho) || !math.IsNaN(known.W)
	if !ok || fitted.Schnute == nil || typed {
		return nil
	}
	data, err := run.Data()
	if err != nil {
		return err
	}
	line := fitted.Schnute
	unit := dataset.UnitNamed(fitted.WeightUnit, dataset.BodyMass)
	toSheet := specimens.UnitRatio(unit, data.Unit(dataset.MeanWeight))
	known.Rho = line.Rho.Value
	known.W = line.W.Value * toSheet
	recruit := line.RecruitWeight * toSheet
	switch {
	case math.IsNaN(known.RecruitWeight):
		known.RecruitWeight = recruit
		if line.RecruitAge > float64(known.Lag) {
			lacking := i18n.M("delay_difference.no_recruits", i18n.Int(known.Lag), i18n.Exact(line.RecruitAge))
			run.Warn("extrapolated", lacking)
		}
	case math.Abs(math.Log(known.RecruitWeight/recruit)) > math.Log(mostApart):
		apart := i18n.M("delay_difference.recruit_apart", i18n.Num(known.RecruitWeight), i18n.Num(recruit))
		run.Warn("implausible_trait", apart)
	}
	return nil
}
