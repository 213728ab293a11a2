package edifact

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// Each operation first tries int64, which never allocates, and then math/big.

// int64Digits is the number of digits that always fit an int64.
const int64Digits = 18

var powersOfTen = [int64Digits + 1]int64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
}

// Sign returns -1, 0 or +1 as d is negative, zero or positive. It returns 0 if d
// is absent.
func (d Decimal) Sign() int {
	if d.wide != nil {
		return d.wide.Sign()
	}
	return cmp.Compare(d.units, 0)
}

// Cmp returns -1, 0 or +1 as d is less than, equal to or greater than e,
// whatever their scales. The absent value sorts before all numbers.
func (d Decimal) Cmp(e Decimal) int {
	switch {
	case d.set && e.set && d.scale == e.scale && d.wide == e.wide:
		return cmp.Compare(d.units, e.units)
	case d.set && e.set:
	case d.set:
		return +1
	case e.set:
		return -1
	}
	scale := max(d.scale, e.scale)
	if a, ok := d.unitsAt(scale); ok {
		if b, ok := e.unitsAt(scale); ok {
			return cmp.Compare(a, b)
		}
	}
	return d.wideAt(scale).Cmp(e.wideAt(scale))
}

// Equal reports whether d and e are the same number, as 10.5 and 10.50 are, or
// are both absent.
func (d Decimal) Equal(e Decimal) bool { return d.Cmp(e) == 0 }

// Neg returns -d.
func (d Decimal) Neg() Decimal {
	if d.wide != nil || d.units == math.MinInt64 {
		return wideDecimal(new(big.Int).Neg(d.wideAt(d.scale)), d.scale)
	}
	d.units = -d.units
	return d
}

// Abs returns d without its sign.
func (d Decimal) Abs() Decimal {
	if d.Sign() < 0 {
		return d.Neg()
	}
	return d
}

// Add returns d + e, with the larger of their scales.
func (d Decimal) Add(e Decimal) Decimal {
	if !d.set || !e.set {
		return Decimal{}
	}
	scale := max(d.scale, e.scale)
	if sum := d.units + e.units; (d.scale == e.scale || d.units == 0 && d.scale < scale || e.units == 0 && e.scale < scale) &&
		d.wide == nil && e.wide == nil && (d.units^sum)&(e.units^sum) >= 0 {
		return Decimal{units: sum, scale: scale, set: true}
	}
	if a, ok := d.unitsAt(scale); ok {
		if b, ok := e.unitsAt(scale); ok && (a^(a+b))&(b^(a+b)) >= 0 {
			return Decimal{units: a + b, scale: scale, set: true}
		}
	}
	return wideDecimal(new(big.Int).Add(d.wideAt(scale), e.wideAt(scale)), scale)
}

// Sub returns d - e, with the larger of their scales.
func (d Decimal) Sub(e Decimal) Decimal { return d.Add(e.Neg()) }

// Mul returns d × e, with the sum of their scales.
func (d Decimal) Mul(e Decimal) Decimal {
	if !d.set || !e.set {
		return Decimal{}
	}
	if units, ok := multiplyUnits(d.units, e.units); ok && d.wide == nil && e.wide == nil {
		return Decimal{units: units, scale: d.scale + e.scale, set: true}
	}
	return wideDecimal(new(big.Int).Mul(d.wideAt(d.scale), e.wideAt(e.scale)), d.scale+e.scale)
}

// Div returns d ÷ by with exactly that many places after the point, rounded half
// away from zero. The result is absent if by is 0, or unless places is between 0
// and 1000.
func (d Decimal) Div(by Decimal, places int) Decimal {
	if !d.set || by.Sign() == 0 || uint(places) > maxDecimalDigits {
		return Decimal{}
	}
	// The units of the quotient are those of d over those of by, once the scale
	// of d exceeds that of by by exactly the places.
	scale := int32(places)
	upper := max(d.scale, by.scale+scale)
	if a, ok := d.unitsAt(upper); ok && a != math.MinInt64 {
		if b, ok := by.unitsAt(upper - scale); ok {
			units := a / b
			if 2*unitsMagnitude(a%b) >= unitsMagnitude(b) {
				units += int64(d.Sign() * by.Sign())
			}
			return Decimal{units: units, scale: scale, set: true}
		}
	}
	divisor := by.wideAt(upper - scale)
	units, rest := new(big.Int).QuoRem(d.wideAt(upper), divisor, new(big.Int))
	if rest.Lsh(rest, 1).CmpAbs(divisor) >= 0 {
		units.Add(units, big.NewInt(int64(d.Sign()*by.Sign())))
	}
	return wideDecimal(units, scale)
}

// Round returns d with exactly that many places after the point, rounded half
// away from zero or filled with zeros. The result is absent unless places is
// between 0 and 1000.
func (d Decimal) Round(places int) Decimal {
	if int(d.scale) == places && places <= maxDecimalDigits {
		return d
	}
	return d.Div(NewDecimal(1, 0), places)
}

// Trim returns d without the zeros that end its fraction: 10.50 becomes 10.5.
func (d Decimal) Trim() Decimal {
	for d.wide != nil && d.scale > 0 {
		units, rest := new(big.Int).QuoRem(d.wide, big.NewInt(10), new(big.Int))
		if rest.Sign() != 0 {
			return d
		}
		d = wideDecimal(units, d.scale-1)
	}
	for d.scale > 0 && d.units%10 == 0 {
		d.units /= 10
		d.scale--
	}
	return d
}

// unitsAt returns the units of d at a scale no less than its own, if they fit.
func (d Decimal) unitsAt(scale int32) (int64, bool) {
	if scale == d.scale {
		return d.units, d.wide == nil
	}
	return d.scaledUnits(scale - d.scale)
}

func (d Decimal) scaledUnits(digits int32) (int64, bool) {
	if d.wide != nil || digits > int64Digits {
		return 0, false
	}
	return multiplyUnits(d.units, powersOfTen[digits])
}

// wideAt returns the units of d at a scale no less than its own. The caller must
// not change them.
func (d Decimal) wideAt(scale int32) *big.Int {
	units := d.wide
	if units == nil {
		units = big.NewInt(d.units)
	}
	if scale == d.scale {
		return units
	}
	factor := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(scale-d.scale)), nil)
	return factor.Mul(factor, units)
}

func wideDecimal(units *big.Int, scale int32) Decimal {
	if units.IsInt64() {
		return Decimal{units: units.Int64(), scale: scale, set: true}
	}
	return Decimal{wide: units, scale: scale, set: true}
}

func multiplyUnits(a, b int64) (product int64, fits bool) {
	high, low := bits.Mul64(unitsMagnitude(a), unitsMagnitude(b))
	return a * b, high == 0 && low <= math.MaxInt64
}

func unitsMagnitude(units int64) uint64 {
	if units < 0 {
		return -uint64(units)
	}
	return uint64(units)
}
