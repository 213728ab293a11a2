package explain

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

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
			labels = append(labels, variant.Opener().Label)
		}
		e.Add(edifact.Error, e.New(&fault.NoVariant, at, at.Tag.String(), e.Alternatives(labels)))
	case n != nil:
		e.Add(edifact.Error, e.New(&fault.OutOfOrder, at, e.Word(n.Title())))
	default:
		e.Add(edifact.Error, e.New(&fault.NoPlace, at, at.Tag.String(), messageType+" "+version))
	}
}

func (e *Explainer) tooMany(n *mig.Node, at fault.Spot) {
	kind, name, most := fault.TooOften, e.Word(n.Title()), n.Max
	switch {
	case e.store.Seen[n.ID].Count < n.Max:
		name, _, _ = strings.Cut(n.Label, "+")
		kind, most = fault.TooManyInAll, n.StandardMax
	case n.Max == 1:
		kind = fault.OnlyOnce
	}
	if at.Rule = n.Path; n.IsGroup() {
		kind.Reply = kind.GroupReply
	}
	if !n.Doubtful || kind.Words == fault.TooManyInAll.Words {
		e.Report(&kind, at, name, strconv.Itoa(int(most)))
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
	f := e.New(&fault.UnusedPlace, at, it.Node.Label, lang.Quote(at.Value), place)
	// A value right behind a date or text was probably meant as part of it.
	if i > 0 && spans[i-1].End+1 == span.Start {
		if before := it.Node.FieldAt(spans[i-1]); before.Reading == mig.AsText || before.Reading == mig.AsDate {
			f.Hint = e.Say(fault.Release, string(rune(at.Text[span.Start-1])), string(rune(release)))
		}
	}
	return f
}

// malformed words a value that the store has marked as breaking the MIG.
func (e *Explainer) malformed(s *subject) edifact.Finding {
	f, written, mark := s.Field, s.item.Bytes(s.Field.Index), e.store.Syntax.Decimal
	at, name, shown := e.spot(s), e.name(s), lang.Quote(written)
	length, unit := len(written), fault.Characters
	if f.Reading == mig.AsNumber {
		length, unit = digitsOf(written, mark), fault.Digits
	}
	switch {
	case f.Reading == mig.AsCode && !f.Open && !f.Free:
		return e.New(&fault.WrongCode, at, name, shown, e.codesToOffer(f))
	case length == 0 && digitsOf(written, otherMark(mark)) > 0:
		return e.New(&fault.WrongMark, at, name, shown, strconv.Quote(string(rune(mark))))
	case length == 0:
		return e.New(kindOfNoNumber(written, mark), at, name, shown, string(rune(mark)))
	case !f.FitsLength(length):
		return e.New(kindOfLength(f.Field, length), at, name, strconv.Itoa(length), e.Word(unit), strconv.Itoa(f.MaxLength))
	case f.DateFormat != nil:
		return e.New(&fault.NoDate, at, name, shown, calendar.FormatOf(s.item.Bytes(f.DateFormat.Index)).Pattern)
	}
	return e.New(&fault.NoDigits, at, name, shown)
}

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
