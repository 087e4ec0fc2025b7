// Package header reads what the words of a column's header mean, in English, Spanish and Portuguese.
// It sees no values: what it finds are claims, for them to confirm or veto.
package header

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/cazon-fish/cazon/internal/label"
	"github.com/cazon-fish/cazon/internal/lazy"
)

// Header is the words of a header.
type Header struct{ words []word }

type word struct {
	text   string
	senses []sense // nil if it is unknown
	aside  bool    // in brackets
}

func (w word) isNumber() bool { return w.text[0] >= '0' && w.text[0] <= '9' }

// longestHeader bounds the work spent on a header that is a paragraph. Its end is kept, where the name is.
const longestHeader = 200

var (
	formPath    = lazy.Pattern(`^.*\S\s*>\s*(\pL)|^[^(\[]{14,}[/:]\s*(\pL{2})`)
	formGroup   = lazy.Pattern(`^(?i)(?:(?:group|grupo|grp)[\pL\d_]*/)+`)
	inBrackets  = lazy.Pattern(`[(\[][^)\]]*[)\]]`)
	dottedError = lazy.Pattern(`(?i)([ _(])s\.[ed]\b`)
	lostEnye    = lazy.Pattern(`(?i)\ba[._?\x{fffd}]+o(s?)\b`)
	spelledSign = strings.NewReplacer("%", " percent ", "#", " number ", "º", " ", "°", " ", "\ufffd", "",
		"♀", " female ", "♂", " male ", "Δ", " delta ")
)

// Read splits a header into words. Of a form's "Section > Question", it takes the question.
func Read(text string) Header {
	text = repaired(text[max(0, len(text)-longestHeader):])
	text = formGroup().ReplaceAllString(text, "")
	text = spelledSign.Replace(formPath().ReplaceAllString(text, "$1$2"))
	text = dottedError().ReplaceAllString(text, "${1}se")
	var h Header
	h.add(inBrackets().ReplaceAllString(text, " "), false)
	for _, aside := range inBrackets().FindAllString(text, -1) {
		h.add(aside, len(h.words) > 0)
	}
	return h
}

// repaired undoes what a wrong code page does to accents: "AÃ±o" and "A.o" are "Año".
func repaired(text string) string {
	bytes, err := charmap.Windows1252.NewEncoder().String(text)
	if err == nil && utf8.ValidString(bytes) {
		text = bytes
	}
	return lostEnye().ReplaceAllString(text, "ano$1")
}

func (h *Header) add(text string, aside bool) {
	for _, piece := range strings.FieldsFunc(text, isSeparator) {
		for _, part := range partsOf(piece) {
			h.addWord(part, aside)
		}
	}
}

func isSeparator(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mn) }

// partsOf cuts "TotalLength2" at its capitals and digits, unless it is a word as it stands.
func partsOf(piece string) []string {
	if whole := label.Fold(piece); lookUp(whole) != nil {
		return []string{whole}
	}
	if parts := acronymThenWord().FindStringSubmatch(piece); parts != nil && isWord(parts[1]) && isWord(parts[2]) {
		return []string{label.Fold(parts[1]), label.Fold(parts[2])}
	}
	var spaced strings.Builder
	letters := []rune(piece)
	for i, letter := range letters {
		if i > 0 && startsAWord(letters, i) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(letter)
	}
	return strings.Fields(label.Fold(spaced.String()))
}

var acronymThenWord = lazy.Pattern(`^(\p{Lu}{2,})(\p{Ll}{3,}|mm|cm|kg|g)$`)

func isWord(text string) bool { return lookUp(label.Fold(text)) != nil }

func startsAWord(letters []rune, at int) bool {
	before, here := letters[at-1], letters[at]
	if unicode.IsDigit(before) != unicode.IsDigit(here) {
		return true
	}
	lowerFollows := at+2 < len(letters) && unicode.IsLower(letters[at+1]) && unicode.IsLower(letters[at+2])
	return unicode.IsUpper(here) && (unicode.IsLower(before) || lowerFollows)
}

