package sample

import (
	"gonum.org/v1/gonum/floats"

	"github.com/cazon-fish/cazon/internal/analysis/present"
	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/report"
)

func (c catch) present(s *report.Section, raised samplesize.Raised) {
	const mostPlaces = 12
	if len(c.ByMonth)+len(c.ByPlace) == 0 {
		return
	}
	s.Heading(i18n.M("sample.catch"))
	header := []i18n.Text{i18n.M("sample.place"), present.SymbolN}
	if raised {
		header[1] = i18n.M("sample.raised_total")
	}
	for _, m := range c.ByMonth {
		header = append(header, i18n.ShortMonth(m.Month))
	}
	table := s.Table("sample-catch", i18n.M("sample.catch_caption"), header...)
	table.Detail = len(c.ByPlace) > mostPlaces
	for _, place := range c.ByPlace {
		table.Row(c.cells(i18n.Raw(place.Place), place.N, place.ByMonth)...)
	}
	if len(c.ByMonth) > 0 {
		c.presentMonths(s, table)
	}
	if len(c.ByPlace) > 0 {
		c.presentPlaces(s, c.ByPlace[:min(mostPlaces, len(c.ByPlace))])
	}
}

func (c catch) cells(label i18n.Text, total float64, counts []monthCount) []i18n.Text {
	var inMonth [13]float64
	for _, m := range counts {
		inMonth[m.Month] = m.N
	}
	cells := []i18n.Text{label, samplesize.Animals(total)}
	for _, m := range c.ByMonth {
		cells = append(cells, samplesize.Animals(inMonth[m.Month]))
	}
	return cells
}

func (c catch) presentMonths(s *report.Section, table *report.Table) {
	bars := figure.Bars{Series: figure.Grey}
	for _, m := range c.ByMonth {
		bars.At = append(bars.At, present.MonthAt(m.Month))
		bars.Value = append(bars.Value, m.N)
	}
	total := floats.Sum(bars.Value)
	table.Row(c.cells(i18n.M("sample.dated"), total, c.ByMonth)...)
	peak := c.ByMonth[floats.MaxIdx(bars.Value)]
	s.Say(i18n.M("sample.catch_month",
		i18n.Int(len(c.ByMonth)), i18n.Month(peak.Month), samplesize.Animals(peak.N), samplesize.Animals(total)))
	chart := figure.Chart{X: figure.Months(), Y: countAxis(), Layers: []figure.Layer{bars}}
	s.Figure("catch-by-month", i18n.M("sample.catch_month_figure", samplesize.Animals(total)), chart)
}

func (c catch) presentPlaces(s *report.Section, top []placeCount) {
	s.Say(i18n.M("sample.catch_place", i18n.Int(len(c.ByPlace)), i18n.Raw(top[0].Place), samplesize.Animals(top[0].N)))
	bars := figure.Bars{At: figure.Positions(len(top)), Series: figure.Grey, Horizontal: true}
	var places figure.Axis
	for _, p := range top {
		bars.Value = append(bars.Value, p.N)
		places.Categories = append(places.Categories, i18n.Raw(p.Place))
	}
	chart := figure.Chart{X: countAxis(), Y: places, Layers: []figure.Layer{bars}}
	s.Figure("catch-by-place", i18n.M("sample.catch_place_figure"), chart)
}
