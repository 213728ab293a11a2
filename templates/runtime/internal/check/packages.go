package check

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// codeCounts holds how often each of a field's codes has come.
type codeCounts struct {
	byIndex []int
	// spoiled says that a value could not be read, so that none can be called missing.
	spoiled bool
}

// checkPackages counts a field's codes over the repeats of a node: its segment, or the group that the segment opens.
func (c *Checker) checkPackages(n *mig.Node, f *FieldUse) {
	counts := &c.counts
	*counts = codeCounts{byIndex: append(counts.byIndex[:0], make([]int, len(f.codes))...)}
	c.store.EachRepeat(n, func() bool {
		c.countCode(f, counts)
		return true
	})
	c.checkLeastCounts(n, f, counts)
}

// countStreamedCodes is checkPackages for one instance of a streamed group.
func (c *Checker) countStreamedCodes(u *nodeUse, p *progress) {
	for _, f := range u.packaged {
		if p.counts == nil {
			p.counts = map[mig.Slot]*codeCounts{}
		}
		if p.counts[f.Slot] == nil {
			p.counts[f.Slot] = &codeCounts{byIndex: make([]int, len(f.codes))}
		}
		c.countCode(f, p.counts[f.Slot])
	}
}

func (c *Checker) countCode(f *FieldUse, counts *codeCounts) {
	v := &c.values[f.Slot]
	if v.Info&store.Usable == 0 || v.CodeIndex() == mig.Unlisted {
		counts.spoiled = counts.spoiled || v.Info != 0
		return
	}
	code := v.CodeIndex()
	counts.byIndex[code]++
	c.checkCodeCount(f, code, TooOften, func(p ahb.Package) bool {
		if p.Counted != nil {
			return calc.Compare(p.Counted.Earlier(c.scope), calc.Int(int64(p.Max))).Equal() == calc.True
		}
		return counts.byIndex[code] == p.Max+1
	})
	if !f.countsAside {
		return
	}
	for other := range f.codes {
		c.checkCodeCount(f, other, TooSeldom, func(p ahb.Package) bool {
			return p.Counted != nil && p.Min > 0 && p.Counted.First(c.scope) == calc.True &&
				calc.Compare(p.Counted.All(c.scope), calc.Int(int64(p.Min))).Less() == calc.True
		})
	}
}

// otherPackage tests whether a package offers a code for the field that is being judged. One that asks this in turn offers none.
func (c *Checker) otherPackage() calc.Truth {
	field := c.store.Guide.Fields[c.field]
	if field == nil || c.program.uses[field.Node.ID].fields == nil {
		return calc.True
	}
	f, offered := &c.program.uses[field.Node.ID].fields[field.Index], calc.False
	c.field = 0
	for _, cell := range f.codes {
		if cell != nil && len(cell.Packages) > 0 {
			offered = offered.Or(c.scope.Holds(cell.AllowedIf))
		}
	}
	c.field = f.Slot
	return offered
}

func (c *Checker) checkLeastCounts(n *mig.Node, f *FieldUse, counts *codeCounts) {
	if counts == nil || counts.spoiled || c.seen[n.ID].Excess || c.seen[f.Node.ID].Count == 0 {
		return
	}
	for code, count := range counts.byIndex {
		c.checkCodeCount(f, code, TooSeldom, func(p ahb.Package) bool { return p.Counted == nil && count < p.Min })
	}
}

// checkCodeCount objects with the first package of a code that is in force and that its count breaks.
func (c *Checker) checkCodeCount(f *FieldUse, code int, kind Kind, breaks func(ahb.Package) bool) {
	cell := f.codes[code]
	if cell == nil || !slices.ContainsFunc(cell.Packages, breaks) {
		return
	}
	c.field = f.Slot
	if c.scope.Focus(f.Node.ID, c.values[f.Slot]); !isAllowed(cell, c.scope) {
		return
	}
	for i, p := range cell.Packages {
		if !breaks(p) {
			continue
		}
		severity := edifact.Error
		if p.If != nil {
			severity = c.judge(p.If, calc.True, f.place())
		}
		if severity != "" {
			c.object(Objection{Kind: kind, Severity: severity, Node: f.Node, Field: f, Cell: cell, Package: &cell.Packages[i], Code: code})
			return
		}
	}
}
