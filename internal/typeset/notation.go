package typeset

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
)

// Kind is the part that a Node plays in an equation.
type Kind int

// The kinds.
const (
	Variable Kind = iota // a letter in italics
	Word                 // upright: a function, or an abbreviation
	Number
	Operator
	Space    // as it was typed; an equation that stands alone ignores it
	Gap      // between two equations on a line
	Accent   // Body under the mark in Text
	Scripts  // Body with Sub and Sup
	Fence    // Body between Text and Close
	Fraction // Body over Sub
	Root
)

// Node is a part of an equation.
type Node struct {
	Kind           Kind
	Text, Close    string
	Body, Sub, Sup []Node
}

// functions apply to all that follows them in a term.
var functions = []string{"ln", "log", "exp", "min", "max", "mean", "Σ"}

var decimalPoint = lazy.Pattern(`(\d)\.(\d)`)

// parse reads the notation of equations: plain text in which _{…} is a subscript, ^{…} a superscript, and what is
// between quotes is upright. An abbreviation with a message "symbol.NAME" is upright too, and is translated.
func parse(notation string, l i18n.Locale) []Node {
	if l.DecimalComma {
		notation = decimalPoint().ReplaceAllString(notation, "$1,$2")
	}
	p := parser{rest: []rune(norm.NFD.String(notation)), locale: l}
	return p.row(0)
}

type parser struct {
	rest     []rune
	locale   i18n.Locale
	inScript int
}

// take consumes the letters for which wanted holds.
func (p *parser) take(wanted func(rune) bool) string {
	n := slices.IndexFunc(p.rest, func(r rune) bool { return !wanted(r) })
	if n < 0 {
		n = len(p.rest)
	}
	taken := string(p.rest[:n])
	p.rest = p.rest[n:]
	return taken
}

func (p *parser) next() string {
	if len(p.rest) == 0 {
		return ""
	}
	first := string(p.rest[0])
	p.rest = p.rest[1:]
	return first
}

func (p *parser) at(prefix string) bool {
	return strings.HasPrefix(string(p.rest[:min(2, len(p.rest))]), prefix)
}

func among(set string) func(rune) bool {
	return func(r rune) bool { return strings.ContainsRune(set, r) }
}

// row reads up to and past a closing character.
func (p *parser) row(closing rune) []Node {
	var nodes []Node
	for len(p.rest) > 0 && p.rest[0] != closing {
		nodes = append(nodes, p.scripted())
	}
	p.next()
	return nodes
}

// scripted reads an atom with its scripts.
func (p *parser) scripted() Node {
	atom := p.atom()
	node := Node{Kind: Scripts, Body: []Node{atom}}
	for len(p.rest) > 0 {
		switch next := p.rest[0]; {
		case p.at("_{"):
			node.Sub = p.script()
		case p.at("^{"):
			node.Sup = p.script()
		case next == '∞' && atom.Kind == Variable:
			node.Sub = []Node{{Kind: Number, Text: p.next()}}
		case among(lowered)(next):
			node.Sub = parse(onTheLine.Replace(p.take(among(lowered))), p.locale)
		case among(raised)(next):
			node.Sup = parse(onTheLine.Replace(p.take(among(raised))), p.locale)
		default:
			return node.orBody()
		}
	}
	return node.orBody()
}

func (n Node) orBody() Node {
	if n.Sub == nil && n.Sup == nil {
		return n.Body[0]
	}
	return n
}

func (p *parser) script() []Node {
	p.rest = p.rest[len("_{"):]
	p.inScript++
	defer func() { p.inScript-- }()
	return p.row('}')
}

var closers = map[rune]rune{'(': ')', '[': ']', '|': '|'}

func (p *parser) atom() Node {
	first := p.rest[0]
	switch {
	case first == ' ':
		p.take(among(" "))
		return Node{Kind: Space, Text: " "}
	case closers[first] != 0:
		return Node{Kind: Fence, Text: p.next(), Close: string(closers[first]), Body: p.row(closers[first])}
	case first == '√' && len(p.rest) > 1:
		return Node{Kind: Root, Text: p.next(), Body: []Node{p.scripted()}}
	case first == '"':
		p.next()
		word := p.take(func(r rune) bool { return r != '"' })
		p.next()
		return Node{Kind: Word, Text: norm.NFC.String(word)}
	case unicode.IsDigit(first):
		return p.number()
	case first == 'Σ' || first == 'Δ' || first == '%':
		return Node{Kind: Word, Text: p.next()}
	case unicode.IsLetter(first):
		return p.letters()
	}
	return Node{Kind: Operator, Text: p.next()}
}

func (p *parser) number() Node {
	digits := p.take(unicode.IsDigit)
	if len(p.rest) > 1 && among(".,")(p.rest[0]) && unicode.IsDigit(p.rest[1]) {
		digits += p.next() + p.take(unicode.IsDigit)
	}
	return Node{Kind: Number, Text: digits}
}

// letters reads a word, or else one variable.
func (p *parser) letters() Node {
	const shortestLabel = 3 // such as "max" in a script
	before := p.rest
	word := p.take(func(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) })
	switch {
	case len(word) > 1 && i18n.Has("symbol."+word):
		return Node{Kind: Word, Text: i18n.M("symbol." + word).In(p.locale)}
	case slices.Contains(functions, word) || (p.inScript > 0 && len(word) >= shortestLabel):
		return Node{Kind: Word, Text: word}
	}
	p.rest = before
	letter := Node{Kind: Variable, Text: p.next()}
	accent := p.take(func(r rune) bool { return unicode.Is(unicode.Mn, r) })
	if accent != "" {
		return Node{Kind: Accent, Text: accent, Body: []Node{letter}}
	}
	return letter
}
