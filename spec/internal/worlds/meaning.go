package worlds

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

// A Meaning says what a key of a cell stands for.
type Meaning struct{ Key, Text string }

var keyShape = regexp.MustCompile(`\[[^\[\]]+\]`)

// Meanings explains the keys of an item's cell in their order: the printed ones, the reading's, and those that its packages depend on.
func (j *Judge) Meanings(item Item, pid string) []Meaning {
	cell := j.Cell(item, pid)
	if cell == nil {
		return nil
	}
	text := cell.Printed + cell.Reading
	for _, limit := range cell.Packages {
		if limit.Prerequisite != nil {
			text += Logic(limit.Prerequisite)
		}
	}
	var meanings []Meaning
	for _, key := range keyShape.FindAllString(text, -1) {
		if !slices.ContainsFunc(meanings, func(known Meaning) bool { return known.Key == key }) {
			meanings = append(meanings, Meaning{key, j.meaning(item, cell, strings.Trim(key, "[ ]"))})
		}
	}
	return meanings
}

func (j *Judge) meaning(item Item, cell *spec.Cell, key string) string {
	for _, limit := range cell.Packages {
		if strings.HasPrefix(key, limit.Key) {
			return j.packageMeaning(limit)
		}
	}
	// A key may have several uses in one cell. The first has all of it.
	for _, use := range usesOf(slices.Concat(cell.Clauses, cell.PrintedClauses), cell.Packages) {
		if use.Condition.Key == key {
			return j.useMeaning(&scope{at: j.first(item.Node), element: item.Element}, use)
		}
	}
	for _, condition := range slices.Concat(cell.Hints, j.book.Edition.Conditions) {
		if condition.Key == key {
			return j.undecidedMeaning(condition)
		}
	}
	return j.language.Say(meansUnchecked)
}

func (j *Judge) packageMeaning(limit spec.Package) string {
	text := j.language.Say(meansPackage)
	if limit.Prerequisite != nil {
		text = j.language.Say(meansPackageIf, Logic(limit.Prerequisite))
	}
	if demand := j.countWords(limit); demand != "" {
		return j.language.Say(meansCounted, text, demand)
	}
	return text
}

func (j *Judge) useMeaning(sc *scope, use *spec.Use) string {
	var premise, text string
	if use.When != nil {
		premise, _, _ = j.premiseWords(sc, use)
	}
	switch checks := use.Check != nil || use.Means != nil; {
	case checks && premise != "":
		text = j.language.Say(meansIfMust, premise, j.demandWords(sc, use))
	case checks:
		text = j.language.Say(meansMust, j.demandWords(sc, use))
	case premise != "":
		text = j.language.Say(meansIf, premise)
	default:
		return j.undecidedMeaning(use.Condition)
	}
	if use.Doubt != nil {
		return j.language.Say(meansDoubtful, text)
	}
	return text
}

// undecidedMeaning words a key that has no predicate.
func (j *Judge) undecidedMeaning(c *spec.Condition) string {
	l := j.language
	switch {
	case l.Say(c.Hint) != "":
		return l.Say(meansHintText, l.Say(c.Hint))
	case c.IsHint:
		return l.Say(meansHint)
	case c.SenderOnly && l.Say(c.Says) != "":
		return l.Say(meansSenderIf, l.Say(c.Says))
	case c.SenderOnly:
		return l.Say(meansSender)
	case c.OpenText != "":
		return l.Say(meansOpenText, c.OpenText)
	case c.Open:
		return l.Say(meansOpen)
	}
	return l.Say(meansUnchecked)
}
