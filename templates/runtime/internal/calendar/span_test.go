package calendar

import "testing"

func TestGermanArithmetic(t *testing.T) {
	spring, autumn := German(2026, 3, 29, 0, 0), German(2026, 10, 25, 0, 0)
	lateInUTC := German(2026, 7, 1, 0, 1) // 22:01 on June 30
	month, day := MonthAndDay(lateInUTC)
	for name, c := range map[string]struct{ got, want int }{
		"hours of the day in spring": {int((AddDays(spring, 1) - spring) / hourLength), 23},
		"hours of the day in autumn": {int((AddDays(autumn, 1) - autumn) / hourLength), 25},
		"change in spring":           {ClockChange(spring, AddDays(spring, 1)), 1},
		"change in autumn, reversed": {ClockChange(AddDays(autumn, 1), autumn), -1},
		"no change":                  {ClockChange(lateInUTC, autumn), 0},
		"month and day":              {100*month + day, 701},
		"clock":                      {Clock(lateInUTC), 1},
		"days over midnight":         {Days(lateInUTC-2*minuteLength, lateInUTC), 1},
		"a full month":               {Months(German(2026, 3, 1, 0, 0), German(2026, 4, 1, 0, 0)), 1},
		"a minute less":              {Months(German(2026, 3, 1, 0, 1), German(2026, 4, 1, 0, 0)), 0},
		"months backwards":           {Months(German(2027, 1, 1, 0, 0), German(2026, 11, 1, 0, 0)), -2},
		"end of a short month":       {int(AddMonths(German(2024, 3, 31, 6, 0), -1) - German(2024, 2, 29, 6, 0)), 0},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %d, want %d", name, c.got, c.want)
		}
	}
}
