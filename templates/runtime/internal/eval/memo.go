package eval

import (
	"bytes"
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
func (s *Scope) Remember(memo *Memo, p Predicate, reads ...mig.Slot) calc.Truth {
	index := memo.number.Load()
	if index == 0 {
		memo.number.CompareAndSwap(0, memoCount.Add(1))
		index = memo.number.Load()
	}
	if index *= 37; reads[0] == This {
		index += uint32(s.focus)
	}
	last := &s.recalls[uint8(index)]
	if last.memo == memo && !s.lenient && s.hasInputs(last, reads) {
		return last.result
	}
	asks := s.asks
	result := p(s)
	if s.asks == asks && !s.lenient {
		s.keepInputs(last, memo, reads)
		last.result = result
	}
	return result
}

// hasInputs fails at a value that is not sound, since what that counts as depends on the segments around it.
func (s *Scope) hasInputs(r *recall, reads []mig.Slot) bool {
	inputs := r.inputs[:len(reads)]
	for i, slot := range reads {
		if v, in := &s.values[slot], &inputs[i]; !v.SameAs(in.value) || len(in.written) > 0 && !bytes.Equal(s.store.Written(v), in.written) {
			return false
		}
	}
	return r.mark == s.store.Syntax.Decimal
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
