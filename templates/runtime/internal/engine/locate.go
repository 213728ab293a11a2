package engine

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A Place is a node or field in one instance of each group around it.
type Place struct {
	Schema *Schema
	Node   mig.NodeID
	// Field is -1 for the node as a whole.
	Field int
	// Alone says that the field alone is meant, and not all the repeats of its element.
	Alone bool
	// Ordinals says which repeat is meant, from 1, of the node and its groups. It lacks a node that is meant as a whole.
	Ordinals map[mig.NodeID]int
}

// fieldRead asks the visitor for the Field of a finding.
func (r *run) fieldRead(f edifact.Finding) string {
	if at, found := r.locate(&f); found && (f.Message > 0 || at.Schema == &envelope) {
		return r.visitor.(FieldVisitor).Field(at)
	}
	return ""
}

// locate returns the place that a finding is about, while its items are still held.
func (r *run) locate(f *edifact.Finding) (Place, bool) {
	schema := r.message.schema
	if f.Tag == scan.UNB.String() && f.Element != "" {
		return Place{Schema: &envelope, Node: nodeUNB, Field: fieldOf(&envelope.Nodes[nodeUNB], f)}, true
	}
	if schema == nil {
		return Place{}, false
	}
	n := r.nodeWhere(func(n *mig.Node) bool { return n.Path == f.Rule })
	if n == nil || f.Element != "" {
		n = r.nodeWhere(func(n *mig.Node) bool {
			return !n.IsGroup() && r.store.Seen[n.ID].Count > 0 && r.store.Items[n.ID].Number == int32(f.Segment)
		})
	}
	if n == nil {
		return Place{}, false
	}
	at := Place{Schema: schema, Node: n.ID, Field: -1, Ordinals: map[mig.NodeID]int{}}
	for _, step := range n.Chain {
		if seen := r.store.Seen[step.ID]; step == r.matcher.Skipping() && seen.Excess && f.Code == edifact.CodeTooMany {
			at.Ordinals[step.ID] = int(seen.Count) + 1
		} else if seen.Count > 0 {
			at.Ordinals[step.ID] = int(seen.Ordinal)
		}
	}
	if f.Element != "" || !n.IsGroup() && f.Position > 0 && fieldOf(n, f) >= 0 {
		at.Field, at.Alone = fieldOf(n, f), true
	}
	return at, true
}

func (r *run) nodeWhere(holds func(*mig.Node) bool) *mig.Node {
	nodes := r.message.schema.Nodes
	for id := 1; id < len(nodes); id++ {
		if holds(&nodes[id]) {
			return &nodes[id]
		}
	}
	return nil
}

// fieldOf returns the field of a segment that a finding points at, or -1.
func fieldOf(segment *mig.Node, f *edifact.Finding) int {
	const firstPosition = 2 // after the tag
	if field := segment.Field(f.Position-firstPosition, max(f.Component-1, 0)); field != nil {
		return field.Index
	}
	return -1
}
