package catchrate

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/internal/numeric/solve"
	"github.com/cazon-fish/cazon/internal/scalar"
	"github.com/cazon-fish/cazon/internal/science/series"
	"github.com/cazon-fish/cazon/internal/seq"
)

func (f fitter) rate(row int) float64 { return f.Catches[row] / f.Efforts[row] }

func one(float64) float64 { return 1 }

// onLogs is least squares on ln(rate + constant). Its rates are the means, exp(η + s²/2), with the constant in them.
func (f fitter) onLogs(rows []int, constant float64) (*part, error) {
	response := func(row int) float64 { return math.Log(f.rate(row) + constant) }
	p := &part{rows: rows}
	p.coefficients, p.root = f.solve(rows, 0, func(row int) (float64, float64) { return 1, response(row) })
	if err := f.check(p); err != nil {
		return nil, err
	}
	squares := 0.0
	for _, row := range rows {
		f.fit.Expected[row] = f.predict(row, p.coefficients)
		f.fit.Residuals[row] = response(row) - f.fit.Expected[row]
		squares += f.fit.Residuals[row] * f.fit.Residuals[row]
	}
	p.scale = math.Sqrt(squares / float64(len(rows)-p.root.rank()))
	floats.Scale(1/max(p.scale, 1e-9), f.fit.Residuals)
	p.slopes = f.byYear(p, one)
	f.fit.Sigma = p.scale
	f.fit.Rates = f.byYear(p, func(predictor float64) float64 { return math.Exp(predictor + p.scale*p.scale/2) })
	return p, nil
}

// lognormal adds a tenth of the mean rate to every rate, and takes it off the index.
func (f fitter) lognormal() ([]*part, error) {
	constant := stat.Mean(seq.Map(f.all, f.rate), nil) / 10
	p, err := f.onLogs(f.all, constant)
	if err != nil {
		return nil, err
	}
	f.fit.Constant = constant
	for year, raised := range f.fit.Rates {
		f.fit.Rates[year] = math.NaN()
		if raised > constant {
			f.fit.Rates[year] = raised - constant
			p.slopes[year] = raised / (raised - constant)
		}
	}
	return []*part{p}, nil
}

// deltaLognormal multiplies the rate of the records with a catch by the chance of one (Lo et al. 1992).
func (f fitter) deltaLognormal() ([]*part, error) {
	positive := seq.Filter(f.all, func(row int) bool { return f.Catches[row] > 0 })
	amount, err := f.onLogs(positive, 0)
	if err != nil || len(positive) == len(f.all) {
		return []*part{amount}, err
	}
	presence, err := f.logistic()
	if err != nil {
		return nil, err
	}
	floats.Mul(f.fit.Rates, f.byYear(presence, scalar.Logistic))
	presence.slopes = f.byYear(presence, func(predictor float64) float64 { return 1 - scalar.Logistic(predictor) })
	return []*part{amount, presence}, nil
}

// logistic is by maximum likelihood where that exists. Where a year or a level always has a catch it does not, and
// each coefficient gets a normal prior with an SD of 5.
func (f fitter) logistic() (*part, error) {
	const weakPrior = 1. / 25
	working := func(row int, predictor float64) (weight, response float64) {
		chance := scalar.Logistic(predictor)
		weight = max(chance*(1-chance), 1e-12)
		if f.Catches[row] > 0 {
			return weight, predictor + (1-chance)/weight
		}
		return weight, predictor - chance/weight
	}
	if !f.separated() {
		if p, err := f.reweighted(make([]float64, len(f.all)), 0, working); err == nil {
			return p, nil
		}
	}
	f.fit.Penalised = true
	return f.reweighted(make([]float64, len(f.all)), weakPrior, working)
}

// separated reports a year or a level with a catch in every record.
func (f fitter) separated() bool {
	return slices.ContainsFunc(append([][]int{f.Years}, f.Factors...), func(levels []int) bool {
		missed := make([]bool, slices.Max(levels)+1)
		for row, level := range levels {
			missed[level] = missed[level] || f.Catches[row] == 0
		}
		return slices.Contains(missed, false)
	})
}

