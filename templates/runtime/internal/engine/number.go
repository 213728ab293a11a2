package engine

import "github.com/ahbgen/ahbgen/templates/runtime/edifact"

// Int makes a whole number. In conditions, an absent edifact.Decimal stands for an unknown one.
func Int(n int64) edifact.Decimal { return edifact.NewDecimal(n, 0) }

// Compare relates two numbers by value.
func Compare(a, b edifact.Decimal) Order {
	if !a.IsSet() || !b.IsSet() {
		return 0
	}
	return orderOf(a.Cmp(b))
}

// Within tests whether two numbers differ by no more than the tolerance.
func Within(a, b, tolerance edifact.Decimal) Truth {
	return Compare(a.Sub(b).Abs(), tolerance).AtMost()
}

// Decimals counts the digits after the decimal mark.
func Decimals(n edifact.Decimal) edifact.Decimal {
	if !n.IsSet() {
		return n
	}
	return Int(int64(n.Scale()))
}
