package mig

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// GuideLinks is what [Guide.Link] works out about a guide.
type GuideLinks struct {
	// Fields is indexed by Slot. Its first entry is nil.
	Fields []*Field
	// UNB and UNZ are nil unless the MIG describes the envelope. They are no members of the message.
	UNB, UNZ *Node
}

// NodeLinks is what [Guide.Link] works out about a node.
type NodeLinks struct {
	ID NodeID
	// End is one past the last node inside this one. FirstSlot and EndSlot bound their fields.
	End                NodeID
	FirstSlot, EndSlot Slot
	// Tag is that of the first segment, in a group too.
	Tag scan.Tag

	Group   *Node // the parent; nil for the message
	Members []*Node
	// Chain leads from the top level down to the node itself.
	Chain []*Node
	// Rank is the index of its first variant among the members of its group.
	Rank int
	// Variants are the members that share its counter, itself included.
	Variants    []*Node
	LastVariant *Node
	// SharesMax says that the variants together could come more often than the standard allows.
	SharesMax bool

	// Streams are the streamed members. Of the others, Head can be checked before those, and Rest must wait.
	Streams    []*Node
	Head, Rest []Range

	// Wide marks an innermost streamed group with so many slots that an instance fills few of them.
	Wide bool

	// Dates are the fields that hold a date.
	Dates []*Field
	// places holds the fields by position*stride+component.
	places []*Field
	stride int
}

// A Range is a row of members of one group, with all inside them.
type Range struct{ From, To NodeID }

// Link fills in the links on first use, so that the generated tables stay readable and cost nothing at start-up.
func (g *Guide) Link() {
	g.once.Do(func() {
		g.Fields = []*Field{nil}
		for id := range g.Nodes {
			g.linkNode(NodeID(id))
		}
		for id := range g.Nodes {
			if n := &g.Nodes[id]; n.IsGroup() {
				n.linkMembers()
			}
		}
	})
}

// Root returns the node of the message itself.
func (g *Guide) Root() *Node { return &g.Nodes[0] }

func (g *Guide) linkNode(id NodeID) {
	n := &g.Nodes[id]
	n.ID, n.End, n.FirstSlot = id, id+1, Slot(len(g.Fields))
	n.linkFields()
	for i := range n.Fields {
		g.Fields = append(g.Fields, &n.Fields[i])
		n.FirstSlot = n.Fields[0].Slot
	}
	if n.EndSlot = n.FirstSlot + Slot(len(n.Fields)); id == 0 {
		return
	}
	tag, _, _ := strings.Cut(n.Label, "+")
	n.Tag, n.Group = scan.TagOf(tag), &g.Nodes[n.Parent]
	n.Chain = append(slices.Clip(n.Group.Chain), n)
	switch n.Tag {
	case scan.UNB:
		g.UNB = n
	case scan.UNZ:
		g.UNZ = n
	default:
		n.Group.Members = append(n.Group.Members, n)
	}
	for outer := n.Group; outer != nil; outer = outer.Group {
		outer.End, outer.EndSlot = n.End, n.EndSlot
	}
}

func (n *Node) linkMembers() {
	n.Tag = n.Members[0].Tag
	for rank := 0; rank < len(n.Members); {
		end, total := rank, int64(0)
		for ; end < len(n.Members) && n.Members[end].Counter == n.Members[rank].Counter; end++ {
			total += int64(n.Members[end].Max)
		}
		for _, member := range n.Members[rank:end] {
			member.Rank, member.Variants, member.LastVariant = rank, n.Members[rank:end], n.Members[end-1]
			member.SharesMax = end > rank+1 && total > int64(member.StandardMax)
			if member.Streamed {
				n.Streams = append(n.Streams, member)
			}
		}
		rank = end
	}
	const manySlots = 256
	n.Wide = n.Streamed && n.Streams == nil && n.EndSlot-n.FirstSlot > manySlots
	for _, member := range n.Members {
		switch {
		case member.Streamed:
		case member.Waits:
			n.Rest = extend(n.Rest, member)
		default:
			n.Head = extend(n.Head, member)
		}
	}
}

func extend(ranges []Range, n *Node) []Range {
	if last := len(ranges) - 1; last >= 0 && ranges[last].To == n.ID {
		ranges[last].To = n.End
		return ranges
	}
	return append(ranges, Range{n.ID, n.End})
}

// IsGroup tells a group, or the message, from a segment.
func (n *Node) IsGroup() bool { return len(n.Members) > 0 }

// IsInside reports whether the node is a member of a group, at any depth.
func (n *Node) IsInside(group *Node) bool { return n.ID > group.ID && n.ID < group.End }

// InEnvelope reports whether the node is UNB or UNZ.
func (n *Node) InEnvelope() bool { return n.Tag == scan.UNB || n.Tag == scan.UNZ }

// HasVariants reports whether other members of its group share the node's counter.
func (n *Node) HasVariants() bool { return len(n.Variants) > 1 }

// Opener returns the segment that opens a group, or the segment itself.
func (n *Node) Opener() *Node {
	if n.IsGroup() {
		return n.Members[0]
	}
	return n
}

// Ahead returns the node's variants and the members of its group that follow them. An opener cannot come again.
func (n *Node) Ahead() []*Node { return n.Group.Members[max(n.Rank, 1):] }

// Below returns the steps from a group around the node down to it.
func (n *Node) Below(group *Node) []*Node { return n.Chain[len(group.Chain):] }

// LastStream returns the innermost of the steps whose instances make way for the next, or nil.
func LastStream(steps []*Node) *Node {
	for _, n := range slices.Backward(steps) {
		if n.Streamed && n.Max > 1 {
			return n
		}
	}
	return nil
}

// Accepts reports whether a segment has the node's tag and passes its tests.
func (n *Node) Accepts(segment *scan.Segment) bool {
	if n.Tag != segment.Tag {
		return false
	}
	for i := range n.Tests {
		if !n.Tests[i].Holds(segment) {
			return false
		}
	}
	return true
}

// Holds reports whether a segment passes the test.
func (t *Test) Holds(segment *scan.Segment) bool {
	value := segment.ValueAt(t.Position-1, max(t.Component-1, 0))
	for _, code := range t.Codes {
		if code == string(value) {
			return true
		}
	}
	return t.Absent && value == nil
}

// Title names the node for a sentence.
func (n *Node) Title() lang.Words {
	label := n.Label
	if n.IsGroup() {
		label += " " + n.Opener().Label
	}
	return lang.Labelled(n.Called.Or(n.Name), label)
}
