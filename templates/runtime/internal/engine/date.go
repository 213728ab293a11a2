package engine

import (
	"cmp"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

// A Date is a point in time as a message writes it. The zero value is unknown.
type Date struct {
	calendar.Stamp
	known bool
}

// German makes a date in German legal time.
func German(year, month, day, hour, minute int) Date {
	return Date{calendar.Stamp{At: calendar.German(year, month, day, hour, minute)}, true}
}

// Compare relates two dates as instants.
func (d Date) Compare(other Date) Order {
	if !d.known || !other.known {
		return 0
	}
	return orderOf(cmp.Compare(d.At, other.At))
}

func (d Date) number(n int) edifact.Decimal {
	if !d.known {
		return edifact.Decimal{}
	}
	return Int(int64(n))
}

// ZoneHours is the zone as written.
func (d Date) ZoneHours() edifact.Decimal { return d.number(int(d.Zone)) }

// ClockTime is HHMM as written.
func (d Date) ClockTime() edifact.Decimal { return d.number(int(d.Clock)) }

// Year is the year in German legal time.
func (d Date) Year() edifact.Decimal { return d.number(calendar.Year(d.At)) }

// Summer tests for German summer time.
func (d Date) Summer() Truth {
	if !d.known {
		return Unknown
	}
	return truthOf(calendar.Summer(d.At))
}

// Day is the start of the German day.
func (d Date) Day() Date { return Date{calendar.Stamp{At: calendar.Day(d.At)}, d.known} }

// WorkdaysUntil counts the market's working days after this day, up to and including the other.
func (d Date) WorkdaysUntil(other Date) edifact.Decimal {
	if !d.known || !other.known {
		return edifact.Decimal{}
	}
	return Int(int64(calendar.WorkingDays(d.At, other.At)))
}

// LeapUntil tests whether the period up to the other date touches a leap year.
func (d Date) LeapUntil(other Date) Truth {
	if !d.known || !other.known {
		return Unknown
	}
	return truthOf(calendar.TouchesLeapYear(d.At, other.At))
}

// String returns the date in German legal time, and only the day if that has just begun.
func (d Date) String() string {
	if !d.known {
		return "?"
	}
	text := calendar.Text(d.At)
	if d.At == calendar.Day(d.At) {
		return text[:len(text)-len(" 00:00")]
	}
	return text
}
