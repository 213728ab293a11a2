package engine

import "github.com/ahbgen/ahbgen/templates/runtime/edifact"

// checkPackages counts a field's codes over the repeats of its segment, or of the group that the segment opens.
func (r *run) checkPackages(first *Item, f *fieldUsage) {
	opener := first.firstSegment()
	if opener.node != f.node {
		return // the group lacks its opener
	}
	r.at[first.node.id], r.at[f.node.id], r.segment, r.field = first, opener, opener, f.field
	for code, cell := range f.codes {
		if cell == nil {
			continue
		}
		for i := range cell.Packages {
			if p := &cell.Packages[i]; (p.Min > 0 || first.next != nil) && !r.checkPackage(first, f, code, p) {
				break
			}
		}
	}
}

func (r *run) checkPackage(first *Item, f *fieldUsage, code int, p *Package) bool {
	count, unreadable := 0, false
	var excess *Item
	for it := first; it != nil; it = it.next {
		switch segment := it.firstSegment(); {
		case segment.node != f.node || segment.faulty&f.bit != 0:
			unreadable = true
		case segment.present&f.bit != 0 && int(segment.values[f.index].detail) == code:
			if count++; count == p.Max+1 {
				excess = segment
			}
		}
	}
	if excess == nil && (count >= p.Min || unreadable) {
		return true
	}
	cell := f.codes[code]
	if cell.AllowedIf != nil && cell.AllowedIf(&r.Scope) == False {
		return true
	}
	severity := edifact.Error
	if p.If != nil {
		severity = r.object(p.If, True, f.node, f.field)
	}
	if severity != "" && r.wantsField(severity, f.field) {
		r.reportPackage(severity, first.firstSegment(), excess, f, code, p)
	}
	return severity == ""
}
