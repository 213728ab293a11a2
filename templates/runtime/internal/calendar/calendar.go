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

const (
	firstListedYear = 10957 * dayLength // 2000-01-01
	meanYear        = 365*dayLength + 6*hourLength
)

// summers lists the summer times of this century, since conditions ask for them often.
var summers = func() (all [100]struct{ from, to Instant }) {
	for i := range all {
		all[i].from, all[i].to = lastSundayChange(2000+i, 3, 31), lastSundayChange(2000+i, 10, 31)
	}
	return all
}()

// lastSundayChange returns when the clocks change on the last Sunday up to a day: at 01:00 UTC.
func lastSundayChange(year, month, day int) Instant {
	return dateOf(year, month, day).latest(sunday).at(1, 0)
}

// Summer reports whether Germany has summer time at t. It knows none before 1980.
func Summer(t Instant) bool {
	if sinceFirst := uint64(t - firstListedYear); sinceFirst < uint64(len(summers))*uint64(meanYear) {
		// Near a new year this may pick the neighbour, which makes no difference.
		summer := &summers[sinceFirst/uint64(meanYear)]
		return summer.from <= t && t < summer.to
	}
	year, month, _ := t.date().split()
	if year < 1980 || month < 3 || month > 10 {
		return false
	}
	if month > 4 && month < 9 {
		return true
	}
	from, to := lastSundayChange(year, 3, 31), lastSundayChange(year, 10, 31)
	if year == 1980 {
		from = lastSundayChange(year, 4, 6)
	}
	if year < 1996 {
		to = lastSundayChange(year, 9, 30)
	}
	return from <= t && t < to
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
