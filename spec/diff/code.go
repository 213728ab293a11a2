package diff

import (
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
				Kind: "version", Effect: None, Old: old, New: current,
				Example: sentence("%s names the new version, as in every release.", items.after),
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
				Example: sentence("code %s has a new name.", code.Value),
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
			Old: describeCodes(before, was), New: describeCodes(after, is),
		}
		switch {
		case is && !was:
			change.Example = sentence("%s must now be %s.", items.after, worlds.Series(after, "or"))
		case was && !is:
			change.Example = sentence("%s may now be other than %s.", items.after, worlds.Series(before, "or"))
		case (len(before) == 0) != (len(after) == 0):
			change.Example = sentence("the list of codes for %s is incomplete, and decides only about warnings.", items.after)
		default:
			continue
		}
		c.add(items.after, change)
	}
}

func describeCodes(codes []string, complete bool) string {
	switch {
	case len(codes) == 0:
		return "any value"
	case complete:
		return strings.Join(codes, ", ")
	}
	return strings.Join(codes, ", ") + " and others"
}

// addLoneCodes records the codes that one version has and the other lacks, in the MIG or in some PID.
// Those that come under the same terms are listed together.
func (c *comparison) addLoneCodes(v *version, item worlds.Item, other *version, otherItem worlds.Item) {
	type terms struct{ pids, when string }
	var order []terms
	codes := map[terms][]string{}
	for _, code := range v.codes(item) {
		inOtherMIG := len(otherItem.Element.Codes) == 0 || slices.Contains(codeValues(otherItem.Element), code)
		pids := filter(v.ids, func(pid string) bool {
			guessed := v == c.after && v.isUnreviewed(worlds.Item{Node: item.Node, Element: item.Element, Code: code}, pid)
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
		key := terms{pids: strings.Join(pids, " ")}
		if len(pids) == 0 {
			key.when = inNoPID
		} else if v == c.after {
			key.when = c.whenAllowed(worlds.Item{Node: item.Node, Element: item.Element, Code: code}, pids)
		}
		if codes[key] == nil {
			order = append(order, key)
		}
		codes[key] = append(codes[key], code)
	}
	place := otherItem
	if v == c.after {
		place = item
	}
	for _, key := range order {
		change := loneCodes(item, codes[key], v == c.after, key.when)
		change.PIDs = strings.Fields(key.pids)
		c.add(place, change)
	}
}

// inNoPID stands for the terms of a code that only the MIG lists.
const inNoPID = "in no PID"

func loneCodes(item worlds.Item, codes []string, added bool, when string) Change {
	list := strings.Join(codes, ", ")
	change := Change{Kind: "code-removed", Effect: Narrows, Old: list}
	change.Example = sentence("%s may no longer be %s.", item, worlds.Series(codes, "or"))
	if added {
		change = Change{Kind: "code-added", Effect: Widens, New: list}
		change.Example = sentence("%s may now be %s%s.", item, worlds.Series(codes, "or"), when)
	}
	if when == inNoPID {
		change.Effect, change.Example = None, sentence("only the MIG's list changes: no PID allows %s in %s.", worlds.Series(codes, "or"), item)
	}
	return change
}

// whenAllowed says when the new version allows a code, if that is the same in all of the PIDs.
func (c *comparison) whenAllowed(item worlds.Item, pids []string) string {
	judge := c.after.judge
	var whens []string
	for _, pid := range pids {
		when := ""
		c.space.Answer(func() {
			forbidden, place := c.space.Surely(judge.Demand(item, pid).Forbidden), judge.Place(item, pid).And(judge.There(item))
			possible := judge.Possible(item, pid, forbidden, place).And(place)
			when = c.cases(forbidden.Not(), possible).trailing()
			if except := ", except" + c.cases(forbidden, possible).trailing(); !forbidden.And(possible).Empty() && len(except) < len(when) {
				when = except
			}
		})
		whens = append(whens, when)
	}
	if whens = slices.Compact(whens); len(whens) > 1 {
		return ", on terms that differ by PID"
	}
	return whens[0]
}
