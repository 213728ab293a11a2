package spec

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// landmarkNames are the keys of mig.yaml that stand for their paths in the rules and predicates of a spec that inherits.
var landmarkNames = []string{"sender", "receiver", "date"}

// A landmark has no element if the spec lacks the key.
type landmark struct {
	element *Element
	path    yamlfile.Value
}

// readLandmarks reads where the engine finds what it must know.
func (l *loader) readLandmarks(file yamlfile.Fields) {
	s := l.spec
	element := func(key string) *Element { return l.locateValue(file.Get(key)) }
	s.Date, s.Number, s.Entry = element("date"), element("number"), element("entry")
	s.Sender, s.Receiver = element("sender"), element("receiver")
	if l.inherits {
		l.landmarks = map[string]landmark{}
		for _, name := range landmarkNames {
			l.landmarks[name] = landmark{element(name), file.Get(name)}
		}
	}
	l.readStreams(file.Get("stream"))
	faultsBefore := len(l.faults.list)
	declared := l.readTransactions(file.Get("transactions"))
	l.readSharedPIDs(file.Get("pid"))
	for t, at := range declared {
		if len(t.PIDs) == 0 && len(l.faults.list) == faultsBefore { // any other fault is the likelier cause
			l.withoutPID[at] = "the transaction " + t.Group.Path
		}
	}
	if places := s.PIDPlaces(); len(places) > 0 {
		s.PID = places[0]
	}
	if s.Date != nil && s.Date.Type != Date {
		file.Get("date").Errorf("%s is no date: that is element %s beside %s", s.Date.Path, dateElement, dateFormatElement)
	}
	if s.Entry != nil && !s.Entry.Segment.topLevel().Streamed {
		file.Get("entry").Errorf("the number of an entry must stand in a streamed group, unlike %s", s.Entry.Path)
	}
}

func (l *loader) readStreams(paths yamlfile.Value) {
	for _, path := range slices.DeleteFunc(paths.List(), l.passesOver) {
		switch group := l.locateNode(sourceOf(path)); {
		case group == nil:
		case !group.IsGroup():
			path.Errorf("only a group can be streamed, not %s", group.Path)
		default:
			if l.spec.Stream == nil && group.Parent == l.spec.Root {
				l.spec.Stream = group
			}
			for ; group.Parent != nil; group = group.Parent {
				group.Streamed = true
			}
		}
	}
}

// readTransactions returns where each transaction is declared.
func (l *loader) readTransactions(declared yamlfile.Value) map[*Transaction]Position {
	s := l.spec
	positions, includes := map[*Transaction]Position{}, map[*Transaction]yamlfile.Value{}
	for _, entry := range declared.Entries() {
		fields := entry.Value.Fields("pid", "number", "includes")
		switch group := l.locateNode(sourceOf(entry.Key)); {
		case group == nil:
		case !group.IsGroup() || group.Parent != s.Root:
			entry.Key.Errorf("only a group at the top level can be a transaction, not %s", group.Path)
		case s.transactionOf(group) != nil:
			entry.Key.Errorf("%s is already declared", group.Path)
		default:
			group.Streamed = true
			t := &Transaction{Group: group, Number: l.locateInside(group, fields.Get("number"))}
			for _, path := range fields.Get("pid").List() {
				if place := l.locateInside(group, path); place != nil {
					t.PIDs = append(t.PIDs, place)
				}
			}
			s.Transactions = append(s.Transactions, t)
			positions[t], includes[t] = positionOf(entry.Key), fields.Get("includes")
		}
	}
	for _, t := range s.Transactions {
		l.readIncludes(t, includes[t])
	}
	return positions
}

func (s *Spec) transactionOf(group *Node) *Transaction {
	return first(s.Transactions, func(t *Transaction) bool { return t.Group == group })
}

// locateInside returns an element of a transaction that is known before anything in that is checked, or nil.
func (l *loader) locateInside(group *Node, path yamlfile.Value) *Element {
	element := l.locateValue(path)
	if element != nil && !element.Segment.inHeadOf(group) {
		path.Errorf("%s must stand in %s, before any group that is streamed there", element.Path, group.Path)
		return nil
	}
	return element
}

func (l *loader) readIncludes(t *Transaction, paths yamlfile.Value) {
	for _, path := range paths.List() {
		group := l.locateNode(sourceOf(path))
		switch {
		case group == nil:
			continue
		case t.Group.repeats():
			path.Errorf("%s repeats, so it cannot include other groups", t.Group.Path)
		case group.Parent != l.spec.Root || !group.IsGroup() || group.ID <= t.Group.ID:
			path.Errorf("a transaction can include only later groups at the top level, not %s", group.Path)
		default:
			group.Streamed = true
		}
		t.Includes = append(t.Includes, group) // even after a fault, or each path from it to the head would be one too
	}
}

// readSharedPIDs reads the key "pid". A place in the head serves all transactions, and one in a streamed group makes that a transaction.
func (l *loader) readSharedPIDs(paths yamlfile.Value) {
	s := l.spec
	var shared []*Element
	for _, path := range paths.List() {
		place := l.locateValue(path)
		if place == nil {
			continue
		}
		switch group := place.Segment.topLevel(); {
		case place.Segment.inHeadOf(s.Root):
			shared = append(shared, place)
		case !group.Streamed:
			path.Errorf("the PID must stand before or inside the streamed group %s", s.Root.firstStream().Path)
		case l.locateInside(group, path) != nil:
			if s.transactionOf(group) == nil {
				s.Transactions = append(s.Transactions, &Transaction{Group: group})
			}
			t := s.transactionOf(group)
			t.PIDs = append(t.PIDs, place)
		}
	}
	if s.Transactions == nil {
		s.Transactions = []*Transaction{{Group: s.Root, Number: s.Number}}
	}
	for _, t := range s.Transactions {
		t.PIDs = slices.Concat(t.PIDs, shared)
	}
}
