package reading

import (
	"math"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/sheet"
	"github.com/cazon-fish/cazon/internal/weigh"
)

// Summary is what a table was taken to be. Its exported fields are its JSON.
type Summary struct {
	File  string       `json:"file"`
	Sheet string       `json:"sheet,omitzero"`
	Kind  dataset.Kind `json:"kind"`
	// Animals is how many the table stands for, of all species; NaN if it is not of animals, or has only percentages.
	Animals   float64             `json:"animals"`
	Roles     map[string][]string `json:"roles"`
	Unused    []string            `json:"unused"`
	Questions []dataset.Question  `json:"questions"`
	// Notes say how the table was laid out, and what was joined to it.
	Notes []i18n.Text `json:"notes"`
	// Added names the sheets that were joined to it or put under it.
	Added []string `json:"added,omitzero"`

	table i18n.Text
}

// Summary says what was understood.
func (r *Reading) Summary() *Summary {
	data := r.Whole()
	s := &Summary{
		File: r.Table.File, Sheet: r.Table.Sheet, Kind: r.Layout.Kind, Animals: Animals(data),
		Roles: map[string][]string{}, Questions: r.Layout.Questions, table: r.Table,
		Added: slices.Concat(r.Stacked, r.Joined),
	}
	var used []string
	for _, role := range append(dataset.AllRoles(), dataset.Mesh) {
		columns, _ := data.Columns(role) // none is an answer too
		for _, column := range columns {
			headers := column.Source().MadeFrom
			if headers == nil {
				headers = []string{column.Header}
			}
			s.Roles[role.Name] = slices.Compact(append(s.Roles[role.Name], headers...))
			used = append(used, headers...)
		}
	}
	for _, column := range r.Table.Columns {
		isData := r.Layout.Kind == dataset.KindMatrix || r.Layout.Kind == dataset.KindSpeciesTable
		if column.MadeFrom == nil && !slices.Contains(used, column.Header) && !isData {
			s.Unused = append(s.Unused, column.Header)
		}
	}
	s.Unused = append(s.Unused, r.dropped...)
	s.Notes = append(s.Notes, r.forms...)
	if note := repeatNotes[data.Repeats()]; note != "" {
		s.Notes = append(s.Notes, i18n.M(note, i18n.Int(r.Table.Len())))
	}
	s.Notes = append(s.Notes, r.Notes...)
	return s
}

var repeatNotes = map[dataset.Repeats]string{
	dataset.Copies: "reading.form_copies", dataset.Remeasurings: "reading.form_remeasured",
}

// Animals is how many the rows stand for: counts summed, and each animal once. It is NaN if they are not animals.
func Animals(data *dataset.Data) float64 {
	switch data.Kind() {
	case dataset.KindAnimals, dataset.KindLengthFrequency, dataset.KindCatchAtAge, dataset.KindGearTrial,
		dataset.KindTags:
		if role, counted := countedBy(data); counted {
			return countedAnimals(data, role)
		}
	case dataset.KindStomachs:
		prey, _ := data.Columns(dataset.Prey) // none is an answer too
		if len(prey) == 1 && !data.Has(dataset.ID) && !data.Has(dataset.Stomach) {
			return math.NaN()
		}
	default:
		return math.NaN()
	}
	described := describesAnAnimal(data)
	var ids []string
	if data.Repeats() != dataset.NoRepeats {
		ids = data.IDs()
	}
	animals := 0.0
	seen := map[string]bool{}
	for row := range data.Len() {
		if ids != nil && ids[row] != "" {
			seen[ids[row]] = true
		} else if described(data.TableRow(row)) {
			animals++
		}
	}
	return animals + float64(len(seen))
}

// describesAnAnimal tells an animal's row from a line of sub-headings, or that of a net which caught nothing.
func describesAnAnimal(data *dataset.Data) func(row int) bool {
	var columns []*sheet.Column
	for _, role := range dataset.AllRoles() {
		ofTheHaul := role.Among(dataset.Date, dataset.Year, dataset.Month, dataset.Place, dataset.BandRadii)
		if !ofTheHaul && data.Kind() == dataset.KindAnimals {
			columns = append(columns, data.Layout().Roles[role.Name]...)
		}
	}
	return func(row int) bool {
		filled := func(c *sheet.Column) bool { return c.Written(row) != "" }
		return columns == nil || slices.ContainsFunc(columns, filled)
	}
}

func countedBy(data *dataset.Data) (dataset.Role, bool) {
	if data.Has(dataset.Count) {
		return dataset.Count, true
	}
	return dataset.Catch, data.Kind() == dataset.KindCatchAtAge && data.Has(dataset.Catch)
}

func countedAnimals(data *dataset.Data, role dataset.Role) float64 {
	counts := data.Loosely(role)
	if counts == nil || data.Layout().Shares {
		return math.NaN()
	}
	sum := 0.0
	for _, count := range counts {
		if count > 0 {
			sum += count
		}
	}
	return sum
}

// Sentence says what kind of table it is, and of how many animals.
func (s *Summary) Sentence() i18n.Text {
	what := i18n.M("reading.read_as", s.table, s.Kind)
	if !math.IsNaN(s.Animals) {
		what = i18n.M("reading.read_as_with_animals", s.table, s.Kind, i18n.Fixed(s.Animals, 0))
	}
	return i18n.Join(" ", append([]i18n.Text{what}, s.Notes...)...)
}

// Columns says which columns took each role, and which took none.
func (s *Summary) Columns() i18n.Text {
	var roles []i18n.Text
	for _, role := range append(dataset.AllRoles(), dataset.Mesh) {
		if headers := s.Roles[role.Name]; headers != nil {
			roles = append(roles, i18n.Join(": ", weigh.RoleName(role), briefly(headers, 6)))
		}
	}
	var sentences []i18n.Text
	if roles != nil {
		sentences = append(sentences, i18n.M("reading.roles", i18n.Join("; ", roles...)))
	}
	if s.Unused != nil {
		sentences = append(sentences, i18n.M("reading.unused", briefly(s.Unused, 30)))
	}
	if sentences == nil {
		return nil
	}
	return i18n.Join(" ", sentences...)
}

// formSection is what a form's export puts before each of its questions.
var formSection = lazy.Pattern(`^.{20,} > `)

func briefly(headers []string, most int) i18n.Text {
	quoted := make([]i18n.Text, min(len(headers), most))
	for i := range quoted {
		quoted[i] = i18n.M("reading.quoted", i18n.Raw(formSection().ReplaceAllString(headers[i], "… > ")))
	}
	if len(headers) > most {
		return i18n.M("reading.and_more", i18n.Join(", ", quoted...), i18n.Int(len(headers)-most))
	}
	return i18n.Join(", ", quoted...)
}

// Present adds the summary to a report: the kind and the columns in words, then the questions.
func (s *Summary) Present(section *report.Section) {
	section.Say(s.Sentence())
	if columns := s.Columns(); columns != nil {
		section.Say(columns)
	}
	var questions []i18n.Text
	for _, question := range s.Questions {
		questions = append(questions, i18n.M("reading.question", question.Message))
	}
	if questions != nil {
		section.List(questions...)
	}
}
