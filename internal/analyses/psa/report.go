package psa

import (
	"cmp"
	"math"

	"github.com/cazon-fish/cazon/internal/analysis/vulnerability"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
)

// Present adds the placings, the scores behind them and the risk plot to a report.
func (r *result) Present(s *report.Section) {
	a := cmp.Or(r.Walker, r.Patrick, r.MSC)
	s.Answer(i18n.M("psa.answer", a.CategoryName(), i18n.Fixed(a.Vulnerability, 2), vulnerability.SchemeName(r.scheme)))
	if !math.IsNaN(a.DataQuality) {
		s.Answer(i18n.M("psa.answer_quality", i18n.Fixed(a.DataQuality, 1)))
	}
	if r.fromDiet {
		s.Assume(i18n.M("psa.from_diet"))
	}
	gears := s.Table("psa", i18n.M("psa.caption"), placingHeader(i18n.M("psa.gear"))...)
	scores := s.Table("psa-scores", i18n.M("psa.scores_caption"), i18n.M("psa.attribute"),
		i18n.M("common.value"), i18n.M("psa.score"), i18n.M("psa.quality"), i18n.M("psa.is_missing"))
	addScores(scores, nil, a.Attributes)
	var names []i18n.Text
	var places []vulnerability.Placing
	for _, gear := range a.Gears {
		name := gearName(gear)
		addPlacing(gears, name, gear.Placing)
		addScores(scores, i18n.Unit(gear.Name), gear.Attributes)
		names = append(names, name)
		places = append(places, gear.Placing)
	}
	ways := s.Table("psa-productivity", i18n.M("psa.ways_caption"), placingHeader(i18n.M("common.method"))...)
	for _, way := range a.Ways {
		addPlacing(ways, i18n.M("psa.way_"+way.Name), way.Value)
	}
	vulnerability.PresentPlot(s, r.scheme, names, places)
}

func gearName(gear vulnerability.Gear) i18n.Text {
	if gear.Name == "" {
		return i18n.M("psa.the_fishery")
	}
	return i18n.Raw(gear.Name)
}

func placingHeader(first i18n.Text) []i18n.Text {
	return []i18n.Text{
		first,
		i18n.M("psa.productivity"),
		i18n.M("psa.susceptibility"),
		i18n.M("psa.vulnerability"),
		i18n.M("psa.category"),
	}
}

func addPlacing(table *report.Table, name i18n.Text, p vulnerability.Placing) {
	table.Row(name,
		i18n.Fixed(p.Productivity, 2), i18n.Fixed(p.Susceptibility, 2), i18n.Fixed(p.Vulnerability, 2),
		p.CategoryName())
}

// addScores lists attributes, each after the name of its gear, which may be nil.
func addScores(table *report.Table, gear i18n.Text, attributes []vulnerability.Attribute) {
	for _, a := range attributes {
		name := i18n.Join(": ", gear, i18n.M("psa.attribute_"+a.Name))
		var missing i18n.Text
		if a.Missing {
			missing = i18n.M("common.yes")
		}
		table.Row(name, a.ValueText(), i18n.Exact(a.Score), i18n.Exact(a.Quality), missing)
	}
}
