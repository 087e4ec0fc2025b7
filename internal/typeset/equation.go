package typeset

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
)

// estimatorLabel is the key that opens the formula of an estimator.
var estimatorLabel = lazy.Pattern(`^([a-z_]+): `)

// Equation sets a formula that stands alone, with its fractions stacked.
func Equation(notation string, l i18n.Locale) []Node {
	label := estimatorLabel().FindStringSubmatch(notation)
	if label == nil {
		return stacked(parse(notation, l))
	}
	name := Node{Kind: Word, Text: Plain(Spans(i18n.Estimator(label[1]), l)) + ":"}
	return append([]Node{name, {Kind: Gap}}, stacked(parse(notation[len(label[0]):], l))...)
}

func (n Node) isOperator(among string) bool {
	return n.Kind == Operator && strings.Contains(among, n.Text)
}

func (n Node) endsTerm() bool { return n.isOperator("+−=<>≤≥∈,;") }

func (n Node) isFunction() bool {
	if n.Kind == Scripts {
		return n.Body[0].isFunction()
	}
	return n.Kind == Word && slices.Contains(functions, n.Text)
}

// stacked makes a fraction of each slash outside scripts. All of the term before the slash goes above the line.
// Below it goes what follows up to a space or, after a function, to the end of the term.
func stacked(row []Node) []Node {
	var done []Node
	term := 0
	for i := 0; i < len(row); i++ {
		node := row[i]
		switch {
		case node.Kind == Space:
			if len(done) > 0 && done[len(done)-1].isOperator(",;") {
				done = append(done, Node{Kind: Gap})
				term = len(done)
			}
		case node.endsTerm():
			done = append(done, node)
			term = len(done)
		case node.isOperator("/"):
			below := denominator(row[i+1:])
			fraction := Node{Kind: Fraction, Body: bare(slices.Clone(done[term:])), Sub: bare(stacked(below))}
			done = append(done[:term], fraction)
			i += len(below)
		case node.Kind == Scripts:
			base := node.Body[0]
			base.Body = stacked(base.Body)
			node.Body = []Node{base}
			done = append(done, node)
		case node.Kind == Root:
			node.Body = bare(stacked(node.Body))
			done = append(done, node)
		default:
			node.Body = stacked(node.Body)
			isArgument := len(done) > term && done[len(done)-1].Kind == Word
			if inner := bare([]Node{node}); !isArgument && len(inner) == 1 && inner[0].Kind == Fraction {
				node = inner[0]
			}
			done = append(done, node)
		}
	}
	return done
}

func denominator(row []Node) []Node {
	begun, toTheEnd := false, false
	for i, node := range row {
		if node.endsTerm() || node.isOperator("/") || (node.Kind == Space && begun && !toTheEnd) {
			return row[:i]
		}
		begun = begun || node.Kind != Space
		toTheEnd = toTheEnd || node.isFunction()
	}
	return row
}

// bare drops the brackets that the line of a fraction or a root makes needless.
func bare(row []Node) []Node {
	if len(row) == 1 && row[0].Kind == Fence && row[0].Text != "|" {
		return row[0].Body
	}
	return row
}

// Tiers is how many fractions deep an equation is.
func Tiers(row []Node) int {
	deepest := 0
	for _, node := range row {
		depth := Tiers(node.Body)
		if node.Kind == Fraction {
			depth = 1 + max(depth, Tiers(node.Sub))
		}
		deepest = max(deepest, depth)
	}
	return deepest
}

// Inline sets a formula within a line of text.
func Inline(notation string, l i18n.Locale) []Span { return flatten(parse(notation, l), Span{}) }

// flatten keeps a script within a script on its line.
func flatten(row []Node, style Span) []Span {
	var spans []Span
	add := func(text string, italic bool) {
		last := len(spans) - 1
		span := Span{Italic: italic, Sub: style.Sub, Sup: style.Sup}
		if last >= 0 && spans[last].Italic == italic && spans[last].Sub == span.Sub && spans[last].Sup == span.Sup {
			spans[last].Text += text
			return
		}
		span.Text = text
		spans = append(spans, span)
	}
	for _, node := range row {
		switch node.Kind {
		case Scripts:
			spans = append(spans, flatten(node.Body, style)...)
			spans = append(spans, flatten(node.Sub, Span{Sub: !style.Sup, Sup: style.Sup})...)
			spans = append(spans, flatten(node.Sup, Span{Sub: style.Sub, Sup: !style.Sub})...)
		case Fence, Root:
			add(node.Text, false)
			spans = append(spans, flatten(node.Body, style)...)
			add(node.Close, false)
		case Accent:
			add(norm.NFC.String(node.Body[0].Text+node.Text), true)
		case Space:
			add("\u00a0", false)
		default:
			add(node.Text, node.Kind == Variable)
		}
	}
	return spans
}
