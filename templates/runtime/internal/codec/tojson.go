package codec

import (
	"cmp"
	"context"
	"io"
	"reflect"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/jsonio"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// jsonFormat numbers the JSON form. It rises only if an older reader would misread the new form.
const jsonFormat = 1

// The keys of the JSON form that no struct has.
const (
	keySchema   = "$schema"
	keyFormat   = "format"
	keyEnvelope = "envelope"
	keyMessages = "messages"
	keyType     = "message_type"
	keyVersion  = "message_version"
	// keyNextEnvelope stands in the first message of each interchange after the first.
	keyNextEnvelope = "message_envelope"
)

// ToJSON converts a file while it streams. It writes nothing for a file without a message of those types.
func ToJSON(ctx context.Context, output io.Writer, input io.Reader, types []Type, options []edifact.Option) (*edifact.Report, error) {
	c := &toJSON{reader: NewReader(ctx, input, types, options), json: jsonio.NewWriter(output)}
	c.reader.passing, c.reader.rename = passParts, c.rename
	for s := range c.reader.steps {
		if c.take(s); c.json.Err() != nil {
			break
		}
	}
	report, err := c.reader.Report()
	if err = cmp.Or(c.json.Err(), err); err == nil && c.begun {
		c.json.Close()
		c.json.Close()
		err = c.json.Flush()
	}
	report.Unfinished = report.Unfinished || err != nil
	return report, err
}

func (c *toJSON) rename(t Type, path string) string { return jsonPath(t, c.messages, path) }

// jsonPath turns a Go path into that in the text. The type is nil for the envelope, which is then that of the message with the index.
func jsonPath(t Type, index int, path string) string {
	message := indexed(keyMessages, index)
	if t != nil {
		return strings.TrimSuffix(message+"."+jsonio.Path(t.newMessage(), path), ".")
	}
	envelope := keyEnvelope
	if index > 0 {
		envelope = message + "." + keyNextEnvelope
	}
	return strings.TrimSuffix(envelope+"."+jsonio.Path(new(edifact.Envelope), strings.TrimPrefix(path, "Envelope.")), ".")
}

type toJSON struct {
	reader *Reader
	json   *jsonio.Writer
	begun  bool
	// messages counts those that are complete, and interchange is the reader's count at the last envelope that was written.
	messages, interchange int
	// open holds the message and the instances inside it whose objects have been begun.
	open []object
	// structs serve all instances of their groups within a message.
	structs map[mig.NodeID]any
}

// An object is a part whose streamed groups are being written.
type object struct {
	part any
	// written marks the fields that are done, and array is the group whose array is open, or nil.
	written []bool
	array   *mig.Node
}

func (c *toJSON) take(s *step) {
	if !c.begun {
		c.begun, c.structs, c.interchange = true, map[mig.NodeID]any{}, c.reader.interchanges
		c.json.OpenObject()
		c.json.Key(keyFormat).Int(jsonFormat)
		c.json.Key(keyEnvelope).Value(&c.reader.envelope)
		c.json.Key(keyMessages).OpenArray()
	}
	depth := 0
	var outer *mig.Node
	for n := range s.parts {
		if depth == len(c.open) {
			if outer != nil && !c.openArray(s, outer, n) {
				c.hold(s)
				return
			}
			if outer != nil && n == s.node() {
				part := c.structFor(s, n)
				c.reader.decodePart(s, n, part)
				c.json.Item().Value(part)
				return
			}
			c.openObject(s, n)
		}
		outer, depth = n, depth+1
	}
	for len(c.open) > depth { // the message has broken off inside them
		c.closeObject()
	}
	c.reader.decodePart(s, outer, c.open[depth-1].part)
	if c.closeObject(); s.instance == nil {
		clear(c.structs)
		c.messages++
	}
}

func (c *toJSON) structFor(s *step, n *mig.Node) any {
	if c.structs[n.ID] == nil {
		c.structs[n.ID] = s.newPart(n.ID)
	}
	return c.structs[n.ID]
}

func (c *toJSON) openObject(s *step, n *mig.Node) {
	part := c.structFor(s, n)
	c.open = append(c.open, object{part: part, written: make([]bool, reflect.TypeOf(part).Elem().NumField())})
	c.json.Item().OpenObject()
	if n.ID == 0 {
		schema := s.layout().Schema
		c.json.Key(keyType).String(schema.Type)
		c.json.Key(keyVersion).String(schema.Version)
		if c.interchange != c.reader.interchanges {
			c.interchange = c.reader.interchanges
			c.json.Key(keyNextEnvelope).Value(&c.reader.envelope)
		}
	}
}

// openArray sees to it that a group's array is the open one of the innermost object, and reports whether it can be.
// Variants may take turns, but a key can stand only once, so only the first of them to come gets an array at once.
func (c *toJSON) openArray(s *step, outer, group *mig.Node) bool {
	o, layout := &c.open[len(c.open)-1], s.layout()
	switch {
	case o.array == group:
		return true
	case !layout.isDetachable(group.ID) || o.array != nil && mayAlternate(o.array, group):
		return false
	case o.array != nil:
		c.json.Close()
	}
	c.reader.decodePart(s, outer, o.part)
	structure := reflect.TypeOf(o.part).Elem()
	var growing []string
	for id, names := range layout.Names {
		if other := &layout.Schema.Nodes[id]; names.Repeats && layout.holder(other.ID) == outer.ID && mayAlternate(other, group) {
			growing = append(growing, names.Field)
		}
	}
	name := layout.Names[group.ID].Field
	own, _ := structure.FieldByName(name)
	for i := range own.Index[0] {
		if !o.written[i] && !slices.Contains(growing, structure.Field(i).Name) {
			o.written[i] = c.json.Field(o.part, i)
		}
	}
	o.array, o.written[own.Index[0]] = group, true
	c.json.Key(jsonio.Path(o.part, name)).OpenArray()
	return true
}

// mayAlternate reports whether two nodes are variants, or lie in variants.
func mayAlternate(a, b *mig.Node) bool {
	for i := range min(len(a.Chain), len(b.Chain)) {
		if a.Chain[i] != b.Chain[i] {
			return a.Chain[i].Rank == b.Chain[i].Rank
		}
	}
	return false
}

// hold keeps an instance for the struct around it, with which it is then written.
func (c *toJSON) hold(s *step) {
	if d := &c.reader.decoder; s.instance.Node.ID == s.layout().Stream {
		s.decodeInstance(d, s.instance, s.addInstance(c.open[0].part.(edifact.Message)))
	} else {
		d.collect(s.instance)
	}
}

func (c *toJSON) closeObject() {
	o := c.open[len(c.open)-1]
	if o.array != nil {
		c.json.Close()
	}
	for i, done := range o.written {
		if !done {
			c.json.Field(o.part, i)
		}
	}
	c.json.Close()
	c.open = c.open[:len(c.open)-1]
}
