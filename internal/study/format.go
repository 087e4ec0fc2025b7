package study

import (
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/option"
)

var (
	bareKey   = lazy.Pattern(`^[a-z0-9_]+$`)
	bareValue = lazy.Pattern(`^(true|false|-?(0|[1-9]\d{0,14})(\.\d+)?)$`)
)

func quote(text string) string {
	// JSON's escapes are TOML's; bad UTF-8 is replaced.
	quoted, _ := jsontext.AppendQuote(nil, strings.ReplaceAll(text, "\x7f", " "))
	return string(quoted)
}

func formatValue(text string) string {
	if bareValue().MatchString(text) {
		return text
	}
	return quote(text)
}

// Line is an entry as a study file has it.
func Line(e option.Entry) string {
	key := e.Key
	if !bareKey().MatchString(key) {
		key = quote(key)
	}
	var parts []string
	for _, item := range e.Items {
		parts = append(parts, formatValue(item))
	}
	for _, pair := range e.Pairs {
		parts = append(parts, Line(pair))
	}
	switch {
	case e.Pairs != nil:
		return key + " = { " + strings.Join(parts, ", ") + " }"
	case e.Items != nil:
		return key + " = [" + strings.Join(parts, ", ") + "]"
	}
	return key + " = " + formatValue(e.Text)
}

// Text is the study as a file that Parse reads back the same.
func (s *Study) Text() string {
	lines := []string{"format = " + strconv.Itoa(Format)}
	for _, entry := range s.Entries(Top) {
		if entry.Key != "format" {
			lines = append(lines, Line(entry))
		}
	}
	for _, table := range s.Tables {
		switch table.Name {
		case Top:
			continue
		case Scenario, Edit, Figure:
			lines = append(lines, "", "[["+table.Name+"]]")
		default:
			lines = append(lines, "", "["+table.Name+"]")
		}
		for _, entry := range table.Entries {
			lines = append(lines, Line(entry))
		}
	}
	return strings.Join(lines, "\n") + "\n"
}
