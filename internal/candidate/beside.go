package candidate

import (
	"math"
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// mostCompared is about how many rows of two columns are compared.
const mostCompared = 500

// NamesKindsOfAnimal reports a column headed "Fish" or "Organismo" that holds a few words, each in many rows.
func NamesKindsOfAnimal(c *profile.Column) bool {
	const rowsAName = 5
	headed := c.Words.Has("animal") && c.Words.Only("name", "type") && !c.Claim("id").Strange
	if !headed || !c.Worded() || c.Distinct() < 2 || rowsAName*c.Distinct() > len(c.Texts) {
		return false
	}
	return c.Share(func(text string) bool {
		_, isSex := label.Sex(text)
		return len(text) > 3 && !strings.ContainsAny(text, "0123456789") && !isSex && !label.IsStageWord(text)
	}) >= 0.9
}

// Dwarfed reports a fork, standard or precaudal length that is far less than another length, and not by its unit.
// A crab's "FL" is its frontal lobe.
func Dwarfed(c, other *profile.Column) bool {
	x, y := profile.Pairs(c, other, nil)
	if len(x) == 0 || !c.Words.Has("fork", "standard", "precaudal") || !other.Words.Has("carapace", "mantle") {
		return false
	}
	slices.Sort(x)
	slices.Sort(y)
	ratio := x[len(x)/2] / y[len(y)/2]
	return ratio > 0.15 && ratio < 0.7
}

// OfABoatOrNet reports a length that is one for each vessel or net, or that is tens of metres.
func OfABoatOrNet(t *profile.Table, c *profile.Column) bool {
	const longestFish = 20
	if slices.Contains(c.Words.Words(), "m") && c.Quantile(0.5) > longestFish && len(t.Saying("effort", "catch")) > 0 {
		return true
	}
	return slices.ContainsFunc(t.Columns, func(key *profile.Column) bool {
		boats := []string{"vessel", "boat", "embarcacion", "embarcacao", "barco", "buque", "net", "red", "rede"}
		named := slices.ContainsFunc(key.Words.Words(), func(word string) bool { return slices.Contains(boats, word) })
		return named && key != c && c.FixedBy(key)
	})
}

// AtOddsWithYears reports dates of which a quarter are over a year from a column of years, or hardly any in it.
// A fishing season's year is that of about half its dates.
func AtOddsWithYears(dates, years *profile.Column, rows int) bool {
	compared, unequal, far := 0, 0, 0
	for row := 0; row < rows; row += rows/mostCompared | 1 {
		date, _ := sheet.ParseDate(dates.Text(row)) // either order of day and month gives the year
		gap := math.Abs(float64(date.Year()) - years.At(row))
		if date.IsZero() || math.IsNaN(gap) {
			continue
		}
		compared++
		if gap > 0 {
			unequal++
		}
		if gap > 1 {
			far++
		}
	}
	return 4*far > compared || 10*unequal > 8*compared
}

// AtOddsWithMonths reports dates of which hardly any is in the month that another column gives.
func AtOddsWithMonths(dates, months *profile.Column, rows int) bool {
	compared, unequal := 0, 0
	for row := 0; row < rows; row += rows/mostCompared | 1 {
		date, plain := sheet.ParseDate(dates.Text(row))
		month := dataset.MonthIn(months.Text(row))
		if !plain || !(month > 0) {
			continue
		}
		compared++
		if float64(date.Month()) != month {
			unequal++
		}
	}
	return 10*unequal > 8*compared
}

// AreBandRadii reports columns that, in nearly every row, grow from one to the next and end near the radius.
func AreBandRadii(run []*profile.Column, radius *profile.Column, rows int) bool {
	compared, fitting := 0, 0
	for row := range min(rows, mostCompared) {
		radii := positiveIn(run, row)
		if len(radii) < 2 || !(radius.At(row) > 0) {
			continue
		}
		compared++
		reach := radii[len(radii)-1] / radius.At(row)
		if slices.IsSorted(radii) && reach > 0.5 && reach < 1.02 {
			fitting++
		}
	}
	return compared > 2 && 10*fitting >= 8*compared
}

// WidenOutwards reports bands whose outer gaps are mostly wider than their inner ones. So are the daily rings
// of a larva, and never the bands of years.
func WidenOutwards(bands []*profile.Column, rows int) bool {
	const fewestBands, fewestAnimals = 5, 5
	compared, widening := 0, 0
	for row := range min(rows, mostCompared) {
		radii := positiveIn(bands, row)
		if len(radii) < fewestBands || !slices.IsSorted(radii) {
			continue
		}
		compared++
		last := len(radii) - 1
		if radii[last]-radii[last-2] > 1.2*(radii[2]-radii[0]) {
			widening++
		}
	}
	return compared >= fewestAnimals && 10*widening >= 7*compared
}

func positiveIn(columns []*profile.Column, row int) []float64 {
	var values []float64
	for _, column := range columns {
		if x := column.At(row); x > 0 {
			values = append(values, x)
		}
	}
	return values
}

// AreMeansAtAge reports lengths that grow from row to row as ages go up by one, with one row for each age.
func AreMeansAtAge(lengths, ages *profile.Column, rows int) bool {
	older, longer := 0, 0
	for row := 1; row < min(rows, mostCompared); row++ {
		if ages.At(row) != ages.At(row-1)+1 {
			continue
		}
		older++
		if lengths.At(row) > lengths.At(row-1) {
			longer++
		}
	}
	return ages.Stepped() && !lengths.Stepped() && older > 2 && 10*longer >= 7*older
}

// Readings picks the columns that read an age, with any others under the same names, however far they stray.
func Readings(columns []*profile.Column, age *profile.Column) []*profile.Column {
	nameOf := func(c *profile.Column) string { return strings.TrimRight(c.Header, "0123456789 _.") }
	readers := map[string]bool{}
	for _, c := range columns {
		readers[nameOf(c)] = readers[nameOf(c)] || readsAnAge(c, age)
	}
	return slices.DeleteFunc(slices.Clone(columns), func(c *profile.Column) bool { return !readers[nameOf(c)] })
}

// readsAnAge reports whole numbers, under a header that says nothing, which keep close to an age and rise with it.
func readsAnAge(c, age *profile.Column) bool {
	if c.Claims != nil || !c.Words.Only() || !c.Whole() || c.Distinct() < 3 || !c.ReadAlike(age) {
		return false
	}
	return profile.PowerOf(profile.Pairs(age, c, nil)).Correlation > 0.5
}
