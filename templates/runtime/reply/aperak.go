package reply

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/journal"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// What an APERAK has room for.
const (
	mostFaults   = 99_999
	mostMessages = 999_999
	numberLength = 70
	textLength   = 512
)

// The two kinds of APERAK.
const kindAccepted, kindRefused = "312", "313"

// mark starts the line that opens a message in a draft. The kind, the received message's place and the Vorgang's number follow.
const mark = "#"

// An aperakDraft collects the messages for the transactions of an interchange. Each journal has one segment a line.
type aperakDraft struct {
	// messages holds those for the received messages that have ended, and parts those for the Vorgänge of the one at hand.
	messages, parts journal.Journal
	// shared holds the faults that refuse the whole message at hand, and own those of its Vorgang at hand.
	shared, own faultList

	// refusesPart is about the message at hand. refusesFollowUp says that any refused transaction starts no process.
	refusesPart, refusesFollowUp bool
}

func (d *aperakDraft) clear() {
	d.messages.Clear()
	d.clearMessage()
	d.refusesFollowUp = false
}

func (d *aperakDraft) clearMessage() {
	d.parts.Clear()
	d.shared.clear()
	d.own.clear()
	d.refusesPart = false
}

func (d *aperakDraft) close() {
	for _, j := range []*journal.Journal{&d.messages, &d.parts, &d.shared.lines, &d.own.lines} {
		_ = j.Close() // all that counts has been copied
	}
}

// open starts a message in a draft.
func open(draft *journal.Journal, kind string, message int, part string) {
	draft.Add(mark + kind + " " + strconv.Itoa(message) + " " + strings.Map(withoutBreaks, part) + "\n")
}

func withoutBreaks(c rune) rune { return max(c, ' ') }

func (c FaultCode) row() fault.ReplyCode { return fault.ReplyCodeOf(string(c)) }

// A faultList holds the faults of the earliest stage that has any.
type faultList struct {
	lines journal.Journal
	count int
	stage fault.Stage
}

func (l *faultList) clear() {
	l.lines.Clear()
	l.count = 0
}

// admits reports whether a fault with that code is to be added, and makes way for it.
func (l *faultList) admits(code FaultCode) bool {
	switch stage := code.row().Stage; {
	case l.count == 0 || stage < l.stage:
		l.clear()
		l.stage = stage
	case stage > l.stage || stage < fault.StageHandbook || l.count == mostFaults:
		return false
	}
	l.count++
	return true
}

// A contentFault is a fault with all that its group in an APERAK says.
type contentFault struct {
	Fault
	// secondValue is the end of an interval, and received the faulty segment.
	secondValue, received string
}

// addFault drafts the group of a fault. The part is the number of its Vorgang, or empty.
func (f *follower) addFault(part string, found contentFault) {
	list := &f.aperak.own
	if part = fit(part, numberLength); part == "" {
		list = &f.aperak.shared
	}
	if !list.admits(found.Code) {
		return
	}
	add := func(tag string, elements ...string) { list.lines.Add(segment(tag, elements...) + "\n") }
	freeText := func(subject, first, second string) {
		if first, second = fit(first, textLength), fit(second, textLength); first != "" {
			add("FTX", subject, "", "", composite(first, second))
		}
	}
	add("ERC", string(found.Code))
	freeText("ABO", found.Value, found.secondValue)
	add("RFF", composite("ACW", fit(f.message.reference, numberLength)))
	add("RFF", composite("AGO", f.documentNumber()))
	if part != "" {
		add("RFF", composite("TN", part))
	}
	words := []rune(found.Text)
	freeText("AAO", string(words[:min(len(words), textLength)]), string(words[min(len(words), textLength):]))
	row := found.Code.row()
	if row.Segment != fault.Unnamed && (part != "" || row.Segment != fault.NamedInPart) {
		freeText("Z02", found.Segment, found.received)
	}
	if row.NeedsOperator {
		add("RFF", composite("Z08", fit(found.NextOperator, idLength)))
	}
}

// document returns the number of the message at hand.
func (f *follower) document() string {
	if slot := f.message.schema.Number; slot != 0 {
		return scan.Decode(f.store.Usable(slot))
	}
	return ""
}

