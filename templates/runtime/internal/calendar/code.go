package calendar

import (
	"bytes"
	"strings"
)

// A Format is an entry of EDIFACT's code list 2379.
type Format struct {
	Code string
	// Number is the code of a format of instants, for [Parse] and [Append].
	Number int
	// Pattern shows people how a value is written.
	Pattern string
	// Fits checks a value that is no instant: a day of any year, a span or a count. It is nil for instants.
	Fits func(value []byte) bool
}

var instants = []Format{
	{Code: "303", Number: 303, Pattern: "CCYYMMDDHHMMZZZ"},
	{Code: "304", Number: 304, Pattern: "CCYYMMDDHHMMSSZZZ"},
	{Code: "102", Number: 102, Pattern: "CCYYMMDD"},
	{Code: "203", Number: 203, Pattern: "CCYYMMDDHHMM"},
	{Code: "204", Number: 204, Pattern: "CCYYMMDDHHMMSS"},
	{Code: "401", Number: 401, Pattern: "HHMM"},
	{Code: "602", Number: 602, Pattern: "CCYY"},
	{Code: "610", Number: 610, Pattern: "CCYYMM"},
}

var others = []Format{
	{Code: "104", Pattern: "MMWWMMWW", Fits: isSpanOfWeeks},
	{Code: "106", Pattern: "MMDD", Fits: isDayOfYear},
	{Code: "501", Pattern: "HHMMHHMM", Fits: isSpanOfDay},
	{Code: "802", Pattern: "M", Fits: isCount},
	{Code: "803", Pattern: "W", Fits: isCount},
	{Code: "804", Pattern: "D", Fits: isCount},
	{Code: "Z01", Pattern: "ZZRB", Fits: isPeriodOfNotice},
}

// FormatOf returns the format with a code, or nil.
func FormatOf(code []byte) *Format {
	for _, formats := range [...][]Format{instants, others} {
		for i := range formats {
			if formats[i].Code == string(code) {
				return &formats[i]
			}
		}
	}
	return nil
}

// Pattern returns the layout of a format of instants, or "" for any other.
func Pattern(format int) string {
	for i := range instants {
		if instants[i].Number == format {
			return instants[i].Pattern
		}
	}
	return ""
}

func isCount(value []byte) bool { return len(value) > 0 && len(bytes.Trim(value, "0123456789")) == 0 }

func isDayOfYear(value []byte) bool {
	const leapYear = "2000"
	_, ok := Parse(append([]byte(leapYear), value...), 102)
	return ok
}

// isSpanOfWeeks checks two weeks, each given by its month and its place in that. The guides' own examples have a fifth.
func isSpanOfWeeks(value []byte) bool {
	isWeek := func(week []byte) bool { return isDayOfYear(week) && string(week[2:]) <= "05" }
	return len(value) == len("MMWWMMWW") && isWeek(value[:4]) && isWeek(value[4:])
}

func isSpanOfDay(value []byte) bool {
	isClock := func(clock []byte) bool {
		_, ok := Parse(clock, 401)
		return ok
	}
	return len(value) == len("HHMMHHMM") && isClock(value[:4]) && (isClock(value[4:]) || string(value[4:]) == "2400")
}

// isPeriodOfNotice checks a count, its unit, and the kind of day that it runs to.
func isPeriodOfNotice(value []byte) bool {
	const units, ends = "TWM", "MQHJTR"
	return len(value) == len("ZZRB") && isCount(value[:2]) && strings.IndexByte(units, value[2]) >= 0 && strings.IndexByte(ends, value[3]) >= 0
}
