// Package guide turns a MIG as it was read into a spec: it mends what would not load, works out the labels and the
// declarations, and takes the names from an older spec.
package guide

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// maxNodes is the most groups and segments that a spec may have.
const maxNodes = 5000

var (
	counterShape = regexp.MustCompile(`^[0-9]{1,9}$`)
	elementShape = regexp.MustCompile(`^[A-Z0-9][0-9]{3}$`)
	codeShape    = regexp.MustCompile(`^[\pL0-9][\pL0-9_.-]*$`)
	// anyText stands in for a format that cannot be read. It is the widest that BDEW uses.
	anyText = grammar.ValueFormat{Class: "an", Length: 512}
)

// Build returns as much of a spec as is needed to write its mig.yaml. The base may be nil.
func Build(mig *draft.MIG, base *spec.Spec, log *draft.Log) (*spec.Spec, error) {
	if len(mig.Nodes) == 0 {
		return nil, fmt.Errorf("%s: no structure of a MIG was found in this file", mig.File)
	}
	if size(mig.Nodes) > maxNodes {
		return nil, fmt.Errorf("%s: the MIG has more than the limit of %d groups and segments", mig.File, maxNodes)
	}
	b := builder{file: mig.File, log: log}
	s := &spec.Spec{Root: &spec.Node{}}
	b.members(s.Root, mig.Nodes)
	s.Message = cmp.Or(mig.Message, headerCode(s, draft.TypeElement))
	s.Version = cmp.Or(headerCode(s, draft.VersionElement), mig.Version)
	if s.Message == "" || s.Version == "" {
		return nil, fmt.Errorf("%s: the MIG does not say which message type and version it describes", mig.File)
	}
	var older *spec.Node
	if base != nil {
		older = base.Root
	}
	b.label(s.Root, older)
	index(s, s.Root)
	return s, nil
}

func size(nodes []*draft.Node) int {
	count := len(nodes)
	for _, node := range nodes {
		count += size(node.Children)
	}
	return count
}

// HeaderElement returns an element of the message's first segment, or nil.
func HeaderElement(s *spec.Spec, id string) *spec.Element {
	for _, node := range s.Root.Children {
		if !node.InEnvelope() {
			return valueOf(node, id)
		}
	}
	return nil
}

func headerCode(s *spec.Spec, id string) string {
	if element := HeaderElement(s, id); element != nil && len(element.Codes) == 1 {
		return element.Codes[0].Value
	}
	return ""
}

func valueOf(segment *spec.Node, id string) *spec.Element {
	for _, element := range segment.Values() {
		if element.ID == id {
			return element
		}
	}
	return nil
}

type builder struct {
	file string
	log  *draft.Log
}

func (b builder) members(parent *spec.Node, nodes []*draft.Node) {
	for i, d := range nodes {
		node := b.node(d)
		switch {
		case node == nil && i == 0 && parent.Parent != nil:
			return // a group cannot do without its first segment
		case node == nil:
			continue
		case parent.Parent == nil && !d.IsGroup():
			node.Level = min(max(d.Level, 0), 1)
		case parent.Parent != nil && i == 0:
			node.Level = parent.Level
		default:
			node.Level = parent.Level + 1
		}
		node.Parent = parent
		if b.members(node, d.Children); d.IsGroup() == node.IsGroup() {
			parent.Children = append(parent.Children, node)
		}
	}
}

// node returns nil for what cannot stand in a spec.
func (b builder) node(d *draft.Node) *spec.Node {
	shape := draft.SegmentTag
	if d.IsGroup() {
		shape = draft.GroupTag
	}
	if !shape.MatchString(d.Tag) || !counterShape.MatchString(d.Counter) {
		b.log.Errorf(b.file, d.Line, "%s with the counter %s is no group or segment, and is left out", draft.Quote(d.Tag), draft.Quote(d.Counter))
		return nil
	}
	node := &spec.Node{Position: spec.Position{Line: d.Line}, Tag: d.Tag, Label: d.Tag, Name: draft.Tidy(d.Name), Counter: d.Counter}
	if counterShape.MatchString(d.Number) {
		node.Number = d.Number
	}
	node.StandardStatus, node.Status = b.statuses(d.Line, d.Tag, d.StandardStatus, d.Status)
	node.StandardMax, node.Max = max(d.StandardMax, d.Max), d.Max
	if d.Max < 1 || d.StandardMax < 1 || node.StandardMax > maxRepeats {
		node.StandardMax = cmp.Or(min(max(d.StandardMax, 0), maxRepeats), maxRepeats)
		node.Max = cmp.Or(min(max(d.Max, 0), node.StandardMax), node.StandardMax)
		b.log.Errorf(b.file, d.Line, "the repeats of %s cannot be read, so it may come %d times", d.Tag, node.Max)
	}
	for i, element := range d.Layout {
		node.Layout = append(node.Layout, b.element(element, node, nil, i, 0))
	}
	if !d.IsGroup() && (len(node.Layout) == 0 || slices.Contains(node.Layout, nil)) {
		b.log.Errorf(b.file, d.Line, "the layout of %s cannot be read, so the segment is left out", d.Tag)
		return nil
	}
	return node
}

