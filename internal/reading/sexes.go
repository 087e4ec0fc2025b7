package reading

import (
	"cmp"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
)

// readSexes takes the column whose codes are best known. With a few unknown codes it goes on without those animals'
// sex; with many, without the column.
func (r *reader) readSexes(data *dataset.Data) {
	columns := r.roles.Columns(dataset.Sex)
	if len(columns) == 0 {
		return
	}
	unknown := func(code string) bool {
		_, known := data.SexOf(code)
		return !known
	}
	if !r.roles.IsGiven(dataset.Sex) {
		known := func(c *profile.Column) float64 { return (1.01 - c.Share(unknown)) * float64(c.Filled) }
		best := slices.MaxFunc(columns, func(a, b *profile.Column) int { return cmp.Compare(known(a), known(b)) })
		columns = []*profile.Column{best}
		r.roles.Set(dataset.Sex, columns...)
	}
	counts := codesIn(data, columns...)
	isStray := func(code string) bool { return unknown(code) || r.mayBeHermaphrodite(code, counts) }
	strays, share := shareOf(counts, isStray)
	if strays == nil {
		return
	}
	question, shown := codesQuestion(data, columns)
	question.Code = "sex_codes"
	question.Key = "data.female"
	name := i18n.Raw(columns[0].Header)
	_, femaleShare := shareOf(counts, func(code string) bool { return sexIs(data, code, dataset.Female) })
	_, maleShare := shareOf(counts, func(code string) bool { return sexIs(data, code, dataset.Male) })
	switch {
	case share <= strayShare || min(femaleShare, maleShare) > strayShare:
		r.Layout.Sexes = map[string]string{}
		for _, code := range strays {
			r.Layout.Sexes[label.Key(code)] = ""
		}
		question.Message = i18n.M("reading.ask_stray_sexes", name, dataset.ListOf(strays), shown)
		question.Assumed = new("unsexed")
		question.About = dataset.Sex.Name
		question.Warning = "unsexed_codes"
		r.roles.Ask(question)
	case !data.Named(dataset.Sex): // one that the study names stops whatever needs it
		question.Message = i18n.M("reading.ask_sexes", name, shown)
		r.roles.Withhold(dataset.Sex, question)
	}
}

func sexIs(data *dataset.Data, code, wanted string) bool {
	sex, _ := data.SexOf(code)
	return sex == wanted
}

// mayBeHermaphrodite reports an H that is rare beside F and M, where it is hardly a second word for female.
func (r *reader) mayBeHermaphrodite(code string, counts map[string]int) bool {
	if !r.spec.Unaided || len(r.spec.Female) > 0 || label.Key(code) != "h" {
		return false
	}
	return counts["F"]+counts["f"] > 3*counts[code]
}
