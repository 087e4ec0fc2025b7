package i18n

import (
	"errors"
	"strconv"
	"strings"

	"github.com/cazon-fish/cazon/internal/lazy"
)

// Message is an entry of the catalogues with the values for its placeholders.
// It is also an error, so that failures reach the user in their language.
//
// In an entry, {0} is the first value, and {0|row|rows} is "row" when that value is 1.
type Message struct {
	Key    string
	values []Text
}

// M is the message called key.
func M(key string, values ...Text) Message { return Message{key, values} }

// Err is the message called key, as an error.
func Err(key string, values ...Text) error { return Message{key, values} }

// Error renders the message in English.
func (m Message) Error() string { return m.In(Locale{}) }

// Missing opens what is rendered for a key that the catalogues lack; tests look for it.
const Missing = "⟦missing⟧"

var placeholder = lazy.Pattern(`\{(\d+)(?:\|([^|{}]*)\|([^|{}]*))?\}`)

// In renders the message.
func (m Message) In(l Locale) string {
	entry, ok := lookUp(m.Key)
	if !ok {
		return Missing + m.Key
	}
	if l.OnPage {
		entry = onPage(m.Key, entry)
	}
	if l.Measure != "" && strings.HasPrefix(m.Key, "common.length") && Has(m.Key+"_"+l.Measure) {
		entry, _ = lookUp(m.Key + "_" + l.Measure)
	}
	pattern := entry.English
	if l.Language == Spanish {
		pattern = entry.Spanish
	}
	return placeholder().ReplaceAllStringFunc(withMarks(pattern, l), func(field string) string {
		parts := placeholder().FindStringSubmatch(field)
		i, err := strconv.Atoi(parts[1])
		if err != nil || i >= len(m.values) {
			return Missing + m.Key + field
		}
		value := Join("", m.values[i]).In(l)
		switch {
		case len(field) == len(parts[1])+len("{}"):
			return value
		case value == "1":
			return parts[2]
		default:
			return parts[3]
		}
	})
}

// onPage is the page's own wording of a message, "onpage.AREA_name" or else "AREA.name_page", if it has one.
func onPage(key string, usual entry) entry {
	for _, other := range []string{"onpage." + strings.Replace(key, ".", "_", 1), key + "_page"} {
		if found, ok := lookUp(other); ok {
			return found
		}
	}
	return usual
}

// Explain is the message inside err, or err's own words if it has none.
func Explain(err error) Text {
	if message, ok := errors.AsType[Message](err); ok {
		return message
	}
	return Raw(err.Error())
}

// Warning is a doubt about a result. Code is stable; Message says what would mend it.
type Warning struct {
	Code    string `json:"code"`
	Message Text   `json:"message"`
}
