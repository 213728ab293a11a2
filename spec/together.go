package spec

import (
	"slices"
	"strings"
)

// A fieldUse is a place in a predicate that reads a field of another message.
type fieldUse struct {
	position Position
	question Other
}

// checkTogether finds the faults that only show between specs.
func checkTogether(specs []*Spec, found *faults) {
	for i, s := range specs {
		twin := first(specs[:i], func(other *Spec) bool {
			return other.Message == s.Message && strings.EqualFold(other.Version, s.Version)
		})
		if twin != nil {
			found.add(s.Root.Position, "%s %s is already specified in %s", s.Message, s.Version, twin.Folder)
		}
		for _, lookup := range s.Lookups {
			for _, other := range specs {
				if other.Message == lookup.Message {
					checkLookup(s, lookup, other, found)
				}
			}
		}
	}
}

func checkLookup(s *Spec, lookup *Lookup, other *Spec, found *faults) {
	name := other.Message + " " + other.Version
	switch {
	case other.Record == nil:
		found.add(lookup.position, "%s cannot be looked up: its rules.yaml has no record", name)
		return
	case len(other.Record.Key) != len(lookup.Key):
		found.add(lookup.position, "the key of %s has %d values, not %d", name, len(other.Record.Key), len(lookup.Key))
	}
	names := each(other.Record.Fields, func(f RecordField) string { return f.Name })
	for _, use := range s.fieldUses {
		question := use.question
		if question.Lookup != lookup {
			continue
		}
		i := slices.Index(names, question.Field)
		if i < 0 {
			found.add(use.position, "the record of %s has no field %q; it has %s", name, question.Field, listedOrNone(names))
			continue
		}
		ref, due := other.Record.Fields[i].Ref, question.Result
		if question.Asks == HasValue {
			due = question.Value.Type()
		}
		switch actual := ref.Element.Type; {
		case question.Asks == ReadField && first(ref.Steps, (*Node).repeats) != nil:
			found.add(use.position, `the field %q repeats in %s; test it with "in"`, question.Field, name)
		case actual != due && (actual == Date || due == Date) && due != Text:
			found.add(use.position, "%s is due here, but in %s the field %q is %s", due.noun(), name, question.Field, actual.noun())
		}
	}
}
