package weigh

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
)

// classes is the column that counts would be of, or nil.
func (b *Board) classes() *profile.Column {
	if length := b.First(dataset.Length); length != nil && !b.Layout.Means {
		return length
	}
	return b.First(dataset.Age)
}

// inClasses reports lengths or ages that rise from row to row, as classes do and a list of animals does not.
func (b *Board) inClasses() bool {
	classes := b.classes()
	return classes != nil && classes.InOrder()
}

// weighCounts finds how many animals a row stands for, and refuses a count that is of something else.
func (b *Board) weighCounts() {
	if b.Has(dataset.Prey) || b.IsGiven(dataset.Count) {
		return
	}
	inClasses := b.inClasses()
	b.drop(dataset.Count, func(c candidate.Column) bool {
		unlikely := c.Doubtful() && !inClasses && !c.MostlyOnes()
		refused := unlikely || b.countsSomethingElse(c.Column, inClasses)
		if refused {
			b.questionCount(c.Column)
		}
		return refused
	})
	if !b.Has(dataset.Count) && b.Has(dataset.Length, dataset.Age, dataset.Sex) {
		b.findWeakCount(inClasses)
		b.findNamelessCount()
	}
	// Those who were measured come before the numbers that they were raised to.
	slices.SortStableFunc(b.Found[dataset.Count.Name], func(x, y candidate.Column) int {
		return raisedRank(x) - raisedRank(y)
	})
	count := b.First(dataset.Count)
	if count == nil {
		return
	}
	b.Layout.Shares = b.Layout.Shares || count.Words.Has("percent") || (!count.Whole() && count.AddsUpToAWhole())
	b.Layout.Raised = b.Layout.Raised || b.Layout.Shares || count.Words.Has("raised", "unit_bulk", "clock")
	b.dropClassWeights(count)
}

func raisedRank(c candidate.Column) int {
	if c.Words.Has("raised", "percent") || !c.Whole() {
		return 1
	}
	return 0
}

// findWeakCount takes "N", "Total", a percentage or a catch for the count, beside classes.
func (b *Board) findWeakCount(inClasses bool) {
	unmeasured := !b.Has(dataset.Weight, dataset.ID)
	for _, claim := range []string{header.Number, header.Total, header.Percent} {
		for _, column := range b.free() {
			ofOtherThings := column.Claim(claim).Strange && !inClasses // as is the number of the crew
			if !column.Says(claim) || !column.Amounts() || b.Has(dataset.Count) || ofOtherThings {
				continue
			}
			numbers := claim == header.Number || (claim == header.Total && column.Whole() && b.Has(dataset.Length))
			tallies := numbers && (unmeasured || column.MostlyOnes())
			switch {
			case (inClasses || tallies || column.BesideClasses) && !b.countsSomethingElse(column, inClasses):
				b.give(dataset.Count, column, !inClasses)
			case claim == header.Number:
				b.questionCount(column)
			}
		}
	}
	catch := b.First(dataset.Catch)
	byLength := b.Has(dataset.Length) && !b.Has(dataset.Age)
	if catch == nil || b.Has(dataset.Count) || !inClasses || !byLength || b.isYearly() {
		return
	}
	if !catch.Words.Has("unit_mass", "weight", "biomass") && !catch.SteadyBeside(b.classes()) {
		b.give(dataset.Count, catch, false)
	}
}

// findNamelessCount takes the one column of amounts beside classes of length, whose header says nothing.
func (b *Board) findNamelessCount() {
	if b.Has(dataset.Count, dataset.Weight, dataset.ID, dataset.Age, dataset.Mature) || !b.Has(dataset.Length) {
		return
	}
	nameless := slices.DeleteFunc(b.free(), func(c *profile.Column) bool {
		return !c.BesideClasses || !c.Amounts() || c.Claims != nil || !c.Words.Only("absolute") || c.Rises()
	})
	if len(nameless) == 1 && !b.growsWithLength(nameless[0]) {
		b.give(dataset.Count, nameless[0], true)
	}
}

// countsSomethingElse knows the size of a sample, repeated beside each of its animals, a count of bands or
// young, which grows with the animal, and the share that is mature or retained.
func (b *Board) countsSomethingElse(c *profile.Column, inClasses bool) bool {
	length := b.First(dataset.Length)
	if length == nil || c.MostlyOnes() {
		return false
	}
	if (!inClasses && b.growsWithLength(c)) || (c.Says(header.Percent) && c.Rises()) {
		return true
	}
	ofEachAnimal := b.Has(dataset.Weight) || !inClasses
	return ofEachAnimal && c.Distinct() > 1 && c.SteadyBeside(length)
}

func (b *Board) questionCount(column *profile.Column) {
	if column.Distinct() < 2 || !b.Has(dataset.Length, dataset.Age, dataset.Sex) {
		return
	}
	asked := slices.IndexFunc(b.Layout.Questions, func(q dataset.Question) bool { return q.Code == "count" })
	if asked >= 0 {
		b.Layout.Questions[asked].Options = append(b.Layout.Questions[asked].Options, column.Header)
		return
	}
	b.AskOfUnused("count", dataset.Count, column, i18n.M("reading.ask_not_count", i18n.Raw(column.Header)))
}

// dropClassWeights leaves out a weight that is of all the animals in a row together.
func (b *Board) dropClassWeights(count *profile.Column) {
	length := b.First(dataset.Length)
	if length == nil || count.Max() <= 1 {
		return
	}
	b.drop(dataset.Weight, func(c candidate.Column) bool {
		var lengths, totals, each []float64
		for row := range min(b.Profile.Len(), 5000) {
			if length.At(row) > 0 && c.At(row) > 0 && count.At(row) > 0 {
				lengths = append(lengths, length.At(row))
				totals = append(totals, c.At(row))
				each = append(each, c.At(row)/count.At(row))
			}
		}
		together := profile.PowerOf(lengths, each).Correlation > profile.PowerOf(lengths, totals).Correlation
		if together {
			message := i18n.M("reading.ask_class_weight", i18n.Raw(c.Header), i18n.Raw(count.Header))
			b.AskOfUnused("weight", dataset.Weight, c.Column, message)
		}
		return together
	})
}
