package reply

import (
	"bytes"
	"cmp"
	"fmt"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// seeContent takes a finding that an APERAK answers with that code.
func (f *follower) seeContent(code FaultCode, finding *edifact.Finding, at *fault.Spot) {
	if !f.hasCode(code) {
		return // a spec's rule names a code that the version in force lacks
	}
	found := contentFault{Fault: Fault{Code: code, Segment: finding.Tag}}
	if n := nodeAt(f.message.schema, at.Rule); n != nil {
		found.Segment = nameOf(n)
		// Where something is missing, the spot shows a neighbour.
		isGap := finding.Code == edifact.CodeMissing && (finding.Element == "" || finding.Value != "")
		if !isGap && bytes.HasPrefix(at.Text, []byte(finding.Tag)) {
			found.received = scan.Decode(at.Text)
		}
	}
	switch code.row().Quotes {
	case fault.QuotesInterval:
		found.Value, found.secondValue = f.interval(finding.Rule, at)
	case fault.QuotesValue:
		found.Value = scan.Decode(at.Value)
	}
	if f.Explain {
		found.Text = finding.Text
	}
	part := ""
	if f.message.hasParts() {
		part = finding.Transaction
	}
	f.addFault(part, found)
}

// nameOf returns the name that the MIG gives a segment, or the first of a group.
func nameOf(n *mig.Node) string {
	return cmp.Or(n.Opener().Name.De, n.Opener().Name.En, n.Opener().Label)
}

// interval returns the segments with the start and the end of an interval. The rule stands at its end, and reads its start.
func (f *follower) interval(name string, at *fault.Spot) (start, end string) {
	end = scan.Decode(at.Text)
	for _, rule := range f.message.schema.Rules {
		if rule.Name != name || rule.Item != at.Rule {
			continue
		}
		for _, path := range rule.Reads {
			if field := f.message.schema.Fields[path.To]; field.Path != at.Rule && field.DateFormat != nil && f.store.Usable(field.Slot) != nil {
				return scan.Decode(f.store.Items[field.Node.ID].Segment().Text), end
			}
		}
	}
	return end, "" // both stand in one segment
}

var datedAfterArrival = lang.Words{
	En: "The message is dated {0}, but arrived before that, at {1}.",
	De: "Die Nachricht trägt das Datum {0}, ist aber schon vorher eingegangen, nämlich {1}.",
}

// checkDate refuses a message that is dated after its arrival. Less than a minute is put down to the clocks.
func (f *follower) checkDate() {
	schema := f.message.schema
	if schema.Date == 0 || f.store.Usable(schema.Date) == nil {
		return
	}
	field := schema.Fields[schema.Date]
	it := &f.store.Items[field.Node.ID]
	date := it.Date(field.Index)
	if !date.Known() || date.At().Time().Sub(f.Arrived) < time.Minute {
		return
	}
	found := contentFault{Fault: Fault{Code: fault.ReplyWrongTime, Value: scan.Decode(it.Bytes(field.Index)), Segment: nameOf(field.Node)}}
	if found.received = scan.Decode(it.Segment().Text); f.Explain {
		found.Text = f.speaker.Say(datedAfterArrival, f.speaker.Time(calendar.Text(date.At())), f.speaker.Time(calendar.Text(instantOf(f.Arrived))))
	}
	f.addFault("", found)
}

// endTransaction asks for the caller's faults and, for a Vorgang, drafts its reply.
func (f *follower) endTransaction(t edifact.Transaction) {
	if !f.draftsAPERAK() {
		return
	}
	d := &f.aperak
	if !f.message.hasParts() {
		f.message.whole = t
		f.askAboutTransaction(t, "")
		return
	}
	if f.askAboutTransaction(t, t.Number); d.own.count == 0 {
		f.acknowledge(&d.parts, t.Number)
		return
	}
	f.refuse(&d.parts, &d.own, t.Number, t.PID)
	d.refusesPart = true
}

func (f *follower) askAboutTransaction(t edifact.Transaction, part string) {
	if f.CheckTransaction == nil {
		return
	}
	m := &f.message
	faults, err := f.CheckTransaction(f.ctx, Transaction{t, m.messageType, m.version, f.document(), f.interchange.envelope})
	f.fail(err)
	for _, found := range faults {
		if f.fail(f.verifyFault(found)) {
			f.addFault(part, contentFault{Fault: found})
		}
	}
}

// verifyFault refuses a caller's fault that would make the APERAK invalid.
func (f *follower) verifyFault(found Fault) error {
	switch {
	case !f.hasCode(found.Code):
		return fmt.Errorf("reply: %q is no error code of APERAK", found.Code)
	case found.Code.row().Segment != fault.Unnamed && fit(found.Segment, textLength) == "":
		return fmt.Errorf("reply: a fault with the code %s needs the name of its segment", found.Code)
	case found.Code.row().NeedsOperator && fit(found.NextOperator, idLength) == "":
		return fmt.Errorf("reply: a fault with the code %s needs the next grid operator", found.Code)
	}
	return nil
}

// hasCode reports whether the APERAK in force has an error code. If none is in force, writing the reply says so.
func (f *follower) hasCode(code FaultCode) bool {
	aperak := f.versions[fault.APERAK]
	return aperak == nil || lists(aperak, "ERC", "9321", string(code))
}
