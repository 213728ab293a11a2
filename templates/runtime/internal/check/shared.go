package check

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// shared is about the part of a message that stands outside its streams. Where transactions name different PIDs, it must suit each of them.
type shared struct {
	// programs are those that have been in force.
	programs []*Program
	// inShared says that this part is being checked.
	inShared bool
	faults   []sharedFault
}

type sharedFault struct {
	severity edifact.Severity
	rule     string
	program  *Program
}

// isNewSharedFault notes a fault, and reports whether no other program has found it.
func (c *Checker) isNewSharedFault(o *Objection) bool {
	rule := o.RuleName()
	for i := range c.faults {
		if known := &c.faults[i]; known.rule == rule && known.severity == o.Severity {
			return known.program == c.program
		}
	}
	c.faults = append(c.faults, sharedFault{o.Severity, rule, c.program})
	return true
}

// Use puts a program in force. If it is new to the message, it checks the message's head with it, and reports so.
func (c *Checker) Use(program *Program) (isNew bool) {
	c.follow(program)
	if slices.Contains(c.programs, program) || program.PID == "" && len(c.programs) > 0 {
		return false
	}
	c.programs, c.inShared = append(c.programs, program), true
	c.checkRanges(c.store.Guide.Root().Head)
	c.inShared = false
	return true
}

// Programs returns those that the message's head has been checked with.
func (c *Checker) Programs() []*Program { return c.programs }

// BeginTransaction lets the next instance of a group be judged for itself, with its own open questions.
func (c *Checker) BeginTransaction(group *mig.Node) {
	c.progress[group.ID].refused, c.undecided = false, c.undecided[:0]
}

// CheckRest checks with a program what had to wait for the end of the message.
func (c *Checker) CheckRest(program *Program) {
	c.follow(program)
	c.inShared = true
	c.checkRest(c.store.Guide.Root())
	c.inShared = false
}

// CheckEnvelope checks UNB or UNZ, which the store holds, against a program's rows for it.
func (c *Checker) CheckEnvelope(program *Program, n *mig.Node) {
	if u := &program.uses[n.ID]; u.cell != nil {
		c.follow(program)
		c.inShared = true
		c.checkPresent(u)
		c.inShared = false
	}
}

// Demand objects to the absence of a field, or of the first node that is absent on the way to it, unless the MIG requires that anyway.
// The others are fields that would do as well.
func (c *Checker) Demand(f *mig.Field, others []*mig.Field) {
	for _, n := range f.Node.Chain {
		if seen := c.seen[n.ID]; seen.Count == 0 {
			if !n.Required && !seen.Excused {
				inVariant := func(other *mig.Field) bool {
					return slices.ContainsFunc(n.Variants, func(variant *mig.Node) bool { return variant != n && other.Node.IsInside(variant) })
				}
				c.object(Objection{Kind: Missing, Severity: edifact.Error, Node: n, ByGuide: true, AnyVariant: slices.ContainsFunc(others, inVariant)})
			}
			return
		}
	}
	if use := &c.program.uses[f.Node.ID].fields[f.Index]; !use.isNeeded(&c.items[f.Node.ID]) {
		c.object(Objection{Kind: Missing, Severity: edifact.Error, Node: f.Node, Field: use, ByGuide: true})
	}
}
