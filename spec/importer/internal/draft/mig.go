// Package draft holds the plain data that the importer's readers produce,
// before it is checked and written as a spec.
package draft

// A MIG is a message guide as its source gives it.
type MIG struct {
	File    string // as notes name it
	Message string // UNH 0065; empty if the source does not say
	Version string // UNH 0057; likewise
	// Nodes are the top level, from UNH to UNT, with UNB and UNZ around them if the source has these.
	Nodes []*Node
}

// A Node is a segment or a group. Readers give no labels: they are worked out from the layouts.
type Node struct {
	Line    int
	Tag     string // MOA, SG5
	Name    string
	Counter string // 0210
	Number  string // of a segment; may be empty

	StandardStatus, Status string // M, C; M, R, D, O, N
	StandardMax, Max       int
	Level                  int

	Children []*Node    // of a group; the first is the segment that opens it
	Layout   []*Element // of a segment: simple elements and composites, in order
}

// IsGroup tells a group from a segment.
func (n *Node) IsGroup() bool { return len(n.Children) > 0 }

// An Element is a simple data element, a composite, or a component of one.
// An element that repeats within its composite appears once for each repeat.
type Element struct {
	Line int
	ID   string // 5004, C516
	Name string

	StandardStatus, Status string
	StandardFormat, Format string // an..35; empty for a composite, and where the source has none

	Components []*Element // of a composite
	Codes      []Code
	Open       bool // the list of codes may be incomplete
}

// A Code is a value that the guide lists for an element.
type Code struct {
	Line        int
	Value, Name string
}
