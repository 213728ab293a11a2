package eval

import (
	"bytes"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// unitScale is the scale that most amounts have.
const unitScale = 2

// maxBuckets bounds the keys of a tally. With more, its sums are unknown.
const maxBuckets = 256

// A Tally is a sum or count over instances that are streamed, taken while they pass. It starts anew with each instance of Within.
type Tally struct {
	Within, Over mig.NodeID
	Term         mig.Slot  // or Count
	Where        Predicate // nil for all
	// Key, if set, keeps a sum for each key.
	Key func(*Scope) calc.Key
	// Value, if set, stands in for Term, and gives what Fold keeps.
	Value func(*Scope) calc.Value
	Fold  calc.Fold
}

// tallies holds the running sums of each guide that has been used.
type tallies struct {
	*tallySet
	sets      map[*mig.Guide]*tallySet
	keyBuffer [128]byte
}

type tallySet struct {
	guide *mig.Guide
	all   []tally
	// byGroup says, by NodeID, what to do when an instance of a streamed group closes.
	byGroup []tallyWork
}

type tallyWork struct {
	// adds are the tallies that take the instance, and ends those that count within it.
	adds, ends []*tally
	// passes are those that take what is streamed further inside.
	passes []*tally
	// isUsed says that one of ends has taken something since it was reset.
	isUsed bool
}

// A tally holds the sums of a Tally.
type tally struct {
	*Tally
	// steps lead from Within to Over, and inner from the instance that is added.
	steps, inner []*mig.Node
	within       *tallyWork
	// plain is the slot that is simply added once per instance, or 0.
	plain mig.Slot

	sum edifact.Decimal // without a key
	// units is a further part of that sum, with unitScale.
	units    int64
	hasUnits bool
	summary  calc.Summary // with a Value, and without a key
	buckets  []bucket
	// spoiled says that an instance could not be added, so that only lower bounds are known.
	spoiled bool
}

type bucket struct {
	key     calc.Key
	sum     edifact.Decimal
	summary calc.Summary
}

func (t *tallies) begin(guide *mig.Guide, definitions []Tally) {
	if t.tallySet == nil || t.guide != guide {
		if t.sets == nil {
			t.sets = map[*mig.Guide]*tallySet{}
		}
		if t.sets[guide] == nil {
			t.sets[guide] = newTallySet(guide, definitions)
		}
		t.tallySet = t.sets[guide]
	}
	for i := range t.all {
		t.all[i].reset()
	}
}

func newTallySet(guide *mig.Guide, definitions []Tally) *tallySet {
	set := &tallySet{guide, make([]tally, len(definitions)), make([]tallyWork, len(guide.Nodes))}
	for i := range definitions {
		t, over := &set.all[i], &guide.Nodes[definitions[i].Over]
		t.Tally = &definitions[i]
		t.steps = over.Below(&guide.Nodes[t.Within])
		added := mig.LastStream(t.steps)
		t.inner = over.Below(added)
		if t.Where == nil && t.Key == nil && !slices.ContainsFunc(t.inner, func(n *mig.Node) bool { return n.Max > 1 }) {
			t.plain = t.Term
		}
		set.byGroup[added.ID].adds = append(set.byGroup[added.ID].adds, t)
		t.within = &set.byGroup[t.Within]
		t.within.ends = append(t.within.ends, t)
		for _, between := range t.steps[:slices.Index(t.steps, added)] {
			set.byGroup[between.ID].passes = append(set.byGroup[between.ID].passes, t)
		}
	}
	return set
}

func (t *tally) reset() {
	t.sum, t.units, t.hasUnits, t.buckets, t.spoiled = calc.Int(0), 0, false, t.buckets[:0], false
	t.summary = calc.Summary{}
}

// Pass adds a streamed instance that has been checked to the tallies, and ends those that count within it.
func (s *Scope) Pass(group *mig.Node) {
	work := &s.byGroup[group.ID]
	for _, t := range work.adds {
		if t.plain == 0 || !t.addUnits(&s.values[t.plain]) {
			s.add(t)
		}
		t.within.isUsed = true
	}
	if work.isUsed || work.passes != nil {
		s.finish(group, work)
	}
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
	complete := s.store.Each(t.inner, func() bool {
		if t.Value != nil {
			s.addValue(t)
			return true
		}
		summand := s.summand(t.Term, t.Where)
		switch {
		case !summand.IsSet():
			t.spoiled = true
		case t.Key == nil:
			t.sum = t.sum.Add(summand)
		default:
			if b := t.bucketFor(t.Key(s)); b != nil {
				b.sum = b.sum.Add(summand)
			}
		}
		return true
	})
	t.spoiled = t.spoiled || !complete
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

// Key starts the key of a tally's term, which is valid until the next one is started.
func (s *Scope) Key() calc.Key { return s.keyBuffer[:0] }

// Total returns the sum of a tally without a key.
func (s *Scope) Total(index int) edifact.Decimal {
	switch t := &s.all[index]; {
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
	t := &s.all[index]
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
	t := &s.all[index]
	return t.summary.Spoiled(!s.isComplete(t))
}

// PassedFor sums up a tally's values for a key.
func (s *Scope) PassedFor(index int, key calc.Key) calc.Summary {
	var summary calc.Summary
	t := &s.all[index]
	if b := t.find(key); b != nil {
		summary = b.summary
	}
	return summary.Spoiled(key == nil || !s.isComplete(t))
}

// Counted tests whether a tally has counted an instance.
func (s *Scope) Counted(index int) calc.Truth {
	t := &s.all[index]
	switch {
	case t.sum.Sign() > 0:
		return calc.True
	case !s.isComplete(t):
		return calc.Unknown
	}
	return calc.False
}

func (s *Scope) isComplete(t *tally) bool { return !t.spoiled && s.store.IsCountSound(t.steps[0]) }
