// Package live keeps a study's results up to date as it is edited. It runs only the sections that a change
// affects, the one in view first, and gives their point estimates before their intervals.
package live

import (
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/cazon-fish/cazon/internal/analyses"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/analysis/fingerprint"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/web/draft"
)

// Limits on what is kept, so that going back to an earlier setting is instant.
const (
	mostKept = 120
	// mostJobs run on one memory of the sheets, which grows with each way that they are read.
	mostJobs = 40
)

// Runner may be used from several goroutines.
type Runner struct {
	// Changed is called, with no lock held, whenever there is something new to show.
	Changed func()

	lock  sync.Mutex
	job   *job
	focus string
	kept  map[string]*Section // by key
	shown map[string]*Section // by name

	work   sync.Mutex // held by whatever uses memory
	memory *analysis.Memory
	cells  string
	jobs   int
}

// job is the work that one state of the study asks for.
type job struct {
	cancel       context.CancelFunc
	draft        *draft.Draft
	rough, whole pass
	keys         map[string]string // by section, for its whole outcome
	tasks        []task            // those that are left
	total        int
	stopped      bool
}

type task struct {
	name, key string
	rough     bool
}

// Update starts on a new state of the study, and gives up the run of the one before.
func (r *Runner) Update(ctx context.Context, d *draft.Draft) error {
	j, err := newJob(d)
	if err != nil {
		return err
	}
	r.lock.Lock()
	defer r.lock.Unlock()
	if r.job != nil && !r.job.stopped && maps.Equal(r.job.keys, j.keys) {
		return nil
	}
	if r.job != nil {
		r.job.cancel()
	}
	r.reuse(j)
	ctx, j.cancel = context.WithCancel(ctx)
	r.job = j
	go r.run(ctx, j)
	return nil
}

func newJob(d *draft.Draft) (*job, error) {
	j := &job{draft: d.Clone(), keys: map[string]string{}}
	quick := d.Clone().Study
	hasRough := withoutIntervals(quick)
	var err error
	if j.whole.plan, err = analysis.NewPlan(j.draft.Study, analyses.Definitions()); err != nil {
		return nil, err
	}
	if j.rough.plan, err = analysis.NewPlan(quick, analyses.Definitions()); err != nil {
		return nil, err
	}
	cells := d.CellsKey()
	var slow []task
	for _, name := range append(j.whole.plan.Sections(), study.Traits) {
		whole := task{name: name, key: cells + fingerprint.Of(j.whole.plan, name)}
		j.keys[name] = whole.key
		if hasRough[name] {
			j.tasks = append(j.tasks, task{name: name, key: whole.key + "-rough", rough: true})
			slow = append(slow, whole)
		} else {
			j.tasks = append(j.tasks, whole)
		}
	}
	j.tasks = append(j.tasks, slow...)
	j.total = len(j.tasks)
	return j, nil
}

// reuse shows what is known already, and takes it off the job's list.
func (r *Runner) reuse(j *job) {
	if r.kept == nil || len(r.kept) > mostKept {
		r.kept = map[string]*Section{}
	}
	before := r.shown
	r.shown = map[string]*Section{}
	for name, key := range j.keys {
		if section := before[name]; section != nil {
			r.kept[section.Key] = section
			r.shown[name] = section
		}
		if known := r.kept[key]; known != nil {
			r.shown[name] = known
			j.tasks = slices.DeleteFunc(j.tasks, func(t task) bool { return t.name == name })
		}
	}
}

func (r *Runner) run(ctx context.Context, j *job) {
	for {
		t, more := r.next(j)
		if !more {
			return
		}
		section := r.perform(ctx, j, t)
		if ctx.Err() != nil {
			return
		}
		r.publish(j, t, section)
		r.Changed()
	}
}

