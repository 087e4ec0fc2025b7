package analysis

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/estimate"
	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/workbook"
)

// MostParts is the most values that `each` may run a study for.
const MostParts = 200

// Each is a study run apart for each value of a column.
type Each struct {
	Column string
	Parts  Named[*Results]
	// Labels and Folders are in the order of Parts.
	Labels  []i18n.Text
	Folders []string
}

// Headline is one of the few numbers by which a result is compared with the same on other animals.
type Headline struct {
	Key   string
	Label i18n.Text // with its unit
	Value estimate.Estimate
}

// Headliner is a Result that has headlines.
type Headliner interface{ Headlines() []Headline }

// Parts lists the runs of a study with `each`; nil for any other.
func (r *Results) Parts() Named[*Results] {
	if r.Each == nil {
		return nil
	}
	return r.Each.Parts
}

// runEach runs once, for the whole study, the check and the sections whose sheets lack the column; and the rest
// for each of its values.
func (p *Plan) runEach(ctx context.Context, shelf *workbook.Shelf) (*Results, error) {
	probe := p.newSession(ctx, shelf)
	groups, unassigned, err := probe.parts()
	if err != nil {
		return nil, err
	}
	var apart []string
	for _, step := range p.steps {
		data, err := probe.open(p.Spec.For(step.source), step.Suits)
		if err == nil {
			_, err = data.GroupsBy(p.Spec.Each, nil)
		}
		if err == nil && step.Name != Check {
			apart = append(apart, step.Name)
		}
	}
	whole := p.afresh()
	whole.steps = slices.DeleteFunc(whole.steps, func(s *step) bool { return slices.Contains(apart, s.Name) })
	results, err := whole.runSections(ctx, shelf)
	if err != nil {
		return nil, err
	}
	results.Each = &Each{Column: p.Spec.Each}
	if unassigned > 0 {
		results.warn("rows_left_out", i18n.M("each.unassigned", i18n.Int(unassigned), i18n.Raw(p.Spec.Each)))
	}
	for i, group := range groups {
		part := p.afresh()
		part.Spec.Part = group.Name
		part.part = group.Label
		isWhole := func(s *step) bool { return s.Name != Check && !slices.Contains(apart, s.Name) }
		part.steps = slices.DeleteFunc(part.steps, isWhole)
		done, err := part.runSections(parallel.AsPart(ctx, 0, 0), shelf)
		if err != nil {
			return nil, err
		}
		parallel.Tell(ctx, i+1, len(groups))
		results.addPart(group, done)
	}
	return results, nil
}

func (s *session) parts() (groups []dataset.Group, unassigned int, err error) {
	data, err := s.open(s.Spec, nil)
	if err != nil {
		return nil, 0, err
	}
	rows := make([]int, data.Len())
	for row := range rows {
		rows[row] = row
	}
	groups, err = data.GroupsBy(s.Spec.Each, rows)
	switch {
	case err != nil:
		return nil, 0, s.dataOptions.Fault("each", i18n.Explain(err))
	case len(groups) == 0 || len(groups) > MostParts:
		return nil, 0, s.dataOptions.Fault("each", i18n.M("each.how_many", i18n.Int(len(groups)), i18n.Int(MostParts)))
	}
	unassigned = len(rows)
	for i, group := range groups {
		unassigned -= len(group.Rows)
		groups[i].Name = strings.TrimPrefix(group.Name, s.Spec.Each+"=")
	}
	return groups, unassigned, nil
}

func (r *Results) warn(code string, message i18n.Text) {
	r.ownWarnings = append(r.ownWarnings, i18n.Warning{Code: code, Message: message})
}

func (r *Results) addPart(group dataset.Group, part *Results) {
	e := r.Each
	e.Parts.Add(group.Name, part)
	e.Labels = append(e.Labels, group.Label)
	e.Folders = append(e.Folders, folderFor(group.Name, e.Folders))
	r.heldBack = r.heldBack || part.heldBack
	var failed []i18n.Text
	for _, o := range part.Outcomes {
		if o.Err != nil {
			failed = append(failed, o.Title())
		}
	}
	if failed != nil {
		r.warn("analysis_skipped", i18n.M("each.not_done", group.Label, i18n.Join(", ", failed...)))
	}
}

