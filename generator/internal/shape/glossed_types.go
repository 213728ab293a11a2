package shape

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// takeGlossedTypes names the types that the glossary has words for. What has the same words shares a type where it can.
func (n *namer) takeGlossedTypes() {
	namesakes := map[string][]*Place{}
	for _, p := range n.Places {
		if name := glossedType(p); name != "" {
			namesakes[name] = append(namesakes[name], p)
		}
	}
	for _, owner := range n.Places {
		if !owner.hasStruct() {
			continue
		}
		for _, f := range owner.Fields() {
			if f.Kind == Code && f.Enum == nil && f.Names().Gloss.Words != "" {
				n.takeGlossedEnum(f, owner, func(name string) bool { return namesakes[name] != nil })
			}
		}
	}
	n.takeGlossedStructs(n.Message, namesakes)
}

// glossedType returns the name that the glossary suggests for the struct of a place, unless it has one or needs none.
func glossedType(p *Place) string {
	if !p.hasStruct() || p.Struct != nil {
		return ""
	}
	return cmp.Or(ownType(p.Node), emit.Camel(p.Node.Names.Gloss.Words))
}

// ownType returns the name that the glossary gives to the type of a node, or "".
func ownType(n *spec.Node) string {
	if n.Names.Gloss.Type == textType {
		return ""
	}
	return n.Names.Gloss.Type
}

// takeGlossedStructs names the structs inside a place. Namesakes that differ in shape all take their owner's name first.
func (n *namer) takeGlossedStructs(owner *Place, namesakes map[string][]*Place) {
	for _, f := range owner.Fields() {
		if f.Kind < Value {
			continue
		}
		if name := glossedType(f.Place); name != "" && owner.Struct != nil {
			own := blueprint(f.Place)
			candidates := []string{name, owner.Struct.Name + name}
			if slices.ContainsFunc(namesakes[name], func(other *Place) bool { return blueprint(other) != own }) {
				candidates = candidates[1:]
			}
			for _, name := range candidates {
				if known := n.structs[name]; n.global[name] == "" || known != nil && blueprint(known.Places[0]) == own {
					n.global[name] = "a name from the glossary"
					n.join(f.Place, name, name)
					break
				}
			}
		}
		n.takeGlossedStructs(f.Place, namesakes)
	}
}

// blueprint is the same for places that can share a struct. Unlike their outline, it needs no names of structs.
func blueprint(p *Place) string {
	var text strings.Builder
	for _, f := range p.Fields() {
		fmt.Fprintf(&text, "%s %d ", f.Name, f.Kind)
		switch names := f.Names(); {
		case f.Enum != nil:
			text.WriteString(f.Enum.Name)
		case f.Kind >= Value:
			fmt.Fprintf(&text, "%s {%s}", cmp.Or(names.Type, names.Gloss.Type, names.Gloss.Words), blueprint(f.Place))
		}
		text.WriteString("; ")
	}
	return text.String()
}

// takeGlossedEnum gives a field the first of its possible types that is free, or whose codes agree with its own.
func (n *namer) takeGlossedEnum(f *Field, owner *Place, isStruct func(name string) bool) {
	gloss, subject := f.Names().Gloss, f.Place.Node
	if subject == owner.Node.Opener() && !f.isMain() {
		subject = owner.Node
	}
	for lent(subject) == "" && subject.Parent != nil {
		subject = subject.Parent
	}
	about := cmp.Or(ownType(subject), emit.Camel(lent(subject)))
	name := about + emit.Camel(gloss.Words)
	switch {
	case gloss.Type != "" && gloss.Type != textType:
		name = gloss.Type
	case strings.HasSuffix(about, emit.Camel(gloss.Words)) && isStruct(about):
		name = about + "Code"
	case f.isMain() && about != "" && !isStruct(about) && n.structs[about] == nil:
		name = about
	}
	for _, name := range []string{name, emit.Camel(owner.Node.Names.Gloss.Words) + name} {
		if known := n.enums[name]; n.global[name] == "" && !isStruct(name) || known != nil && known.agreesWith(f.Elements[0]) {
			n.global[name] = "a name from the glossary"
			n.joinEnum(f, name, name)
			return
		}
	}
}

// agreesWith reports whether an element's codes can join those of a type: the same values have the same names, and no others do.
func (e *Enum) agreesWith(element *spec.Element) bool {
	return !slices.ContainsFunc(element.Codes, func(code spec.Code) bool {
		name := constantName(code)
		return name != "" && slices.ContainsFunc(e.Constants, func(c *Constant) bool {
			other := constantName(c.Code)
			return other != "" && (c.Code.Value == code.Value) != (other == name)
		})
	})
}

// constantName returns what follows the type's name in that of a code's constant, or "" if nothing names the code.
func constantName(code spec.Code) string {
	return cmp.Or(code.Go, emit.Camel(strings.ReplaceAll(code.Gloss, ".", " point ")))
}
