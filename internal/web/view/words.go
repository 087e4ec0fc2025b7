package view

import (
	"slices"
	"strings"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/trait"
	"github.com/cazon-fish/cazon/internal/typeset"
)

// unbroken keeps a number on one line with its sign.
var unbroken = strings.NewReplacer(" %", "\u00a0%", "(n = ", "(n\u00a0=\u00a0", "p < 0", "p\u00a0<\u00a00")

// bareKey is a key of the study within a sentence. A header of the user's would stand in quotes.
var bareKey = lazy.Pattern(`(^| )[a-z]+(_[a-z]+)+\b`)

// said is a text as the page shows it. An estimator has its authors' names, and not its key.
func said(text i18n.Text, l i18n.Locale) string {
	if _, isEstimator := text.(i18n.Estimator); isEstimator {
		return typeset.Plain(typeset.Spans(text, l))
	}
	return unbroken.Replace(i18n.Join("", text).In(l))
}

// plainly is a message with each key that it names put as the page labels it.
func plainly(text i18n.Text, l i18n.Locale) string {
	return bareKey().ReplaceAllStringFunc(said(text, l), func(found string) string {
		key := strings.TrimSpace(found)
		var label i18n.Text
		switch id := slices.Index(trait.Keys(), key); {
		case id >= 0:
			label = trait.ID(id)
		case i18n.Has("label." + key):
			label = i18n.M("label." + key)
		case i18n.Has("estimator." + key):
			label = i18n.Raw(said(i18n.Estimator(key), l))
		default:
			return found
		}
		return strings.TrimSuffix(found, key) + i18n.M("reading.quoted", label).In(l)
	})
}
