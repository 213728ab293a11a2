package jsonschema

import (
	"bytes"
	"encoding/json"
	"strconv"
	"strings"
)

// A value is a piece of JSON. Unlike a map, an object keeps its keys in the order of the MIG.
type value interface{ compact() string }

type (
	literal string
	text    string
	number  int
	list    []string
	object  []member
	member  struct {
		key   string
		value value
	}
)

func (o object) with(key string, v value) object { return append(o[:len(o):len(o)], member{key, v}) }

func (l literal) compact() string { return string(l) }
func (n number) compact() string  { return strconv.Itoa(int(n)) }

func (t text) compact() string {
	quoted, _ := json.Marshal(string(t)) // which cannot fail for a string
	return string(quoted)
}

func (l list) compact() string {
	items := make([]string, len(l))
	for i, item := range l {
		items[i] = text(item).compact()
	}
	return "[" + strings.Join(items, ",") + "]"
}

func (o object) compact() string {
	members := make([]string, len(o))
	for i, m := range o {
		members[i] = text(m.key).compact() + ":" + m.value.compact()
	}
	return "{" + strings.Join(members, ",") + "}"
}

func render(v value) []byte {
	var indented bytes.Buffer
	_ = json.Indent(&indented, []byte(v.compact()), "", "  ") // which cannot fail for what compact writes
	return append(indented.Bytes(), '\n')
}
