// Package reproduction reports the litter, the embryos' sexes and growth, the length and season of birth,
// and the oocytes and organs, from whichever of their columns a sheet has. It supplies the litter and the birth length.
package reproduction

import (
	_ "embed" // for the messages
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/seq"
)

const name = "reproduction"

//go:embed messages.toml
var messages string

var (
	embryoRoles = []dataset.Role{dataset.EmbryoLength, dataset.FemaleEmbryos, dataset.MaleEmbryos}
	organRoles  = []dataset.Role{dataset.Clasper, dataset.Testis, dataset.OviducalGland, dataset.Uterus}
	roles       = slices.Concat(embryoRoles, []dataset.Role{dataset.Embryo, dataset.Oocyte}, organRoles)
)

// Definition declares the analysis.
var Definition = analysis.Define(analysis.Definition{
	Name:     name,
	Messages: messages,
	Input:    analysis.FromSpecimens,
	Roles:    roles,
	Suits:    suits,
}, (*options).declare, analyse, supplies...)

func suits(d *dataset.Data) bool { return d.Has(dataset.Litter) || slices.ContainsFunc(roles, d.Has) }

type options struct{ embryoUnit string }

func (o *options) declare(set *option.Set) {
	option.Choice(set, &o.embryoUnit, "embryo_unit", "", "mm", "cm", "m", "in")
}

// columns are those that several parts use, by row. One that the sheet lacks is nil.
type columns struct {
	lengths []float64
	months  []float64
	sexes   []string
}

func analyse(run *analysis.Run, o *options) (*result, error) {
	data, err := specimens.NewReader(run)
	if err != nil {
		return nil, err
	}
	if !suits(data.Data) {
		_, err := data.Columns(dataset.Litter) // it says how to name the column
		return nil, err
	}
	r, err := o.study(data)
	if err != nil {
		return nil, err
	}
	if r.empty() {
		return nil, i18n.Err("reproduction.nothing", data.Table)
	}
	parts, err := specimens.EachPart(data, o.study)
	parts = seq.Filter(parts, func(p specimens.Part[*result]) bool { return !p.Result.empty() })
	grouped := *r
	grouped.Groups = specimens.Listed(r, parts)
	grouped.parts = parts
	return &grouped, err
}

// study is every part of the analysis, for the whole sheet or for one group.
func (o *options) study(data *specimens.Reader) (*result, error) {
	r := &result{LengthUnit: data.Unit(dataset.Length).Name, raised: samplesize.Raised(data.Raised())}
	sheet := columns{
		lengths: data.OptionalNumbers(dataset.Length),
		months:  data.OptionalMonths(),
		sexes:   specimens.Optional(data, data.Sexes, dataset.Sex),
	}
	if data.Has(dataset.Litter) {
		r.Litter = findLitter(data, sheet)
	}
	r.findEmbryos(data, sheet, dataset.UnitNamed(o.embryoUnit, dataset.BodySize))
	r.Oocyte = findOocytes(data, sheet.months)
	for _, role := range organRoles {
		if found := findOrgan(data, role, sheet.lengths); found != nil {
			r.Organs.Add(role.Name, found)
		}
	}
	return r, data.Err
}
