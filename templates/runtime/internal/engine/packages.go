package engine

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// codeCounts holds how often each of a field's codes has come.
type codeCounts struct {
	byIndex []int
	// spoiled says that a value could not be read, so that none can be called missing.
	spoiled bool
}

// checkPackages counts a field's codes over the repeats of a node: its segment, or the group that the segment opens.
func (r *run) checkPackages(n *node, f *fieldUsage) {
	counts := &r.codeCounts
	*counts = codeCounts{byIndex: append(counts.byIndex[:0], make([]int, len(f.codes))...)}
	r.eachRepeat(n, func() bool {
		r.countCode(f, counts)
		return true
	})
	r.checkLeastCounts(n, f, counts)
}

// countOpenerCodes is checkPackages for one instance of the streamed group.
func (r *run) countOpenerCodes(u *usage) {
	for _, f := range u.packaged {
		if r.openerCodes == nil {
			r.openerCodes = map[Slot]*codeCounts{}
		}
		if r.openerCodes[f.slot] == nil {
			r.openerCodes[f.slot] = &codeCounts{byIndex: make([]int, len(f.codes))}
		}
		r.countCode(f, r.openerCodes[f.slot])
	}
}

func (r *run) countCode(f *fieldUsage, counts *codeCounts) {
	v := &r.values[f.slot]
	if v.info&usable == 0 || v.codeIndex() == unlisted {
		counts.spoiled = counts.spoiled || v.info != 0
		return
	}
	code := v.codeIndex()
	counts.byIndex[code]++
	r.checkCount(f, code, counts.byIndex[code], func(p Package) bool { return counts.byIndex[code] == p.Max+1 })
}

func (r *run) checkLeastCounts(n *node, f *fieldUsage, counts *codeCounts) {
	if counts == nil || counts.spoiled || r.seen[n.id].excess || r.seen[f.node.id].count == 0 {
		return
	}
	for code, count := range counts.byIndex {
		r.checkCount(f, code, count, func(p Package) bool { return count < p.Min })
	}
}

// checkCount reports the first package of a code that is in force and that the count breaks.
func (r *run) checkCount(f *fieldUsage, code, count int, breaks func(Package) bool) {
	cell := f.codes[code]
	if cell == nil || !slices.ContainsFunc(cell.Packages, breaks) {
		return
	}
	r.values[This] = r.values[f.slot]
	if cell.AllowedIf != nil && cell.AllowedIf(&r.Scope) == False {
		return
	}
	for _, p := range cell.Packages {
		if !breaks(p) {
			continue
		}
		severity := edifact.Error
		if p.If != nil {
			severity = r.object(p.If, True, f.node, f.field)
		}
		if severity != "" {
			if r.wants(severity, f.path) {
				r.reportPackage(severity, f, code, p, count >= p.Min)
			}
			return
		}
	}
}
