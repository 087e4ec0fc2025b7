package header

import (
	_ "embed" // for the vocabulary
	"slices"
	"strings"
	"sync"
)

//go:embed words.txt
var wordList string

// sense is one thing that a word can mean.
type sense struct {
	concepts []string
	// vague marks a sense that needs the column's values to bear it out.
	vague bool
}

var vocabulary = sync.OnceValue(func() map[string][]sense {
	senses := map[string][]sense{}
	for line := range strings.Lines(wordList) {
		concepts, words, isEntry := strings.Cut(line, ":")
		if !isEntry || strings.HasPrefix(line, "#") {
			continue
		}
		for word := range strings.FieldsSeq(words) {
			word, vague := strings.CutSuffix(word, "?")
			senses[word] = append(senses[word], sense{strings.Fields(concepts), vague})
		}
	}
	return senses
})

// longWords are those in which one slip still leaves the word plain, in a fixed order.
var longWords = sync.OnceValue(func() []string {
	const shortest = 6
	var words []string
	for word := range vocabulary() {
		if len(word) >= shortest {
			words = append(words, word)
		}
	}
	slices.Sort(words)
	return words
})

// lookUp finds a word or its singular.
func lookUp(word string) []sense {
	if senses := vocabulary()[word]; senses != nil {
		return senses
	}
	const shortestPlural = 4
	if len(word) < shortestPlural {
		return nil
	}
	if senses := vocabulary()[strings.TrimSuffix(word, "s")]; senses != nil {
		return senses
	}
	if stem := strings.TrimSuffix(word, "es"); len(stem) >= shortestPlural {
		return vocabulary()[stem]
	}
	return nil
}

// misspelt finds the known word that differs from this one by a letter, or by two letters swapped.
func misspelt(word string) []sense {
	for _, known := range longWords() {
		if known[0] == word[0] && oneSlipApart(word, known) {
			return vocabulary()[known]
		}
	}
	return nil
}

// cutShort finds the known words that start with this one, as "frecuencia" does with "frecuen", if they mean the same.
func cutShort(word string) []sense {
	var senses []sense
	at, _ := slices.BinarySearch(longWords(), word)
	for _, known := range longWords()[at:] {
		if !strings.HasPrefix(known, word) {
			break
		}
		alike := func(a, b sense) bool { return slices.Equal(a.concepts, b.concepts) }
		if senses != nil && !slices.EqualFunc(senses, vocabulary()[known], alike) {
			return nil
		}
		senses = vocabulary()[known]
	}
	return senses
}

func oneSlipApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	swapped := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return swapped || (len(a) <= 1 && len(b) <= 1)
}

// segment cuts a word such as "totallength" into known ones, the longest first; nil if it cannot.
func segment(word string, most int) []string {
	if lookUp(word) != nil && (len(word) > 1 || word == "t" || word == "g") {
		return []string{word}
	}
	for cut := len(word) - 1; cut >= 2 && most > 1; cut-- {
		if vocabulary()[word[:cut]] == nil {
			continue
		}
		if rest := segment(word[cut:], most-1); rest != nil {
			return append([]string{word[:cut]}, rest...)
		}
	}
	return nil
}
