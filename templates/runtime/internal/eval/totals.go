package eval

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// Key starts the key of a tally's term, which is valid until the next one is started.
func (s *Scope) Key() calc.Key { return s.keyBuffer[:0] }

// Total returns the sum of a tally without a key.
func (s *Scope) Total(index int) edifact.Decimal {
	switch t := s.tally(index); {
	case !s.isComplete(t):
		return edifact.Decimal{}
	case t.hasUnits:
		return t.sum.Add(edifact.NewDecimal(t.units, unitScale))
	default:
		return t.sum
	}
}

// TotalFor returns a tally's sum for a key.
func (s *Scope) TotalFor(index int, key calc.Key) edifact.Decimal {
	t := s.tally(index)
	if key == nil || !s.isComplete(t) {
		return edifact.Decimal{}
	}
	if b := t.find(key); b != nil {
		return b.sum
	}
	return calc.Int(0)
}

// Passed sums up the values of a tally without a key.
func (s *Scope) Passed(index int) calc.Summary {
	t := s.tally(index)
	return t.summary.Spoiled(!s.isComplete(t))
}

// PassedDate is the date that a tally without a key has kept.
func (s *Scope) PassedDate(index int) calc.Date {
	s.read = store.Varies // which is Vary, but leaves this method small enough to be inlined
	if t := &s.all[index]; s.isComplete(t) {
		return t.summary.Date()
	}
	return 0
}

// PassedFor sums up a tally's values for a key.
func (s *Scope) PassedFor(index int, key calc.Key) calc.Summary {
	var summary calc.Summary
	t := s.tally(index)
	if b := t.find(key); b != nil {
		summary = b.summary
	}
	return summary.Spoiled(key == nil || !s.isComplete(t))
}

// Counted tests whether a tally has counted an instance.
func (s *Scope) Counted(index int) calc.Truth {
	t := s.tally(index)
	switch {
	case t.sum.Sign() > 0:
		return calc.True
	case !s.isComplete(t):
		return calc.Unknown
	}
	return calc.False
}

func (s *Scope) tally(index int) *tally {
	s.Vary()
	return &s.all[index]
}

func (s *Scope) isComplete(t *tally) bool {
	return !t.spoiled && !t.idle && s.store.IsCountSound(t.steps[0])
}
