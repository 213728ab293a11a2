package calendar

import "time"

// lastGerman is the last instant that German clocks show with a year of four digits.
const lastGerman Instant = 253402300799 - hourLength

var winterTime, summerTime = time.FixedZone("CET", 3600), time.FixedZone("CEST", 7200)

// NonZero returns a time that stands for the first instant of the year 1, which would else pass for an absent one.
// No date format shows its nanosecond.
func NonZero(t time.Time) time.Time {
	if t.IsZero() {
		return t.Add(time.Nanosecond)
	}
	return t
}

// Time returns t as German clocks show it, so that its date is the German day.
func (t Instant) Time() time.Time {
	zone := winterTime
	switch {
	case t > lastGerman:
		zone = time.UTC
	case Summer(t):
		zone = summerTime
	}
	return time.Unix(int64(t), 0).In(zone)
}
