package diff

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// compareCodes compares the codes of an element. A code that comes or goes is one change, for the MIG and all PIDs.
func (c *comparison) compareCodes(items itemPair) {
	before, after := items.before.Element, items.after.Element
	if isVersion(before, c.before.Spec) && isVersion(after, c.after.Spec) {
		if old, current := c.before.Spec.Version, c.after.Spec.Version; old != current {
			c.note(items, Change{
				Kind: "version", Effect: Both, Old: old, New: current,
				Example: c.Sentence(newVersion, items.after.In(c.Language), current),
			})
		}
		return
	}
	if slices.Contains(c.before.Spec.PIDPlaces(), before) && slices.Contains(c.after.Spec.PIDPlaces(), after) && !slices.Contains(c.common, anyPID) {
		return // each PID that comes or goes is a change of its own
	}
	c.compareRestriction(items)
	c.addLoneCodes(c.before, items.before, c.after, items.after)
	c.addLoneCodes(c.after, items.after, c.before, items.before)
	for _, code := range append(c.after.codes(items.after), spec.AnyCode) {
		coded := items
		coded.before.Code, coded.after.Code = code, code
		c.compareCells(coded)
	}
	for _, code := range after.Codes {
		if i := slices.Index(codeValues(before), code.Value); i >= 0 && !sameWords(before.Codes[i].Name, code.Name) {
			c.note(items, Change{
				Kind: "name", Effect: None, Old: before.Codes[i].Name, New: code.Name,
				Example: c.Sentence(codeRenamed, code.Value),
			})
		}
	}
}

func isVersion(element *spec.Element, s *spec.Spec) bool {
	return element.Segment.Tag == "UNH" && slices.Equal(codeValues(element), []string{s.Version})
}

// allowed returns the codes that a PID allows in an element: none if it does not use the element or allows any value.
func (v *version) allowed(item worlds.Item, pid string) []string {
	if item.Code = ""; !v.judge.Uses(item, pid) {
		return nil
	}
	return filter(v.judge.Codes(item.Element, pid), func(code string) bool { return code != spec.AnyCode })
}

// isFree reports whether a PID allows other values in an element than the codes that it lists.
func (v *version) isFree(item worlds.Item, pid string) bool {
	item.Code = spec.AnyCode
	return v.judge.Cell(item, pid) != nil
}

// codes returns those that the MIG or any PID gives an element.
func (v *version) codes(item worlds.Item) []string {
	codes := codeValues(item.Element)
	for _, pid := range v.ids {
		codes = append(codes, minus(v.allowed(item, pid), codes)...)
	}
	return codes
}

// compareRestriction finds an element that gains or loses its list of codes, or whose list becomes complete.
func (c *comparison) compareRestriction(items itemPair) {
	for _, pid := range c.common {
		if !c.before.judge.Uses(items.before, pid) || !c.after.judge.Uses(items.after, pid) {
			continue
		}
		before, after := c.before.allowed(items.before, pid), c.after.allowed(items.after, pid)
		was := len(before) > 0 && !items.before.Element.Open && !c.before.isFree(items.before, pid)
		is := len(after) > 0 && !items.after.Element.Open && !c.after.isFree(items.after, pid)
		change := Change{
			Kind: "codes", Effect: effectOf(is && !was, was && !is), PIDs: []string{pid},
			Old: c.describeCodes(before, was), New: c.describeCodes(after, is),
		}
		switch {
		case is && !was:
			change.Example = c.Sentence(mustBeCode, items.after.In(c.Language), c.Or(after))
			change.Meanings = withMeanings(nil, worlds.CodeMeanings(items.after.Element, after...))
		case was && !is:
			change.Example = c.Sentence(mayBeOther, items.after.In(c.Language), c.Or(before))
		case (len(before) == 0) != (len(after) == 0):
			change.Example = c.Sentence(codesIncomplete, items.after.In(c.Language))
		default:
			continue
		}
		c.add(items.after, change)
	}
}

func (c *comparison) describeCodes(codes []string, complete bool) string {
	switch {
	case len(codes) == 0:
		return c.Say(anyValue)
	case complete:
		return strings.Join(codes, ", ")
	}
	return c.Say(andOthers, strings.Join(codes, ", "))
}

// addLoneCodes records the codes that one version has and the other lacks, in the MIG or in some PID.
// Those that come under the same terms are listed together.
func (c *comparison) addLoneCodes(v *version, item worlds.Item, other *version, otherItem worlds.Item) {
	type terms struct{ pids, when string }
	var codes grouping[terms]
	pidsOf := map[terms][]string{}
	for _, code := range v.codes(item) {
		inOtherMIG := len(otherItem.Element.Codes) == 0 || slices.Contains(codeValues(otherItem.Element), code)
		pids := filter(v.ids, func(pid string) bool {
			guessed := v == c.after && v.isUnreviewed(withCode(item, code), pid)
			if guessed || !slices.Contains(v.allowed(item, pid), code) {
				return false
			}
			others := other.allowed(otherItem, pid)
			if other.isFree(otherItem, pid) {
				return false // the other version allows it as it does any value
			}
			return !inOtherMIG || len(others) > 0 && !slices.Contains(others, code)
		})
		if len(pids) == 0 && inOtherMIG {
			continue
		}
		key := terms{pids: fmt.Sprintf("%q", pids)}
		if v == c.after {
			key.when = fmt.Sprint(c.admission(withCode(item, code), pids, ""))
		}
		codes.add(key, code)
		pidsOf[key] = pids
	}
	for _, key := range codes.keys {
		if v == c.after {
			c.add(item, c.loneCodes(item, codes.values[key], pidsOf[key], true))
		} else {
			c.add(otherItem, c.loneCodes(item, codes.values[key], pidsOf[key], false))
		}
	}
}

func withCode(item worlds.Item, code string) worlds.Item {
	item.Code = code
	return item
}

func (c *comparison) loneCodes(item worlds.Item, codes, pids []string, added bool) Change {
	name, list := item.In(c.Language), strings.Join(codes, ", ")
	change := Change{Kind: "code-removed", Effect: Narrows, Old: list, Example: c.Sentence(mayNotBeCode, name, c.Or(codes))}
	if added {
		change = Change{Kind: "code-added", Effect: Widens, New: list}
		change.tell(c.admission(withCode(item, codes[0]), pids, c.Say(mayBeCode, name, c.Or(codes)))...)
		change.Meanings = c.citedMeanings(withCode(item, codes[0]), pids, change.Example)
	}
	if len(pids) == 0 {
		change.Effect = None
		change.tell(c.plain(codeInMIGAlone, name, c.Or(codes)))
	}
	change.PIDs, change.Meanings = pids, append(withMeanings(nil, worlds.CodeMeanings(item.Element, codes...)), change.Meanings...)
	return change
}

// admission states a claim for the cases in which each PID allows a new code.
func (c *comparison) admission(code worlds.Item, pids []string, claim string) []Statement {
	var terms []pidTerms
	for _, pid := range pids {
		p, cases := c.whenAllowed(code, pid, trailing)
		terms = append(terms, pidTerms{pid, claim, p, cases})
	}
	return c.byPID(terms, len(pids))
}
