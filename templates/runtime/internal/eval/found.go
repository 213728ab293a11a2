package eval

import (
	"bytes"
	"sort"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// Found holds the repeats that an index has for a key.
type Found struct {
	scope   *Scope
	index   *index
	entries []entry // from the first with the key
	// The entries from skip up to resume are left out.
	skip, resume int
	// unsure says that it is unknown whether any of them is meant.
	unsure bool
}

// All returns the repeats of an index without keys.
func (s *Scope) All(definition *Index) Found {
	x := s.indexOf(definition)
	return Found{scope: s, index: x, entries: x.entries}
}

// Find returns the repeats that have a key.
func (s *Scope) Find(definition *Index, key calc.Key) Found {
	f := s.All(definition)
	if key == nil {
		return f.If(calc.Unknown)
	}
	all, x := f.entries, f.index
	all = all[sort.Search(len(all), func(i int) bool { return bytes.Compare(x.key(all[i]), key) >= 0 }):]
	f.entries = all[:sort.Search(len(all), func(i int) bool { return !bytes.Equal(x.key(all[i]), key) })]
	return f
}

// If keeps the repeats only if a test that does not read them holds.
func (f Found) If(holds calc.Truth) Found {
	if holds == calc.True {
		return f
	}
	if holds == calc.False {
		return Found{}
	}
	return Found{unsure: f.unsure || len(f.entries) > 0 || f.isSpoiled()}
}

func (f *Found) isSpoiled() bool { return f.unsure || f.index != nil && f.index.spoiled }

// before counts the entries that start before a segment.
func (f Found) before(position int32) int {
	return sort.Search(len(f.entries), func(i int) bool { return f.entries[i].position >= position })
}

// Earlier keeps the repeats that precede the instance at hand of a node.
func (f Found) Earlier(self mig.NodeID) Found {
	if len(f.entries) > 0 {
		f.entries = f.entries[:f.before(f.scope.store.Position(self))]
	}
	return f
}

// Others leaves out the instance at hand of a node.
func (f Found) Others(self mig.NodeID) Found {
	if len(f.entries) > 0 {
		position := f.scope.store.Position(self)
		f.skip, f.resume = f.before(position), f.before(position+1)
	}
	return f
}

func (f *Found) sureBefore(i int) int {
	if i == 0 {
		return 0
	}
	return int(f.entries[i-1].sure)
}

// count returns how many repeats certainly belong, and whether more may.
func (f *Found) count() (sure int, unsure bool) {
	n := len(f.entries)
	sure = f.sureBefore(n) - (f.sureBefore(f.resume) - f.sureBefore(f.skip))
	return sure, sure < n-(f.resume-f.skip) || f.isSpoiled()
}

// Count counts the repeats.
func (f Found) Count() edifact.Decimal {
	if sure, unsure := f.count(); !unsure {
		return calc.Int(int64(sure))
	}
	return edifact.Decimal{}
}

// Any tests whether there is a repeat.
func (f Found) Any() calc.Truth {
	sure, unsure := f.count()
	if sure == 0 && unsure {
		return calc.Unknown
	}
	return calc.TruthOf(sure > 0)
}

// Summary sums up the repeats. It goes through them only for the values of others than one among them.
func (f Found) Summary() calc.Summary {
	n := len(f.entries)
	switch {
	case n == 0 || f.index.Value == nil:
		sure, unsure := f.count()
		return calc.Summary{Sure: sure, Unsure: unsure}
	case f.skip < f.resume:
		return f.Where(nil)
	}
	return f.index.values[f.entries[n-1].value].Spoiled(f.isSpoiled())
}

// Where sums up the repeats for which a further test holds.
func (f Found) Where(test Predicate) calc.Summary { return f.search(test, false) }

// Some tests whether a further test holds for one of the repeats.
func (f Found) Some(test Predicate) calc.Truth { return f.search(test, true).Any() }

func (f Found) search(test Predicate, oneIsEnough bool) calc.Summary {
	var summary calc.Summary
	s, x := f.scope, f.index
	for i, e := range f.entries {
		if f.skip <= i && i < f.resume {
			continue
		}
		x.visiting++
		s.store.Visit(x.steps, x.handles[e.handles:], func() {
			var value calc.Value
			if belongs := e.belongs.And(s.Holds(test)); belongs != calc.False {
				if x.Value != nil {
					value = x.Value(s)
				}
				summary = summary.With(calc.Summarize(belongs, x.Fold, value, e.position))
			}
		})
		if x.visiting--; oneIsEnough && summary.Sure > 0 {
			break
		}
	}
	return summary.Spoiled(f.isSpoiled())
}
