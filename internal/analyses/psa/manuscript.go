package psa

import (
	"cmp"
	_ "embed"
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/vulnerability"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/seq"
)

//go:embed manuscript.toml
var prose string

func init() { manuscript.Register("psa", prose) }

// Write adds the vulnerability to a manuscript.
func (r *result) Write(p *manuscript.Part) {
	a := cmp.Or(r.Walker, r.Patrick, r.MSC)
	chart := p.Scheme(r.scheme, manuscript.Useful, productivityInWords(a),
		manuscript.If(r.fromDiet, i18n.M("psa.from_diet")),
		manuscript.If(len(a.Missing) > 0, i18n.M("psa_prose.method_missing", manuscript.Count(len(a.Missing)))))
	score := func(x float64) i18n.Text { return i18n.Fixed(x, 2) }
	placed := i18n.M("psa_prose.placed", a.CategoryName(), score(a.Vulnerability), score(a.Productivity),
		score(a.Susceptibility))
	var gears, ways i18n.Text
	if len(a.Gears) > 1 {
		at := slices.IndexFunc(a.Gears, func(g vulnerability.Gear) bool { return g.Placing == a.Placing })
		gears = report.See(i18n.M("psa_prose.gears", gearName(a.Gears[max(at, 0)]), manuscript.Count(len(a.Gears))),
			p.Table("psa", manuscript.Optional))
	}
	byWay := seq.Map(a.Ways,
		func(way analysis.Member[vulnerability.Placing]) float64 { return way.Value.Vulnerability })
	if len(byWay) > 1 {
		ways = report.See(i18n.M("psa_prose.ways", score(slices.Min(byWay)), score(slices.Max(byWay))),
			p.Table("psa-productivity", manuscript.Annexed))
	}
	p.Result(p.Headline(placed, chart, p.Table("psa-scores", manuscript.Annexed)), gears, ways,
		manuscript.If(!math.IsNaN(a.DataQuality), i18n.M("psa_prose.quality", i18n.Fixed(a.DataQuality, 1))))
	p.Number(manuscript.OfSample+6, i18n.M("psa.vulnerability"), score(a.Vulnerability), nil)
}

// productivityInWords says where the productivity came from.
func productivityInWords(a *vulnerability.Assessment) i18n.Text {
	if a.Attributes != nil {
		return i18n.M("psa_prose.from_attributes", manuscript.Count(len(a.Attributes)))
	}
	for _, way := range a.Ways {
		if way.Value.Productivity == a.Productivity && way.Name != "attributes" {
			return i18n.M("psa_prose.from_" + way.Name)
		}
	}
	return i18n.M("psa_prose.from_given")
}
