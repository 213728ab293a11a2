package calendar

import "time"

// lastGerman is the last instant that German clocks show with a year of four digits.
const lastGerman Instant = 253402300799 - hourLength

var winterTime, summerTime = time.FixedZone("CET", 3600), time.FixedZone("CEST", 7200)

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
