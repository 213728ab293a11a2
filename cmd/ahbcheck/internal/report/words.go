package report

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var sayStatus = [...]say.Phrase{
	check.Valid:       {EN: "valid", DE: "gültig"},
	check.Invalid:     {EN: "invalid", DE: "ungültig"},
	check.Unsupported: {EN: "not supported", DE: "nicht unterstützt"},
	check.Unreadable:  {EN: "unreadable", DE: "nicht lesbar"},
}

var (
	sayMessage   = say.Phrase{EN: "message {0}", DE: "Nachricht {0}"}
	sayNumber    = say.Phrase{EN: "no. {0}", DE: "Nr. {0}"}
	saySegment   = say.Phrase{EN: "segment {0}", DE: "Segment {0}"}
	sayCheckedAs = say.Phrase{EN: "{0} checked as {1}", DE: "{0} geprüft als {1}"}
	sayOfWhich   = say.Phrase{EN: "{0}, {1} of them invalid", DE: "{0}, davon {1} ungültig"}
	sayOmitted   = say.Phrase{EN: "Findings beyond the first {0} are only counted: {1} more.", DE: "Nach {0} Befunden wird nur noch gezählt: {1} weitere."}
	sayAtLeast   = say.Phrase{EN: "at least {0}", DE: "mindestens {0}"}
	sayRepeats   = say.Phrase{EN: "{0} of this rule", DE: "{0} dieser Regel"}
	sayValues    = say.Phrase{EN: "{0}, such as {1}", DE: "{0}, etwa {1}"}
	sayNoPlace   = say.Phrase{EN: "unknown here", DE: "hier unbekannt"}
	sayPosition  = say.Phrase{EN: "position {0}.{1}", DE: "Position {0}.{1}"}

	sayPlace  = say.Phrase{EN: "place", DE: "Stelle"}
	sayRule   = say.Phrase{EN: "rule", DE: "Regel"}
	sayHint   = say.Phrase{EN: "hint", DE: "Hinweis"}
	sayAnswer = say.Phrase{EN: "answer", DE: "Antwort"}
	sayAgain  = say.Phrase{EN: "again", DE: "erneut"}

	transactions = say.Noun{
		One:  say.Phrase{EN: "transaction", DE: "Vorgang"},
		Many: say.Phrase{EN: "transactions", DE: "Vorgänge"},
	}
	moreCases = say.Noun{
		One:  say.Phrase{EN: "more case", DE: "weiterer Fall"},
		Many: say.Phrase{EN: "more cases", DE: "weitere Fälle"},
	}
)

var sayOutcome = map[string]say.Phrase{
	"true":    {EN: "holds", DE: "erfüllt"},
	"false":   {EN: "does not hold", DE: "nicht erfüllt"},
	"unknown": {EN: "unknown", DE: "unbekannt"},
}

// words are what text and page say alike. They may hold text from a message, which their user must make safe.
type words struct{ say.Language }

// A detail is a labelled line below a finding.
type detail struct{ Label, Text string }

func (w words) status(status check.Status) string { return w.Say(sayStatus[status]) }

func statusOf(m check.Message) check.Status {
	if m.Valid {
		return check.Valid
	}
	return check.Invalid
}

// counts lists the findings by severity, and is empty if there are none.
func (w words) counts(errors, warnings, undecided int) string {
	var parts []string
	for i, noun := range []say.Noun{say.Errors, say.Warnings, say.Undecided} {
		if n := [...]int{errors, warnings, undecided}[i]; n > 0 {
			parts = append(parts, w.Count(n, noun))
		}
	}
	return strings.Join(parts, ", ")
}

func (w words) fileCounts(r *check.Result) string {
	return w.counts(r.Report.Errors, r.Report.Warnings, r.Report.Undecided)
}

// content says what a file holds.
func (w words) content(r *check.Result) string {
	var count, parts, kind string
	if r.Messages.Count > 1 {
		count = w.ofWhichInvalid(r.Messages.Count, say.Messages, r.Messages.Invalid)
	}
	if r.Transactions.Count > 1 {
		parts = w.ofWhichInvalid(r.Transactions.Count, transactions, r.Transactions.Invalid)
	}
	if r.Messages.Count > 0 && !r.Messages.Mixed {
		first := r.Messages.Kept[0].Verdict
		if r.Transactions.Mixed {
			first.PID = ""
		}
		kind = w.kind(first)
	}
	return join("; ", count, parts, kind)
}

func (w words) ofWhichInvalid(count int, noun say.Noun, invalid int) string {
	if invalid == 0 {
		return w.Count(count, noun)
	}
	return w.Say(sayOfWhich, w.Count(count, noun), w.Number(invalid))
}