func (r *Runner) next(j *job) (task, bool) {
	r.lock.Lock()
	defer r.lock.Unlock()
	if len(j.tasks) == 0 {
		return task{}, false
	}
	inView := slices.IndexFunc(j.tasks, func(t task) bool { return t.name == r.focus })
	return j.tasks[max(0, inView)], true
}

func (r *Runner) perform(ctx context.Context, j *job, t task) *Section {
	r.work.Lock()
	defer r.work.Unlock()
	if ctx.Err() != nil {
		return nil
	}
	if j.whole.stepwise == nil {
		if cells := j.draft.CellsKey(); cells != r.cells || r.jobs > mostJobs {
			r.memory = analysis.NewMemory(j.draft.Study.Open)
			r.cells = cells
			r.jobs = 0
		}
		r.jobs++
		j.whole.stepwise = j.whole.plan.Stepwise(ctx, r.memory, fingerprint.Of)
		j.rough.stepwise = j.rough.plan.Stepwise(ctx, r.memory, fingerprint.Of)
	}
	p := &j.whole
	if t.rough {
		p = &j.rough
	}
	r.lendRequired(j, p, t.name)
	return p.run(t)
}

// lendRequired spares a section from running again those that it requires, and that the change left as they were.
func (r *Runner) lendRequired(j *job, p *pass, name string) {
	d := draft.Definition(name)
	if d == nil {
		return
	}
	for _, required := range d.Requires {
		isToRun := func(t task) bool { return t.name == required }
		r.lock.Lock()
		section, pending := r.kept[j.keys[required]], slices.ContainsFunc(j.tasks, isToRun)
		r.lock.Unlock()
		if section != nil && section.Result != nil && !pending {
			p.stepwise.Adopt(required, section.Result)
		}
	}
}

func (r *Runner) publish(j *job, t task, section *Section) {
	r.lock.Lock()
	defer r.lock.Unlock()
	j.tasks = slices.DeleteFunc(j.tasks, func(other task) bool { return other == t })
	if r.job != j || (t.rough && section.Err != nil) { // what fails without draws may not with them
		return
	}
	r.kept[t.key] = section
	r.shown[t.name] = section
}

// Focus puts a section ahead of the others.
func (r *Runner) Focus(name string) {
	r.lock.Lock()
	defer r.lock.Unlock()
	r.focus = name
}

// Stop gives up the run, until the next Update.
func (r *Runner) Stop() {
	r.lock.Lock()
	defer r.lock.Unlock()
	if r.job != nil && len(r.job.tasks) > 0 {
		r.job.cancel()
		r.job.stopped = true
	}
}

// Snapshot is the results at one moment.
type Snapshot struct {
	// Sections may be those of an earlier state of the study: see Stale.
	Sections         map[string]*Section
	Running, Stopped bool
	Progress         int // in percent

	keys map[string]string
}

// Snapshot is what there is to show now.
func (r *Runner) Snapshot() Snapshot {
	r.lock.Lock()
	defer r.lock.Unlock()
	j := r.job
	if j == nil {
		return Snapshot{}
	}
	return Snapshot{
		Sections: maps.Clone(r.shown), keys: j.keys,
		Running: len(j.tasks) > 0 && !j.stopped, Stopped: j.stopped,
		Progress: 100 * (j.total - len(j.tasks)) / j.total,
	}
}

// Runs reports whether a section is among those that the study runs.
func (s Snapshot) Runs(name string) bool { return s.keys[name] != "" }

// Final reports whether a section has its whole outcome, for the study as it stands.
func (s Snapshot) Final(name string) bool {
	return s.Sections[name] != nil && s.Sections[name].Key == s.keys[name]
}

// Stale reports whether what a section shows is from before the last change.
func (s Snapshot) Stale(name string) bool {
	section := s.Sections[name]
	return section != nil && !s.Final(name) && section.Key != s.keys[name]+"-rough"
}

// Kept is the section with a key, if it is still held.
func (r *Runner) Kept(key string) *Section {
	r.lock.Lock()
	defer r.lock.Unlock()
	return r.kept[key]
}
