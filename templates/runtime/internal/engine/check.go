package engine

import "github.com/ahbgen/ahbgen/templates/runtime/edifact"

// checkGroup checks the members of a group that is at hand.
func (r *run) checkGroup(group *Item) {
	members := group.members
	for i, n := range group.node.children {
		it, u := members[i].first, &r.usages[n.id]
		switch {
		case it == nil && !u.mayBeDue:
		case it != nil && u.plain && it.next == nil && it.slotOrdinal == 1:
			r.checkContent(it, u)
		default:
			r.checkMember(group, n)
		}
	}
}

// checkMember checks all instances of a node in a group, or their absence.
func (r *run) checkMember(group *Item, n *node) {
	m, u := &group.members[n.index], &r.usages[n.id]
	if m.first == nil {
		if u.mayBeDue && !m.excused {
			r.checkAbsent(group, n, u.cell)
		}
		return
	}
	if !r.admit(m.first, u) {
		return
	}
	for it := m.first; it != nil; it = it.next {
		if !r.checkInstance(it, u) {
			return
		}
	}
	for _, f := range u.packaged {
		r.checkPackages(m.first, f)
	}
}

func (r *run) checkAbsent(group *Item, n *node, cell *Cell) {
	r.segment, r.field = nil, nil
	severity := edifact.Error
	if !cell.Required {
		if severity = r.object(cell.RequiredIf, True, n, nil); severity == "" {
			return
		}
	}
	if r.wants(severity, n.Path) {
		r.reportMissing(severity, group, n, cell)
	}
}

// admit reports whether a node may be there at all. A forbidden one gives one finding, and its content none.
func (r *run) admit(first *Item, u *usage) bool {
	if u.cell != nil && u.cell.AllowedIf == nil {
		return true
	}
	r.segment, r.field = nil, nil
	severity := edifact.Error
	if u.cell != nil {
		if severity = r.object(u.cell.AllowedIf, False, first.node, nil); severity == "" {
			return true
		}
	}
	if r.wants(r.forSurplus(severity), first.node.Path) {
		r.reportForbidden(severity, first, u.cell)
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

// checkInstance checks one repeat of a node. It returns false if that is one too many, which covers those after it.
func (r *run) checkInstance(it *Item, u *usage) bool {
	n := it.node
	if int(it.ordinal) > n.Max || int(it.slotOrdinal) > n.StandardMax && n.hasVariants {
		if r.wants(edifact.Error, n.Path) {
			r.reportTooMany(it)
		}
		return false
	}
	if u.cell != nil && u.cell.ValidIf != nil {
		r.at[n.id], r.segment, r.field = it, nil, nil
		severity := r.object(u.cell.ValidIf, False, n, nil)
		if severity != "" && r.wants(severity, n.Path) {
			r.reportRepeat(severity, it, u.cell)
		}
		if severity == edifact.Error {
			return false
		}
	}
	r.checkContent(it, u)
	if len(u.rules) > 0 {
		r.segment, r.field = nil, nil
		r.checkRules(it, nil, u.rules)
	}
	return true
}

func (r *run) checkContent(it *Item, u *usage) {
	r.at[it.node.id] = it
	if len(it.members) > 0 {
		r.checkGroup(it)
	} else {
		r.checkSegment(it, u)
	}
}

// checkRules reports the first of an item's rules in prose that fails, and whether there was none.
func (r *run) checkRules(it *Item, f *field, rules []*Rule) bool {
	for _, rule := range rules {
		if rule.When != nil && !rule.When(&r.Scope) {
			continue
		}
		r.question = question{}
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
			r.question = question{}
			if severity == edifact.Error && rule.Doubt != nil && rule.Doubt(&r.Scope) == True {
				severity = edifact.Warning
			}
		}
		if r.isIgnored(rule.Name) {
			continue
		}
		if r.wants(severity, rule.Name) {
			r.reportRule(severity, it, f, rule)
		}
		return false
	}
	return true
}
