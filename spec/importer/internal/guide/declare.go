package guide

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// bulk is the number of repeats from which a group is streamed.
const bulk = 9999

// Declare says, where the spec does not yet, what the engine must know. It follows conventions that all of BDEW's
// message types share. The model is what the spec has inherited from, or nil.
func Declare(s, model *spec.Spec) {
	places := find(s, draft.PIDTag, draft.PIDQualifier, draft.PIDElement)
	if known := s.PIDPlaces(); len(known) == 0 || isTransaction(topLevel(known[0].Segment)) {
		declareTransactions(s, places)
	}
	// A type may be held whole on purpose, because its conditions join the repeats in any order.
	if isHeldWhole := model != nil && len(model.PIDPlaces()) > 0 && !hasStreams(model); !isHeldWhole && !hasStreams(s) {
		declareStreams(s)
	}
	header := func(tag, qualifier, id string) *spec.Element {
		found := find(s, tag, qualifier, id)
		if len(found) == 0 || slices.ContainsFunc(s.Nodes[:found[0].Segment.ID], func(n *spec.Node) bool { return n.Streamed }) {
			return nil
		}
		return found[0]
	}
	s.Date = cmp.Or(s.Date, header("DTM", "137", "2380"))
	s.Number = cmp.Or(s.Number, header("BGM", "", "1004"))
	s.Sender = cmp.Or(s.Sender, header("NAD", "MS", "3039"))
	s.Receiver = cmp.Or(s.Receiver, header("NAD", "MR", "3039"))
}

// find returns an element of each segment with this tag and qualifier.
func find(s *spec.Spec, tag, qualifier, id string) []*spec.Element {
	var found []*spec.Element
	for _, node := range s.Nodes {
		values := node.Values()
		if node.Tag != tag || valueOf(node, id) == nil {
			continue
		}
		if qualifier == "" || slices.ContainsFunc(values[0].Codes, func(code spec.Code) bool { return code.Value == qualifier }) {
			found = append(found, valueOf(node, id))
		}
	}
	return found
}

func topLevel(node *spec.Node) *spec.Node {
	for node.Parent.Parent != nil {
		node = node.Parent
	}
	return node
}

// isTransaction tells, of the top-level nodes that hold a PID, a transaction from the header's reference.
func isTransaction(node *spec.Node) bool { return node.IsGroup() && node.Opener().Tag != draft.PIDTag }

// declareTransactions adds the places of the PID that the spec lacks. A top-level group that holds one is a transaction.
func declareTransactions(s *spec.Spec, places []*spec.Element) {
	s.Transactions = slices.DeleteFunc(s.Transactions, func(t *spec.Transaction) bool { return len(t.PIDs) == 0 })
	for _, place := range places {
		group := topLevel(place.Segment)
		if !isTransaction(group) {
			group = s.Root
		}
		i := slices.IndexFunc(s.Transactions, func(t *spec.Transaction) bool { return t.Group == group })
		if i < 0 {
			i, s.Transactions = len(s.Transactions), append(s.Transactions, newTransaction(group))
		}
		if t := s.Transactions[i]; !slices.Contains(t.PIDs, place) {
			t.PIDs = append(t.PIDs, place)
		}
	}
	if places := s.PIDPlaces(); len(places) > 0 {
		s.PID = places[0]
	}
}

// newTransaction takes the number from the first segment. A variant that comes once heads a list of those that repeat.
func newTransaction(group *spec.Node) *spec.Transaction {
	t := &spec.Transaction{Group: group}
	if group.Parent == nil {
		return t
	}
	values := group.Opener().Values()
	if i := slices.IndexFunc(values, func(e *spec.Element) bool { return len(e.Codes) == 0 }); i >= 0 {
		t.Number = values[i]
	}
	for _, variant := range group.Variants() {
		if group.Max == 1 && variant.Max > 1 && variant.ID > group.ID {
			t.Includes = append(t.Includes, variant)
		}
	}
	return t
}

