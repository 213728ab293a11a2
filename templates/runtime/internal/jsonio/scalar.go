package jsonio

import (
	"bytes"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

// maxExponent is beyond the 35 digits of EDIFACT's longest numbers.
const maxExponent = 100

// timeLayouts are RFC 3339, a day, and what the libraries of other languages write by default.
var timeLayouts = [...]string{time.RFC3339, time.DateOnly, "2006-01-02T15:04Z07:00", "2006-01-02T15:04:05Z0700", "2006-01-02 15:04:05Z07:00"}

func startsNumber(c int) bool { return c == '-' || '0' <= c && c <= '9' }

// isNumber reports whether a word is a number by JSON's grammar.
func isNumber(word []byte) bool {
	word = bytes.TrimPrefix(word, []byte("-"))
	rest, ok := cutDigits(word)
	if !ok || word[0] == '0' && len(word)-len(rest) > 1 {
		return false
	}
	if len(rest) > 0 && rest[0] == '.' {
		rest, ok = cutDigits(rest[1:])
	}
	if ok && len(rest) > 1 && rest[0]|' ' == 'e' {
		if rest[1] == '+' || rest[1] == '-' {
			rest = rest[1:]
		}
		rest, ok = cutDigits(rest[1:])
	}
	return ok && len(rest) == 0
}

func cutDigits(text []byte) (rest []byte, found bool) {
	rest = bytes.TrimLeft(text, "0123456789")
	return rest, len(rest) < len(text)
}

// decimal reads a string or a number, digit by digit.
func (r *Reader) decimal() edifact.Decimal {
	var text string
	if startsNumber(r.next()) {
		text = withoutExponent(string(r.word()))
	} else if text = r.string(`an amount such as "12.50"`); text == "" {
		return edifact.Decimal{}
	}
	number, err := edifact.ParseDecimal(text)
	if err != nil {
		r.Fail(`an amount such as "12.50" or "-3" is expected, not %.40q`, text)
	}
	return number
}

// withoutExponent moves the point of a number instead. It leaves an absurd exponent for the caller to refuse.
func withoutExponent(number string) string {
	mantissa, power, found := strings.Cut(strings.ToLower(number), "e")
	exponent, err := strconv.Atoi(power)
	if !found || err != nil || exponent < -maxExponent || exponent > maxExponent {
		return number
	}
	unsigned := strings.TrimPrefix(mantissa, "-")
	whole, fraction, _ := strings.Cut(unsigned, ".")
	point := len(whole) + exponent
	digits := strings.Repeat("0", max(1-point, 0)) + whole + fraction + strings.Repeat("0", max(exponent-len(fraction), 0))
	point = max(point, 1)
	return mantissa[:len(mantissa)-len(unsigned)] + strings.TrimSuffix(digits[:point]+"."+digits[point:], ".")
}

// time reads a time with its zone, or a day, which is taken as German.
func (r *Reader) time() time.Time {
	const due = `a day such as "2026-11-20" or a time with its zone such as "2026-11-20T09:15:00+01:00"`
	text := r.string(due)
	if text == "" {
		return time.Time{}
	}
	for _, layout := range timeLayouts {
		switch t, err := time.Parse(layout, text); {
		case err != nil:
		case layout == time.DateOnly:
			return edifact.Day(t.Date())
		case t.IsZero() && strings.HasSuffix(text, "Z"):
			return time.Time{} // as Go programs write an absent time
		default:
			return calendar.NonZero(t)
		}
	}
	r.Fail("%s is expected, not %.40q", due, text)
	return time.Time{}
}
