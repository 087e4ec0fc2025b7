package weightgrowth

import (
	"math"

	"github.com/cazon-fish/cazon/growth"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/lsq"
	"github.com/cazon-fish/cazon/internal/seq"
)

// sizesAtAge is the lengths or weights of the animals that were aged, and those animals.
func sizesAtAge(
	data *specimens.Reader, purpose i18n.Text, size dataset.Role,
) (*growth.Sample, dataset.Tally, error) {
	aged, err := data.Measurements(purpose, dataset.Age, size)
	if err != nil {
		return nil, aged, err
	}
	ages, sizes := gatherTwo(data, aged, dataset.Age, size)
	sample, err := growth.Assumptions{}.Tally(ages, sizes, aged.Weights())
	if err != nil {
		return nil, aged, i18n.Err("curves.invalid")
	}
	return sample, aged, nil
}

// gatherTwo is the values that some animals have in two roles.
func gatherTwo(data *specimens.Reader, animals dataset.Tally, first, second dataset.Role) (x, y []float64) {
	values := data.Gather(animals.Rows, first, second)
	return values[0], values[1]
}

// regress is growth.Regress for a pair of values from each row of a tally.
func regress(x, y []float64, animals dataset.Tally) (growth.Line, error) {
	line, err := lsq.FitCounted(x, y, animals.Weights())
	if err != nil || math.IsNaN(line.Slope.Value) {
		return growth.Line{}, growth.ErrTooFew
	}
	raised := samplesize.Raised(animals.Raised)
	return growth.Line{
		Intercept: raised.Estimate(line.Intercept),
		Slope:     raised.Estimate(line.Slope),
		R2:        line.R2,
		X:         x,
		Y:         y,
	}, nil
}

// powerLaw regresses the log of one role on the log of length.
func powerLaw(data *specimens.Reader, purpose i18n.Text, role dataset.Role) (growth.Line, error) {
	measured, err := data.Measurements(purpose, dataset.Length, role)
	if err != nil {
		return growth.Line{}, err
	}
	lengths, values := gatherTwo(data, measured, dataset.Length, role)
	return regress(seq.Map(lengths, math.Log), seq.Map(values, math.Log), measured)
}

// reweighed is the animals, weighed a year apart, that are not known to be under the age of recruitment.
func reweighed(data *specimens.Reader, recruitAge float64) (dataset.Tally, error) {
	selection, err := data.Select(schnuteLine, dataset.Weight, dataset.NextWeight)
	if err != nil {
		return dataset.Tally{}, err
	}
	if ages, err := data.Numbers(dataset.Age); err == nil {
		tooYoung := func(row int) bool { return ages[row] < math.Floor(recruitAge) }
		selection.LeaveOut(i18n.M("weight_growth.not_recruited"), tooYoung)
	}
	animals, err := selection.Measurements()
	if err != nil {
		return dataset.Tally{}, err
	}
	before := data.Unit(dataset.Weight)
	after := data.Unit(dataset.NextWeight)
	if before.Known() && after.Known() && before != after {
		return dataset.Tally{}, i18n.Err("data.mixed_units", i18n.Raw(dataset.Weight.Name))
	}
	return animals, nil
}
