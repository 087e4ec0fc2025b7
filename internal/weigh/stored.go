package weigh

import (
	"slices"

	"github.com/cazon-fish/cazon/internal/candidate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
)

// corrections are the roles without which a result would be wrong, so that even a stored study gets them.
var corrections = []dataset.Role{
	dataset.Count, dataset.PreyMass, dataset.Species,
	dataset.LengthUnits, dataset.WeightUnits, dataset.AgeUnits, dataset.LengthType,
}

// holdBack keeps a study file to the roles that its headers have always had, and says what more there is.
func (b *Board) holdBack() {
	if b.Spec.Unaided || len(b.Spec.Join)+len(b.Spec.Stack) > 0 {
		return
	}
	asked := map[string]bool{
		dataset.Sex.Name:    len(b.Spec.Female)+len(b.Spec.Male) > 0,
		dataset.Mature.Name: len(b.Spec.Mature) > 0,
	}
	var held []i18n.Text
	var headers []string
	for _, role := range dataset.AllRoles() {
		candidates := b.Found[role.Name]
		listed := slices.ContainsFunc(candidates, func(c candidate.Column) bool { return c.Listed })
		if len(candidates) == 0 || role.Among(corrections...) || (asked[role.Name] && !listed) {
			continue
		}
		if !listed && !b.IsGiven(role) {
			held = append(held, i18n.Raw(role.Name+` = "`+candidates[0].Header+`"`))
			headers = append(headers, candidates[0].Header)
		}
		b.dropUnlisted(role)
	}
	b.HeldBack = held != nil
	if b.HeldBack {
		b.Ask(dataset.Question{
			Code: "roles", Message: i18n.M("reading.ask_held_back", i18n.Join("; ", held...)),
			Options: headers, Key: "columns", About: dataset.AboutNoResult,
		})
	}
}
