package i18n

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/cazon-fish/cazon/internal/lazy"
)

// And lists the parts as a sentence does: "a, b and c". It passes over nil ones.
func And(parts ...Text) Text {
	return enumeration(slices.DeleteFunc(slices.Clone(parts), func(part Text) bool { return part == nil }))
}

type enumeration []Text

// soundsI finds the words before which Spanish writes "e" for "y": "índice" and "hígado", but not "hielo".
var soundsI = lazy.Pattern(`^(?i)h?[ií]([^aeo]|$)`)

func (e enumeration) In(l Locale) string {
	if len(e) < 2 {
		return Join("", e...).In(l)
	}
	last := e[len(e)-1].In(l)
	conjunction := " and "
	if l.Language == Spanish {
		conjunction = " y "
		if soundsI().MatchString(last) {
			conjunction = " e "
		}
	}
	return Join(", ", e[:len(e)-1]...).In(l) + conjunction + last
}

// Upper is a phrase as it opens a sentence or a cell, with its first letter a capital.
func Upper(text Text) Text { return upper{text} }

type upper struct{ text Text }

func (t upper) In(l Locale) string {
	words := t.text.In(l)
	first, size := utf8.DecodeRuneInString(words)
	if size == 0 {
		return words
	}
	return string(unicode.ToUpper(first)) + words[size:]
}

// Clauses lists the messages within a text that take no values.
func Clauses(text Text) []Text {
	var parts, found []Text
	switch t := text.(type) {
	case Message:
		if len(t.values) == 0 {
			return []Text{t}
		}
		parts = t.values
	case joined:
		parts = t.parts
	}
	for _, part := range parts {
		found = append(found, Clauses(part)...)
	}
	return found
}

// Mentions reports whether a text is, or is built of, the message with a key.
func Mentions(text Text, key string) bool {
	within := func(part Text) bool { return Mentions(part, key) }
	switch t := text.(type) {
	case Message:
		return t.Key == key || slices.ContainsFunc(t.values, within)
	case joined:
		return slices.ContainsFunc(t.parts, within)
	}
	return false
}
