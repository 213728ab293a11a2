package engine

import (
	"cmp"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

// A Date is a point in time as a message writes it. It is 0 if unknown.
// From the top, its bits hold the instant, the zone in hours, the clock as HHMM, and a 1.
type Date int64

const clockShift, zoneShift, instantShift = 1, 16, 24

func dateOf(stamp calendar.Stamp) Date {
	return Date(stamp.At)<<instantShift | Date(uint8(stamp.Zone))<<zoneShift | Date(stamp.Clock)<<clockShift | 1
}

func dateAt(t calendar.Instant) Date { return dateOf(calendar.Stamp{At: t}) }

func (d Date) known() bool { return d != 0 }

func (d Date) at() calendar.Instant { return calendar.Instant(d >> instantShift) }

// German makes a date in German legal time.
func German(year, month, day, hour, minute int) Date {
	return dateAt(calendar.German(year, month, day, hour, minute))
}

// Compare relates two dates as instants.
func (d Date) Compare(other Date) Order {
	if !d.known() || !other.known() {
		return 0
	}
	return orderOf(cmp.Compare(d.at(), other.at()))
}

func (d Date) whole(n int) Whole {
	if !d.known() {
		return unknownWhole
	}
	return Whole(n)
}

// Zone is the zone in hours, as written.
func (d Date) Zone() Whole { return d.whole(int(int8(d >> zoneShift))) }

// Clock is HHMM as written.
func (d Date) Clock() Whole { return d.whole(int(uint16(d) >> clockShift)) }

// Year is the year in German legal time.
func (d Date) Year() Whole { return d.whole(calendar.Year(d.at())) }

// Summer tests for German summer time.
func (d Date) Summer() Truth {
	if !d.known() {
		return Unknown
	}
	return truthOf(calendar.Summer(d.at()))
}

// Day is the start of the German day.
func (d Date) Day() Date {
	if !d.known() {
		return d
	}
	return dateAt(calendar.Day(d.at()))
}

// WorkdaysUntil counts the market's working days after this day, up to and including the other.
func (d Date) WorkdaysUntil(other Date) Whole {
	if !d.known() || !other.known() {
		return unknownWhole
	}
	return Whole(calendar.WorkingDays(d.at(), other.at()))
}

// LeapUntil tests whether the period up to the other date touches a leap year.
func (d Date) LeapUntil(other Date) Truth {
	if !d.known() || !other.known() {
		return Unknown
	}
	return truthOf(calendar.TouchesLeapYear(d.at(), other.at()))
}

// String returns the date in German legal time, and only the day if that has just begun.
func (d Date) String() string {
	if !d.known() {
		return ""
	}
	text := calendar.Text(d.at())
	if d.at() == calendar.Day(d.at()) {
		return text[:len(text)-len(" 00:00")]
	}
	return text
}
