package engine

import (
	"sync"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// A Schema holds the tables of one version of one message type.
type Schema struct {
	Type, Version string
	// Nodes is indexed by NodeID, in the MIG's order. The first is the message itself.
	Nodes []Node

	// These say where the engine finds what it must know. Each is 0 if the spec does not say.
	PID, Date, Number, Sender, Receiver Slot
	// Stream is the group whose instances are dropped once checked, or 0.
	Stream NodeID

	Editions []Edition
	Rules    []Rule
	Facts    []*Fact
	Tallies  []Tally
	Record   *Record

	once sync.Once
	plan *plan
}

// A NodeID is an index into Schema.Nodes.
type NodeID uint16

// A Node is a segment or group of the MIG.
type Node struct {
	Path    string
	Label   string // such as MOA+12 or SG5
	Parent  NodeID
	Counter string
	Name    Words

	Required         bool
	Max, StandardMax int
	// LooksAhead marks a top-level node with a rule that reads the streamed group or what follows it.
	LooksAhead bool

	Fields []Field
}

// A Field is an element that may hold a value.
type Field struct {
	// ID is the element's number, with a suffix such as #2 where the segment has it in several places.
	ID string
	// Position and Component give its place, from 1. A simple element has no Component.
	Position, Component int
	Name                Words
	Format              string // such as an..35
	Kind                Kind
	Need                Need

	Qualifier bool // tells variants apart
	Repeat    bool // repeats the field before it
	Open      bool // Codes may be incomplete
	Codes     []Code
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

// FieldOf returns the node that a slot belongs to, and its place among the node's fields.
func (s *Schema) FieldOf(slot Slot) (NodeID, int) {
	f := s.prepared().fields[slot]
	return f.node.id, f.index
}

// Format describes the schema to users.
func (s *Schema) Format() edifact.Format {
	format := edifact.Format{Type: s.Type, Version: s.Version, Editions: []edifact.Edition{}}
	for _, edition := range s.Editions {
		format.Editions = append(format.Editions, edifact.Edition{
			Name:       edition.Name,
			From:       edition.From,
			PIDs:       append([]edifact.UseCase{}, edition.PIDs...),
			Conditions: edition.Coverage,
		})
	}
	for _, fact := range s.Facts {
		format.Facts = append(format.Facts, edifact.Fact{Name: fact.Name, Answers: append([]string{}, fact.Answers...)})
	}
	for i, rule := range s.Rules {
		if i == 0 || s.Rules[i-1].Name != rule.Name {
			format.Rules = append(format.Rules, rule.Name)
		}
	}
	return format
}
