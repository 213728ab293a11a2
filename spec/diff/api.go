package diff

import (
	"slices"
	"strings"
)

// A Declaration is an exported name of a generated Go package.
type Declaration struct {
	Name string // such as Invoice.Due
	Kind string // type, field or constant
	Type string
	Path string // the place in the spec that it stands for
}

// An APIChange is a difference between two generated Go packages.
type APIChange struct {
	Name string `json:"name"`
	Kind string `json:"kind"` // of the declaration
	Path string `json:"path,omitempty"`
	// Change is added, removed, renamed or retyped. All but the first can break a program that moves to the new package.
	Change string `json:"change"`
	// Old and New are the names of what was renamed, and else the types.
	Old string `json:"old,omitempty"`
	New string `json:"new,omitempty"`
}

func compareAPIs(before, after []Declaration) []APIChange {
	changes := []APIChange{}
	if before == nil || after == nil {
		return changes
	}
	sameName := func(a, b Declaration) bool { return a.Name == b.Name && a.Kind == b.Kind }
	// A field that moved to another struct under another name is not the same one renamed.
	samePlace := func(a, b Declaration) bool {
		ownerA, memberA, _ := strings.Cut(a.Name, ".")
		ownerB, memberB, _ := strings.Cut(b.Name, ".")
		return a.Path == b.Path && a.Kind == b.Kind && (ownerA == ownerB || memberA == memberB)
	}
	// The fields and constants of a type that comes or goes are not listed one by one.
	whole := map[string]bool{}
	for _, match := range align(before, after, sameName, samePlace) {
		old, current := at(before, match[0]), at(after, match[1])
		change := APIChange{Name: current.Name, Kind: current.Kind, Path: current.Path, Old: old.Type, New: current.Type}
		switch {
		case old.Name == "":
			change.Change, whole[current.Name] = "added", true
		case current.Name == "":
			change.Name, change.Kind, change.Path = old.Name, old.Kind, old.Path
			change.Change, whole[old.Name] = "removed", true
		case old.Name != current.Name:
			change.Change, change.Old, change.New = "renamed", old.Name, current.Name
		case old.Type != current.Type:
			change.Change = "retyped"
		default:
			continue
		}
		changes = append(changes, change)
	}
	return slices.DeleteFunc(changes, func(change APIChange) bool {
		owner, _, isField := strings.Cut(change.Name, ".")
		return whole[change.Name] && (isField && whole[owner] || change.Kind == "constant" && whole[change.Old+change.New])
	})
}
