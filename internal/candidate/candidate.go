// Package candidate lists the roles that one column could have: those that its header claims and its values allow,
// and those that its values show whatever the header.
package candidate

import (
	"cmp"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
)

// Column is a column that could have a role.
type Column struct {
	*profile.Column
	header.Claim
	// Listed says that its header is among the role's own Headers.
	Listed bool
}

// What a listed header scores at least, and what values alone do.
const (
	ListedScore = 0.9
	ValuesScore = 0.55
)

// ByValues is a candidate on other evidence than its header.
func ByValues(role dataset.Role, column *profile.Column) Column {
	return Column{Column: column, Claim: header.Claim{Role: role.Name, Score: ValuesScore}}
}

// Doubtful reports a candidate whose header does not plainly name the role.
func (c Column) Doubtful() bool { return !c.Listed && (c.Vague || c.Strange) }

// OutOfPlaceInARun reports a claim that a header loses by being one of many numbered alike: "L1" before "L2" to
// "L8" is no length at release, nor is "I" before "II" an index.
func (c Column) OutOfPlaceInARun() bool {
	role, _ := dataset.RoleNamed(c.Role)
	return role.Among(dataset.ReleaseLength, dataset.RecaptureLength) || (c.Numeral() && !c.Listed)
}

// Profiles lists the columns of some candidates.
func Profiles(candidates []Column) []*profile.Column {
	columns := make([]*profile.Column, len(candidates))
	for i, c := range candidates {
		columns[i] = c.Column
	}
	return columns
}

// Sort puts the best first, and keeps the order of equals.
func Sort(candidates []Column) {
	slices.SortStableFunc(candidates, func(a, b Column) int { return cmp.Compare(b.Score, a.Score) })
}

// Claims lists every role that a column claims. One that the study has taken claims only those that list its header.
func Claims(column *profile.Column, taken bool) []Column {
	const listedBonus = 0.02
	var claims []Column
	for _, role := range dataset.AllRoles() {
		c := Column{Column: column, Claim: column.Claim(role.Name), Listed: Listed(role, column)}
		if c.Listed && role.Name != dataset.Species.Name {
			c.Claim = header.Claim{Role: role.Name, Score: max(c.Score, ListedScore) + listedBonus}
		}
		if c.Score == 0 && !taken && showsInValues(role, column) {
			c.Claim = header.Claim{Role: role.Name, Score: ValuesScore}
		}
		// The other lengths are those left when the main one has been chosen.
		if c.Score > 0 && (c.Listed || !taken) && role.Name != dataset.OtherLengths.Name {
			claims = append(claims, c)
		}
	}
	return claims
}

// Listed reports whether a column's header is among a role's own Headers.
func Listed(role dataset.Role, column *profile.Column) bool {
	return role.Lists(column.Header) || slices.ContainsFunc(column.Aliases, role.Lists)
}

// showsInValues reports a column whose values are of a role beyond doubt, whatever its header.
func showsInValues(role dataset.Role, c *profile.Column) bool {
	const fewest = 5
	if role.Name == dataset.Year.Name {
		return showsYears(c)
	}
	if len(c.Texts) < fewest || c.Numeric() {
		return false
	}
	aboutTheAnimal := !c.Words.Has("embryo", "prey", "other", "mother", "stomach", "genus")
	switch role.Name {
	case dataset.Sex.Name:
		both := sexShare(c, label.Female) > 0 && sexShare(c, label.Male) > 0
		return aboutTheAnimal && both && knownSexShare(c) >= 0.9
	case dataset.Mature.Name:
		return aboutTheAnimal && c.Distinct() > 1 && c.Share(label.IsStageWord) >= 0.8
	case dataset.Species.Name:
		return aboutTheAnimal && !c.Says("place") && c.Share(label.NamesAFish) >= 0.7
	case dataset.LengthType.Name:
		// The letters of the other lengths may as well be those of fin clips.
		usual := func(text string) bool { return header.Read(text).Has("total", "fork") }
		typed := c.Share(namesALength) >= 0.95 && c.Share(usual) > 0
		return c.Distinct() > 1 && typed && c.Words.Only("length", "type")
	}
	return false
}

func showsYears(c *profile.Column) bool {
	if !c.Years() || c.Quantile(0.5) <= 1900 {
		return false
	}
	headed := c.Says("date") || (c.Words.Has("year") && c.Words.Only("year", "class", "season"))
	return headed || (c.Index == 0 && c.Claims == nil && c.Yearly())
}

// Allowed reports whether the values of one of a table's columns could be what its header claims.
func (c Column) Allowed(t *profile.Table) bool {
	role, _ := dataset.RoleNamed(c.Role)
	if role.Quantity == dataset.BodySize && (IsCoordinate(t, c.Column) || isYearlyCatch(t, c.Column)) {
		return false
	}
	if role.Quantity == dataset.BodySize && (InAUnitOfMass(c.Column) || RangesLikeACatch(c.Column)) {
		return false
	}
	if test := valueTests[role.Name]; test != nil {
		return test(c)
	}
	return role.Quantity == dataset.Label || c.Amounts() || (c.Listed && c.Numeric())
}

// InAUnitOfMass tells a dry weight, "DW (mg)", from a disc width.
func InAUnitOfMass(c *profile.Column) bool {
	words := c.Words.Words()
	return len(words) > 1 && slices.Contains([]string{"mg", "g", "gr", "kg"}, words[len(words)-1])
}

// isYearlyCatch tells the "Ct" of a series from a comprimento total.
func isYearlyCatch(t *profile.Table, c *profile.Column) bool {
	return c.Says(dataset.Catch.Name) && slices.ContainsFunc(t.Columns, (*profile.Column).Yearly)
}

// IsCoordinate tells "Longitud" on the map from that of a fish. It stands beside a latitude or, if the sheet
// has one elsewhere, does not go with weight; or it is negative, or written in degrees.
func IsCoordinate(t *profile.Table, c *profile.Column) bool {
	if !c.Says(header.Longitude) {
		return false
	}
	if !c.Numeric() || c.Quantile(0.5) < 0 {
		return true
	}
	latitudes := t.Saying(header.Latitude)
	besideOne := func(column *profile.Column) bool {
		return slices.ContainsFunc(latitudes, func(latitude *profile.Column) bool {
			return max(latitude.Index-column.Index, column.Index-latitude.Index) <= 1
		})
	}
	weighs := func(weight *profile.Column) bool { return profile.PowerOf(profile.Pairs(c, weight, nil)).IsCube() }
	if len(latitudes) == 0 || slices.ContainsFunc(t.Saying(dataset.Weight.Name), weighs) {
		return false
	}
	return besideOne(c) || !slices.ContainsFunc(t.Saying(header.Longitude), besideOne)
}