// reweighted is Newton's method from some predictors, which it updates. No step moves one by more than 2.
func (f fitter) reweighted(
	predictors []float64, ridge float64, working func(row int, predictor float64) (weight, response float64),
) (*part, error) {
	const mostSteps, settled, longestStep = 200, 1e-7, 2
	p := &part{rows: f.all, scale: 1}
	for range mostSteps {
		p.coefficients, p.root = f.solve(f.all, ridge, func(row int) (float64, float64) {
			return working(row, predictors[row])
		})
		step := series.Draws(len(f.all), func(row int) float64 {
			return f.predict(row,
				p.coefficients) - predictors[row]
		})
		longest := floats.Norm(step, math.Inf(1))
		if longest < settled {
			return p, f.check(p)
		}
		floats.AddScaled(predictors, min(1, longestStep/longest), step)
	}
	return nil, ErrNoFit
}

// negativeBinomial has a log link, effort as an offset, and the variance μ + μ²/θ. It fits the means and θ in turn.
// Errors come from the expected information, as in R.
func (f fitter) negativeBinomial() ([]*part, error) {
	const mostRounds, settled = 30, 1e-6
	logRate := math.Log(floats.Sum(f.Catches) / floats.Sum(f.Efforts))
	predictors := slices.Repeat([]float64{logRate}, len(f.all))
	theta := 1.0
	for range mostRounds {
		p, err := f.reweighted(predictors, 0, func(row int, predictor float64) (float64, float64) {
			mean := f.Efforts[row] * math.Exp(predictor)
			// The observed information: with the expected, a few huge catches keep the steps from settling.
			slope := theta * (f.Catches[row] - mean) / (theta + mean)
			weight := theta * mean * (theta + f.Catches[row]) / ((theta + mean) * (theta + mean))
			return weight, predictor + slope/weight
		})
		if err != nil {
			return nil, err
		}
		means := series.Draws(len(f.all), func(row int) float64 { return f.Efforts[row] * math.Exp(predictors[row]) })
		before := theta
		theta = f.dispersion(means)
		if math.Abs(theta/before-1) > settled {
			continue
		}
		_, p.root = f.solve(f.all, 0, func(row int) (float64, float64) {
			return means[row] / (1 + means[row]/theta),
				0
		})
		p.slopes = f.byYear(p, one)
		f.fit.Theta, f.fit.Rates, f.fit.Expected = theta, f.byYear(p, math.Exp), predictors
		for row, mean := range means {
			f.fit.Residuals[row] = f.countResidual(f.Catches[row], mean, theta)
		}
		return []*part{p}, nil
	}
	return nil, ErrNoFit
}

// dispersion is the likeliest θ. At its highest, the counts are as good as Poisson.
func (f fitter) dispersion(means []float64) float64 {
	const least, most = 1e-4, 1e4
	score := func(logTheta float64) (sum float64) {
		theta := math.Exp(logTheta)
		own := mathext.Digamma(theta)
		for row, mean := range means {
			count := f.Catches[row]
			sum += (mean-count)/(theta+mean) - math.Log1p(mean/theta)
			if count > 0 {
				sum += mathext.Digamma(count+theta) - own
			}
		}
		return sum
	}
	logTheta, err := solve.Root(score, math.Log(least), math.Log(most))
	if err != nil {
		return most
	}
	return math.Exp(logTheta)
}

// countResidual is the normal score of a place drawn within the count's step of the distribution function.
func (f fitter) countResidual(count, mean, theta float64) float64 {
	const extreme = 1e-10
	upTo := func(k float64) float64 {
		if k < 0 {
			return 0
		}
		return mathext.RegIncBeta(theta, k+1, theta/(theta+mean))
	}
	under := upTo(count - 1)
	place := under + f.random.Float64()*(upTo(count)-under)
	return mathext.NormalQuantile(min(max(place, extreme), 1-extreme))
}
