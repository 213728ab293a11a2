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
	// Alone says that the field alone is meant, and not all the repeats of its element.
	Alone bool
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
		return Place{Schema: &serviceSchema, Node: nodeUNB, Field: r.fieldOf(&r.items[nodeUNB], f)}, true
	}
	n := r.nodeAt(f.Rule)
	if n == nil || f.Element != "" {
		if n = r.segmentNumbered(int32(f.Segment)); n == nil {
			return Place{}, false
		}
	}
	at := Place{Schema: r.plan.Schema, Node: n.id, Field: -1, Ordinals: map[NodeID]int{}}
	for _, step := range n.chain {
		if s := r.seen[step.id]; step == r.ghost && s.excess && f.Code == edifact.CodeTooMany {
			at.Ordinals[step.id] = int(s.count) + 1
		} else if s.count > 0 {
			at.Ordinals[step.id] = int(s.ordinal)
		}
	}
	if f.Element != "" {
		at.Field, at.Alone = r.fieldOf(&r.items[n.id], f), true
	}
	return at, true
}

func (r *run) nodeAt(path string) *node {
	for _, n := range r.plan.nodes[1:] {
		if n.Path == path {
			return n
		}
	}
	return nil
}

// segmentNumbered returns the node of the segment at hand that has that number, or nil.
func (r *run) segmentNumbered(number int32) *node {
	for _, n := range r.plan.nodes[1:] {
		if !n.isGroup() && r.seen[n.id].count > 0 && r.items[n.id].number == number {
			return n
		}
	}
	return nil
}

// fieldOf returns the field of a segment that a finding points at, or -1.
func (r *run) fieldOf(it *Item, finding *edifact.Finding) int {
	byPath := strings.HasPrefix(finding.Rule, it.node.Path+".")
	for i := range it.node.fields {
		f := &it.node.fields[i]
		if f.number() != finding.Element || byPath && f.path != finding.Rule {
			continue
		}
		if at := r.fieldSpot(it, f); scan.Locate(at.start, at.shifts, at.from).Offset == finding.Offset {
			return i
		}
	}
	return -1
}
