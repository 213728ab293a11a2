package engine

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// observe describes a segment to a caller who asks for that. Its item is nil if it was not kept.
// The node is the segment's own or the group that it opens, and nil if it has no place.
func (r *run) observe(segment *scan.Segment, number int32, it *store.Item, n *mig.Node) {
	if r.config.OnSegment == nil {
		return
	}
	described := r.explainer.Describe(segment, it, n)
	if described.Number = int(number); r.file.hasOpenMessage() {
		described.Message = r.file.messages
	}
	if r.file.state == inMessage {
		for _, group := range r.matcher.OpenGroups() {
			described.Groups = append(described.Groups, edifact.Group{Tag: group.Label, Name: r.findings.Word(group.Name), Opens: group == n})
		}
	}
	r.config.OnSegment(described)
}
