package worlds

import (
	"fmt"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

// repeats is how many instances a repeating node has at most: enough for the one at hand and two others.
const repeats = 3

// An instance is one occurrence of a group or segment. The place of a cell is made of first instances.
type instance struct {
	parent   *instance
	node     *spec.Node // of the first spec, if that has it; nil for the root
	repeat   int        // from 0
	name     string     // sorts the variables of an instance together
	children map[child]*instance
}

type child struct {
	node   *spec.Node
	repeat int
}

func (s *Space) child(parent *instance, node *spec.Node, repeat int) *instance {
	key := child{s.commonNode(node), repeat}
	if known, ok := parent.children[key]; ok {
		return known
	}
	if parent.children == nil {
		parent.children = map[child]*instance{}
	}
	name := fmt.Sprintf("%s/%s %s#%d", parent.name, key.node.Counter, key.node.Opener().Label, repeat)
	parent.children[key] = &instance{parent: parent, node: key.node, repeat: repeat, name: name}
	return parent.children[key]
}

// first returns the first instance of a node, inside the first of each of its groups.
func (s *Space) first(node *spec.Node) *instance {
	if node.Parent == nil {
		return s.root
	}
	return s.child(s.first(node.Parent), node, 0)
}

// instances returns all that a path leads to.
func (s *Space) instances(from *instance, steps []*spec.Node) []*instance {
	if len(steps) == 0 {
		return []*instance{from}
	}
	var all []*instance
	for repeat := range min(max(steps[0].Max, 1), repeats) {
		s.Spend(1)
		all = append(all, s.instances(s.child(from, steps[0], repeat), steps[1:])...)
	}
	return all
}

// opens reports whether the instance is the segment that opens a group, and so is there whenever the group is.
func (i *instance) opens() bool { return i.node.Parent.Children[0] == i.node }

// within reports whether the instance is outer or stands inside it.
func (i *instance) within(outer *instance) bool {
	for ; i != nil; i = i.parent {
		if i == outer {
			return true
		}
	}
	return false
}

// present returns the worlds that have the instance.
func (s *Space) present(i *instance) *sets.Set {
	switch {
	case i.parent == nil:
		return s.All
	case i.opens():
		return s.present(i.parent)
	}
	v := s.declare(variable{name: i.name, kind: presence, words: Label(i.node), at: i})
	return s.present(i.parent).And(s.holds(v))
}

// elementName is the common start of the names of all variables about an element.
func (s *Space) elementName(segment *instance, element *spec.Element) string {
	element = s.commonElement(element)
	// Later elements sort first: they tend to say which list an earlier code is from.
	return fmt.Sprintf("%s.%d.%d %s", segment.name, 999-element.Index, 999-element.Component, element.ID)
}

// text returns the variable that holds an element's text.
func (s *Space) text(segment *instance, element *spec.Element) *variable {
	name := s.elementName(segment, element)
	if known := s.variables[name]; known != nil {
		return known
	}
	return s.declare(variable{name: name, kind: code, words: s.valueWords(element), at: segment, element: s.commonElement(element)})
}

// filled returns the worlds in which an element has a value.
func (s *Space) filled(segment *instance, element *spec.Element) *sets.Set {
	return s.present(segment).Minus(s.oneOf(s.text(segment, element), absent))
}

// A scope says which instances are at hand.
type scope struct {
	at      *instance
	element *spec.Element // the value at hand, in the outermost scope
	outer   *scope        // of the predicate around a "some"
}

// place returns the scope of the cell or rule itself.
func (sc *scope) place() *scope {
	for sc.outer != nil {
		sc = sc.outer
	}
	return sc
}

// around returns the scope outside that many ranges.
func (sc *scope) around(ranges int) *scope {
	for range ranges {
		sc = sc.outer
	}
	return sc
}

// find returns the instance of a node that is at hand.
func (s *Space) find(sc *scope, node *spec.Node) *instance {
	for common := s.commonNode(node); sc != nil; sc = sc.outer {
		for i := sc.at; i != nil; i = i.parent {
			if i.node == common {
				return i
			}
		}
	}
	return s.first(node)
}

// follow returns the instance at the end of a path without repeats.
func (s *Space) follow(sc *scope, ref spec.Ref) *instance {
	at := s.find(sc, ref.From)
	for _, step := range ref.Steps {
		at = s.child(at, step, 0)
	}
	return at
}
