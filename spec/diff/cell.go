package diff

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/phrasing"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// compareCells compares what each PID demands of an item.
func (c *comparison) compareCells(items itemPair) {
	c.items = append(c.items, items)
	for _, pid := range c.common {
		switch {
		case c.after.isUnreviewed(items.after, pid):
			c.setAside(items, pid)
		case c.comparable(items, pid):
			c.compareCell(items, pid)
		}
	}
}

func (v *version) isUnreviewed(item worlds.Item, pid string) bool {
	cell := v.judge.Cell(item, pid)
	return cell != nil && cell.Review
}

// setAside lists a cell that import has guessed, with the effect that the guess has.
func (c *comparison) setAside(items itemPair, pid string) {
	before, after := c.before.judge.Cell(items.before, pid), c.after.judge.Cell(items.after, pid)
	change := Change{Kind: "cell", Effect: Widens, PIDs: []string{pid}, Old: c.cellText(before), New: c.cellText(after), Example: after.Reason}
	if c.comparable(items, pid) && !c.space.Answer(func() {
		oldBy, currentBy := c.cellStances(items, pid)
		change.Effect = c.shiftOf(pid, oldBy, currentBy).effect()
	}) {
		change.Effect = Both
	}
	c.unreviewed = c.joined(c.unreviewed, items.after, change)
}

func (c *comparison) compareCell(items itemPair, pid string) {
	before, after := c.before.judge.Cell(items.before, pid), c.after.judge.Cell(items.after, pid)
	change := Change{Kind: "cell", PIDs: []string{pid}, Old: c.cellText(before), New: c.cellText(after)}
	c.judged(items.after, change, func(change *Change) bool {
		oldBy, currentBy := c.cellStances(items, pid)
		moved := c.shiftOf(pid, oldBy, currentBy)
		old, current := oldBy(c.before.borrowing), currentBy(c.after.judge)
		switch change.Effect = moved.effect(); {
		case change.Effect != None:
			var statements []Statement
			statements, change.Meanings = c.explain(moved, items.after, termPair{c.before.borrowing.Terms(items.before, pid), c.after.judge.Terms(items.after, pid)})
			change.tell(statements...)
		case moved.moot:
			change.Example = c.Sentence(differsIfExcluded)
		case before == nil || after == nil:
			return false
		case c.differ(old, current, pid):
			change.Example = c.Sentence(differsUnchecked)
		case change.Old == change.New && old.Demand != current.Demand:
			change.Example = c.Sentence(differsIfInvalid)
		case recommends(before) != recommends(after):
			change.Example = c.Sentence(differsInAdvice)
		default:
			change.Kind, change.Example = "hint", c.hintChanges(before, after)
			if change.Example == "" {
				return false
			}
		}
		if items.after.Code != "" {
			change.Meanings = withMeanings(change.Meanings, worlds.CodeMeanings(items.after.Element, items.after.Code))
		}
		if change.Meanings = append(change.Meanings, c.cellMeanings(items, pid)...); change.Kind == "hint" {
			return true
		}
		change.Conditions = c.changedConditions(items, before, after)
		// An example would have to say that the key holds and that it does not.
		open := filter(change.Conditions, func(key string) bool { return isOpen(before, key) && isOpen(after, key) })
		if len(open) > 0 && change.Effect != None {
			change.tell(c.plain(openConditionMoved, open[0]))
		}
		return true
	})
}

// comparable reports whether both versions have a place for an item in a PID. If not, the change lies further out.
func (c *comparison) comparable(items itemPair, pid string) bool {
	hasPlace := func(v *version, item worlds.Item) bool {
		switch {
		case item.Code == spec.AnyCode:
			return v.isFree(item, pid)
		case item.Code != "":
			return slices.Contains(v.allowed(item, pid), item.Code)
		case item.Element != nil:
			return v.judge.Uses(worlds.Item{Node: item.Node}, pid)
		}
		return item.Node.Parent != nil && v.judge.Uses(worlds.Item{Node: item.Node.Parent}, pid)
	}
	return hasPlace(c.before, items.before) && hasPlace(c.after, items.after)
}

func (c *comparison) cellText(cell *spec.Cell) string {
	switch {
	case cell == nil:
		return ""
	case cell.Reading != "":
		return c.Say(readAs, cmp.Or(cell.Printed, c.Say(noCell)), cell.Reading)
	}
	return cell.Printed
}

