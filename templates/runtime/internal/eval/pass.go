package eval

import (
	"bytes"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// unitScale is the scale that most amounts have.
const unitScale = 2

// maxBuckets bounds the keys of a tally. With more, its sums are unknown.
const maxBuckets = 256

// Pass adds a streamed instance that has been checked to the tallies, and ends those that count within it.
func (s *Scope) Pass(group *mig.Node) {
	work := &s.byGroup[group.ID]
	// Advices and time series need only these sums and dates, which are added without a call.
	for i, t := range work.adds {
		t.within.isUsed = true
		if t.plain != nil && t.addUnits(t.plain) {
			continue
		}
		if date := t.date; date != nil && date.Info&store.Sound != 0 && date.Units != 0 && !t.dateSeen.Excess {
			t.summary.AddDate(t.Fold, calc.Date(date.Units), t.dateItem.Number)
			continue
		}
		s.addAll(work.adds[i:])
		break
	}
	if work.isUsed || work.passes != nil {
		s.finish(group, work)
	}
}

func (s *Scope) addAll(tallies []*tally) {
	s.lenient = true // a sum cannot tell later that it rests on a Known answer
	for _, t := range tallies {
		if t.within.isUsed = true; t.plain == nil || !t.addUnits(t.plain) {
			s.add(t)
		}
	}
	s.lenient = false
}

func (s *Scope) finish(group *mig.Node, work *tallyWork) {
	work.isUsed = false
	for _, t := range work.passes {
		t.within.isUsed = true
		t.spoiled = t.spoiled || !s.store.IsCountSound(t.steps[slices.Index(t.steps, group)+1])
	}
	for _, t := range work.ends {
		t.reset()
	}
}

func (s *Scope) add(t *tally) {
	if s.store.IsSingle(t.inner) {
		s.addOne(t)
		return
	}
	complete := s.store.Each(t.inner, func() bool {
		s.addOne(t)
		return true
	})
	t.spoiled = t.spoiled || !complete
}

func (s *Scope) addOne(t *tally) {
	if t.Value != nil {
		s.addValue(t)
		return
	}
	switch summand := s.summand(t.Term, t.Where); {
	case !summand.IsSet():
		t.spoiled = true
	case t.Key == nil:
		t.sum = t.sum.Add(summand)
	default:
		if b := t.bucketFor(t.Key(s)); b != nil {
			b.sum = b.sum.Add(summand)
		}
	}
}

func (s *Scope) addValue(t *tally) {
	belongs, summary := s.Holds(t.Where), &t.summary
	if belongs == calc.False {
		return
	}
	if t.Key != nil {
		b := t.bucketFor(t.Key(s))
		if b == nil {
			return
		}
		summary = &b.summary
	}
	*summary = summary.With(calc.Summarize(belongs, t.Fold, t.Value(s), s.store.Position(t.Over)))
}

// addUnits adds an amount without making a decimal of it, if it is sound, has the usual scale and cannot overflow the sum.
func (t *tally) addUnits(v *store.Value) bool {
	const headroom = 1 << 62
	if v.Info&(store.Sound|store.Wide) != store.Sound || v.Info.Scale() != unitScale || t.units > headroom || t.units < -headroom {
		return false
	}
	t.units, t.hasUnits = t.units+v.Units, true
	return true
}

func (t *tally) find(key calc.Key) *bucket {
	for i := range t.buckets {
		if bytes.Equal(t.buckets[i].key, key) {
			return &t.buckets[i]
		}
	}
	return nil
}

// bucketFor returns the bucket of a key, which may be new. If there can be none, it spoils the tally.
func (t *tally) bucketFor(key calc.Key) *bucket {
	b := t.find(key)
	switch {
	case key == nil || b == nil && len(t.buckets) == maxBuckets:
		t.spoiled = true
		return nil
	case b == nil:
		t.buckets = slices.Grow(t.buckets, 1)[:len(t.buckets)+1] // reuses the memory of an earlier key
		b = &t.buckets[len(t.buckets)-1]
		*b = bucket{key: append(b.key[:0], key...), sum: calc.Int(0)}
	}
	return b
}
