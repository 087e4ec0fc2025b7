package frame

import (
	"strconv"
	"sync"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/numeric/freq"
	"github.com/cazon-fish/cazon/internal/numeric/random"
)

// Frame is the animals that are drawn with replacement. It may be used from several goroutines.
type Frame struct {
	main      *Animals // nil if there are none
	animals   [][]int  // the rows of each
	resampler *freq.Resampler
	stream    random.Stream

	mutex sync.Mutex
	links map[*Animals]*link
}

// New draws from main, which may be nil. Resample i depends only on the stream and i.
func New(main *Animals, stream random.Stream) *Frame {
	f := &Frame{stream: stream, links: map[*Animals]*link{}}
	if main == nil || main.Raised {
		return f
	}
	f.main = main
	f.animals = main.byAnimal(main.Rows)
	var counts freq.Counts
	if len(f.animals) == len(main.Rows) {
		counts = main.Counts()
	}
	f.resampler = freq.NewResampler(len(f.animals), counts, freq.Singly)
	return f
}

// byAnimal gathers the rows that share an id, as back-calculated lengths do.
func (a *Animals) byAnimal(rows []int) [][]int {
	ids := a.Data.IDs()
	if ids == nil || a.Once || a.Data.Counted() {
		return singly(rows)
	}
	animals := dataset.ByID(ids, rows)
	for i, places := range animals {
		animals[i] = dataset.Pick(rows, places)
	}
	return animals
}

func singly(rows []int) [][]int {
	animals := make([][]int, len(rows))
	for i := range rows {
		animals[i] = rows[i : i+1]
	}
	return animals
}

// Resample is one draw of whole animals. It serves one goroutine.
type Resample struct {
	// Index numbers the resample, from 0.
	Index int

	frame *Frame
	drawn *freq.Resample // nil until a fit asks for it
}

// Resample is draw i.
func (f *Frame) Resample(i int) *Resample { return &Resample{Index: i, frame: f} }

// Of is the rows of a as this draw has them. Those of the frame's own animals, known by their row or their id,
// follow its draw; the others are drawn among themselves, alike for every fit to their sheet.
func (r *Resample) Of(a *Animals) dataset.Tally {
	l := r.frame.link(a)
	var rows []int
	var counts freq.Counts
	if l.shared != nil {
		if r.drawn == nil {
			r.drawn = new(freq.Resample)
			r.frame.resampler.Draw(r.drawn, r.frame.stream.Rand(r.Index))
		}
		rows, counts = r.drawn.Members(l.shared)
	}
	if l.others != nil {
		var drawn freq.Resample
		l.resampler.Draw(&drawn, l.stream.Rand(r.Index))
		moreRows, moreCounts := drawn.Members(l.others)
		rows = append(rows, moreRows...)
		counts = append(counts, moreCounts...)
	}
	return dataset.NewTally(rows, counts)
}

// link ties the rows of a fit to the frame.
type link struct {
	shared [][]int // for each animal of the frame, its rows in the fit; nil if there are none
	others [][]int // the same for the sheet's other animals; nil if the fit has none of them

	resampler *freq.Resampler // of the others
	stream    random.Stream
}

func (f *Frame) link(a *Animals) *link {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.links[a] == nil {
		f.links[a] = f.newLink(a)
	}
	return f.links[a]
}

func (f *Frame) newLink(a *Animals) *link {
	table := a.Data.Table // known by its size and not by its file, so that renaming that changes no result
	l := &link{stream: f.stream.Named(table.Sheet).Named(strconv.Itoa(table.Len()))}
	inFit := make([]float64, a.Data.Len()) // animals by row; a tally may list a row once for each
	for _, row := range a.Rows {
		inFit[row] += a.Count(row)
	}
	counted := a.Data.Counted()
	animalOf := f.finder(a)
	var strangers []int
	needsOthers := false
	for row, count := range inFit {
		animal, known := animalOf(row)
		switch {
		case known && count > 0:
			if l.shared == nil {
				l.shared = make([][]int, len(f.animals))
			}
			l.shared[animal] = append(l.shared[animal], row)
		case !known && (count > 0 || !counted):
			strangers = append(strangers, row)
			needsOthers = needsOthers || count > 0
		}
	}
	if !needsOthers {
		return l
	}
	var counts freq.Counts
	if counted {
		counts = dataset.Pick(inFit, strangers)
	}
	for _, rows := range a.byAnimal(strangers) {
		used := a.In(rows).Where(func(row int) bool { return inFit[row] > 0 })
		l.others = append(l.others, used.Rows)
	}
	l.resampler = freq.NewResampler(len(l.others), counts, freq.Singly)
	return l
}

// finder gives the function that knows a row of a as one of the frame's animals.
func (f *Frame) finder(a *Animals) func(row int) (animal int, known bool) {
	if f.main == nil || f.main.Data.Counted() != a.Data.Counted() {
		return func(int) (int, bool) { return 0, false }
	}
	own, other := f.main.Data, a.Data
	ownIDs, otherIDs := own.IDs(), other.IDs()
	oneSheet := own.Table.File == other.Table.File && own.Table.Sheet == other.Table.Sheet &&
		own.Table.Len() == other.Table.Len()
	byIDs := ownIDs != nil && otherIDs != nil && !own.Counted() && (!oneSheet || own.Repeats() != dataset.NoRepeats)
	byRow, byID := map[int]int{}, map[string]int{}
	for animal, rows := range f.animals {
		for _, row := range rows {
			if oneSheet {
				byRow[own.TableRow(row)] = animal
			}
			if byIDs && ownIDs[row] != "" {
				byID[label.Key(ownIDs[row])] = animal
			}
		}
	}
	return func(row int) (int, bool) {
		animal, known := byRow[other.TableRow(row)]
		if !known && byIDs {
			animal, known = byID[label.Key(otherIDs[row])]
		}
		return animal, known
	}
}