func (h *Header) addWord(text string, aside bool) {
	const shortestMisspelt, mostPieces, longestWord = 5, 4, 30
	senses := lookUp(text)
	if senses == nil && len(text) <= longestWord {
		pieces := segment(text, mostPieces)
		if convincing(pieces) {
			for _, piece := range pieces {
				h.words = append(h.words, word{piece, lookUp(piece), aside})
			}
			return
		}
	}
	if senses == nil && len(text) >= shortestMisspelt {
		senses = misspelt(text)
	}
	if senses == nil && len(text) >= shortestMisspelt {
		senses = cutShort(text)
	}
	h.words = append(h.words, word{text, senses, aside})
}

// convincing refuses a cutting into scraps, such as "male" + "ta" or "sa" + "le", unless it ends in a unit.
func convincing(pieces []string) bool {
	if len(pieces) == 0 {
		return false
	}
	long := slices.ContainsFunc(pieces, func(piece string) bool { return len(piece) > 2 })
	measured := slices.Contains([]string{"mm", "cm", "g", "gr", "kg"}, pieces[len(pieces)-1])
	return long || (measured && len(pieces) == 2)
}

// Words lists the header's words, in lower case and without accents.
func (h Header) Words() []string {
	words := make([]string, len(h.words))
	for i, w := range h.words {
		words[i] = w.text
	}
	return words
}

// Has reports whether some word plainly has one of the concepts, which are those of words.txt.
func (h Header) Has(concepts ...string) bool {
	return slices.ContainsFunc(h.words, func(w word) bool { return w.means(concepts) })
}

func (w word) means(concepts []string) bool {
	wanted := func(concept string) bool { return slices.Contains(concepts, concept) }
	plainly := func(s sense) bool { return !s.vague && slices.ContainsFunc(s.concepts, wanted) }
	return slices.ContainsFunc(w.senses, plainly)
}

// Only reports whether every word that is known, and longer than a letter or two, has one of the concepts or none
// that matters. A header of unknown words passes.
func (h Header) Only(concepts ...string) bool {
	allowed := slices.Concat(concepts, neutral)
	return !slices.ContainsFunc(h.words, func(w word) bool { return w.objects() && !w.means(allowed) })
}

// objects reports whether a word, if a role cannot account for it, speaks against that role.
func (w word) objects() bool {
	plain := slices.ContainsFunc(w.senses, func(s sense) bool { return !s.vague })
	return plain && len(w.text) > 1
}

// WithoutSharedStart drops the words that open many long headers alike, as forms export them.
func WithoutSharedStart(headers []Header) []Header {
	const fewestWords, fewestHeaders = 3, 3
	sharing := map[string]int{}
	for _, h := range headers {
		words := h.Words()
		for n := fewestWords; n < len(words); n++ {
			sharing[strings.Join(words[:n], " ")]++
		}
	}
	short := slices.Clone(headers)
	for i, h := range headers {
		words := h.Words()
		for n := fewestWords; n < len(words); n++ {
			shared := sharing[strings.Join(words[:n], " ")]
			if shared >= fewestHeaders && 2*shared > len(headers) && !h.words[n].isNumber() {
				short[i].words = h.words[n:]
			}
		}
	}
	return withoutSharedCode(short)
}

// withoutSharedCode drops the two or three letters with which a database opens the name of each field of a table.
func withoutSharedCode(headers []Header) []Header {
	const longestCode, fewestHeaders = 3, 8
	codeOf := func(h Header) string {
		if len(h.words) < 2 || len(h.words[0].text) > longestCode || len(h.words[0].text) < 2 || h.words[1].isNumber() {
			return ""
		}
		return h.words[0].text
	}
	sharing := map[string]int{}
	for _, h := range headers {
		sharing[codeOf(h)]++
	}
	for i, h := range headers {
		code := codeOf(h)
		if code != "" && sharing[code] >= fewestHeaders && 2*sharing[code] > len(headers) && !h.Leads("number") {
			headers[i].words = h.words[1:]
		}
	}
	return headers
}

// Plural reports a word of the concept that is in the plural.
func (h Header) Plural(concept string) bool {
	return slices.ContainsFunc(h.words, func(w word) bool {
		return w.means([]string{concept}) && strings.HasSuffix(w.text, "s")
	})
}

// Leads reports whether the first word has the concept.
func (h Header) Leads(concept string) bool {
	return len(h.words) > 0 && h.words[0].means([]string{concept})
}
