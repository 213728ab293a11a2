package diff

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// compareFacts finds the outside questions that have other answers, or that the message or the spec answers in another way.
func (c *comparison) compareFacts() {
	for _, before := range c.before.Spec.Facts {
		for _, after := range c.after.Spec.Facts {
			if before.Name == after.Name {
				c.addFact(describeFact(before), describeFact(after), c.Sentence(factMoved, after.Name))
				c.compareKnown(after.Name)
			}
		}
	}
}

func (c *comparison) addFact(old, current, sentence string) {
	if old != current {
		c.add(worlds.Item{Node: c.root.after}, Change{Kind: "fact", Effect: None, Old: old, New: current, Example: sentence})
	}
}

// compareKnown names only the known answers that one side lacks, since a list may have hundreds.
func (c *comparison) compareKnown(fact string) {
	before, after := c.knownAnswers(c.before.Spec, fact), c.knownAnswers(c.after.Spec, fact)
	c.addFact(strings.Join(minus(before, after), "; "), strings.Join(minus(after, before), "; "), c.Sentence(knownMoved, fact))
}

// knownAnswers writes what a spec knows of a fact as predicates do, for the PIDs of both sides.
func (c *comparison) knownAnswers(s *spec.Spec, fact string) []string {
	var answers []string
	for _, known := range s.Known {
		if name, _, _ := strings.Cut(known.Fact, "/"); name != fact {
			continue
		}
		answer := func(subject string) string { return known.Fact + "(" + subject + ") = " + known.Answer }
		for _, value := range known.Values {
			answers = append(answers, answer(value))
		}
		for _, pid := range known.PIDs {
			if slices.Contains(c.common, pid) {
				answers = append(answers, c.Say(inPIDs, answer(known.Party.Segment.Label), pid))
			}
		}
	}
	return answers
}

func describeFact(fact *spec.Fact) string {
	answers := slices.Sorted(slices.Values(fact.Answers))
	for i, answer := range answers {
		var codes []string
		for _, shown := range fact.Shown {
			if shown.Answer == answer {
				codes = append(codes, shown.Code)
			}
		}
		if len(codes) > 0 {
			answers[i] += " (" + fact.ShownBy + " = " + strings.Join(union(codes, nil), "/") + ")"
		}
	}
	return strings.Join(answers, ", ")
}
