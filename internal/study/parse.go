package study

import (
	"bytes"
	"errors"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/cazon-fish/cazon/internal/grid"
	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/option"
)

// Parse reads a study file. name is used in messages. The caller sets Open.
func Parse(name string, source []byte) (*Study, error) {
	original := source
	source = []byte(fromNotepad(grid.Decode(source)))
	// Decoding finds faults of syntax and repeated keys; the second pass keeps lines and digits.
	if err := toml.Unmarshal(source, &struct{}{}); err != nil {
		return nil, explainSyntax(name, err)
	}
	r := reader{study: &Study{Name: name, Source: original}}
	r.table = r.study.Add(Top)
	r.parser.Reset(source)
	for r.parser.NextExpression() {
		if err := r.read(r.parser.Expression()); err != nil {
			return nil, err
		}
	}
	return r.study, r.parser.Error()
}

var repeatedName = lazy.Pattern(`(table|key) (\S+) (?:already exists|is already defined)`)

// explainSyntax puts a fault that the TOML decoder found into the user's terms.
func explainSyntax(name string, err error) error {
	line := 0
	if decoding, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, _ = decoding.Position()
	}
	repeated := repeatedName().FindStringSubmatch(err.Error())
	if repeated != nil {
		return i18n.Err("study."+repeated[1]+"_twice", i18n.Raw(name), i18n.Int(line), i18n.Raw(repeated[2]))
	}
	problem := strings.TrimPrefix(err.Error(), "toml: ")
	return i18n.Err("study.syntax", i18n.Raw(name), i18n.Int(line), i18n.Foreign(problem, syntaxKind(problem)))
}

// syntaxKinds sort the decoder's complaints by a word that they hold.
var syntaxKinds = []struct{ word, kind string }{
	{"escape", "backslash"}, {"must be quoted", "quotes"}, {"start of value", "quotes"}, {"keyword", "quotes"},
	{"string", "unclosed"}, {"'='", "equals"}, {"array", "bracket"}, {"table", "bracket"}, {"key", "key"},
	{"expected value", "no_value"}, {"newline", "extra"}, {"digit", "number"}, {"integer", "number"},
}

func syntaxKind(problem string) i18n.Text {
	for _, known := range syntaxKinds {
		if strings.Contains(problem, known.word) {
			return i18n.M("study.syntax_" + known.kind)
		}
	}
	return i18n.M("study.syntax_other")
}

type reader struct {
	study  *Study
	parser unstable.Parser
	table  *Table
	prefix []string // "columns" inside [diet.columns]
}

// key is a node's dotted key, in lower case, with its line.
func (r *reader) key(node *unstable.Node) (parts []string, line int) {
	for it := node.Key(); it.Next(); {
		parts = append(parts, strings.ToLower(string(it.Node().Data)))
		line = 1 + bytes.Count(r.parser.Data()[:it.Node().Raw.Offset], []byte("\n"))
	}
	return parts, line
}

func (r *reader) read(node *unstable.Node) error {
	if node.Kind == unstable.KeyValue {
		return r.keyValue(node, r.prefix)
	}
	parts, line := r.key(node)
	name := strings.ReplaceAll(parts[0], "-", "_")
	origin := option.Origin{Table: name, File: r.study.Name, Line: line}
	if (node.Kind == unstable.ArrayTable) != Repeats(name) {
		return origin.Fault(i18n.M("study.brackets"))
	}
	if Repeats(name) {
		r.table = r.study.Add(name)
	} else {
		r.table = r.study.Table(name)
	}
	r.table.Origin = origin
	r.prefix = parts[1:]
	return nil
}

func (r *reader) keyValue(node *unstable.Node, prefix []string) error {
	parts, line := r.key(node)
	path := slices.Concat(prefix, parts)
	value := node.Value()
	if value.Kind == unstable.InlineTable {
		for it := value.Children(); it.Next(); {
			if err := r.keyValue(it.Node(), path); err != nil {
				return err
			}
		}
		return nil
	}
	table := r.table
	if table.Name == Top && len(path) > 1 && path[0] != FigureWords {
		table = r.study.Table(path[0])
		path = path[1:]
	}
	path[0] = strings.ReplaceAll(path[0], "-", "_")
	entry := option.Entry{Key: path[len(path)-1]}
	entry.Origin = option.Origin{Table: table.Name, Key: strings.Join(path, "."), File: r.study.Name, Line: line}
	if len(path) > 2 || !fill(&entry, value) {
		return entry.Origin.Fault(i18n.M("study.nested"))
	}
	return insert(&table.Entries, path, entry)
}

// fill copies a plain value or a list of them into entry, and refuses anything deeper.
func fill(entry *option.Entry, value *unstable.Node) bool {
	if value.Kind != unstable.Array {
		entry.Text = scalar(value)
		return true
	}
	entry.Items = []string{}
	for it := value.Children(); it.Next(); {
		kind := it.Node().Kind
		if kind == unstable.Array || kind == unstable.InlineTable {
			return false
		}
		entry.Items = append(entry.Items, scalar(it.Node()))
	}
	return true
}

func scalar(node *unstable.Node) string {
	if node.Kind == unstable.Integer || node.Kind == unstable.Float {
		return strings.ReplaceAll(string(node.Data), "_", "")
	}
	return string(node.Data)
}

func insert(entries *[]option.Entry, path []string, entry option.Entry) error {
	i := slices.IndexFunc(*entries, func(e option.Entry) bool { return e.Key == path[0] })
	switch {
	case len(path) == 1 && i >= 0:
		return entry.Origin.Fault(i18n.M("study.repeated"))
	case len(path) == 1:
		*entries = append(*entries, entry)
		return nil
	case i < 0:
		i = len(*entries)
		*entries = append(*entries, option.Entry{Key: path[0], Origin: entry.Origin})
	}
	return insert(&(*entries)[i].Pairs, path[1:], entry)
}
