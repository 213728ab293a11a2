package reference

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
func TruthOf(holds bool) Truth {
	if holds {
		return True
	}
	return False
}

func not(t Truth) Truth { return True - t }
