package render

import (
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// Inherited is what the levels above a version give it.
type Inherited struct {
	Levels *spec.Levels
	// Landmarks and Rest are the version as it loads without landmarks, or without names and rules, of its own. Each may be nil.
	Landmarks, Rest *spec.Spec
	// Unfit names the shared rules that do not fit the version, which replaces or removes them.
	Unfit []string
	// Exact removes the inherited rules that the version lacks.
	Exact bool
	// Unnamed leaves out the version's own names, and Bare its landmarks too, to show what the levels give in their place.
	Unnamed, Bare bool
}

func (in *Inherited) ownLandmarks(own []entry) []entry {
	switch {
	case in != nil && in.Bare:
		return nil
	case in == nil || in.Landmarks == nil:
		return own
	}
	shared := landmarks(in.Landmarks)
	return removing(without(own, shared), own, shared)
}

// ownNames takes the entries that hold a spec's names.
func (in *Inherited) ownNames(s *spec.Spec, of func(*spec.Spec) []entry) []entry {
	switch {
	case in == nil:
	case in.Unnamed || in.Bare:
		return withoutLeaves(of(s), of(s))
	case in.Rest != nil:
		return withoutLeaves(of(s), of(in.Rest))
	}
	return of(s)
}

// ownDeclarations takes the sections of rules.yaml. The record is replaced as a whole, and a rule key by key.
func (in *Inherited) ownDeclarations(own []entry) []entry {
	if in == nil {
		return own
	}
	var shared []entry
	if in.Rest != nil {
		shared = declarations(in.Rest, func(spec.Position) []string { return nil })
	}
	kept := without(own, shared)
	for i, section := range own {
		switch others := find(shared, section.key).entries; section.key {
		case "record", "alternatives":
		case "rules":
			kept[i], kept[i].entries = section, in.ownRules(section.entries, others)
		default:
			kept[i].entries = without(kept[i].entries, others)
		}
	}
	return kept
}

func (in *Inherited) ownRules(own, shared []entry) []entry {
	kept := without(own, shared)
	for i, rule := range kept {
		others := find(shared, rule.key).entries
		if !in.Exact && find(rule.entries, "keys").empty() {
			// The shared rule may know the new texts of the keys that the base's has lost.
			others = slices.DeleteFunc(slices.Clone(others), func(e entry) bool { return e.key == "keys" })
		}
		if !rule.empty() {
			kept[i].entries = removing(without(rule.entries, others), rule.entries, others)
		}
		if slices.Contains(in.Unfit, rule.key) {
			// Which keys the shared rule has is not known, since it does not load.
			for _, unset := range rule.entries {
				if unset.empty() {
					kept[i].entries = append(kept[i].entries, removal(unset.key))
				}
			}
		}
	}
	for _, name := range in.Unfit {
		if find(own, name).empty() {
			kept = append(kept, removal(name))
		}
	}
	if in.Exact {
		return removing(kept, own, shared)
	}
	return kept
}

func removal(key string) entry { return entry{key: key, text: "~", verbatim: true} }

// ownCondition reduces a condition to its fingerprint, or to nothing, where the levels then give the same.
func (in *Inherited) ownCondition(c *spec.Condition, whole entry) entry {
	switch {
	case in == nil:
		return whole
	case c.Fingerprint == "":
		if shared := in.Levels.Meaning(c.Key, c.Key); shared != nil && meaning(shared).flow() == meaning(c).flow() {
			return entry{}
		}
		return whole
	}
	shared := in.Levels.Meaning(c.Key, c.Fingerprint)
	undefined := !in.Levels.Defines(c.Fingerprint)
	switch {
	case c.Kind == grammar.Named && shared != nil && meaning(shared).flow() == meaning(c).flow() && in.Levels.Defines(c.Key):
		return entry{}
	case shared != nil && meaning(shared).flow() == meaning(c).flow(), undefined && !HasMeaning(c) && c.OpenText == "":
		return entry{key: c.Key, text: c.Fingerprint, quoted: true}
	}
	return whole
}

// HasMeaning tells a condition that says something from an open one, and from a hint without words.
func HasMeaning(c *spec.Condition) bool { return !c.Open && !meaning(c).bare() }

func (e entry) bare() bool { return len(present(e.entries)) == 0 }

func find(entries []entry, key string) entry {
	if i := slices.IndexFunc(entries, func(e entry) bool { return e.key == key }); i >= 0 {
		return entries[i]
	}
	return entry{}
}

// without empties the entries that are the same among the shared ones.
func without(own, shared []entry) []entry {
	kept := slices.Clone(own)
	for i, e := range kept {
		if other := find(shared, e.key); !other.empty() && e.table == nil && other.flow() == e.flow() {
			kept[i] = entry{key: e.key, spaced: e.spaced}
		}
	}
	return kept
}

// withoutLeaves does so at any depth, for names, of which each is replaced on its own.
func withoutLeaves(own, shared []entry) []entry {
	kept := slices.Clone(own)
	for i, e := range kept {
		if other := find(shared, e.key); e.entries != nil {
			kept[i].entries = withoutLeaves(e.entries, other.entries)
		} else if e.text == other.text {
			kept[i].text = ""
		}
	}
	return kept
}

// removing adds to the kept entries one that removes each shared entry which is not among the own.
func removing(kept, own, shared []entry) []entry {
	for _, other := range present(shared) {
		if find(own, other.key).empty() {
			kept = append(kept, removal(other.key))
		}
	}
	return kept
}
