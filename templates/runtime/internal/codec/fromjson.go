package codec

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/jsonio"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// FromJSON writes the interchange that a JSON text describes, or nothing if either is faulty.
// Since keys may come in any order, it first notes where the members of an object are, and then returns to them.
func FromJSON(ctx context.Context, output io.Writer, input io.Reader, types []Type, options []edifact.Option) (*edifact.Report, error) {
	c := &fromJSON{json: jsonio.NewReader(ctx, input), writer: newSpooledWriter(ctx, output, types, options)}
	c.writer.rename, c.writer.encoder.source = c.rename, c
	c.document()
	c.writer.fail(c.json.Err())
	return c.writer.Close()
}

// A fromJSON is the encoder's [source], so that it holds only one instance of each streamed group.
type fromJSON struct {
	json   *jsonio.Reader
	writer *Writer

	// kind is the type at hand. Of its streamed groups, keys has the key of each, and keysIn those within each struct.
	kind   Type
	keys   map[mig.NodeID]string
	keysIn map[mig.NodeID][]string
	// waiting holds the arrays of streamed groups that were passed over in the struct at hand.
	waiting []jsonio.Member
	// reserved is nil until it holds the numbers that later messages have as their references.
	reserved map[int]bool
}

func (c *fromJSON) document() {
	top := c.json.Object()
	c.json.End()
	c.json.Require(top, keyFormat, c.format)
	for _, member := range top.Members {
		switch member.Key {
		case keySchema, keyFormat, keyMessages:
		case keyEnvelope:
			c.json.At(member, c.envelope)
		default:
			c.json.At(member, func() { c.json.Unknown(member.Key, []string{keyFormat, keyEnvelope, keyMessages}) })
		}
	}
	c.json.Require(top, keyMessages, func() {
		if c.json.Array(c.message) == 0 {
			c.json.Fail("there must be at least one message")
		}
	})
}

func (c *fromJSON) format() {
	switch number := c.json.Int(); {
	case number > jsonFormat:
		c.json.Unsupported("this is format %d, but only format %d can be read; use a newer release", number, jsonFormat)
	case number < 1:
		c.json.Fail("there is no format %d; the current one is %d", number, jsonFormat)
	}
}

// envelope starts an interchange.
func (c *fromJSON) envelope() {
	var envelope edifact.Envelope
	c.json.Value(&envelope)
	if _, err := syntaxOf(envelope); err != nil {
		c.json.Fail("%s", strings.TrimPrefix(err.Error(), "edifact: "))
	}
	c.writer.useEnvelope(envelope)
}

// message converts one message, and reports whether to go on.
func (c *fromJSON) message() bool {
	object := c.json.Object()
	t := c.pickType(object)
	if t == nil {
		return false
	}
	m := t.newMessage()
	c.use(t)
	c.json.Release()
	c.waiting = nil
	for _, member := range object.Members {
		switch {
		case slices.Contains(c.keysIn[0], member.Key):
			c.waiting = append(c.waiting, member)
		case member.Key == keyNextEnvelope:
			c.json.At(member, c.envelope)
		case member.Key != keyType && member.Key != keyVersion:
			c.json.At(member, func() { c.json.Field(m, member.Key) })
		}
	}
	if c.reserveReferences(t, m); c.json.Err() != nil || c.writer.Begin(m) != nil {
		return false
	}
	if stream := t.layout().Stream; c.has(stream) {
		instance := t.newPart(stream)
		c.each(stream, instance, func() { c.writer.add(instance) })
	}
	return c.json.Err() == nil && c.writer.End() == nil
}

// reserveReferences looks ahead for the references of later messages, once a message lacks its own.
func (c *fromJSON) reserveReferences(t Type, m edifact.Message) {
	if c.reserved == nil && referenceOf(t, m) == "" {
		c.reserved = map[int]bool{}
		later := references{taken: c.reserved}
		c.json.Ahead(jsonio.Path(m, t.layout().Names[1].Elements[0]), later.reserve)
	}
	c.writer.encoder.references.ahead = c.reserved
}

// use notes the keys of a type's streamed groups.
func (c *fromJSON) use(t Type) {
	if c.kind == t {
		return
	}
	c.kind, c.keys, c.keysIn = t, map[mig.NodeID]string{}, map[mig.NodeID][]string{}
	layout := t.layout()
	for id, names := range layout.Names {
		if id := mig.NodeID(id); names.Repeats && layout.Schema.Nodes[id].Streamed && layout.isDetachable(id) {
			holder := layout.holder(id)
			c.keys[id] = jsonio.Path(t.newPart(holder), names.Field)
			c.keysIn[holder] = append(c.keysIn[holder], c.keys[id])
		}
	}
}

func (c *fromJSON) has(group mig.NodeID) bool { return c.find(group) >= 0 }

func (c *fromJSON) find(group mig.NodeID) int {
	if len(c.waiting) == 0 {
		return -1
	}
	key, streamed := c.keys[group]
	return slices.IndexFunc(c.waiting, func(member jsonio.Member) bool { return streamed && member.Key == key })
}

func (c *fromJSON) each(group mig.NodeID, instance any, write func()) {
	outer, inner := c.waiting, c.keysIn[group]
	c.json.At(outer[c.find(group)], func() {
		c.json.Array(func() bool {
			c.json.Release()
			if c.waiting = c.json.Item(instance, inner); c.json.Err() != nil {
				return false
			}
			write()
			c.writer.drain()
			return c.writer.flush() == nil
		})
	})
	c.waiting = outer
}

func (c *fromJSON) pickType(object jsonio.Object) Type {
	var name, version string
	var names, versions []string
	c.json.Require(object, keyType, func() {
		c.json.Value(&name)
		for _, t := range c.writer.types {
			if names = append(names, t.layout().Schema.Type); t.layout().Schema.Type == name {
				versions = append(versions, t.layout().Schema.Version)
			}
		}
		if versions == nil {
			c.json.Unsupported("there is no spec for %.20q, only for %s", name, strings.Join(slices.Compact(names), ", "))
		}
	})
	var picked Type
	c.json.Require(object, keyVersion, func() {
		c.json.Value(&version)
		for _, t := range c.writer.types {
			if schema := t.layout().Schema; schema.Type == name && schema.Version == version {
				picked = t
				return
			}
		}
		c.json.Unsupported("there is no spec for %s %.20q, only for %s", name, version, strings.Join(versions, ", "))
	})
	return picked
}

// rename turns the Go path of a finding into its path in the text.
func (c *fromJSON) rename(t Type, path string) string {
	if t == nil {
		return jsonPath(nil, c.writer.messages-c.writer.encoder.place, path)
	}
	return jsonPath(t, c.writer.messages-1, path)
}
