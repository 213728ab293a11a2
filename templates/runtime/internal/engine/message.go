package engine

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/match"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// maxMessages is the most that UNZ can count.
const maxMessages = 999_999

// The places in UNH that pick the schema, from 0.
const identifierPosition, typeComponent, versionComponent = 1, 0, 4

// message is what a run knows about the message at hand.
type message struct {
	schema   *Schema // nil if there is no spec for it
	verdict  edifact.Verdict
	segments int32
	// cut numbers the segments that stray text follows.
	cut []int32

	// hasParts repeats the schema's, and passesInstances says that more than the checks take its streamed instances.
	hasParts, passesInstances bool

	// settled says that the edition has been picked.
	settled bool
	edition *edition

	// errorsBefore is the count of errors when it began, and errorsInParts how many lie in its transactions that have ended.
	errorsBefore, errorsInParts int
	// firstKept is where its transactions start in the report.
	firstKept int
	// record collects what streams past of the values that other messages may read.
	record []edifact.RecordField
}

func (r *run) beginMessage(header *scan.Segment) {
	if r.file.messages == maxMessages {
		r.findings.Report(&fault.TooManyMessages, r.at(header))
		r.stopped = true
		return
	}
	r.file.messages++
	x, m := &r.interchange, &r.message
	if x.messages++; x.messages == 1 {
		x.firstMessage = header.Start
	}
	if r.world.Message, r.world.PID = x.messages, ""; x.messages <= 1 {
		r.world.FirstNamed = nil
	}

	messageType, version := header.ValueAt(identifierPosition, typeComponent), header.ValueAt(identifierPosition, versionComponent)
	*m = message{schema: r.pickSchema(messageType, version), segments: 1, errorsBefore: r.findings.Errors(), firstKept: len(r.result.Transactions)}
	m.verdict.Reference = r.decode(header.ValueAt(0, 0))
	if visitor, wants := r.visitor.(HeaderVisitor); wants {
		visitor.Header(m.schema, header)
	}
	if m.schema == nil {
		r.file.state = inSkippedMessage
		m.verdict.Type, m.verdict.Version = r.decode(messageType), r.decode(version)
		r.findings.Received = m.verdict.Type
		r.reportUnsupported(header)
		r.checkAgainstEarlier(header, messageType)
		r.observe(header, 1, nil, nil)
		return
	}
	r.file.state = inMessage
	m.hasParts = m.schema.hasParts()
	m.passesInstances = m.hasParts || r.visitor != nil || r.config.OnRecord != nil
	m.verdict.Type, m.verdict.Version = m.schema.Type, m.schema.Version
	r.findings.Received = m.schema.Type
	r.use(m.schema)
	if m.schema.UNB != nil && x.open {
		r.storeService(m.schema.UNB, &x.header)
	}
	r.findings.AwaitPID()
	r.matcher.Begin(header)
	r.world.MessageOfType = r.earlier.count(m.schema.Type)
	r.checkAgainstEarlier(header, messageType)
	if string(version) != m.schema.Version {
		m.verdict.Version, m.verdict.CheckedAs = r.decode(version), m.schema.Version
		it := r.messageHeader()
		it.AdoptFirstCode(it.Node.Field(identifierPosition, versionComponent))
	}
}

func (r *run) messageHeader() *store.Item { return &r.store.Items[r.store.Guide.Root().Opener().ID] }

// decode returns a value as text, without its release characters, and no longer than findings show it.
func (r *run) decode(written []byte) string {
	var buffer [64]byte
	return scan.Decode(scan.Unescape(buffer[:0], written[:min(len(written), fault.MaxValueShown)], r.store.Syntax.Release))
}

func (r *run) reportUnsupported(header *scan.Segment) {
	if r.file.unsupported++; r.file.unsupported > edifact.MaxFindings && r.config.OnFinding == nil {
		r.result.Errors++ // a report that is full of these need not have it worded
		return
	}
	v, at := &r.message.verdict, r.at(header)
	var types, versions []string
	for _, schema := range r.schemas {
		if types = append(types, schema.Type); schema.Type == v.Type {
			versions = append(versions, schema.Version)
		}
	}
	var f edifact.Finding
	if at.Position = identifierPosition + 1; v.Type == "" || v.Version == "" && versions != nil {
		f = r.findings.New(&fault.UnnamedFormat, at)
	} else if versions == nil {
		at.Element, at.Component = "0065", typeComponent+1
		f = r.findings.New(&fault.UnknownType, at, lang.QuoteText(v.Type), r.findings.Enumeration(slices.Compact(types)))
		f.Value = v.Type
	} else {
		at.Element, at.Component = "0057", versionComponent+1
		f = r.findings.New(&fault.UnknownVersion, at, v.Type, lang.QuoteText(v.Version), r.findings.Enumeration(versions))
		f.Value = v.Version
	}
	r.findings.AddFatal(f)
}

