package reference

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

func (p *Place) some(e spec.Some) Truth {
	repeats, complete := p.Range(e.Over, e.Among)
	found := False
	if !complete {
		found = Unknown
	}
	for _, repeat := range repeats {
		if found = max(found, p.Inside(repeat).Truth(e.Where)); found == True {
			break
		}
	}
	return found
}

// Chosen returns the repeats that a sum takes, and whether these are certainly all.
func (p *Place) Chosen(e spec.Sum) (chosen []*Instance, certain bool) {
	repeats, certain := p.Range(e.Over, e.Among)
	for _, repeat := range repeats {
		belongs := p.belongs(e, repeat)
		if certain = certain && belongs != Unknown; belongs == True {
			chosen = append(chosen, repeat)
		}
	}
	return chosen, certain
}

func (p *Place) belongs(e spec.Sum, repeat *Instance) Truth {
	inner := p.Inside(repeat)
	belongs := inner.Truth(e.Where)
	for _, key := range e.Keys {
		// The outer side stands inside the range, but does not see its repeat.
		belongs = min(belongs, relate(inner.Value(key.Inner), "=", p.Inside(p.Repeat).Value(key.Outer)))
	}
	return belongs
}

func (p *Place) sum(e spec.Sum) pure.Value {
	chosen, certain := p.Chosen(e)
	switch {
	case !certain:
		return pure.Value{}
	case e.Term == nil:
		return pure.Whole(len(chosen))
	}
	total := pure.Whole(0).Number
	for _, repeat := range chosen {
		total = total.Add(p.Inside(repeat).numberOr(e.Term, pure.Whole(0)).Number)
	}
	return pure.NumberOf(total)
}

func (p *Place) pick(e spec.Pick) pure.Value {
	if e.Which == spec.Previous {
		return p.previous(e)
	}
	beats := "<"
	if e.Which == spec.Greatest {
		beats = ">"
	}
	var best pure.Value
	for _, from := range e.From {
		chosen, certain := p.Chosen(from)
		if !certain {
			return pure.Value{}
		}
		for _, repeat := range chosen {
			v := p.Inside(repeat).Value(from.Term)
			if v.Kind == pure.Unknown {
				return v
			}
			if relate(v, beats, best) != False {
				best = v
			}
		}
	}
	return best
}

// previous returns the value of the last repeat that may belong to the range. It is unknown unless that one certainly does.
func (p *Place) previous(e spec.Pick) pure.Value {
	var last *Instance
	var value pure.Value
	for _, from := range e.From {
		repeats, complete := p.Range(from.Over, from.Among)
		if !complete {
			return pure.Value{}
		}
		for _, repeat := range slices.Backward(repeats) {
			if last != nil && repeat.precedes(last) {
				break
			}
			belongs := p.belongs(from, repeat)
			if belongs == False {
				continue
			}
			if last, value = repeat, (pure.Value{}); belongs == True {
				value = p.Inside(repeat).Value(from.Term)
			}
		}
	}
	return value
}
