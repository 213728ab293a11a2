package engine

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// unitScale is the scale that most amounts have.
const unitScale = 2

// maxBuckets bounds the keys of a tally. With more, its sums are unknown.
const maxBuckets = 256

// A Tally is a sum or count over the streamed group, taken while it streams.
type Tally struct {
	Over  NodeID
	Term  Slot      // or Count
	Where Predicate // nil for all
	// Key, if set, keeps a sum for each key.
	Key func(*Scope) Key
}

// A tally holds the sums of a Tally for the message at hand.
type tally struct {
	sum edifact.Decimal // without a key
	// units is a further part of that sum, with unitScale.
	units    int64
	hasUnits bool
	buckets  []bucket
	// spoiled says that an instance could not be added, so that only lower bounds are known.
	spoiled bool
}

type bucket struct {
	key Key
	sum edifact.Decimal
}

// A Key is a row of values in a form that compares by its bytes. It is nil if one of them is unknown.
type Key []byte

// NewKey starts a key to look something up with.
func NewKey() Key { return make(Key, 0, 64) }

// Key starts the key of a tally's term, which is valid until the next one is started.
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
	if whole, ok := n.Int64(); ok {
		return binary.BigEndian.AppendUint64(append(k, 0), uint64(whole))
	}
	k, _ = n.Trim().AppendText(k)
	return append(k, 0)
}

// Date adds a date to the key.
func (k Key) Date(d Date) Key {
	if k == nil || !d.known() {
		return nil
	}
	return binary.BigEndian.AppendUint64(k, uint64(d.at()))
}

func (r *run) resetTallies() {
	for len(r.tallies) < len(r.plan.Tallies) {
		r.tallies = append(r.tallies, tally{})
	}
	for i := range r.plan.Tallies {
		r.tallies[i] = tally{sum: Int(0), buckets: r.tallies[i].buckets[:0]}
	}
}

func (r *run) addToTallies() {
	for i, plainTerm := range r.plan.plainTerms {
		if t := &r.tallies[i]; plainTerm == 0 || !t.addUnits(&r.values[plainTerm]) {
			r.addToTally(t, &r.plan.Tallies[i])
		}
	}
}

func (r *run) addToTally(t *tally, definition *Tally) {
	complete := r.each(r.plan.nodes[definition.Over].chain, func() bool {
		summand := r.summand(definition.Term, definition.Where)
		switch {
		case !summand.IsSet():
			t.spoiled = true
		case definition.Key == nil:
			t.sum = t.sum.Add(summand)
		default:
			t.add(definition.Key(&r.Scope), summand)
		}
		return true
	})
	t.spoiled = t.spoiled || !complete
}

func (p *plan) findPlainTallies() {
	for _, t := range p.Tallies {
		repeats := slices.ContainsFunc(p.nodes[t.Over].chain[1:], func(n *node) bool { return n.max > 1 })
		if t.Where != nil || t.Key != nil || repeats {
			t.Term = 0
		}
		p.plainTerms = append(p.plainTerms, t.Term)
	}
}

// addUnits adds an amount without making a decimal of it, if it is sound, has the usual scale and cannot overflow the sum.
func (t *tally) addUnits(v *value) bool {
	const headroom = 1 << 62
	if v.info&(sound|wide) != sound || v.info.scale() != unitScale || t.units > headroom || t.units < -headroom {
		return false
	}
	t.units, t.hasUnits = t.units+v.units, true
	return true
}

func (t *tally) total() edifact.Decimal {
	if !t.hasUnits {
		return t.sum
	}
	return t.sum.Add(edifact.NewDecimal(t.units, unitScale))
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
	case key == nil || b == nil && len(t.buckets) == maxBuckets:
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

// Total returns the sum of a tally without a key.
func (s *Scope) Total(index int) edifact.Decimal {
	if t := &s.run.tallies[index]; s.isComplete(t) {
		return t.total()
	}
	return edifact.Decimal{}
}

// TotalFor returns a tally's sum for a key.
func (s *Scope) TotalFor(index int, key Key) edifact.Decimal {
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
	case t.sum.Sign() > 0:
		return True
	case !s.isComplete(t):
		return Unknown
	}
	return False
}

func (s *Scope) isComplete(t *tally) bool {
	stream := s.run.plan.Stream
	return !t.spoiled && !s.seen[stream].excess && s.Exists(stream) != Unknown
}
