package reply

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// The words for a partner's remark.
var (
	refusesBecause = lang.Words{En: "The partner refuses {0} because of {1}: {2}.", De: "Der Partner lehnt {0} wegen {1} ab: {2}."}
	refuses        = lang.Words{En: "The partner refuses {0}: {1}.", De: "Der Partner lehnt {0} ab: {1}."}
	theFile        = lang.Words{En: "the whole file", De: "die ganze Datei"}
	theMessage     = lang.Words{En: "message {0}", De: "die Nachricht {0}"}
	thePart        = lang.Words{En: "transaction {0}", De: "den Vorgang {0}"}
	theSegment     = lang.Words{En: "the segment {0}", De: "des Segments {0}"}
	theNextSegment = lang.Words{En: "a segment that is due after this one", De: "eines Segments, das auf dieses folgen müsste,"}
	theValue       = lang.Words{En: "the value {0}", De: "des Werts {0}"}
	thePlace       = lang.Words{En: "the empty position {0} of {1}", De: "der leeren Position {0} in {1}"}
	unknownCode    = lang.Words{En: "error code {0}", De: "Fehlercode {0}"}
	noReason       = lang.Words{En: "it gives no reason", De: "er nennt keinen Grund"}
)

// finding words a remark at its place.
func (s *sought) finding(language edifact.Language) edifact.Finding {
	speaker := lang.Speaker(language)
	f := s.place()
	f.Severity, f.Code, f.Hint, f.Reply = edifact.Error, edifact.CodeRefused, s.text, fault.Reply(speaker, s.code)
	f.Transaction = cmp.Or(f.Transaction, s.part)

	reason := f.Reply.Text
	switch {
	case s.code == "":
		reason = speaker.Word(noReason)
	case reason == "" || f.Reply.Code == "":
		reason = speaker.Say(unknownCode, lang.QuoteText(s.code))
	}
	scope := speaker.Say(theMessage, lang.QuoteText(s.message))
	switch {
	case s.isSyntax():
		scope = speaker.Word(theFile)
	case s.part != "":
		scope = speaker.Say(thePart, lang.QuoteText(s.part))
	}
	if subject := s.subject(speaker, &f); subject != "" {
		f.Text = speaker.Say(refusesBecause, scope, subject, reason)
	} else {
		f.Text = speaker.Say(refuses, scope, reason)
	}
	return f
}

// subject names what the partner objects to, as far as the remark and its place show that.
func (s *sought) subject(speaker lang.Speaker, f *edifact.Finding) string {
	switch value := cmp.Or(f.Value, s.value); {
	case value != "" && f.Element != "":
		return speaker.Say(theValue, lang.QuoteText(value)) + " (" + f.Tag + " " + f.Element + ")"
	case value != "":
		return speaker.Say(theValue, lang.QuoteText(value))
	case s.position > 1 && s.clue == byCount:
		return speaker.Say(thePlace, s.syntaxFault.place(), f.Tag)
	case s.code == "13" && s.segment > 0:
		return speaker.Word(theNextSegment)
	case s.name != "":
		return speaker.Say(theSegment, strconv.Quote(s.name))
	case s.tag != "":
		return speaker.Say(theSegment, lang.QuoteText(s.tag))
	case s.clue > byScope:
		return speaker.Say(theSegment, f.Tag)
	}
	return ""
}

// place returns a finding that says only where the remark points.
func (s *sought) place() edifact.Finding {
	if own := &s.own; s.clue == byOwnFinding {
		return edifact.Finding{
			Rule: own.Rule, Message: own.Message, PID: own.PID, Transaction: own.Transaction, Segment: own.Segment, Tag: own.Tag,
			Element: own.Element, Position: own.Position, Component: own.Component,
			Line: own.Line, Column: own.Column, Offset: own.Offset, Value: own.Value, Excerpt: own.Excerpt,
		}
	}
	at := &s.at
	f := edifact.Finding{Rule: at.Path, Message: at.Message, Segment: at.Number, Tag: at.Tag, Line: at.Line, Column: at.Column, Offset: at.Offset}
	f.Excerpt.Marked = at.Text
	i := slices.IndexFunc(at.Values, func(v edifact.Value) bool {
		if s.isSyntax() {
			return s.clue == byCount && v.Position == s.position-1 && v.Component == max(s.component, 1)
		}
		return s.clue > byScope && s.value != "" && v.Text == s.value
	})
	if i < 0 {
		return f
	}
	// The values follow the order of the spans, and each character stands for one byte.
	text := []rune(at.Text)
	written := make([]byte, len(text))
	for j, c := range text {
		written[j] = byte(c)
	}
	if spans := scan.Split(nil, written, s.syntax); i < len(spans) {
		from, to := int(spans[i].Start), int(spans[i].End)
		f.Excerpt = edifact.Excerpt{Before: string(text[:from]), Marked: string(text[from:to]), After: string(text[to:])}
		f.Column, f.Offset = f.Column+from, f.Offset+int64(from)
	}
	value := at.Values[i]
	f.Element, f.Value, f.Position, f.Component = value.Element, value.Text, value.Position+1, s.component
	return f
}