// documentNumber returns the number of the message at hand as it is sent or, since a reply needs one, its reference.
func (f *follower) documentNumber() string {
	return cmp.Or(fit(f.document(), numberLength), fit(f.message.reference, numberLength))
}

// acknowledge drafts the acknowledgement of the message at hand, or of one of its Vorgänge.
func (f *follower) acknowledge(draft *journal.Journal, part string) {
	open(draft, kindAccepted, f.messages, "")
	draft.Add(segment("RFF", composite("AGO", f.documentNumber())) + "\n")
	if part = fit(part, numberLength); part != "" {
		draft.Add(segment("RFF", composite("TN", part)) + "\n")
	}
}

// refuse drafts the refusal of the message at hand, or of one of its Vorgänge.
func (f *follower) refuse(draft *journal.Journal, faults *faultList, part, pid string) {
	d := &f.aperak
	open(draft, kindRefused, f.messages, part)
	draft.Take(&faults.lines)
	faults.clear()
	d.refusesFollowUp = d.refusesFollowUp || !slices.Contains(f.message.schema.Replies.Initial, pid)
}

// answerMessage settles the replies to the message that has ended, and reports whether they accept all of it.
func (f *follower) answerMessage() (accepted bool) {
	d := &f.aperak
	f.checkDate()
	switch {
	case d.shared.count > 0:
		f.refuse(&d.messages, &d.shared, "", f.message.whole.PID)
		return false
	case d.parts.Len() > 0:
		d.messages.Take(&d.parts)
	default:
		f.acknowledge(&d.messages, "")
	}
	return !d.refusesPart
}

// writeAPERAK writes the drafted messages, without the acknowledgements where none are due.
func (f *follower) writeAPERAK(acknowledges bool, deadline time.Time) {
	var out *output
	before, after := f.aperakHead()
	kind := ""
	endMessage := func() {
		if kind == kindAccepted {
			out.add(after...)
		}
		if kind != "" {
			out.endMessage()
		}
	}
	lines := f.aperak.messages.Lines()
	for lines.Scan() {
		line, opens := strings.CutPrefix(lines.Text(), mark)
		if !opens {
			if kind != "" {
				out.add(line)
			}
			continue
		}
		endMessage()
		var subject string
		if kind, subject, _ = strings.Cut(line, " "); kind == kindAccepted && !acknowledges {
			kind = ""
			continue
		}
		if out != nil && out.messages == mostMessages {
			f.answer.Replies, out = append(f.answer.Replies, out.end()), nil
		}
		if out == nil {
			if out = f.newOutput(fault.APERAK, deadline); out == nil {
				return
			}
		}
		out.beginMessage()
		out.add(segment("BGM", kind, fmt.Sprint(out.reply.Envelope.Reference, "-", out.messages)))
		if out.add(before...); kind == kindAccepted {
			out.reply.Accepted++
			continue
		}
		out.add(after...)
		out.reply.Refused++
		f.answer.refusals.Add(subject + "\n")
	}
	if endMessage(); f.fail(cmp.Or(lines.Err(), f.aperak.messages.Err())) && out != nil {
		f.answer.Replies = append(f.answer.Replies, out.end())
	}
}

// aperakHead returns the segments that all messages repeat: those before the reference to an acknowledged message, and those after it.
func (f *follower) aperakHead() (before, after []string) {
	x := &f.interchange
	moment := func(subject string, t time.Time) string {
		return segment("DTM", composite(subject, t.UTC().Format("200601021504")+"?+00", "303"))
	}
	party := func(role, id, agency string) string {
		return segment("NAD", role, composite(fit(id, idLength), "", agency))
	}
	prepared := x.envelope.Time
	if prepared.IsZero() { // the caller has ignored that fault
		prepared = f.Arrived
	}
	sender, receiver := x.agencies()
	return []string{moment("137", f.now), segment("RFF", composite("ACE", fit(x.envelope.Reference, numberLength))), moment("171", prepared)},
		[]string{party("MS", x.envelope.Receiver, receiver), party("MR", x.envelope.Sender, sender)}
}
