package calc

// Truth has three values, ordered so that "and" is the minimum and "or" the maximum.
type Truth uint8

// The values of Truth.
const (
	False Truth = iota
	Unknown
	True
)

func (t Truth) String() string { return [...]string{"false", "unknown", "true"}[t] }

// TruthOf is True or False.
func TruthOf(b bool) Truth {
	var t Truth
	if b {
		t = 1
	}
	return t * True
}

// Not negates a truth.
func Not(t Truth) Truth { return True - t }

// And is false if one side is, and else unknown if one is.
func (t Truth) And(other Truth) Truth { return min(t, other) }

// Or is true if one side is, and else unknown if one is.
func (t Truth) Or(other Truth) Truth { return max(t, other) }

// Xor is true if exactly one side is. A longer chain is [One].
func (t Truth) Xor(other Truth) Truth {
	if (t|other)&Unknown != 0 {
		return Unknown
	}
	return t ^ other
}

// One is true if exactly one operand is.
func One(operands ...Truth) Truth {
	trues, unknown := 0, false
	for _, t := range operands {
		trues += int(t >> 1)
		unknown = unknown || t == Unknown
	}
	if unknown && trues < 2 {
		return Unknown
	}
	return TruthOf(trues == 1)
}

// An Order is the result of a comparison: a set of the three relations, which is empty if a side is unknown.
type Order uint8

const (
	less Order = 1 << iota
	equal
	greater
)

func orderOf(sign int) Order { return 1 << ((sign + 1) & 3) }

func (o Order) is(relations Order) Truth {
	if o == 0 {
		return Unknown
	}
	return TruthOf(o&relations != 0)
}

// Equal is =.
func (o Order) Equal() Truth { return o.is(equal) }

// Less is <.
func (o Order) Less() Truth { return o.is(less) }

// AtMost is <=.
func (o Order) AtMost() Truth { return o.is(less | equal) }

// Greater is >.
func (o Order) Greater() Truth { return o.is(greater) }

// AtLeast is >=.
func (o Order) AtLeast() Truth { return o.is(greater | equal) }
