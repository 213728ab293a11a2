// Package describe words the results of checks, alike for the terminal and the browser.
package describe

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var sayStatus = [...]say.Phrase{
	check.Valid:     {EN: "valid", DE: "gültig"},
	check.WrongSums: {EN: "valid in form, but the sums are wrong", DE: "formal gültig, aber die Summen stimmen nicht"},
	check.Unchecked: {EN: "not checked", DE: "nicht geprüft"},
	check.Invalid:   {EN: "invalid", DE: "ungültig"},
}

var (
	saySegment   = say.Phrase{EN: "segment {0}", DE: "Segment {0}"}
	sayCheckedAs = say.Phrase{EN: "{0} checked as {1}", DE: "{0} geprüft als {1}"}
	sayOfWhich   = say.Phrase{EN: "{0}, {1} of them {2}", DE: "{0}, davon {1} {2}"}
	sayWrongSums = say.Phrase{EN: "with wrong sums", DE: "mit falschen Summen"}
	sayInPart    = say.Phrase{EN: "in part not checked", DE: "teils nicht geprüft"}
	sayOmitted   = say.Phrase{EN: "Findings beyond the first {0} are only counted: {1} more.", DE: "Nach {0} Befunden wird nur noch gezählt: {1} weitere."}
	sayAtLeast   = say.Phrase{EN: "at least {0}", DE: "mindestens {0}"}
	sayRepeats   = say.Phrase{EN: "{0} of this rule", DE: "{0} dieser Regel"}
	sayValues    = say.Phrase{EN: "{0}, such as {1}", DE: "{0}, etwa {1}"}

	sayPlace  = say.Phrase{EN: "place", DE: "Stelle"}
	sayRule   = say.Phrase{EN: "rule", DE: "Regel"}
	sayHint   = say.Phrase{EN: "hint", DE: "Hinweis"}
	sayAnswer = say.Phrase{EN: "answer", DE: "Antwort"}
	sayAgain  = say.Phrase{EN: "again", DE: "erneut"}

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

// Words may hold text from a message, which their user must make safe.
type Words struct{ say.Language }

// A Detail is a labelled line below a finding.
type Detail struct{ Label, Text string }

// Status words a verdict.
func (w Words) Status(status check.Status) string { return w.Say(sayStatus[status]) }

// ShortStatus is Status for lists.
func (w Words) ShortStatus(status check.Status) string {
	if status == check.WrongSums {
		return w.Say(sayWrongSums)
	}
	return w.Status(status)
}

// Label names a finding's severity, or says that it is about what was not checked.
func (w Words) Label(f *edifact.Finding) string {
	if check.IsUnchecked(f) {
		return w.Status(check.Unchecked)
	}
	return w.Severity(f.Severity)
}

// Outcome words the result of a condition.
func (w Words) Outcome(result string) string { return w.Say(sayOutcome[result]) }

// Counts lists the findings by severity, and is empty if there are none.
func (w Words) Counts(c check.Counts) string {
	var parts []string
	for i, noun := range []say.Noun{say.Errors, say.Warnings, say.Undecided} {
		if n := [...]int{c.Errors, c.Warnings, c.Undecided}[i]; n > 0 {
			parts = append(parts, w.Count(n, noun))
		}
	}
	return strings.Join(parts, ", ")
}

// FileCounts is Counts for a file. It adds what the verdict "invalid" would hide: that the check is incomplete.
func (w Words) FileCounts(r *check.Result) string {
	if r.Status() == check.Invalid && r.Counts.Unchecked > 0 {
		return Join(", ", w.Counts(r.Counts), w.Say(sayInPart))
	}
	return w.Counts(r.Counts)
}

// Content says what a file holds.
func (w Words) Content(r *check.Result) string {
	var kind string
	if r.Messages.Count > 0 && !r.Messages.Mixed {
		first := r.Messages.Kept[0].Verdict
		if r.Transactions.Mixed {
			first.PID = ""
		}
		kind = w.Kind(first)
	}
	return Join("; ", w.Parts(r), kind)
}

// Parts counts a file's messages and transactions, where it has several.
func (w Words) Parts(r *check.Result) string {
	var messages, parts string
	if m := &r.Messages; m.Count > 1 {
		messages = w.ofWhich(w.Count(m.Count, say.Messages), m.Invalid, m.Unchecked)
	}
	if t := &r.Transactions; t.Count > 1 {
		parts = w.ofWhich(w.Count(t.Count, say.Transactions), t.Invalid, t.Unchecked)
	}
	return Join("; ", messages, parts)
}

func (w Words) ofWhich(all string, invalid, unchecked int) string {
	switch {
	case invalid == 0 && unchecked == 0:
		return all
	case invalid == 0:
		return w.Say(sayOfWhich, all, w.Number(unchecked), w.Status(check.Unchecked))
	}
	text := w.Say(sayOfWhich, all, w.Number(invalid), w.Status(check.Invalid))
	if unchecked > 0 {
		text += ", " + w.Number(unchecked) + " " + w.Status(check.Unchecked)
	}
	return text
}

// Kind names the rules that a message was held to.
func (w Words) Kind(v edifact.Verdict) string {
	return Join(", ", w.Format(v), Prefixed("AHB ", v.Edition), Prefixed("PID ", v.PID))
}

// Format names a message's type and version.
func (w Words) Format(v edifact.Verdict) string {
	if v.CheckedAs != "" {
		return w.Say(sayCheckedAs, Join(" ", v.Type, v.Version), v.CheckedAs)
	}
	return Join(" ", v.Type, v.Version)
}

// Message names a message by its place, its reference and its document's number.
func (w Words) Message(m check.Message) string {
	return w.Say(say.NthMessage, strconv.Itoa(m.Ordinal)) + Enclosed(" (", Join(", ", Prefixed("UNH ", m.Reference), m.Number), ")")
}

// Summary sums up a run in one line.
func (w Words) Summary(s *check.Summary) string {
	var statuses []string
	for _, status := range []check.Status{check.Valid, check.WrongSums, check.Invalid, check.Unchecked} {
		if n := s.ByStatus[status]; n > 0 {
			statuses = append(statuses, w.Number(n)+" "+w.ShortStatus(status))
		}
	}
	return Join("; ", w.Count(s.Files, say.Files)+": "+Join(", ", statuses...), w.Totals(s))
}

// Totals counts the messages and findings of a run.
func (w Words) Totals(s *check.Summary) string {
	return Join("; ", w.ofWhich(w.Count(s.Messages, say.Messages), s.InvalidMessages, s.UncheckedMessages), w.Counts(s.Counts))
}

// Omitted says how many findings of a file are not shown, if any.
func (w Words) Omitted(r *check.Result) string {
	if r.Report.Omitted() == 0 {
		return ""
	}
	return w.Say(sayOmitted, w.Number(len(r.Report.Findings)), w.Number(r.Report.Omitted()))
}

// Place says where a finding is in terms of the message, since a file often has a single line.
func (w Words) Place(note *check.Note, r *check.Result) string {
	return w.PlaceOf(r, note.Message, note.Transaction, note.Segment)
}

// PlaceOf names a message if the file has several, a number if it is not the message's own, and a segment.
func (w Words) PlaceOf(r *check.Result, ordinal int, number string, segment int) string {
	var parts []string
	m, _ := r.Messages.Find(ordinal)
	if m.Ordinal = ordinal; ordinal > 0 && r.Messages.Count > 1 {
		parts = append(parts, w.Message(m))
	}
	if number != "" && number != m.Number {
		parts = append(parts, w.Say(say.Numbered, number))
	}
	if segment > 0 {
		parts = append(parts, w.Say(saySegment, strconv.Itoa(segment)))
	}
	return strings.Join(parts, ", ")
}

// Details lists the place, the rule, the hint, the partner's answer and the repeats, as far as the note has them.
func (w Words) Details(place string, note *check.Note, r *check.Result) []Detail {
	details := []Detail{
		{w.Say(sayPlace), place},
		{w.Say(sayRule), w.Rule(note)},
		{w.Say(sayHint), note.Hint},
		{w.Say(sayAnswer), w.Answer(note)},
		{w.Say(sayAgain), w.Repeats(note, r)},
	}
	return slices.DeleteFunc(details, func(d Detail) bool { return d.Text == "" })
}

// LongestLabel is the label of [Words.Details] by which to align them.
func (w Words) LongestLabel() string { return w.Say(sayAnswer) }

// Rule names a note's rule, with its cell or keys.
func (w Words) Rule(note *check.Note) string {
	return Join(": ", note.Rule, cmp.Or(note.Expression, Enclosed("[", strings.Join(note.Conditions, "] ["), "]")))
}

// Answer says how the partner would answer. What was not checked is nobody's fault, and has no answer.
func (w Words) Answer(note *check.Note) string {
	if check.IsUnchecked(&note.Finding) {
		return ""
	}
	return Join(": ", Join(" ", note.Reply.Message, note.Reply.Code), note.Reply.Text)
}

// Repeats says how many further findings a note stands for, if any.
func (w Words) Repeats(note *check.Note, r *check.Result) string {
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
