package engine

import "github.com/ahbgen/ahbgen/templates/runtime/edifact"

// checkPresent checks all instances of a node.
func (r *run) checkPresent(n *node, u *usage) {
	if r.admit(n, u) && r.eachRepeat(n, func() bool { return r.checkInstance(n, u) }) {
		for _, f := range u.packaged {
			r.checkPackages(n, f)
		}
	}
}

func (r *run) checkAbsent(n *node, cell *Cell) {
	if r.seen[n.id].excused {
		return
	}
	severity := edifact.Error
	if !cell.Required {
		if severity = r.object(cell.RequiredIf, True, n, nil); severity == "" {
			return
		}
	}
	if r.wants(severity, n.Path) {
		r.reportMissing(severity, n, cell)
	}
}

// admit reports whether a node may be there at all. A forbidden one gives one finding, and its content none.
func (r *run) admit(n *node, u *usage) bool {
	severity := edifact.Error
	if u.cell != nil {
		if u.cell.AllowedIf == nil {
			return true
		}
		if severity = r.object(u.cell.AllowedIf, False, n, nil); severity == "" {
			return true
		}
	}
	if r.wants(r.forSurplus(severity), n.Path) {
		r.eachRepeat(n, func() bool {
			r.reportForbidden(severity, &r.items[n.id], u.cell)
			return false
		})
	}
	return severity != edifact.Error
}

// forSurplus softens an error about forbidden data for the receiver, who must ignore it.
func (r *run) forSurplus(severity edifact.Severity) edifact.Severity {
	if severity == edifact.Error && r.config.Role == edifact.Receiver {
		return edifact.Warning
	}
	return severity
}

// checkInstance checks the repeat of a node that is at hand. It returns false if that is one too many, which covers those after it.
func (r *run) checkInstance(n *node, u *usage) bool {
	it := &r.items[n.id]
	if u.cell.ValidIf != nil {
		severity := r.object(u.cell.ValidIf, False, n, nil)
		if severity != "" && r.wants(severity, n.Path) {
			r.reportRepeat(severity, it, u.cell)
		}
		if severity == edifact.Error {
			return false
		}
	}
	r.checkContent(n)
	if len(u.rules) > 0 {
		r.checking = n.id
		r.checkRules(it, nil, u.rules)
	}
	return true
}

// checkRules goes through an item's rules in prose up to the first error, and reports whether all held.
// Of the lesser findings only the first is given, and it hides no error.
func (r *run) checkRules(it *Item, f *field, rules []*Rule) bool {
	held := true
	for _, rule := range rules {
		if rule.When != nil && !rule.When(&r.Scope) {
			continue
		}
		r.asked = false
		severity := rule.Severity
		switch rule.Check(&r.Scope) {
		case True:
			continue
		case Unknown:
			if severity != edifact.Error || !r.isWorthAsking(rule.Check, False, it.node, f) {
				continue
			}
			severity = edifact.Undecided
		default:
			r.asked = false
			if severity == edifact.Error && rule.Doubt != nil && rule.Doubt(&r.Scope) == True {
				severity = edifact.Warning
			}
		}
		if r.isIgnored(rule.Name) || !held && severity != edifact.Error {
			continue
		}
		if r.wants(severity, rule.Name) {
			r.reportRule(severity, it, f, rule)
		}
		if f != nil {
			r.distrust(severity, f)
		}
		if severity == edifact.Error {
			return false
		}
		held = false
	}
	return held
}
