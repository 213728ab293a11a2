package eval

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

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
