package calendar

// A date is a day of the Gregorian calendar, counted from 1970-01-01.
type date int

// Days of the week, counted from Monday.
const (
	wednesday = 2
	saturday  = 5
	sunday    = 6
)

// Dates are converted by way of years that begin in March, which puts the leap
// day last. Counting from a March long before the year 0 keeps all numbers
// positive.
const (
	daysIn400Years = 146097
	originYear     = -400
	originDate     = -719468 - daysIn400Years
)

func dateOf(year, month, day int) date {
	if month < 3 {
		year, month = year-1, month+12
	}
	y := uint32(year - originYear)
	return originDate + date(365*y+y/4-y/100+y/400+(153*uint32(month-3)+2)/5) + date(day-1)
}

func (d date) split() (year, month, day int) {
	quarters := 4*uint32(d-originDate) + 3
	century := quarters / daysIn400Years
	quarters = quarters%daysIn400Years | 3
	dayOfYear := quarters % 1461 / 4
	sinceMarch := (5*dayOfYear + 2) / 153
	year = originYear + int(100*century+quarters/1461)
	month, day = int(sinceMarch)+3, int(dayOfYear-(153*sinceMarch+2)/5)+1
	if month > 12 {
		return year + 1, month - 12, day
	}
	return year, month, day
}

// at returns a time of that day in UTC.
func (d date) at(hour, minute int) Instant {
	return Instant(d)*dayLength + Instant(hour)*hourLength + Instant(minute)*minuteLength
}

// date returns the day of t in UTC.
func (t Instant) date() date {
	return originDate + date(uint64(t-originDate*dayLength)/uint64(dayLength))
}

// sinceMonday counts the days since a Monday before all dates.
func (d date) sinceMonday() int { return int(d-originDate) + wednesday }

func (d date) weekday() int { return d.sinceMonday() % 7 }

// latest returns the last such day of the week on or before d.
func (d date) latest(weekday int) date {
	return d - date((d.weekday()-weekday+7)%7)
}

func isLeap(year int) bool {
	return year%4 == 0 && (year%100 != 0 || year%400 == 0)
}

// exists reports whether the calendar has that day.
func exists(year, month, day int) bool {
	if year < 1 || month < 1 || month > 12 || day < 1 {
		return false
	}
	return day <= int(monthLengths[month]) || month == 2 && day == 29 && isLeap(year)
}

var monthLengths = [...]uint8{1: 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}
