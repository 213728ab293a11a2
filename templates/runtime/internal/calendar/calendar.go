// Package calendar knows German legal time and the energy market's working
// days. It needs no zone files, so it gives the same answers on every machine.
package calendar

// An Instant is a point in time, in seconds since 1970 UTC.
type Instant int64

const (
	minuteLength Instant = 60
	hourLength           = 60 * minuteLength
	dayLength            = 24 * hourLength
)

// German returns the instant at which German clocks show the given time. The
// hour that autumn repeats is taken as its first passing, and the hour that
// spring skips as winter time.
func German(year, month, day, hour, minute int) Instant {
	return fromGerman(dateOf(year, month, day).at(hour, minute))
}

// Summer reports whether Germany has summer time at t. It knows none before 1980.
func Summer(t Instant) bool {
	// From 1996 to 2099, every fourth year is a leap year and the rule is the same, which spares the split into months.
	const from1996, to2100, march31, october31 = 9496, 47482, 90, 304
	if days := uint32(t/dayLength) - from1996; t > 0 && t < to2100*dayLength && days < to2100-from1996 {
		years := 4 * days / 1461
		newYear := from1996 + date(1461*years/4) // a day early after a leap year, which evens out February
		return (newYear+march31).latest(sunday).at(1, 0) <= t && t < (newYear+october31).latest(sunday).at(1, 0)
	}
	year, month, _ := t.date().split()
	if year < 1980 || month < 3 || month > 10 {
		return false
	}
	if month > 4 && month < 9 {
		return true
	}
	first, last := dateOf(year, 3, 31), dateOf(year, 10, 31)
	if year == 1980 {
		first = dateOf(year, 4, 6)
	}
	if year < 1996 {
		last = dateOf(year, 9, 30)
	}
	// The clocks change at 01:00 UTC.
	return first.latest(sunday).at(1, 0) <= t && t < last.latest(sunday).at(1, 0)
}

// Day returns 00:00 German time of t's German day.
func Day(t Instant) Instant {
	return fromGerman(toGerman(t).date().at(0, 0))
}

// Year returns the year that Germany is in at t.
func Year(t Instant) int {
	year, _, _ := toGerman(t).date().split()
	return year
}

// TouchesLeapYear reports whether any part of the period from one instant up to
// but without another lies in a leap year, by German time.
func TouchesLeapYear(from, to Instant) bool {
	if to <= from {
		return false
	}
	for year, last := Year(from), Year(to-1); year <= last; year++ {
		if isLeap(year) {
			return true
		}
	}
	return false
}

// toGerman returns the instant at which UTC reads as German clocks do at t.
func toGerman(t Instant) Instant {
	if Summer(t) {
		return t + 2*hourLength
	}
	return t + hourLength
}

// fromGerman is the inverse of toGerman.
func fromGerman(clock Instant) Instant {
	if t := clock - 2*hourLength; Summer(t) {
		return t
	}
	return clock - hourLength
}
