package guide

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
)

// match pairs the members of a group with those of the same group in an older MIG, by tag, qualifier and order.
func match(group, older *spec.Node) map[*spec.Node]*spec.Node {
	pairs, taken := map[*spec.Node]*spec.Node{}, map[*spec.Node]bool{}
	if older == nil {
		return pairs
	}
	// First those that a code confirms, so that a new variant does not take the place of an old one.
	for _, alike := range []func(node, old *spec.Node) bool{sameFirstCode, noQualifierAgainst} {
		for _, node := range group.Children {
			i := slices.IndexFunc(older.Children, func(old *spec.Node) bool {
				return pairs[node] == nil && !taken[old] && old.Tag == node.Tag && alike(node.Opener(), old.Opener())
			})
			if i >= 0 {
				pairs[node], taken[older.Children[i]] = older.Children[i], true
			}
		}
	}
	return pairs
}

func sameFirstCode(segment, old *spec.Node) bool {
	values := old.Values()
	i := slices.IndexFunc(values, func(e *spec.Element) bool { return len(e.Codes) > 0 })
	return i >= 0 && continues(segment, values[i]) && noQualifierAgainst(segment, old)
}

func noQualifierAgainst(segment, old *spec.Node) bool {
	return segment.Tag == old.Tag && !slices.ContainsFunc(old.Qualifiers, func(q *spec.Element) bool { return !continues(segment, q) })
}

// continues reports whether a segment has one of an older element's codes at its place.
func continues(segment *spec.Node, old *spec.Element) bool {
	element := at(segment, old)
	return element != nil && shareCode(element, old)
}

// Heirs leads from the nodes and elements of an older spec to those that continue them in a new one.
type Heirs struct {
	Nodes    map[*spec.Node]*spec.Node
	Elements map[*spec.Element]*spec.Element
}

// Inherit gives a spec the names and declarations of an older one.
func Inherit(s, base *spec.Spec) Heirs {
	heirs := Heirs{map[*spec.Node]*spec.Node{}, map[*spec.Element]*spec.Element{}}
	heirs.node(s.Root, base.Root)
	s.Date, s.Number, s.Entry = heirs.Elements[base.Date], heirs.Elements[base.Number], heirs.Elements[base.Entry]
	s.Sender, s.Receiver, s.Stream = heirs.Elements[base.Sender], heirs.Elements[base.Receiver], heirs.Nodes[base.Stream]
	s.Replies = spec.Replies{Sector: base.Replies.Sector, Urgent: base.Replies.Urgent, Initial: base.Replies.Initial}
	s.PID, s.Transactions = heirs.Elements[base.PID], nil
	for _, old := range base.Transactions {
		if group := heirs.Nodes[old.Group]; group != nil {
			s.Transactions = append(s.Transactions, &spec.Transaction{
				Group: group, Number: heirs.Elements[old.Number], PIDs: heirsOf(heirs.Elements, old.PIDs), Includes: heirsOf(heirs.Nodes, old.Includes),
			})
		}
	}
	return heirs
}

// heirsOf returns the heirs of those that have one.
func heirsOf[T any](heirs map[*T]*T, old []*T) []*T {
	var found []*T
	for _, o := range old {
		if heir := heirs[o]; heir != nil {
			found = append(found, heir)
		}
	}
	return found
}

func (h Heirs) node(node, old *spec.Node) {
	h.Nodes[old], node.Names, node.Streamed = node, old.Names, old.Streamed && node.IsGroup()
	for child, oldChild := range match(node, old) {
		h.node(child, oldChild)
	}
	for _, oldElement := range old.Values() {
		if element := at(node, oldElement); element != nil && element.ID == oldElement.ID {
			h.element(element, oldElement)
		}
	}
}

func (h Heirs) element(element, old *spec.Element) {
	h.Elements[old], element.Names = element, old.Names
	// The name of a type means one thing with codes and another without.
	if (len(element.Codes) == 0) != (len(old.Codes) == 0) {
		element.Names.Type = ""
	}
	names := map[string]string{}
	for _, code := range old.Codes {
		names[code.Value] = code.Go
	}
	for i, code := range element.Codes {
		element.Codes[i].Go = names[code.Value]
	}
}
