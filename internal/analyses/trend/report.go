package trend

import (
	"math"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/yearly"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/science/redlist"
	"github.com/cazon-fish/cazon/internal/science/series"
	"github.com/cazon-fish/cazon/internal/seq"
)

const equation = "ln N_{t+1} = ln N_{t} + μ + η,  I_{t} = q N_{t} e^{ε}"

// Present adds the change, the categories, and the fit to the indices.
func (r *result) Present(s *report.Section) {
	if r.Change == nil {
		s.Answer(i18n.Join(" ", r.zerosInWords(), r.observedInWords()))
	} else {
		s.Answer(i18n.Join(" ", r.verdictInWords(), r.windowInWords(), i18n.M("trend.not_an_assessment")))
		s.Answer(r.observedInWords())
	}
	s.Figure("trend", r.caption(), r.pathChart())
	r.presentCategories(s)
	table := s.Table("trend-years", i18n.M("trend.years_caption"), i18n.M("common.year"), i18n.M("trend.abundance"),
		i18n.M("common.lower"), i18n.M("common.upper"))
	table.Detail = true
	for _, y := range r.Years {
		a := y.Abundance
		table.Row(i18n.Exact(y.Year), i18n.Fixed(a.Median, 3), i18n.Fixed(a.Lower, 3), i18n.Fixed(a.Upper, 3))
	}
	r.Fits.Present(s, "trend", r.years)
	s.Assume(i18n.M("trend.assume", i18n.And(seq.Map(r.indices, func(x yearly.Index) i18n.Text { return x.Name })...)))
	s.Assume(r.assumedOfLife...)
	s.Method(i18n.M("trend.method", i18n.Int(len(r.draws))), []string{equation}, "sherley2020", "iucn2012",
		"carvalho2021")
}

func (r *result) presentCategories(s *report.Section) {
	if r.RedList == nil {
		return
	}
	table := s.Table("red-list", i18n.M("trend.table_caption"), i18n.M("trend.category"),
		i18n.M("trend.decline_under", i18n.Raw("A2")), i18n.M("trend.chance_under", i18n.Raw("A2")),
		i18n.M("trend.decline_under", i18n.Raw("A1")), i18n.M("trend.chance_under", i18n.Raw("A1")))
	for i, key := range redlist.Categories {
		table.Row(categoryName(key), rangeOf(redlist.A2, i), i18n.Fixed(100*r.RedList.A2[i].Value, 0),
			rangeOf(redlist.A1, i), i18n.Fixed(100*r.RedList.A1[i].Value, 0))
	}
	s.Figure("red-list", i18n.M("trend.figure_categories"), r.categoryChart())
}

func categoryName(key string) i18n.Text { return i18n.M("trend.category_" + key) }

// rangeOf is the declines of a category.
func rangeOf(t redlist.Thresholds, category int) i18n.Text {
	switch category {
	case 0:
		return i18n.Join(" ", i18n.Raw("≥"), i18n.Exact(t[0]))
	case len(t):
		return i18n.Join(" ", i18n.Raw("<"), i18n.Exact(t[category-1]))
	}
	return manuscript.Span(i18n.Exact(t[category]), i18n.Exact(t[category-1]))
}

// percent shows a change with its sign, and with a decimal only if asked: no change is ever known to be −100%.
func percent(change float64, decimals int) i18n.Text {
	if change < -99.5 {
		change, decimals = max(change, -99.9), 1
	}
	sign := manuscript.If(math.Round(change*math.Pow10(decimals)) > 0, i18n.Raw("+"))
	return i18n.Join("", sign, i18n.M("common.percent", i18n.Fixed(change, decimals)))
}

func limitsOf(s series.Spread, decimals int) i18n.Text {
	return i18n.M("trend.limits", percent(s.Lower, decimals), percent(s.Upper, decimals))
}

func withLimits(s series.Spread, decimals int) i18n.Text {
	return i18n.Join(" ", percent(s.Median, decimals), limitsOf(s, decimals))
}

func (r *result) observedInWords() i18n.Text {
	return i18n.M("trend.observed", i18n.Exact(r.years[0]), i18n.Exact(r.years[len(r.years)-1]),
		withLimits(r.Observed, 0), withLimits(r.Yearly, 1))
}

// tenYears reports a window that is not three generations, since those are shorter.
func (r *result) tenYears() bool { return r.Convention == fullWindow && 3*r.Generation.Median < 9.5 }

func (r *result) changeInWords() i18n.Text {
	first, last := i18n.Exact(r.Window.First), i18n.Exact(r.Window.Last)
	if r.tenYears() {
		return i18n.M("trend.change_ten_years", first, last, withLimits(*r.Change, 0))
	}
	return i18n.M("trend.change_generations", first, last, withLimits(*r.Change, 0))
}

func (r *result) categoryInWords() i18n.Text {
	key := r.RedList.LikeliestA2
	chance, _ := r.RedList.A2.Get(key)
	leastConcern, _ := r.RedList.A2.Get("lc")
	if chance < leastConcern {
		threatened := analysis.ChanceInWords(r.threatened())
		return i18n.M("trend.category_open", analysis.ChanceInWords(leastConcern), threatened)
	}
	return i18n.M("trend.category_likeliest", categoryName(key), analysis.ChanceInWords(chance),
		analysis.ChanceInWords(r.threatened()))
}

func (r *result) verdictInWords() i18n.Text {
	return r.Around(i18n.Join(" ", r.zerosInWords(), r.changeInWords(), r.categoryInWords()))
}

// zerosInWords is nil unless the series ends in zeros.
func (r *result) zerosInWords() i18n.Text {
	zeros := r.laterZeros()
	if zeros == nil {
		return nil
	}
	return i18n.M("trend.ends_in_zeros", yearly.Listed(zeros))
}

func (r *result) windowInWords() i18n.Text {
	if r.Window.Observed == 1 {
		return i18n.M("trend.window_whole", i18n.Int(r.Window.WithData))
	}
	return i18n.M("trend.window_part", i18n.Percent(r.Window.Observed), i18n.Int(r.Window.WithData))
}
