package reply

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

// Feedback is what a received reply says about a file that was sent.
type Feedback struct {
	// Accepted and Refused count the transactions that an APERAK answers. A CONTRL counts the file as one.
	Accepted, Refused int
	// Findings has an error for each fault that the partner reports, at its place in the sent file and in that order.
	// Its Hint is the partner's own text. One whose place the file lacks has no line.
	Findings []edifact.Finding
	// Omitted counts the faults beyond the first [edifact.MaxFindings] of an interchange.
	Omitted int
}

// Locate finds the segments of a sent file that the reply is about, and words its codes in the language of the options.
// It returns [ErrUnrelated] if the reply answers none of the file's interchanges.
func (r *Received) Locate(ctx context.Context, sent io.Reader, opts ...edifact.Option) (*Feedback, error) {
	l := &locator{received: r, names: map[schemaPath]string{}}
	if _, err := engine.Visit(ctx, sent, schemas, append(slices.Clip(opts), l.configure), l); err != nil {
		return nil, err
	}
	if l.Accepted+l.Refused == 0 {
		return nil, ErrUnrelated
	}
	for _, s := range l.sought {
		l.Findings = append(l.Findings, s.finding(l.language))
	}
	slices.SortStableFunc(l.Findings, func(a, b edifact.Finding) int { return cmp.Compare(a.Offset, b.Offset) })
	return &l.Feedback, nil
}

// A clue is a way to find the segment of a remark. An APERAK does not count segments, so several may fit, and the best clue counts.
type clue uint8

const (
	byScope clue = iota + 1 // the first segment of its interchange, message or Vorgang
	byName
	byValue
	byCopy
	byOwnFinding // our own check finds the same fault
	byCount
)

// A lead is what a segment must show, within a message and Vorgang, for a clue to fit.
type lead struct {
	clue                clue
	message, part, text string
}

// A sought remark has the best place so far.
type sought struct {
	*remark
	clue   clue
	at     edifact.Segment
	syntax scan.Syntax
	// own is the finding of byOwnFinding.
	own edifact.Finding
}

// A locator follows a sent file.
type locator struct {
	bystander
	Feedback
	received *Received
	language edifact.Language

	sought []*sought
	// leads are those of the interchange at hand.
	leads map[lead][]*sought

	names map[schemaPath]string

	schema *engine.Schema
	// message is the reference of the one at hand, part the number of its Vorgang, and list that of a Vorgang which includes it.
	message, part, list string
}

func (l *locator) configure(c *edifact.Config) {
	l.language = c.Language
	c.OnSegment, c.OnMessage, c.Trace = l.seeSegment, func(edifact.Verdict) {}, false
}

// Start implements [engine.Visitor].
func (l *locator) Start(s *store.Store, findings *fault.List) {
	l.bystander.Start(s, findings)
	findings.Witness = l
}

// Header implements [engine.HeaderVisitor].
func (l *locator) Header(schema *engine.Schema, header *scan.Segment) {
	l.schema, l.message, l.part, l.list = schema, valueOf(header, l.store.Syntax, 1, 1), "", ""
}

func textAt(segment *edifact.Segment, position, component int) string {
	for _, value := range segment.Values {
		if value.Position == position && value.Component == component {
			return strings.TrimRight(value.Text, " ")
		}
	}
	return ""
}

// beginInterchange takes up the remarks about the interchange that a UNB opens.
func (l *locator) beginInterchange(header *edifact.Segment) {
	l.leads = map[lead][]*sought{}
	sender, reference := clip(textAt(header, 2, 1), idLength), textAt(header, 5, 1)
	answers := l.received.answers
	v := cmp.Or(answers[sentFile{sender, reference}], answers[sentFile{sender, clip(reference, wire.ReferenceLength)}], answers[sentFile{"", reference}])
	if v == nil {
		return
	}
	l.Accepted, l.Refused, l.Omitted = l.Accepted+v.accepted, l.Refused+v.refused, l.Omitted+v.omitted
	for i := range v.remarks {
		s := &sought{remark: &v.remarks[i]}
		l.sought = append(l.sought, s)
		for _, known := range s.leads() {
			l.leads[known] = append(l.leads[known], s)
		}
	}
}

