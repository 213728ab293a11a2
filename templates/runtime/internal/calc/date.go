package calc

import (
	"cmp"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

// A Date is a point in time as a message writes it. It is 0 if unknown.
// From the top, its bits hold the instant, the zone in hours, the clock as HHMM, and a 1.
type Date int64

const clockShift, zoneShift, instantShift = 1, 16, 24

// DateOf packs a time as a message gives it.
func DateOf(stamp calendar.Stamp) Date {
	return Date(stamp.At)<<instantShift | Date(uint8(stamp.Zone))<<zoneShift | Date(stamp.Clock)<<clockShift | 1
}

// DateAt makes a date of an instant.
func DateAt(t calendar.Instant) Date { return DateOf(calendar.Stamp{At: t}) }

// WithClock returns a time of the day that starts at this midnight in UTC.
func (d Date) WithClock(hour, minute int) Date {
	return d + Date(hour)*(3600<<instantShift+100<<clockShift) + Date(minute)*(60<<instantShift+1<<clockShift)
}

// Known reports whether there is a date.
func (d Date) Known() bool { return d != 0 }

// At returns the instant.
func (d Date) At() calendar.Instant { return calendar.Instant(d >> instantShift) }

// German makes a date in German legal time.
func German(year, month, day, hour, minute int) Date {
	return DateAt(calendar.German(year, month, day, hour, minute))
}

// Compare relates two dates as instants.
func (d Date) Compare(other Date) Order {
	if !d.Known() || !other.Known() {
		return 0
	}
	return orderOf(cmp.Compare(d.At(), other.At()))
}

func (d Date) given(other Date, holds bool) Truth {
	if d == 0 || other == 0 {
		return Unknown
	}
	return TruthOf(holds)
}

// Equal is =.
func (d Date) Equal(other Date) Truth { return d.given(other, d.At() == other.At()) }

// Less is <.
func (d Date) Less(other Date) Truth { return d.given(other, d.At() < other.At()) }

// AtMost is <=.
func (d Date) AtMost(other Date) Truth { return d.given(other, d.At() <= other.At()) }

// Greater is >.
func (d Date) Greater(other Date) Truth { return d.given(other, d.At() > other.At()) }

// AtLeast is >=.
func (d Date) AtLeast(other Date) Truth { return d.given(other, d.At() >= other.At()) }

func (d Date) whole(n int) Whole {
	if !d.Known() {
		return UnknownWhole
	}
	return Whole(n)
}

// Zone is the zone in hours, as written.
func (d Date) Zone() Whole { return d.whole(int(int8(d >> zoneShift))) }

// Clock is HHMM as written.
func (d Date) Clock() Whole { return d.whole(int(uint16(d) >> clockShift)) }

// Year is the year in German legal time.
func (d Date) Year() Whole { return d.whole(calendar.Year(d.At())) }

// Summer tests for German summer time.
func (d Date) Summer() Truth {
	if !d.Known() {
		return Unknown
	}
	return TruthOf(calendar.Summer(d.At()))
}

// Day is the start of the German day.
func (d Date) Day() Date {
	if !d.Known() {
		return d
	}
	return DateAt(calendar.Day(d.At()))
}

// WorkdaysUntil counts the market's working days after this day, up to and including the other.
func (d Date) WorkdaysUntil(other Date) Whole {
	if !d.Known() || !other.Known() {
		return UnknownWhole
	}
	return Whole(calendar.WorkingDays(d.At(), other.At()))
}

// LeapUntil tests whether the period up to the other date touches a leap year.
func (d Date) LeapUntil(other Date) Truth {
	if !d.Known() || !other.Known() {
		return Unknown
	}
	return TruthOf(calendar.TouchesLeapYear(d.At(), other.At()))
}

// String returns the date in German legal time, and only the day if that has just begun.
func (d Date) String() string {
	if !d.Known() {
		return ""
	}
	text := calendar.Text(d.At())
	if d.At() == calendar.Day(d.At()) {
		return text[:len(text)-len(" 00:00")]
	}
	return text
}
