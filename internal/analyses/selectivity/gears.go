package selectivity

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/science/retention"
	"github.com/cazon-fish/cazon/internal/seq"
)

var (
	sizeInLabel = lazy.Pattern(`(\d+(?:[.,]\d+)?)(?:[ -](\d)/(\d\d?)| ?(½))?`)
	// The words by which a trawl's trial names the gear that takes all sizes.
	coverWords   = []string{"cover", "cubierta", "sobrecopo", "cubrecopo", "sobressaco", "escape"}
	controlWords = []string{"control", "fine", "testigo"}
)

// sizeOf reads `mesh 4.5`, `4 1/2"` or `4½`; NaN if the label has no number.
func sizeOf(name string) float64 {
	match := sizeInLabel().FindStringSubmatch(name)
	if match == nil {
		return math.NaN()
	}
	number := func(digits string) float64 {
		x, _ := strconv.ParseFloat(strings.Replace(digits, ",", ".", 1), 64) // the pattern admits only numbers
		return x
	}
	switch {
	case match[3] != "":
		return number(match[1]) + number(match[2])/number(match[3])
	case match[4] != "":
		return number(match[1]) + 0.5
	}
	return number(match[1])
}

func (t *trial) says(words []string) bool {
	return len(t.labels) == 2 && slices.ContainsFunc(t.labels, func(name string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(label.Fold(name), word) })
	})
}

// arrange settles the design, and orders the gears: meshes by size, and a trawl's two by the length of their catch.
func (t *trial) arrange(run *analysis.Run, o *options) error {
	t.Design = o.design
	switch {
	case t.Design != "":
	case t.says(coverWords):
		t.Design = retention.Covered
	case t.says(controlWords):
		t.Design = retention.Paired
	default:
		t.Design = retention.Meshes
	}
	means := t.MeanLengths()
	if empty := slices.IndexFunc(means, math.IsNaN); empty >= 0 && t.Design != retention.Meshes {
		return i18n.Err("selectivity.empty_gear", i18n.Raw(t.labels[empty]))
	}
	if t.Design != retention.Meshes {
		if len(t.labels) != 2 {
			return run.Fault("design", i18n.M("selectivity.needs_two", i18n.Names(t.labels)))
		}
		t.Sizes = []float64{1, 1}
		t.sortBy(means)
		return nil
	}
	t.Sizes = seq.Map(t.labels, sizeOf)
	if o.meshes != nil {
		t.Sizes = slices.Clone(o.meshes)
	}
	if at := slices.IndexFunc(t.Sizes, func(size float64) bool { return !(size > 0 && size < math.Inf(1)) }); at >= 0 {
		return i18n.Err("selectivity.no_size", i18n.Raw(t.labels[at]))
	}
	t.sortBy(slices.Clone(t.Sizes))
	return t.checkRise()
}

func (t *trial) sortBy(keys []float64) {
	order := make([]int, len(keys))
	floats.ArgsortStable(keys, order)
	t.labels = dataset.Pick(t.labels, order)
	t.Sizes = dataset.Pick(t.Sizes, order)
	t.Effort = dataset.Pick(t.Effort, order)
	t.Catch = seq.Map(t.Catch, func(row []float64) []float64 { return dataset.Pick(row, order) })
}

// checkRise refuses columns whose animals are no longer the larger their number: they are not meshes, or do not select.
func (t *trial) checkRise() error {
	const leastCorrelation = 0.1
	var sizes, lengths, counts []float64
	for line, row := range t.Catch {
		for gear, n := range row {
			if n > 0 {
				sizes = append(sizes, t.Sizes[gear])
				lengths = append(lengths, t.Lengths[line])
				counts = append(counts, n)
			}
		}
	}
	if !(stat.Correlation(sizes, lengths, counts) > leastCorrelation) {
		return i18n.Err("selectivity.no_rise", i18n.Names(t.labels))
	}
	return nil
}

// caught is a gear's animals.
func (t *trial) caught(gear int) (animals float64) {
	for _, row := range t.Catch {
		if row[gear] > 0 {
			animals += row[gear]
		}
	}
	return animals
}
