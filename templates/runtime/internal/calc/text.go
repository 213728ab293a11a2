package calc

import (
	"bytes"
	"cmp"
	"fmt"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ident"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// Text is a value in ISO 8859-1. It is nil if unknown, and empty if rightly absent.
// The strings that its methods take are in ISO 8859-1 too.
type Text []byte

// KnownText makes an empty value unknown.
func KnownText(value []byte) Text {
	if len(value) == 0 {
		return nil
	}
	return value
}

func (t Text) given(holds bool) Truth {
	if t == nil {
		return Unknown
	}
	return TruthOf(holds)
}

// In tests for one of the codes.
func (t Text) In(codes ...string) Truth {
	for _, code := range codes {
		if string(t) == code {
			return t.given(true)
		}
	}
	return t.given(false)
}

// Equals compares two values.
func (t Text) Equals(other Text) Truth {
	if other == nil {
		return Unknown
	}
	return t.given(bytes.Equal(t, other))
}

// Contains tests for a part.
func (t Text) Contains(part string) Truth { return t.given(bytes.Contains(t, []byte(part))) }

// Starts tests for a beginning.
func (t Text) Starts(prefix string) Truth { return t.given(bytes.HasPrefix(t, []byte(prefix))) }

// Shape tests against a mask.
func (t Text) Shape(mask string) Truth { return t.given(ident.Shape(t, mask)) }

// CheckDigit tests the last character by BDEW's procedure.
func (t Text) CheckDigit() Truth { return t.given(ident.CheckDigit(t)) }

// GS1 tests the last character by GS1's procedure.
func (t Text) GS1() Truth { return t.given(ident.GS1(t)) }

// Length counts the characters.
func (t Text) Length() Whole {
	if t == nil {
		return UnknownWhole
	}
	return Whole(len(t))
}

// String returns the value as a finding shows it.
func (t Text) String() string {
	if t == nil {
		return NotShown
	}
	return lang.Quote(t)
}

// An Answer is a text from outside the message, in UTF-8. It is empty if unknown.
type Answer string

// noAnswer is known, and equal to no code.
const noAnswer Answer = "\x00"

// Is tests for a code.
func (a Answer) Is(code Answer) Truth {
	if a == "" {
		return Unknown
	}
	return TruthOf(a == code)
}

// In tests for one of the codes.
func (a Answer) In(codes ...string) Truth {
	if a == "" {
		return Unknown
	}
	for _, code := range codes {
		if string(a) == code {
			return True
		}
	}
	return False
}

// Text converts the answer, to compare it with a value of the message.
func (a Answer) Text() Text {
	if a == "" {
		return nil
	}
	text := make(Text, 0, len(a))
	for _, c := range a {
		text = append(text, byte(min(c, 0xFF)))
	}
	return text
}

// Decode converts the text to UTF-8.
func (t Text) Decode() string { return scan.Decode(t) }

// NotShown stands in a sentence for a value that is unknown.
const NotShown = "?"

// Show returns a value as a sentence has it.
func Show[T fmt.Stringer](in lang.Speaker, value T) string {
	text := cmp.Or(value.String(), NotShown)
	switch fmt.Stringer(value).(type) {
	case Date:
		return in.Time(text)
	case edifact.Decimal:
		return in.Amount(text)
	}
	return text
}
