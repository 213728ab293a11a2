// Package reference interprets a spec on a message that is held whole, as a tree.
//
// It says plainly what cells, conditions, packages and rules mean, and has none of the compiled engine's slots, indexes and
// tallies. Tests hold the two against each other, and package sample searches by its objections. It knows only what the message
// shows: a question to the caller, or about another message, is unknown.
package reference

import (
	"iter"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
)

// A Message is the only one of its file.
type Message struct {
	Spec *spec.Spec
	Root *Instance
	// Sender and Receiver are the IDs in UNB.
	Sender, Receiver string
}

// An Instance is one occurrence of a group or segment.
type Instance struct {
	Node   *spec.Node
	Parent *Instance
	// Members are those of a group, in the message's order.
	Members []*Instance
	// Values are those of a segment, by element and component, in ISO 8859-1.
	Values [][]string
}

func (in *Instance) valueAt(index, component int) string {
	if index < len(in.Values) && component < len(in.Values[index]) {
		return in.Values[index][component]
	}
	return ""
}

// Get returns the value of an element, or "" if it is absent.
func (in *Instance) Get(e *spec.Element) string { return in.valueAt(e.Index, e.Component) }

// Set gives an element a value. An empty one removes it.
func (in *Instance) Set(e *spec.Element, value string) {
	for len(in.Values) <= e.Index {
		in.Values = append(in.Values, nil)
	}
	for len(in.Values[e.Index]) <= e.Component {
		in.Values[e.Index] = append(in.Values[e.Index], "")
	}
	in.Values[e.Index][e.Component] = value
}

// First returns the first member that is an instance of a node, or nil.
func (in *Instance) First(n *spec.Node) *Instance {
	for _, member := range in.Members {
		if member.Node == n {
			return member
		}
	}
	return nil
}

// Repeats returns the members that are instances of a node.
func (in *Instance) Repeats(n *spec.Node) []*Instance { return in.appendRepeats(nil, n) }

func (in *Instance) appendRepeats(repeats []*Instance, n *spec.Node) []*Instance {
	for _, member := range in.Members {
		if member.Node == n {
			repeats = append(repeats, member)
		}
	}
	return repeats
}

// Find returns the first instance of a node that is this one or stands in it, or nil.
func (in *Instance) Find(n *spec.Node) *Instance {
	if in.Node == n {
		return in
	}
	for _, member := range in.Members {
		if n.Within(member.Node) {
			if found := member.Find(n); found != nil {
				return found
			}
		}
	}
	return nil
}

// Text returns the value of an element in the first instance of its segment. It is "" if there is none, or if e is nil.
func (in *Instance) Text(e *spec.Element) string {
	if e != nil {
		if segment := in.Find(e.Segment); segment != nil {
			return segment.Get(e)
		}
	}
	return ""
}

// All yields the instance and all that stand in it, in the message's order.
func (in *Instance) All() iter.Seq[*Instance] {
	return func(yield func(*Instance) bool) { in.walk(yield) }
}

func (in *Instance) walk(yield func(*Instance) bool) bool {
	return yield(in) && !slices.ContainsFunc(in.Members, func(member *Instance) bool { return !member.walk(yield) })
}

// Copy returns a copy of the instance with all that stands in it, for a group that does not list it yet.
func (in *Instance) Copy(parent *Instance) *Instance {
	copied := &Instance{Node: in.Node, Parent: parent}
	for _, components := range in.Values {
		copied.Values = append(copied.Values, slices.Clone(components))
	}
	for _, member := range in.Members {
		copied.Members = append(copied.Members, member.Copy(copied))
	}
	return copied
}

// With returns the members of a group with one more, which follows those that the MIG does not put after it.
func (in *Instance) With(member *Instance) []*Instance {
	at := len(in.Members)
	for at > 0 && in.Members[at-1].Node.ID > member.Node.ID {
		at--
	}
	return slices.Concat(in.Members[:at], []*Instance{member}, in.Members[at:])
}

// around returns the instance of a node that is or encloses this one, or nil.
func (in *Instance) around(n *spec.Node) *Instance {
	for in != nil && in.Node != n {
		in = in.Parent
	}
	return in
}

// address lists the instance's index among the members of each group around it, from the top. Addresses sort in the message's order.
func (in *Instance) address() []int {
	if in.Parent == nil {
		return nil
	}
	return append(in.Parent.address(), slices.Index(in.Parent.Members, in))
}

func (in *Instance) precedes(other *Instance) bool {
	return slices.Compare(in.address(), other.address()) < 0
}

func areVariants(a, b *spec.Node) bool {
	return a.Parent == b.Parent && a.Counter == b.Counter && a.Tag == b.Tag
}

// HasRoom reports whether the MIG allows a group one more instance of a member.
func (in *Instance) HasRoom(n *spec.Node) bool {
	own, withVariants := 0, 0
	for _, member := range in.Members {
		if member.Node == n {
			own++
		}
		if areVariants(member.Node, n) {
			withVariants++
		}
	}
	return own < n.Max && withVariants < max(n.StandardMax, n.Max)
}
