package shape

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

// lent returns the glossary's words for a node, unless they are minor or only repeat those of the group around it.
func lent(n *spec.Node) string {
	outer := n.Parent
	for outer != nil && outer.Names.Gloss.Minor {
		outer = outer.Parent
	}
	if n.Names.Gloss.Minor || outer != nil && outer.Names.Gloss.Words == n.Names.Gloss.Words {
		return ""
	}
	return n.Names.Gloss.Words
}

// isGlossedStruct reports whether the glossary's words make a struct of a group that does not repeat.
func (p *Place) isGlossedStruct() bool {
	return p.Node.IsGroup() && lent(p.Node) != "" && len(withoutFormats(p.Fields())) > 1
}

// withoutFormats drops the formats of dates, which only go with another field.
func withoutFormats(fields []*Field) []*Field {
	return slices.DeleteFunc(slices.Clone(fields), (*Field).isDateFormat)
}

func (f *Field) isDateFormat() bool { return len(f.Elements) > 0 && isDateFormat(f.Elements[0]) }

// isMain reports whether a field is what its segment is about.
func (f *Field) isMain() bool {
	return !f.isDateFormat() && (f.Names().Gloss.Main || len(withoutFormats(f.Place.Values)) == 1)
}

// glossedWords returns the words for a field in the struct of a place, or "" if the glossary lacks some.
func glossedWords(f *Field, owner *Place) string {
	own, n := f.Names().Gloss.Words, f.Place.Node
	switch stem := stemOf(f, owner); {
	case own == "":
		return ""
	case f.Kind == Slice:
		return plural(cmp.Or(stem, own))
	case f.Kind == Flag:
		return "has " + cmp.Or(stem, own)
	case len(f.Elements) == 0:
		return cmp.Or(stem, own)
	case n.Names.English == "":
		return ""
	case n == owner.Node.Opener() && !f.isMain(), n == owner.Node, stem == "", f.Names().Gloss.Alone:
		return own
	case f.isMain():
		return stem
	default:
		return stem + " " + own
	}
}

// stemOf returns the words of the outermost group below the owner that holds nothing but the field, or else those of its own node.
func stemOf(f *Field, owner *Place) string {
	for _, p := range owner.Children {
		if !f.Place.Node.Within(p.Node) {
			continue
		}
		if words := lent(p.Node); words != "" && len(withoutFormats(p.Outer())) == 1 {
			return words
		}
		return stemOf(f, p)
	}
	return lent(f.Place.Node)
}

func plural(words string) string {
	ends := func(endings ...string) bool {
		return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(words, ending) })
	}
	switch {
	case ends("basis"):
		return strings.TrimSuffix(words, "is") + "es"
	case ends("ss", "us", "x", "ch", "sh"):
		return words + "es"
	case ends("s", "data", "equipment"):
		return words
	case ends("y") && !ends("ay", "ey", "oy"):
		return strings.TrimSuffix(words, "y") + "ies"
	}
	return words + "s"
}
