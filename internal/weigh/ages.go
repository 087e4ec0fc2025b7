package weigh

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
)

// weighAges tells readers from band radii and from lengths at age, and finds the age among counts of bands.
func (b *Board) weighAges() {
	b.findRadius()
	b.findBandRadii()
	b.findReaders()
	if !b.Has(dataset.Radius) {
		b.dropUnlisted(dataset.BandRadii, dataset.BandRadius)
	}
	b.drop(dataset.Radius, func(c candidate.Column) bool {
		return c.Vague && !b.Has(dataset.BandRadii, dataset.Age, dataset.Readers)
	})
	b.drop(dataset.MarginalIncrement, func(c candidate.Column) bool {
		return c.Vague && !b.Has(dataset.Age, dataset.Radius)
	})
	readers := slices.Clone(b.Found[dataset.Readers.Name])
	b.drop(dataset.Readers, func(c candidate.Column) bool {
		agrees := func(other candidate.Column) bool { return other.Column != c.Column && c.ReadAlike(other.Column) }
		return !c.Listed && !slices.ContainsFunc(readers, agrees)
	})
	if b.lacks(dataset.Age) {
		b.findAge(readers)
	}
	b.findReadersByInitials()
	b.preferTheAgeOfTheLength()
	b.findReadersByName()
}

// preferTheAgeOfTheLength drops the age at capture, where each row has a length at some earlier age.
func (b *Board) preferTheAgeOfTheLength() {
	const clearly = 0.2
	length := b.First(dataset.Length)
	ages := b.Columns(dataset.Age)
	if length == nil || len(ages) < 2 || !b.Spec.Unaided {
		return
	}
	closest := 0.0
	for _, age := range ages {
		if correlation := b.Power(length, age).Correlation; correlation > closest && age.Filled >= ages[0].Filled {
			closest = correlation
		}
	}
	looser := func(c candidate.Column) bool { return b.Power(length, c.Column).Correlation < closest-clearly }
	b.drop(dataset.Age, looser)
}

// findRadius knows the whole radius, under "Edge" or any strange header, by the numbered bands that grow towards it.
func (b *Board) findRadius() {
	if !b.Spec.Unaided || !b.lacks(dataset.Radius) || !b.Has(dataset.Length) {
		return
	}
	for _, run := range b.Profile.Runs() {
		for _, column := range append(b.Columns(dataset.Edge), b.free()...) {
			named := column.Words.Only("edge", "total", "structure", "unit_length") && !run[0].Words.Has("length")
			beside := named && !slices.Contains(run, column) && run[0].Words.Has("band", "radius", "increment")
			if beside && candidate.AreBandRadii(run, column, b.Profile.Len()) {
				b.move(dataset.Edge, dataset.Radius, column, true)
				return
			}
		}
	}
}

// findBandRadii knows the radii of bands under any numbered headers, by how they grow towards the whole radius.
func (b *Board) findBandRadii() {
	radius := b.First(dataset.Radius)
	if radius == nil || !b.lacks(dataset.BandRadii) {
		return
	}
	for _, run := range b.Profile.Runs() {
		if b.Has(dataset.BandRadii) || !candidate.AreBandRadii(run, radius, b.Profile.Len()) {
			continue
		}
		for _, column := range run {
			b.give(dataset.BandRadii, column, false)
		}
	}
}

// findReadersByInitials takes "Age JP" and "Age MR", which mostly agree, for two readings.
func (b *Board) findReadersByInitials() {
	const longestInitials = 3
	signed := b.Profile.Where(func(c *profile.Column) bool {
		words := c.Words.Words()
		initialled := len(words) == 2 && len(words[1]) <= longestInitials && c.Claim(dataset.Age.Name).Strange
		return initialled && c.Whole() && !b.taken(c) && !slices.Contains(b.Aside, c)
	})
	if len(signed) < 2 || !b.lacks(dataset.Readers) || !signed[0].ReadAlike(signed[1]) {
		return
	}
	for _, column := range signed {
		b.add(candidate.ByValues(dataset.Readers, column))
	}
}

// findReadersByName takes columns under unknown names, which all mostly agree with the age, for its readings.
func (b *Board) findReadersByName() {
	age := b.First(dataset.Age)
	if age == nil || !b.lacks(dataset.Readers) || !b.Spec.Unaided {
		return
	}
	named := candidate.Readings(b.free(), age)
	const mostReaders = 12
	if len(named) < 2 || len(named) > mostReaders {
		return
	}
	for _, column := range named {
		b.give(dataset.Readers, column, true)
	}
	b.Ask(dataset.Question{
		Code: "readers", Warning: "column_assumed", About: dataset.Readers.Name, Key: RoleKey(dataset.Readers),
		Message: i18n.M("reading.ask_named_readers", profile.Span(named), i18n.Raw(age.Header)),
		Options: profile.Headers(named), Assumed: new(i18n.Names(profile.Headers(named)).In(i18n.Locale{})),
	})
}

// findReaders takes "Band 1" and "Band 2", or "Count 1" and "Count 2", for readings of the age.
func (b *Board) findReaders() {
	if b.Has(dataset.Radius, dataset.Readers) {
		return
	}
	for _, c := range slices.Clone(b.Found[dataset.BandRadii.Name]) {
		if c.Whole() {
			b.give(dataset.Readers, c.Column, true)
		}
	}
	counts := slices.DeleteFunc(slices.Clone(b.Found[dataset.Count.Name]), func(c candidate.Column) bool {
		return !c.Strange || !c.Whole() || !b.growsWithLength(c.Column)
	})
	if len(counts) > 1 && !b.inClasses() {
		for _, c := range counts {
			b.give(dataset.Readers, c.Column, true)
		}
	}
}

func (b *Board) findAge(readers []candidate.Column) {
	agreed := b.agreedAge()
	bands := b.First(dataset.Band)
	times := b.Profile.Where(func(c *profile.Column) bool {
		return label.Bare(c.Header) == "t" && !b.taken(c) && !c.Years() && b.growsWithLength(c)
	})
	likeAges := slices.DeleteFunc(b.free(), func(c *profile.Column) bool {
		return !candidate.MayBeAnAge(c) || !b.growsWithLength(c)
	})
	switch {
	case agreed != nil:
		b.give(dataset.Age, agreed, false)
	case b.Has(dataset.Readers) && b.Has(dataset.Length, dataset.Weight):
		b.add(candidate.ByValues(dataset.Age, b.First(dataset.Readers)))
	case len(readers) == 1 && readers[0].Words.Has("age", "band", "reader"):
		b.give(dataset.Age, readers[0].Column, true)
	case bands != nil && bands.Whole() && !b.Has(dataset.BandRadius):
		b.give(dataset.Age, bands, true)
	case len(times) == 1:
		b.give(dataset.Age, times[0], true)
	case len(likeAges) == 1:
		b.give(dataset.Age, likeAges[0], true)
	}
}

// agreedAge is a column such as "Consensus" or "Mean age" that goes with the readings, or nil.
func (b *Board) agreedAge() *profile.Column {
	reader := b.First(dataset.Readers)
	if reader == nil {
		return nil
	}
	for _, column := range b.free() {
		bare := column.Words.Only("final", "mean", "age", "count", "number", "band", "reader", "year", "month", "day")
		if bare && column.Words.Has("final", "mean") && column.ReadAlike(reader) {
			return column
		}
	}
	return nil
}
