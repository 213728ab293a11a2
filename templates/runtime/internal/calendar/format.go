package calendar

import (
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"
)

// A Stamp is a date or time as a message gives it.
type Stamp struct {
	At    Instant
	Zone  int8  // hours ahead of UTC as written; 0 if the format has no zone
	Clock int16 // HHMM as written; 0 if the format has no time of day
}

// Every format is a part of fullDigits, with or without a zone after it.
const (
	fullDigits   = "19700101000000" // CCYYMMDDHHMMSS, with the value of each part that is left out
	clockStart   = len("CCYYMMDD")
	minuteDigits = len("CCYYMMDDHHMM")
	zoneLength   = len("ZZZ")
)

// Known reports whether Parse and Append support the format.
func Known(format int) bool { return Pattern(format) != "" }

// layout returns the part of fullDigits that a pattern has, and whether a zone follows.
func layout(pattern string) (from, to int, zoned bool) {
	digits, zoned := strings.CutSuffix(pattern, "ZZZ")
	if strings.HasPrefix(pattern, "H") {
		from = clockStart
	}
	return from, from + len(digits), zoned
}

// Parse reads a value, without release characters, in the given format. A format
// without a zone is German legal time, and one without a date is on 1970-01-01.
// Parse refuses days and times that do not exist, such as German time in the
// hour that spring skips.
func Parse(value []byte, format int) (Stamp, bool) {
	if format != 303 {
		return parseAny(value, Pattern(format))
	}
	if len(value) != len("CCYYMMDDHHMMZZZ") {
		return Stamp{}, false
	}
	day, isDay := ParseDay(binary.LittleEndian.Uint64(value))
	hour, minute, isClock := ParseClock([4]byte(value[8:]))
	zone, zoned := parseZone([zoneLength]byte(value[minuteDigits:]))
	if !isDay || !isClock || !zoned {
		return Stamp{}, false
	}
	return Stamp{At: day + Instant(hour-zone)*hourLength + Instant(minute)*minuteLength, Zone: int8(zone), Clock: int16(100*hour + minute)}, true
}

// ParseDay reads CCYYMMDD, the first digit in the lowest byte, as the start of that day in UTC.
func ParseDay(digits uint64) (Instant, bool) {
	ymd, ok := pairs(digits)
	year, month, day := 100*int(byte(ymd))+int(byte(ymd>>16)), int(byte(ymd>>32)), int(byte(ymd>>48))
	if !ok || !exists(year, month, day) {
		return 0, false
	}
	return dateOf(year, month, day).at(0, 0), true
}

// ParseClock reads HHMM.
func ParseClock(digits [4]byte) (hour, minute int, ok bool) {
	word := binary.LittleEndian.Uint32(digits[:]) ^ 0x30303030
	hm := word*10 + word>>8
	hour, minute = int(byte(hm)), int(byte(hm>>16))
	return hour, minute, (word|(word+0x06060606))&0xf0f0f0f0 == 0 && hour <= 23 && minute <= 59
}

// pairs turns eight digits into four numbers below 100, one in every other byte.
func pairs(word uint64) (numbers uint64, ok bool) {
	const eachByte = 0x0101010101010101
	word ^= '0' * eachByte
	return word*10 + word>>8, (word|(word+6*eachByte))&(0xf0*eachByte) == 0
}

// parseZone reads +HH or -HH. As in ISO 8601, UTC has a plus.
func parseZone(text [zoneLength]byte) (hours int, ok bool) {
	tens, ones := text[1]-'0', text[2]-'0'
	hours = 10*int(tens) + int(ones)
	ok = ones <= 9 && hours <= 23
	if text[0] == '-' {
		return -hours, ok && hours != 0
	}
	return hours, ok && text[0] == '+'
}

// parseAny widens a value to format 303 and its seconds.
func parseAny(value []byte, pattern string) (Stamp, bool) {
	if len(value) != len(pattern) || pattern == "" {
		return Stamp{}, false
	}
	from, to, zoned := layout(pattern)
	var full [minuteDigits + zoneLength]byte
	copy(full[:], fullDigits)
	copy(full[from:to], value)
	tens, ones := full[minuteDigits]-'0', full[minuteDigits+1]-'0'
	copy(full[minuteDigits:], "+00")
	copy(full[minuteDigits:], value[to-from:])

	stamp, ok := Parse(full[:], 303)
	if !ok || tens > 5 || ones > 9 {
		return Stamp{}, false
	}
	stamp.At += Instant(10*tens + ones)
	if !zoned {
		clock := stamp.At
		if stamp.At = fromGerman(clock); toGerman(stamp.At) != clock {
			return Stamp{}, false
		}
	}
	return stamp, true
}

// Append appends t in the given format: in UTC with +00 if the format has a
// zone, else in German legal time. For an unknown format it appends nothing.
func Append(dst []byte, t Instant, format int) []byte {
	from, to, zoned := layout(Pattern(format))
	if !zoned {
		t = toGerman(t)
	}
	year, month, day, hour, minute, second := t.split()
	if from == 0 && to > 0 && (year < 0 || year > 9999) {
		// No format can hold such a year. Let it show, and not pass for another.
		dst, from = strconv.AppendInt(dst, int64(year), 10), len("CCYY")
	}
	numbers := [...]int{year / 100, year % 100, month, day, hour, minute, second}
	for _, n := range numbers[from/2 : to/2] {
		dst = append(dst, byte('0'+n/10), byte('0'+n%10))
	}
	if zoned {
		dst = append(dst, "+00"...)
	}
	return dst
}

// Text returns t in German time for people to read, as in "2023-01-01 00:00".
func Text(t Instant) string {
	year, month, day, hour, minute, _ := toGerman(t).split()
	return fmt.Sprintf("%04d-%02d-%02d %02d:%02d", year, month, day, hour, minute)
}

// split returns the date and time of t in UTC.
func (t Instant) split() (year, month, day, hour, minute, second int) {
	d := t.date()
	year, month, day = d.split()
	seconds := int(t - d.at(0, 0))
	return year, month, day, seconds / 3600, seconds / 60 % 60, seconds % 60
}
