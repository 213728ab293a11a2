package check

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

func (c *Checker) objectTo(f *FieldUse, kind Kind, severity edifact.Severity, cell *ahb.Cell) edifact.Severity {
	return c.object(Objection{Kind: kind, Severity: severity, Node: f.Node, Field: f, Cell: cell})
}

// checkFaultySegment goes through all fields of a segment that the masks do not admit.
func (c *Checker) checkFaultySegment(it *store.Item, u *nodeUse) {
	// A handbook's rows for the envelope only add to its general check.
	isWhole := !u.node.InEnvelope() || c.program.PID == ""
	fields := u.fields
	if it.Surplus && isWhole {
		severity := c.object(Objection{Kind: UnusedPlace, Severity: edifact.Error, Node: u.node})
		if cut, found := it.Unreleased(); found && severity == edifact.Error && !slices.Contains(c.Ignored, u.node.Path) {
			fields = c.dropShifted(fields, cut.Field)
		}
	}
	for i := range fields {
		switch f := &fields[i]; {
		case it.Present&f.Bit == 0:
			c.checkAbsentField(it, f)
		case !f.used:
			// A field's repeats share its fate.
			if isWhole && (!f.Repeat || it.Present&(f.Bit>>1) == 0) {
				c.objectTo(f, Forbidden, edifact.Error, nil)
			}
		case !it.IsUsable(f.Index):
			c.objectTo(f, Malformed, edifact.Error, nil)
		default:
			if it.Faulty&f.Bit != 0 {
				c.objectTo(f, UnknownFormat, edifact.Undecided, nil)
			}
			c.checkField(it, f)
		}
	}
}

// dropShifted returns the fields before a text that a separator has cut. The others hold what was not meant for them, and become unknown.
func (c *Checker) dropShifted(fields []FieldUse, cut *mig.Field) []FieldUse {
	for i := range fields[cut.Index:] {
		c.values[fields[cut.Index+i].Slot].Info &^= store.Sound
	}
	return fields[:cut.Index]
}

// checkField gives a value that fits the MIG at most one error.
func (c *Checker) checkField(it *store.Item, f *FieldUse) {
	v := c.values[f.Slot]
	c.field = f.Slot
	c.scope.Focus(f.Node.ID, v)
	if f.judge != nil {
		if result := f.judge(c.scope); result != calc.True && !c.checkValue(it, f, result) {
			return
		}
	}
	if f.judgesCodes && !c.checkCode(it, f, v.CodeIndex()) {
		return
	}
	if len(f.rules) > 0 && !c.checkRules(f.Node, f, f.rules) {
		return
	}
	if f.Open && v.CodeIndex() == mig.Unlisted && f.anyCode == nil {
		c.objectTo(f, Unlisted, edifact.Warning, nil)
	}
}

// distrust makes a number that has had an error unknown to the checks that follow, so that a wrong amount gives no wrong total too.
// A wrong code stays known: what it demands or forbids is a fault of its own.
func (c *Checker) distrust(severity edifact.Severity, f *FieldUse) {
	if severity == edifact.Error && f.Kind == mig.KindNumber && !slices.Contains(c.Ignored, f.Path) {
		c.values[f.Slot].Info &^= store.Sound
	}
}

func (c *Checker) checkAbsentField(it *store.Item, f *FieldUse) {
	var severity edifact.Severity
	var cause *ahb.Cell
	needed := f.isNeeded(it)
	c.field = f.Slot
	c.scope.Focus(f.Node.ID, store.Value{})
	for _, cell := range f.demands {
		objection := edifact.Error
		if !cell.Required && !needed {
			objection = c.judge(cell.RequiredIf, calc.True, f.place())
		}
		if fault.Rank(objection) > fault.Rank(severity) {
			severity, cause = objection, cell
		}
	}
	if needed {
		severity = edifact.Error
	}
	if severity != "" {
		c.object(Objection{Kind: Missing, Severity: severity, Node: f.Node, Field: f, Cell: cause, ByGuide: needed})
	}
}

// checkValue follows up a value that its element's cell has not passed, and reports whether the field may be checked further.
func (c *Checker) checkValue(it *store.Item, f *FieldUse, result calc.Truth) bool {
	severity := c.severityOf(result, f.judge, calc.False, f.place())
	if severity == "" {
		return true
	}
	// A value that the MIG demands cannot be left out, so a false cell makes it wrong rather than surplus.
	kind := WrongValue
	if severity != edifact.Undecided && !f.isNeeded(it) && !isAllowed(f.cell, c.scope) {
		kind = Forbidden
	}
	severity = c.objectTo(f, kind, severity, f.cell)
	c.distrust(severity, f)
	return severity != edifact.Error
}

// checkCode judges a code, given by its index, by its own cell, and reports whether the field may be checked further.
func (c *Checker) checkCode(it *store.Item, f *FieldUse, code int) bool {
	cell, severity := f.cellOf(code), edifact.Error
	switch {
	case cell != nil && cell.Judgement() == nil:
		return true
	case cell != nil:
		if severity = c.judge(cell.Judgement(), calc.False, f.place()); severity == "" {
			return true
		}
	case code == mig.Unlisted && f.Open, code != mig.Unlisted && f.codes == nil:
		return true
	}
	kind := WrongCode
	if severity != edifact.Undecided && !f.isNeeded(it) && len(f.PossibleCodes(c.scope)) == 0 && !isAllowed(f.anyCode, c.scope) {
		kind = Forbidden
	}
	return c.objectTo(f, kind, severity, cell) != edifact.Error
}

// isAllowed reports whether there is a cell, and it does not rule its item out.
func isAllowed(cell *ahb.Cell, scope *eval.Scope) bool {
	return cell != nil && (cell.AllowedIf == nil || cell.AllowedIf(scope) != calc.False)
}
