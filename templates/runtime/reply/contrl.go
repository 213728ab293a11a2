package reply

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/journal"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

// What a CONTRL has room for. The rest is cut off.
const (
	mostSegmentFaults = 999
	mostElementFaults = 99
	mostSegments      = 999_999
)

// The actions of CONTRL.
const actionRefused, actionReceived = "4", "7"

// A syntaxFault has the code and the place that a CONTRL gives.
type syntaxFault struct {
	code string
	// tag names the service segment, above the level of UCS.
	tag                 string
	position, component int
}

func (s *syntaxFault) place() string {
	number := func(n int) string {
		if n == 0 {
			return ""
		}
		return strconv.Itoa(n)
	}
	return composite(number(s.position), number(s.component))
}

// A segmentFault is one UCS. It has either a code or elements.
type segmentFault struct {
	number   int
	code     string
	elements []syntaxFault
}

// A contrlDraft collects the groups for the faulty messages of an interchange.
type contrlDraft struct {
	// groups holds them as they are sent.
	groups   journal.Journal
	segments int

	// frame is the first fault in UNH or UNT of the message at hand, and body holds its other faults in the order of the file.
	frame *syntaxFault
	body  []segmentFault
}

func (d *contrlDraft) isEmpty() bool { return d.segments == 0 && d.frame == nil && len(d.body) == 0 }

func (d *contrlDraft) clear() {
	d.groups.Clear()
	d.segments = 0
}

func (d *contrlDraft) close() { _ = d.groups.Close() } // all that counts has been copied

// seeSyntax takes a finding that a CONTRL answers.
func (f *follower) seeSyntax(finding *edifact.Finding, at *fault.Spot) {
	x := &f.interchange
	found := syntaxFault{code: finding.Reply.Code, tag: finding.Tag, position: finding.Position, component: finding.Component}
	if found.position == 0 && found.code == "21" {
		found.position, found.component = f.placeOfCharacter(at)
	}
	switch level := fault.LevelOf(finding); {
	case level == fault.InBody:
		f.contrl.addToBody(min(finding.Segment, mostSegments), found)
	case level == fault.InFrame:
		if f.contrl.frame == nil || found.tag == "UNH" && f.contrl.frame.tag == "UNT" {
			f.contrl.frame = &found
		}
	case found.tag == "UNB" && (!x.hasHeader || at.Start.Offset != x.headerOffset):
		f.headerFault = cmp.Or(f.headerFault, &found)
	case found.tag == "UNB" || found.tag == "UNZ":
		x.fault = cmp.Or(x.fault, &found)
	case found.code == "20":
		x.fault = cmp.Or(x.fault, &syntaxFault{code: found.code, tag: "UNA"})
	default: // text outside any message, which stands where UNZ might
		x.fault = cmp.Or(x.fault, &syntaxFault{code: found.code, tag: "UNZ"})
	}
}

// placeOfCharacter returns the element that a spot lies in, as CONTRL counts it.
func (f *follower) placeOfCharacter(at *fault.Spot) (position, component int) {
	i := slices.IndexFunc(at.Values, func(span scan.Span) bool { return int(span.End) > at.From })
	if i < 0 {
		return 0, 0
	}
	span := at.Values[i]
	isComposite := slices.ContainsFunc(at.Values, func(other scan.Span) bool { return other.Element == span.Element && other.Component > 0 })
	if schema := f.message.schema; schema != nil {
		for id := range schema.Nodes {
			if n := &schema.Nodes[id]; !n.IsGroup() && n.Tag == at.Tag && n.FieldAt(span) != nil {
				isComposite = isComposite || n.FieldAt(span).Component > 0
			}
		}
	}
	if position = int(span.Element) + 2; isComposite {
		component = int(span.Component) + 1
	}
	return position, component
}

// addToBody keeps the faults of the first segments, whatever the order in which they are found.
func (d *contrlDraft) addToBody(number int, found syntaxFault) {
	entry := segmentFault{number: number, code: found.code}
	if found.position > 0 || found.code == "12" || found.code == "21" { // these two need a UCD, which then names the tag
		entry.code, found.position = "", max(found.position, 1)
	}
	i, exists := slices.BinarySearchFunc(d.body, entry, func(a, b segmentFault) int {
		return cmp.Or(cmp.Compare(a.number, b.number), cmp.Compare(a.code, b.code))
	})
	if i == mostSegmentFaults {
		return
	}
	if !exists {
		d.body = slices.Insert(d.body[:min(len(d.body), mostSegmentFaults-1)], i, entry)
	}
	if entry.code != "" {
		return
	}
	elements := d.body[i].elements
	j, known := slices.BinarySearchFunc(elements, found, func(a, b syntaxFault) int {
		return cmp.Or(cmp.Compare(a.position, b.position), cmp.Compare(a.component, b.component))
	})
	if !known && len(elements) < mostElementFaults {
		d.body[i].elements = slices.Insert(elements, j, found)
	}
}

