package calc

import (
	"bytes"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ident"
)

// Ends tests for an ending.
func (t Text) Ends(suffix string) Truth { return t.given(bytes.HasSuffix(t, []byte(suffix))) }

// OBIS tests against a pattern of OBIS codes.
func (t Text) OBIS(pattern string) Truth { return t.given(ident.OBIS(t, pattern)) }

// Capitals tests that no letter is a small one. ß and ÿ count as such, although ISO 8859-1 has no capitals for them.
func (t Text) Capitals() Truth {
	return t.given(!slices.ContainsFunc(t, func(c byte) bool { return 'a' <= c && c <= 'z' || c >= 'ß' && c != '÷' }))
}

// Before is what precedes the last separator, or all if there is none.
func (t Text) Before(separator string) Text {
	if i := bytes.LastIndex(t, []byte(separator)); i >= 0 {
		return t[:i]
	}
	return t
}

// After is what follows the last separator, or nothing if there is none.
func (t Text) After(separator string) Text {
	if i := bytes.LastIndex(t, []byte(separator)); i >= 0 {
		return t[i+len(separator):]
	}
	return t[:0]
}

// Part is the characters from one position to another, as far as there are any. 1 is the first, and -1 the last.
func (t Text) Part(from, to int) Text {
	if from < 0 {
		from += len(t) + 1
	}
	if to < 0 {
		to += len(t) + 1
	}
	to = min(max(to, 0), len(t))
	return t[min(max(from-1, 0), to):to]
}

// Join is this text followed by another.
func (t Text) Join(other Text) Text {
	if t == nil || other == nil {
		return nil
	}
	return append(t[:len(t):len(t)], other...)
}

// Date reads CCYYMMDD as the start of a German day. It is unknown if there is no such day.
func (t Text) Date() Date {
	const format = 102
	if stamp, ok := calendar.Parse(t, format); ok {
		return DateOf(stamp)
	}
	return 0
}
