package cli

import (
	"context"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"sync"

	"github.com/cazon-fish/cazon/internal/analyses"
	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/grid"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/starter"
	"github.com/cazon-fish/cazon/internal/study"
)

// standardInput is the name that stands for it.
const standardInput = "-"

func openInput(name string) ([]byte, error) {
	if name != standardInput {
		return study.ReadFile(name)
	}
	// A read from a terminal cannot be cancelled, so it is left behind on Ctrl-C.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	var content []byte
	done := make(chan error, 1)
	go func() {
		var err error
		content, err = io.ReadAll(io.LimitReader(os.Stdin, grid.MostBytes+1))
		done <- err
	}()
	select {
	case err := <-done:
		return content, err
	case <-ctx.Done():
		return nil, context.Canceled
	}
}

var studyLine = lazy.Pattern(`(?m)^\s*(format\s*=\s*\d|\[\[?[a-z_]+\]\]?\s*(#.*)?$)`)

// isStudy tells a study file from a spreadsheet, even one that Notepad saved as study.toml.txt.
func isStudy(path string) bool {
	extension := strings.ToLower(filepath.Ext(path))
	if extension != ".txt" && extension != "" {
		return extension == ".toml"
	}
	content, err := study.ReadFile(path)
	return err == nil && studyLine().MatchString(grid.Decode(content))
}

// load reads a study file, or makes a study of a spreadsheet, with no analyses yet.
func (a *app) load(path string) (*study.Study, error) {
	if isStudy(path) {
		return a.loadStudy(path)
	}
	read := sync.OnceValues(func() ([]byte, error) { return openInput(path) }) // standard input can be read only once
	s := &study.Study{Unaided: true, Open: func(string) ([]byte, error) { return read() }}
	s.Table(study.Data).Set(option.Entry{Key: "file", Text: path})
	return s, nil
}

// studyFor is the study of one section that a command stands for. `check` also takes a whole study.
func (a *app) studyFor(d *analysis.Definition, sheetTable string, args []string) (*study.Study, error) {
	s := &study.Study{Unaided: true, Open: openInput}
	switch {
	case len(args) == 0:
	case !isStudy(args[0]):
		s.Table(sheetTable).Set(option.Entry{Key: "file", Text: args[0]})
	case d.Name != analysis.Check:
		return nil, usageError{i18n.Err("cli.study_as_sheet", i18n.Raw(args[0]))}
	default:
		var err error
		if s, err = study.Load(args[0]); err != nil {
			return nil, err
		}
	}
	s.Table(d.Name)
	return s, nil
}

// complete makes the safe choices for a study made of a spreadsheet.
func (a *app) complete(ctx context.Context, s *study.Study, purpose starter.Purpose) (*starter.Survey, error) {
	ctx, finish := a.showProgress(ctx)
	defer finish()
	survey, err := starter.Complete(ctx, s, analyses.Definitions(), purpose)
	return survey, blameFlag(err)
}
