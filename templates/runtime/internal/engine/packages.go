package engine

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// checkPackages counts a field's codes over the repeats of a node: its segment, or the group that the segment opens.
func (r *run) checkPackages(n *node, f *fieldUsage) {
	r.codeCounts = append(r.codeCounts[:0], make([]int, len(f.codes))...)
	counts, readable := r.codeCounts, true
	r.eachRepeat(n, func() bool {
		v := &r.values[f.slot]
		if v.info&usable == 0 || v.codeIndex() == unlisted {
			readable = readable && v.info == 0
			return true
		}
		code := v.codeIndex()
		counts[code]++
		r.checkCount(f, code, func(p Package) bool { return counts[code] == p.Max+1 })
		return true
	})
	if readable && !r.seen[n.id].excess && r.seen[f.node.id].count > 0 {
		for code := range f.codes {
			r.checkCount(f, code, func(p Package) bool { return counts[code] < p.Min })
		}
	}
}

// checkCount reports the first package of a code that is in force and that the count breaks.
func (r *run) checkCount(f *fieldUsage, code int, breaks func(Package) bool) {
	cell := f.codes[code]
	if cell == nil || !slices.ContainsFunc(cell.Packages, breaks) {
		return
	}
	r.values[This] = r.values[f.slot]
	if cell.AllowedIf != nil && cell.AllowedIf(&r.Scope) == False {
		return
	}
	for _, p := range cell.Packages {
		severity := edifact.Error
		if breaks(p) && p.If != nil {
			severity = r.object(p.If, True, f.node, f.field)
		}
		if breaks(p) && severity != "" {
			if r.wants(severity, f.path) {
				r.reportPackage(severity, f, code, p, r.codeCounts[code] >= p.Min)
			}
			return
		}
	}
}
