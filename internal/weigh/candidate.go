package weigh

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/profile"
)

// findCandidates gives each column to the role that its header claims best among those that its values allow,
// and to any that lists the header.
func (b *Board) findCandidates() {
	b.Found = map[string][]candidate.Column{}
	b.Aside = b.Profile.SideTable()
	numbered := slices.Concat(b.Profile.Runs()...)
	for _, column := range b.Profile.Columns {
		if column.Filled == 0 || b.isMadeByShape(column) || slices.Contains(b.Aside, column) {
			continue
		}
		claims := candidate.Claims(column, b.taken(column))
		if slices.Contains(numbered, column) {
			claims = slices.DeleteFunc(claims, candidate.Column.OutOfPlaceInARun)
		}
		vetoed := func(c candidate.Column) bool { return !c.Allowed(b.Profile) }
		allowed := slices.DeleteFunc(slices.Clone(claims), vetoed)
		candidate.Sort(allowed)
		for i, c := range allowed {
			if i == 0 || c.Listed {
				b.add(c)
			}
		}
		kept := len(allowed) > 0 && allowed[0].Score >= candidate.ValuesScore
		if !kept && !b.taken(column) {
			b.questionVeto(claims)
		}
	}
	b.findDates()
}

// isMadeByShape reports a column that unfolding added, whose header is not the user's and claims nothing.
func (b *Board) isMadeByShape(column *profile.Column) bool {
	return column.MadeFrom != nil && !slices.Contains(b.Headers, column.Header)
}

// findDates takes a column of dates for the date, if no header claims that.
func (b *Board) findDates() {
	if b.Has(dataset.Date) {
		return
	}
	for _, column := range b.free() {
		bare := column.Words.Only("date", "day", "time", "capture", "month", "year", "season", "sample")
		bare = bare || (!b.Has(dataset.Year) && !column.Words.Has("clerical", "statistic") && column.Words.Has("time"))
		if bare && !strings.HasPrefix(column.Header, "_") && column.Dated() {
			b.add(candidate.ByValues(dataset.Date, column))
		}
	}
}

// watched are the roles for which a veto is worth telling.
var watched = []dataset.Role{dataset.Length, dataset.Weight, dataset.Age, dataset.Month, dataset.Count, dataset.Catch}

// questionVeto tells of a header that plainly names a role, over values that cannot be that.
func (b *Board) questionVeto(claims []candidate.Column) {
	for _, c := range claims {
		role, _ := dataset.RoleNamed(c.Role)
		plain := c.Score >= candidate.ListedScore && role.Among(watched...)
		if role.Name == dataset.Month.Name && c.Words.Has("unit_length") { // "mm" is both
			continue
		}
		if !plain || b.IsGiven(role) || candidate.IsCoordinate(b.Profile, c.Column) || len(c.Texts) == 0 {
			continue
		}
		example := c.Texts[len(c.Texts)/2]
		message := i18n.M("reading.ask_vetoed", i18n.Raw(c.Header), RoleName(role), i18n.Raw(example))
		b.AskOfUnused("role", role, c.Column, message)
		b.Layout.Withheld[role.Name] = i18n.Err("common.located", b.Profile.Table, message)
	}
}

// add keeps a role's candidates in order: by score, then as the sheet has them.
func (b *Board) add(c candidate.Column) {
	b.Found[c.Role] = append(b.Found[c.Role], c)
	role, _ := dataset.RoleNamed(c.Role)
	if !role.Many {
		candidate.Sort(b.Found[c.Role])
	}
}

// give makes a column a candidate for a role on other evidence than its header, and for no other role.
func (b *Board) give(role dataset.Role, column *profile.Column, doubtful bool) {
	isUnlisted := func(c candidate.Column) bool { return c.Column == column && !c.Listed }
	for name := range b.Found {
		b.Found[name] = slices.DeleteFunc(b.Found[name], isUnlisted)
	}
	given := candidate.ByValues(role, column)
	given.Strange = doubtful
	b.add(given)
}

// move is give, from a role that may list the header.
func (b *Board) move(from, to dataset.Role, column *profile.Column, doubtful bool) {
	b.drop(from, func(c candidate.Column) bool { return c.Column == column })
	b.give(to, column, doubtful)
}

// lacks reports a role that has no column, and that the study has not set to none.
func (b *Board) lacks(role dataset.Role) bool { return !b.Has(role) && !b.IsGiven(role) }

// hasPlain reports a role whose column rests on more than a letter or two.
func (b *Board) hasPlain(role dataset.Role) bool {
	plain := func(c candidate.Column) bool { return !c.Vague }
	return len(b.Given[role.Name]) > 0 || slices.ContainsFunc(b.Found[role.Name], plain)
}

// drop removes the candidates of a role that are unwanted.
func (b *Board) drop(role dataset.Role, unwanted func(candidate.Column) bool) {
	b.Found[role.Name] = slices.DeleteFunc(b.Found[role.Name], unwanted)
}

// dropUnlisted removes the candidates of some roles, but for those that a stored study would have.
func (b *Board) dropUnlisted(roles ...dataset.Role) {
	for _, role := range roles {
		b.drop(role, func(c candidate.Column) bool { return !c.Listed })
	}
}

// taken reports a column that the study or the shape has given a role.
func (b *Board) taken(column *profile.Column) bool {
	for _, columns := range b.Given {
		if slices.Contains(columns, column) {
			return true
		}
	}
	return false
}

// free lists the filled columns that no role has taken or may take.
func (b *Board) free() []*profile.Column {
	wanted := map[*profile.Column]bool{}
	for _, column := range b.Aside {
		wanted[column] = true
	}
	for _, candidates := range b.Found {
		for _, c := range candidates {
			wanted[c.Column] = true
		}
	}
	return b.Profile.Where(func(c *profile.Column) bool { return c.Filled > 0 && !wanted[c] && !b.taken(c) })
}
