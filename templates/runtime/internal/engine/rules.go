package engine

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// HasRule reports whether a check against these schemas can give a finding of that rule.
func HasRule(schemas []*Schema, name string) bool {
	hasRule := func(s *Schema) bool { return s.hasRule(name) }
	return name != "" && (fault.IsOwnRule(name) || hasRule(&envelope) || slices.ContainsFunc(schemas, hasRule))
}

// hasRule does without the links, so that asking prepares no schema.
func (s *Schema) hasRule(name string) bool {
	path, id, isField := strings.Cut(name, ".")
	for i := range s.Nodes {
		if n := &s.Nodes[i]; n.Path == path && (!isField || hasField(n, id)) {
			return true
		}
	}
	for i := range s.Rules {
		if s.Rules[i].Name == name {
			return true
		}
	}
	return false
}

func hasField(n *mig.Node, id string) bool {
	for i := range n.Fields {
		if n.Fields[i].ID == id {
			return true
		}
	}
	return false
}