// settle picks the edition, once the head of the message has come.
func (r *run) settle() {
	m := &r.message
	m.settled, r.world.Date, r.world.Lists = true, 0, m.schema.Lists
	if date := &r.store.Values[m.schema.Date]; m.schema.Date != 0 && date.Info&store.Usable != 0 {
		r.world.Date = calc.Date(date.Units)
	}
	if m.edition = m.schema.editionFor(r.namedEdition(m.schema), r.world.Date); m.edition != nil {
		m.verdict.Edition, r.world.Lists = m.edition.Name, m.edition.Lists
	}
	m.verdict.Number = scan.Decode(r.store.Usable(m.schema.Number))
}

// LeftOut implements [match.Listener].
func (r *run) LeftOut(misfit match.Misfit) {
	r.explainer.Misfit(misfit, r.message.schema.Type, r.message.schema.Version)
	r.leaveOut(&fault.DroppedSegment, fault.At(misfit.Segment, misfit.Number))
	if misfit.Cause == match.StoreFull {
		r.file.state = inSkippedMessage
	}
}

// endMessage checks what is left of a message. The segment is its UNT, or else the service segment that came instead.
func (r *run) endMessage(segment *scan.Segment) {
	m, hasTrailer := &r.message, segment.Tag == scan.UNT
	if r.file.state == inMessage {
		r.matcher.Resolve(nil)
	}
	if r.file.state == inSkippedMessage {
		if !hasTrailer {
			r.findings.Report(&fault.NoUNT, r.insteadOf(scan.UNT, segment))
		}
		r.abandonMessage(segment.Start)
		return
	}
	if !hasTrailer {
		segment = nil
	}
	it := r.matcher.End(segment, m.segments)
	if r.endPart(); !m.settled {
		r.beginChecks()
	}
	if it != nil {
		r.checkCount(it, int(m.segments), &fault.SegmentCount)
		r.checkReference(it, scan.UNH, r.messageHeader().Usable(0))
	}
	for _, program := range r.checker.Programs() {
		r.world.PID = cmp.Or(program.PID, m.verdict.PID)
		r.checker.CheckRest(program)
	}
	r.demandUseCase()
	if r.config.OnRecord != nil && m.schema.Record != nil {
		r.deliverRecord()
	}
	r.deliverVerdict()
}

// abandonMessage ends a message that cannot be checked to its end. The cause has been reported.
func (r *run) abandonMessage(at scan.Position) {
	if r.file.state == inMessage {
		r.matcher.Resolve(nil)
	}
	if r.message.schema != nil {
		r.matcher.Abandon(at, r.message.segments)
		if t := &r.transaction; !t.picked && (t.Transaction != nil || !r.message.settled) {
			r.pickUseCase()
		}
		r.endPart()
	}
	r.deliverVerdict()
}

func (r *run) deliverVerdict() {
	m := &r.message
	errors := r.findings.Errors() - m.errorsBefore
	m.verdict.Valid = errors == 0
	switch {
	case m.schema == nil:
	case !m.schema.hasParts():
		r.deliverTransaction(edifact.Transaction{Segment: 1, Number: m.verdict.Number, PID: m.verdict.PID, Errors: errors, Valid: errors == 0})
	case errors > m.errorsInParts:
		m.verdict.SharedErrors = errors - m.errorsInParts
		for i := m.firstKept; i < len(r.result.Transactions); i++ {
			r.result.Transactions[i].Valid = false
		}
	}
	if r.config.OnMessage != nil {
		r.config.OnMessage(m.verdict)
	} else {
		r.result.Messages = appendIn(r.result.firstMessage[:0], r.result.Messages, m.verdict)
	}
	if r.visitor != nil && !r.stopped {
		r.stopped = !r.visitor.Message(m.schema, m.verdict)
	}
	r.file.state, *m, r.transaction = betweenMessages, message{}, transaction{}
}

// appendIn appends to a list, which starts in the given room.
func appendIn[T any](room, list []T, item T) []T {
	if list == nil {
		list = room
	}
	return append(list, item)
}
