package engine

import (
	"bytes"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// maxMessages is the most that UNZ can count.
const maxMessages = 999_999

// message is what a run knows about the message at hand.
type message struct {
	plan          *plan
	root          *Item
	verdict       edifact.Verdict
	segmentNumber int32
	errorsBefore  int

	// settled says that the edition and the first PID have been picked.
	settled bool
	edition *edition
	// pid and program are those in force; firstProgram is that of the first PID.
	pid                   string
	program, firstProgram *program

	matching
	streaming
}

// use makes a plan the one at hand, with all of its slots empty.
func (r *run) use(p *plan) {
	s := r.storeOf(p)
	r.plan, r.items, r.seen, r.values = p, s.items, s.seen, s.values
	r.empty(p.nodes[0])
	r.cutBack(&shelfMark{})
	r.unsaved, r.visits, r.unescaped = r.unsaved[:0], r.visits[:0], r.unescaped[:0]
}

func (r *run) beginMessage(header *scan.Segment) {
	if r.messages == maxMessages {
		f := r.findingAt(r.spotOf(header), edifact.CodeLimit, ruleLimit)
		f.Text, f.Reply = r.say(sayTooManyMessages), r.reply("36")
		r.addFatal(f)
		r.stopped = true
		return
	}
	r.messages++
	r.enclosed++
	if r.enclosed == 1 {
		r.firstMessage = header.Start
	}
	r.message = message{segmentNumber: 1, errorsBefore: r.report.Errors}
	r.reported = r.reported[:0]
	r.outside.reset()

	messageType, version := valueAt(header, 1, 0), valueAt(header, 1, 4)
	r.verdict.Reference = r.decode(valueAt(header, 0, 0))
	schema := r.pickSchema(messageType, version)
	if schema == nil {
		r.state = inSkippedMessage
		r.verdict.Type, r.verdict.Version = r.decode(messageType), r.decode(version)
		r.reportUnsupported(header)
		if r.config.OnSegment != nil {
			r.observe(header, nil, nil)
		}
		return
	}
	r.state = inMessage
	r.verdict.Type, r.verdict.Version = schema.Type, schema.Version
	r.use(schema.prepared())
	r.resetTallies()
	r.root, r.seen[0] = &r.items[0], seen{count: 1, ordinal: 1}
	r.place(r.root.node.children[0], header)
	if string(version) != schema.Version {
		r.verdict.Version, r.verdict.CheckedAs = r.decode(version), schema.Version
		r.root.firstSegment().adoptFirstCode(1, 4)
	}
}

// decode returns a value as text, without its release characters, and no longer than findings show it.
func (r *run) decode(written []byte) string {
	var buffer [64]byte
	return scan.Decode(scan.Unescape(buffer[:0], written[:min(len(written), maxValueShown)], r.syntax.Release))
}

// adoptFirstCode lets the value in that place pass as the first code that the MIG lists for it.
func (it *Item) adoptFirstCode(position, component int) {
	if f := it.node.field(position, component); f != nil && f.reader == readCode && it.Has(f.index) {
		v := &it.values[f.index]
		it.faulty &^= f.bit
		v.units, v.info = codeUnits(f.packed[0], 0), v.info|wellFormed
	}
}

func (r *run) pickSchema(messageType, version []byte) *Schema {
	var named *Schema
	for _, schema := range r.schemas {
		switch {
		case schema.Type != string(messageType):
		case schema.Version == r.config.Version:
			return schema
		case schema.Version == string(version):
			named = schema
		}
	}
	return named
}

func (r *run) reportUnsupported(header *scan.Segment) {
	if r.unsupported++; r.unsupported > edifact.MaxFindings && r.config.OnFinding == nil {
		r.report.Errors++ // a report that is full of these need not have it worded
		return
	}
	var types, versions []string
	for _, schema := range r.schemas {
		if schema.Type == r.verdict.Type {
			versions = append(versions, schema.Version)
		}
		if len(types) == 0 || types[len(types)-1] != schema.Type {
			types = append(types, schema.Type)
		}
	}
	f := r.findingAt(r.spotOf(header), edifact.CodeUnsupported, ruleUnsupported)
	f.Reply = r.reply("12")
	if versions == nil {
		f.Value, f.Element = r.verdict.Type, "0065"
		f.Text = r.say(sayUnknownType, quoteText(f.Value), r.enumeration(types))
	} else {
		f.Value, f.Element = r.verdict.Version, "0057"
		f.Text = r.say(sayUnknownVersion, r.verdict.Type, quoteText(f.Value), r.enumeration(versions))
	}
	r.addFatal(f)
}

// settle picks the edition and the first PID, once the segments that name them have come.
func (r *run) settle() {
	r.settled = true
	r.edition = r.pickEdition()
	if r.edition != nil {
		r.verdict.Edition = r.edition.Name
	}
	r.pickPID()
	r.verdict.PID, r.firstProgram = r.pid, r.program
	if r.plan.Number != 0 {
		r.verdict.Number = scan.Decode(r.Text(r.plan.Number))
	}
}

// pickEdition returns the edition asked for, or else the latest that had begun on the message's date, or else the earliest.
func (r *run) pickEdition() *edition {
	if len(r.plan.editions) == 0 {
		return nil
	}
	date, picked := r.messageDate(), r.plan.editions[0]
	for _, e := range r.plan.editions {
		if e.Name == r.config.Edition {
			return e
		}
		if e.From != "" && (!date.known() || e.from <= date.at()) {
			picked = e
		}
	}
	return picked
}

func (r *run) messageDate() Date {
	if v := &r.values[r.plan.Date]; r.plan.Date != 0 && v.info&usable != 0 {
		return Date(v.units)
	}
	return 0
}

// pickPID puts the rows of the PID at hand in force. Without a known one, only the MIG is checked.
func (r *run) pickPID() {
	hasLedger := r.config.Ledger != nil
	var written []byte
	if r.plan.PID != 0 {
		written = r.bytes(&r.values[r.plan.PID])
	}
	if r.edition != nil {
		for i, useCase := range r.edition.PIDs {
			if useCase.PID == string(written) {
				r.pid, r.program = useCase.PID, r.plan.programOf(r.edition, i, hasLedger)
				return
			}
		}
	}
	r.pid, r.program = scan.Decode(written[:min(len(written), maxValueShown)]), r.plan.programOf(nil, 0, hasLedger)
	// The MIG's own checks report a PID that is absent, or that it does not list.
	if r.edition != nil && r.values[r.plan.PID].info&usable != 0 {
		var known []string
		for _, useCase := range r.edition.PIDs {
			known = append(known, useCase.PID)
		}
		f := r.plan.fields[r.plan.PID]
		r.reportField(&r.items[f.node.id], f, edifact.CodeCode, "Z39", sayWrongCode, r.fieldName(f), quote(written), r.alternatives(known))
	}
}

// endMessage checks what is left of a message. The segment is its UNT, or else the service segment that came instead.
func (r *run) endMessage(segment *scan.Segment, isTrailer bool) {
	if r.waiting.held {
		r.recover(nil)
	}
	if r.state == inSkippedMessage {
		if !isTrailer {
			r.reportMissingTrailer(segment)
		}
		r.abandonMessage()
		return
	}
	r.saveOpenRepeats(r.root.node)
	if r.instanceOpen {
		r.finishInstance()
	}
	if isTrailer {
		last := r.root.node.children[len(r.root.node.children)-1]
		r.place(last, segment)
		r.checkTrailer(&r.items[last.id])
	}
	if !r.settled {
		r.settle()
	}
	r.pid, r.program = r.verdict.PID, r.firstProgram
	r.checkRest()
	if r.config.OnRecord != nil && r.plan.Record != nil {
		r.deliverRecord()
	}
	r.deliverVerdict()
}

func (r *run) reportMissingTrailer(instead *scan.Segment) {
	at := r.spotOf(instead)
	at.tag = tagUNT
	r.reportEnvelope(edifact.Error, at, edifact.CodeEnvelope, "UNT", "13", sayNoUNT)
}

func (r *run) checkTrailer(trailer *Item) {
	if !trailer.counts(fieldCount, int(r.segmentNumber)) {
		count := strconv.Itoa(int(r.segmentNumber))
		r.reportField(trailer, &trailer.node.fields[fieldCount], edifact.CodeEnvelope, "29", saySegmentCount, quote(trailer.bytes(fieldCount)), count)
	}
	opening, closing := r.root.firstSegment().usable(0), trailer.usable(fieldTrailerReference)
	if opening != nil && closing != nil && !bytes.Equal(opening, closing) {
		f := &trailer.node.fields[fieldTrailerReference]
		r.reportField(trailer, f, edifact.CodeEnvelope, "28", sayReferences, "UNT", quote(closing), "UNH", quote(opening))
	}
}

// abandonMessage ends a message that cannot be checked to its end. The cause has been reported.
func (r *run) abandonMessage() {
	if r.waiting.held && r.state == inMessage {
		r.recover(nil)
	}
	r.waiting.held = false
	if n := r.entered; n != nil { // whose segment never came
		r.fill(&r.items[n.id], &scan.Segment{Start: r.scanner.End()})
	}
	if r.root != nil {
		r.saveOpenRepeats(r.root.node)
	}
	if r.root != nil && !r.settled {
		r.settle()
	}
	r.deliverVerdict()
}

func (r *run) deliverVerdict() {
	r.verdict.Valid = r.report.Errors == r.errorsBefore
	if r.config.OnMessage != nil {
		r.config.OnMessage(r.verdict)
	} else {
		r.report.Messages = append(r.report.Messages, r.verdict)
	}
	if r.visitor != nil && !r.stopped {
		var schema *Schema
		if r.root != nil {
			schema = r.plan.Schema
		}
		r.stopped = !r.visitor.Message(schema, r.root, r.verdict)
	}
	r.state, r.message = betweenMessages, message{}
}
