package engine

import (
	"bytes"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/check"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/explain"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// interchange is what a run knows about the stretch since the last UNB or UNZ.
type interchange struct {
	// open says that it began with UNB, which is then kept as the header.
	open      bool
	header    scan.Segment
	reference []byte

	messages     int
	firstMessage scan.Position

	// reported lists the rows of UNB and UNZ that have had a finding, which a handbook's row must not repeat.
	reported []string
	// trailerRows lists the use cases that have come and whose handbook has rows for UNZ.
	trailerRows []trailerRows
}

type trailerRows struct {
	schema  *Schema
	program *check.Program
}

func (r *run) forgetInterchange() {
	x := &r.interchange
	x.open, x.messages, x.reported, x.trailerRows = false, 0, x.reported[:0], x.trailerRows[:0]
	r.earlier.forget()
	r.matcher.Forget()
	r.checker.Forget()
	r.world.Sender, r.world.Receiver = r.world.Sender[:0], r.world.Receiver[:0]
	r.findings.Received = ""
}

func (r *run) beginInterchange(segment *scan.Segment) {
	x := &r.interchange
	switch {
	case x.open:
		r.findings.Report(&fault.NoUNZ, r.insteadOf(scan.UNZ, segment))
	case r.file.interchanges > 0 || r.file.messages > 0:
		r.findings.Report(&fault.SecondInterchange, r.at(segment))
	}
	r.forgetInterchange()
	r.file.interchanges++
	x.open = true
	x.header.CopyFrom(segment)

	header := r.checkService(nodeUNB, segment)
	r.world.Sender = append(r.world.Sender, r.store.Usable(atSender)...)
	r.world.Receiver = append(r.world.Receiver, r.store.Usable(atReceiver)...)
	x.reference = append(x.reference[:0], r.store.Usable(atReference)...)
	r.checkPreparation(atDay, "20", 102)
	r.checkPreparation(atClock, "", 401)
	if r.visitor != nil && !r.visitor.Interchange(header) {
		r.stopped = true
	}
}

// checkService checks UNB or UNZ against the layout that all message types share.
func (r *run) checkService(id mig.NodeID, segment *scan.Segment) *store.Item {
	r.file.state = betweenMessages
	r.use(&envelope)
	it := r.storeService(&envelope.Nodes[id], segment)
	r.observe(segment, 0, it, it.Node)
	r.checker.CheckEnvelope(envelope.programOf(nil, nil, false), it.Node)
	return it
}

func (r *run) storeService(n *mig.Node, segment *scan.Segment) *store.Item {
	r.store.Add(n)
	it := &r.store.Items[n.ID]
	it.Fill(segment, 0)
	return it
}

// checkPreparation checks the day or the time in UNB, which lack a format code and a century.
func (r *run) checkPreparation(slot mig.Slot, century string, format int) {
	written := r.store.Usable(slot)
	var buffer [16]byte
	if _, ok := calendar.Parse(append(append(buffer[:0], century...), written...), format); !ok && written != nil {
		f := envelope.Fields[slot]
		r.reportField(&fault.NoEnvelopeDate, f, r.findings.Word(f.Title), lang.Quote(written), r.findings.Word(fault.EnvelopeForms[f.ID]))
	}
}

func (r *run) endInterchange(segment *scan.Segment) {
	x, trailer := &r.interchange, r.checkService(nodeUNZ, segment)
	switch {
	case !x.open:
		r.findings.Report(&fault.NoUNB, r.insteadOf(scan.UNB, segment))
	case x.messages == 0:
		r.findings.Report(&fault.EmptyInterchange, r.at(segment))
	default:
		r.checkCount(trailer, x.messages, &fault.MessageCount)
	}
	if x.open {
		r.checkReference(trailer, scan.UNB, x.reference)
	}
	for _, rows := range x.trailerRows {
		r.use(rows.schema)
		r.world.PID = rows.program.PID
		r.checker.CheckEnvelope(rows.program, r.storeService(rows.schema.UNZ, segment).Node)
	}
	r.file.interchanges = max(r.file.interchanges, 1)
	if r.forgetInterchange(); r.visitor != nil {
		r.visitor.EndInterchange()
	}
}

// checkEnvelopeRows applies a use case's rows for UNB, and notes those for UNZ.
func (r *run) checkEnvelopeRows(program *check.Program) {
	x, schema := &r.interchange, r.message.schema
	if !x.open || program.PID == "" {
		return
	}
	if schema.UNB != nil {
		r.checker.CheckEnvelope(program, schema.UNB)
	}
	if rows := (trailerRows{schema, program}); schema.UNZ != nil && !slices.Contains(x.trailerRows, rows) {
		x.trailerRows = append(x.trailerRows, rows)
	}
}

// Object implements [check.Sink]. A handbook's fault in UNB counts against each message, but gives no finding that the general check has given.
func (r *run) Object(o *check.Objection) {
	if r.followsFromCut(o) {
		return
	}
	if x := &r.interchange; o.Node.InEnvelope() {
		if slices.Contains(x.reported, o.RuleName()) {
			if r.file.state == inMessage && o.Severity == edifact.Error && !slices.Contains(r.config.Ignored, o.RuleName()) {
				r.message.errorsBefore-- // that error came before the message, and is now one of its own
			}
			return
		}
		if r.file.state != inMessage {
			x.reported = append(x.reported, o.RuleName())
		}
	}
	r.explainer.Object(o)
}

// Shows implements [check.Sink].
func (r *run) Shows(o *check.Objection) bool { return r.findings.Shows(o.Severity, o.RuleName()) }

// checkCount checks the first value of UNT or UNZ. One that is not usable has been reported already.
func (r *run) checkCount(trailer *store.Item, count int, kind *fault.Kind) {
	written := trailer.Usable(fieldCount)
	if units, _, digits := calc.ScanNumber(written, 0); written != nil && (digits == 0 || digits > calc.MaxUnitDigits || units != int64(count)) {
		r.reportField(kind, &trailer.Node.Fields[fieldCount], lang.Quote(written), strconv.Itoa(count))
	}
}

// checkReference holds the second value of UNT or UNZ against the reference in its header, where both are usable.
func (r *run) checkReference(trailer *store.Item, header scan.Tag, opening []byte) {
	if closing := trailer.Usable(fieldReference); closing != nil && len(opening) > 0 && !bytes.Equal(opening, closing) {
		f := &trailer.Node.Fields[fieldReference]
		r.reportField(&fault.References, f, trailer.Node.Label, lang.Quote(closing), header.String(), lang.Quote(opening))
	}
}

func (r *run) reportField(kind *fault.Kind, f *mig.Field, args ...string) {
	r.findings.Report(kind, explain.AtField(&r.store.Items[f.Node.ID], f), args...)
}
