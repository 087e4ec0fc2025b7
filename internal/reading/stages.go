package reading

import (
	"cmp"
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
)

// readStages takes the column of maturity whose codes are best known, with those that stage the other sex.
func (r *reader) readStages(data *dataset.Data) {
	columns := r.roles.Columns(dataset.Mature)
	if len(columns) == 0 || r.Layout.Kind == dataset.KindMatrix {
		return
	}
	var doubtful []*profile.Column
	if !r.roles.IsGiven(dataset.Mature) {
		columns, doubtful = r.chooseStages(data, columns)
		r.roles.Set(dataset.Mature, columns...)
	}
	if doubtful != nil || (len(columns) > 0 && !r.decidesStages(data, columns...)) {
		r.questionStages(data, columns, doubtful)
		return
	}
	counts := codesIn(data, columns...)
	strays, _ := shareOf(counts, func(code string) bool { return data.StageOf(code) == label.Undecided })
	if strays == nil {
		return
	}
	question, shown := codesQuestion(data, columns)
	question.Code = "mature_codes"
	question.Key = "data.mature"
	question.About = dataset.Mature.Name
	question.Assumed = new("unstaged")
	headers := i18n.Names(profile.Headers(columns))
	question.Message = i18n.M("reading.ask_stray_stages", headers, dataset.ListOf(strays), shown)
	r.Layout.Stages = map[string]label.Stage{}
	for _, code := range strays {
		r.Layout.Stages[label.Key(code)] = label.Unstaged
		if stage, isInitial := initials[label.Key(code)]; isInitial && inInitials(counts) {
			r.Layout.Stages[label.Key(code)] = stage
			question.Message = i18n.M("reading.ask_initials", headers, shown)
		}
		if r.Layout.Stages[label.Key(code)] == label.Mature {
			question.Assumed = &code
		}
	}
	r.roles.Ask(question)
}

// initials are the first letters of immature and mature, and of juvenile and adult.
var initials = map[string]label.Stage{
	"i": label.Immature, "im": label.Immature, "imm": label.Immature, "inm": label.Immature, "j": label.Immature,
	"juv": label.Immature,
	"m":   label.Mature, "mat": label.Mature, "mad": label.Mature, "a": label.Mature, "ad": label.Mature,
}

// inInitials reports a column of just two codes, one for each state.
func inInitials(counts map[string]int) bool {
	var stages []label.Stage
	for code := range counts {
		if label.StageOf(code) != label.Unstaged {
			stages = append(stages, initials[label.Key(code)])
		}
	}
	slices.Sort(stages)
	return slices.Equal(stages, []label.Stage{label.Immature, label.Mature})
}

// decidesStages reports whether the codes of some columns can be read with no more than a few left aside.
// Where some are numbers or letters of a scale, none can: its 1 and its S need not mean yes.
func (r *reader) decidesStages(data *dataset.Data, columns ...*profile.Column) bool {
	counts := codesIn(data, columns...)
	if len(r.spec.Mature) > 0 {
		_, listed := shareOf(counts, func(code string) bool { return data.StageOf(code) == label.Mature })
		return listed > 0 || r.roles.IsGiven(dataset.Mature) || len(r.roles.Columns(dataset.Mature)) == 1
	}
	_, stray := shareOf(counts, func(code string) bool { return label.StageOf(code) == label.Undecided })
	isWord := func(code string) bool { return label.IsStageWord(code) || label.StageOf(code) == label.Unstaged }
	_, inWords := shareOf(counts, isWord)
	_, inFigures := shareOf(counts, func(code string) bool { return code == "0" || code == "1" })
	return stray == 0 || inInitials(counts) || (stray <= strayShare && inWords+stray > 0.999 && inFigures == 0)
}

// chooseStages parts the best column, and those filled in other rows than it, into the usable and the doubtful.
func (r *reader) chooseStages(data *dataset.Data, candidates []*profile.Column) (usable, doubtful []*profile.Column) {
	decides := map[*profile.Column]bool{}
	merit := map[*profile.Column]float64{}
	for _, column := range candidates {
		decides[column] = r.decidesStages(data, column)
		score := max(column.Claim(dataset.Mature.Name).Score, candidate.ValuesScore)
		merit[column] = float64(filledIn(data, column)) * score
		if decides[column] {
			merit[column] *= 3
		}
	}
	byMerit := func(a, b *profile.Column) int { return cmp.Compare(merit[b], merit[a]) }
	ranked := slices.SortedStableFunc(slices.Values(candidates), byMerit)
	for i, column := range ranked {
		overlaps := func(other *profile.Column) bool { return overlap(data, column, other) }
		switch {
		case i > 0 && (merit[column] == 0 || slices.ContainsFunc(slices.Concat(usable, doubtful), overlaps)):
		case decides[column]:
			usable = append(usable, column)
		default:
			doubtful = append(doubtful, column)
		}
	}
	return usable, doubtful
}

// overlap reports two columns that are filled in the same rows, more than by a slip.
func overlap(data *dataset.Data, a, b *profile.Column) bool {
	both := 0
	for row := range data.Len() {
		if at := data.TableRow(row); a.Label(at) != "" && b.Label(at) != "" {
			both++
		}
	}
	return 10*both > min(filledIn(data, a), filledIn(data, b))
}

// questionStages asks which codes are mature. It shows those of every column, since the answer must hold them all.
func (r *reader) questionStages(data *dataset.Data, usable, doubtful []*profile.Column) {
	if data.Named(dataset.Mature) { // one that the study names stops whatever needs it
		return
	}
	if doubtful == nil {
		usable, doubtful = nil, usable
	}
	question, shown := codesQuestion(data, slices.Concat(doubtful, usable))
	question.Code = "mature_codes"
	question.Key = "data.mature"
	question.Message = i18n.M("reading.ask_stages", i18n.Names(profile.Headers(doubtful)), shown)
	if usable == nil {
		r.roles.Withhold(dataset.Mature, question)
		return
	}
	question.About = dataset.Mature.Name
	r.roles.Ask(question)
}
