package engine

import (
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A plan is a schema arranged for speed. It is built on first use, so that the generated tables can stay readable.
type plan struct {
	*Schema
	nodes    []*node
	stream   *node
	editions []*edition
	// guide holds the checks of the MIG alone, for a message without a known PID.
	guide lazyUsages
}

type node struct {
	*Node
	id     NodeID
	end    NodeID // one past the last node inside this one
	parent *node
	depth  int
	index  int // among its siblings
	slot   int // the index of its first variant

	// These describe the opening segment, in a group too.
	tag        scan.Tag
	qualifiers []*field

	required    bool
	hasVariants bool
	children    []*node

	fields []field
	// places maps position*stride+component to a field's index, or to -1.
	places []int8
	stride int
	dates  []*field
}

type field struct {
	*Field
	node  *node
	index int
	bit   uint64
	// composite has the bits of all fields at the same position, and run those of this field and its repeats.
	composite, run uint64

	reader    reader
	minLength int
	maxLength int
	packed    []uint64 // the codes, by pack
	format    *field   // of a date
	formats   []int    // of a date's format: the codes as numbers
}

type edition struct {
	*Edition
	from   calendar.Instant
	usages []lazyUsages // by PID
}

func (s *Schema) prepared() *plan {
	s.once.Do(func() { s.plan = newPlan(s) })
	return s.plan
}

func newPlan(schema *Schema) *plan {
	p := &plan{Schema: schema}
	for id := range schema.Nodes {
		p.addNode(NodeID(id))
	}
	for _, n := range p.nodes {
		if len(n.children) > 0 {
			n.tag, n.qualifiers = n.children[0].tag, n.children[0].qualifiers
		}
	}
	if schema.Stream != 0 {
		p.stream = p.nodes[schema.Stream]
	}
	for i := range schema.Editions {
		e := &edition{Edition: &schema.Editions[i]}
		e.usages = make([]lazyUsages, len(e.PIDs))
		if day, err := time.Parse(time.DateOnly, e.From); err == nil {
			e.from = calendar.German(day.Year(), int(day.Month()), day.Day(), 0, 0)
		}
		p.editions = append(p.editions, e)
	}
	return p
}

func (p *plan) addNode(id NodeID) {
	n := &node{Node: &p.Nodes[id], id: id, end: id + 1}
	n.required = n.Required
	p.nodes = append(p.nodes, n)
	if id == 0 {
		return
	}
	n.parent = p.nodes[n.Parent]
	n.depth = n.parent.depth + 1
	n.index = len(n.parent.children)
	n.slot = n.index
	if n.index > 0 {
		if before := n.parent.children[n.index-1]; before.Counter == n.Counter {
			n.slot = before.slot
			n.hasVariants, before.hasVariants = true, true
		}
	}
	n.parent.children = append(n.parent.children, n)
	for outer := n.parent; outer != nil; outer = outer.parent {
		outer.end = n.end
	}
	tag, _, _ := strings.Cut(n.Label, "+")
	if len(tag) == 3 {
		n.tag = scan.TagOf(tag)
	}
	n.addFields()
}

func (n *node) addFields() {
	n.fields = make([]field, len(n.Fields))
	positions := 0
	for i := range n.Fields {
		n.fields[i] = newField(n, i)
		positions = max(positions, n.Fields[i].Position)
		n.stride = max(n.stride, n.Fields[i].Component, 1)
	}
	n.places = make([]int8, positions*n.stride)
	for i := range n.places {
		n.places[i] = -1
	}
	for i := range n.fields {
		f := &n.fields[i]
		n.places[(f.Position-1)*n.stride+f.componentIndex()] = int8(i)
		f.relate()
		if f.Qualifier {
			n.qualifiers = append(n.qualifiers, f)
		}
		if f.format != nil {
			n.dates = append(n.dates, f)
		}
	}
}

func newField(n *node, index int) field {
	f := field{Field: &n.Fields[index], node: n, index: index, bit: 1 << index}
	length := strings.TrimLeft(f.Format, "an")
	class := strings.TrimSuffix(f.Format, length)
	f.maxLength, _ = strconv.Atoi(strings.TrimPrefix(length, ".."))
	if !strings.HasPrefix(length, "..") {
		f.minLength = f.maxLength
	}
	switch {
	case len(f.Codes) > 0:
		f.reader = readCode
	case f.Kind == KindNumber || class == "n":
		f.reader = readNumber
	case class == "a":
		f.reader = readLetters
	}
	for _, code := range f.Codes {
		f.packed = append(f.packed, pack([]byte(code.Value)))
		if f.Kind == KindDateFormat {
			format, _ := strconv.Atoi(code.Value)
			f.formats = append(f.formats, format)
		}
	}
	return f
}

// relate ties a field to the others of its composite.
func (f *field) relate() {
	fields := f.node.fields
	for i := range fields {
		if other := &fields[i]; other.Position == f.Position {
			f.composite |= other.bit
			if f.Kind == KindDate && other.Kind == KindDateFormat {
				f.format = other
			}
		}
	}
	f.run = f.bit
	for i := f.index + 1; i < len(fields) && fields[i].Repeat; i++ {
		f.run |= fields[i].bit
	}
}

func (f *field) componentIndex() int { return max(f.Component-1, 0) }

func (f *field) path() string { return f.node.Path + "." + f.ID }

// number returns the element's number without the suffix that makes its path unique.
func (f *field) number() string {
	number, _, _ := strings.Cut(f.ID, "#")
	return number
}

// fieldAt returns the index of the field that a value belongs to, or -1.
func (n *node) fieldAt(span scan.Span) int {
	place := int(span.Element)*n.stride + int(span.Component)
	if int(span.Component) >= n.stride || place >= len(n.places) {
		return -1
	}
	return int(n.places[place])
}

func (n *node) isGroup() bool { return len(n.children) > 0 }

func (n *node) opener() *node {
	if n.isGroup() {
		return n.children[0]
	}
	return n
}