// kind names the rules that a message was held to.
func (w words) kind(v edifact.Verdict) string {
	return join(", ", w.format(v), prefixed("AHB ", v.Edition), prefixed("PID ", v.PID))
}

func (w words) format(v edifact.Verdict) string {
	if v.CheckedAs != "" {
		return w.Say(sayCheckedAs, join(" ", v.Type, v.Version), v.CheckedAs)
	}
	return join(" ", v.Type, v.Version)
}

// message names a message by its place, its reference and its document's number.
func (w words) message(m check.Message) string {
	return w.Say(sayMessage, strconv.Itoa(m.Ordinal)) + enclosed(" (", join(", ", prefixed("UNH ", m.Reference), m.Number), ")")
}

func (w words) summary(s *check.Summary) string {
	files := w.Count(s.Files, say.Files) + ": " + w.statuses(s)
	return join("; ", files, w.ofWhichInvalid(s.Messages, say.Messages, s.InvalidMessages), w.counts(s.Errors, s.Warnings, s.Undecided))
}

// statuses says how many files have each status.
func (w words) statuses(s *check.Summary) string {
	var statuses []string
	for status, n := range s.ByStatus {
		if n > 0 {
			statuses = append(statuses, w.Number(n)+" "+w.status(check.Status(status)))
		}
	}
	return join(", ", statuses...)
}

func (w words) omitted(r *check.Result) string {
	if r.Report.Omitted() == 0 {
		return ""
	}
	return w.Say(sayOmitted, w.Number(len(r.Report.Findings)), w.Number(r.Report.Omitted()))
}

// place says where a finding is in terms of the message, since a file often has a single line.
func (w words) place(note *check.Note, r *check.Result) string {
	return w.placeOf(r, note.Message, note.Transaction, note.Segment)
}

// placeOf names a message if the file has several, a number if it is not the message's own, and a segment.
func (w words) placeOf(r *check.Result, ordinal int, number string, segment int) string {
	var parts []string
	m, _ := r.Messages.Find(ordinal)
	if m.Ordinal = ordinal; ordinal > 0 && r.Messages.Count > 1 {
		parts = append(parts, w.message(m))
	}
	if number != "" && number != m.Number {
		parts = append(parts, w.Say(sayNumber, number))
	}
	if segment > 0 {
		parts = append(parts, w.Say(saySegment, strconv.Itoa(segment)))
	}
	return strings.Join(parts, ", ")
}

// details lists the rule, the hint, the partner's answer and the repeats, as far as the note has them.
func (w words) details(note *check.Note, r *check.Result) []detail {
	cell := note.Expression
	if cell == "" {
		cell = enclosed("[", strings.Join(note.Conditions, "] ["), "]")
	}
	details := []detail{{w.Say(sayRule), join(": ", note.Rule, cell)}}
	add := func(label say.Phrase, text string) {
		if text != "" {
			details = append(details, detail{w.Say(label), text})
		}
	}
	add(sayHint, note.Hint)
	add(sayAnswer, join(": ", join(" ", note.Reply.Message, note.Reply.Code), note.Reply.Text))
	add(sayAgain, w.repeats(note, r))
	return details
}

func (w words) repeats(note *check.Note, r *check.Result) string {
	if note.Repeats == 0 {
		return ""
	}
	text := w.Say(sayRepeats, w.Count(note.Repeats, moreCases))
	if r.Report.Omitted() > 0 {
		text = w.Say(sayAtLeast, text)
	}
	if len(note.Values) > 0 {
		text = w.Say(sayValues, text, strings.Join(note.Values, ", "))
	}
	return text
}

// segmentName is empty for the segments of a message without a spec, of which none has a name.
func (w words) segmentName(e *check.Entry) string {
	if e.Path == "" && len(e.Notes) > 0 && e.Notes[0].Code == edifact.CodeUnexpected {
		return w.Say(sayNoPlace)
	}
	return e.Name
}

func (w words) valueName(value edifact.Value) string {
	if value.Element == "" {
		return w.Say(sayPosition, strconv.Itoa(value.Position), strconv.Itoa(value.Component))
	}
	return value.Name
}

func location(file string, line, column int) string {
	return fmt.Sprintf("%s:%d:%d", file, line, column)
}

// join is strings.Join without the empty parts.
func join(separator string, parts ...string) string {
	var text string
	for _, part := range parts {
		if text != "" && part != "" {
			text += separator
		}
		text += part
	}
	return text
}

func prefixed(prefix, text string) string { return enclosed(prefix, text, "") }

func enclosed(open, text, end string) string {
	if text == "" {
		return ""
	}
	return open + text + end
}

// clip shortens a text to so many characters.
func clip(text string, most int) string {
	for i := range text {
		if most--; most < 0 {
			return text[:i] + "…"
		}
	}
	return text
}
