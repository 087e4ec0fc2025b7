// Package label compares and interprets the short texts of a sheet: headers, codes and names.
package label

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/cazon-fish/cazon/internal/lazy"
)

// Fold reduces text to lower-case words without accents.
func Fold(text string) string {
	plain := strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return ' '
	}, norm.NFKD.String(text))
	return strings.Join(strings.Fields(plain), " ")
}

var bracketed = lazy.Pattern(`[(\[][^)\]]*[)\]]`)

// Bare is a header folded, without what it has in brackets.
func Bare(header string) string { return Fold(bracketed().ReplaceAllString(header, " ")) }

// Key is the same for labels that differ only in spaces, case or Unicode form. Accents and signs count,
// and so does a space between digits: haul "1 12" is not "11 2".
func Key(text string) string {
	var key strings.Builder
	var last rune
	spaced := false
	for _, r := range norm.NFKC.String(text) {
		if unicode.IsSpace(r) {
			spaced = true
			continue
		}
		if spaced && unicode.IsDigit(last) && unicode.IsDigit(r) {
			key.WriteByte(' ')
		}
		key.WriteRune(unicode.ToLower(r))
		last = r
		spaced = false
	}
	return key.String()
}

// Same compares a cell with a typed code, as Key does, and 1 with 1.0.
func Same(cell, code string) bool {
	if cell == code || Key(cell) == Key(code) {
		return true
	}
	x, cellErr := strconv.ParseFloat(cell, 64)
	y, codeErr := strconv.ParseFloat(code, 64)
	return cellErr == nil && codeErr == nil && x == y
}

// Unify gives every label the commonest of its spellings, or the first of equals. It changes texts in place.
func Unify(texts []string) {
	if speltOneWay(texts) {
		return
	}
	counts := map[string]int{}
	var spellings []string
	for _, text := range texts {
		if counts[text] == 0 {
			spellings = append(spellings, text)
		}
		counts[text]++
	}
	keys := make([]string, len(spellings))
	commonest := make(map[string]string, len(spellings))
	for i, spelling := range spellings {
		keys[i] = Key(spelling)
		best, seen := commonest[keys[i]]
		if !seen || counts[spelling] > counts[best] {
			commonest[keys[i]] = spelling
		}
	}
	if len(commonest) == len(spellings) {
		return
	}
	chosen := make(map[string]string, len(spellings))
	for i, spelling := range spellings {
		chosen[spelling] = commonest[keys[i]]
	}
	for i, text := range texts {
		texts[i] = chosen[text]
	}
}

// speltOneWay reports texts of ASCII in one case and with no spaces, as ids are. No two can differ only in form.
func speltOneWay(texts []string) bool {
	var upper, lower bool
	for _, text := range texts {
		for _, b := range []byte(text) {
			if b <= ' ' || b > '~' {
				return false
			}
			upper = upper || (b >= 'A' && b <= 'Z')
			lower = lower || (b >= 'a' && b <= 'z')
		}
	}
	return !upper || !lower
}

// word is a code as this package's tables spell it; 1.0 and 1,0 are 1.
func word(code string) string {
	x, err := strconv.ParseFloat(strings.Replace(code, ",", ".", 1), 64)
	if err == nil {
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	if folded := Fold(code); folded != "" {
		return folded
	}
	return strings.TrimSuffix(code, "\ufe0f")
}

// meanings turns lists of words, separated by commas, into a table.
func meanings[T any](lists map[string]T) map[string]T {
	each := map[string]T{}
	for list, meaning := range lists {
		for entry := range strings.SplitSeq(list, ",") {
			each[strings.TrimSpace(entry)] = meaning
		}
	}
	return each
}
