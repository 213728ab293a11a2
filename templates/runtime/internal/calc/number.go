package calc

import (
	"cmp"
	"math"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// Int makes a number of a constant. In conditions, an absent edifact.Decimal stands for an unknown one.
func Int(n int64) edifact.Decimal { return edifact.NewDecimal(n, 0) }

// Compare relates two numbers by value.
func Compare(a, b edifact.Decimal) Order {
	if !a.IsSet() || !b.IsSet() {
		return 0
	}
	if a == b {
		return equal
	}
	return orderOf(a.Cmp(b))
}

// CompareUnits relates two numbers with the same scale.
func CompareUnits(a, b int64) Order { return orderOf(cmp.Compare(a, b)) }

// Within tests whether two numbers differ by no more than the tolerance.
func Within(a, b, tolerance edifact.Decimal) Truth {
	if a == b && a.IsSet() && tolerance.Sign() > 0 {
		return True
	}
	return Compare(a.Sub(b).Abs(), tolerance).AtMost()
}

// A Whole is a count or another small number, which compares with a constant faster than a decimal does.
type Whole int64

// UnknownWhole stands for a count that is not known.
const UnknownWhole Whole = math.MinInt64

// Decimals counts the digits after the decimal mark.
func Decimals(n edifact.Decimal) Whole {
	if !n.IsSet() {
		return UnknownWhole
	}
	return Whole(n.Scale())
}

// Number converts the count for arithmetic.
func (w Whole) Number() edifact.Decimal {
	if w == UnknownWhole {
		return edifact.Decimal{}
	}
	return Int(int64(w))
}

func (w Whole) given(holds bool) Truth {
	if w == UnknownWhole {
		return Unknown
	}
	return TruthOf(holds)
}

// Equal is =.
func (w Whole) Equal(n Whole) Truth { return w.given(w == n) }

// Less is <.
func (w Whole) Less(n Whole) Truth { return w.given(w < n) }

// AtMost is <=.
func (w Whole) AtMost(n Whole) Truth { return w.given(w <= n) }

// Greater is >.
func (w Whole) Greater(n Whole) Truth { return w.given(w > n) }

// AtLeast is >=.
func (w Whole) AtLeast(n Whole) Truth { return w.given(w >= n) }
