// Package check holds what is in the store against the rows and rules of one use case, and passes on its objections.
//
// It goes from the top down, so that a forbidden group gives one objection and hides its content. A streamed
// instance is checked when it closes, after the heads of the groups around it. Where the store has a pattern,
// only the work that this leaves open is done (fold.go).
package check

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A Checker checks one message at a time.
type Checker struct {
	// Ignored names the rules whose faults have no consequences for other checks.
	Ignored []string

	store *store.Store
	scope *eval.Scope
	sink  Sink
	// These repeat the store's, since the main loop reads them.
	items  []store.Item
	seen   []store.Seen
	values []store.Value

	// plan is that of the program in force, and plans are those of all that have been.
	*plan
	plans map[*Program]*plan
	// progress is indexed by NodeID, and used for the message and its streamed groups.
	progress  []progress
	lastPlain plainInstance
	shortcuts
	shared
	// undecided lists the places of the transaction that have had their undecided objection.
	undecided []place
	counts    codeCounts
	// objection is the latest, and raised counts them.
	objection Objection
	raised    int
	// field is the one whose codes are being judged.
	field mig.Slot
}

type place struct {
	node  *mig.Node
	field *mig.Field
}

// New returns a checker of what a store holds.
func New(s *store.Store, scope *eval.Scope, sink Sink) *Checker {
	c := &Checker{store: s, scope: scope, sink: sink, plans: map[*Program]*plan{}}
	scope.OtherPackage = c.otherPackage
	return c
}

// Begin starts on the message that the store has been emptied for.
func (c *Checker) Begin() {
	c.items, c.seen, c.values = c.store.Items, c.store.Seen, c.store.Values
	if len(c.progress) < len(c.items) {
		c.progress = make([]progress, len(c.items))
	}
	c.undecided, c.field = c.undecided[:0], 0
	c.shared = shared{programs: c.programs[:0], faults: c.faults[:0]}
	c.forgetProgress(c.store.Guide.Root())
	c.restart(c.store.Guide.Root())
}

// object passes an objection on, and returns its severity, which a doubt about its source may have lowered.
func (c *Checker) object(o Objection) edifact.Severity {
	o.OpenerFields = c.program.uses[o.Node.Opener().ID].fields
	if c.objection = o; o.Severity == edifact.Error && c.restsOnDoubt(&c.objection) {
		c.objection.Severity, c.objection.Doubtful = edifact.Warning, true
	}
	if o.Severity != "" {
		c.raise(&c.objection)
	}
	return c.objection.Severity
}

func (c *Checker) raise(o *Objection) {
	if c.raised++; !c.inShared || c.isNewSharedFault(o) {
		c.sink.Object(o)
	}
}

// checkPresent checks all instances of a node.
func (c *Checker) checkPresent(u *nodeUse) {
	if c.admit(u) && c.store.EachRepeat(u.node, func() bool { return c.checkInstance(u) }) {
		for _, f := range u.packaged {
			c.checkPackages(u.node, f)
		}
	}
}

func (c *Checker) checkAbsent(u *nodeUse) {
	if c.seen[u.node.ID].Excused {
		return
	}
	severity := edifact.Error
	if !u.cell.Required {
		severity = c.judge(u.cell.RequiredIf, calc.True, place{node: u.node})
	}
	if severity != "" {
		c.object(Objection{Kind: Missing, Severity: severity, Node: u.node, Cell: u.cell, ByGuide: u.node.Required})
	}
}

// admit reports whether a node may be there at all. A forbidden one gives one objection, and its content none.
func (c *Checker) admit(u *nodeUse) bool {
	severity := edifact.Error
	if u.cell != nil {
		if u.cell.AllowedIf == nil {
			return true
		}
		if severity = c.judge(u.cell.AllowedIf, calc.False, place{node: u.node}); severity == "" {
			return true
		}
	}
	c.store.EachRepeat(u.node, func() bool {
		severity = c.object(Objection{Kind: Forbidden, Severity: severity, Node: u.node, Cell: u.cell})
		return false
	})
	return u.cell != nil && severity != edifact.Error
}

// checkInstance checks the repeat of a node that is at hand. It returns false if that is one too many, which covers those after it.
func (c *Checker) checkInstance(u *nodeUse) bool {
	if !c.admitRepeat(u) {
		return false
	}
	o := &c.ops[c.firstOp[u.node.ID]]
	for o.use != u {
		o = o.next
	}
	if o.admits() {
		c.run(o.next, o.skip.index)
	} else {
		c.checkFaultySegment(o.item, u)
	}
	c.checkEnd(u)
	return true
}

// checkEnd checks what can be said of an instance only as a whole.
func (c *Checker) checkEnd(u *nodeUse) {
	if len(u.rules) > 0 {
		c.checkNodeRules(u)
	}
	c.checkCounts(u)
}

// admitRepeat reports whether the repeat at hand passes the checks in its node's cell.
func (c *Checker) admitRepeat(u *nodeUse) bool { return u.cell.ValidIf == nil || c.judgeRepeat(u) }

func (c *Checker) judgeRepeat(u *nodeUse) bool {
	severity := c.judge(u.cell.ValidIf, calc.False, place{node: u.node})
	if severity != "" && u.node.Waits && u.cell.AllowedIf != nil && u.cell.AllowedIf(c.scope) == calc.False {
		return true // whether it may be there at all is said at the end of its parent
	}
	if severity != "" {
		severity = c.object(Objection{Kind: WrongRepeat, Severity: severity, Node: u.node, Cell: u.cell})
	}
	return severity != edifact.Error
}
