package reading

import (
	"cmp"
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/profile"
)

// chooseInRows settles what depends on the rows that pass `where`: rays have a disc width where sharks have a length.
func (r *reader) chooseInRows() error {
	data, err := r.Data()
	if err != nil && r.spec.Part != "" { // the part may go by codes that have yet to be read
		whole := r.spec
		whole.Part = ""
		data, err = dataset.New(r.Table, whole, r.Layout)
	}
	if err != nil {
		return err
	}
	r.chooseLength(data)
	r.chooseOtherLengths()
	r.keepOneLengthType(data)
	r.moveToMidpoints()
	for _, role := range askedOf {
		r.questionChoice(role)
	}
	r.readSexes(data)
	r.readStages(data)
	r.readDates(data)
	r.questionAges()
	r.questionLiberty()
	r.questionUnits(data)
	return nil
}

func filledIn(data *dataset.Data, column *profile.Column) int {
	if data.Len() == data.Table.Len() {
		return column.Filled
	}
	filled := 0
	for row := range data.Len() {
		if column.Text(data.TableRow(row)) != "" {
			filled++
		}
	}
	return filled
}

// lengthRank puts total lengths before the other kinds, and those before classes and doubtful headers.
func lengthRank(c candidate.Column) int {
	switch {
	case c.Doubtful() || c.Score <= 0.7:
		return 0
	case c.Score >= 1:
		return 2
	}
	return 1
}

// chooseLength takes the best-filled total length, unless another kind was taken on twice as many animals.
func (r *reader) chooseLength(data *dataset.Data) {
	candidates := r.roles.Found[dataset.Length.Name]
	if r.roles.IsGiven(dataset.Length) || len(candidates) == 0 {
		return
	}
	const withUnit = 1.001 // it only settles a tie
	worthByRank := []float64{0.1, 0.5, 1}
	merit := func(c candidate.Column) float64 {
		worth := worthByRank[lengthRank(c)]
		if c.Words.Has("unit_length") {
			worth *= withUnit
		}
		return float64(filledIn(data, c.Column)) * worth
	}
	best := slices.MaxFunc(candidates, func(a, b candidate.Column) int { return cmp.Compare(merit(a), merit(b)) })
	r.roles.Set(dataset.Length, best.Column)
	rivals := slices.DeleteFunc(slices.Clone(candidates), func(c candidate.Column) bool {
		return lengthRank(c) < min(1, lengthRank(best))
	})
	weight := r.roles.First(dataset.Weight)
	borneOut := best.Says(dataset.Length.Name) && weight != nil && r.roles.Power(best.Column, weight).IsCube()
	switch {
	case len(rivals) > 1:
		r.roles.AskWhich(dataset.Length, best.Column, candidate.Profiles(rivals), "reading.ask_length")
	case best.Doubtful() && !borneOut:
		r.roles.AskIfRight(dataset.Length, best.Column)
	}
}

func (r *reader) chooseOtherLengths() {
	main := r.chosen(dataset.Length)
	if r.roles.IsGiven(dataset.OtherLengths) || len(main) == 0 {
		return
	}
	others := r.profile.Where(func(column *profile.Column) bool {
		if slices.Contains(main, column) || slices.Contains(r.roles.Aside, column) {
			return false
		}
		measures := slices.ContainsFunc(r.roles.Found[dataset.Length.Name], func(c candidate.Column) bool {
			return c.Column == column && lengthRank(c) > 0
		})
		sized := column.Numeric() && !candidate.InAUnitOfMass(column)
		return sized && (candidate.Listed(dataset.OtherLengths, column) || (measures && r.spec.Unaided))
	})
	r.roles.Set(dataset.OtherLengths, others...)
}

// askedOf are the roles for which a tie or a doubtful header is worth a question. Length and codes have their own.
var askedOf = []dataset.Role{
	dataset.Weight, dataset.Age, dataset.Count, dataset.Litter, dataset.Date, dataset.Place, dataset.Radius,
	dataset.Clasper, dataset.Prey, dataset.PreyMass, dataset.Catch, dataset.Effort, dataset.Spawners, dataset.Recruits,
	dataset.ReleaseLength, dataset.RecaptureLength,
}

// questionChoice takes the best-filled among a role's equally named columns, and says so.
func (r *reader) questionChoice(role dataset.Role) {
	const alike = 0.1
	candidates := r.roles.Found[role.Name]
	if r.roles.IsGiven(role) || len(candidates) == 0 || len(r.Layout.Roles[role.Name]) > 1 {
		return
	}
	best := candidates[0]
	rivals := slices.DeleteFunc(slices.Clone(candidates), func(c candidate.Column) bool {
		return c.Score < best.Score-alike && 2*c.Filled < 3*best.Filled
	})
	for _, c := range rivals {
		if 2*c.Filled > 3*best.Filled && !c.Doubtful() {
			best = c
		}
	}
	r.roles.Set(role, best.Column)
	switch {
	case role.Name == dataset.Age.Name && slices.Contains(r.roles.Columns(dataset.Readers), best.Column):
		r.roles.AskWhich(role, best.Column, r.roles.Columns(dataset.Readers), "reading.ask_reader")
	case len(rivals) > 1:
		r.roles.AskWhich(role, best.Column, candidate.Profiles(rivals), "reading.ask_which")
	case role.Name == dataset.Date.Name:
		if !best.Listed && (best.Strange || !best.Says(role.Name)) && best.Distinct() == 1 {
			r.roles.AskIfRight(role, best.Column)
		}
	case best.Doubtful() && role.Name != dataset.Place.Name:
		r.roles.AskIfRight(role, best.Column)
	}
}
