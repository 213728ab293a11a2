package engine

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/check"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
)

// noteCut takes note that text which is no segment follows the last one. An unreleased terminator has probably cut that short.
func (r *run) noteCut() {
	if m := &r.message; r.file.state == inMessage && len(m.cut) < edifact.MaxFindings && !slices.Contains(r.config.Ignored, fault.NoMessage.Rule) {
		m.cut = append(m.cut, m.segments)
	}
}

// followsFromCut reports whether an objection is to the last value of such a segment, or to what is missing after it.
// The stray text has had the error for that.
func (r *run) followsFromCut(o *check.Objection) bool {
	if len(r.message.cut) == 0 || o.Field == nil || o.Node.InEnvelope() {
		return false
	}
	it := &r.store.Items[o.Node.ID]
	_, isCut := slices.BinarySearch(r.message.cut, it.Number)
	return isCut && it.Present>>(o.Field.Index+1) == 0
}
