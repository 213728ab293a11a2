package explain

import (
	"bytes"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/match"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// maxVariantsNamed bounds the kinds of a segment that a sentence gives with their names.
const maxVariantsNamed = 6

// Misfit reports a segment that the matcher has left out of a message of that type and version.
func (e *Explainer) Misfit(m match.Misfit, messageType, version string) {
	at, n := fault.At(m.Segment, m.Number), m.Node
	switch {
	case m.Cause == match.StillTooMany:
	case m.Cause == match.StoreFull:
		e.Report(&fault.TooMuchHeld, at)
	case m.Cause == match.TooMany:
		e.tooMany(n, at)
	case !e.Count(edifact.Error, fault.NoPlace.Rule):
	case len(m.Variants) > 0:
		var labels []string
		for _, variant := range m.Variants {
			label := variant.Opener().Label
			if len(m.Variants) <= maxVariantsNamed {
				label += " (" + e.Word(variant.Called.Or(variant.Name)) + ")"
			}
			labels = append(labels, label)
		}
		e.Add(edifact.Error, e.New(&fault.NoVariant, at, at.Tag.String(), e.Alternatives(labels)))
	case n != nil:
		e.Add(edifact.Error, e.New(&fault.OutOfOrder, at, asWritten(e.title(n), n.Opener(), m.Segment)))
	default:
		e.Add(edifact.Error, e.New(&fault.NoPlace, at, at.Tag.String(), messageType+" "+version))
	}
}

func (e *Explainer) tooMany(n *mig.Node, at fault.Spot) {
	kind, name, most := fault.TooOften, asCounted(e.title(n), n.Opener()), n.Max
	switch {
	case e.store.Seen[n.ID].Count < n.Max:
		kind, most = fault.TooManyInAll, n.StandardMax
	case n.Max == 1:
		kind = fault.OnlyOnce
	}
	if at.Rule = n.Path; n.IsGroup() {
		kind.Reply = kind.GroupReply
	}
	if !n.Doubtful || kind.Words == fault.TooManyInAll.Words {
		e.Report(&kind, at, name, strconv.Itoa(int(most)), n.Tag.String())
	} else if e.Count(edifact.Warning, at.Rule) {
		f := e.New(&kind, at, name, strconv.Itoa(int(most)))
		e.remark(&f, fault.UncertainSource)
		e.Add(edifact.Warning, f)
	}
}

func (e *Explainer) unusedPlace(it *store.Item) edifact.Finding {
	at := At(it)
	spans := at.Values
	i := slices.IndexFunc(spans, func(span scan.Span) bool { return it.Node.FieldAt(span) == nil })
	span, release := spans[i], e.store.Syntax.Release
	at = AtSpan(at, span, release)
	place := strconv.Itoa(int(span.Element)+1) + "." + strconv.Itoa(int(span.Component)+1)
	if cut, found := it.Unreleased(); found {
		return e.unreleased(it, cut, span)
	}
	f := e.New(&fault.UnusedPlace, at, asStored(e.title(it.Node), it), lang.Quote(at.Value), place)
	// A value right behind a date or text was probably meant as part of it.
	if i > 0 && spans[i-1].End+1 == span.Start {
		if before := it.Node.FieldAt(spans[i-1]); before.Reading == mig.AsText || before.Reading == mig.AsDate {
			f.Hint = e.Say(fault.Release, string(rune(at.Text[span.Start-1])), string(rune(release)))
		}
	}
	return f
}

// unreleased words a text that a separator has cut. It points at the first surplus value if that is the rest of the text, and else at the text.
func (e *Explainer) unreleased(it *store.Item, cut store.Cut, surplus scan.Span) edifact.Finding {
	release := e.store.Syntax.Release
	at := AtSpan(At(it), surplus, release)
	text := scan.Unescape(nil, at.Text[cut.Start:cut.End], release)
	if surplus.Start >= cut.End {
		at.Element, at.Position, at.Component, at.Value = cut.Field.Number(), cut.Field.Position, cut.Field.Component, text
		at.From, at.To = int(cut.Start), int(cut.End)
	}
	return e.New(&fault.Unreleased, at, asStored(e.Word(cut.Field.Title), it), lang.Quote(text), string(rune(cut.Separator)), string(rune(release)))
}

// malformed words a value that the store has marked as breaking the MIG.
func (e *Explainer) malformed(s *subject) edifact.Finding {
	f, written, mark := s.Field, s.item.Bytes(s.Field.Index), e.store.Syntax.Decimal
	at, name, shown := e.spot(s), e.name(s), lang.Quote(written)
	length, unit, one := len(written), fault.Characters, fault.Character
	if f.Reading == mig.AsNumber {
		length, unit, one = digitsOf(written, mark), fault.Digits, fault.Digit
	}
	if length == 1 {
		unit = one
	}
	kind, args := fault.NoDigits, []string{name, shown}
	switch {
	case f.Reading == mig.AsCode && !f.Open && !f.Free:
		kind, args = fault.WrongCode, append(args, e.codesToOffer(f))
	case length == 0 && digitsOf(written, otherMark(mark)) > 0:
		kind, args = fault.WrongMark, append(args, strconv.Quote(string(rune(mark))))
	case length == 0:
		kind, args = *kindOfNoNumber(written, mark), append(args, string(rune(mark)))
	case !f.FitsLength(length):
		kind, args = *kindOfLength(f.Field, length), []string{name, strconv.Itoa(length), e.Word(unit), strconv.Itoa(f.MaxLength)}
	case f.DateFormat != nil:
		kind, args = fault.NoDate, append(args, calendar.FormatOf(s.item.Bytes(f.DateFormat.Index)).Pattern)
	}
	// What the MIG calls a number may be a day, a count or an ID. The reply stays that for a number.
	if form, isDate := fault.EnvelopeForms[f.ID]; isDate {
		kind.Words, args = fault.NoDate.Words, []string{name, shown, e.Word(form)}
	} else if length == 0 && isWhole(f.Field) {
		kind.Words = fault.NoWholeNumber
	}
	return e.New(&kind, at, args...)
}

// isWhole reports whether a number is an ID or a count. EDIFACT's own elements, whose numbers start with 0, hold no amounts.
func isWhole(f *mig.Field) bool { return f.Kind != mig.KindNumber || f.MinLength > 0 || f.ID[0] == '0' }

func digitsOf(text []byte, mark byte) int {
	_, _, digits := calc.ScanNumber(text, mark)
	return digits
}

func otherMark(mark byte) byte {
	if mark == '.' {
		return ','
	}
	return '.'
}

func kindOfNoNumber(written []byte, mark byte) *fault.Kind {
	digits := bytes.TrimPrefix(written, []byte("-"))
	switch {
	case len(digits) > 0 && digits[0] == mark:
		return &fault.LeadingMark
	case len(bytes.Trim(digits, "0123456789.,")) == 0:
		return &fault.MisplacedMark
	}
	return &fault.NoNumber
}

func kindOfLength(f *mig.Field, length int) *fault.Kind {
	switch {
	case length < f.MinLength:
		return &fault.BelowLength
	case f.MinLength > 0:
		return &fault.AboveLength
	}
	return &fault.TooLong
}
