// Package shape knows a table whose headers are themselves data, such as length classes by year or maturity
// tallied by class, and unfolds it into one with a row for each count.
package shape

import (
	"math"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
	"github.com/cazon-fish/cazon/internal/sheet"
)

// Unfolded is a table of classes and counts, made from one of another shape.
type Unfolded struct {
	Table *sheet.Table
	// Roles are those that the shape gives, by name.
	Roles map[string]*sheet.Column
	Kind  dataset.Kind
	// Form says in words how the sheet was laid out.
	Form      i18n.Text
	Questions []dataset.Question
	// Dropped lists the headers that were left behind, such as totals.
	Dropped []string
	// Raised, Shares and Midpoints are as in dataset.Layout.
	Raised, Shares, Midpoints bool
}

// Hints are the study's choices that bear on a shape.
type Hints struct {
	// Length and Age are the columns that the study names for them, or nil.
	Length, Age *profile.Column
	// Counted says that the study itself says which column holds the counts, or that none does.
	Counted bool
	// Taken are the columns that the study has given some other role.
	Taken []*profile.Column
	// Selections are the study's conditions, and the column that it groups by.
	Selections []string
}

// Unfold is nil if the table already has a row for each animal, count or record.
func Unfold(t *profile.Table, hints Hints) *Unfolded {
	if !hints.Counted {
		if unfolded := classesAcross(t, hints); unfolded != nil {
			return unfolded
		}
	}
	if !hints.Counted && hints.Length == nil && hints.Age == nil {
		unfoldings := []func(*profile.Table) *Unfolded{
			agesInParts, lengthsRunningOn, listsSideBySide, lengthsByGroup, catchesAcross,
		}
		for _, unfold := range unfoldings {
			if unfolded := unfold(t); unfolded != nil {
				return unfolded
			}
		}
	}
	classes := findClasses(t, hints)
	if classes == nil {
		return nil
	}
	if !hints.Counted {
		if unfolded := classes.tallied(); unfolded != nil {
			return unfolded
		}
		if unfolded := classes.countsAcross(hints); unfolded != nil {
			return unfolded
		}
	}
	return classes.asListed()
}

// measures are the roles that a column of counts cannot have.
var measures = []string{
	"length", "weight", "age", "id", "year", "date", "month", "sex", "species", "litter", "readers", "radius", "effort",
	"band_radii", "clasper", "mean_weight", header.MeanLength, header.Latitude, header.Longitude, header.LowerBound,
	header.UpperBound, header.Class,
}

// isMeasure reports a column that plainly holds something other than counts.
func isMeasure(c *profile.Column) bool {
	if c.CountsAnimals() {
		return false
	}
	for _, role := range measures {
		if claim := c.Claim(role); claim.Score > 0.6 && !claim.Strange {
			return true
		}
	}
	return isOfSomethingElse(c)
}

// isOfOneAnimal reports a column of weights or ids.
func isOfOneAnimal(c *profile.Column) bool { return c.Says("weight", "id") && !c.CountsAnimals() }

// isOfSomethingElse reports a header that names a statistic, an organ or the young.
func isOfSomethingElse(c *profile.Column) bool {
	return c.Words.Has("statistic", "mean", "embryo", "litter") ||
		c.Words.Has("part", "gonad", "oocyte", "clasper", "uterus", "testis")
}

// marksRaised reports a header that says that its numbers are not those of the animals measured.
func marksRaised(c *profile.Column) bool { return c.Words.Has("raised", "percent", "unit_bulk") }

// sumsTo reports whether a column is, in nearly every row, the sum of some others, to the digits that sheets keep.
func sumsTo(total *profile.Column, parts []*profile.Column, rows []int) bool {
	const mostRows = 400
	agree, filled := 0, 0
	for _, row := range rows[:min(len(rows), mostRows)] {
		stated := total.At(row)
		sum := profile.SumOf(parts, row)
		if !(stated > 0) && sum == 0 {
			continue
		}
		filled++
		if math.Abs(stated-sum) <= 1e-3*sum {
			agree++
		}
	}
	return filled > 2 && 10*agree >= 9*filled
}

// spanned is a run of columns as what a question assumed.
func spanned(columns []*profile.Column) *string { return new(profile.Span(columns).In(i18n.Locale{})) }
