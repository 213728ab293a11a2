package engine

import (
	"sort"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// file is what a run knows about the file as a whole.
type file struct {
	state                               state
	interchanges, messages, unsupported int
	// lastSchema is the one that a message has last named, as the next probably will.
	lastSchema *Schema
}

// A state says where in the file a run stands.
type state uint8

const (
	betweenMessages state = iota
	inMessage
	inSkippedMessage // without a spec, or past a limit
	inStrayText      // segments that no UNH has opened
)

func (f *file) hasOpenMessage() bool { return f.state == inMessage || f.state == inSkippedMessage }

// consume takes the next segment of the file.
func (r *run) consume(segment *scan.Segment) {
	inside := r.file.hasOpenMessage()
	if inside && (segment.Tag == scan.UNT || !segment.Tag.IsService()) {
		r.consumeInMessage(segment)
		return
	}
	if segment.Tag != scan.UNH {
		r.reportScanned(segment)
	}
	if inside {
		r.endMessage(segment)
	}
	switch segment.Tag {
	case scan.UNB:
		r.beginInterchange(segment)
	case scan.UNH:
		r.beginMessage(segment)
		r.reportScanned(segment)
	case scan.UNZ:
		r.endInterchange(segment)
	default:
		r.consumeStray(segment)
	}
}

func (r *run) consumeInMessage(segment *scan.Segment) {
	r.message.segments++
	if r.file.state == inSkippedMessage {
		r.observe(segment, r.message.segments, nil, nil)
	} else if segment.Tag != scan.UNT {
		r.matcher.Match(segment, r.message.segments)
	}
	r.reportScanned(segment) // only now, since the segment may have opened the transaction that they lie in
	if segment.Tag == scan.UNT {
		r.endMessage(segment)
	}
}

// consumeStray reports the first of a row of segments outside any message.
func (r *run) consumeStray(segment *scan.Segment) {
	if r.file.state != inStrayText {
		r.findings.Report(&fault.OutsideMessage, r.at(segment), segment.Tag.String())
	}
	r.leaveOut(&fault.DroppedSegment, r.at(segment))
	r.observe(segment, 0, nil, nil)
	if segment.Tag == scan.UNT && r.file.state == inStrayText {
		// A message that lost its UNH still counts in UNZ.
		if r.interchange.messages++; r.interchange.messages == 1 {
			r.interchange.firstMessage = segment.Start
		}
		r.file.state = betweenMessages
		return
	}
	r.file.state = inStrayText
}

// endFile reports what is still open where the data ends.
func (r *run) endFile(end scan.Position) {
	switch aborted := r.reportScanned(nil); {
	case r.file.hasOpenMessage():
		if !aborted {
			r.findings.Report(&fault.CutOffMessage, fault.AtGap(end, scan.UNT, r.message.segments))
		}
		r.abandonMessage(end)
	case aborted:
	case r.interchange.open:
		r.findings.Report(&fault.NoUNZ, fault.AtGap(end, scan.UNZ, 0))
	case r.interchange.messages > 0:
		r.findings.Report(&fault.NoEnvelope, fault.AtGap(r.interchange.firstMessage, scan.UNB, 0))
	case r.file.messages == 0 && r.findings.Errors() == 0:
		r.findings.Report(&fault.NoMessage, fault.AtGap(end, 0, 0))
	}
}

// at points at the segment that has just been scanned.
func (r *run) at(segment *scan.Segment) fault.Spot { return fault.At(segment, r.message.segments) }

// insteadOf points at a segment that stands where one with another tag is due.
func (r *run) insteadOf(tag scan.Tag, segment *scan.Segment) fault.Spot {
	at := r.at(segment)
	at.Tag = tag
	return at
}

func (r *run) leaveOut(kind *fault.Kind, at fault.Spot) {
	if r.visitor != nil {
		r.visitor.LeftOut(kind, at)
	}
}

// noteScanned takes a fault from the scanner. One inside a segment waits for that segment, and a fatal one for the end.
func (r *run) noteScanned(scanned scan.Fault) {
	switch kind := scanned.Kind; {
	case kind.Fatal() || kind.InSegment() || r.file.state == inMessage && kind.ShowsInSegment():
		r.scanned = append(r.scanned, scanned)
		return
	case kind == scan.BadTag || kind == scan.EmptySegment:
		r.reportScanned(nil)
		if kind == scan.BadTag {
			r.noteCut()
		}
	}
	r.reportScannedAt(scanned, nil)
}

// reportScanned reports the waiting faults, and whether one ended the scan. The segment is nil if they belong to none.
func (r *run) reportScanned(segment *scan.Segment) (fatal bool) {
	for _, scanned := range r.scanned {
		r.reportScannedAt(scanned, segment)
		fatal = fatal || scanned.Kind.Fatal()
	}
	r.scanned = r.scanned[:0]
	return fatal
}

func (r *run) reportScannedAt(scanned scan.Fault, segment *scan.Segment) {
	if scanned.Kind == scan.Unencodable || scanned.Kind == scan.BadTag {
		r.leaveOut(&fault.DroppedText, fault.AtGap(scanned.Position, 0, 0))
	}
	at := fault.AtGap(scanned.Position, 0, r.message.segments)
	if segment != nil && !scanned.Kind.ShowsInSegment() {
		at = r.at(segment)
		at.From = sort.Search(at.To-1, func(i int) bool { return scan.Locate(at.Start, at.Shifts, i).Offset >= scanned.Position.Offset })
		at.To = at.From + 1
		// A garbled text is whole, so the finding can name its value.
		for _, span := range segment.Values {
			if scanned.Kind == scan.Garbled && int(span.Start) <= at.From {
				at.Position, at.Component = int(span.Element)+1, int(span.Component)+1
			}
		}
	}
	afterUNZ := r.file.interchanges > 0 && !r.interchange.open && r.file.state == betweenMessages
	r.findings.ReportScanned(scanned, at, afterUNZ)
}
