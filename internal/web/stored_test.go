package web

import (
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/cazon-fish/cazon/internal/output"
	"github.com/cazon-fish/cazon/internal/testkit"
	"github.com/cazon-fish/cazon/internal/web/draft"
	"github.com/cazon-fish/cazon/internal/web/live"
)

// opened is the study as the page holds it, and would give it to be downloaded.
func (c client) opened(query string) *draft.Draft {
	c.t.Helper()
	files, err := unpack([]byte(c.get("study.zip" + query)))
	testkit.Must(c.t, err)
	return draftOf(c.t, files)
}

func draftOf(t testing.TB, files map[string][]byte) *draft.Draft {
	t.Helper()
	d, err := draft.Parse(draft.StudyFile, files[draft.StudyFile])
	testkit.Must(t, err)
	for _, name := range d.FileNames() {
		d.Files[name] = draft.NewFile(files[name])
	}
	return d
}

// resultsOf is the results.json that the page makes of a study.
func resultsOf(t *testing.T, d *draft.Draft) []byte {
	t.Helper()
	files, err := live.Render(t.Context(), d, output.JSON)
	testkit.Must(t, err)
	return files[0].Content
}

func TestAStoredFolderOpensWhole(t *testing.T) {
	const stored = "../../testdata/release1.1/"
	c := serve(t)
	testkit.Must(t, os.CopyFS(c.studies, os.DirFS(stored+"page")))
	before := c.saved("simulado")
	c.must("language", "language=es")
	c.shows("?step=start", "Tiburón simulado", "simulado.xlsx")
	c.shows("?study=simulado&step=results&section=traits", `value="0.2"`, `value="Una simulación"`, `value="templada"`)
	d := c.opened("?study=simulado")
	text := string(d.Text())
	if !strings.EqualFold(text, before) || c.saved("simulado") != before { // keys are read in lower case
		t.Errorf("the study became:\n%s", text)
	}
	testkit.Stored{Path: stored + "page.json", Released: true}.Check(t, resultsOf(t, d))
}

// The released page wrote both the archive and its results.
func TestAStoredArchiveOfFormat1OpensWhole(t *testing.T) {
	const stored = "../../testdata/format1/"
	archive, err := fs.ReadFile(os.DirFS(stored), "page.zip")
	testkit.Must(t, err)
	files, err := unpack(archive)
	testkit.Must(t, err)
	c := serve(t)
	c.must("language", "language=es")
	c.upload("cazon-study.zip", string(archive))
	d := c.opened("")
	if text := d.Study.Text(); text != draftOf(t, files).Study.Text() {
		t.Errorf("the study became:\n%s", text)
	}
	testkit.Stored{Path: stored + "page.json", Released: true}.Check(t, resultsOf(t, d))
}
