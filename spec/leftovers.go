package spec

import (
	"maps"
	"path"
	"slices"
	"strings"
)

// An offer is something in a type's level that a version may have no place for.
type offer struct {
	position Position
	what     string
}

func (l *loader) offer(at Position, what string, taken bool) {
	if level := l.levels.holding(at); level != nil && !level.isGeneral() {
		key := offer{at, what}
		l.spec.offers[key] = l.spec.offers[key] || taken
	}
}

// offerMeanings notes which conditions of the type's level the editions use.
func (l *loader) offerMeanings() {
	if l.spec.typeLevel == nil {
		return
	}
	used := map[Position]bool{}
	for _, edition := range l.spec.Editions {
		for _, condition := range edition.Conditions {
			used[condition.meaningPosition] = true
		}
	}
	for _, meaning := range l.spec.typeLevel.meanings {
		at := positionOf(meaning.entry.Key)
		l.offer(at, "the condition "+meaning.entry.Name, used[at])
	}
}

// Leftovers returns the names, places, conditions, readings and PIDs of known answers in a type's level that fit none of its versions,
// and so may be mistyped, and the entries of glossaries that nothing uses.
// It judges a level only if the specs, which come from one call of [LoadAll], include every version that lies beside it.
func Leftovers(specs []*Spec) Errors {
	heirs := map[*level][]*Spec{}
	for _, s := range specs {
		heirs[s.typeLevel], heirs[s.generalLevel] = append(heirs[s.typeLevel], s), append(heirs[s.generalLevel], s)
	}
	var found faults
	// A folder on the disk may have the name of a shipped one, so the heirs of another level do not count.
	standAlone := slices.DeleteFunc(slices.Clone(specs), func(s *Spec) bool { return s.generalLevel != nil })
	for level, heirs := range heirs {
		if level == nil || !level.hasOnly(slices.Concat(heirs, standAlone)) || level.isGeneral() && !coverShippedTypes(heirs) {
			continue
		}
		isTaken := func(key offer) bool { return slices.ContainsFunc(heirs, func(s *Spec) bool { return s.offers[key] }) }
		for _, key := range level.glossary.offers() {
			if !isTaken(key) {
				found.add(key.position, "nothing uses the glossary's entry %q", key.what)
			}
		}
		for _, s := range heirs {
			for key := range s.offers {
				if !level.isGeneral() && !isTaken(key) {
					found.add(key.position, "%s fits no version of %s", key.what, s.Message)
				}
			}
		}
	}
	found.sort()
	return found.list
}

func (g *glossary) offers() []offer {
	if g == nil {
		return nil
	}
	all := each(g.main, (*glossaryEntry).offer)
	for _, section := range []map[string]*glossaryEntry{g.nodes, g.elements, g.codes, g.general} {
		for _, key := range slices.Sorted(maps.Keys(section)) {
			all = append(all, section[key].offer())
		}
	}
	return all
}

// coverShippedTypes reports whether each shipped type is among the specs. Beside fewer, a copy of the glossary is bound to have too much.
func coverShippedTypes(specs []*Spec) bool {
	folders, _ := shippedTree.folders(".") // embedded files cannot fail
	return !slices.ContainsFunc(folders, func(folder string) bool {
		return first(specs, func(s *Spec) bool { return strings.ToLower(s.Message) == path.Dir(folder) }) == nil
	})
}

// hasOnly reports whether all versions beside a type's level are among the specs.
func (v *level) hasOnly(specs []*Spec) bool {
	folders, err := v.tree.folders(path.Dir(v.folder))
	return err == nil && !slices.ContainsFunc(folders, func(folder string) bool {
		return first(specs, func(s *Spec) bool { return path.Clean(s.Folder) == path.Clean(v.tree.name(folder)) }) == nil
	})
}
