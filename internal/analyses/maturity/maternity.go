package maturity

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis/samplesize"
	"github.com/cazon-fish/cazon/internal/analysis/specimens"
	"github.com/cazon-fish/cazon/internal/analysis/vet"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
)

// fitMaternity is nil if nothing says which females are maternal or, after a warning, if they give no ogive.
func fitMaternity(data *specimens.Reader, size dataset.Role, o *options) *maternityOgive {
	flags := readMaternal(data, o)
	if flags == nil {
		return nil
	}
	what := i18n.M("maturity.maternity_by_" + size.Name)
	females, err := selectFemales(data, what, size, flags)
	if err != nil {
		data.Fail(err)
		return nil
	}
	raised := samplesize.Raised(females.Raised)
	sample := specimens.Staged(females, data.OptionalNumbers(size), flags)
	mothers := females.Where(func(row int) bool { return flags[row] == 1 }).N()
	fit, err := sample.FitMaternity(o.ceiling)
	if err != nil {
		message := i18n.M("maturity.no_maternity", what, i18n.Int(mothers), i18n.Int(females.N()))
		data.Run.Warn("too_few", raised.Words(message))
		return nil
	}
	if fit.Weak {
		data.Run.Warn("weak_maternity", i18n.M("maturity.weak_maternity", what))
	}
	m := &maternityOgive{
		N:        females.N(),
		Maternal: mothers,
		P50:      raised.Estimate(vet.Possible(fit.P50)),
		P95:      raised.Estimate(vet.Possible(fit.P95)),
		Ceiling:  raised.Estimate(fit.Ceiling),
		Slope:    raised.Estimate(fit.Slope),
		Usable:   !fit.Weak,
		fit:      fit,
		sample:   sample,
		females:  females,
		flags:    flags,
	}
	if m.Usable {
		m.Verdict = newExaminer(data.Data, size, 1).maternity(what, m, o.ceiling)
		m.Doubts.Tell(data)
	}
	return m
}

// readMaternal is 1, 0 or NaN by row: from the maternal column, or else the maternal codes among the maturity stages.
// It is nil without either, and after a fault.
func readMaternal(data *specimens.Reader, o *options) []float64 {
	role := dataset.Maternal
	fromStages := !data.Has(role) && len(o.maternal) > 0
	if fromStages {
		role = dataset.Mature
	}
	flags := specimens.Optional(data, func() ([]float64, error) { return data.Flags(role, o.maternal) }, role)
	if flags == nil {
		if data.Run.Asked("maternity_ceiling") {
			data.Run.Warn("option_unused", i18n.M("maturity.ceiling_unused"))
		}
		return nil
	}
	states, _ := data.Maturity() // it has been read
	firstConflict := -1
	for row, state := range states {
		switch {
		case state != 0:
		case math.IsNaN(flags[row]): // the column is often filled for adults only
			flags[row] = 0
		case flags[row] == 1 && firstConflict < 0:
			firstConflict = row
		}
	}
	switch {
	case firstConflict >= 0 && fromStages: // then a whole stage is in conflict
		data.Fail(i18n.Err("maturity.immature_mother", data.Cell(role, firstConflict)))
		return nil
	case firstConflict >= 0:
		data.Run.Warn("immature_mother", i18n.M("maturity.immature_mother", data.Cell(role, firstConflict)))
	}
	return flags
}

// selectFemales is those that have a size and a flag; or all such animals, if none is sexed.
func selectFemales(data *specimens.Reader, what i18n.Text, size dataset.Role, flags []float64) (dataset.Tally, error) {
	selection, err := data.Select(what, size)
	if err != nil {
		return dataset.Tally{}, err
	}
	sexes := specimens.Optional(data, data.Sexes, dataset.Sex)
	if slices.ContainsFunc(sexes, func(sex string) bool { return sex != "" }) {
		selection.LeaveOut(i18n.M("specimens.not_female"), func(row int) bool { return sexes[row] != dataset.Female })
	}
	unflagged := i18n.M("data.left_missing", i18n.Raw(dataset.Maternal.Name))
	selection.LeaveOut(unflagged, func(row int) bool { return math.IsNaN(flags[row]) })
	return selection.Animals()
}
