package engine

import (
	"bytes"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// The functions of this file word the findings about fields. Except for reportField, their callers have counted them.

// reportField counts and reports an error that needs no cell to explain it.
func (r *run) reportField(it *Item, about *field, code edifact.Code, reply string, words Words, args ...string) {
	if r.wants(edifact.Error, about.path) {
		f := r.fieldFinding(it, about, code)
		f.Text, f.Reply = r.say(words, args...), r.reply(reply)
		r.add(edifact.Error, f)
	}
}

var sayGermanTime = Words{"{0} ({1} German time)", "{0} ({1} deutscher Zeit)"}

// shown returns a field's value for a sentence. A time in UTC comes with the German time that it stands for.
func (r *run) shown(it *Item, f *field) string {
	written := it.bytes(f.index)
	if f.format != nil && it.date(f.index).known() && bytes.ContainsAny(written, "+-") {
		return r.say(sayGermanTime, quote(written), calendar.Text(it.date(f.index).at()))
	}
	return quote(written)
}

func (r *run) reportUnusedPlace(it *Item) {
	spans := r.spans(it)
	i := slices.IndexFunc(spans, func(span scan.Span) bool { return it.node.fieldAt(span) == nil })
	span := spans[i]
	at := it.spot()
	at.from, at.to = int(span.Start), int(span.End)
	f := r.findingAt(at, edifact.CodeNotAllowed, it.node.Path)
	f.Value = r.decode(at.text[at.from:at.to])
	place := strconv.Itoa(int(span.Element)+1) + "." + strconv.Itoa(int(span.Component)+1)
	f.Text, f.Reply = r.say(sayUnusedPlace, it.node.Label, quoteText(f.Value), place), r.reply("16")
	// A value right behind a date or text was probably meant as part of it.
	if i > 0 && spans[i-1].End+1 == span.Start {
		if before := it.node.fieldAt(spans[i-1]); before.reader == readText || before.reader == readDate {
			f.Hint = r.say(sayRelease, string(rune(at.text[span.Start-1])), string(rune(r.syntax.Release)))
		}
	}
	r.add(r.forSurplus(edifact.Error), f)
}

func (r *run) reportForbiddenField(severity edifact.Severity, it *Item, about *field, cell *Cell) {
	f := r.fieldFinding(it, about, edifact.CodeNotAllowed)
	r.wordForbidden(&f, r.fieldName(about), cell)
	r.addJudged(severity, f, sayMayBeAllowed, r.fieldName(about))
}

func (r *run) reportMissingField(severity edifact.Severity, it *Item, about *field, cell *Cell, byGuide bool) {
	f := r.fieldFinding(it, about, edifact.CodeMissing)
	r.cite(&f, cell, viewPresence)
	why := ""
	if !byGuide {
		why = r.whyRequired(cell)
	}
	f.Text, f.Reply = r.say(sayMissing, r.fieldName(about), why), r.missingReply(byGuide)
	r.addJudged(severity, f, sayMayBeRequired, r.fieldName(about))
}

func (r *run) reportValue(severity edifact.Severity, it *Item, about *field, cell *Cell) {
	r.reportJudged(severity, r.fieldFinding(it, about, edifact.CodeValue), it, about, cell)
}

// reportJudged words a value or code that fails its cell: by the check that it fails, or else by the cases that allow it.
func (r *run) reportJudged(severity edifact.Severity, f edifact.Finding, it *Item, about *field, cell *Cell) {
	name := r.fieldName(about)
	r.cite(&f, cell, viewWhole)
	if severity != edifact.Undecided {
		value := r.shown(it, about)
		demand, reply := r.wordShortfall(cell)
		f.Text, f.Reply = r.say(sayMustBe, name, value, demand), r.reply(reply)
		if reply == "" {
			f.Reply = r.reply("Z39")
			if cases := r.onlyIf(cell, viewWhen); cases != "" {
				f.Text = r.say(sayValueIf, name, value, cases)
			}
		}
	}
	r.addJudged(severity, f, sayMayBeRight, name)
}

func (r *run) reportCode(severity edifact.Severity, it *Item, about *fieldUsage, cell *Cell) {
	f := r.fieldFinding(it, about.field, edifact.CodeCode)
	if cell != nil {
		r.reportJudged(severity, f, it, about.field, cell)
		return
	}
	name, value := r.fieldName(about.field), r.shown(it, about.field)
	f.Text, f.Reply = r.say(sayCodeInPID, name, value, r.pid, r.alternatives(r.codesToOffer(about))), r.reply("Z39")
	r.add(severity, f)
}

// codesToOffer lists the codes that would be right, or where the message allows none, those of the PID.
func (r *run) codesToOffer(about *fieldUsage) []string {
	codes := r.possibleCodes(about)
	for i, cell := range about.codes {
		if len(codes) == 0 && cell != nil {
			codes = append(codes, about.Codes[i].Value)
		}
	}
	return codes
}

func (r *run) reportUnlisted(it *Item, about *field) {
	f := r.fieldFinding(it, about, edifact.CodeCode)
	f.Text = r.say(sayUnlisted, r.fieldName(about), r.shown(it, about))
	r.add(edifact.Warning, f)
}

// reportMalformed words a value that fill has marked as breaking the MIG.
func (r *run) reportMalformed(it *Item, about *fieldUsage) {
	f := r.fieldFinding(it, about.field, edifact.CodeFormat)
	written := it.bytes(about.index)
	name, shown := r.fieldName(about.field), quote(written)
	length, unit := len(written), sayCharacters
	if about.reader == readNumber {
		length, unit = new(value).parseNumber(written, r.syntax.Decimal), sayDigits
	}
	var reply string
	switch {
	case about.reader == readCode && !about.Open:
		f.Code = edifact.CodeCode
		f.Text, reply = r.say(sayWrongCode, name, shown, r.alternatives(r.codesToOffer(about))), "12"
	case length == 0 && new(value).parseNumber(written, otherMark(r.syntax.Decimal)) > 0:
		f.Text, reply = r.say(sayWrongMark, name, shown, strconv.Quote(string(rune(r.syntax.Decimal)))), "19"
	case length == 0:
		f.Text, reply = r.say(sayNoNumber, name, shown, string(rune(r.syntax.Decimal))), numberReply(written, r.syntax.Decimal)
	case !about.fitsLength(length):
		words := sayTooLong
		if about.minLength > 0 {
			words = sayNotExactly
		}
		f.Text, reply = r.say(words, name, strconv.Itoa(length), r.word(unit), strconv.Itoa(about.maxLength)), "39"
		if length < about.minLength {
			reply = "40"
		}
	case about.format != nil:
		f.Text, reply = r.say(sayNoDate, name, shown, calendar.Pattern(it.dateFormat(about.field))), "Z35"
	default:
		f.Text, reply = r.say(sayNoDigits, name, shown), "37"
	}
	f.Reply = r.reply(reply)
	r.add(edifact.Error, f)
}

func otherMark(mark byte) byte {
	if mark == '.' {
		return ','
	}
	return '.'
}

// numberReply returns CONTRL's code for a text that is no number.
func numberReply(written []byte, mark byte) string {
	digits := bytes.TrimPrefix(written, []byte("-"))
	switch {
	case len(digits) > 0 && digits[0] == mark:
		return "38"
	case len(bytes.Trim(digits, "0123456789.,")) == 0:
		return "19"
	}
	return "37"
}

// reportPackage reports a code that occurs too seldom, or in the segment at hand once too often.
func (r *run) reportPackage(severity edifact.Severity, about *fieldUsage, code int, p Package, tooOften bool) {
	name, value := r.fieldName(about.field), about.Codes[code].Value
	f := r.fieldFinding(&r.items[about.node.id], about.field, edifact.CodeTooMany)
	switch {
	case !tooOften:
		f.Code, f.Text, f.Reply = edifact.CodeMissing, r.say(sayCodeDue, name, value, strconv.Itoa(p.Min)), r.reply("Z29")
	case p.Max == 1:
		f.Text, f.Reply = r.say(sayCodeOnce, name, value), r.reply("Z38")
	default:
		f.Text, f.Reply = r.say(sayCodeAtMost, name, value, strconv.Itoa(p.Max)), r.reply("Z38")
	}
	r.cite(&f, about.codes[code], viewPresence)
	r.addJudged(severity, f, sayMayBeRight, name)
}
