package codec

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// A Layout says which Go fields stand for the nodes and fields of a schema.
type Layout struct {
	Schema *engine.Schema
	// Names is indexed by NodeID.
	Names []Names
	// Stream is the group that users read and write one by one, or 0. Collected are the other streamed groups that repeat.
	Stream    mig.NodeID
	Collected []Collected
	// Applications is no map, since that would be filled at start-up, and so link the structs into every program.
	Applications []Application
}

// An Application is the only application reference that a PID allows in UNB.
type Application struct{ PID, Code string }

func (l *Layout) applicationOf(pid string) string {
	for _, application := range l.Applications {
		if application.PID == pid {
			return application.Code
		}
	}
	return ""
}

// Names are the Go fields of one node.
type Names struct {
	// Field is the node's own. It is empty if the node is flattened into its parent.
	Field   string
	Repeats bool
	// Elements has a name for each of the node's fields, and "" for one that is fixed.
	Elements []string
}

func (l *Layout) collected(id mig.NodeID) Collected {
	return l.Collected[slices.IndexFunc(l.Collected, func(c Collected) bool { return c.group() == id })]
}

// holder returns the group whose struct has the field of a node.
func (l *Layout) holder(id mig.NodeID) mig.NodeID {
	for id = l.Schema.Nodes[id].Parent; id != 0 && l.Names[id].Field == ""; {
		id = l.Schema.Nodes[id].Parent
	}
	return id
}

// isDetachable reports whether the instances of a streamed group can pass one by one in JSON: only slices lead to them.
func (l *Layout) isDetachable(id mig.NodeID) bool {
	return id == 0 || l.Names[id].Repeats && l.isDetachable(l.holder(id))
}

func (l *Layout) isFixed(id mig.NodeID, field int) bool {
	elements := l.Names[id].Elements
	return field < len(elements) && elements[field] == ""
}

// isConstant reports whether a node is the same in every message, and so says nothing.
func (l *Layout) isConstant(n *mig.Node) bool {
	id, field := l.firstNamed(n.ID)
	return n != n.Group.Opener() && field < 0 && l.Names[id].Field == ""
}

func (l *Layout) title() string { return l.Schema.Type + " " + l.Schema.Version }

// path returns a place as Go code would name it within the message: Invoices[3].Number.
func (l *Layout) path(at engine.Place) string {
	if at.Field < 0 || at.Field >= len(l.Names[at.Node].Elements) || l.isFixed(at.Node, at.Field) {
		at.Node, at.Field = l.firstNamed(at.Node)
		at.Alone = false
	}
	path := l.pathOfNode(at.Node, at.Ordinals)
	if at.Field >= 0 {
		path = strings.TrimPrefix(path+"."+l.elementStep(at), ".")
	}
	return path
}

// pathOfNode returns the path of a node's own Go field or, if it has none, that of the struct around it.
func (l *Layout) pathOfNode(id mig.NodeID, ordinals map[mig.NodeID]int) string {
	var steps []string
	for ; id != 0; id = l.Schema.Nodes[id].Parent {
		switch names := l.Names[id]; {
		case names.Repeats && ordinals[id] > 0:
			steps = append(steps, indexed(names.Field, ordinals[id]-1))
		case names.Field != "":
			steps = append(steps, names.Field)
		}
	}
	slices.Reverse(steps)
	return strings.Join(steps, ".")
}

// elementStep names an element, with its index if it is one of several repeats.
func (l *Layout) elementStep(at engine.Place) string {
	elements := l.Names[at.Node].Elements
	name := elements[at.Field]
	if first := slices.Index(elements, name); at.Alone && slices.Contains(elements[first+1:], name) {
		return indexed(name, at.Field-first)
	}
	return name
}

func indexed(name string, index int) string { return name + "[" + strconv.Itoa(index) + "]" }

// firstNamed returns the first Go field that stands for a node or for something in it. The field is -1 for a node's own.
func (l *Layout) firstNamed(outer mig.NodeID) (mig.NodeID, int) {
	for id := outer; int(id) < len(l.Names) && (id == outer || l.Schema.Nodes[id].Parent >= outer); id++ {
		if l.Names[id].Field != "" {
			return id, -1
		}
		if field := slices.IndexFunc(l.Names[id].Elements, func(name string) bool { return name != "" }); field >= 0 {
			return id, field
		}
	}
	return outer, -1
}
