package engine

import (
	"bytes"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/distinct"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/explain"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// earlier is what a run remembers of the messages of its interchange, and of the transactions of its message.
type earlier struct {
	references, numbers distinct.Set
	// firstType is the type of the first message, and mixed says that another has been reported.
	firstType []byte
	mixed     bool
	// counts has an entry for each type that has come and has a spec.
	counts  []typeCount
	scratch []byte
}

type typeCount struct {
	messageType string
	count       int
}

func (e *earlier) forget() {
	e.references.Reset()
	e.numbers.Reset()
	e.firstType, e.mixed, e.counts = e.firstType[:0], false, e.counts[:0]
}

// count counts a message, and returns which of its type it is.
func (e *earlier) count(messageType string) int {
	i := slices.IndexFunc(e.counts, func(c typeCount) bool { return c.messageType == messageType })
	if i < 0 {
		i, e.counts = len(e.counts), append(e.counts, typeCount{messageType: messageType})
	}
	e.counts[i].count++
	return e.counts[i].count
}

// checkAgainstEarlier holds UNH against the messages before it in the interchange. Without UNB, each message stands alone.
func (r *run) checkAgainstEarlier(header *scan.Segment, messageType []byte) {
	e := &r.earlier
	if e.numbers.Reset(); !r.interchange.open {
		return
	}
	e.scratch = scan.Unescape(e.scratch[:0], header.ValueAt(0, 0), r.store.Syntax.Release)
	if len(e.scratch) > 0 && !e.references.Add(e.scratch) {
		at := r.atHeaderValue(header, 0, "0062")
		r.findings.Report(&fault.RepeatedReference, at, lang.Quote(at.Value))
	}
	switch {
	case len(e.firstType) == 0:
		e.firstType = append(e.firstType, messageType...)
	case !e.mixed && len(messageType) > 0 && !bytes.Equal(messageType, e.firstType):
		e.mixed = true
		r.findings.Report(&fault.MixedTypes, r.atHeaderValue(header, identifierPosition, "0065"), lang.Quote(messageType), lang.Quote(e.firstType))
	}
}

// atHeaderValue points at the first value of an element of UNH, which must have one. It needs no spec.
func (r *run) atHeaderValue(header *scan.Segment, position uint8, element string) fault.Spot {
	i := slices.IndexFunc(header.Values, func(span scan.Span) bool { return span.Element == position })
	at := explain.AtSpan(r.at(header), header.Values[i], r.store.Syntax.Release)
	at.Rule, at.Element = "UNH."+element, element
	return at
}

// checkNumber holds the number of a transaction, or of a line that one includes, against the earlier ones of the message.
// One that has had an error is left alone.
func (r *run) checkNumber(group *mig.Node) {
	schema := r.message.schema
	for i := range schema.Transactions {
		t := &schema.Transactions[i]
		if v := &r.store.Values[t.Number]; t.Group == group.ID && t.Number != 0 && v.Info&store.Sound != 0 {
			if number := r.store.Bytes(v); !r.earlier.numbers.Add(number) {
				r.reportField(&fault.RepeatedNumber, schema.Fields[t.Number], lang.Quote(number))
			}
		}
	}
}
