package wording

import "github.com/ahbgen/ahbgen/spec"

// A Voice words values and tests. The zero value words them as findings do.
type Voice struct {
	// Element, if set, names the elements in place of their own words.
	Element func(*spec.Element) string
	// AtHand, if set, is the element to name for "value".
	AtHand *spec.Element

	// joining says that the words stand inside a range, where two values that are compared need a verb between them.
	joining bool
}

var plain Voice

// Noun names a value.
func (v Voice) Noun(e spec.Expr) spec.Words { return v.noun(e) }

// Clause words a test, or its opposite, with the German verb last.
func (v Voice) Clause(e spec.Expr, holds bool) spec.Words { return v.clause(e, holds) }

func (v Voice) inRange() Voice {
	v.joining = true
	return v
}

func (v Voice) value(element *spec.Element) words {
	if v.Element != nil {
		return same(v.Element(element))
	}
	return elementNoun(element)
}
