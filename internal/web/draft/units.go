package draft

import (
	"github.com/cazon-fish/cazon/internal/analyses"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/study"
)

// Units are those of the sheet's lengths and weights, as the study reads it. Either may be unknown.
func (s *Sheet) Units() (length, weight dataset.Unit) {
	if !s.Readable() {
		return length, weight
	}
	return s.Data.Unit(dataset.Length), s.Data.Unit(dataset.Weight)
}

// KeepUnits makes the first length or weight that is typed one in the unit that the page has been showing.
// A study that types one and names no unit is in cm and g, whatever its sheet says.
func (d *Draft) KeepUnits(length, weight dataset.Unit) {
	plan, err := analysis.NewPlan(d.Study, analyses.Definitions())
	if err != nil {
		return // Check says so
	}
	keep := func(key string, typed bool, shown, otherwise dataset.Unit) {
		if typed && shown.Known() && shown != otherwise && d.Value(study.Data, key) == "" {
			d.Study.Table(study.Data).Set(option.Entry{Key: key, Text: shown.Name})
		}
	}
	keep("length_unit", plan.Spec.TypedLengths, length, dataset.Centimetre)
	keep("weight_unit", plan.Spec.TypedWeights, weight, dataset.Gram)
}
