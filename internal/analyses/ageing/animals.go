package ageing

import (
	"cmp"
	"strconv"

	"github.com/cazon-fish/cazon/ageing"
	"github.com/cazon-fish/cazon/internal/analysis/lengthatage"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/seq"
)

// animals selects, for a part, one row for each animal that has the roles.
func (r *Result) animals(part string, roles ...dataset.Role) (*dataset.Selection, error) {
	selection, err := r.sheet.Select(partName(part), roles...)
	if err == nil {
		selection.LeaveOut(i18n.M("ageing.same_animal"), func(row int) bool { return r.repeats[row] })
	}
	return selection, err
}

// tally is animals, with their counts.
func (r *Result) tally(part string, roles ...dataset.Role) (dataset.Tally, error) {
	selection, err := r.animals(part, roles...)
	if err != nil {
		return dataset.Tally{}, err
	}
	return selection.Animals()
}

// tallyForGrowth is tally for the parts that list lengths at age, of which an animal may have several.
func (r *Result) tallyForGrowth(part string, roles ...dataset.Role) (dataset.Tally, error) {
	selection, err := r.animals(part, roles...)
	if err != nil {
		return dataset.Tally{}, err
	}
	measured, err := selection.Measurements()
	return measured.WrittenOutIfFew(), err
}

// numbers is a role that a selection has already read, by row.
func (r *Result) numbers(role dataset.Role) []float64 {
	values, _ := r.Data.Numbers(role)
	return values
}

// monthsOf is the month of each of some animals that were selected for having one.
func (r *Result) monthsOf(animals dataset.Tally) []int {
	months, _ := r.Data.Months()
	return seq.Map(animals.Rows, func(row int) int { return int(months[row]) })
}

// meansBy averages a value of each row of a tally, for each distinct value of by.
func meansBy(animals dataset.Tally, by, values []float64) ([]ageing.Class, error) {
	classes, err := ageing.Counts(animals.Counts()).MeansBy(by, values)
	withholdErrors(classes, animals)
	return classes, err
}

// withholdErrors takes from the means what raised counts cannot give.
func withholdErrors(classes []ageing.Class, animals dataset.Tally) {
	for i := range classes {
		classes[i].Mean = samplesize.Raised(animals.Raised).Estimate(classes[i].Mean)
	}
}

// labeller names animals by their ids, or else by their rows.
func (r *Result) labeller(animals dataset.Tally) func(row int, age, length float64) lengthatage.PastLength {
	ids, _ := r.Data.Texts(dataset.ID) // both are optional
	sexes, _ := r.Data.Sexes()
	counted := animals.Counts() != nil
	return func(row int, age, length float64) lengthatage.PastLength {
		p := lengthatage.PastLength{ID: "#" + strconv.Itoa(r.Data.RowNumber(row)), Age: age, Length: length}
		if ids != nil {
			p.ID = cmp.Or(ids[row], p.ID)
		}
		if sexes != nil {
			p.Sex = sexes[row]
		}
		if counted {
			p.Count = animals.Count(row)
		}
		return p
	}
}
