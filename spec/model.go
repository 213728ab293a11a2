package spec

import "github.com/ahbgen/ahbgen/grammar"

// A Spec is one version of one message type, resolved and checked.
type Spec struct {
	Message string // UNH 0065
	Version string // UNH 0057
	Folder  string // as errors name it
	Sources []string

	// Root is the message itself: a group without a tag.
	Root *Node
	// Nodes holds every node in the MIG's order, Root first, indexed by Node.ID.
	Nodes []*Node

	// Where the engine finds what it must know. Each may be nil. PID is the first of [Spec.PIDPlaces].
	PID, Date, Number, Sender, Receiver *Element
	// Entry is the number by which findings name an instance of its group, where that is no transaction. It may be nil.
	Entry *Element
	// Stream is the streamed group that the typed library reads and writes one by one, or nil. See also [Node.Streamed].
	Stream *Node
	// Transactions is never empty. If the message is one transaction, that has the root as its group.
	Transactions []*Transaction
	Replies      Replies
	Examples     []Example

	// Editions are in the order in which they came into force; those without a date come last.
	Editions []*Edition

	Facts   []*Fact
	Terms   []*Term
	Lookups []*Lookup
	Record  *Record // nil unless other messages may look this one up
	Rules   []*Rule
	// Known holds the answers that the levels give to facts, also to some that this version never asks.
	Known []Known
	// Lists unites the answer codes of all editions; see [Spec.ListsOf].
	Lists []*List
	// Doubts are those about the MIG.
	Doubts Doubts

	// StrictAlternatives says that ⊻ always means exactly one, and that an alternative may drop out of a cell.
	StrictAlternatives bool

	RuleSources, ListSources []string

	// format is the number that mig.yaml starts with.
	format   int
	byPath   map[string]*Node
	terms    map[string]syntax
	clusters []string
	// typeLevel and generalLevel may be nil. The offers tell which of their entries fit this version.
	typeLevel, generalLevel *level
	offers                  map[offer]bool
	// answerMeanings holds those of each level, the highest first.
	answerMeanings []map[listedCode]Words
	// fieldUses wait for the specs of the messages that they read.
	fieldUses []fieldUse
	// While a broken spec is loaded, these keep it from blaming each use of what a file failed to declare.
	rulesBroken, listsBroken bool
}

// A Node is a segment or a group of the MIG.
type Node struct {
	ID       int
	Position Position
	Path     string // such as SG5/MOA+12; empty for the root
	Label    string // as the structure table writes it: MOA+12, SG5
	Tag      string // MOA, SG5
	Name     string // BDEW's
	Names    Names

	Counter, Number        string
	StandardStatus, Status string
	StandardMax, Max       int
	Level                  int

	Parent   *Node
	Children []*Node // of a group; the first is the segment that opens it

	// Layout holds a segment's simple elements and composites, in order.
	Layout []*Element
	// Qualifiers are the elements that the label names.
	Qualifiers []*Element
	// Discriminator tells a segment that stands for this node, or opens it, from those of its variants.
	Discriminator Discriminator

	// Streamed marks a group whose instances are checked one by one as they close, and are then dropped. The groups around it are streamed too.
	Streamed bool
	// looksAhead marks a member of the message or of a streamed group that can only be judged once that has closed.
	looksAhead bool

	labelCodes []grammar.PathQualifier
}

// IsGroup tells a group, or the root, from a segment.
func (n *Node) IsGroup() bool { return len(n.Children) > 0 }

// Opener returns the segment that opens a group, or the segment itself.
func (n *Node) Opener() *Node {
	if n.IsGroup() {
		return n.Children[0]
	}
	return n
}

// Required reports whether the MIG demands the node wherever its parent is.
func (n *Node) Required() bool { return n.Status == "M" || n.Status == "R" }

// InEnvelope reports whether the node is UNB or UNZ, which stand around the message.
func (n *Node) InEnvelope() bool { return n.Tag == "UNB" || n.Tag == "UNZ" }

// Within reports whether the node is outer or stands inside it.
func (n *Node) Within(outer *Node) bool {
	for ; n != nil; n = n.Parent {
		if n == outer {
			return true
		}
	}
	return false
}

// Variants returns the node and the neighbours that share its counter.
func (n *Node) Variants() []*Node {
	if n.Parent == nil {
		return []*Node{n}
	}
	var variants []*Node
	for _, sibling := range n.Parent.Children {
		if sibling.Counter == n.Counter && sibling.Tag == n.Tag {
			variants = append(variants, sibling)
		}
	}
	return variants
}

// Values returns a segment's elements that may hold a value, repeats included, in order.
func (n *Node) Values() []*Element {
	var values []*Element
	for _, element := range n.Layout {
		parts := element.Components
		if !element.IsComposite() {
			parts = []*Element{element}
		}
		for _, part := range parts {
			if element.Status != "N" && part.Status != "N" {
				values = append(values, part)
			}
		}
	}
	return values
}

// An Element is a simple data element, a composite, or a component of one.
type Element struct {
	Position Position
	Segment  *Node
	ID       string // 5004, C516
	Path     string // such as SG5/MOA+12.5004, the same for all repeats
	Name     string // BDEW's
	Names    Names

	// Index and Component give the place in the segment, from 0. The tag does not count.
	Index, Component int

	StandardStatus, Status string
	StandardFormat, Format grammar.ValueFormat

	Composite  *Element   // of a component
	Components []*Element // of a composite

	// First is the element itself or, for a repeat, the first of its run. Rows and paths point at the first.
	First *Element

	Type       Type     // Text, Number or Date
	DateFormat *Element // of a date: the element that names its format
	Codes      []Code
	Open       bool // the list of codes may be incomplete
	Free       bool // a handbook has a row for [AnyCode], so a value need not be among the codes
}

// IsComposite tells a composite from an element that holds a value.
func (e *Element) IsComposite() bool { return len(e.Components) > 0 }

// Required reports whether the MIG demands the element: always, or for a component, once its composite is used.
func (e *Element) Required() bool { return e.Status == "M" || e.Status == "R" }

// A Code is a value that the MIG lists for an element.
type Code struct {
	Value string
	Name  string // BDEW's
	Go    string
	// Gloss holds a glossary's words for it.
	Gloss string
}

// Names holds what the spec calls a thing. Each may be empty.
type Names struct {
	Go, Type string
	Words
	Gloss Gloss
}

// Words are a text in both languages of the findings.
type Words struct{ English, German string }

// A Position is a place in a spec file.
type Position struct {
	File         string
	Line, Column int
}
