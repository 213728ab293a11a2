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
}

// A tally holds the sums of a Tally.
type tally struct {
	*Tally
	// steps lead from Within to Over, and inner from the instance that is added.
	steps, inner []*mig.Node
	// plain is the slot that is simply added once per instance, or 0.
	plain mig.Slot

	sum edifact.Decimal // without a key
	// units is a further part of that sum, with unitScale.
	units    int64
	hasUnits bool
	buckets  []bucket
	// spoiled says that an instance could not be added, so that only lower bounds are known.
	spoiled bool
}

type bucket struct {
	key calc.Key
	sum edifact.Decimal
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
		set.byGroup[t.Within].ends = append(set.byGroup[t.Within].ends, t)
		for _, between := range t.steps[:slices.Index(t.steps, added)] {
			set.byGroup[between.ID].passes = append(set.byGroup[between.ID].passes, t)
		}
	}
	return set
}

func (t *tally) reset() {
	t.sum, t.units, t.hasUnits, t.buckets, t.spoiled = calc.Int(0), 0, false, t.buckets[:0], false
}

// Pass adds a streamed instance that has been checked to the tallies, and ends those that count within it.
func (s *Scope) Pass(group *mig.Node) {
	work := &s.byGroup[group.ID]
	for _, t := range work.adds {
		if t.plain == 0 || !t.addUnits(&s.values[t.plain]) {
			s.add(t)
		}
	}
	for _, t := range work.passes {
		t.spoiled = t.spoiled || !s.store.IsCountSound(t.steps[slices.Index(t.steps, group)+1])
	}
	for _, t := range work.ends {
		t.reset()
	}
}

func (s *Scope) add(t *tally) {
	complete := s.store.Each(t.inner, func() bool {
		summand := s.summand(t.Term, t.Where)
		switch {
		case !summand.IsSet():
			t.spoiled = true
		case t.Key == nil:
			t.sum = t.sum.Add(summand)
		default:
			t.addFor(t.Key(s), summand)
		}
		return true
	})
	t.spoiled = t.spoiled || !complete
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

func (t *tally) addFor(key calc.Key, summand edifact.Decimal) {
	b := t.find(key)
	switch {
	case key == nil || b == nil && len(t.buckets) == maxBuckets:
		t.spoiled = true
	case b != nil:
		b.sum = b.sum.Add(summand)
	default:
		t.buckets = slices.Grow(t.buckets, 1)[:len(t.buckets)+1] // reuses the memory of an earlier key
		b = &t.buckets[len(t.buckets)-1]
		b.key, b.sum = append(b.key[:0], key...), summand
	}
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
