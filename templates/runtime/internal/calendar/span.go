package calendar

// MonthAndDay returns the month, from 1, and the day of the month that Germany is in at t.
func MonthAndDay(t Instant) (month, day int) {
	_, month, day = toGerman(t).date().split()
	return month, day
}

// Clock returns what German clocks show at t, as HHMM.
func Clock(t Instant) int {
	_, _, _, hour, minute, _ := toGerman(t).split()
	return 100*hour + minute
}

// AddDays returns the instant at which German clocks show the same time n days later.
func AddDays(t Instant, n int) Instant { return fromGerman(toGerman(t) + Instant(n)*dayLength) }

// AddMonths is AddDays for months. A day that the month lacks becomes its last.
func AddMonths(t Instant, n int) Instant {
	today := toGerman(t).date()
	year, month, day := today.split()
	months := max(12*year+month-1+n, 12)
	year, month = months/12, months%12+1
	for !exists(year, month, day) {
		day--
	}
	return AddDays(t, int(dateOf(year, month, day)-today))
}

// Days counts the German midnights from one instant to another. It is negative if the second is the earlier.
func Days(from, to Instant) int { return int(toGerman(to).date() - toGerman(from).date()) }

// Months counts the full German months from one instant to another. It is negative if the second is the earlier.
func Months(from, to Instant) int {
	if to < from {
		return -Months(to, from)
	}
	firstMonth, _ := MonthAndDay(from)
	lastMonth, _ := MonthAndDay(to)
	months := 12*(Year(to)-Year(from)) + lastMonth - firstMonth
	if months > 0 && AddMonths(from, months) > to {
		return months - 1
	}
	return months
}

// ClockChange returns by how many hours German clocks are further ahead at the later of two instants: 1, 0 or -1.
func ClockChange(a, b Instant) int {
	from, to := min(a, b), max(a, b)
	return int((toGerman(to) - to - (toGerman(from) - from)) / hourLength)
}
