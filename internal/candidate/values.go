package candidate

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
)

// mostCodes is more than a column of codes has.
const mostCodes = 15

var valueTests = map[string]func(Column) bool{
	dataset.Length.Name: func(c Column) bool {
		isYears := c.Years() && c.Distinct() < 100 && len(c.Values) > 2*c.Distinct()
		return c.Numeric() && c.Quantile(0.9) > 0 && !isYears && !numbersClasses(c)
	},
	dataset.Weight.Name: func(c Column) bool { return c.Numeric() && c.Max() > 0 },
	dataset.Age.Name: func(c Column) bool {
		isAFlag := c.Doubtful() && c.Max() <= 1 && c.Whole()
		return c.Numeric() && !c.Years() && !isAFlag
	},
	dataset.Year.Name: func(c Column) bool {
		twoDigits := c.Whole() && c.Max() < 100 && !c.Doubtful() && c.Score >= 1
		return c.Listed || c.Years() || twoDigits
	},
	dataset.Month.Name: func(c Column) bool {
		return c.Share(func(text string) bool { return dataset.MonthIn(text) > 0 }) > 0.5
	},
	dataset.Date.Name:          isDate,
	dataset.ReleaseTime.Name:   isTime,
	dataset.RecaptureTime.Name: isTime,
	dataset.Sex.Name: func(c Column) bool {
		fewCodes := c.Distinct() > 1 && c.Distinct() <= 4 && c.Words.Leads("sex") && c.Whole()
		coded := (fewCodes || !c.Doubtful()) && c.Distinct() <= mostCodes && !c.Words.Has("genus")
		return c.Listed || coded || knownSexShare(c.Column) >= 0.5
	},
	dataset.Mature.Name:   isStages,
	dataset.Maternal.Name: isYesOrNo,
	dataset.Embryo.Name:   marksEmbryos,
	dataset.Litter.Name:   func(c Column) bool { return c.Amounts() || (c.Listed && c.Numeric()) },
	dataset.Species.Name:  isSpecies,
	dataset.Place.Name:    isPlace,
	dataset.ID.Name:       func(c Column) bool { return c.Listed && !isFishNames(c) || isNames(c) },
	dataset.Edge.Name:     func(c Column) bool { return c.Listed || c.Distinct() <= mostCodes },
	dataset.Prey.Name:     isPrey,
	dataset.Stomach.Name:  isStomachs,
	dataset.Fullness.Name: func(c Column) bool { return c.Listed || c.Distinct() <= mostCodes },
	dataset.PreyCategory.Name: func(c Column) bool {
		return c.Listed || (c.Worded() && c.Share(label.NamesPrey) > 0.3)
	},
	dataset.Effort.Name:        isEffort,
	dataset.Radius.Name:        isRadius,
	dataset.Clasper.Name:       isOrganSize,
	dataset.Testis.Name:        isOrganSize,
	dataset.OviducalGland.Name: isOrganSize,
	dataset.Uterus.Name:        isOrganSize,
	dataset.LengthType.Name:    isLengthType,
}

func isRadius(c Column) bool { return c.Numeric() && (c.Listed || isOrganSize(c) || !c.Whole()) }

func isLengthType(c Column) bool {
	isUnit := func(text string) bool { return dataset.UnitNamed(label.Fold(text), dataset.BodySize).Known() }
	plain := c.Words.Has("type") && !c.Words.Has("id") && !c.Doubtful() // a "length code" may be of quality
	numbered := plain && c.Whole() && c.Distinct() > 1 && c.Distinct() <= mostCodes/3 && !c.Unique()
	return numbered || (c.Worded() && c.Distinct() <= mostCodes && c.Share(isUnit) <= 0.8)
}

// numbersClasses reports a "Size class" that holds the numbers of a few classes, and not their lengths.
func numbersClasses(c Column) bool {
	const mostClasses = 9
	headed := c.Words.Has("class", "group") && !c.Words.Has("unit_length")
	return headed && !c.Listed && c.Whole() && c.Min() <= 1 && c.Max() <= mostClasses
}

func sexShare(c *profile.Column, wanted string) float64 {
	return c.Share(func(text string) bool {
		sex, _ := label.Sex(text)
		return sex == wanted
	})
}

func knownSexShare(c *profile.Column) float64 {
	return c.Share(func(text string) bool {
		_, known := label.Sex(text)
		return known
	})
}

func isDate(c Column) bool {
	excelDays := c.Numeric() && c.Quantile(0.1) > 10_000 && c.Quantile(0.9) < 80_000
	return c.Dated() || (excelDays && !c.Doubtful())
}

func isTime(c Column) bool { return c.Listed || c.Dated() || (c.Amounts() && !c.Doubtful()) }

