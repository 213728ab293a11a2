package pure

import (
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

func dateOf(d calc.Date) Value {
	if !d.Known() {
		return Value{}
	}
	return Value{Kind: Date, date: d}
}

// DateOf makes a value of an instant.
func DateOf(t time.Time) Value { return dateOf(calc.DateAt(calendar.Instant(t.Unix()))) }

// German makes a value of the instant at which German clocks show what t shows.
func German(t time.Time) Value {
	return dateOf(calc.German(t.Year(), int(t.Month()), t.Day(), t.Hour(), t.Minute()))
}

// Time returns the instant of a date, in UTC.
func (v Value) Time() time.Time { return time.Unix(int64(v.date.At()), 0).UTC() }

// ParseDate reads a text in a format of EDIFACT's code list 2379, and reports whether it may be right.
// The value is unknown unless the format is one of instants.
func ParseDate(text, format string) (v Value, fits bool) {
	switch f := calendar.FormatOf([]byte(format)); {
	case f == nil:
		return Value{}, true
	case f.Fits != nil:
		return Value{}, f.Fits([]byte(text))
	default:
		if stamp, ok := calendar.Parse([]byte(text), f.Number); ok {
			return dateOf(calc.DateOf(stamp)), true
		}
		return Value{}, false
	}
}

// FormatDate writes a date in such a format. It returns "" unless that is one of instants.
func (v Value) FormatDate(format string) string {
	f := calendar.FormatOf([]byte(format))
	if f == nil {
		return ""
	}
	return string(calendar.Append(nil, v.date.At(), f.Number))
}
