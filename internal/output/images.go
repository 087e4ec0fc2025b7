package output

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/cazon-fish/cazon/internal/figure"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/numeric/parallel"
	"github.com/cazon-fish/cazon/internal/report"
	"github.com/cazon-fish/cazon/internal/seq"
)

// images holds each figure's file, by format and then by name.
type images map[Format]map[string][]byte

// drawFigures draws each figure once in each format that is wanted, for itself or for a document.
func drawFigures(ctx context.Context, d *report.Document, formats []Format, l i18n.Locale) (images, error) {
	return startDrawing(ctx, d, formats, l)()
}

// startDrawing is drawFigures in the background. It returns the function that waits for them.
func startDrawing(ctx context.Context, d *report.Document, formats []Format, l i18n.Locale) func() (images, error) {
	l.Measure = d.Measure
	figures := d.Figures()
	var all images
	var err error
	var drawing sync.WaitGroup
	drawing.Go(func() { all, err = drawEach(ctx, figures, formats, l) })
	return func() (images, error) {
		drawing.Wait()
		return all, err
	}
}

func drawEach(ctx context.Context, figures []report.Figure, formats []Format, l i18n.Locale) (images, error) {
	all := images{}
	for _, kind := range []struct {
		format Format
		usedBy []Format
		draw   func(figure.Drawing, i18n.Locale) ([]byte, error)
	}{
		{SVG, []Format{SVG, HTML, DOCX}, figure.Drawing.SVG},
		{PNG, []Format{PNG, DOCX}, figure.NewPress()},
		{PDF, []Format{PDF}, figure.Drawing.PDF},
	} {
		if !slices.ContainsFunc(kind.usedBy, func(user Format) bool { return slices.Contains(formats, user) }) {
			continue
		}
		drawn := make([][]byte, len(figures))
		failures := make([]error, len(figures))
		err := parallel.Each(ctx, len(figures),
			func(i int) { drawn[i], failures[i] = kind.draw(figures[i].Drawing(), l) })
		if err = cmp.Or(err, cmp.Or(failures...)); err != nil {
			return nil, err
		}
		all[kind.format] = map[string][]byte{}
		for i, f := range figures {
			all[kind.format][f.Name] = drawn[i]
		}
	}
	return all, nil
}

// set is a document as HTML or as DOCX, with its figures.
func (all images) set(d *report.Document, format Format, l i18n.Locale) ([]byte, error) {
	of := func(format Format) [][]byte {
		return seq.Map(d.Figures(), func(f report.Figure) []byte { return all[format][f.Name] })
	}
	if format == HTML {
		return d.HTML(of(SVG), l), nil
	}
	return d.DOCX(of(PNG), l, of(SVG)...)
}
