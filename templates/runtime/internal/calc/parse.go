package calc

import (
	"bytes"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// MaxUnitDigits is how many digits always fit into an int64.
const MaxUnitDigits = 18

// IsDigit reports whether a byte is one of 0 to 9.
func IsDigit(c byte) bool { return c-'0' <= 9 }

// ScanNumber reads a text as a number without its decimal mark. If it is none, digits is 0. Beyond [MaxUnitDigits], units means nothing.
func ScanNumber(text []byte, mark byte) (units int64, scale, digits int) {
	sign := 0
	if len(text) > 0 && text[0] == '-' {
		sign = 1
	}
	i := sign
	for ; i < len(text) && IsDigit(text[i]); i++ {
		units = units*10 + int64(text[i]-'0')
	}
	digits = i - sign
	if digits > 0 && i+1 < len(text) && text[i] == mark && IsDigit(text[i+1]) {
		for i++; i < len(text) && IsDigit(text[i]); i++ {
			units = units*10 + int64(text[i]-'0')
		}
		scale = i - sign - digits - 1
	}
	if i < len(text) {
		return 0, 0, 0
	}
	return units * int64(1-2*sign), scale, digits + scale
}

// ParseNumber reads a text as a number of any length, which is absent if it is none.
func ParseNumber(text []byte, mark byte) edifact.Decimal {
	switch units, scale, digits := ScanNumber(text, mark); {
	case digits == 0:
		return edifact.Decimal{}
	case digits <= MaxUnitDigits:
		return edifact.NewDecimal(units, scale)
	}
	number, _ := edifact.ParseDecimal(string(bytes.Replace(text, []byte{mark}, []byte("."), 1))) // one that is too long stays absent
	return number
}
