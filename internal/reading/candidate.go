package reading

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
func (r *reader) findCandidates() {
	r.found = map[string][]candidate.Column{}
	r.aside = r.profile.SideTable()
	numbered := slices.Concat(r.profile.Runs()...)
	for _, column := range r.profile.Columns {
		if column.Filled == 0 || r.isMadeByShape(column) || slices.Contains(r.aside, column) {
			continue
		}
		claims := candidate.Claims(column, r.taken(column))
		if slices.Contains(numbered, column) {
			claims = slices.DeleteFunc(claims, candidate.Column.OutOfPlaceInARun)
		}
		vetoed := func(c candidate.Column) bool { return !c.Allowed(r.profile) }
		allowed := slices.DeleteFunc(slices.Clone(claims), vetoed)
		candidate.Sort(allowed)
		for i, c := range allowed {
			if i == 0 || c.Listed {
				r.add(c)
			}
		}
		kept := len(allowed) > 0 && allowed[0].Score >= candidate.ValuesScore
		if !kept && !r.taken(column) {
			r.questionVeto(claims)
		}
	}
	r.findDates()
}

// isMadeByShape reports a column that unfolding added, whose header is not the user's and claims nothing.
func (r *reader) isMadeByShape(column *profile.Column) bool {
	return column.MadeFrom != nil && !slices.Contains(r.Sheet.Headers(), column.Header)
}

// findDates takes a column of dates for the date, if no header claims that.
func (r *reader) findDates() {
	if r.has(dataset.Date) {
		return
	}
	for _, column := range r.free() {
		bare := column.Words.Only("date", "day", "time", "capture", "month", "year", "season", "sample")
		bare = bare || (!r.has(dataset.Year) && !column.Words.Has("clerical", "statistic") && column.Words.Has("time"))
		if bare && !strings.HasPrefix(column.Header, "_") && column.Dated() {
			r.add(candidate.ByValues(dataset.Date, column))
		}
	}
}

// watched are the roles for which a veto is worth telling.
var watched = []dataset.Role{dataset.Length, dataset.Weight, dataset.Age, dataset.Month, dataset.Count, dataset.Catch}

// questionVeto tells of a header that plainly names a role, over values that cannot be that.
func (r *reader) questionVeto(claims []candidate.Column) {
	for _, c := range claims {
		role, _ := dataset.RoleNamed(c.Role)
		plain := c.Score >= candidate.ListedScore && role.Among(watched...)
		if role.Name == dataset.Month.Name && c.Words.Has("unit_length") { // "mm" is both
			continue
		}
		if !plain || r.isGiven(role) || candidate.IsCoordinate(r.profile, c.Column) || len(c.Texts) == 0 {
			continue
		}
		example := c.Texts[len(c.Texts)/2]
		message := i18n.M("reading.ask_vetoed", i18n.Raw(c.Header), roleName(role), i18n.Raw(example))
		r.askOfUnused("role", role, c.Column, message)
		r.Layout.Withheld[role.Name] = i18n.Err("common.located", r.Table, message)
	}
}

// add keeps a role's candidates in order: by score, then as the sheet has them.
func (r *reader) add(c candidate.Column) {
	r.found[c.Role] = append(r.found[c.Role], c)
	role, _ := dataset.RoleNamed(c.Role)
	if !role.Many {
		candidate.Sort(r.found[c.Role])
	}
}

// give makes a column a candidate for a role on other evidence than its header, and for no other role.
func (r *reader) give(role dataset.Role, column *profile.Column, doubtful bool) {
	isUnlisted := func(c candidate.Column) bool { return c.Column == column && !c.Listed }
	for name := range r.found {
		r.found[name] = slices.DeleteFunc(r.found[name], isUnlisted)
	}
	given := candidate.ByValues(role, column)
	given.Strange = doubtful
	r.add(given)
}

// move is give, from a role that may list the header.
func (r *reader) move(from, to dataset.Role, column *profile.Column, doubtful bool) {
	r.drop(from, func(c candidate.Column) bool { return c.Column == column })
	r.give(to, column, doubtful)
}

// lacks reports a role that has no column, and that the study has not set to none.
func (r *reader) lacks(role dataset.Role) bool { return !r.has(role) && !r.isGiven(role) }

// hasPlain reports a role whose column rests on more than a letter or two.
func (r *reader) hasPlain(role dataset.Role) bool {
	plain := func(c candidate.Column) bool { return !c.Vague }
	return len(r.given[role.Name]) > 0 || slices.ContainsFunc(r.found[role.Name], plain)
}

// drop removes the candidates of a role that are unwanted.
func (r *reader) drop(role dataset.Role, unwanted func(candidate.Column) bool) {
	r.found[role.Name] = slices.DeleteFunc(r.found[role.Name], unwanted)
}

// dropUnlisted removes the candidates of some roles, but for those that a stored study would have.
func (r *reader) dropUnlisted(roles ...dataset.Role) {
	for _, role := range roles {
		r.drop(role, func(c candidate.Column) bool { return !c.Listed })
	}
}

// taken reports a column that the study or the shape has given a role.
func (r *reader) taken(column *profile.Column) bool {
	for _, columns := range r.given {
		if slices.Contains(columns, column) {
			return true
		}
	}
	return false
}

// free lists the filled columns that no role has taken or may take.
func (r *reader) free() []*profile.Column {
	wanted := map[*profile.Column]bool{}
	for _, column := range r.aside {
		wanted[column] = true
	}
	for _, candidates := range r.found {
		for _, c := range candidates {
			wanted[c.Column] = true
		}
	}
	return r.profile.Where(func(c *profile.Column) bool { return c.Filled > 0 && !wanted[c] && !r.taken(c) })
}
