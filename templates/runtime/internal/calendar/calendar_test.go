package calendar

import (
	"os"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"
)

func berlin(t testing.TB) *time.Location {
	zone, err := time.LoadLocation("Europe/Berlin")
	if err != nil {
		t.Fatal(err)
	}
	return zone
}

func TestAgainstZoneFile(t *testing.T) {
	zone := berlin(t)
	for hour := German(1970, 1, 1, 0, 0); hour < German(2045, 1, 1, 0, 0); hour += hourLength {
		for _, at := range []Instant{hour - 1, hour} {
			want := time.Unix(int64(at), 0).In(zone)
			year, month, day := want.Date()
			if Summer(at) != want.IsDST() || Year(at) != year || int64(Day(at)) != time.Date(year, month, day, 0, 0, 0, 0, zone).Unix() {
				t.Fatalf("%v: summer %v, year %d, day %d", want, Summer(at), Year(at), Day(at))
			}
		}
		want := time.Unix(int64(hour), 0).In(zone)
		repeated := want.Add(-time.Hour).Hour() == want.Hour()
		if got := German(want.Year(), int(want.Month()), want.Day(), want.Hour(), 0); (got == hour) == repeated {
			t.Fatalf("%v: German gives %d", want, got)
		}
		if hour%(7*hourLength) == 0 && Text(hour) != want.Format("2006-01-02 15:04") {
			t.Fatalf("%v: Text gives %s", want, Text(hour))
		}
	}
}

func TestDates(t *testing.T) {
	for d := dateOf(0, 1, 1); d < dateOf(lastYear+1, 1, 1); d++ {
		want := time.Unix(int64(d.at(0, 0)), 0).UTC()
		year, month, day := d.split()
		if y, m, dd := want.Date(); year != y || month != int(m) || day != dd || dateOf(year, month, day) != d ||
			(d.weekday()+1)%7 != int(want.Weekday()) {
			t.Fatalf("%v: got %d-%d-%d, weekday %d", want, year, month, day, d.weekday())
		}
	}
}

