package engine

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/check"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/explain"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// beginChecks puts the use case of the transaction at hand in force, and holds the head of the message against it.
func (r *run) beginChecks() {
	isFirst := !r.message.settled
	program := r.pickUseCase()
	if !r.message.schema.hasParts() {
		r.scope.Narrow(program.PID)
	}
	t := &r.transaction
	group, before := t.group, r.findings.Errors()
	t.group = nil // what is found in the head lies in no transaction
	if known := r.checker.Programs(); len(known) > 0 && t.Transaction != nil && !slices.Contains(known, program) {
		r.explainer.Hint = r.findings.Say(fault.FromTransaction, program.PID, lang.QuoteText(r.written(t.Number)))
	}
	if isFirst {
		r.checkPeriod()
	}
	if r.checker.Use(program) {
		r.checkEnvelopeRows(program)
	}
	if isFirst && r.visitor != nil {
		r.visitor.Head(r.message.schema)
	}
	t.group, r.explainer.Hint = group, ""
	t.errorsBefore += r.findings.Errors() - before
}

// pickUseCase returns the program of the transaction at hand. Without a known use case, that checks only the MIG.
func (r *run) pickUseCase() *check.Program {
	m, t := &r.message, &r.transaction
	isFirst := !m.settled
	if isFirst {
		r.settle()
	}
	places := r.pidPlaces()
	var place mig.Slot
	if i := slices.IndexFunc(places, func(slot mig.Slot) bool { return r.store.Values[slot].Info != 0 }); i >= 0 {
		place = places[i]
	}
	picked := r.useCaseAt(place)
	if picked != nil {
		r.world.PID = picked.pid
	} else {
		r.world.PID = r.written(place)
	}
	t.picked, t.lacksPID, t.verdict.PID = true, m.edition != nil && picked == nil && place == 0, r.world.PID
	if isFirst {
		m.verdict.PID = r.world.PID
	}
	r.findings.SetPID(r.world.PID)
	// The MIG's own checks report a PID that it does not list.
	if written := r.store.Usable(place); m.edition != nil && picked == nil && written != nil {
		f := m.schema.Fields[place]
		r.reportField(&fault.UnknownPID, f, r.findings.Word(f.Title), lang.Quote(written), r.findings.Alternatives(m.edition.pids()))
	}
	return m.schema.programOf(m.edition, picked, r.config.Ledger != nil)
}

// pidPlaces returns where the PID of the transaction at hand may stand. Where none has come, the last that the spec declares stands in.
func (r *run) pidPlaces() []mig.Slot {
	if t := r.transaction.Transaction; t != nil {
		return t.PIDs
	}
	all := r.message.schema.Transactions
	return all[len(all)-1].PIDs
}

// useCaseAt returns the use case that the PID in a slot names or, for slot 0, the first whose selector holds. It may be nil.
func (r *run) useCaseAt(place mig.Slot) *useCase {
	e := r.message.edition
	switch {
	case e == nil:
		return nil
	case place != 0:
		return e.useCases[string(r.store.Bytes(&r.store.Values[place]))]
	}
	for _, selector := range e.Selectors {
		if selector.When(r.scope) == calc.True {
			return e.useCases[selector.PID]
		}
	}
	return nil
}

// demandUseCase reports a message that has ended without showing its use case.
func (r *run) demandUseCase() {
	switch m := &r.message; {
	case !r.transaction.lacksPID:
	case len(m.edition.Selectors) == 0:
		r.demandPID()
	case r.findings.Errors() == m.errorsBefore: // any other error is the likelier cause
		r.findings.Report(&fault.NoUseCase, explain.At(r.messageHeader()), r.findings.Enumeration(m.edition.pids()))
	}
}

// demandPID reports a missing PID at the place that the message has come nearest to.
func (r *run) demandPID() {
	r.transaction.lacksPID = false
	var nearest []*mig.Field
	most := -1
	for _, slot := range r.pidPlaces() {
		f := r.store.Guide.Fields[slot]
		steps := 0
		for steps < len(f.Node.Chain) && r.store.Seen[f.Node.Chain[steps].ID].Count > 0 {
			steps++
		}
		if steps > most {
			nearest, most = nil, steps
		}
		if steps == most {
			nearest = append(nearest, f)
		}
	}
	if nearest != nil {
		r.checker.Demand(nearest[0], nearest[1:])
	}
}
