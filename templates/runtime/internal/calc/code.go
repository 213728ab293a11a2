package calc

// Packed is a code of up to six characters, which compares in one step. It is 0 if rightly absent.
type Packed uint64

// The size of a packed code.
const (
	MaxPacked  = 6
	PackedBits = 8 * MaxPacked
)

const (
	// TooLong stands for any longer value.
	TooLong Packed = 1<<PackedBits - 1
	// UnknownCode stands for a value that is not known.
	UnknownCode Packed = 1 << PackedBits
)

// Pack packs a code.
func Pack(code []byte) Packed {
	if len(code) > MaxPacked {
		return TooLong
	}
	var packed Packed
	for _, c := range code {
		packed = packed<<8 | Packed(c)
	}
	return packed
}

// Is tests for a code.
func (p Packed) Is(code Packed) Truth {
	if p == UnknownCode {
		return Unknown
	}
	return TruthOf(p == code)
}

// Either tests for one of two codes, without a branch that a processor could not foresee.
func (p Packed) Either(a, b Packed) Truth {
	if p == UnknownCode {
		return Unknown
	}
	return TruthOf(p == a) | TruthOf(p == b)
}

// In tests for one of the codes.
func (p Packed) In(codes ...Packed) Truth {
	if p == UnknownCode {
		return Unknown
	}
	for _, code := range codes {
		if p == code {
			return True
		}
	}
	return False
}