var (
	notInFolders = lazy.Pattern(`[^a-z0-9]+`)
	// Windows keeps these names for devices; the other two are the report's own.
	reservedName = lazy.Pattern(`^(|con|prn|aux|nul|com\d|lpt\d|tables|figures)$`)
)

// folderFor is a name for a part's folder that any system takes, and that no other part has.
func folderFor(name string, taken []string) string {
	const longest = 60
	stem := notInFolders().ReplaceAllString(dataset.Fold(name), "-")
	stem = strings.Trim(stem[:min(len(stem), longest)], "-")
	if reservedName().MatchString(stem) {
		stem = strings.Trim("part-"+stem, "-")
	}
	folder := stem
	for n := 2; slices.Contains(taken, folder); n++ {
		folder = stem + "-" + strconv.Itoa(n)
	}
	return folder
}

// comparedPart is a row of the table that compares the parts.
type comparedPart struct {
	Name     string                   `json:"name"`
	Folder   string                   `json:"folder,omitzero"`
	Values   Named[estimate.Estimate] `json:"values"`
	Warnings int                      `json:"warning_count"`

	headlines []Headline
}

func (e *Each) compare() []comparedPart {
	rows := make([]comparedPart, len(e.Parts))
	for i, part := range e.Parts {
		row := comparedPart{Name: part.Name, Warnings: len(part.Value.warnings().Warnings)}
		if !part.Value.Empty() {
			row.Folder = e.Folders[i]
		}
		for _, o := range part.Value.Outcomes {
			if result, has := o.Result.(Headliner); has {
				row.headlines = append(row.headlines, result.Headlines()...)
			}
		}
		for _, headline := range row.headlines {
			row.Values.Add(headline.Key, headline.Value)
		}
		rows[i] = row
	}
	return rows
}

// eachSection compares the parts: their estimates side by side, and then each with its limits.
func (r *Results) eachSection() *report.Section {
	s := &report.Section{Name: "each", Title: i18n.M("each.title")}
	if r.Each == nil {
		return s
	}
	const mostColumns = 9
	rows := r.Each.compare()
	var columns []Headline
	for _, row := range rows {
		for _, headline := range row.headlines {
			if !slices.ContainsFunc(columns, func(h Headline) bool { return h.Key == headline.Key }) {
				columns = append(columns, headline)
			}
		}
	}
	name := i18n.Raw(r.Each.Column)
	for page := range slices.Chunk(columns, mostColumns) {
		table := s.Table("comparison", i18n.M("each.caption", name), name)
		for _, column := range page {
			table.Header = append(table.Header, column.Label)
		}
		for i, row := range rows {
			table.Row(append([]i18n.Text{r.Each.Labels[i]}, row.cells(page)...)...)
		}
	}
	limitsHeader := report.EstimateHeader(name, i18n.M("common.parameter"))
	limits := s.Table("comparison-limits", i18n.M("each.limits_caption"), limitsHeader...)
	limits.Detail = true
	reports := s.Table("reports", i18n.M("each.reports_caption"),
		name, i18n.M("each.folder"), i18n.M("report.warnings"))
	for i, row := range rows {
		reports.Row(r.Each.Labels[i], i18n.Raw(row.Folder), i18n.Int(row.Warnings))
		for _, headline := range row.headlines {
			if headline.Value.Lower < headline.Value.Upper {
				limits.EstimateRow(headline.Value, r.Each.Labels[i], headline.Label)
			}
		}
	}
	return s
}

func (row comparedPart) cells(columns []Headline) []i18n.Text {
	cells := make([]i18n.Text, len(columns))
	for i, column := range columns {
		value, found := row.Values.Get(column.Key)
		switch {
		case !found:
			cells[i] = i18n.Raw("–")
		case column.Key == "animals":
			cells[i] = i18n.Fixed(value.Value, 0)
		default:
			cells[i] = i18n.Num(value.Value)
		}
	}
	return cells
}
