// Package desk holds an open study: it applies each change, saves it, keeps the history and starts the run.
package desk

import (
	"bytes"
	"context"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/web/draft"
	"github.com/cazon-fish/cazon/internal/web/live"
	"github.com/cazon-fish/cazon/internal/web/store"
)

// mostUndone is how many changes can be undone.
const mostUndone = 200

// Desk is for one goroutine at a time, but for its Runner.
type Desk struct {
	// Name is that of the study's folder.
	Name   string
	Draft  *draft.Draft
	Reader *draft.Reader
	Runner live.Runner
	// Language is written into the study whenever it is saved.
	Language i18n.Language
	// Unsaved says why the last change is not on the disk; nil if it is.
	Unsaved error
	// Notice tells what the last change did, where that is not plain to see.
	Notice *Notice

	ctx        context.Context // ends with the program
	folder     *store.Folder   // nil if none could be made
	undo, redo []*draft.Draft
}

// Notice is something to tell the user once.
type Notice struct {
	Text i18n.Text
	// NewVersion says that a file was taken as a new version of the study's own.
	NewVersion bool
}

// Setting is what every desk of a program shares.
type Setting struct {
	Store    store.Store
	Language i18n.Language
	// Changed is called whenever a run has something new to show.
	Changed func()
}

func newDesk(ctx context.Context, setting Setting) *Desk {
	k := &Desk{ctx: ctx, Language: setting.Language, Reader: &draft.Reader{}}
	k.Runner.Changed = setting.Changed
	return k
}

// Begin stores a new study, which start makes. If it cannot be stored, work goes on in memory: see Unsaved.
func Begin(ctx context.Context, setting Setting, start func(*draft.Reader) (*draft.Draft, error)) (*Desk, error) {
	k := newDesk(ctx, setting)
	d, err := start(k.Reader)
	if err != nil {
		return nil, err
	}
	d = d.Clone()
	d.Settle(k.Reader.Read(ctx, d))
	k.Name = d.ShortName(i18n.Locale{Language: k.Language})
	folder, err := setting.Store.Create(k.Name)
	k.Unsaved = err
	if err == nil {
		k.folder = folder
		k.Name = folder.Name
	}
	return k, k.locked(func() error { return k.become(d) })
}

// Open takes up a stored study.
func Open(ctx context.Context, setting Setting, name string) (*Desk, error) {
	folder, found := setting.Store.Open(name)
	if !found {
		return nil, i18n.Err("web.no_such_study", i18n.Raw(name))
	}
	k := newDesk(ctx, setting)
	k.Name = name
	k.folder = folder
	return k, k.load()
}

func (k *Desk) load() error {
	d, err := k.folder.Load()
	if err != nil {
		return err
	}
	k.Draft = d.Clone()
	k.Draft.KeepAnalyses(k.Sheet())
	k.undo = nil // undoing would write over what was done elsewhere
	k.redo = nil
	return k.Run()
}

// Sync takes in what another program has saved, and reports whether there was any.
func (k *Desk) Sync() (changed bool, err error) {
	if k.folder == nil || !k.folder.ChangedElsewhere() {
		return false, nil
	}
	if err := k.load(); err != nil {
		return false, err
	}
	k.Notice = &Notice{Text: i18n.M("web.changed_elsewhere")}
	return true, nil
}

// locked does something to the study as it now is on the disk, while no other program can change it.
func (k *Desk) locked(do func() error) error {
	if k.folder != nil {
		if unlock, err := k.folder.Lock(); err == nil { // a folder that takes no lock may still take a file
			defer unlock()
		}
	}
	if _, err := k.Sync(); err != nil {
		return err
	}
	return do()
}

// Change applies a change to a copy of the study. If it fails, or leaves a study that cannot be run or a sheet
// that cannot be read, the study stays as it was.
func (k *Desk) Change(change func(*draft.Draft) error) error {
	return k.locked(func() error {
		wasReadable := k.Sheet().Readable()
		length, weight := k.Sheet().Units()
		next := k.Draft.Clone()
		if err := change(next); err != nil {
			return err
		}
		next.KeepUnits(length, weight)
		if err := next.Check(); err != nil {
			return err
		}
		sheet := k.Reader.Read(k.ctx, next)
		if wasReadable && sheet != nil && sheet.Err != nil {
			return sheet.Err
		}
		next.Settle(sheet)
		if bytes.Equal(next.Text(), k.Draft.Text()) && next.CellsKey() == k.Draft.CellsKey() {
			return nil
		}
		k.undo = append(k.undo[max(0, len(k.undo)-mostUndone+1):], k.Draft)
		k.redo = nil
		return k.become(next)
	})
}

func (k *Desk) become(d *draft.Draft) error {
	k.Draft = d.InLanguage(k.Language)
	k.Notice = nil
	if k.folder != nil {
		k.Unsaved = k.folder.Save(k.Draft)
	}
	return k.Run()
}

// Run brings the results up to date.
func (k *Desk) Run() error { return k.Runner.Update(k.ctx, k.Draft) }

// Speak saves the study in another language. That is no step in its history.
func (k *Desk) Speak(language i18n.Language) error {
	k.Language = language
	return k.locked(func() error { return k.become(k.Draft) })
}

// Undo takes back the last change, if there is one.
func (k *Desk) Undo() error { return k.step(&k.undo, &k.redo) }

// Redo makes the last change that was undone again.
func (k *Desk) Redo() error { return k.step(&k.redo, &k.undo) }

func (k *Desk) step(from, to *[]*draft.Draft) error {
	return k.locked(func() error {
		last := len(*from) - 1
		if last < 0 {
			return nil
		}
		d := (*from)[last]
		*from = (*from)[:last]
		*to = append(*to, k.Draft)
		return k.become(d)
	})
}

// CanUndo reports whether there is a change to take back.
func (k *Desk) CanUndo() bool { return len(k.undo) > 0 }

// CanRedo reports whether there is one to make again.
func (k *Desk) CanRedo() bool { return len(k.redo) > 0 }

// Sheet is the study's main table; nil if it has none.
func (k *Desk) Sheet() *draft.Sheet { return k.Reader.Read(k.ctx, k.Draft) }

// Path is the study's folder; empty if it has none.
func (k *Desk) Path() string {
	if k.folder == nil {
		return ""
	}
	return k.folder.Path
}

// FreeName is a name under which a file can join the study.
func (k *Desk) FreeName(name string, content []byte) string {
	if k.folder == nil {
		return name
	}
	return k.folder.FreeName(name, content)
}
