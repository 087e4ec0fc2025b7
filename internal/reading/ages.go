package reading

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
)

// weighAges tells readers from band radii and from lengths at age, and finds the age among counts of bands.
func (r *reader) weighAges() {
	r.findRadius()
	r.findBandRadii()
	r.findReaders()
	if !r.has(dataset.Radius) {
		r.dropUnlisted(dataset.BandRadii, dataset.BandRadius)
	}
	r.drop(dataset.Radius, func(c candidate.Column) bool {
		return c.Vague && !r.has(dataset.BandRadii, dataset.Age, dataset.Readers)
	})
	r.drop(dataset.MarginalIncrement, func(c candidate.Column) bool {
		return c.Vague && !r.has(dataset.Age, dataset.Radius)
	})
	readers := slices.Clone(r.found[dataset.Readers.Name])
	r.drop(dataset.Readers, func(c candidate.Column) bool {
		agrees := func(other candidate.Column) bool { return other.Column != c.Column && c.ReadAlike(other.Column) }
		return !c.Listed && !slices.ContainsFunc(readers, agrees)
	})
	if r.lacks(dataset.Age) {
		r.findAge(readers)
	}
	r.findReadersByInitials()
	r.preferTheAgeOfTheLength()
	r.findReadersByName()
}

// preferTheAgeOfTheLength drops the age at capture, where each row has a length at some earlier age.
func (r *reader) preferTheAgeOfTheLength() {
	const clearly = 0.2
	length := r.first(dataset.Length)
	ages := r.columns(dataset.Age)
	if length == nil || len(ages) < 2 || !r.spec.Unaided {
		return
	}
	closest := 0.0
	for _, age := range ages {
		if correlation := r.power(length, age).Correlation; correlation > closest && age.Filled >= ages[0].Filled {
			closest = correlation
		}
	}
	r.drop(dataset.Age, func(c candidate.Column) bool { return r.power(length, c.Column).Correlation < closest-clearly })
}

// findRadius knows the whole radius, under "Edge" or any strange header, by the numbered bands that grow towards it.
func (r *reader) findRadius() {
	if !r.spec.Unaided || !r.lacks(dataset.Radius) || !r.has(dataset.Length) {
		return
	}
	for _, run := range r.profile.Runs() {
		for _, column := range append(r.columns(dataset.Edge), r.free()...) {
			named := column.Words.Only("edge", "total", "structure", "unit_length") && !run[0].Words.Has("length")
			beside := named && !slices.Contains(run, column) && run[0].Words.Has("band", "radius", "increment")
			if beside && candidate.AreBandRadii(run, column, r.Table.Len()) {
				r.move(dataset.Edge, dataset.Radius, column, true)
				return
			}
		}
	}
}

// findBandRadii knows the radii of bands under any numbered headers, by how they grow towards the whole radius.
func (r *reader) findBandRadii() {
	radius := r.first(dataset.Radius)
	if radius == nil || !r.lacks(dataset.BandRadii) {
		return
	}
	for _, run := range r.profile.Runs() {
		if r.has(dataset.BandRadii) || !candidate.AreBandRadii(run, radius, r.Table.Len()) {
			continue
		}
		for _, column := range run {
			r.give(dataset.BandRadii, column, false)
		}
	}
}

// findReadersByInitials takes "Age JP" and "Age MR", which mostly agree, for two readings.
func (r *reader) findReadersByInitials() {
	const longestInitials = 3
	signed := r.profile.Where(func(c *profile.Column) bool {
		words := c.Words.Words()
		initialled := len(words) == 2 && len(words[1]) <= longestInitials && c.Claim(dataset.Age.Name).Strange
		return initialled && c.Whole() && !r.taken(c) && !slices.Contains(r.aside, c)
	})
	if len(signed) < 2 || !r.lacks(dataset.Readers) || !signed[0].ReadAlike(signed[1]) {
		return
	}
	for _, column := range signed {
		r.add(candidate.ByValues(dataset.Readers, column))
	}
}

