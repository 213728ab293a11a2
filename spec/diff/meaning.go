package diff

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// A Meaning says what a key or a code stands for.
type Meaning struct {
	Key string `json:"key"` // such as [59] or Z25
	// Side is old or new for the key of a cell, unless both cells have it with this meaning.
	Side string `json:"side,omitempty"`
	Text string `json:"text"`
}

// cellMeanings explains the keys of both versions' cells. An old meaning comes right before the new one of its key.
func (c *comparison) cellMeanings(items itemPair, pid string) []Meaning {
	before, after := c.before.judge.Meanings(items.before, pid), c.after.judge.Meanings(items.after, pid)
	var meanings []Meaning
	for _, match := range align(before, after, func(a, b worlds.Meaning) bool { return a.Key == b.Key }) {
		old, current := at(before, match[0]), at(after, match[1])
		if old == current {
			meanings = append(meanings, Meaning{Key: current.Key, Text: current.Text})
			continue
		}
		if old.Key != "" {
			meanings = append(meanings, Meaning{old.Key, "old", old.Text})
		}
		if current.Key != "" {
			meanings = append(meanings, Meaning{current.Key, "new", current.Text})
		}
	}
	return meanings
}

// citedMeanings explains the keys that a text cites from an item's new cells.
func (c *comparison) citedMeanings(item worlds.Item, pids []string, text string) []Meaning {
	if !strings.Contains(text, "[") {
		return nil
	}
	var meanings []Meaning
	for _, pid := range pids {
		for _, m := range c.after.judge.Meanings(item, pid) {
			if meaning := (Meaning{Key: m.Key, Text: m.Text}); strings.Contains(text, m.Key) && !slices.Contains(meanings, meaning) {
				meanings = append(meanings, meaning)
			}
		}
	}
	return meanings
}

// caseMeanings explains the codes of a case by the new version, and by the old one those that are gone.
func (c *comparison) caseMeanings(one worlds.Case) []worlds.Meaning {
	current := c.after.judge.CaseMeanings(one)
	return append(current, filter(c.before.judge.CaseMeanings(one), func(old worlds.Meaning) bool {
		return !slices.ContainsFunc(current, func(m worlds.Meaning) bool { return m.Text == old.Text })
	})...)
}

// withMeanings adds the meanings of keys that have none yet.
func withMeanings(known []Meaning, more []worlds.Meaning) []Meaning {
	for _, m := range more {
		if !slices.ContainsFunc(known, func(other Meaning) bool { return other.Key == m.Key }) {
			known = append(known, Meaning{Key: m.Key, Text: m.Text})
		}
	}
	return known
}

// answerMeanings explains the codes that one version's list has and the other's lacks, as far as the specs do.
func (c *comparison) answerMeanings(before, after *spec.List) []Meaning {
	var meanings []Meaning
	add := func(v *version, list, other *spec.List) {
		for _, answer := range ownAnswers(list, other) {
			meaning := Meaning{Key: answer.Code, Text: c.Say(v.Spec.AnswerMeaning(list, answer.Code))}
			if meaning.Text != "" && !slices.Contains(meanings, meaning) {
				meanings = append(meanings, meaning)
			}
		}
	}
	add(c.after, after, before)
	add(c.before, before, after)
	return meanings
}
