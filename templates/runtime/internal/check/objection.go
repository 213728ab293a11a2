package check

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// An Objection is a fault, or a doubt, that the checker has found. It is passed on while its item is at hand.
type Objection struct {
	Kind     Kind
	Severity edifact.Severity
	Node     *mig.Node
	// Field is nil if the node as a whole is meant.
	Field *FieldUse
	// OpenerFields are the fields of the node's first segment. There are none if that is not part of the use case.
	OpenerFields []FieldUse
	// Cell is the one to blame. It is nil if the PID has none for the item, or if none is concerned.
	Cell *ahb.Cell
	// ByGuide says that the MIG itself requires what is missing, or that it is the PID.
	ByGuide bool
	// AnyVariant says that the missing group is only one of several variants that could hold the PID.
	AnyVariant bool
	// Doubtful marks a warning that would be an error if the spec's source were certain.
	Doubtful bool

	// Within is the group that a WrongCount was counted in, if the node's instances have been dropped.
	Within *mig.Node

	Rule *ahb.Rule // of BrokenRule
	// Package and Code, the index of a code, belong to TooSeldom and TooOften.
	Package *ahb.Package
	Code    int
}

// A Kind says what an objection is about.
type Kind uint8

// The kinds of objections.
const (
	Missing       Kind = iota
	Forbidden          // is there against its cell, or without one
	UnusedPlace        // a segment has a value where the MIG has no field
	WrongRepeat        // an instance fails a check in its node's cell, such as a repetition key
	Malformed          // a value breaks the MIG
	UnknownFormat      // a date is in a format that cannot be checked
	WrongValue         // a value fails its element's cell
	WrongCode          // a code fails its own cell, or has none
	Unlisted           // a code is not in a list that may be incomplete
	TooSeldom          // a code comes less often than its package demands
	TooOften           // or more often than it allows
	BrokenRule
	WrongCount // a node comes too seldom or too often for the repetition keys of its cell
)

// RuleName returns what names the objection in a finding: a rule in prose, or the path of a row.
func (o *Objection) RuleName() string {
	switch {
	case o.Rule != nil:
		return o.Rule.Name
	case o.Field != nil:
		return o.Field.Path
	}
	return o.Node.Path
}

// A Sink takes objections. They are valid only during the call.
type Sink interface {
	Object(*Objection)
	// Shows reports whether an undecided objection would be worded, and not just counted.
	Shows(*Objection) bool
}
