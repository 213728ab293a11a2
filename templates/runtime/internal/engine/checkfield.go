package engine

import "github.com/ahbgen/ahbgen/templates/runtime/edifact"

// checkFaultySegment goes through all fields of a segment that the masks do not admit.
func (r *run) checkFaultySegment(it *Item, u *usage) {
	if it.surplus && r.wants(r.forSurplus(edifact.Error), it.node.Path) {
		r.reportUnusedPlace(it)
	}
	for i := range u.fields {
		switch f := &u.fields[i]; {
		case it.present&f.bit == 0:
			r.checkAbsentField(it, f)
		case !f.used:
			// A field's repeats share its fate.
			if (!f.Repeat || it.present&(f.bit>>1) == 0) && r.wants(r.forSurplus(edifact.Error), f.path) {
				r.reportForbiddenField(edifact.Error, it, f.field, nil)
			}
		case it.faulty&f.bit != 0:
			if r.wants(edifact.Error, f.path) {
				r.reportMalformed(it, f)
			}
		default:
			r.checkField(it, f)
		}
	}
}

// checkField gives a value that fits the MIG at most one error.
func (r *run) checkField(it *Item, f *fieldUsage) {
	v := &r.values[This]
	*v, r.checking = r.values[f.slot], it.node.id
	if f.judge != nil {
		r.asked = false
		if result := f.judge(&r.Scope); result != True && !r.checkValue(it, f, result) {
			return
		}
	}
	if f.judgesCodes && v.codeIndex() != unlisted {
		if cell := f.codes[v.codeIndex()]; (cell == nil || cell.judges()) && !r.checkCode(it, f, cell) {
			return
		}
	}
	if len(f.rules) > 0 && !r.checkRules(it, f.field, f.rules) {
		return
	}
	if f.Open && v.codeIndex() == unlisted && r.wants(edifact.Warning, f.path) {
		r.reportUnlisted(it, f.field)
	}
}

// distrust makes a number that has had an error unknown to the checks that follow, so that a wrong amount gives no wrong total too.
// A wrong code stays known: what it demands or forbids is a fault of its own.
func (r *run) distrust(severity edifact.Severity, f *field) {
	if severity == edifact.Error && f.Kind == KindNumber && !r.isIgnored(f.path) {
		r.values[f.slot].info &^= sound
	}
}

// isNeeded reports whether the MIG requires the field in this segment.
func (f *fieldUsage) isNeeded(it *Item) bool {
	return f.used && !f.waived && (f.Need == Required || f.Need == WithComposite && it.present&f.composite&^f.bit != 0)
}

func (r *run) checkAbsentField(it *Item, f *fieldUsage) {
	var severity edifact.Severity
	var cause *Cell
	needed := f.isNeeded(it)
	r.values[This], r.checking = value{}, it.node.id
	for _, cell := range f.demands {
		objection := edifact.Error
		if !cell.Required && !needed {
			objection = r.object(cell.RequiredIf, True, it.node, f.field)
		}
		if rank(objection) > rank(severity) {
			severity, cause = objection, cell
		}
	}
	if needed {
		severity = edifact.Error
	}
	if severity != "" && r.wants(severity, f.path) {
		r.reportMissingField(severity, it, f.field, cause, needed)
	}
}

// checkValue follows up a value that its element's cell has not passed, and reports whether the field may be checked further.
func (r *run) checkValue(it *Item, f *fieldUsage, result Truth) bool {
	severity := r.severityOf(result, f.judge, False, it.node, f.field)
	if severity == "" {
		return true
	}
	// A value that the MIG demands cannot be left out, so a false cell makes it wrong rather than surplus.
	if severity != edifact.Undecided && !f.isNeeded(it) && f.cell.AllowedIf != nil && f.cell.AllowedIf(&r.Scope) == False {
		if r.wants(r.forSurplus(severity), f.path) {
			r.reportForbiddenField(severity, it, f.field, f.cell)
		}
	} else if r.wants(severity, f.path) {
		r.reportValue(severity, it, f.field, f.cell)
	}
	r.distrust(severity, f.field)
	return severity != edifact.Error
}

// checkCode judges a code by its own cell, which is nil if the PID does not have the code.
func (r *run) checkCode(it *Item, f *fieldUsage, cell *Cell) bool {
	severity := edifact.Error
	if cell != nil {
		if severity = r.object(cell.judgement(), False, it.node, f.field); severity == "" {
			return true
		}
	}
	if severity != edifact.Undecided && !f.isNeeded(it) && len(r.possibleCodes(f)) == 0 {
		if r.wants(r.forSurplus(severity), f.path) {
			r.reportForbiddenField(severity, it, f.field, cell)
		}
	} else if r.wants(severity, f.path) {
		r.reportCode(severity, it, f, cell)
	}
	return severity != edifact.Error
}

// possibleCodes lists the codes that the field at hand could hold.
func (r *run) possibleCodes(f *fieldUsage) []string {
	var codes []string
	for i, code := range f.Codes {
		if f.codes == nil || f.codes[i] != nil && (f.codes[i].AllowedIf == nil || f.codes[i].AllowedIf(&r.Scope) != False) {
			codes = append(codes, code.Value)
		}
	}
	return codes
}