// endMessage drafts the group for a message, if it has faults. Where UCM cannot name it, it returns a fault for UCI instead.
func (d *contrlDraft) endMessage(m *message, contrl *engine.Schema) (unnamed *syntaxFault) {
	frame, body := d.frame, d.body
	if d.frame, d.body = nil, d.body[:0]; frame == nil && len(body) == 0 {
		return nil
	}
	reference, release, version := fit(m.reference, wire.ReferenceLength), fit(m.release, 3), fit(m.version, 6)
	if release == "" && m.schema != nil {
		release = firstCode(m.schema, "UNH", "0054")
	}
	if reference == "" || release == "" || version == "" || contrl == nil || !lists(contrl, "UCM", "0065", m.messageType) {
		code := "12"
		if frame != nil {
			code = fault.InEnvelope.Nearest(frame.code)
		}
		return &syntaxFault{code: code, tag: "UNB"}
	}
	identifier := composite(m.messageType, "D", release, "UN", version)
	if frame != nil {
		d.add([]string{segment("UCM", reference, identifier, actionRefused, frame.code, frame.tag, frame.place())})
		return nil
	}
	group := []string{segment("UCM", reference, identifier, actionRefused)}
	for _, faulty := range body {
		group = append(group, segment("UCS", strconv.Itoa(faulty.number), faulty.code))
		for _, element := range faulty.elements {
			group = append(group, segment("UCD", element.code, element.place()))
		}
	}
	d.add(group)
	return nil
}

// add keeps a group, unless UNT could then not count the segments.
func (d *contrlDraft) add(group []string) {
	const others = 3 // UNH, UCI and UNT
	if d.segments+len(group)+others > mostSegments {
		return
	}
	d.segments += len(group)
	for _, text := range group {
		d.groups.Add(text)
	}
}

// askAboutEnvelope lets the caller refuse the interchange that has just begun.
func (f *follower) askAboutEnvelope() {
	objection, err := f.CheckEnvelope(f.ctx, f.interchange.envelope)
	if !f.fail(err) || objection == "" {
		return
	}
	found, known := map[Objection]syntaxFault{
		ObjectionUnknownSender: {position: 3, component: 1}, ObjectionWrongReceiver: {position: 4, component: 1},
		ObjectionDuplicate: {position: 6}, ObjectionTestFile: {position: 12},
	}[objection]
	if !known {
		f.fail(fmt.Errorf("reply: %q is no objection to an interchange", objection))
	}
	found.code, found.tag = string(objection), "UNB"
	f.interchange.fault = &found
}

// writeCONTRL writes the refusal of the interchange or, if it is sound, its receipt.
func (f *follower) writeCONTRL(sector Sector) {
	x := &f.interchange
	out := f.newOutput(fault.CONTRL, contrlDeadline(f.Arrived, sector != Gas && x.urgent))
	if out == nil {
		return
	}
	received := &x.envelope
	answered := []string{
		fit(received.Reference, wire.ReferenceLength),
		composite(fit(received.Sender, idLength), wire.IssuerOf(received.Sender, received.SenderQualifier).Qualifier),
		composite(fit(received.Receiver, idLength), wire.IssuerOf(received.Receiver, received.ReceiverQualifier).Qualifier),
	}
	out.beginMessage()
	switch found := cmp.Or(x.fault, x.unnamed); {
	case f.isSound():
		out.add(segment("UCI", append(answered, actionReceived)...))
		out.reply.Accepted++
	case found != nil:
		out.add(segment("UCI", append(answered, actionRefused, found.code, found.tag, found.place())...))
		out.reply.Refused++
	default:
		out.add(segment("UCI", append(answered, actionRefused)...))
		out.text.Take(&f.contrl.groups)
		out.segments += f.contrl.segments
		out.reply.Refused++
	}
	out.endMessage()
	f.answer.Replies = append(f.answer.Replies, out.end())
}
