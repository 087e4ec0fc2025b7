package starter

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/reading"
	"github.com/cazon-fish/cazon/internal/study"
)

// chooseSpecies keeps a table to one species, the wanted one if it has it and else the commonest, and returns it.
func (s *Survey) chooseSpecies(r *reading.Reading, wanted string, keys *study.Table, purpose Purpose) string {
	data, _ := r.Data() // it has been opened
	columns, err := data.Columns(dataset.Species)
	if err != nil || r.Layout.Kind == dataset.KindSpeciesTable || s.keepsApart(data, columns[0]) {
		return ""
	}
	tallies := reading.Species(data, columns[0])
	if len(tallies) < 2 {
		return ""
	}
	question := dataset.Question{Code: "species", Key: "data.where", Evidence: tallies, About: dataset.AboutNoResult}
	var shown []string
	for _, tally := range tallies {
		question.Options = append(question.Options, tally.Option)
		shown = append(shown, tally.Option+" ("+i18n.Fixed(tally.Animals, 0).In(i18n.Locale{})+")")
	}
	taken := question.Options[max(0, slices.Index(question.Options, wanted))]
	question.Assumed = &taken
	header := columns[0].Header
	question.Message = i18n.M("reading.ask_species", i18n.Raw(header), dataset.ListOf(shown), i18n.Raw(taken))
	isTheSame := func(q dataset.Question) bool { return q.Code == question.Code }
	if !slices.ContainsFunc(s.study.Questions[r.Table.Sheet], isTheSame) {
		s.ask(r.Table.Sheet, question)
	}
	if purpose == ToRun {
		addCondition(keys, header, taken)
	}
	return taken
}

// keepsApart reports a study that runs or groups by the column already.
func (s *Survey) keepsApart(data *dataset.Data, species dataset.Column) bool {
	return slices.ContainsFunc([]string{s.spec.Each, s.spec.By}, func(name string) bool {
		column, err := data.ColumnOrRole(name)
		return name != "" && err == nil && column.Source() == species.Source()
	})
}

func addCondition(keys *study.Table, header, value string) {
	if dataset.HasOperator(header) {
		header = dataset.Species.Name
	}
	var conditions []string
	for _, entry := range keys.Entries {
		if entry.Key == "where" {
			conditions = entry.List()
		}
	}
	keys.Set(option.Entry{Key: "where", Items: append(conditions, header+"="+value)})
}
