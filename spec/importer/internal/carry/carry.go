// Package carry decides what a new edition keeps of an older spec, and what its other keys mean. BDEW reuses numbers,
// so a key is known by its text.
package carry

import (
	"regexp"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// Keys relates the keys of a new edition to those of its base.
type Keys struct {
	// Levels give a meaning to what the base does not have.
	Levels *spec.Levels

	log   *draft.Log
	texts map[string]*text
	used  map[string]bool // by the new edition's printed cells
	// byText leads from a fingerprint to the lowest new key that has it.
	byText map[string]string

	old       map[string]*spec.Condition   // of the base edition, by key
	oldByText map[string][]*spec.Condition // of all editions of the base, that one first
	// borrowed holds the base's conditions that a reading or a package needs and the source does not define.
	borrowed map[string]*spec.Condition
}

// NewKeys takes the definitions and cells of the new edition. The base and its edition may be nil.
func NewKeys(definitions []draft.Definition, columns []*draft.Column, base *spec.Spec, edition *spec.Edition, log *draft.Log) *Keys {
	k := &Keys{
		log: log, texts: collect(definitions, log), used: map[string]bool{}, byText: map[string]string{},
		old: map[string]*spec.Condition{}, oldByText: map[string][]*spec.Condition{}, borrowed: map[string]*spec.Condition{},
	}
	for _, column := range columns {
		for _, cell := range column.Cells {
			for _, key := range keysIn(cell.Printed) {
				k.used[key] = true
			}
		}
	}
	for key, t := range k.texts {
		if other, taken := k.byText[t.fingerprint]; t.fingerprint != "" && (!taken || compareKeys(key, other) < 0) {
			k.byText[t.fingerprint] = key
		}
	}
	if edition == nil {
		return k
	}
	for _, c := range edition.Conditions {
		k.old[c.Key] = c
	}
	for _, e := range append([]*spec.Edition{edition}, base.Editions...) {
		for _, c := range e.Conditions {
			if c.Fingerprint != "" && !c.Open {
				k.oldByText[c.Fingerprint] = append(k.oldByText[c.Fingerprint], c)
			}
		}
	}
	return k
}

// keyPattern matches a key in a cell; the second group is a package's range.
var keyPattern = regexp.MustCompile(`\[\s*([0-9]+P|[A-Za-z0-9-]+)\s*([^\[\]]*)\]`)

func keysIn(cell string) []string {
	var keys []string
	for _, found := range keyPattern.FindAllStringSubmatch(cell, -1) {
		keys = append(keys, found[1])
	}
	return keys
}

// rewrite replaces the keys in a cell, and reports whether each has a replacement.
func rewrite(cell string, replace func(key string) (string, bool)) (string, bool) {
	complete := true
	cell = keyPattern.ReplaceAllStringFunc(cell, func(bracketed string) string {
		found := keyPattern.FindStringSubmatch(bracketed)
		key, ok := replace(found[1])
		complete = complete && ok
		return "[" + key + found[2] + "]"
	})
	return cell, complete
}

func kindOf(key string) grammar.KeyKind {
	kind, _ := grammar.KindOf(key)
	return kind
}

func isAbbreviation(key string) bool {
	return kindOf(key) == grammar.Package || kindOf(key) == grammar.Shared
}

// compareKeys orders keys as a spec does: by kind, then by number.
func compareKeys(a, b string) int {
	switch {
	case kindOf(a) != kindOf(b):
		return int(kindOf(a)) - int(kindOf(b))
	case len(a) != len(b) && kindOf(a) != grammar.Named:
		return len(a) - len(b)
	}
	return strings.Compare(a, b)
}

// renamed returns the new key that has the text of one of the base's.
func (k *Keys) renamed(oldKey string) (string, bool) {
	old := k.old[oldKey]
	if old == nil || old.Fingerprint == "" {
		return "", false
	}
	if t := k.texts[oldKey]; t != nil && t.fingerprint == old.Fingerprint {
		return oldKey, true
	}
	key, ok := k.byText[old.Fingerprint]
	return key, ok && kindOf(key) == old.Kind
}

// borrow returns the new key for one of the base's. If there is none and its number is free, the base's condition is kept.
func (k *Keys) borrow(oldKey string) (string, bool) {
	if key, ok := k.renamed(oldKey); ok {
		return key, true
	}
	old := k.old[oldKey]
	if isAbbreviation(oldKey) {
		return oldKey, old != nil && k.texts[oldKey] == nil
	}
	if old == nil || k.texts[oldKey] != nil || k.used[oldKey] {
		return oldKey, false
	}
	k.borrowed[oldKey] = old
	return oldKey, true
}

// TextsIn returns the texts of a cell's keys, as far as the source has them.
func (k *Keys) TextsIn(cell string) []string {
	var texts []string
	for _, key := range keysIn(cell) {
		if t := k.texts[key]; t != nil {
			texts = append(texts, t.Text)
		}
	}
	return texts
}
