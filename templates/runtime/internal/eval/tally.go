package eval

import (
	"bytes"
	"slices"
	"strings"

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
	// Date is the slot of Value, if that is just a date, there is no Key, and Where holds wherever the date is there.
	Date mig.Slot
	// PIDs lists the use cases that read the tally, separated by blanks. It is empty for all.
	PIDs string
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
	// isNarrowed says that only the tallies which pid reads are at work.
	isNarrowed bool
	pid        string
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
	Tally
	// steps lead from Within to Over, and inner from the instance that is added.
	steps, inner []*mig.Node
	within       *tallyWork
	// adder is the work of the group whose instances are added.
	adder *tallyWork
	// plain is the slot that is simply added once per instance, or nil.
	plain *store.Value
	// date is the slot of Date, if its segment is a member of the instance and comes at most once.
	date     *store.Value
	dateItem *store.Item
	dateSeen *store.Seen
	// idle says that the use case at hand does not read the tally, so that nothing is added to it.
	idle bool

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

func (t *tallies) begin(slots *store.Slots, definitions []Tally) {
	guide := slots.Guide
	if t.tallySet == nil || t.guide != guide {
		if t.sets == nil {
			t.sets = map[*mig.Guide]*tallySet{}
		}
		if t.sets[guide] == nil {
			t.sets[guide] = newTallySet(slots, definitions)
		}
		t.tallySet = t.sets[guide]
	}
	for i := range t.all {
		t.all[i].reset()
	}
}

func newTallySet(slots *store.Slots, definitions []Tally) *tallySet {
	guide := slots.Guide
	set := &tallySet{guide: guide, all: make([]tally, len(definitions)), byGroup: make([]tallyWork, len(guide.Nodes))}
	for i := range definitions {
		t, over := &set.all[i], &guide.Nodes[definitions[i].Over]
		t.Tally = definitions[i]
		t.steps = over.Below(&guide.Nodes[t.Within])
		added := mig.LastStream(t.steps)
		t.inner = over.Below(added)
		isSingle := !slices.ContainsFunc(t.inner, func(n *mig.Node) bool { return n.Max > 1 })
		if t.Where == nil && t.Key == nil && t.Term != Count && isSingle {
			t.plain = &slots.Values[t.Term]
		}
		if f := guide.Fields[t.Date]; isSingle && f != nil && f.Node.Group == added && f.Node.Max == 1 && slices.Contains(f.Node.Chain, over) {
			t.date, t.dateItem, t.dateSeen = &slots.Values[t.Date], &slots.Items[f.Node.ID], &slots.Seen[f.Node.ID]
		}
		t.adder = &set.byGroup[added.ID]
		t.adder.adds = append(t.adder.adds, t)
		t.within = &set.byGroup[t.Within]
		t.within.ends = append(t.within.ends, t)
		for _, between := range t.steps[:slices.Index(t.steps, added)] {
			set.byGroup[between.ID].passes = append(set.byGroup[between.ID].passes, t)
		}
	}
	return set
}

// Narrow spares a message that has only one use case the tallies of all others. It must precede the first Pass.
func (s *Scope) Narrow(pid string) {
	if s.isNarrowed && s.pid == pid {
		return
	}
	s.isNarrowed, s.pid = true, pid
	for i := range s.all {
		s.all[i].adder.adds = s.all[i].adder.adds[:0]
	}
	for i := range s.all {
		t := &s.all[i]
		if t.idle = t.PIDs != "" && !isListed(pid, t.PIDs); !t.idle {
			t.adder.adds = append(t.adder.adds, t)
		}
	}
}

func isListed(word, list string) bool {
	for listed := range strings.SplitSeq(list, " ") {
		if listed == word {
			return true
		}
	}
	return false
}

func (t *tally) reset() {
	t.sum, t.units, t.hasUnits, t.buckets, t.spoiled = calc.Int(0), 0, false, t.buckets[:0], false
	t.summary = calc.Summary{}
}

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

// PassedDate is the date that a tally without a key has kept.
func (s *Scope) PassedDate(index int) calc.Date {
	if t := &s.all[index]; s.isComplete(t) {
		return t.summary.Date()
	}
	return 0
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

func (s *Scope) isComplete(t *tally) bool {
	return !t.spoiled && !t.idle && s.store.IsCountSound(t.steps[0])
}
