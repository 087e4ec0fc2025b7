package cpue

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/analysis/yearly"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/science/catchrate"
	"github.com/cazon-fish/cazon/internal/seq"
)

type result struct {
	Model   catchrate.Model `json:"model"`
	Records int             `json:"records"`
	Years   []year          `json:"years"`
	Terms   []influence     `json:"terms"`
	// Caught is the sum of every record with a catch, whether or not the index could use it.
	Caught []yearly.YearCatch `json:"catches"`

	Sigma     float64 `json:"sigma"`
	Constant  float64 `json:"constant"`
	Theta     float64 `json:"theta"`
	Penalised bool    `json:"penalised"`
	// Misfit is the greatest distance of the quantile residuals' distribution from the normal.
	Misfit float64 `json:"residual_distance"`

	book    *logbook
	fit     *catchrate.Fit
	fitted  []float64 // the years of the fit
	catches *yearly.Catches
	origin  string
}

// year is one with records. Index and Nominal each have a mean of 1 over the years that have an index.
type year struct {
	Year     float64           `json:"year"`
	Records  int               `json:"records"`
	Positive int               `json:"positive"`
	Effort   float64           `json:"effort"`
	Nominal  float64           `json:"nominal"`
	Index    estimate.Estimate `json:"index"`
	// CV is the standard error of the log of Index.
	CV float64 `json:"cv"`
	// Rate and NominalRate are in units of catch over effort. RateCV is the standard error of the log of Rate.
	Rate        float64 `json:"rate"`
	RateCV      float64 `json:"rate_cv"`
	NominalRate float64 `json:"nominal_rate"`
}

// influence is how far a term's spread among the records moved the nominal rate: in each year with a catch, as a
// factor, and in a usual year, as a share.
type influence struct {
	Name    string    `json:"name"`
	Overall float64   `json:"influence"`
	ByYear  []float64 `json:"by_year"`

	label i18n.Text
}

// UsesColumn reports a factor or a covariate.
func (r *result) UsesColumn(header string) bool {
	return slices.ContainsFunc(r.Terms, func(term influence) bool { return term.Name == header })
}

func (r *result) summarise() {
	b, fit := r.book, r.fit
	r.Records = len(b.Rows)
	r.Sigma, r.Constant, r.Theta, r.Penalised = fit.Sigma, fit.Constant, fit.Theta, fit.Penalised
	r.Misfit, _ = fit.Misfit()
	_, r.fitted = numbered(seq.Map(b.Rows, b.yearOf))
	for t, rows := range b.calendar.Rows {
		if rows != nil {
			r.Years = append(r.Years, r.yearOf(b.calendar.Years[t], rows))
		}
	}
	usual := stat.Mean(seq.Map(r.indexed(), func(y year) float64 { return y.NominalRate }), nil)
	for i := range r.Years {
		r.Years[i].Nominal = r.Years[i].NominalRate / usual
	}
	for i, t := range slices.Concat(b.factors, b.covariates) {
		r.Terms = append(r.Terms, influence{t.key, catchrate.Overall(fit.Influences[i]), fit.Influences[i], t.name})
	}
	if r.catches != nil {
		r.Caught = r.catches.List()
	}
}

func (r *result) yearOf(each float64, rows []int) year {
	nan := math.NaN()
	catches := dataset.Pick(r.book.catches, rows)
	y := year{
		Year: each, Records: len(rows), Positive: floats.Count(func(catch float64) bool { return catch > 0 }, catches),
		Effort: floats.Sum(dataset.Pick(r.book.efforts, rows)), Index: estimate.Point(nan), CV: nan, Rate: nan,
		RateCV: nan,
	}
	y.NominalRate = floats.Sum(catches) / y.Effort
	if t, fitted := slices.BinarySearch(r.fitted, each); fitted {
		index := r.fit.Index[t]
		y.CV, y.Rate, y.RateCV = r.fit.Errors[t], r.fit.Rates[t], r.fit.RateErrors[t]
		reach := math.Exp(distuv.UnitNormal.Quantile(0.975) * y.CV)
		y.Index = estimate.Estimate{Value: index, SE: index * y.CV, Lower: index / reach, Upper: index * reach}
	}
	return y
}

// indexed is the years that have an index.
func (r *result) indexed() []year {
	return seq.Filter(r.Years, func(y year) bool { return !math.IsNaN(y.Rate) })
}

// Indices is the standardised one, for the sections that follow a population.
func (r *result) Indices() []yearly.Index {
	x := yearly.Index{Name: i18n.M("cpue.index_name"), Origin: r.origin}
	for _, y := range r.indexed() {
		x.Years, x.Values, x.CVs = append(x.Years, y.Year), append(x.Values, y.Index.Value), append(x.CVs, y.CV)
	}
	for _, y := range r.Years {
		if math.IsNaN(y.Rate) {
			x.Zeros = append(x.Zeros, y.Year)
		}
	}
	return []yearly.Index{x}
}

// Catches is nil if the records have only rates.
func (r *result) Catches() *yearly.Catches { return r.catches }
