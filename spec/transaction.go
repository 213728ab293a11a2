package spec

import "slices"

// A Transaction is the part of a message that has one PID and gets one verdict.
type Transaction struct {
	// Group is a streamed group at the top level, each of whose instances is a transaction, or else the root.
	Group *Node
	// PIDs are the places where its PID may stand. The first that has a value counts.
	PIDs []*Element
	// Number is what it is called in a reply. It may be nil.
	Number *Element
	// Includes are the groups whose instances belong to this transaction once it has come, as the lines of a list do to its head.
	Includes []*Node
}

// PIDPlaces returns every element that may hold a PID, each once.
func (s *Spec) PIDPlaces() []*Element {
	var places []*Element
	for _, transaction := range s.Transactions {
		for _, place := range transaction.PIDs {
			if !slices.Contains(places, place) {
				places = append(places, place)
			}
		}
	}
	return places
}

// heads reports whether a group is a transaction that includes another.
func (s *Spec) heads(head, included *Node) bool {
	return slices.ContainsFunc(s.Transactions, func(t *Transaction) bool { return t.Group == head && slices.Contains(t.Includes, included) })
}
