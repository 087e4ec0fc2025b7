package reading

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/leftover"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/weigh"
)

// questionAges goes on without ages that have no unit, and are hardly years.
func (r *reader) questionAges() {
	const implausible, oldestLarva, oldestSalmon = 70, 5, 10
	ages := r.chosen(dataset.Age)
	if len(ages) == 0 || r.roles.IsGiven(dataset.Age) {
		return
	}
	key := "reading.ask_age_unit"
	larval := ages[0].Quantile(0.5) > oldestLarva && r.mentions("larva", "larvae", "larval", "larvas")
	switch {
	case larval || candidate.WidenOutwards(r.chosen(dataset.BandRadii), r.Table.Len()):
		key = "reading.ask_daily_ages"
	case ages[0].Quantile(0.75) > oldestSalmon && r.mentions("chinook", "coho", "sockeye", "oncorhynchus"):
		key = "reading.ask_coded_ages"
	case !(ages[0].Quantile(0.5) > implausible):
		return
	}
	if r.Whole().View(ages[0].Column).TimeUnit().Known() {
		return
	}
	middling := i18n.Num(ages[0].Quantile(0.5))
	r.roles.Withhold(dataset.Age, dataset.Question{
		Code: "age_unit", Message: i18n.M(key, i18n.Raw(ages[0].Header), middling),
		Options: []string{ages[0].Header}, Key: weigh.RoleKey(dataset.Age),
	})
}

// mentions reports a table whose name, headers or species have one of some words.
func (r *reader) mentions(words ...string) bool {
	names := append(r.Table.Headers(), r.Table.File, r.Table.Sheet)
	for _, column := range r.profile.Where(func(c *profile.Column) bool { return c.Words.Has("species") }) {
		names = append(names, column.Commonest())
	}
	says := func(name string) bool {
		own := header.Read(name).Words()
		return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(own, word) })
	}
	return slices.ContainsFunc(names, says)
}

// questionLiberty goes on without times at liberty that have no unit, and are hardly days.
func (r *reader) questionLiberty() {
	const fewDays = 30
	spans := r.chosen(dataset.Liberty)
	if len(spans) == 0 || r.Whole().View(spans[0].Column).TimeUnit().Known() || spans[0].Words.Has("day") {
		return
	}
	if spans[0].Whole() || !(spans[0].Quantile(0.9) < fewDays) {
		return
	}
	middling := i18n.Num(spans[0].Quantile(0.5))
	r.roles.Withhold(dataset.Liberty, dataset.Question{
		Code: "liberty_unit", Message: i18n.M("reading.ask_liberty_unit", i18n.Raw(spans[0].Header), middling),
	})
}

// questionLeftovers tells of whatever was not understood and may matter.
func (r *reader) questionLeftovers() {
	choices := leftover.Choices{
		Measures: r.HeldBack || r.roles.IsGiven(dataset.Length) || r.roles.IsGiven(dataset.Count),
		Selects:  len(r.spec.Where) > 0,
	}
	for _, question := range leftover.Questions(r.profile, r.Layout, choices) {
		r.roles.Ask(question)
	}
}
