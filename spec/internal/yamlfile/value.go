package yamlfile

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/ahbgen/ahbgen/spec/internal/suggest"
)

// A Value is a text, a list or a map. The zero Value stands for a key that is not there, and reads as empty.
type Value struct {
	file      *file
	node, key *yaml.Node
}

func (f *file) value(node, key *yaml.Node) Value {
	if node.Kind == yaml.AliasNode {
		node = node.Alias
	}
	return Value{f, node, key}
}

// Given reports whether the file has the value, even if it is empty.
func (v Value) Given() bool { return v.node != nil }

// IsNull reports whether the value is absent, left blank, or ~.
func (v Value) IsNull() bool {
	return v.node == nil || v.node.Kind == yaml.ScalarNode && v.node.Tag == "!!null"
}

// IsMap reports whether the value has keys.
func (v Value) IsMap() bool { return v.node != nil && v.node.Kind == yaml.MappingNode }

// IsText reports whether Text can read the value without a fault.
func (v Value) IsText() bool { return v.node == nil || v.node.Kind == yaml.ScalarNode }

// Position returns where the value starts or, if it is left blank, where its key does.
func (v Value) Position() Position {
	switch {
	case v.node == nil:
		return Position{}
	case v.key != nil && v.IsNull() && v.node.Value == "":
		return Position{v.file.name, v.key.Line, v.key.Column}
	}
	return Position{v.file.name, v.node.Line, v.node.Column}
}

// Errorf reports a fault at the value, which must be given.
func (v Value) Errorf(format string, args ...any) {
	at := v.Position()
	v.file.errorf(at.Line, at.Column, format, args...)
}

// Text returns the value as it is written, so that 0062 and 2.10 stay what they are.
func (v Value) Text() string {
	switch {
	case v.IsNull():
		return ""
	case v.node.Kind == yaml.SequenceNode && v.node.Style == yaml.FlowStyle:
		v.Errorf("a text is due here; put it in quotes if it starts with [")
	case !v.IsText():
		v.Errorf("a text is due here, not a list or map")
	}
	return v.node.Value
}

// Bool reads true or false.
func (v Value) Bool() bool {
	text := v.Text()
	if v.Given() && v.IsText() && text != "true" && text != "false" {
		v.Errorf("true or false is due here")
	}
	return text == "true"
}

// List returns a list's items. Any other value counts as a list of one.
func (v Value) List() []Value {
	switch {
	case v.IsNull():
		return nil
	case v.node.Kind != yaml.SequenceNode:
		return []Value{v}
	}
	items := make([]Value, len(v.node.Content))
	for i, item := range v.node.Content {
		items[i] = v.file.value(item, nil)
	}
	return items
}

// Texts returns the items of a list of texts.
func (v Value) Texts() []string {
	var texts []string
	for _, item := range v.List() {
		texts = append(texts, item.Text())
	}
	return texts
}

// An Entry is a key of a map with its value.
type Entry struct {
	Name       string
	Key, Value Value
}

// Entries returns a map's entries in order. It reports and skips a key that came before.
func (v Value) Entries() []Entry {
	if !v.IsMap() {
		if !v.IsNull() {
			v.Errorf("keys with values are due here")
		}
		return nil
	}
	entries := make([]Entry, 0, len(v.node.Content)/2)
	lines := make(map[string]int, cap(entries))
	for pair := range slices.Chunk(v.node.Content, 2) {
		key := v.file.value(pair[0], nil)
		switch name := key.node.Value; {
		case !key.IsText():
			key.Errorf("a key must be a plain text")
		case lines[name] > 0:
			key.Errorf("the key %q is already given in line %d", name, lines[name])
		default:
			lines[name] = pair[0].Line
			entries = append(entries, Entry{name, key, v.file.value(pair[1], pair[0])})
		}
	}
	return entries
}

// Fields are the values of a map whose keys are fixed.
type Fields struct {
	owner  Value
	values map[string]Value
	meant  []string // keys that were probably mistyped
}

// Fields reads a map, and reports each key that is not among the known ones.
func (v Value) Fields(known ...string) Fields {
	fields := Fields{owner: v, values: map[string]Value{}}
	absent := slices.DeleteFunc(slices.Clone(known), func(key string) bool { return v.Peek(key).Given() })
	for _, entry := range v.Entries() {
		if slices.Contains(known, entry.Name) {
			fields.values[entry.Name] = entry.Value
		} else if nearest := suggest.Nearest(entry.Name, absent); nearest != "" {
			entry.Key.Errorf("unknown key %q; did you mean %s?", entry.Name, nearest)
			fields.meant = append(fields.meant, nearest)
		} else {
			entry.Key.Errorf("unknown key %q; the keys here are %s", entry.Name, strings.Join(known, ", "))
		}
	}
	return fields
}

// Get returns the value of a key.
func (f Fields) Get(key string) Value { return f.values[key] }

// Damaged reports whether a fault in the map, which is already reported, may explain a missing key.
func (f Fields) Damaged() bool { return len(f.meant) > 0 || !f.owner.IsMap() && !f.owner.IsNull() }

// Require returns the value of a key, and reports it if it is absent or empty.
func (f Fields) Require(key string) Value {
	value := f.values[key]
	switch {
	case value.Given() && (value.IsNull() || value.IsText() && strings.TrimSpace(value.Text()) == ""):
		value.Errorf("%q is empty", key)
		return Value{}
	case value.Given() || slices.Contains(f.meant, key) || !f.owner.IsMap() && !f.owner.IsNull():
	case f.owner.key != nil:
		f.owner.file.value(f.owner.key, nil).Errorf("%q lacks the key %q", f.owner.key.Value, key)
	case f.owner.Given():
		f.owner.Errorf("the key %q is missing", key)
	}
	return value
}

// Peek returns the value of a key without judging the map.
func (v Value) Peek(key string) Value {
	for i := 0; v.IsMap() && i < len(v.node.Content); i += 2 {
		if v.node.Content[i].Value == key {
			return v.file.value(v.node.Content[i+1], v.node.Content[i])
		}
	}
	return Value{}
}
