package carry

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/guide"
)

// Rules gives a spec the base's rules and record, as far as their places still exist.
func Rules(s, base *spec.Spec, heirs guide.Heirs, log *draft.Log) {
	for _, old := range base.Rules {
		rule := *old
		rule.Node, rule.Element = heirs.Nodes[old.Node], heirs.Elements[old.Element]
		if rule.Node == nil || rule.Element == nil && old.Element != nil {
			log.Warnf(old.Position.File, old.Position.Line, "the rule %s is not carried at %s, which the new MIG lacks",
				old.Name, draft.Item{Node: old.Node, Element: old.Element}.Path())
			continue
		}
		s.Rules = append(s.Rules, &rule)
	}
	if base.Record == nil {
		return
	}
	heir := func(ref spec.Ref) spec.Ref {
		if element := heirs.Elements[ref.Element]; element != nil {
			return spec.Ref{Element: element}
		}
		return ref // and the record is reported when the spec is checked
	}
	s.Record = &spec.Record{}
	for _, ref := range base.Record.Key {
		s.Record.Key = append(s.Record.Key, heir(ref))
	}
	for _, field := range base.Record.Fields {
		s.Record.Fields = append(s.Record.Fields, spec.RecordField{Name: field.Name, Ref: heir(field.Ref)})
	}
}

// FitRules ties carried rules to a new edition's PIDs and keys. It drops those that are for none of its PIDs.
func (k *Keys) FitRules(rules []*spec.Rule, pids []spec.PID) []*spec.Rule {
	var kept []*spec.Rule
	for _, rule := range rules {
		limited := len(rule.PIDs) > 0
		rule.PIDs = slices.DeleteFunc(slices.Clone(rule.PIDs), func(id string) bool {
			return !slices.ContainsFunc(pids, func(pid spec.PID) bool { return pid.ID == id })
		})
		if limited && len(rule.PIDs) == 0 {
			k.log.Infof(rule.Position.File, rule.Position.Line, "the rule %s is not carried, since none of its PIDs was imported", rule.Name)
			continue
		}
		var keys []string
		for _, oldKey := range rule.Keys {
			if key, ok := k.renamed(oldKey); ok {
				keys = append(keys, key)
			} else if k.texts[oldKey] != nil {
				k.log.Warnf(rule.Position.File, rule.Position.Line, "the rule %s stems from [%s], whose text changed: check that it still holds", rule.Name, oldKey)
			}
		}
		rule.Keys = keys
		kept = append(kept, rule)
	}
	return kept
}
