package check

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A nodeUse holds all that one use case says about one node.
type nodeUse struct {
	node     *mig.Node
	cell     *ahb.Cell // nil if the node is not part of the use case
	mayBeDue bool
	// isHidden says that a group around the node is not part of it, so that the node is never looked at.
	isHidden bool
	// plain says that an instance needs no look beyond its own content.
	plain bool
	// dueEnd is the end of a group's last member that may be due.
	dueEnd mig.NodeID
	rules  []*ahb.Rule

	// allowed and required have the bits of the fields that are so without a condition.
	allowed, required uint64
	fields            []FieldUse
	// packaged lists the fields, of a group's opener too, whose codes are counted over the node's repeats.
	packaged []*FieldUse
	// counted lists the nodes whose repetition keys count within this group, and countHolds judges the node's own.
	counted    []*nodeUse
	countHolds eval.Predicate
}

// A FieldUse holds all that one use case says about one field.
type FieldUse struct {
	*mig.Field
	// freeCodes has a bit for each of the first 64 codes that needs no check at all.
	freeCodes uint64

	cell    *ahb.Cell   // of the element's own row
	codes   []*ahb.Cell // by the code's index; nil if no code has a row
	anyCode *ahb.Cell   // of the values that have no row of their own
	rules   []*ahb.Rule
	// judge is the cell's predicate on a value, or nil. judgesCodes says that some code needs a look.
	judge       eval.Predicate
	judgesCodes bool
	// countsAside says that a package does not count over the repeats of the segment.
	countsAside bool

	used     bool // part of the use case
	required bool // by the MIG or a cell, without a condition
	waived   bool // the MIG's status does not count
	// demands are the cells that may require the field.
	demands []*ahb.Cell
}

func usesOf(guide *mig.Guide, cells map[string]*ahb.Cell, rules map[string][]*ahb.Rule) []nodeUse {
	uses := make([]nodeUse, len(guide.Nodes))
	for id := range uses {
		n, u := &guide.Nodes[id], &uses[id]
		group := &uses[n.Parent]
		if u.node, u.isHidden = n, n.Parent != 0 && group.cell == nil; u.isHidden {
			continue
		}
		if u.cell, u.rules = cells[n.Path], rules[n.Path]; u.cell == nil {
			continue
		}
		if u.mayBeDue = u.cell.MayRequire(); u.mayBeDue {
			group.dueEnd = n.End
		}
		if count := u.cell.Count; count != nil {
			per := &uses[count.Per]
			u.countHolds, per.counted, per.plain = count.Holds, append(per.counted, u), false
		}
		u.addFields(cells, rules)
		// An opener occurs once per group, so its codes are counted over the group's repeats.
		if n.Parent != 0 && n == n.Group.Opener() {
			group.packaged, u.packaged = u.packaged, nil
			group.plain = group.plain && len(group.packaged) == 0
		}
		u.plain = u.cell.Judgement() == nil && len(u.rules) == 0 && len(u.packaged) == 0
	}
	return uses
}

func (u *nodeUse) addFields(cells map[string]*ahb.Cell, rules map[string][]*ahb.Rule) {
	u.fields = make([]FieldUse, len(u.node.Fields))
	for i := range u.fields {
		f := &u.fields[i]
		*f = newFieldUse(&u.node.Fields[i], cells, rules)
		if f.used {
			u.allowed |= f.Bit
		}
		if f.required {
			u.required |= f.Bit
		}
		if slices.ContainsFunc(f.codes, func(c *ahb.Cell) bool { return c != nil && len(c.Packages) > 0 }) {
			u.packaged = append(u.packaged, f)
		}
	}
}

func newFieldUse(f *mig.Field, cells map[string]*ahb.Cell, rules map[string][]*ahb.Rule) FieldUse {
	u := FieldUse{Field: f, cell: cells[f.Path], anyCode: cells[f.Path+"="+ahb.AnyCode], rules: rules[f.Path]}
	if len(f.Codes) == 0 {
		u.cell, u.anyCode = cmp.Or(u.cell, u.anyCode), nil
	}
	for i, code := range f.Codes {
		if cell := cells[f.Path+"="+code.Value]; cell != nil {
			if u.codes == nil {
				u.codes = make([]*ahb.Cell, len(f.Codes))
			}
			u.codes[i] = cell
			u.countsAside = u.countsAside || slices.ContainsFunc(cell.Packages, func(p ahb.Package) bool { return p.Counted != nil })
		}
	}
	if u.cell != nil {
		u.judge = u.cell.Judgement()
	}
	u.notePresence()
	u.judgesCodes = f.Free
	for i := range f.Codes {
		if cell := u.cellOf(i); cell == nil && u.codes != nil || cell != nil && cell.Judgement() != nil {
			u.judgesCodes = true
		} else if u.judge == nil && len(u.rules) == 0 {
			u.freeCodes |= 1 << i
		}
	}
	return u
}

// notePresence works out whether the field is due: by its own cell or, without one, by those of its codes.
func (u *FieldUse) notePresence() {
	governing := []*ahb.Cell{u.cell}
	if u.cell == nil {
		governing = append(slices.Clone(u.codes), u.anyCode)
	}
	for _, cell := range governing {
		if cell == nil {
			continue
		}
		u.used, u.waived = true, u.waived || cell.Reading && !cell.MayRequire()
		if cell.MayRequire() && !u.Repeat && !slices.Contains(u.demands, cell) {
			u.demands = append(u.demands, cell)
			u.required = u.required || cell.Required
		}
	}
	u.required = u.required || u.used && u.Need == mig.Required && !u.waived
}

// cellOf returns the cell of a code, given by its index, or nil.
func (u *FieldUse) cellOf(code int) *ahb.Cell {
	if code == mig.Unlisted || u.codes == nil || u.codes[code] == nil {
		return u.anyCode
	}
	return u.codes[code]
}

func (u *FieldUse) needsJudging() bool {
	mayBeDue := len(u.demands) > 0 || u.Need != mig.Optional
	return u.used && (mayBeDue && !u.required || u.Open || len(u.rules) > 0 || u.judge != nil || u.judgesCodes)
}

// isNeeded reports whether the MIG requires the field in this segment.
func (u *FieldUse) isNeeded(it *store.Item) bool {
	return u.used && !u.waived && (u.Need == mig.Required || u.Need == mig.WithComposite && it.Present&u.Composite&^u.Bit != 0)
}

func (u *FieldUse) place() place { return place{u.Node, u.Field} }

// PossibleCodes lists the listed codes that the field at hand could hold.
func (u *FieldUse) PossibleCodes(scope *eval.Scope) []string {
	return u.codesWhere(func(cell *ahb.Cell) bool { return isAllowed(cell, scope) })
}

// UsedCodes lists the listed codes that are part of the use case.
func (u *FieldUse) UsedCodes() []string {
	return u.codesWhere(func(cell *ahb.Cell) bool { return cell != nil })
}

func (u *FieldUse) codesWhere(holds func(*ahb.Cell) bool) []string {
	var codes []string
	for i, code := range u.Codes {
		if u.codes == nil && u.anyCode == nil || holds(u.cellOf(i)) {
			codes = append(codes, code.Value)
		}
	}
	return codes
}
