package spec

import (
	"path/filepath"
	"slices"
)

// Meaning returns what the levels define for a key, under a fingerprint or under that key itself. It is nil if there is nothing,
// or nothing that suits the key's kind. The condition is not resolved.
func (ls *Levels) Meaning(key, name string) *Condition {
	meaning := ls.meaning(name)
	if meaning == nil {
		return nil
	}
	var found faults
	d := newLoader("", nil, &found).defineAs(key, meaning)
	if len(found.list) > 0 {
		return nil
	}
	return &d.condition
}

// Lists returns all lists of answer codes that the levels have for a release.
func (ls *Levels) Lists(release string) ([]*List, error) {
	var found faults
	l := newLoader("", nil, &found)
	l.levels = ls
	return l.listsOf(release), found.err()
}

// HasType reports whether there is a level for all versions of the type.
func (ls *Levels) HasType() bool {
	return slices.ContainsFunc(ls.list, func(level *level) bool { return !level.isGeneral() })
}

// RuleAt returns the name of the shared rule that a position lies in, or "".
func (ls *Levels) RuleAt(at Position) string {
	level := ls.holding(at)
	if level == nil || filepath.Base(at.File) != rulesFile {
		return ""
	}
	name, nearest := "", 0
	for _, key := range declarationKeys {
		for _, entry := range level.files[rulesFile].Get(key).Entries() {
			if line := entry.Key.Position().Line; line <= at.Line && line > nearest {
				name, nearest = "", line
				if key == "rules" {
					name = entry.Name
				}
			}
		}
	}
	return name
}
