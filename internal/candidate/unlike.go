package candidate

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/profile"
)

// RangesLikeACatch reports amounts that no lengths could be, under a header that may mean either, as "ct" does:
// many are nothing, or some are a hundred times others.
func RangesLikeACatch(c *profile.Column) bool {
	const widest = 100
	return c.Says(dataset.Catch.Name) && c.Quantile(0.9) >= widest*c.Quantile(0.1)
}

// IsACodeBeside reports a "Size" that has a few values in many rows, beside a length that has many.
func IsACodeBeside(c, length *profile.Column) bool {
	const fewValues, manyValues = 6, 15
	return c.Distinct() <= fewValues && len(c.Texts) > 10*fewValues && length.Distinct() >= manyValues && c.Whole()
}

// MayBeAnAge reports small numbers under a header that starts as an age's does, such as "agec".
func MayBeAnAge(c *profile.Column) bool {
	const oldest, longestEnding = 100, 2
	opens := func(word string) bool {
		return slices.ContainsFunc([]string{"age", "edad", "idade"}, func(stem string) bool {
			return len(word) <= len(stem)+longestEnding && len(word) > len(stem) && word[:len(stem)] == stem
		})
	}
	named := slices.ContainsFunc(c.Words.Words(), opens) && c.Words.Only()
	return named && c.Amounts() && c.Distinct() > 2 && c.Quantile(0.98) < oldest
}

// NamesItsAnimals reports an id whose rows repeat one length and one weight, as several readings of an animal do.
func NamesItsAnimals(id, length, weight *profile.Column) bool {
	const fewestAnimals = 10
	varied := id.Distinct() >= fewestAnimals && length.Distinct() >= fewestAnimals
	return varied && 20*id.Distinct() < 19*len(id.Texts) && length.FixedBy(id) && weight.FixedBy(id)
}

// AreBandWidths reports columns that do not grow from one to the next, and that add up to about the radius.
func AreBandWidths(run []*profile.Column, radius *profile.Column, rows int) bool {
	compared, fitting := 0, 0
	for row := range min(rows, mostCompared) {
		widths := positiveIn(run, row)
		if len(widths) < 3 || !(radius.At(row) > 0) {
			continue
		}
		compared++
		reach := profile.SumOf(run, row) / radius.At(row)
		if !slices.IsSorted(widths) && reach > 0.7 && reach < 1.02 {
			fitting++
		}
	}
	return compared > 2 && 10*fitting >= 8*compared
}

// AlreadyInOneUnit reports sizes that are alike under labels of very different units, which must be those that they
// were converted from. baseOf is the size of a row's unit, or 0.
func AlreadyInOneUnit(values []float64, baseOf func(row int) float64) bool {
	const fewest, farApart = 3, 2.5
	byUnit := map[float64][]float64{}
	for row, x := range values {
		if base := baseOf(row); x > 0 && base > 0 {
			byUnit[base] = append(byUnit[base], x)
		}
	}
	var written, converted []float64
	for base, sizes := range byUnit {
		if len(sizes) >= fewest {
			slices.Sort(sizes)
			written = append(written, math.Log(sizes[len(sizes)/2]))
			converted = append(converted, math.Log(sizes[len(sizes)/2]*base))
		}
	}
	if len(written) < 2 {
		return false
	}
	asWritten := slices.Max(written) - slices.Min(written)
	ifConverted := slices.Max(converted) - slices.Min(converted)
	return ifConverted-asWritten > math.Log(farApart)*0.9 && asWritten < math.Log(farApart)/2
}
