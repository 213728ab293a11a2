package spec

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/suggest"
)

// Node returns the group or segment with this canonical path, or nil. The root's path is empty.
func (s *Spec) Node(path string) *Node {
	if s.byPath != nil {
		return s.byPath[path]
	}
	return first(s.Nodes, func(n *Node) bool { return n.Path == path })
}

// Element returns the element or composite with this canonical path, or nil. Of repeats it returns the first.
func (s *Spec) Element(path string) *Element {
	point := strings.LastIndexByte(path, '.')
	if node := s.Node(path[:max(point, 0)]); node != nil {
		return first(node.elements(), func(e *Element) bool { return e.Path == path })
	}
	return nil
}

func first[T any](items []*T, matches func(*T) bool) *T {
	if i := slices.IndexFunc(items, matches); i >= 0 {
		return items[i]
	}
	return nil
}

// elements returns all rows of a segment's layout.
func (n *Node) elements() []*Element {
	var all []*Element
	for _, element := range n.Layout {
		all = append(append(all, element), element.Components...)
	}
	return all
}

// element returns the element that a path names by its number, or nil.
func (n *Node) element(id string, occurrence int) *Element {
	for _, element := range n.elements() {
		if element.ID == id && element.First == element {
			if occurrence--; occurrence == 0 {
				return element
			}
		}
	}
	return nil
}

// valueAt returns the element that may hold a value at a place in the segment, or nil.
func (n *Node) valueAt(index, component int) *Element {
	if index >= len(n.Layout) {
		return nil
	}
	element := n.Layout[index]
	if component < len(element.Components) {
		element = element.Components[component]
	} else if component > 0 {
		return nil
	}
	if !element.used() {
		return nil
	}
	return element
}

func (n *Node) repeats() bool { return n.Max > 1 }

func (e *Element) used() bool { return e.Status != "N" && (e.Composite == nil || e.Composite.used()) }

func (e *Element) closed() bool { return len(e.Codes) > 0 && !e.Open && !e.Free }

func (e *Element) lists(code string) bool {
	return slices.ContainsFunc(e.Codes, func(c Code) bool { return c.Value == code })
}

func (e *Element) codeValues() []string { return each(e.Codes, func(c Code) string { return c.Value }) }

// refuses says why the element cannot hold a code, or returns "".
func (e *Element) refuses(code string) string {
	switch {
	case e.lists(code):
		return ""
	case e.closed():
		return fmt.Sprintf("%s cannot hold the code %s; its codes are %s", e.Path, printCode(code), listed(e.codeValues()))
	case !fitsFormat(code, e.Format):
		return fmt.Sprintf("%s cannot hold %s; its format is %s", e.Path, printCode(code), e.Format)
	}
	return ""
}

func fitsFormat(code string, format grammar.ValueFormat) bool {
	length := utf8.RuneCountInString(code)
	switch format.Class {
	case "":
		return true
	case "a":
		if strings.ContainsFunc(code, unicode.IsDigit) {
			return false
		}
	case "n":
		if !numberLiteral.MatchString(code) {
			return false
		}
		length -= strings.Count(code, "-") + strings.Count(code, ".")
	}
	return length == format.Length || !format.Exact && 0 < length && length < format.Length
}

// A fit is one place that a path may mean.
type fit struct {
	from, target *Node // from is at hand, and encloses target or is it
	element      *Element
	filters      []filter
	// bound numbers the ranges whose repeats were at hand when it was found, and id the one that would go through its own steps.
	bound map[*Node]int
	id    int
	cost  int // of the groups left out, and of qualifiers that the MIG does not list
}

// A filter is a qualifier that the segment may lack.
type filter struct {
	element *Element
	code    string // or several, with | between them
}

// A search looks for the fits of a path.
type search struct {
	path *grammar.Path
	// exact leaves out no groups.
	exact bool
	// anyQualifier and anyElement loosen the search, to find out why it failed.
	anyQualifier, anyElement bool
}

// at returns the fits that take node for the path's step i, which f has led to.
func (q search) at(node *Node, i int, f fit) []fit {
	if !q.matches(node, q.path.Steps[i], &f) {
		return nil
	}
	if i+1 < len(q.path.Steps) {
		return q.below(node, i+1, f)
	}
	return q.ending(node, f)
}

// below returns the fits whose step i stands inside the group.
func (q search) below(group *Node, i int, f fit) []fit {
	var fits []fit
	skipping := f
	skipping.cost++
	for _, child := range group.Children {
		fits = append(fits, q.at(child, i, f)...)
		if !q.exact {
			fits = append(fits, q.below(child, i, skipping)...)
		}
	}
	return fits
}

