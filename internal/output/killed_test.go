package output

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/cazon-fish/cazon/internal/testkit"
)

var errKilled = errors.New("killed")

// mortalDisk makes so many changes and then no more, like a process that is killed.
type mortalDisk struct {
	disk
	changesLeft atomic.Int64
}

func (d *mortalDisk) change(apply func() error) error {
	if d.changesLeft.Add(-1) < 0 {
		return errKilled
	}
	return apply()
}

func (d *mortalDisk) WriteFile(name string, content []byte, mode fs.FileMode) error {
	half := d.change(func() error { return d.disk.WriteFile(name, content[:len(content)/2], mode) })
	whole := d.change(func() error { return d.disk.WriteFile(name, content, mode) })
	return errors.Join(half, whole)
}

func (d *mortalDisk) Rename(from, to string) error {
	return d.change(func() error { return d.disk.Rename(from, to) })
}

func (d *mortalDisk) Remove(name string) error {
	return d.change(func() error { return d.disk.Remove(name) })
}

func writeUntilKilled(dir string, files []File, changes int) (killed bool) {
	_ = inFolder(dir, func(f *folder) error { // a killed run reports nothing
		mortal := &mortalDisk{disk: f.disk}
		mortal.changesLeft.Store(int64(changes))
		f.disk = mortal
		err := f.write(files)
		killed = mortal.changesLeft.Load() < 0
		return err
	})
	return killed
}

// runOf is the files of one run: two that every run writes, and one of its own.
func runOf(name string) []File {
	content := []byte(name)
	return []File{{"report.html", content}, {"tables/all.csv", content}, {"tables/" + name + ".csv", content}}
}

func contentsOf(t *testing.T, dir string) map[string]string {
	t.Helper()
	contents := map[string]string{}
	tree := os.DirFS(dir)
	testkit.Must(t, fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name == manifestName {
			return err
		}
		content, err := fs.ReadFile(tree, name)
		contents[name] = string(content)
		return err
	}))
	return contents
}

func put(t *testing.T, dir, name, content string) {
	t.Helper()
	testkit.Must(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
}

func TestRunsKilledAtAnyMomentDoNotStopTheNext(t *testing.T) {
	want := map[string]string{"report.html": "d", "tables/all.csv": "d", "tables/d.csv": "d", "tables/mine.csv": "mine"}
	firstKilled := true
	for first := 0; firstKilled; first++ {
		secondKilled := true
		for second := 0; secondKilled; second++ {
			dir := t.TempDir()
			testkit.Must(t, Write(dir, runOf("a")))
			put(t, dir, "tables/mine.csv", "mine")
			firstKilled = writeUntilKilled(dir, runOf("b"), first)
			secondKilled = writeUntilKilled(dir, runOf("c"), second)
			err := Write(dir, runOf("d"))
			left := contentsOf(t, dir)
			if err != nil || !maps.Equal(left, want) {
				t.Fatalf("killed after %d and %d changes: %v, left %q", first, second, err, left)
			}
		}
	}
}

func TestAKilledRunNeverClaimsTheUsersFiles(t *testing.T) {
	killed := true
	for changes := 0; killed; changes++ {
		dir := t.TempDir()
		testkit.Must(t, Write(dir, runOf("a")))
		put(t, dir, "tables/b.csv", "there before")
		put(t, dir, ".cazon-notes", "not a temporary file")
		killed = writeUntilKilled(dir, runOf("b"), changes)
		put(t, dir, "report.html", "edited after")
		err := Write(dir, runOf("c"))
		left := contentsOf(t, dir)
		kept := left["tables/b.csv"] == "there before" && left["report.html"] == "edited after"
		refused := err != nil && strings.Contains(err.Error(), "report.html")
		if !kept || !refused || left[".cazon-notes"] == "" || left["tables/all.csv"] != "c" {
			t.Fatalf("killed after %d changes: %v, left %q", changes, err, left)
		}
	}
}

func TestManifestsOfFormat1StillRead(t *testing.T) {
	const sumOfABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad" // FIPS 180-2, B.1
	dir := t.TempDir()
	put(t, dir, "report.html", "abc")
	put(t, dir, ".cazon-files.json", "{\n  \"report.html\": \""+sumOfABC+"\"\n}")
	testkit.Must(t, Write(dir, runOf("a")))
	if contentsOf(t, dir)["report.html"] != "a" {
		t.Error("the report was not replaced")
	}
}
