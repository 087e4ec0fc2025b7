package ageing

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/trait"
)

// band is a mark on a vertebra or otolith. The birth mark is number 0.
type band struct {
	number int
	radius float64
	cell   func() i18n.Text
}

// readBands reads one row a band, or one column a band, if the sheet has either.
func (r *Result) readBands() error {
	d := r.Data
	var err error
	switch {
	case d.Has(dataset.BandRadius):
		err = r.readLong()
	case d.Named(dataset.BandRadii) || (d.Has(dataset.BandRadii) && d.Has(dataset.Radius)):
		err = r.readWide()
	default:
		return nil
	}
	if err != nil {
		return err
	}
	radii, err := d.Numbers(dataset.Radius)
	if err != nil {
		return err
	}
	for row := range d.Len() {
		bands := r.bands[row]
		slices.SortStableFunc(bands, func(a, b band) int { return cmp.Compare(a.number, b.number) })
		if err := r.checkBands(bands, radii[row]); err != nil {
			return err
		}
	}
	return nil
}

// checkBands refuses an animal's bands unless they go outward, each with its own number, and end within the radius.
func (r *Result) checkBands(bands []band, radius float64) error {
	for i, b := range bands {
		if b.number < 0 {
			return r.run.Fault("birth_band", i18n.M("ageing.band_zero"))
		}
		offStructure := b.radius == 0 || b.radius > radius*(1+1e-9)
		outOfOrder := i > 0 && (b.radius <= bands[i-1].radius || b.number == bands[i-1].number)
		if offStructure || outOfOrder {
			return i18n.Err("ageing.band_order", b.cell(), i18n.Exact(b.radius))
		}
	}
	return nil
}

// addBand gives an animal a band that is numbered as in the sheet, unless it has no radius.
func (r *Result) addBand(animal int, b band) {
	if r.options.birthBand {
		b.number--
	}
	if !math.IsNaN(b.radius) {
		r.bands[animal] = append(r.bands[animal], b)
	}
}

func (r *Result) readWide() error {
	columns, err := r.Data.Columns(dataset.BandRadii)
	if err != nil {
		return err
	}
	numbers := bandNumbers(columns)
	r.bands = map[int][]band{}
	for i, column := range columns {
		radii, err := column.Numbers(dataset.Amount)
		if err != nil {
			return err
		}
		for row, radius := range radii {
			cell := func() i18n.Text { return column.Cell(row) }
			r.addBand(row, band{number: numbers[i], radius: radius, cell: cell})
		}
	}
	return nil
}

var numberInHeader = lazy.Pattern(`\d+`)

// bandNumbers numbers the columns as their headers do or, unless they all do, by their place.
func bandNumbers(columns []dataset.Column) []int {
	var byHeader, byPlace []int
	for i, column := range columns {
		byPlace = append(byPlace, i+1)
		number, err := strconv.Atoi(numberInHeader().FindString(column.Header))
		if err == nil && number <= trait.OldestAge {
			byHeader = append(byHeader, number)
		}
	}
	if len(byHeader) < len(columns) {
		return byPlace
	}
	return byHeader
}

// readLong numbers an animal's bands by the band column, or else in the order of its rows.
func (r *Result) readLong() error {
	selection, err := r.Data.Select(i18n.M("ageing.bands"), dataset.ID, dataset.BandRadius)
	if err != nil {
		return err
	}
	var numbers []float64
	if r.Data.Has(dataset.Band) {
		numbers, err = r.Data.Numbers(dataset.Band)
		if err != nil {
			return err
		}
	}
	ids := r.Data.IDs()
	radii := r.numbers(dataset.BandRadius)
	r.bands = map[int][]band{}
	r.repeats = map[int]bool{}
	for _, places := range dataset.ByID(ids, selection.Rows) {
		rows := dataset.Pick(selection.Rows, places)
		for i, row := range rows {
			number := float64(i + 1)
			if numbers != nil {
				number = numbers[row]
			}
			r.repeats[row] = i > 0
			if math.IsNaN(number) {
				continue
			}
			if err := r.checkCount(dataset.Band, row, number); err != nil {
				return err
			}
			cell := func() i18n.Text { return r.Data.Cell(dataset.BandRadius, row) }
			r.addBand(rows[0], band{number: int(number), radius: radii[row], cell: cell})
		}
	}
	if numbers != nil {
		r.leaveOutUnnumbered(selection, numbers)
	}
	return nil
}

// leaveOutUnnumbered accounts for the bands that have a radius and no number, and so no age.
func (r *Result) leaveOutUnnumbered(selection *dataset.Selection, numbers []float64) {
	unnumbered := func(row int) bool { return math.IsNaN(numbers[row]) }
	rows := seq.Filter(selection.Rows, unnumbered)
	if len(rows) == 0 {
		return
	}
	first := r.Data.Cell(dataset.Band, rows[0])
	r.sheet.Warn("unnumbered_bands", i18n.M("ageing.unnumbered", first, i18n.Int(len(rows))))
	selection.LeaveOut(i18n.M("data.left_missing", i18n.Raw(dataset.Band.Name)), unnumbered)
}

// checkCount refuses a cell that is no count of bands.
func (r *Result) checkCount(role dataset.Role, row int, count float64) error {
	if count != math.Trunc(count) || count > trait.OldestAge {
		return i18n.Err("ageing.not_a_count", r.Data.Cell(role, row), i18n.Exact(count))
	}
	return nil
}