func (q search) ending(node *Node, f fit) []fit {
	f.target = node
	if q.path.Element != "" && !q.anyElement {
		if f.element = node.element(q.path.Element, q.path.Occurrence); f.element == nil || !f.element.used() {
			return nil
		}
	}
	return []fit{f}
}

// unlistedCost makes any variant that lists a qualifier win over those that merely could hold it.
const unlistedCost = 1000

func (q search) matches(node *Node, step grammar.PathStep, f *fit) bool {
	if node.Tag != step.Tag || q.anyQualifier {
		return node.Tag == step.Tag
	}
	segment := node.Opener()
	for _, qualifier := range step.Qualifiers {
		named := segment.labelCode(qualifier.Index, qualifier.Component)
		if segment.Layout == nil { // while the layouts are being read, the label is all there is
			if named != "" && named != qualifier.Code {
				return false
			}
			continue
		}
		element := segment.valueAt(qualifier.Index, qualifier.Component)
		if element == nil {
			return false
		}
		codes := slices.DeleteFunc(strings.Split(qualifier.Code, "|"), func(code string) bool { return element.refuses(code) != "" })
		if len(codes) == 0 {
			return false
		}
		if named != "" && !slices.Contains(codes, named) && !slices.ContainsFunc(codes, element.lists) {
			f.cost += unlistedCost
		}
		always := named != "" || element.Required() && (element.Composite == nil || element.Composite.Required())
		test := filter{element, strings.Join(codes, "|")}
		if !(always && element.closed() && len(element.Codes) == len(slices.Compact(slices.Sorted(slices.Values(codes))))) && !slices.Contains(f.filters, test) {
			f.filters = append(slices.Clip(f.filters), test)
		}
	}
	return true
}

// labelCode returns the code that the segment's label has at a place, or "".
func (n *Node) labelCode(index, component int) string {
	for _, qualifier := range n.labelCodes {
		if qualifier.Index == index && qualifier.Component == component {
			return qualifier.Code
		}
	}
	return ""
}

func cheapest(fits []fit) []fit {
	if len(fits) == 0 {
		return nil
	}
	least := slices.MinFunc(fits, func(a, b fit) int { return a.cost - b.cost }).cost
	return slices.DeleteFunc(fits, func(f fit) bool { return f.cost > least })
}

// explain says where and why a search found nothing. The message is empty if a broken layout may be the cause.
func (s *Spec) explain(q search, find func(search) []fit) (grammar.Position, string) {
	path := q.path
	q.anyElement = true
	if fits := find(q); len(fits) > 0 {
		return path.ElementPosition, explainElement(fits[0].target, path)
	}
	labels := strings.Join(each(path.Steps, func(step grammar.PathStep) string { return step.Label }), "/")
	q.anyQualifier = true
	if fits := find(q); len(fits) > 0 {
		targets := each(fits, func(f fit) string { return f.target.Path })
		return path.Position, fmt.Sprintf("nothing fits the qualifiers of %s; there is only %s", labels, listed(targets))
	}
	return path.Position, fmt.Sprintf("the MIG has no %s here%s", labels, s.nearestPath(labels, path, q.exact))
}

func explainElement(node *Node, path *grammar.Path) string {
	name := path.Element
	if path.Occurrence > 1 {
		name += fmt.Sprintf("#%d", path.Occurrence)
	}
	var names []string
	for _, element := range node.Values() {
		names = append(names, strings.TrimPrefix(element.Path, node.Path+"."))
	}
	switch {
	case node.IsGroup():
		return fmt.Sprintf("%s is a group and has no elements; name one of its segments, such as %s", node.Path, node.Opener().Label)
	case node.Layout == nil:
		return ""
	case node.element(path.Element, path.Occurrence) != nil:
		return fmt.Sprintf("the MIG does not use %s.%s: its status is N", node.Path, name)
	}
	return fmt.Sprintf("%s has no element %s; it has %s", node.Path, name, listed(slices.Compact(names)))
}

// nearestPath suggests a path that ends in the same way, or else one that is spelled alike.
func (s *Spec) nearestPath(labels string, path *grammar.Path, exact bool) string {
	var candidates []string
	for _, node := range s.Nodes[1:] {
		steps := strings.Split(node.Path, "/")
		candidates = append(candidates, node.Path)
		if !exact {
			candidates = append(candidates, strings.Join(steps[max(0, len(steps)-len(path.Steps)):], "/"))
		}
	}
	if fits := cheapest(search{path: path, anyElement: true}.below(s.Root, 0, fit{})); len(fits) > 0 {
		return "; did you mean " + fits[0].target.Path + "?"
	}
	return suggest.Hint(labels, candidates)
}
