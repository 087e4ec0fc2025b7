package reading

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
)

// classes is the column that counts would be of, or nil.
func (r *reader) classes() *profile.Column {
	if length := r.first(dataset.Length); length != nil && !r.Layout.Means {
		return length
	}
	return r.first(dataset.Age)
}

// inClasses reports lengths or ages that rise from row to row, as classes do and a list of animals does not.
func (r *reader) inClasses() bool {
	classes := r.classes()
	return classes != nil && classes.InOrder()
}

// weighCounts finds how many animals a row stands for, and refuses a count that is of something else.
func (r *reader) weighCounts() {
	if r.has(dataset.Prey) || r.isGiven(dataset.Count) {
		return
	}
	inClasses := r.inClasses()
	r.drop(dataset.Count, func(c candidate.Column) bool {
		unlikely := c.Doubtful() && !inClasses && !c.MostlyOnes()
		refused := unlikely || r.countsSomethingElse(c.Column, inClasses)
		if refused {
			r.questionCount(c.Column)
		}
		return refused
	})
	if !r.has(dataset.Count) && r.has(dataset.Length, dataset.Age, dataset.Sex) {
		r.findWeakCount(inClasses)
		r.findNamelessCount()
	}
	// Those who were measured come before the numbers that they were raised to.
	slices.SortStableFunc(r.found[dataset.Count.Name], func(a, b candidate.Column) int {
		return raisedRank(a) - raisedRank(b)
	})
	count := r.first(dataset.Count)
	if count == nil {
		return
	}
	r.Layout.Shares = r.Layout.Shares || count.Words.Has("percent") || (!count.Whole() && count.AddsUpToAWhole())
	r.Layout.Raised = r.Layout.Raised || r.Layout.Shares || count.Words.Has("raised", "unit_bulk", "clock")
	r.dropClassWeights(count)
}

func raisedRank(c candidate.Column) int {
	if c.Words.Has("raised", "percent") || !c.Whole() {
		return 1
	}
	return 0
}

// findWeakCount takes "N", "Total", a percentage or a catch for the count, beside classes.
func (r *reader) findWeakCount(inClasses bool) {
	unmeasured := !r.has(dataset.Weight, dataset.ID)
	for _, claim := range []string{header.Number, header.Total, header.Percent} {
		for _, column := range r.free() {
			ofOtherThings := column.Claim(claim).Strange && !inClasses // as is the number of the crew
			if !column.Says(claim) || !column.Amounts() || r.has(dataset.Count) || ofOtherThings {
				continue
			}
			numbers := claim == header.Number || (claim == header.Total && column.Whole() && r.has(dataset.Length))
			tallies := numbers && (unmeasured || column.MostlyOnes())
			switch {
			case (inClasses || tallies || column.BesideClasses) && !r.countsSomethingElse(column, inClasses):
				r.give(dataset.Count, column, !inClasses)
			case claim == header.Number:
				r.questionCount(column)
			}
		}
	}
	catch := r.first(dataset.Catch)
	byLength := r.has(dataset.Length) && !r.has(dataset.Age)
	if catch == nil || r.has(dataset.Count) || !inClasses || !byLength || r.isYearly() {
		return
	}
	if !catch.Words.Has("unit_mass", "weight", "biomass") && !catch.SteadyBeside(r.classes()) {
		r.give(dataset.Count, catch, false)
	}
}

// findNamelessCount takes the one column of amounts beside classes of length, whose header says nothing.
func (r *reader) findNamelessCount() {
	if r.has(dataset.Count, dataset.Weight, dataset.ID, dataset.Age, dataset.Mature) || !r.has(dataset.Length) {
		return
	}
	nameless := slices.DeleteFunc(r.free(), func(c *profile.Column) bool {
		return !c.BesideClasses || !c.Amounts() || c.Claims != nil || !c.Words.Only("absolute") || c.Rises()
	})
	if len(nameless) == 1 && !r.growsWithLength(nameless[0]) {
		r.give(dataset.Count, nameless[0], true)
	}
}

// countsSomethingElse knows the size of a sample, repeated beside each of its animals, a count of bands or
// young, which grows with the animal, and the share that is mature or retained.
func (r *reader) countsSomethingElse(c *profile.Column, inClasses bool) bool {
	length := r.first(dataset.Length)
	if length == nil || c.MostlyOnes() {
		return false
	}
	if (!inClasses && r.growsWithLength(c)) || (c.Says(header.Percent) && c.Rises()) {
		return true
	}
	ofEachAnimal := r.has(dataset.Weight) || !inClasses
	return ofEachAnimal && c.Distinct() > 1 && c.SteadyBeside(length)
}

func (r *reader) questionCount(column *profile.Column) {
	if column.Distinct() < 2 || !r.has(dataset.Length, dataset.Age, dataset.Sex) {
		return
	}
	asked := slices.IndexFunc(r.Layout.Questions, func(q dataset.Question) bool { return q.Code == "count" })
	if asked >= 0 {
		r.Layout.Questions[asked].Options = append(r.Layout.Questions[asked].Options, column.Header)
		return
	}
	r.askOfUnused("count", dataset.Count, column, i18n.M("reading.ask_not_count", i18n.Raw(column.Header)))
}

// dropClassWeights leaves out a weight that is of all the animals in a row together.
func (r *reader) dropClassWeights(count *profile.Column) {
	length := r.first(dataset.Length)
	if length == nil || count.Max() <= 1 {
		return
	}
	r.drop(dataset.Weight, func(c candidate.Column) bool {
		var lengths, totals, each []float64
		for row := range min(r.Table.Len(), 5000) {
			if length.At(row) > 0 && c.At(row) > 0 && count.At(row) > 0 {
				lengths = append(lengths, length.At(row))
				totals = append(totals, c.At(row))
				each = append(each, c.At(row)/count.At(row))
			}
		}
		together := profile.PowerOf(lengths, each).Correlation > profile.PowerOf(lengths, totals).Correlation
		if together {
			message := i18n.M("reading.ask_class_weight", i18n.Raw(c.Header), i18n.Raw(count.Header))
			r.askOfUnused("weight", dataset.Weight, c.Column, message)
		}
		return together
	})
}
