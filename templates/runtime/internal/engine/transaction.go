package engine

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// transaction is what a run knows about the transaction at hand.
type transaction struct {
	// Transaction is nil unless one that is a part of its message is open.
	*Transaction
	verdict edifact.Transaction
	// picked says that its use case is in force, and lacksPID that it has none that could name one.
	picked, lacksPID bool

	// group is the streamed group at the top level whose instance is open, or nil.
	group *mig.Node
	// errorsBefore is the count of errors from which on they lie in that instance.
	errorsBefore int
}

// Opened implements [match.Listener].
func (r *run) Opened(group *mig.Node) {
	if group.Parent == 0 {
		if r.message.hasParts {
			r.openPart(group)
		}
		r.transaction.group = group
	}
}

// openPart takes an instance of a group that is a transaction, or that one includes.
func (r *run) openPart(group *mig.Node) {
	t := &r.transaction
	if t.Transaction == nil || !slices.Contains(t.Includes, group.ID) {
		r.endPart()
		r.beginPart(group)
	}
	t.errorsBefore = r.findings.Errors()
}

// Closed implements [match.Listener].
func (r *run) Closed(group *mig.Node, end mig.NodeID) bool {
	t := &r.transaction
	if !t.picked {
		r.beginChecks()
	}
	r.checker.CheckInstance(group, end)
	r.scope.Pass(group)
	if r.explainer.Samples(group) {
		r.explainer.Pass(group)
	}
	// The checked instance goes to the record, its transaction and the visitor. A call of its own would slow every stream.
	if r.message.passesInstances {
		part, top := t.Transaction, t.group
		if r.config.OnRecord != nil && r.message.schema.Record != nil {
			r.collectRecord(group)
		}
		if group == top && part != nil {
			r.checkNumber(group)
			r.closePart()
		}
		if r.visitor != nil && !r.stopped {
			open := t.Transaction
			t.Transaction, t.group = part, top // the visitor's findings lie in what has just closed
			r.stopped = !r.visitor.Instance(r.message.schema, &r.store.Items[group.ID])
			t.Transaction = open
		}
	}
	if group.Parent == 0 {
		t.group = nil
	}
	return !r.stopped
}

func (r *run) beginPart(group *mig.Node) {
	parts := r.message.schema.Transactions
	if i := slices.IndexFunc(parts, func(part Transaction) bool { return part.Group == group.ID }); i >= 0 {
		r.transaction = transaction{Transaction: &parts[i]}
		r.checker.BeginTransaction(group)
		r.findings.AwaitPID()
	}
}

// closePart completes an instance of a transaction's group, or of one that it includes.
func (r *run) closePart() {
	t := &r.transaction
	if t.lacksPID {
		r.demandPID()
	}
	t.verdict.Errors += r.findings.Errors() - t.errorsBefore
	if t.group = nil; len(t.Includes) == 0 {
		r.endPart()
	}
}

// endPart delivers the verdict on a transaction that is a part of its message, if one is open.
// Where the message breaks off in it, its errors count as shared, so that no transaction of that message is valid.
func (r *run) endPart() {
	t, m := &r.transaction, &r.message
	if t.Transaction == nil {
		return
	}
	m.errorsInParts += t.verdict.Errors
	t.verdict.Valid = t.verdict.Errors == 0 && r.findings.Errors()-m.errorsBefore == m.errorsInParts
	if r.config.OnTransaction != nil || r.config.OnMessage == nil {
		t.verdict.Segment = int(r.store.Items[t.Group].FirstSegment().Number)
		t.verdict.Number = r.written(t.Number)
		r.deliverTransaction(t.verdict)
	}
	t.Transaction = nil
}

func (r *run) deliverTransaction(verdict edifact.Transaction) {
	verdict.Message = r.file.messages
	switch {
	case r.config.OnTransaction != nil:
		r.config.OnTransaction(verdict)
	case r.config.OnMessage == nil:
		r.result.Transactions = appendIn(r.result.firstTransaction[:0], r.result.Transactions, verdict)
	}
}

// attribute says in which message and transaction a new finding lies.
func (r *run) attribute() (message int, pid, transaction string) {
	if !r.file.hasOpenMessage() {
		return 0, "", ""
	}
	switch t, m := &r.transaction, &r.message; {
	case m.schema == nil:
	case t.group != nil && t.Transaction != nil:
		transaction = r.written(t.Number)
	case m.schema.Entry != 0:
		if t.group == m.schema.Fields[m.schema.Entry].Node.Chain[0] {
			transaction = r.written(m.schema.Entry)
		}
	case !m.schema.hasParts():
		if transaction = m.verdict.Number; transaction == "" {
			transaction = r.written(m.schema.Number)
		}
	}
	return r.file.messages, r.world.PID, transaction
}

// written returns the value in a slot, right or wrong. Slot 0 stands for no field.
func (r *run) written(slot mig.Slot) string {
	if slot == 0 {
		return ""
	}
	return lang.Clip(r.store.Bytes(&r.store.Values[slot]), fault.MaxValueShown)
}
