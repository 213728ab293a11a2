package diff

import (
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

func (f field) item() worlds.Item { return worlds.Item{Node: f[0].Segment, Element: f[0]} }

// compareFields compares an element, or a composite apart from its components.
func (c *comparison) compareFields(pair fieldPair) {
	if pair.before == nil || pair.after == nil {
		v, lone := c.after, pair.after
		if lone == nil {
			v, lone = c.before, pair.before
		}
		if !lone[0].IsComposite() {
			c.addLone(v, lone.item(), "element", c.Say(fieldSummary, lone[0].Status, lone[0].Format.String()))
		}
		return
	}

	items := itemPair{pair.before.item(), pair.after.item()}
	c.compareStatus(items, pair.before[0].Status, pair.after[0].Status)
	if pair.after[0].IsComposite() {
		return
	}
	c.compareRepeats(items, len(pair.before), len(pair.after))
	for i := range min(len(pair.before), len(pair.after)) {
		if i > 0 {
			c.compareStatus(items, pair.before[i].Status, pair.after[i].Status)
		}
		c.compareFormat(items, pair.before[i].Format, pair.after[i].Format)
	}
	c.compareName(items, "name", itemRenamed, pair.before[0].Name, pair.after[0].Name)
	c.compareCells(items)
	c.compareRules(items)
	c.compareCodes(items)
}

func (c *comparison) compareFormat(items itemPair, before, after grammar.ValueFormat) {
	if before == after {
		return
	}
	name, lost, gained := items.after.In(c.Language), c.onlyIn(before, after), c.onlyIn(after, before)
	var example []string
	if lost != "" {
		example = append(example, c.Sentence(mayNotHave, name, lost))
	}
	if gained != "" {
		example = append(example, c.Sentence(mayHave, name, gained))
	}
	if example == nil {
		example = append(example, c.Sentence(formatRewritten, name))
	}
	c.note(items, Change{
		Kind: "format", Effect: effectOf(lost != "", gained != ""), Old: before.String(), New: after.String(),
		Example: strings.Join(example, " "),
	})
}

// onlyIn describes values that one format admits and the other does not, or returns nothing if there are none.
func (c *comparison) onlyIn(format, other grammar.ValueFormat) string {
	switch {
	case format.Length > other.Length:
		return c.Say(moreCharacters, strconv.Itoa(other.Length))
	case shortest(format) < shortest(other):
		return c.Say(fewerCharacters, strconv.Itoa(shortest(other)))
	case format.Class == other.Class || other.Class == "an":
		return ""
	case other.Class == "n":
		return c.Say(letters)
	}
	return c.Say(digits)
}

func shortest(format grammar.ValueFormat) int {
	if format.Exact {
		return format.Length
	}
	return 1
}
