package calendar

import "sync"

// lastYear is the last year that a date in a message can reach, zones included.
const lastYear = 10000

// WorkingDays counts the market's working days after from's German day, up to
// and including to's German day. The count is negative if to is the earlier.
// Weekends, the holidays of any federal state, and 24 and 31 December are not
// working days.
func WorkingDays(from, to Instant) int {
	after, until := toGerman(from).date(), toGerman(to).date()
	if until < after {
		return -workingDays(until, after)
	}
	return workingDays(after, until)
}

func workingDays(after, until date) int {
	first, _, _ := after.split()
	last, _, _ := until.split()
	days := weekdaysUntil(until) - weekdaysUntil(after) - daysOff(first, after, until)
	if last > first {
		days -= daysOff(last, after, until)
	}
	if last > first+1 {
		before := daysOffBefore()
		days -= int(before[min(max(last, 0), lastYear)] - before[min(max(first+1, 0), lastYear)])
	}
	return days
}

// weekdaysUntil counts Mondays to Fridays from a fixed day up to and including d.
func weekdaysUntil(d date) int {
	days := d.sinceMonday() + 1
	return days/7*5 + min(days%7, 5)
}

// daysOffBefore holds, for each year, the days off in all years before it. It
// spares a span of centuries the walk through each year.
var daysOffBefore = sync.OnceValue(func() []int32 {
	sums := make([]int32, lastYear+1)
	for year := range lastYear {
		sums[year+1] = sums[year] + int32(daysOff(year, dateOf(year, 1, 1)-1, dateOf(year, 12, 31)))
	}
	return sums
})

// fixedHolidays fall on the same day in each year from the first to the last.
var fixedHolidays = [...]struct{ month, day, first, last int }{
	{1, 1, 0, lastYear},      // Neujahr
	{1, 6, 0, lastYear},      // Heilige Drei Könige
	{3, 8, 2019, lastYear},   // Frauentag, first in Berlin
	{5, 1, 0, lastYear},      // Tag der Arbeit
	{5, 8, 2020, 2020},       // 75 years after the war, in Berlin
	{5, 8, 2025, 2025},       // 80 years after the war, in Berlin
	{6, 6, 2025, 2025},       // by the market's rules, for the start of the supplier switch in 24 hours
	{6, 17, 1954, 1990},      // Tag der deutschen Einheit, before reunification
	{6, 17, 2028, 2028},      // 75 years after the uprising, in Berlin
	{8, 15, 0, lastYear},     // Mariä Himmelfahrt
	{9, 20, 2019, lastYear},  // Weltkindertag, in Thuringia
	{10, 3, 1990, lastYear},  // Tag der Deutschen Einheit
	{10, 31, 1990, lastYear}, // Reformationstag
	{11, 1, 0, lastYear},     // Allerheiligen
	{12, 24, 0, lastYear},    // by the market's rules
	{12, 25, 0, lastYear},    // Weihnachten
	{12, 26, 0, lastYear},    // Weihnachten
	{12, 31, 0, lastYear},    // by the market's rules
}

// daysOff counts a year's holidays from Monday to Friday that lie after one
// date and not after another.
func daysOff(year int, after, until date) (count int) {
	add := func(d date) {
		if after < d && d <= until && d.weekday() < saturday {
			count++
		}
	}
	for i := range fixedHolidays {
		if h := &fixedHolidays[i]; h.first <= year && year <= h.last {
			add(dateOf(year, h.month, h.day))
		}
	}
	easter := easterSunday(year)
	add(easter - 2) // Karfreitag
	add(easter + 1) // Ostermontag
	if ascension := easter + 39; ascension != dateOf(year, 5, 1) {
		add(ascension)
	}
	add(easter + 50)                            // Pfingstmontag
	add(easter + 60)                            // Fronleichnam
	add(dateOf(year, 11, 22).latest(wednesday)) // Buß- und Bettag
	return count
}

// easterSunday follows Gauss's rule in Lichtenberg's form.
func easterSunday(year int) date {
	century, cycle := year/100, year%19
	moonShift := 15 + (3*century+3)/4 - (8*century+13)/25
	seed := (19*cycle + moonShift) % 30
	fullMoon := dateOf(year, 3, 21+seed-(seed+cycle/11)/29)
	return (fullMoon + 7).latest(sunday)
}

// AfterWorkingDays returns the given hour, German time, of the nth working day after t's German day. Hour 24 is that day's end.
func AfterWorkingDays(t Instant, n, hour int) Instant {
	from := toGerman(t).date()
	day := from
	for workingDays(from, day) < n {
		day++
	}
	return fromGerman(day.at(hour, 0))
}