func (r *remark) leads() []lead {
	all := []lead{{byScope, r.message, r.part, ""}}
	add := func(c clue, text string) {
		if text != "" {
			all = append(all, lead{c, r.message, r.part, text})
		}
	}
	if r.segment > 0 {
		add(byCount, strconv.Itoa(r.segment))
	}
	add(byCount, r.tag)
	add(byCopy, r.copied)
	add(byValue, r.value)
	if r.name != "" {
		add(byOwnFinding, r.code+" "+r.name)
	}
	if fault.ReplyCodeOf(r.code).Segment != fault.NamedMissing { // a segment of that name is then not the one that is missing
		add(byName, r.name)
	}
	return all
}

func (l *locator) seeSegment(segment edifact.Segment) {
	if segment.Tag == "UNB" {
		l.beginInterchange(&segment)
	}
	if segment.Message == 0 {
		l.schema, l.message, l.part, l.list = nil, "", "", ""
	}
	if len(l.leads) == 0 {
		return
	}
	place := func(s *sought) bool {
		s.at, s.syntax = segment, l.store.Syntax
		return true
	}
	if l.opensPart(&segment) || segment.Tag == "UNB" || segment.Tag == "UNH" {
		l.offer(byScope, l.part, "", place)
	}
	l.offer(byCount, "", strconv.Itoa(segment.Number), place)
	l.offer(byCount, "", segment.Tag, place)
	for _, part := range slices.Compact([]string{l.part, l.list, ""}) {
		l.offer(byCopy, part, clip(segment.Text, textLength), place)
		for _, value := range segment.Values {
			l.offer(byValue, part, value.Text, func(s *sought) bool { return (s.name == "" || s.name == l.nameAt(segment.Path)) && place(s) })
		}
		l.offer(byName, part, l.nameAt(segment.Path), place)
	}
}

// Wants implements [fault.Witness].
func (l *locator) Wants(severity edifact.Severity, _ string) bool {
	return severity == edifact.Error && len(l.leads) > 0
}

// See implements [fault.Witness]. It places a remark where our own check finds the same, which tells apart segments that read alike, and shows a gap.
func (l *locator) See(f *edifact.Finding, at *fault.Spot) {
	if len(l.leads) == 0 || f.Reply.Code == "" {
		return
	}
	for _, part := range slices.Compact([]string{f.Transaction, ""}) {
		placed := false
		l.offer(byOwnFinding, part, f.Reply.Code+" "+l.nameAt(at.Rule), func(s *sought) bool {
			fits := !placed && (s.value == "" || s.value == f.Value) && (s.copied == "" || s.copied == clip(scan.Decode(at.Text), textLength))
			if fits {
				s.own, placed = *f, true
			}
			return fits
		})
	}
}

// offer lets the remarks that have a lead take the place at hand, unless they have as good a one.
// Remarks that say the same are about different segments, so only the first of these takes it.
func (l *locator) offer(c clue, part, text string, take func(*sought) bool) {
	key := lead{c, l.message, part, text}
	waiting, taken := l.leads[key], []*remark(nil)
	if len(waiting) == 0 {
		return
	}
	l.leads[key] = slices.DeleteFunc(waiting, func(s *sought) bool {
		repeats := c != byScope && c != byCount && slices.ContainsFunc(taken, func(r *remark) bool { return *r == *s.remark })
		if s.clue < c && !repeats && take(s) {
			s.clue, taken = c, append(taken, s.remark)
		}
		return s.clue >= c
	})
}

// opensPart notes the number of the Vorgang that a segment opens, if it does.
func (l *locator) opensPart(segment *edifact.Segment) bool {
	if l.schema == nil {
		return false
	}
	for _, t := range l.schema.Transactions {
		if number := l.schema.Fields[t.Number]; t.Group != 0 && number != nil && number.Node.Path == segment.Path {
			if l.part = textAt(segment, number.Position, max(number.Component, 1)); len(t.Includes) > 0 {
				l.list = l.part
			}
			return true
		}
	}
	return false
}

// nameAt returns the name that an APERAK gives the segment with a path, or "".
func (l *locator) nameAt(path string) string {
	if l.schema == nil {
		return ""
	}
	name, known := l.names[schemaPath{l.schema, path}]
	if !known {
		if n := nodeAt(l.schema, path); n != nil {
			name = clip(nameOf(n), textLength)
		}
		l.names[schemaPath{l.schema, path}] = name
	}
	return name
}

type schemaPath struct {
	schema *engine.Schema
	path   string
}
