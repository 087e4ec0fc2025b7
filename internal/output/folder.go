package output

import (
	"context"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
)

// disk is what is used of an os.Root, outside which nothing can be written. Tests make one that stops part way.
type disk interface {
	FS() fs.FS
	ReadFile(name string) ([]byte, error)
	WriteFile(name string, content []byte, mode fs.FileMode) error
	MkdirAll(name string, mode fs.FileMode) error
	Rename(from, to string) error
	Remove(name string) error
}

type folder struct {
	dir     string
	disk    disk
	written checksums
}

// Write puts files in dir, each whole or not at all. A file that cazon did not
// write, or that was changed since, is never overwritten or removed. Files of the
// same kinds that an earlier run left are removed, so that none outlives its results.
// One file that cannot be written does not stop the others, and a run that is killed does not stop the next.
func Write(dir string, files []File) error {
	return inFolder(dir, func(f *folder) error { return f.write(files) })
}

// Add puts files that will be the user's own in dir. It never replaces a file with other content.
func Add(dir string, files []File) error {
	return inFolder(dir, func(f *folder) error {
		f.clearTemporaries(checksumsOf(files))
		return f.putAll(files)
	})
}

func inFolder(dir string, work func(*folder) error) error {
	err := os.MkdirAll(dir, 0o750)
	if err != nil {
		return unusable(dir, err)
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return unusable(dir, err)
	}
	err = work(&folder{dir: dir, disk: root, written: checksums{}})
	return errors.Join(err, root.Close())
}

func unusable(dir string, cause error) error {
	return i18n.Err("output.no_folder", i18n.Raw(dir), i18n.Cause(cause))
}

// write keeps each of cazon's files, at every moment, in the manifest or in the list of those pending.
func (f *folder) write(files []File) error {
	f.written = f.readList(manifestName)
	err := f.takeOverPending()
	if err != nil {
		return unusable(f.dir, err)
	}
	pending := checksumsOf(files)
	f.clearTemporaries(pending)
	err = f.writeList(pendingName, pending)
	if err != nil {
		return unusable(f.dir, err)
	}
	failures := f.putAll(files)
	f.removeStale(pending)
	err = f.writeList(manifestName, f.written)
	if err != nil {
		return errors.Join(failures, f.notWritten(manifestName, err))
	}
	_ = f.disk.Remove(pendingName) // if it stays, it only repeats the manifest
	return failures
}

// takeOverPending adds to the manifest the files that a killed run came to write.
func (f *folder) takeOverPending() error {
	pending := f.readList(pendingName)
	if len(pending) == 0 {
		return nil
	}
	f.clearTemporaries(pending)
	for name, sum := range pending {
		if f.holds(name, sum) {
			f.written[name] = sum
		}
	}
	return f.writeList(manifestName, f.written)
}

func (f *folder) holds(name, sum string) bool {
	content, err := f.disk.ReadFile(name)
	return err == nil && checksum(content) == sum
}

func (f *folder) putAll(files []File) error {
	sums := make([]string, len(files))
	failures := make([]error, len(files))
	// A run that has come this far is not stopped.
	err := parallel.Each(context.Background(), len(files), func(i int) {
		sums[i] = checksum(files[i].Content)
		failures[i] = f.put(files[i], sums[i])
	})
	for i, file := range files {
		if failures[i] == nil && err == nil {
			f.written[file.Path] = sums[i]
		}
	}
	return errors.Join(append(failures, err)...)
}

func (f *folder) shown(name string) i18n.Text { return i18n.Raw(filepath.Join(f.dir, name)) }

func (f *folder) notWritten(name string, cause error) error {
	return i18n.Err("output.not_written", f.shown(name), i18n.Cause(cause))
}

func (f *folder) put(file File, sum string) error {
	old, err := f.disk.ReadFile(file.Path)
	oldSum := checksum(old)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return f.notWritten(file.Path, err)
	case oldSum != f.written[file.Path] && oldSum != sum:
		return i18n.Err("output.not_ours", f.shown(file.Path))
	}
	err = f.replace(file)
	if err != nil {
		return f.notWritten(file.Path, err)
	}
	return nil
}

// temporaryName matches the names that replace makes.
var temporaryName = lazy.Pattern(`^\.cazon-[A-Z2-7]{26,}$`)

// replace writes beside the file and renames, so that no reader sees half of it.
func (f *folder) replace(file File) error {
	parent := path.Dir(file.Path)
	temporary := path.Join(parent, ".cazon-"+rand.Text())
	err := f.disk.MkdirAll(parent, 0o750)
	if err == nil {
		err = f.disk.WriteFile(temporary, file.Content, 0o644)
	}
	if err == nil {
		err = f.disk.Rename(temporary, file.Path)
	}
	if err != nil {
		_ = f.disk.Remove(temporary) // it may never have been made
	}
	return err
}

// clearTemporaries removes what a killed run left half written, at the top and beside the listed files.
// One that cannot be removed harms nothing.
func (f *folder) clearTemporaries(list checksums) {
	parents := map[string]bool{".": true}
	for name := range list {
		parents[path.Dir(name)] = true
	}
	for parent := range parents {
		entries, _ := fs.ReadDir(f.disk.FS(), parent)
		for _, entry := range entries {
			if entry.Type().IsRegular() && temporaryName().MatchString(entry.Name()) {
				_ = f.disk.Remove(path.Join(parent, entry.Name()))
			}
		}
	}
}

// removeStale removes cazon's earlier files of the kinds that it has now written, and forgets those that were edited.
func (f *folder) removeStale(current checksums) {
	kinds := map[string]bool{}
	for name := range current {
		kinds[path.Ext(name)] = true
	}
	for name, sum := range f.written {
		if current[name] != "" || !kinds[path.Ext(name)] {
			continue
		}
		if f.holds(name, sum) {
			err := f.disk.Remove(name)
			if err != nil {
				continue // it is still ours, for the next run to remove
			}
		}
		delete(f.written, name)
	}
}