// isEffort tells a number of hauls, traps or days from the number of a haul or a trap, or the day of the month.
func isEffort(c Column) bool {
	plural := c.Words.Plural("haul") || c.Words.Plural("day") || c.Words.Plural("tackle")
	counted := c.Words.Has("effort", "duration", "soaking") || (c.Words.Has("tackle") && c.Words.Has("count"))
	numbered := c.Words.Has("haul", "day", "tackle") && !counted && !plural
	return (c.Listed && c.Numeric()) || (c.Amounts() && !numbered && !(c.Score <= 0.6 && c.Counting()))
}

// isStages asks more of the values, the less the header says: "Estado" may be a state of Mexico.
func isStages(c Column) bool {
	const longestCode = 4
	inWords := c.Share(label.IsStageWord) >= 0.5
	if c.Words.Has("maturity", "mature", "calcified") && !c.Strange {
		return inWords || (c.Distinct() <= 2*mostCodes && (c.Worded() || c.Whole() || c.Listed))
	}
	short := c.Share(func(text string) bool { return len(text) <= longestCode }) >= 0.9
	codes := short && c.Distinct() <= mostCodes && c.Distinct() > 1 && (c.Worded() || c.Whole())
	return c.Listed || inWords || (codes && (c.Score > 0.7 || slices.ContainsFunc(c.Words.Words(), namesAStage)))
}

func namesAStage(word string) bool {
	return slices.Contains([]string{"stage", "estadio", "estagio", "fase", "em"}, word)
}

func isYesOrNo(c Column) bool {
	return c.Listed || c.Share(func(text string) bool {
		_, known := label.YesOrNo(text)
		return known
	}) == 1
}

func marksEmbryos(c Column) bool {
	countsYoung := c.Numeric() && c.Max() > 1
	return isYesOrNo(c) && (c.Listed || c.Worded()) && !countsYoung
}

func isPlace(c Column) bool { return c.Listed || c.Worded() || (c.Whole() && !c.Doubtful()) }

func isStomachs(c Column) bool { return c.Listed || (!c.Doubtful() && c.Distinct() > mostCodes) }

func isFishNames(c Column) bool {
	return c.Worded() && c.Share(label.NamesAFish) >= 0.7 && !c.Unique()
}

func isSpecies(c Column) bool {
	const fewestSerials = 15
	hasDigits := func(text string) bool { return strings.ContainsAny(text, "0123456789") }
	switch {
	case c.Score == ValuesScore:
		return c.Distinct() <= fewestSerials || c.Share(hasDigits) < 0.9 // or they are ids that start with the name
	case c.Words.Has("id") && c.Distinct() > fewestSerials && c.Unique() && c.Share(hasDigits) > 0.9:
		return false
	case c.Numeric():
		codes := c.Whole() && (c.Distinct() <= 3 || 3*c.Distinct() <= len(c.Texts))
		return c.Words.Has("species") && !c.Words.Has("group") && !c.Strange && codes
	case c.Words.Has("group") && c.Share(hasDigits) > 0.3:
		return false
	case c.Words.Has("species", "scientific", "common") && !c.Strange:
		return true
	}
	headed := c.Words.Has("species") && c.Score > 0.8
	return headed || c.Share(label.NamesAFish) >= 0.3 || (c.Listed && c.Unique())
}

// isNames reports values that could tell animals apart: neither measurements nor a handful of codes.
func isNames(c Column) bool {
	measured := c.Numeric() && !c.Whole() && (c.Doubtful() || !c.Unique())
	varied := c.Distinct() > mostCodes/3 || c.Unique() || c.Score >= 1
	tallied := c.Strange && c.Min() == 0 && !c.Unique()     // "Tiburón azul", in a logbook
	ofAPlace := c.Strange && 20*c.Distinct() < len(c.Texts) // as is the id of a square of the map
	return !measured && !tallied && !ofAPlace && varied && !isFishNames(c) && !c.CountsAnimals()
}

// isPrey tells what was eaten from the diets of an experiment, and from "yes" and "no".
func isPrey(c Column) bool {
	const varied = 8
	named := c.Share(label.NamesPrey) >= 0.2 || c.Distinct() >= varied
	return c.Listed || (c.Worded() && named && c.Distinct() > 1)
}

// isOrganSize tells a measurement from a stage, which is a small whole number.
func isOrganSize(c Column) bool {
	const lastStage = 7
	measured := c.Words.Has("length", "width", "diameter", "unit_length") || !c.Whole() || c.Max() > lastStage
	return c.Numeric() && (c.Listed || (measured && !c.Doubtful()))
}

func namesALength(text string) bool {
	h := header.Read(text)
	kinds := []string{"total", "fork", "standard", "precaudal", "disc", "carapace", "mantle"}
	return h.Has(kinds...) && h.Only(append(kinds, "length", "width", "posture")...)
}
