// Package measure tells the kinds of length apart, by their headers.
package measure

import (
	"maps"
	"slices"

	"github.com/cazon-fish/cazon/internal/dataset"
	"github.com/cazon-fish/cazon/internal/header"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/reading"
)

// Of is the kind of length that the sheets hold, as in i18n.Locale; empty unless all their headers name the
// same.
func Of(tables []*reading.Summary) string {
	kinds := map[string]bool{}
	last := ""
	for _, table := range tables {
		for _, text := range table.Roles[dataset.Length.Name] {
			last = kindIn(header.Read(text))
			kinds[last] = true
		}
	}
	if len(kinds) != 1 {
		return ""
	}
	return last
}

func kindIn(h header.Header) string {
	if h.Has("disc") && h.Has("width") {
		return "disc"
	}
	if h.Has("disc", "width", "carapace", "mantle") {
		return ""
	}
	found := ""
	for _, kind := range []string{"total", "fork", "standard", "precaudal"} {
		if h.Has(kind) && found != "" {
			return ""
		}
		if h.Has(kind) {
			found = kind
		}
	}
	return found
}

// Mixed says that some tables hold different kinds of length; nil unless two of their headers name unlike kinds.
func Mixed(tables []*dataset.Data) i18n.Text {
	headers := map[string]string{} // by kind
	for _, data := range tables {
		columns, err := data.Columns(dataset.Length)
		if err != nil {
			continue
		}
		if kind := kindIn(header.Read(columns[0].Header)); kind != "" {
			headers[kind] = columns[0].Header
		}
	}
	if len(headers) < 2 {
		return nil
	}
	named := slices.Sorted(maps.Values(headers))
	return i18n.M("lengths.mixed", i18n.Raw(named[0]), i18n.Raw(named[1]))
}