// cellStances returns the demands of an item's cells, without those that are compared at its codes or its element.
func (c *comparison) cellStances(items itemPair, pid string) (before, after func(*worlds.Judge) stance) {
	byCodes := c.before.judge.Cell(items.before, pid) == nil && c.after.judge.Cell(items.after, pid) == nil &&
		c.before.judge.Uses(items.before, pid) && c.after.judge.Uses(items.after, pid)
	dueAnyway := byCodes && worlds.AlwaysDue(items.before) && worlds.AlwaysDue(items.after)
	of := func(item worlds.Item) func(*worlds.Judge) stance {
		return func(judge *worlds.Judge) stance {
			demand := judge.Demand(item, pid)
			if byCodes {
				demand.Forbidden = c.space.None
			}
			if dueAnyway || item.Code != "" {
				demand.Required = c.space.None
			}
			return stance{judge, item, demand}
		}
	}
	return of(items.before), of(items.after)
}

// differ reports whether two stances differ in a world that both versions allow, be it only by what no one can decide.
func (c *comparison) differ(a, b stance, pid string) bool {
	differs := a.Differs(b.Demand)
	for _, s := range []stance{a, b} {
		if differs.Empty() {
			break
		}
		place := s.judge.Place(s.item, pid)
		differs = differs.And(place).And(s.judge.Possible(s.item, pid, differs, place))
	}
	return !differs.Empty()
}

func isOpen(cell *spec.Cell, key string) bool {
	return slices.ContainsFunc(worlds.Leaves(cell), func(leaf *spec.Logic) bool { return leaf.Use.Condition.Key == key && leaf.Use.Condition.Open })
}

func recommends(cell *spec.Cell) bool {
	return slices.ContainsFunc(cell.Clauses, func(clause spec.Clause) bool { return clause.Status == grammar.Soll })
}

// hintChanges tells which hints came, went or have new words. A new number alone is no change.
func (c *comparison) hintChanges(before, after *spec.Cell) string {
	words := func(hint *spec.Condition) string { return cmp.Or(hint.Fingerprint, hint.Hint.English) }
	lacking := func(cell *spec.Cell) func(*spec.Condition) bool {
		return func(hint *spec.Condition) bool {
			return !slices.ContainsFunc(cell.Hints, func(other *spec.Condition) bool { return words(other) == words(hint) })
		}
	}
	gone, come := filter(before.Hints, lacking(after)), filter(after.Hints, lacking(before))
	var dropped, reworded, added, sentences []string
	for _, match := range align(gone, come, func(a, b *spec.Condition) bool { return a.Key == b.Key }) {
		switch old, hint := at(gone, match[0]), at(come, match[1]); {
		case hint == nil:
			dropped = append(dropped, "["+old.Key+"]")
		case old != nil:
			reworded = append(reworded, "["+hint.Key+"]")
		case c.Say(hint.Hint) != "":
			sentences = append(sentences, c.Sentence(hintSays, hint.Key, c.Say(hint.Hint)))
		default:
			added = append(added, "["+hint.Key+"]")
		}
	}
	say := func(keys []string, one, several phrasing.Message) {
		if len(keys) > 0 {
			sentences = append(sentences, c.Sentence(plural(len(keys), one, several), c.And(union(keys, nil))))
		}
	}
	say(added, hintNew, hintsNew)
	say(reworded, hintReworded, hintsReworded)
	say(dropped, hintGone, hintsGone)
	return strings.Join(sentences, " ")
}

// changedConditions returns the keys that two cells share although they mean different things.
func (c *comparison) changedConditions(items itemPair, before, after *spec.Cell) []string {
	old := map[string]*sets.Set{}
	for _, leaf := range worlds.Leaves(before) {
		old[leaf.Use.Condition.Key] = c.before.borrowing.Holds(items.before, leaf, true)
	}
	var changed []string
	for _, leaf := range worlds.Leaves(after) {
		key := leaf.Use.Condition.Key
		if was := old[key]; was != nil && was != c.after.judge.Holds(items.after, leaf, true) {
			changed = append(changed, key)
		}
		delete(old, key)
	}
	return changed
}
