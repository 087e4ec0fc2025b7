// Package census works out which rows of a table are one animal.
package census

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/profile"
)

// census compares the rows that share an id.
type census struct {
	data    *dataset.Data
	profile *profile.Table
	id      *profile.Column
	ids     []string
	// marks are the columns in which the rows of one animal, measured once, cannot differ.
	marks, hauls []*profile.Column
	// days has each row's date, however it is written; nil if the dates cannot be read.
	days []time.Time
	// items reports a sheet whose rows are prey or bands, and read one that names the reader of each row.
	items, read bool

	names []string // the id, and a further number for each other animal that has it
	// pairs are the rows that repeat an id, each with the one before it that has the id.
	pairs  [][2]int
	copies int // how many of the pairs agree in every mark
	// continued counts the rows with neither id nor marks, which carry on the animal above.
	continued int
}

// Take compares the rows of a table whose roles are settled. The identity is nil if the ids need no more said.
func Take(data *dataset.Data, table *profile.Table) (*dataset.Identity, []dataset.Question) {
	c := &census{data: data, profile: table}
	if !c.start() || (!c.items && !c.read && ascend(c.ids)) {
		return nil, nil
	}
	c.compare()
	repeated := len(c.pairs)
	disagreeing := repeated - c.copies
	copied := c.marked() && 10*repeated >= len(c.ids) && 10*disagreeing <= repeated
	reread := c.read && 10*disagreeing <= 9*repeated // if fewer agree, it is by chance
	switch {
	case repeated+c.continued == 0:
		return nil, nil
	case 2*disagreeing > repeated && c.remeasured():
		return c.settle(c.apartAtOneAge(), dataset.Remeasurings), nil
	case c.items || reread || copied:
		return c.settle(c.names, dataset.Copies), c.askOfReuse("reading.ask_ids_reused", disagreeing)
	case 10*repeated < len(c.ids): // slips, which the check names
		return nil, nil
	}
	return &dataset.Identity{Names: make([]string, len(c.ids))}, c.askOfReuse("reading.ask_ids_restart", repeated)
}

// ascend reports ids that are in order and so all different, which spares a long list the comparison of its rows.
func ascend(ids []string) bool {
	for row := 1; row < len(ids); row++ {
		before, here := ids[row-1], ids[row]
		if cmp.Or(cmp.Compare(len(before), len(here)), cmp.Compare(before, here)) >= 0 {
			return false
		}
	}
	return true
}

// start finds the ids and the marks, and reports whether rows could be of one animal.
func (c *census) start() bool {
	wide := len(c.chosen(dataset.Prey)) > 1
	c.items = !wide && c.has(dataset.Prey, dataset.BandRadius)
	c.read = !wide && len(c.profile.Where(namesReaders)) > 0
	ids := c.chosen(dataset.ID)
	if c.has(dataset.Stomach) && c.has(dataset.Prey) {
		ids = c.chosen(dataset.Stomach)
	}
	counted := c.has(dataset.Count) && !c.has(dataset.Prey)
	if len(ids) != 1 || counted || wide || !c.data.Kind().OfAnimals() {
		return false
	}
	c.id = ids[0]
	c.ids = c.data.View(c.id.Column).Texts()
	c.hauls = c.profile.Where(func(column *profile.Column) bool { return column.Says(header.Haul) && column != c.id })
	c.marks = c.chosen(dataset.Length, dataset.Weight, dataset.Sex, dataset.Species, dataset.Date)
	c.marks = append(c.marks, c.hauls...)
	return true
}

// chosen lists the columns that some roles have been given.
func (c *census) chosen(roles ...dataset.Role) []*profile.Column {
	var columns []*profile.Column
	for _, role := range roles {
		for _, column := range c.data.Layout().Roles[role.Name] {
			columns = append(columns, c.profile.For(column))
		}
	}
	return columns
}

func (c *census) has(roles ...dataset.Role) bool { return len(c.chosen(roles...)) > 0 }

func namesReaders(c *profile.Column) bool {
	return c.Says(header.Reader) && c.Worded() && c.Distinct() > 1
}

// marked reports whether there is a measurement by which to know an animal again.
func (c *census) marked() bool { return c.has(dataset.Length, dataset.Weight) }

func (c *census) compare() {
	c.days, _ = c.data.Dates(dataset.Date) // dates that cannot be read are compared as text
	c.names = make([]string, len(c.ids))
	type sighting struct{ first, last, animals int }
	seen := make(map[string]sighting, len(c.ids))
	for row, id := range c.ids {
		before, repeats := seen[id]
		switch {
		case id == "" && (c.items || c.read) && row > 0 && c.carriesOn(row):
			c.names[row] = c.names[row-1]
			c.continued++
		case id == "":
		case !repeats:
			c.names[row] = id
			seen[id] = sighting{row, row, 1}
		case c.agree(before.first, row):
			c.names[row] = c.names[before.first]
			c.pairs = append(c.pairs, [2]int{before.last, row})
			c.copies++
			seen[id] = sighting{before.first, row, before.animals}
		default:
			c.names[row] = id + " (" + strconv.Itoa(before.animals+1) + ")"
			c.pairs = append(c.pairs, [2]int{before.last, row})
			seen[id] = sighting{row, row, before.animals + 1}
		}
	}
}

// carriesOn reports a row that has none of the marks, under one of an animal that has some.
func (c *census) carriesOn(row int) bool {
	filled := func(mark *profile.Column) bool { return mark.Text(row) != "" }
	return c.marked() && c.names[row-1] != "" && !slices.ContainsFunc(c.marks, filled)
}

func (c *census) agree(a, b int) bool {
	return !slices.ContainsFunc(c.marks, func(mark *profile.Column) bool { return c.differ(mark, a, b) })
}

// differ reports two cells that are both filled and do not mean the same.
func (c *census) differ(column *profile.Column, a, b int) bool {
	first, second := column.Label(a), column.Label(b)
	if first == second || first == "" || second == "" {
		return false
	}
	if c.days != nil && slices.Contains(c.chosen(dataset.Date), column) {
		return !c.days[a].Equal(c.days[b])
	}
	firstSex, firstKnown := label.Sex(first)
	secondSex, secondKnown := label.Sex(second)
	if firstKnown && secondKnown {
		return firstSex != secondSex && firstSex != "" && secondSex != ""
	}
	return column.At(a) != column.At(b) && label.Fold(first) != label.Fold(second)
}

// settle lets an animal's oldest or latest row stand for it, provided that it has a length.
func (c *census) settle(names []string, repeats dataset.Repeats) *dataset.Identity {
	rank, byAge := c.times()
	if rank == nil || (!byAge && repeats == dataset.Copies) {
		rank = make([]float64, len(names))
	}
	rank = slices.Clone(rank)
	lengths := c.chosen(dataset.Length)
	for row := range rank {
		if math.IsNaN(rank[row]) {
			rank[row] = -1
		}
		if len(lengths) > 0 && lengths[0].Label(row) == "" {
			rank[row] = math.Inf(-1)
		}
	}
	return &dataset.Identity{Names: names, Repeats: repeats, Rank: rank}
}
