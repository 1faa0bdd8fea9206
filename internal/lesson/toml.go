package lesson

import (
	"bytes"
	"errors"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"example.com/zigzag/internal/words"
)

// An entry is a heading or a key of a TOML file, with its line. We use the
// library's parser and not its decoder, which does not say where a key stood.
type entry struct {
	line int
	// path is the whole dotted key, or a heading's name.
	path []string
	// kind is Table or ArrayTable for a heading.
	kind unstable.Kind
	// text is the value as a flag would have it: a list is joined by commas.
	text string
}

func (e entry) name() string { return strings.Join(e.path, ".") }

// entries returns what it could read before any fault.
func entries(data []byte) ([]entry, error) {
	var p unstable.Parser
	var list []entry
	var table []string
	p.Reset(data)
	for p.NextExpression() {
		switch node := p.Expression(); node.Kind {
		case unstable.Table, unstable.ArrayTable:
			e := entryFor(&p, nil, node)
			e.kind = node.Kind
			table = e.path
			list = append(list, e)
		default:
			list = appendValues(list, &p, table, node)
		}
	}
	if bad, ok := errors.AsType[*unstable.ParserError](p.Error()); ok {
		// The highlight is a part of data, so their capacities give its offset.
		offset := min(max(cap(data)-cap(bad.Highlight), 0), len(data))
		line := 1 + bytes.Count(data[:offset], []byte("\n"))
		return list, fault(line, words.Clean(bad.Message)+`; write each line as key = "text" or key = 1.5`)
	}
	return list, p.Error()
}

func entryFor(p *unstable.Parser, table []string, node *unstable.Node) entry {
	e := entry{path: slices.Clip(table)}
	for key := node.Key(); key.Next(); {
		e.path = append(e.path, string(key.Node().Data))
		e.line = p.Shape(key.Node().Raw).Start.Line
	}
	return e
}

func appendValues(list []entry, p *unstable.Parser, table []string, node *unstable.Node) []entry {
	e := entryFor(p, table, node)
	value := node.Value()
	if value.Kind != unstable.InlineTable {
		e.kind, e.text = value.Kind, flagText(value)
		return append(list, e)
	}
	for child := value.Children(); child.Next(); {
		list = appendValues(list, p, e.path, child.Node())
	}
	return list
}

// flagText joins a list by commas, and a list of lists by semicolons.
func flagText(value *unstable.Node) string {
	switch value.Kind {
	case unstable.Array:
		var items []string
		separator := ","
		for child := value.Children(); child.Next(); {
			items = append(items, flagText(child.Node()))
			if child.Node().Kind == unstable.Array {
				separator = ";"
			}
		}
		return strings.Join(items, separator)
	case unstable.Integer, unstable.Float:
		return strings.ReplaceAll(string(value.Data), "_", "")
	default:
		return string(value.Data)
	}
}
