package edifact

import (
	"bytes"
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

// A Decimal is an exact decimal number of any size. It is immutable and keeps
// its scale, the number of digits after the point: 10.50 prints as 10.50.
//
// The zero value is absent, which is not the number 0. Arithmetic with an absent
// operand gives an absent result. Compare with [Decimal.Equal] or [Decimal.Cmp],
// not with ==.
type Decimal struct {
	// The number is its units divided by 10^scale.
	units int64
	wide  *big.Int // the units if, and only if, they do not fit an int64
	scale int32
	set   bool
}

// maxDecimalDigits bounds the numbers that are parsed and the scales that are
// asked for. EDIFACT's longest numbers have 35 digits.
const maxDecimalDigits = 1000

// NewDecimal returns units divided by 10^scale: NewDecimal(1050, 2) is 10.50.
// It panics unless scale is between 0 and 1000.
func NewDecimal(units int64, scale int) Decimal {
	if uint(scale) > maxDecimalDigits {
		panic("edifact: the scale of a Decimal must be between 0 and 1000")
	}
	return Decimal{units: units, scale: int32(scale), set: true}
}

// ParseDecimal reads a number in EDIFACT's form: an optional minus, digits, and
// optionally a point with more digits. It accepts no plus, exponent or thousands
// separator, and at most 1000 digits.
func ParseDecimal(text string) (Decimal, error) {
	unsigned, negative := strings.CutPrefix(text, "-")
	whole, fraction, pointed := strings.Cut(unsigned, ".")
	digits := len(whole) + len(fraction)
	if digits > maxDecimalDigits {
		return Decimal{}, fmt.Errorf("a number may have %d digits, but this text has %d bytes", maxDecimalDigits, len(text))
	}
	units, wholeOK := shiftInDigits(0, whole)
	units, fractionOK := shiftInDigits(units, fraction)
	if !wholeOK || pointed && !fractionOK {
		// The copy lets callers keep text on their stack.
		return Decimal{}, fmt.Errorf("%q is not a number such as 12 or -0.50", strings.Clone(text))
	}
	d := NewDecimal(units, len(fraction))
	if digits > int64Digits {
		wide, _ := new(big.Int).SetString(whole+fraction, 10)
		d = wideDecimal(wide, d.scale)
	}
	if negative {
		d = d.Neg()
	}
	return d, nil
}

// shiftInDigits appends digits to units, which may overflow. It reports whether
// there is a digit and nothing else.
func shiftInDigits(units int64, digits string) (int64, bool) {
	for i := range len(digits) {
		digit := digits[i] - '0'
		if digit > 9 {
			return 0, false
		}
		units = 10*units + int64(digit)
	}
	return units, digits != ""
}

// MustDecimal is like [ParseDecimal], but panics if text is not a number. It is
// meant for constants.
func MustDecimal(text string) Decimal {
	d, err := ParseDecimal(text)
	if err != nil {
		panic("edifact: " + err.Error())
	}
	return d
}

// IsSet reports whether d is a number, and not absent.
func (d Decimal) IsSet() bool { return d.set }

// IsZero reports whether d is absent, so that the JSON option omitzero leaves
// out only what is not there. It is false for the number 0; test that with
// [Decimal.Sign].
func (d Decimal) IsZero() bool { return !d.set }

// Scale returns the number of digits after the point.
func (d Decimal) Scale() int { return int(d.scale) }

// Int64 returns d, and true, if d is a whole number that fits an int64.
func (d Decimal) Int64() (int64, bool) {
	if d = d.Trim(); !d.set || d.scale > 0 || d.wide != nil {
		return 0, false
	}
	return d.units, true
}

// String returns d in the form that [ParseDecimal] reads, or "" if d is absent.
func (d Decimal) String() string {
	return string(d.appendTo(make([]byte, 0, 48)))
}

// AppendText appends d as [Decimal.String] writes it. It never fails.
func (d Decimal) AppendText(dst []byte) ([]byte, error) { return d.appendTo(dst), nil }

// MarshalText returns d as [Decimal.String] writes it, so that JSON holds a
// string, which no reader will round. It never fails.
func (d Decimal) MarshalText() ([]byte, error) { return d.appendTo([]byte{}), nil }

// UnmarshalText reads text as [ParseDecimal] does, except that empty text gives
// the absent value. On an error it leaves d as it was.
func (d *Decimal) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		*d = Decimal{}
		return nil
	}
	parsed, err := ParseDecimal(string(text))
	if err == nil {
		*d = parsed
	}
	return err
}

func (d Decimal) appendTo(dst []byte) []byte {
	if !d.set {
		return dst
	}
	var digits []byte
	if d.wide != nil {
		digits = d.wide.Append(nil, 10)
	} else {
		digits = strconv.AppendInt(make([]byte, 0, 20), d.units, 10)
	}
	digits, negative := bytes.CutPrefix(digits, []byte("-"))
	if negative {
		dst = append(dst, '-')
	}
	whole := len(digits) - d.Scale()
	if whole > 0 {
		dst, digits = append(dst, digits[:whole]...), digits[whole:]
	} else {
		dst = append(dst, '0')
	}
	if d.scale > 0 {
		dst = append(dst, '.')
	}
	for ; whole < 0; whole++ {
		dst = append(dst, '0')
	}
	return append(dst, digits...)
}
