package engine

import (
	"bytes"
	"encoding/binary"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// maxBuckets bounds the keys of a tally. With more, its sums are unknown.
const maxBuckets = 256

// A Tally is a sum or count over the streamed group, taken while it streams.
type Tally struct {
	Over  *Path
	Term  *Path     // nil to count
	Where Predicate // nil for all
	// Key, if set, keeps a sum for each key.
	Key func(*Scope) Key
}

// A tally holds the sums of a Tally for the message at hand.
type tally struct {
	buckets []bucket
	// spoiled says that an instance could not be added, so that only lower bounds are known.
	spoiled bool
}

type bucket struct {
	key Key
	sum edifact.Decimal
}

// A Key is a row of values in a form that compares by its bytes. It is nil if one of them is unknown.
type Key []byte

// Key starts a key, which is valid until the next one is started.
func (s *Scope) Key() Key { return s.run.keyBuffer[:0] }

// Text adds a text to the key.
func (k Key) Text(t Text) Key {
	if k == nil || t == nil {
		return nil
	}
	return append(append(k, t...), 0)
}

// Number adds a number to the key.
func (k Key) Number(n edifact.Decimal) Key {
	if k == nil || !n.IsSet() {
		return nil
	}
	k, _ = n.Trim().AppendText(k)
	return append(k, 0)
}

// Date adds a date to the key.
func (k Key) Date(d Date) Key {
	if k == nil || !d.known {
		return nil
	}
	return binary.BigEndian.AppendUint64(k, uint64(d.At))
}

func (r *run) resetTallies() {
	for len(r.tallies) < len(r.plan.Tallies) {
		r.tallies = append(r.tallies, tally{})
	}
	for i := range r.plan.Tallies {
		r.tallies[i] = tally{buckets: r.tallies[i].buckets[:0]}
	}
}

func (r *run) addToTallies() {
	for i := range r.plan.Tallies {
		definition, t := &r.plan.Tallies[i], &r.tallies[i]
		complete := r.each(r.root, definition.Over.Steps, func() bool {
			key := Key{}
			if definition.Key != nil {
				key = definition.Key(&r.Scope)
			}
			t.add(key, r.summand(definition.Term, definition.Where))
			return true
		})
		t.spoiled = t.spoiled || !complete
	}
}

func (t *tally) find(key Key) *bucket {
	for i := range t.buckets {
		if bytes.Equal(t.buckets[i].key, key) {
			return &t.buckets[i]
		}
	}
	return nil
}

func (t *tally) add(key Key, summand edifact.Decimal) {
	b := t.find(key)
	switch {
	case key == nil || !summand.IsSet() || b == nil && len(t.buckets) == maxBuckets:
		t.spoiled = true
	case b != nil:
		b.sum = b.sum.Add(summand)
	default:
		if len(t.buckets) == cap(t.buckets) {
			t.buckets = append(t.buckets, bucket{})
		} else {
			t.buckets = t.buckets[:len(t.buckets)+1] // reuses the memory of an earlier key
		}
		b = &t.buckets[len(t.buckets)-1]
		b.key, b.sum = append(b.key[:0], key...), summand
	}
}

// Total returns a tally's sum for a key, which is empty if the tally has none.
func (s *Scope) Total(index int, key Key) edifact.Decimal {
	t := &s.run.tallies[index]
	if key == nil || !s.isComplete(t) {
		return edifact.Decimal{}
	}
	if b := t.find(key); b != nil {
		return b.sum
	}
	return Int(0)
}

// Counted tests whether a tally has counted an instance.
func (s *Scope) Counted(index int) Truth {
	t := &s.run.tallies[index]
	switch {
	case len(t.buckets) > 0 && t.buckets[0].sum.Sign() > 0:
		return True
	case !s.isComplete(t):
		return Unknown
	}
	return False
}

func (s *Scope) isComplete(t *tally) bool {
	root, stream := s.run.root, s.run.plan.stream.index
	return !t.spoiled && (root.members[stream].count > 0 || root.absence(stream) == False)
}
