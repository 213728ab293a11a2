package engine

import (
	"bytes"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

const (
	tagUNB scan.Tag = 'U'<<16 | 'N'<<8 | 'B'
	tagUNH scan.Tag = 'U'<<16 | 'N'<<8 | 'H'
	tagUNT scan.Tag = 'U'<<16 | 'N'<<8 | 'T'
	tagUNZ scan.Tag = 'U'<<16 | 'N'<<8 | 'Z'
)

func isService(tag scan.Tag) bool {
	return tag>>8 == tagUNB>>8 && (tag == tagUNB || tag == tagUNH || tag == tagUNT || tag == tagUNZ)
}

// A state says where in the file a run stands.
type state uint8

const (
	betweenMessages state = iota
	inMessage
	inSkippedMessage // without a spec, or past a limit
	inStrayText      // segments that no UNH has opened
)

// file is what a run knows about the envelope.
type file struct {
	state state
	// interchanges counts the UNB so far; open says that the last has had no UNZ.
	interchanges int
	open         bool
	// messages counts those of the file, and enclosed those since the last UNB or UNZ.
	messages, enclosed int
	unsupported        int
	firstMessage       scan.Position

	// The values of UNB. They are empty where it has none that is usable.
	sender, receiver, reference []byte
}

func (f *file) reset() file {
	return file{sender: f.sender[:0], receiver: f.receiver[:0], reference: f.reference[:0]}
}

// consumeEnvelope takes a service segment, or any other that is not part of a message with a spec.
func (r *run) consumeEnvelope(segment *scan.Segment) {
	inside := r.state == inMessage || r.state == inSkippedMessage
	if inside && (segment.Tag == tagUNT || !isService(segment.Tag)) {
		r.segmentNumber++
		if r.state == inSkippedMessage && r.config.OnSegment != nil {
			r.observe(segment, nil, nil)
		}
		if segment.Tag == tagUNT {
			r.endMessage(segment, true)
		}
		return
	}
	if inside {
		r.endMessage(segment, false)
	}
	switch segment.Tag {
	case tagUNB:
		r.beginInterchange(segment)
	case tagUNH:
		r.beginMessage(segment)
	case tagUNZ:
		r.endInterchange(segment)
	default:
		r.consumeStray(segment)
	}
}

// consumeStray reports the first of a row of segments outside any message.
func (r *run) consumeStray(segment *scan.Segment) {
	if r.state != inStrayText {
		r.reportEnvelope(edifact.Error, r.spotOf(segment), edifact.CodeUnexpected, ruleOrder, "15", sayOutsideMessage, segment.Tag.String())
	}
	r.dropSegment(segment)
	if r.config.OnSegment != nil {
		r.observe(segment, nil, nil)
	}
	if segment.Tag == tagUNT && r.state == inStrayText {
		r.enclosed++ // a message that lost its UNH still counts in UNZ
		r.state = betweenMessages
		return
	}
	r.state = inStrayText
}

// checkService checks UNB or UNZ against its layout.
func (r *run) checkService(id NodeID, segment *scan.Segment) *Item {
	r.state = betweenMessages
	r.use(serviceSchema.prepared())
	r.program = r.plan.programOf(nil, 0, false)
	it := &r.items[id]
	r.seen[id] = seen{count: 1, ordinal: 1}
	r.fill(it, segment)
	if r.config.OnSegment != nil {
		r.observe(segment, it, it.node)
	}
	r.checkContent(it.node)
	return it
}

func (r *run) beginInterchange(segment *scan.Segment) {
	at := r.spotOf(segment)
	switch {
	case r.open:
		r.reportMissingService(tagUNZ, at)
	case r.interchanges > 0 || r.messages > 0:
		r.reportEnvelope(edifact.Warning, at, edifact.CodeEnvelope, ruleInterchanges, "15", saySecondInterchange)
	}
	r.interchanges++
	r.open, r.enclosed = true, 0

	header := r.checkService(nodeUNB, segment)
	r.sender = append(r.sender[:0], header.usable(fieldSender)...)
	r.receiver = append(r.receiver[:0], header.usable(fieldReceiver)...)
	r.reference = append(r.reference[:0], header.usable(fieldReference)...)
	r.checkPreparation(header, fieldDay, "20", 102, "YYMMDD")
	r.checkPreparation(header, fieldClock, "", 401, "HHMM")
	if r.visitor != nil && !r.visitor.Interchange(header) {
		r.stopped = true
	}
}

// checkPreparation checks the day or the time in UNB, which lack a format code and a century.
func (r *run) checkPreparation(header *Item, index int, century string, format int, pattern string) {
	written := header.usable(index)
	if written == nil {
		return
	}
	var buffer [16]byte
	if _, ok := calendar.Parse(append(append(buffer[:0], century...), written...), format); !ok {
		f := &header.node.fields[index]
		r.reportField(header, f, edifact.CodeFormat, "12", sayNoDate, r.fieldName(f), quote(written), pattern)
	}
}

func (r *run) endInterchange(segment *scan.Segment) {
	trailer := r.checkService(nodeUNZ, segment)
	count, reference := &trailer.node.fields[fieldCount], &trailer.node.fields[fieldTrailerReference]
	written := trailer.usable(reference.index)
	switch {
	case !r.open:
		r.reportMissingService(tagUNB, r.spotOf(segment))
	case r.enclosed == 0:
		r.reportEnvelope(edifact.Error, r.spotOf(segment), edifact.CodeEnvelope, ruleEnvelope, "32", sayNoMessage)
	case !trailer.counts(count.index, r.enclosed):
		r.reportField(trailer, count, edifact.CodeEnvelope, "29", sayMessageCount, quote(trailer.bytes(count.index)), strconv.Itoa(r.enclosed))
	}
	if r.open && written != nil && len(r.reference) > 0 && !bytes.Equal(written, r.reference) {
		r.reportField(trailer, reference, edifact.CodeEnvelope, "28", sayReferences, "UNZ", quote(written), "UNB", quote(r.reference))
	}
	r.interchanges = max(r.interchanges, 1)
	r.open, r.enclosed = false, 0
	r.sender, r.receiver = r.sender[:0], r.receiver[:0]
}

// counts reports whether a field holds that count. One that is not usable has been reported already, and passes.
func (it *Item) counts(field, count int) bool {
	if it.usable(field) == nil {
		return true
	}
	var v value
	return v.parseNumber(it.bytes(field), 0) > 0 && v.units == int64(count) && v.info&wide == 0
}

// endFile reports what is still open where the data ends.
func (r *run) endFile(end scan.Position) {
	aborted := r.reportFaults(nil)
	at := spot{start: end}
	switch {
	case r.state == inMessage || r.state == inSkippedMessage:
		if !aborted {
			at.tag, at.number = tagUNT, r.segmentNumber
			f := r.findingAt(at, edifact.CodeSyntax, ruleSyntax)
			f.Text, f.Reply = r.say(sayCutOffMessage), r.reply("13")
			r.addFatal(f)
		}
		r.abandonMessage()
	case aborted:
	case r.open:
		r.reportMissingService(tagUNZ, at)
	case r.enclosed > 0:
		r.reportEnvelope(edifact.Warning, spot{start: r.firstMessage, tag: tagUNB}, edifact.CodeEnvelope, ruleEnvelope, "13", sayNoEnvelope)
	case r.messages == 0 && r.report.Errors == 0:
		r.reportEnvelope(edifact.Error, at, edifact.CodeSyntax, ruleSyntax, "32", sayNoMessage)
	}
}

func (r *run) reportMissingService(tag scan.Tag, at spot) {
	at.tag = tag
	words := sayNoUNZ
	if tag == tagUNB {
		words = sayNoUNB
	}
	r.reportEnvelope(edifact.Error, at, edifact.CodeEnvelope, tag.String(), "13", words)
}

func (r *run) reportEnvelope(severity edifact.Severity, at spot, code edifact.Code, rule, reply string, words Words, args ...string) {
	if r.wants(severity, rule) {
		f := r.findingAt(at, code, rule)
		f.Text, f.Reply = r.say(words, args...), r.reply(reply)
		r.add(severity, f)
	}
}
