package engine

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A plan is a schema arranged for speed. It is built on first use, so that the generated tables can stay readable.
type plan struct {
	*Schema
	nodes  []*node
	fields []*field // by Slot
	links  []link   // by NodeID
	owners []link   // by Slot
	stream *node
	// pidStreams says that each instance of the streamed group names its own PID.
	pidStreams   bool
	header, rest []nodeRange
	// plainTerms has, for each tally, the slot that it simply adds once per instance, or 0.
	plainTerms []Slot
	editions   []*edition
	// guide holds the checks of the MIG alone, for a message without a known PID.
	guide lazyProgram
}

// A node is a Node arranged for speed.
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
	max         int32
	hasVariants bool
	// rivals are its other variants, if together they could come more often than the standard allows.
	rivals []NodeID
	// reach is, inside the streamed group, the last variant of the member that holds this node.
	reach    *node
	children []*node
	// chain leads from the top level down to the node itself.
	chain []*node

	// firstSlot and endSlot bound the fields of the node and of all inside it.
	firstSlot, endSlot Slot
	fields             []field
	// places holds the fields by position*stride+component.
	places []*field
	stride int
	dates  []*field

	// For direct reading: how the segment starts, the qualifier and the last place that this includes, and what may follow.
	prefix       string
	prefixPlace  *place
	takesCents   bool  // an amount may have 3 to 10 digits
	utcFormat    int64 // the units of a date's format in UTC
	prefixLength int
	prefixValue  value
	successors   []successor
}

// A link repeats what conditions need of an absent node or field, close together.
type link struct {
	parent   NodeID
	required bool
}

type edition struct {
	*Edition
	from     calendar.Instant
	programs []lazyProgram // by PID
}

func (s *Schema) prepared() *plan {
	s.once.Do(func() { s.plan = newPlan(s) })
	return s.plan
}

func newPlan(schema *Schema) *plan {
	p := &plan{Schema: schema, fields: []*field{This: nil}, owners: []link{This: {}}}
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
		p.pidStreams = schema.PID != 0 && p.fields[schema.PID].node.isInside(p.stream)
		p.divideAtStream()
		p.findPlainTallies()
	}
	for _, n := range p.nodes[1:] {
		n.setRivals()
	}
	for _, n := range p.nodes[1:] {
		if !n.isGroup() {
			n.setSuccessors(p.stream)
		}
	}
	for i := range schema.Editions {
		e := &edition{Edition: &schema.Editions[i]}
		e.programs = make([]lazyProgram, len(e.PIDs))
		if day, err := time.Parse(time.DateOnly, e.From); err == nil {
			e.from = calendar.German(day.Year(), int(day.Month()), day.Day(), 0, 0)
		}
		p.editions = append(p.editions, e)
	}
	return p
}

func (p *plan) addNode(id NodeID) {
	n := &node{Node: &p.Nodes[id], id: id, end: id + 1}
	n.required, n.max = n.Required, int32(min(n.Max, math.MaxInt32))
	n.firstSlot = Slot(len(p.fields))
	n.endSlot = n.firstSlot + Slot(len(n.Fields))
	p.nodes, p.links = append(p.nodes, n), append(p.links, link{n.Parent, n.Required})
	if id == 0 {
		return
	}
	n.parent = p.nodes[n.Parent]
	n.depth = n.parent.depth + 1
	n.chain = append(slices.Clip(n.parent.chain), n)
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
		outer.end, outer.endSlot = n.end, n.endSlot
	}
	tag, _, _ := strings.Cut(n.Label, "+")
	if len(tag) == 3 {
		n.tag = scan.TagOf(tag)
	}
	n.addFields()
	n.setPrefix()
	for i := range n.fields {
		p.fields, p.owners = append(p.fields, &n.fields[i]), append(p.owners, link{id, n.fields[i].Need == Required})
	}
}

func (n *node) setRivals() {
	total := 0
	for _, variant := range n.parent.children {
		if variant.slot == n.slot {
			total += variant.Max
			if variant != n {
				n.rivals = append(n.rivals, variant.id)
			}
		}
	}
	if total <= n.StandardMax {
		n.rivals = nil
	}
}

// isInside reports whether the node is a member of a group, at any depth.
func (n *node) isInside(group *node) bool { return n.id > group.id && n.id < group.end }

func (n *node) isGroup() bool { return len(n.children) > 0 }

func (n *node) opener() *node {
	if n.isGroup() {
		return n.children[0]
	}
	return n
}
