package calc

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

const minute, hour = 60, 60 * 60

// GermanClock is HHMM in German legal time.
func (d Date) GermanClock() Whole { return d.whole(calendar.Clock(d.At())) }

// Month is the German month, from 1.
func (d Date) Month() Whole {
	month, _ := calendar.MonthAndDay(d.At())
	return d.whole(month)
}

// MonthDay is the German day of the month.
func (d Date) MonthDay() Whole {
	_, day := calendar.MonthAndDay(d.At())
	return d.whole(day)
}

func (d Date) moved(to calendar.Instant) Date {
	if !d.Known() {
		return d
	}
	return DateAt(to)
}

// AddDays is the same German time of day n days later.
func (d Date) AddDays(n int) Date { return d.moved(calendar.AddDays(d.At(), n)) }

// AddMonths is the same German day and time n months later.
func (d Date) AddMonths(n int) Date { return d.moved(calendar.AddMonths(d.At(), n)) }

// NextDay is the next German midnight.
func (d Date) NextDay() Date { return d.Day().AddDays(1) }

// Alike cuts the date to its day if another one is written in a format without a time of day.
func (d Date) Alike(format Text) Date {
	switch {
	case format == nil:
		return 0
	case string(format) == "102":
		return d.Day()
	}
	return d
}

func (d Date) until(other Date, n int) Whole {
	if !other.Known() {
		return UnknownWhole
	}
	return d.whole(n)
}

// MinutesUntil counts the full minutes up to the other date. Like the counts below, it is negative if that is the earlier.
func (d Date) MinutesUntil(other Date) Whole { return d.until(other, int((other.At()-d.At())/minute)) }

// HoursUntil counts the full hours.
func (d Date) HoursUntil(other Date) Whole { return d.until(other, int((other.At()-d.At())/hour)) }

// DaysUntil counts the German midnights.
func (d Date) DaysUntil(other Date) Whole { return d.until(other, calendar.Days(d.At(), other.At())) }

// MonthsUntil counts the full German months.
func (d Date) MonthsUntil(other Date) Whole {
	return d.until(other, calendar.Months(d.At(), other.At()))
}

// ClockChangeUntil is 1 if the clocks are put forward between the two dates, -1 if back, and else 0.
func (d Date) ClockChangeUntil(other Date) Whole {
	return d.until(other, calendar.ClockChange(d.At(), other.At()))
}
