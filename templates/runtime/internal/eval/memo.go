package eval

import (
	"sync/atomic"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A Memo names a predicate that is slow and reads nothing but a few values. A scope remembers its
// latest result, since a file has the same partners, periods and OBIS codes over and over.
type Memo struct{ number atomic.Uint32 }

var memoCount atomic.Uint32

// A recall is the latest result of a predicate at one place, with the values that it came from.
type recall struct {
	memo   *Memo
	inputs []input
	mark   byte
	result calc.Truth
}

// An input is a value as it has been read and, if it is a text, as it is written.
type input struct {
	value   store.Value
	written []byte
}

// Remember evaluates a predicate, unless the values that it reads are those that it has last seen.
// A value that is not sound is never the same, since what it counts as depends on the segments around it.
func (s *Scope) Remember(memo *Memo, p Predicate, reads ...mig.Slot) calc.Truth {
	last := s.recallOf(memo, reads[0])
	if last.memo != memo || s.lenient || last.mark != s.store.Syntax.Decimal {
		return s.evaluateAndKeep(memo, p, reads)
	}
	for i, slot := range reads {
		v, in := &s.values[slot], &last.inputs[i]
		if s.read |= v.Info; !v.SameAs(in.value) || len(in.written) > 0 && string(s.store.Written(v)) != string(in.written) {
			return s.evaluateAndKeep(memo, p, reads)
		}
	}
	return last.result
}

// recallOf returns the room for a predicate's result. One that reads the value at hand has room for each node.
func (s *Scope) recallOf(memo *Memo, firstRead mig.Slot) *recall {
	const spread = 37
	index := memo.number.Load() * spread
	if firstRead == This {
		index += uint32(s.focus)
	}
	return &s.recalls[uint8(index)]
}

func (s *Scope) evaluateAndKeep(memo *Memo, p Predicate, reads []mig.Slot) calc.Truth {
	if memo.number.Load() == 0 {
		memo.number.CompareAndSwap(0, memoCount.Add(1))
	}
	asks := s.asks
	result := p(s)
	if s.asks == asks && !s.lenient {
		last := s.recallOf(memo, reads[0])
		s.keepInputs(last, memo, reads)
		last.result = result
	}
	return result
}

func (s *Scope) keepInputs(r *recall, memo *Memo, reads []mig.Slot) {
	for len(r.inputs) < len(reads) {
		r.inputs = append(r.inputs, input{})
	}
	r.memo, r.mark = memo, s.store.Syntax.Decimal
	for i, slot := range reads {
		v, in := &s.values[slot], &r.inputs[i]
		if in.value, in.written = *v, in.written[:0]; v.IsText() {
			in.written = append(in.written, s.store.Written(v)...)
		}
	}
}
