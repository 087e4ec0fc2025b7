// Package ageing judges the reading of vertebrae or otoliths, and turns it into ages: the readers' precision,
// the bands' periodicity, radius on length, back-calculated lengths, fractional ages and an age–length key.
// Each part runs if the sheet has its columns.
package ageing

import (
	"cmp"
	_ "embed" // for the messages
	"errors"
	"math"

	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/trait"

	"github.com/cazon-fish/cazon/ageing"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/science/periodicity"
)

//go:embed messages.toml
var messages string

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:       "ageing",
	Messages:   messages,
	Needs:      []*trait.Fact{trait.BirthLengthFact},
	Input:      analysis.FromSpecimens,
	UsesTraits: true,
	Roles: []dataset.Role{
		dataset.Readers, dataset.Edge, dataset.MarginalIncrement,
		dataset.Radius, dataset.BandRadii, dataset.Band, dataset.BandRadius,
	},
	Suits: suits,
}, (*options).declare, analyse)

func suits(d *dataset.Data) bool {
	readers, _ := d.Columns(dataset.Readers) // none is an answer too
	hasSizes := d.Has(dataset.Radius) && d.Has(dataset.Length)
	hasMargins := d.Has(dataset.Edge) || d.Has(dataset.MarginalIncrement)
	return len(readers) > 1 || hasSizes || (hasMargins && hasMonths(d))
}

func hasMonths(d *dataset.Data) bool { return d.Has(dataset.Date) || d.Has(dataset.Month) }

// The methods of back-calculation.
const (
	fraserLee = "fraser_lee"
	dahlLea   = "dahl_lea"
	birthSize = "birth_size"
)

type options struct {
	method      string
	birthBand   bool // the first band is the birth mark
	birthRadius float64
	keyWidth    float64
	calendar    ageing.Calendar // a month that was not given is −1
}

func (o *options) declare(set *option.Set) {
	option.Choice(set, &o.method, "back_calculation", fraserLee, fraserLee, dahlLea, birthSize).Common()
	set.Switch(&o.birthBand, "birth_band", false).Common()
	set.Number(&o.birthRadius, "birth_radius", math.NaN()).Positive()
	set.Integer(&o.calendar.BirthMonth, "birth_month", -1).Within(1, 12).Common()
	set.Integer(&o.calendar.BandMonth, "band_month", -1).Within(1, 12)
	set.Number(&o.keyWidth, "key_width", math.NaN()).Positive().Length()
}

// settle checks the options against each other. Unless told otherwise, bands form in the month of birth.
func (o *options) settle(run *analysis.Run) error {
	calendar := &o.calendar
	if calendar.BandMonth > 0 && calendar.BirthMonth < 0 {
		return run.Fault("band_month", i18n.M("ageing.needs_birth_month"))
	}
	if calendar.BandMonth < 0 {
		calendar.BandMonth = calendar.BirthMonth
	}
	if run.Asked("birth_radius") && o.method != birthSize {
		run.Warn("option_unused", i18n.M("ageing.birth_radius_unused"))
	}
	return nil
}

func analyse(run *analysis.Run, o *options) (*Result, error) {
	sheet, err := specimens.NewReader(run)
	if err != nil {
		return nil, err
	}
	if err := o.settle(run); err != nil {
		return nil, err
	}
	whole := Result{
		LengthUnit: sheet.Unit(dataset.Length).Name,
		Data:       sheet.Data,
		options:    o,
		raised:     samplesize.Raised(sheet.Raised()),
		run:        run,
		sheet:      sheet,
	}
	if err := whole.readBands(); err != nil {
		return nil, err
	}
	r, err := whole.of(sheet)
	if err != nil {
		return nil, err
	}
	grouped := *r
	grouped.groups, err = specimens.EachPart(sheet, whole.of)
	grouped.Groups = specimens.Listed(r, grouped.groups)
	return &grouped, err
}

// of runs the parts on the whole sheet, or on one group, in a copy of a result that has only its bands.
func (r *Result) of(sheet *specimens.Reader) (*Result, error) {
	own := *r
	own.sheet = sheet
	own.Data = sheet.Data
	return &own, own.runParts(own.parts())
}

// part is one piece of the analysis. One that was not asked for may fail without costing the others.
type part struct {
	name   string // the end of its message's key
	suited bool   // the sheet has its columns
	asked  bool   // the user named its column or set its option
	run    func() error
}

func partName(name string) i18n.Text { return i18n.M("ageing.part_" + name) }

func (r *Result) parts() []part {
	d := r.Data
	measured := d.Has(dataset.Length)
	aged := d.Has(dataset.Age)
	banded := r.bands != nil
	hasIncrements := d.Has(dataset.MarginalIncrement) || (banded && hasMonths(d))
	// Beside bands and no ages, the birth month is there to date the bands.
	wantsFractions := r.run.Asked("birth_month") && (aged || !banded)
	return []part{
		{name: "precision", suited: d.Has(dataset.Readers), asked: d.Named(dataset.Readers), run: r.compareReaders},
		{name: "edge", suited: d.Has(dataset.Edge), asked: d.Named(dataset.Edge), run: r.countEdges},
		{name: "increment", suited: hasIncrements, asked: d.Named(dataset.MarginalIncrement), run: r.compareIncrements},
		{name: "radius", suited: d.Has(dataset.Radius) && measured, run: r.fitRadius},
		{name: "back", suited: banded && measured, asked: r.run.Asked("back_calculation"), run: r.backCalculate},
		{name: "fractional", asked: wantsFractions, run: r.adjustAges},
		{name: "key", suited: aged && measured, asked: r.run.Asked("key_width"), run: r.buildKey},
	}
}

// runParts fails if a part that was asked for does, or if none succeeds.
func (r *Result) runParts(parts []part) error {
	var firstFailure error
	succeeded := false
	for _, p := range parts {
		if !p.suited && !p.asked {
			continue
		}
		err := p.run()
		if errors.Is(err, ageing.ErrTooFew) || errors.Is(err, periodicity.ErrEmpty) {
			err = i18n.Err("ageing.too_few", partName(p.name))
		}
		switch {
		case err == nil:
			succeeded = true
		case p.asked && !r.sheet.IsPart():
			return err
		default:
			r.sheet.Warn("part_skipped", i18n.M("ageing.skipped", partName(p.name), i18n.Explain(err)))
			firstFailure = cmp.Or(firstFailure, err)
		}
	}
	if succeeded {
		return nil
	}
	return cmp.Or(firstFailure, i18n.Err("ageing.nothing", r.Data.Table, i18n.Names(r.Data.Table.Headers())))
}