func hasStreams(s *spec.Spec) bool {
	return s.Stream != nil || slices.ContainsFunc(s.Nodes, func(n *spec.Node) bool { return n.Streamed })
}

// declareStreams streams the transactions, but nothing inside them, since their groups refer to each other.
// In other messages it streams what can be bulk, or failing that, the top-level group that repeats most.
func declareStreams(s *spec.Spec) {
	for _, t := range s.Transactions {
		t.Group.Streamed = t.Group != s.Root
	}
	candidates := slices.DeleteFunc(slices.Clone(s.Root.Children), func(n *spec.Node) bool { return !n.Streamed })
	if len(candidates) == 0 {
		// The PID must be known by the time that a streamed group is checked.
		candidates = slices.DeleteFunc(slices.Clone(s.Root.Children), func(n *spec.Node) bool {
			return !n.IsGroup() || s.PID != nil && n.ID < s.PID.Segment.ID
		})
		for _, group := range candidates {
			streamBulk(group)
		}
	}
	if slices.ContainsFunc(candidates, func(n *spec.Node) bool { return n.Streamed }) {
		candidates = slices.DeleteFunc(candidates, func(n *spec.Node) bool { return !n.Streamed })
	}
	for _, group := range candidates {
		if group.Max > 1 && (s.Stream == nil || cmp.Or(group.Max-s.Stream.Max, len(group.Children)-len(s.Stream.Children)) > 0) {
			s.Stream = group
		}
	}
	if s.Stream != nil && !slices.ContainsFunc(s.Transactions, func(t *spec.Transaction) bool { return t.Group == s.Stream }) {
		s.Stream.Streamed = true
		if opener := s.Stream.Opener(); opener.Tag == "DOC" {
			s.Entry = valueOf(opener, "1004")
		}
	}
}

// streamBulk goes down only into a group's last members, which nothing else in it has to wait for.
func streamBulk(group *spec.Node) {
	group.Streamed = group.Max >= bulk
	for _, last := range group.Children[len(group.Children)-1].Variants() {
		if last.IsGroup() {
			streamBulk(last)
			group.Streamed = group.Streamed || last.Streamed
		}
	}
}

// DropEnvelope takes UNB and UNZ out of a spec.
func DropEnvelope(s *spec.Spec) {
	s.Root.Children = slices.DeleteFunc(s.Root.Children, (*spec.Node).InEnvelope)
	s.Nodes = slices.DeleteFunc(s.Nodes, (*spec.Node).InEnvelope)
	for id, node := range s.Nodes {
		node.ID = id
	}
}

// EnvelopeRules returns the rules for a spec that cannot inherit those of all types: its partners are those of the interchange.
func EnvelopeRules(s *spec.Spec) []*spec.Rule {
	var rules []*spec.Rule
	add := func(partner string, element *spec.Element) {
		if element != nil {
			rules = append(rules, &spec.Rule{
				Name: "envelope-" + partner, Node: element.Segment, Element: element,
				CheckText: "value = " + partner + "()", Code: "envelope",
			})
		}
	}
	add("sender", s.Sender)
	add("receiver", s.Receiver)
	return rules
}

// SetVersion makes a MIG that of another version.
func SetVersion(s *spec.Spec, version string) {
	s.Version = version
	if element := HeaderElement(s, draft.VersionElement); element != nil && len(element.Codes) > 0 {
		element.Codes = []spec.Code{{Value: version, Name: element.Codes[0].Name}}
	}
}

// LandmarkTerms returns the terms that are built into a spec which inherits.
func LandmarkTerms(s *spec.Spec) []*spec.Term {
	var terms []*spec.Term
	add := func(name string, element *spec.Element) {
		if element != nil {
			terms = append(terms, &spec.Term{Name: name, Text: "/" + element.Path})
		}
	}
	add("sender", s.Sender)
	add("receiver", s.Receiver)
	add("date", s.Date)
	return terms
}
