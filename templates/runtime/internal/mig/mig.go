// Package mig holds the tables of a message guide: its groups, segments and fields, and the links between them.
package mig

import (
	"sync"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
)

// A Guide is the MIG of one version of one message type.
type Guide struct {
	// Nodes is indexed by NodeID, in the MIG's order. The first is the message itself.
	Nodes    []Node
	Meanings Meanings

	GuideLinks
	once sync.Once
}

// A NodeID is an index into Guide.Nodes.
type NodeID uint16

// A Node is a segment or group.
type Node struct {
	Path    string
	Label   string // such as MOA+12 or SG5
	Parent  NodeID
	Counter string
	Name    lang.Words
	// Called is what sentences call it, as far as that differs from its name.
	Called lang.Words

	Required         bool
	Max, StandardMax int32
	// Streamed marks a group whose instances are checked as they close, and then make way for the next.
	Streamed bool
	// Waits marks a member of the message or of a streamed group that can only be judged once that has closed.
	Waits bool
	// Transaction marks a group whose instances get a verdict each.
	Transaction bool
	// Doubtful says that its status, repeats and unused places come from an uncertain source.
	Doubtful bool

	// Tests tell the node's first segment from those of its variants. A Fallback takes only what no other variant does.
	Tests    []Test
	Fallback bool

	Fields []Field

	NodeLinks
}

// A Test says what a segment may hold in one place: one of the codes or, if Absent is set, nothing.
type Test struct {
	// Position and Component give the place, as in a [Field].
	Position, Component int
	Codes               []string
	Absent              bool
}

// A Slot is where a field's value is kept. Slots follow the order of the fields, from 1.
type Slot uint16

// A Field is an element that may hold a value.
type Field struct {
	Slot Slot
	// ID is the element's number, with a suffix such as #2 where the segment has it in several places.
	ID string
	// Position and Component give its place, from 1. A simple element has no Component.
	Position, Component int
	Name, Called        lang.Words // as in a [Node]
	Format              string     // such as an..35
	Kind                Kind
	Need                Need

	Qualifier bool // is named by the node's label
	Repeat    bool // repeats the field before it
	Open      bool // Codes may be incomplete
	Free      bool // a handbook may allow values beside the Codes
	Doubtful  bool // its status, format and codes come from an uncertain source
	Codes     []Code

	FieldLinks
}

// Kind says how a field's value is read.
type Kind uint8

// The kinds of fields.
const (
	KindText Kind = iota
	KindNumber
	KindDate
	KindDateFormat // names the format of the date in the same composite
)

// Need is a field's status in the MIG.
type Need uint8

// The needs of a field.
const (
	Optional      Need = iota
	Required           // wherever the segment is
	WithComposite      // once another component of its composite has a value
)

// A Code is a value that the MIG lists, with BDEW's name for it.
type Code struct{ Value, Name string }

// A Path leads from a node at hand down to a field, perhaps through repeats.
type Path struct {
	From NodeID
	To   Slot
}
