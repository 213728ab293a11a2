package bdewxml

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// ReadMIG reads a guide.
func ReadMIG(file, text string, log *draft.Log) (*draft.MIG, error) {
	root, err := parse(file, text)
	if err != nil {
		return nil, err
	}
	message := root.message()
	switch {
	case root.name == "AHB":
		return nil, fmt.Errorf("%s: this is a handbook, not a MIG: give it with --ahb", file)
	case message == nil:
		return nil, fmt.Errorf("%s: this XML is not one of BDEW's MIGs: it has no element M_ with a message type", file)
	}
	r := migReader{file: file, log: log, root: &draft.Node{}}
	r.read(root.withEnvelope(message), 0)
	if r.moved > 0 {
		log.Infof(file, 0, "%d groups or segments are nested against their Level and Counter, which were followed instead", r.moved)
	}
	_, name := message.kind()
	version := cmp.Or(message.attribute("Versionsnummer"), root.attribute("Versionsnummer"))
	return &draft.MIG{File: file, Message: name, Version: version, Nodes: r.root.Children}, nil
}

// A migReader rebuilds the tree from levels and counters, because published files nest some groups wrongly.
type migReader struct {
	file  string
	log   *draft.Log
	root  *draft.Node
	open  []*draft.Node
	moved int
}

// read takes in the members of a message or group whose own level, going by the nesting, is depth.
func (r *migReader) read(parent *tag, depth int) {
	for _, t := range parent.children {
		letter, id := t.kind()
		switch {
		case letter == "G" && holdsSegment(t):
			group := r.node(t, id, depth+1)
			r.attach(group, parent)
			r.open = append(r.open, group)
			r.read(t, group.Level)
		case letter == "G":
			r.log.Errorf(r.file, t.line, "%s does not start with a segment and is left out", id)
		case letter == "S" && !draft.IsService(id) && (!draft.IsEnvelope(id) || len(t.children) > 0):
			segment := r.node(t, id, depth+1)
			segment.Layout = layout(t)
			r.attach(segment, parent)
		}
	}
}

func holdsSegment(group *tag) bool {
	if len(group.children) == 0 {
		return false
	}
	letter, id := group.children[0].kind()
	return letter == "S" && !draft.IsService(id) && !draft.IsEnvelope(id)
}

func (r *migReader) attach(node *draft.Node, nestedIn *tag) {
	parent := r.root
	for ; len(r.open) > 0; r.open = r.open[:len(r.open)-1] {
		group := r.open[len(r.open)-1]
		if !group.IsGroup() || group.Level < node.Level && (node.Counter == "" || group.Counter < node.Counter) {
			parent = group
			break
		}
	}
	if letter, id := nestedIn.kind(); letter == "G" && id != parent.Tag || letter != "G" && parent != r.root {
		r.moved++
	}
	parent.Children = append(parent.Children, node)
}

func (r *migReader) node(t *tag, id string, level int) *draft.Node {
	if stated, err := strconv.Atoi(t.attribute("Level")); err == nil {
		level = stated
	}
	return &draft.Node{
		Line:           t.line,
		Tag:            id,
		Name:           t.attribute("Name"),
		Counter:        t.attribute("Counter"),
		Number:         strings.TrimLeft(t.attribute("Number"), "R0"),
		StandardStatus: t.attribute("Status_Std"),
		Status:         t.attribute("Status_Specification"),
		StandardMax:    count(t.attribute("MaxRep_Std")),
		Max:            count(t.attribute("MaxRep_Specification")),
		Level:          level,
	}
}

// count returns 0 for what is no number, which is reported with the other faults of a guide.
func count(text string) int {
	n, err := strconv.Atoi(text)
	if err != nil {
		return 0
	}
	return n
}

func layout(parent *tag) []*draft.Element {
	var elements []*draft.Element
	for _, t := range parent.children {
		letter, id := t.kind()
		if letter != "C" && letter != "D" {
			continue
		}
		element := &draft.Element{
			Line:           t.line,
			ID:             id,
			Name:           t.attribute("Name"),
			StandardStatus: t.attribute("Status_Std"),
			Status:         t.attribute("Status_Specification"),
			StandardFormat: t.attribute("Format_Std"),
			Format:         t.attribute("Format_Specification"),
			Components:     layout(t),
		}
		for _, code := range t.children {
			// Published files hold empty Code elements where a row was deleted.
			if code.name == "Code" && code.content() != "" {
				element.Codes = append(element.Codes, draft.Code{Line: code.line, Value: code.content(), Name: code.attribute("Name")})
			}
		}
		elements = append(elements, element)
	}
	return elements
}
