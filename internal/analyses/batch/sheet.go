package batch

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/vulnerability"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/seq"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/suggest"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/mortality"
)

// speciesSheet is a sheet with a species in each row and a trait or score in each column.
type speciesSheet struct {
	data           *dataset.Data
	names          []string
	traits, scores []keyedColumn
	taxon          *dataset.Column
	// The study's [traits] and [psa], which a row's cells override.
	sharedTraits, sharedScores []option.Entry
	basis                      trait.Basis
}

// keyedColumn is a column with the key of a study that its header spells.
type keyedColumn struct {
	key string
	dataset.Column
}

func readSpeciesSheet(run *analysis.Run) (*speciesSheet, error) {
	data, err := run.Data()
	if err != nil {
		return nil, err
	}
	nameColumns, err := data.Columns(dataset.Species)
	if err != nil {
		return nil, err
	}
	s := &speciesSheet{
		data:         data,
		names:        nameColumns[0].Texts(),
		sharedTraits: run.Given().Options().Typed(),
		sharedScores: run.Entries("psa"),
		basis: trait.Basis{
			Taxon:      run.Settings.Taxon,
			LengthUnit: data.TypedUnit(dataset.BodySize),
			WeightUnit: data.TypedUnit(dataset.BodyMass),
		},
	}
	return s, s.sortColumns(run, nameColumns[0].Header)
}

// sortColumns tells the traits from the scores, and warns of columns that are neither.
func (s *speciesSheet) sortColumns(run *analysis.Run, nameHeader string) error {
	scores := option.NewSet("psa")
	new(vulnerability.Options).Declare(scores)
	traitKeys := run.Given().Options().Keys()
	if !s.namesEstimatorOfGSI() { // or a column of percentages, which nothing uses, would stop its rows
		traitKeys = slices.DeleteFunc(traitKeys, func(key string) bool { return key == trait.GSI.Key() })
	}
	for _, column := range s.data.AllColumns() {
		key := strings.ReplaceAll(dataset.Bare(column.Header), " ", "_")
		keyed := keyedColumn{key: key, Column: column}
		switch {
		case s.has(key):
			return i18n.Err("data.repeated_header", s.data.Table, i18n.Raw(key))
		case slices.Contains(traitKeys, key):
			s.traits = append(s.traits, keyed)
		case scores.Find(key) != nil && key != "scheme":
			s.scores = append(s.scores, keyed)
		case key == "taxon":
			s.taxon = &column
		case column.Header != nameHeader:
			hint := suggest.IfClose(key, slices.Concat(traitKeys, scores.Keys()))
			run.Warn("ignored_column", i18n.M("batch.ignored", i18n.Raw(column.Header), hint))
			continue
		}
		if err := s.checkUnit(column); err != nil {
			return err
		}
	}
	return nil
}

// namesEstimatorOfGSI reports whether the study, or any cell, asks for an M that rests on the trait gsi.
func (s *speciesSheet) namesEstimatorOfGSI() bool {
	typed := seq.Map(s.sharedTraits, option.Entry.String)
	for _, column := range s.data.AllColumns() {
		typed = append(typed, column.Texts()...)
	}
	words := strings.ToLower(strings.Join(typed, " "))
	return slices.ContainsFunc(mortality.Further(), func(e mortality.Estimator) bool {
		return slices.Contains(e.Needs, mortality.GSI) && strings.Contains(words, e.Name)
	})
}

func (s *speciesSheet) has(key string) bool {
	return slices.ContainsFunc(slices.Concat(s.traits, s.scores), func(c keyedColumn) bool { return c.key == key })
}

// checkUnit refuses a header whose unit is not the one that typed traits are in.
func (s *speciesSheet) checkUnit(column dataset.Column) error {
	for _, quantity := range []dataset.Quantity{dataset.BodySize, dataset.BodyMass} {
		headed := column.HeaderUnit(quantity)
		typed := s.data.TypedUnit(quantity)
		if headed.Known() && headed != typed {
			return i18n.Err("batch.other_unit", i18n.Raw(column.Header), i18n.Raw(typed.Name), i18n.Raw(headed.Name))
		}
	}
	return nil
}

// commaNumber is a number with a decimal comma that cannot be a thousands mark.
var commaNumber = lazy.Pattern(`^-?(0,\d+|\d+,(\d{1,2}|\d{4,}))$`)

// entries is a row's cells as if they were typed in a study. Blank ones are left out.
func entries(columns []keyedColumn, row int) []option.Entry {
	var typed []option.Entry
	for _, column := range columns {
		text := column.Text(row)
		if commaNumber().MatchString(text) {
			text = strings.Replace(text, ",", ".", 1)
		}
		if text != "" {
			typed = append(typed, option.Entry{Key: column.key, Text: text, Origin: option.Origin{Key: column.Header}})
		}
	}
	return typed
}

// parse reads one row by itself.
func (s *speciesSheet) parse(row int) (*trait.Set, *vulnerability.Options, error) {
	given, err := trait.Parse(trait.Override(s.sharedTraits, entries(s.traits, row)))
	if err != nil {
		return nil, nil, err
	}
	basis := s.basis
	if s.taxon != nil && s.taxon.Text(row) != "" {
		basis.Taxon, err = option.Choose(s.taxon.Text(row), []study.Taxon{study.Elasmobranch, study.Teleost})
		if err != nil {
			return nil, nil, err
		}
	}
	scoring := new(vulnerability.Options)
	set := option.NewSet("")
	scoring.Declare(set)
	if err := set.Apply(trait.Override(s.sharedScores, entries(s.scores, row))); err != nil {
		return nil, nil, err
	}
	if s.names[row] == "" {
		return nil, nil, i18n.Err("batch.unnamed")
	}
	traits, err := trait.New(given, basis)
	return traits, scoring, err
}
