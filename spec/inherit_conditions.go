package spec

import (
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// A sharedMeaning is an entry of a level's conditions.yaml.
type sharedMeaning struct {
	entry       yamlfile.Entry
	fingerprint string // the first that it stands under, if any
}

func (v *level) readMeanings(l *loader, conditions yamlfile.Value) {
	for _, entry := range conditions.Entries() {
		meaning := &sharedMeaning{entry: entry}
		for _, name := range wordsIn(sourceOf(entry.Key), 0) {
			_, isKey := grammar.KindOf(name.text)
			switch isFingerprint := fingerprintPattern.MatchString(name.text); {
			case v.meanings[name.text] != nil:
				l.faults.add(name.position, "%s already has a meaning in line %d", name.text, v.meanings[name.text].entry.Key.Position().Line)
			case !isFingerprint && !isKey:
				l.faults.add(name.position, "a fingerprint of 12 hex digits or a key such as UB1 is due here, not %q", name.text)
			case isFingerprint && meaning.fingerprint == "":
				meaning.fingerprint = name.text
			}
			v.meanings[name.text] = meaning
		}
		if text := entry.Value.Peek("text"); text.Given() {
			text.Errorf("a shared condition has its fingerprint before the colon")
		}
		// Only a handbook's key tells the kind of condition, so here it is only parsed.
		l.readDefinition(yamlfile.Entry{Key: entry.Key.ReportingTo(func(yamlfile.Position, string) {}), Value: entry.Value})
	}
}

// meaning returns the lowest level's entry for a fingerprint or key, or nil.
func (ls *Levels) meaning(name string) *sharedMeaning {
	for _, level := range slices.Backward(ls.list) {
		if meaning := level.meanings[name]; meaning != nil {
			return meaning
		}
	}
	return nil
}

// readCondition reads an entry of a handbook: a definition, or the fingerprint of one that the levels may have.
func (l *loader) readCondition(entry yamlfile.Entry) *definition {
	if !l.inherits || entry.Value.IsNull() || !entry.Value.IsText() {
		d := l.readDefinition(entry)
		d.condition.meaningPosition = d.condition.Position
		return d
	}
	kind, known := grammar.KindOf(entry.Name)
	fingerprint := matching(entry.Value, fingerprintPattern, "a fingerprint of 12 hex digits, or a definition in braces,")
	d := &definition{condition: Condition{Key: entry.Name, Kind: kind, IsHint: kind == grammar.Hint, Open: kind != grammar.Hint, mayBeZero: kind == grammar.Repetition}}
	if meaning := l.levels.meaning(fingerprint); !known {
		entry.Key.Errorf("%s", badKey(entry.Name))
	} else if meaning != nil {
		d = l.defineAs(entry.Name, meaning)
	}
	d.condition.Position, d.condition.Fingerprint = positionOf(entry.Key), fingerprint
	return d
}

func (l *loader) defineAs(key string, meaning *sharedMeaning) *definition {
	entry := meaning.entry
	d := l.readDefinition(yamlfile.Entry{Name: key, Key: entry.Key.ReportingTo(l.faults.report), Value: entry.Value.ReportingTo(l.faults.report)})
	d.condition.meaningPosition = d.condition.Position
	if d.condition.Kind != grammar.Named { // such a key stands for no text of BDEW's
		d.condition.Fingerprint = meaning.fingerprint
	}
	return d
}

// inheritKeys gives a handbook the keys that the levels define and it does not. Those that no cell uses are dropped later.
func (l *loader) inheritKeys(book *handbook) {
	book.incomplete = book.incomplete || l.levels.broken()
	for _, level := range l.levels.list {
		for key := range level.meanings {
			_, isKey := grammar.KindOf(key)
			if _, own := book.definitions[key]; own || !isKey || fingerprintPattern.MatchString(key) {
				continue
			}
			// A type that overrides the meaning of a general key's text overrides that key too.
			meaning := l.levels.meaning(key)
			if lower := l.levels.meaning(meaning.fingerprint); lower != nil && level.isGeneral() && meaning == level.meanings[key] {
				meaning = lower
			}
			book.definitions[key], book.inherited[key] = l.defineAs(key, meaning), true
		}
	}
}

// keysWithText returns the keys under which the editions have the text with a fingerprint.
func (s *Spec) keysWithText(fingerprint string) []string {
	var keys []string
	for _, edition := range s.Editions {
		for _, condition := range edition.Conditions {
			if condition.Fingerprint == fingerprint {
				keys = append(keys, condition.Key)
			}
		}
	}
	return keys
}