// maxRepeats is the most that EDIFACT's directories allow.
const maxRepeats = 9999999

func (b builder) statuses(line int, name, standard, status string) (string, string) {
	valid := func(status string) bool { return len(status) == 1 && strings.Contains("MCRDON", status) }
	if !valid(standard) {
		standard = "C"
	}
	if !valid(status) {
		b.log.Errorf(b.file, line, "the status %s of %s cannot be read, so it is optional", draft.Quote(status), name)
		status = "O"
	}
	return standard, status
}

// element returns nil for what cannot stand in a layout.
func (b builder) element(d *draft.Element, segment *spec.Node, composite *spec.Element, index, component int) *spec.Element {
	isComposite := d.ID != "" && d.ID[0] >= 'A'
	if !elementShape.MatchString(d.ID) || isComposite && composite != nil || isComposite != (len(d.Components) > 0) && d.Status != "N" {
		return nil
	}
	e := &spec.Element{Segment: segment, ID: d.ID, Name: draft.Tidy(d.Name), Index: index, Component: component, Composite: composite}
	e.First = e
	e.StandardStatus, e.Status = b.statuses(d.Line, d.ID, d.StandardStatus, d.Status)
	if isComposite {
		for i, part := range d.Components {
			e.Components = append(e.Components, b.element(part, segment, e, index, i))
		}
		if slices.Contains(e.Components, nil) {
			return nil
		}
		joinRepeats(e)
		return e
	}
	// A format that cannot be read is the zero value.
	e.StandardFormat, _ = grammar.ParseValueFormat(d.StandardFormat)
	if e.Status == "N" || composite != nil && composite.Status == "N" {
		e.Status = "N"
		return e
	}
	if e.Format, _ = grammar.ParseValueFormat(d.Format); e.Format.Length == 0 {
		e.Format = cmp.Or(e.StandardFormat, anyText)
		b.log.Errorf(b.file, d.Line, "the format %s of %s cannot be read, so it is %s", draft.Quote(d.Format), d.ID, e.Format)
	}
	b.codes(e, d)
	return e
}

func (b builder) codes(e *spec.Element, d *draft.Element) {
	seen := map[string]bool{}
	open := d.Open
	for _, code := range d.Codes {
		if draft.IsPlaceholder(code.Name) {
			open = true
		} else if !codeShape.MatchString(code.Value) || !draft.Fits(code.Value, e.Format) {
			b.log.Errorf(b.file, code.Line, "%s is not a code of the format %s, so the codes of %s are marked as incomplete", draft.Quote(code.Value), e.Format, d.ID)
			open = true
		} else if !seen[code.Value] {
			seen[code.Value] = true
			e.Codes = append(e.Codes, spec.Code{Value: code.Value, Name: draft.Tidy(code.Name)})
		}
	}
	e.Open = open && len(e.Codes) > 0
}

// index lists the nodes below a group, and gives them their paths.
func index(s *spec.Spec, group *spec.Node) {
	s.Nodes = append(s.Nodes, group)
	for i, node := range group.Children {
		outer, label := group.Path, node.Label
		if i == 0 && group.Parent != nil {
			outer = group.Parent.Path + "/" + group.Tag
		}
		if node.IsGroup() && len(node.Variants()) > 1 {
			label += strings.TrimPrefix(node.Opener().Label, node.Opener().Tag)
		}
		node.Path = strings.TrimLeft(outer+"/"+label, "/")
		index(s, node)
	}
}
