// Package output turns results into files, and puts them in a folder safely.
package output

import (
	"cmp"
	"context"
	"slices"

	"github.com/cazon-fish/cazon/internal/analysis"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/manuscript"
	"github.com/cazon-fish/cazon/internal/reference"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/seq"
)

// Format is a kind of output file.
type Format string

// The formats.
const (
	HTML   Format = "html"
	JSON   Format = "json"
	DOCX   Format = "docx"
	XLSX   Format = "xlsx"
	CSV    Format = "csv"
	SVG    Format = "svg"
	PNG    Format = "png"
	PDF    Format = "pdf"
	BibTeX Format = "bib"
)

// Formats lists them all.
func Formats() []Format { return []Format{HTML, JSON, DOCX, XLSX, CSV, SVG, PNG, PDF, BibTeX} }

// File is an output file. Path is relative to the output folder, with forward slashes.
type File struct {
	Path    string
	Content []byte
}

// Render makes the files of the chosen formats, in memory, with the report first.
func Render(ctx context.Context, results *analysis.Results, formats []Format, l i18n.Locale) ([]File, error) {
	papers := &manuscript.Papers{Full: &report.Document{}}
	if !slices.Equal(formats, []Format{JSON}) {
		papers = manuscript.Of(results)
	}
	l.Species = results.Settings().Locale.Species
	full := papers.Full
	isPDF := func(format Format) bool { return format == PDF }
	drawn, err := drawFigures(ctx, full, slices.DeleteFunc(slices.Clone(formats), isPDF), l)
	if err != nil {
		return nil, err
	}
	// No document needs these, so they are drawn while the documents are set.
	pdfs := startDrawing(ctx, full, seq.Filter(formats, isPDF), l)
	var files []File
	add := func(format Format, path string, content func() ([]byte, error)) {
		err = cmp.Or(err, ctx.Err())
		if err == nil && slices.Contains(formats, format) {
			file := File{Path: path}
			file.Content, err = content()
			files = append(files, file)
		}
	}
	works := full.Cited()
	for _, paper := range []struct {
		name     string
		document *report.Document
	}{{"report", papers.Report}, {"annex", papers.Annex}, {"officer", papers.Officer}} {
		if paper.document == nil {
			continue
		}
		works = append(works, paper.document.Cited()...)
		for _, format := range []Format{HTML, DOCX} {
			add(format, paper.name+"."+string(format),
				func() ([]byte, error) { return drawn.set(paper.document, format, l) })
		}
	}
	add(XLSX, "results.xlsx", func() ([]byte, error) { return full.XLSX(ctx, l) })
	add(JSON, "results.json", func() ([]byte, error) { return results.JSON(l) })
	add(BibTeX, "references.bib", func() ([]byte, error) { return reference.BibTeX(reference.Sorted(works)) })
	for _, table := range full.Tables() {
		add(CSV, "tables/"+table.FileName()+".csv", func() ([]byte, error) { return table.CSV(l) })
	}
	late, lateErr := pdfs()
	err = cmp.Or(err, lateErr)
	drawn[PDF] = late[PDF]
	for _, f := range full.Figures() {
		for _, format := range []Format{SVG, PNG, PDF} {
			add(format, "figures/"+f.Name+"."+string(format),
				func() ([]byte, error) { return drawn[format][f.Name], nil })
		}
	}
	if err != nil {
		return nil, err
	}
	parts, err := renderParts(ctx, results, formats, l)
	return append(files, parts...), err
}

// Manuscript makes report.html or report.docx alone, and draws only its own figures.
func Manuscript(ctx context.Context, results *analysis.Results, format Format, l i18n.Locale) (File, error) {
	l.Species = results.Settings().Locale.Species
	paper := manuscript.Of(results).Report
	drawn, err := drawFigures(ctx, paper, []Format{format}, l)
	if err != nil {
		return File{}, err
	}
	content, err := drawn.set(paper, format, l)
	return File{"report." + string(format), content}, err
}

// Unchanged warns of each [[figure]] of the study that could not be applied.
func Unchanged(results *analysis.Results) []i18n.Warning {
	if results.FigureChanges() == nil {
		return nil
	}
	return manuscript.Of(results).Unused
}

// renderParts gives each part of a study that was run apart a folder of its own.
func renderParts(ctx context.Context, results *analysis.Results, formats []Format, l i18n.Locale) ([]File, error) {
	var files []File
	for i, part := range results.Parts() {
		if part.Value.Empty() {
			continue
		}
		own, err := Render(ctx, part.Value, formats, l)
		if err != nil {
			return nil, err
		}
		for _, file := range own {
			files = append(files, File{results.Each.Folders[i] + "/" + file.Path, file.Content})
		}
	}
	return files, nil
}
