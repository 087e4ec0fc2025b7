package census

import (
	"math"
	"slices"
	"strconv"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/profile"
)

// remeasured reports ids whose rows are of one sex, each at another age or date, and longer at the later ones.
func (c *census) remeasured() bool {
	lengths := c.chosen(dataset.Length)
	times, byAge := c.times()
	if len(lengths) == 0 || times == nil || 10*len(c.pairs) < len(c.ids) {
		return false
	}
	const measuringError = 0.05
	constants := c.chosen(dataset.Sex, dataset.Species)
	apart, grown := 0, 0
	for _, pair := range c.pairs {
		a, b := pair[0], pair[1]
		differs := func(column *profile.Column) bool { return c.differ(column, a, b) }
		if times[a] == times[b] || slices.ContainsFunc(constants, differs) {
			continue
		}
		if byAge && c.agesBelieDates(times, a, b) {
			continue
		}
		apart++
		if times[a] > times[b] {
			a, b = b, a
		}
		if !(lengths[0].At(b) < lengths[0].At(a)*(1-measuringError)) {
			grown++
		}
	}
	share := float64(grown) / float64(len(c.pairs))
	switch {
	case float64(apart) < 0.95*float64(len(c.pairs)):
		return false
	case c.id.Counting() && c.startsAgain():
		return byAge && share >= 0.97
	default:
		return share >= 0.85 || (byAge && share >= 0.7)
	}
}

// apartAtOneAge is the ids, but that one which comes again at an age that it has had is another animal's: numbers
// may start again in each area.
func (c *census) apartAtOneAge() []string {
	ages := c.data.Loosely(dataset.Age)
	if ages == nil || c.days != nil { // with dates, it may have been caught twice in a year
		return c.ids
	}
	type animal struct {
		number, last int
		ages         []float64
	}
	animals := map[string]animal{}
	names := slices.Clone(c.ids)
	for row, id := range c.ids {
		a := animals[id]
		if row > a.last+1 && slices.Contains(a.ages, ages[row]) {
			a = animal{number: a.number + 1}
		}
		a.last = row
		if !slices.Contains(a.ages, ages[row]) && !math.IsNaN(ages[row]) {
			a.ages = append(a.ages, ages[row])
		}
		animals[id] = a
		if a.number > 0 && id != "" {
			names[row] = id + " (" + strconv.Itoa(a.number+1) + ")"
		}
	}
	return names
}

// agesBelieDates reports two rows of different days whose ages are not that far apart. Of any two fish the older
// tends to be the longer, so growth alone does not show that they are one.
func (c *census) agesBelieDates(ages []float64, a, b int) bool {
	const hoursAYear, readingError = 24 * 365.25, 2
	if c.days == nil || c.days[a].IsZero() || c.days[b].IsZero() || c.days[a].Equal(c.days[b]) {
		return false
	}
	elapsed := c.days[b].Sub(c.days[a]).Hours() / hoursAYear
	return math.Abs(ages[b]-ages[a]-elapsed) > readingError
}

// times is each row's age or else its date, as a number; nil if there is neither.
func (c *census) times() (times []float64, byAge bool) {
	if ages := c.data.Loosely(dataset.Age); ages != nil {
		return ages, true
	}
	for _, date := range c.days {
		times = append(times, float64(date.Unix()))
	}
	return times, false
}

// startsAgain reports ids whose repeats mostly lie far from the rows that they repeat.
func (c *census) startsAgain() bool {
	far := 0
	for _, pair := range c.pairs {
		if pair[1] > pair[0]+1 {
			far++
		}
	}
	return 2*far > len(c.pairs)
}