func TestParse(t *testing.T) {
	for _, c := range []struct {
		value  string
		format int
		utc    string
		zone   int8
		clock  int16
	}{
		{"202402292300+00", 303, "2024-02-29 23:00:00", 0, 2300},
		{"202401010030+01", 303, "2023-12-31 23:30:00", 1, 30},
		{"20240101003059-05", 304, "2024-01-01 05:30:59", -5, 30},
		{"20240701", 102, "2024-06-30 22:00:00", 0, 0},
		{"202410270230", 203, "2024-10-27 00:30:00", 0, 230},
		{"20240101120001", 204, "2024-01-01 11:00:01", 0, 1200},
		{"2024", 602, "2023-12-31 23:00:00", 0, 0},
		{"202404", 610, "2024-03-31 22:00:00", 0, 0},
		{"0015", 401, "1969-12-31 23:15:00", 0, 15},
	} {
		got, ok := Parse([]byte(c.value), c.format)
		if !ok || time.Unix(int64(got.At), 0).UTC().Format(time.DateTime) != c.utc || got.Zone != c.zone || got.Clock != c.clock {
			t.Errorf("%+v: got %+v, %v", c, got, ok)
		}
	}
	for value, format := range map[string]int{
		"202302290000+00": 303, "210002290000+00": 303, "202404310000+00": 303, "202401012400+00": 303, "202401010060+00": 303,
		"202401010000-00": 303, "202401010000+24": 303, "202401010000 00": 303, "202401010000": 303, "2024010:0000+00": 303,
		"20240101000060": 204, "202403310230": 203, "202413": 610, "0000": 602, "2400": 401, "": 999,
	} {
		if got, ok := Parse([]byte(value), format); ok {
			t.Errorf("%q passes as format %d: %+v", value, format, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	for format, value := range map[int]string{
		102: "00010101", 203: "202410270230", 204: "99991231235959", 303: "202402292300+00", 304: "20240229230001+00", 401: "0000", 602: "2024", 610: "202402",
	} {
		f.Add(value, format)
	}
	f.Fuzz(func(t *testing.T, value string, format int) {
		if stamp, ok := Parse([]byte(value), format); ok && stamp.Zone == 0 {
			if got := Append(nil, stamp.At, format); string(got) != value || !Known(format) {
				t.Errorf("%q in format %d comes back as %q", value, format, got)
			}
		}
	})
}

func TestTouchesLeapYear(t *testing.T) {
	newYear := func(year int) Instant { return German(year, 1, 1, 0, 0) }
	for _, c := range []struct {
		from, to Instant
		want     bool
	}{
		{newYear(2023), newYear(2024), false}, {newYear(2023), newYear(2024) + 1, true},
		{newYear(2025) - 1, newYear(2026), true}, {newYear(2097), newYear(2104), false},
		{newYear(2024) + 9, newYear(2024) + 9, false},
	} {
		if TouchesLeapYear(c.from, c.to) != c.want {
			t.Errorf("%s to %s: want %v", Text(c.from), Text(c.to), c.want)
		}
	}
}

func TestHolidays(t *testing.T) {
	for year, want := range map[int]string{
		2008: "0101 0321 0324 0501 0512 0522 0815 1003 1031 1119 1224 1225 1226 1231",
		2018: "0101 0330 0402 0501 0510 0521 0531 0815 1003 1031 1101 1121 1224 1225 1226 1231",
		2019: "0101 0308 0419 0422 0501 0530 0610 0620 0815 0920 1003 1031 1101 1120 1224 1225 1226 1231",
		2025: "0101 0106 0418 0421 0501 0508 0529 0606 0609 0619 0815 1003 1031 1119 1224 1225 1226 1231",
		2026: "0101 0106 0403 0406 0501 0514 0525 0604 1118 1224 1225 1231",
	} {
		var off []string
		for d := dateOf(year, 1, 1); d <= dateOf(year, 12, 31); d++ {
			// 23:30 UTC is on the next German day.
			switch n := WorkingDays((d-2).at(23, 30), d.at(12, 0)); {
			case n == 0 && d.weekday() < saturday:
				off = append(off, string(Append(nil, d.at(12, 0), 102)[4:]))
			case n != 0 && (n != 1 || d.weekday() >= saturday):
				t.Errorf("%s counts %d times", Text(d.at(12, 0)), n)
			}
		}
		if got := strings.Join(off, " "); got != want {
			t.Errorf("%d: got %s, want %s", year, got, want)
		}
	}
}

func TestWorkingDaysAddUp(t *testing.T) {
	start, sum := German(1, 1, 1, 0, 0), 0
	for at, step := start, 97*dayLength; at < German(9999, 1, 1, 0, 0); at += step {
		sum += WorkingDays(at, at+step)
		if got, back := WorkingDays(start, at+step), WorkingDays(at+step, start); got != sum || back != -sum {
			t.Fatalf("up to %s: got %d and %d, want ±%d", Text(at+step), got, back, sum)
		}
	}
}

func TestNoAllocations(t *testing.T) {
	if n := testing.AllocsPerRun(10, func() {
		from, _ := Parse([]byte("20251215"), 102)
		to, _ := Parse([]byte("202601312300+00"), 303)
		WorkingDays(from.At, to.At)
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func BenchmarkParse(b *testing.B) {
	for value := []byte("202608162200+00"); b.Loop(); {
		Parse(value, 303)
	}
}

func BenchmarkWorkingDays(b *testing.B) {
	for from := German(2026, 3, 20, 0, 0); b.Loop(); {
		WorkingDays(from, from+30*dayLength)
	}
}

func TestTheDaysOffAreThoseOfTheMarketsList(t *testing.T) {
	list, err := os.ReadFile("../../../../../shared/reference/non-working-days.tsv")
	if err != nil {
		t.Skip("the market's list is not beside this checkout")
	}
	for d := dateOf(2022, 1, 1); d <= dateOf(2030, 12, 31); d++ {
		day := d.at(12, 0).Time().Format(time.DateOnly)
		if isOff := d.weekday() >= saturday || strings.Contains(string(list), "\n"+day+"\t"); isOff != (workingDays(d-1, d) == 0) {
			t.Errorf("%s is off: %v, but counts %d", day, isOff, workingDays(d-1, d))
		}
	}
}

func TestAfterWorkingDays(t *testing.T) {
	for _, c := range []struct {
		from    Instant
		n, hour int
		want    Instant
	}{
		{German(2025, 6, 5, 23, 59), 1, 12, German(2025, 6, 10, 12, 0)},
		{German(2026, 10, 23, 0, 0), 3, 24, German(2026, 10, 29, 0, 0)},
	} {
		if got := AfterWorkingDays(c.from, c.n, c.hour); got != c.want {
			t.Errorf("%d after %s: got %s, want %s", c.n, Text(c.from), Text(got), Text(c.want))
		}
	}
}
