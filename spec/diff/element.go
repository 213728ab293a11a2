package diff

import (
	"fmt"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

func (f field) item() worlds.Item { return worlds.Item{Node: f[0].Segment, Element: f[0]} }

func (f field) String() string { return fmt.Sprintf("status %s, format %s", f[0].Status, f[0].Format) }

// compareFields compares an element, or a composite apart from its components.
func (c *comparison) compareFields(pair fieldPair) {
	if pair.before == nil || pair.after == nil {
		v, lone := c.after, pair.after
		if lone == nil {
			v, lone = c.before, pair.before
		}
		if !lone[0].IsComposite() {
			c.addLone(v, lone.item(), "element", lone.String())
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
	c.compareName(items, "name", pair.before[0].Name, pair.after[0].Name)
	c.compareCells(items)
	c.compareRules(items)
	c.compareCodes(items)
}

func (c *comparison) compareFormat(items itemPair, before, after grammar.ValueFormat) {
	if before == after {
		return
	}
	lost, gained := onlyIn(before, after), onlyIn(after, before)
	var example []string
	if lost != "" {
		example = append(example, sentence("%s may no longer have %s.", items.after, lost))
	}
	if gained != "" {
		example = append(example, sentence("%s may now have %s.", items.after, gained))
	}
	if example == nil {
		example = append(example, sentence("the format of %s is written differently, and means the same.", items.after))
	}
	c.note(items, Change{
		Kind: "format", Effect: effectOf(lost != "", gained != ""), Old: before.String(), New: after.String(),
		Example: strings.Join(example, " "),
	})
}

// onlyIn describes values that one format admits and the other does not, or returns nothing if there are none.
func onlyIn(format, other grammar.ValueFormat) string {
	switch {
	case format.Length > other.Length:
		return fmt.Sprintf("more than %d characters", other.Length)
	case shortest(format) < shortest(other):
		return fmt.Sprintf("fewer than %d characters", shortest(other))
	case format.Class == other.Class || other.Class == "an":
		return ""
	case other.Class == "n":
		return "letters"
	}
	return "digits"
}

func shortest(format grammar.ValueFormat) int {
	if format.Exact {
		return format.Length
	}
	return 1
}
