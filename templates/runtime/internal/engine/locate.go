package engine

import (
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A Place is a node or field in one instance of each group around it.
type Place struct {
	Schema *Schema
	Node   NodeID
	// Field is -1 for the node as a whole.
	Field int
	// Ordinals says which repeat is meant, from 1, of the node and its groups. It lacks a node that is meant as a whole.
	Ordinals map[NodeID]int
}

// Envelope returns the schema and the node of UNB.
func Envelope() (*Schema, NodeID) { return &serviceSchema, nodeUNB }

// locate returns the place that a finding is about, while its items are still held.
func (r *run) locate(f *edifact.Finding) (Place, bool) {
	if r.root == nil {
		if f.Tag != tagUNB.String() || f.Element == "" {
			return Place{}, false
		}
		return Place{Schema: &serviceSchema, Node: nodeUNB, Field: r.fieldOf(r.at[nodeUNB], f)}, true
	}
	at := Place{Schema: r.plan.Schema, Field: -1, Ordinals: map[NodeID]int{}}
	named := r.nodeAt(f.Rule)
	if named != nil && f.Element == "" && (f.Code == edifact.CodeMissing || r.at[named.parent.id].members[named.index].count == 0) {
		// What is missing has no item, but the checker stands in its group.
		for group := named.parent; group.parent != nil; group = group.parent {
			at.Ordinals[group.id] = int(r.at[group.id].ordinal)
		}
		at.Node = named.id
		return at, true
	}
	it := r.root
	for it.node != named && it.node.isGroup() {
		if it = it.memberWith(int32(f.Segment)); it == nil {
			return Place{}, false
		}
		at.Ordinals[it.node.id] = int(it.ordinal)
	}
	if at.Node = it.node.id; f.Element != "" {
		at.Field = r.fieldOf(it, f)
	}
	return at, it.firstSegment().number == int32(f.Segment)
}

func (r *run) nodeAt(path string) *node {
	for _, n := range r.plan.nodes[1:] {
		if n.Path == path {
			return n
		}
	}
	return nil
}

// memberWith returns the member of a group that has begun last, up to the segment with that number.
func (it *Item) memberWith(number int32) *Item {
	var found *Item
	latest := int32(0)
	for i := range it.node.children {
		for member := it.members[i].first; member != nil; member = member.next {
			first := member.firstSegment()
			if first == nil || first.number > number {
				break
			}
			if first.number > latest {
				found, latest = member, first.number
			}
		}
	}
	return found
}

// fieldOf returns the field of a segment that a finding points at, or -1.
func (r *run) fieldOf(it *Item, finding *edifact.Finding) int {
	byPath := strings.HasPrefix(finding.Rule, it.node.Path+".")
	for i := range it.node.fields {
		f := &it.node.fields[i]
		if f.number() != finding.Element || byPath && f.path() != finding.Rule {
			continue
		}
		if at := r.fieldSpot(it, f); scan.Locate(at.start, at.shifts, at.from).Offset == finding.Offset {
			return i
		}
	}
	return -1
}
