package guide

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// Declare says, where the spec does not yet, what the engine must know. It follows conventions that all of BDEW's
// message types share.
func Declare(s *spec.Spec) {
	s.PID = cmp.Or(s.PID, find(s, draft.PIDTag, draft.PIDQualifier, draft.PIDElement))
	s.Stream = cmp.Or(s.Stream, stream(s))
	header := func(tag, qualifier, id string) *spec.Element {
		element := find(s, tag, qualifier, id)
		if element == nil || s.Stream != nil && element.Segment.ID > s.Stream.ID {
			return nil
		}
		return element
	}
	s.Date = cmp.Or(s.Date, header("DTM", "137", "2380"))
	s.Number = cmp.Or(s.Number, header("BGM", "", "1004"))
	s.Sender = cmp.Or(s.Sender, header("NAD", "MS", "3039"))
	s.Receiver = cmp.Or(s.Receiver, header("NAD", "MR", "3039"))
}

// find returns an element of the first segment with this tag and qualifier, or nil.
func find(s *spec.Spec, tag, qualifier, id string) *spec.Element {
	for _, node := range s.Nodes {
		values := node.Values()
		if node.Tag != tag || len(values) == 0 {
			continue
		}
		if qualifier == "" || slices.ContainsFunc(values[0].Codes, func(code spec.Code) bool { return code.Value == qualifier }) {
			return valueOf(node, id)
		}
	}
	return nil
}

// stream returns the top-level group that repeats most. The PID must be known by the time that it is checked:
// if it stands in a repeating group, it is that one.
func stream(s *spec.Spec) *spec.Node {
	var most *spec.Node
	for _, node := range s.Root.Children {
		switch {
		case !node.IsGroup() || node.Max < 2:
		case s.PID != nil && s.PID.Segment.Within(node):
			return node
		case s.PID != nil && node.ID < s.PID.Segment.ID:
		case most == nil || node.Max > most.Max:
			most = node
		}
	}
	return most
}

// EnvelopeRules returns the rules that hold for every message type: its partners are those of the interchange.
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
