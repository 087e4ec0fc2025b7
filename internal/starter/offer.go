package starter

import (
	"context"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/reading"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/workbook"
)

func (s *Survey) offer(name string) *study.Table {
	s.study.Offered = append(s.study.Offered, name)
	return s.study.Table(name)
}

// offerOtherTables gives the analyses that the main sheet does not allow to the first other table that does.
func (s *Survey) offerOtherTables(ctx context.Context, species string) {
	s.others = map[string]*reading.Reading{}
	main := s.Reading
	for _, table := range workbook.Ranked(s.tables(ctx)) {
		name := table.Table.Sheet
		rival := table.Layout.Kind == main.Layout.Kind && table.Layout.Kind != dataset.KindAnimals
		added := slices.Contains(main.Joined, name) || slices.Contains(main.Stacked, name)
		if name == main.Table.Sheet || added || rival {
			continue
		}
		for _, section := range s.withIndex(ctx, table.Whole(), s.suited(table.Whole())) {
			if s.isForOwnTable(section, table) {
				s.offerOn(ctx, section, table, species)
			}
		}
	}
}

// isForOwnTable refuses what has been offered already, and keeps a second sheet of animals, which may be of another
// species, to what cannot be had from the first and does not lean on its traits.
func (s *Survey) isForOwnTable(section string, table *reading.Reading) bool {
	d := s.definitions[slices.IndexFunc(s.definitions, func(d *analysis.Definition) bool { return d.Name == section })]
	describes := table.Layout.Kind == dataset.KindStomachs && d.Input == analysis.FromSpecimens
	agesAreCounted := section == "catch_curve" && s.Data.Has(dataset.Age) // and not raised, as a catch at age is
	if slices.Contains(ofBareLengths, section) || agesAreCounted {
		return false
	}
	return !s.study.Has(section) && d.Input != analysis.FromTraits && !describes && !workbook.OfEmbryos(table)
}

func (s *Survey) offerOn(ctx context.Context, section string, table *reading.Reading, species string) {
	own := s.offer(section)
	source := dataset.Source{Sheet: table.Table.Sheet}
	own.Set(option.Entry{Key: "sheet", Text: source.Sheet})
	if table.Layout.Kind == dataset.KindStomachs { // their animals' sex, size and species are on the main sheet
		main := s.Reading.Table.Sheet
		if slices.Contains(workbook.Joinable(table, s.tables(ctx)), main) {
			source.Join = []string{main}
		}
		setList(own, "join", source.Join)
	}
	if joined, err := s.shelf.Read(ctx, s.spec.For(source), nil); err == nil {
		table = joined
	}
	s.others[section] = table
	s.chooseSpecies(table, species, own, ToRun)
}