// findReadersByName takes columns under unknown names, which all mostly agree with the age, for its readings.
func (r *reader) findReadersByName() {
	age := r.first(dataset.Age)
	if age == nil || !r.lacks(dataset.Readers) || !r.spec.Unaided {
		return
	}
	named := candidate.Readings(r.free(), age)
	const mostReaders = 12
	if len(named) < 2 || len(named) > mostReaders {
		return
	}
	for _, column := range named {
		r.give(dataset.Readers, column, true)
	}
	r.ask(dataset.Question{
		Code: "readers", Warning: "column_assumed", About: dataset.Readers.Name, Key: roleKey(dataset.Readers),
		Message: i18n.M("reading.ask_named_readers", profile.Span(named), i18n.Raw(age.Header)),
		Options: profile.Headers(named), Assumed: new(i18n.Names(profile.Headers(named)).In(i18n.Locale{})),
	})
}

// findReaders takes "Band 1" and "Band 2", or "Count 1" and "Count 2", for readings of the age.
func (r *reader) findReaders() {
	if r.has(dataset.Radius, dataset.Readers) {
		return
	}
	for _, c := range slices.Clone(r.found[dataset.BandRadii.Name]) {
		if c.Whole() {
			r.give(dataset.Readers, c.Column, true)
		}
	}
	counts := slices.DeleteFunc(slices.Clone(r.found[dataset.Count.Name]), func(c candidate.Column) bool {
		return !c.Strange || !c.Whole() || !r.growsWithLength(c.Column)
	})
	if len(counts) > 1 && !r.inClasses() {
		for _, c := range counts {
			r.give(dataset.Readers, c.Column, true)
		}
	}
}

func (r *reader) findAge(readers []candidate.Column) {
	agreed := r.agreedAge()
	bands := r.first(dataset.Band)
	times := r.profile.Where(func(c *profile.Column) bool {
		return label.Bare(c.Header) == "t" && !r.taken(c) && !c.Years() && r.growsWithLength(c)
	})
	likeAges := slices.DeleteFunc(r.free(), func(c *profile.Column) bool {
		return !candidate.MayBeAnAge(c) || !r.growsWithLength(c)
	})
	switch {
	case agreed != nil:
		r.give(dataset.Age, agreed, false)
	case r.has(dataset.Readers) && r.has(dataset.Length, dataset.Weight):
		r.add(candidate.ByValues(dataset.Age, r.first(dataset.Readers)))
	case len(readers) == 1 && readers[0].Words.Has("age", "band", "reader"):
		r.give(dataset.Age, readers[0].Column, true)
	case bands != nil && bands.Whole() && !r.has(dataset.BandRadius):
		r.give(dataset.Age, bands, true)
	case len(times) == 1:
		r.give(dataset.Age, times[0], true)
	case len(likeAges) == 1:
		r.give(dataset.Age, likeAges[0], true)
	}
}

// agreedAge is a column such as "Consensus" or "Mean age" that goes with the readings, or nil.
func (r *reader) agreedAge() *profile.Column {
	reader := r.first(dataset.Readers)
	if reader == nil {
		return nil
	}
	for _, column := range r.free() {
		bare := column.Words.Only("final", "mean", "age", "count", "number", "band", "reader", "year", "month", "day")
		if bare && column.Words.Has("final", "mean") && column.ReadAlike(reader) {
			return column
		}
	}
	return nil
}

// questionAges goes on without ages that have no unit, and are hardly years.
func (r *reader) questionAges() {
	const implausible, oldestLarva, oldestSalmon = 70, 5, 10
	ages := r.chosen(dataset.Age)
	if len(ages) == 0 || r.isGiven(dataset.Age) {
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
	r.withhold(dataset.Age, dataset.Question{
		Code: "age_unit", Message: i18n.M(key, i18n.Raw(ages[0].Header), middling),
		Options: []string{ages[0].Header}, Key: roleKey(dataset.Age),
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
