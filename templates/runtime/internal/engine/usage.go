package engine

import (
	"slices"
	"strings"
	"sync"
)

// A usage holds all that one PID says about one node.
type usage struct {
	cell     *Cell // nil if the node is not part of the PID
	mayBeDue bool
	// plain says that an instance needs no look beyond its own content.
	plain bool
	end   NodeID
	// dueEnd is the end of a group's last member that may be due.
	dueEnd NodeID
	rules  []*Rule

	// allowed and required have the bits of the fields that are so without a condition.
	allowed, required uint64
	fields            []fieldUsage
	// judged lists the fields that need more than those two masks.
	judged []*fieldUsage
	// packaged lists the fields, of a group's opener too, whose codes are counted over the node's repeats.
	packaged []*fieldUsage
}

type fieldUsage struct {
	*field
	// freeCodes has a bit for each of the first 64 codes that needs no check at all.
	freeCodes uint64

	cell  *Cell   // of the element's own row
	codes []*Cell // by the code's index; nil if no code has a row
	rules []*Rule
	// judge is the cell's predicate on a value, or nil. judgesCodes says that some code needs a look.
	judge       Predicate
	judgesCodes bool

	used     bool // part of the PID
	required bool // by the MIG or a cell, without a condition
	waived   bool // the MIG's status does not count
	// demands are the cells that may require the field.
	demands []*Cell
}

// lazyProgram builds the program of one PID on first use.
// Rules that look at other messages are left out of the first set, so that they cost nothing without a ledger.
type lazyProgram [2]struct {
	once    sync.Once
	program *program
}

// programOf returns the checks for a PID, given by its index, or with a nil edition those of the MIG alone.
func (p *plan) programOf(e *edition, pid int, hasLedger bool) *program {
	sets := &p.guide
	if e != nil {
		sets = &e.programs[pid]
	}
	set := &sets[0]
	if hasLedger {
		set = &sets[1]
	}
	set.once.Do(func() {
		if e == nil {
			set.program = p.build(p.guideCells(), p.rulesOf("", len(p.editions) == 0, hasLedger))
			return
		}
		id := e.PIDs[pid].PID
		set.program = p.build(e.cellsOf(id), p.rulesOf(id, true, hasLedger))
	})
	return set.program
}

func holdsFor(pids, pid string) bool {
	return pids == "" || slices.Contains(strings.Fields(pids), pid)
}

func (e *edition) cellsOf(pid string) map[string]*Cell {
	cells := map[string]*Cell{}
	for _, row := range e.Rows {
		if holdsFor(row.PIDs, pid) {
			cells[row.Item] = row.Cell
		}
	}
	return cells
}

// guideCells turns the MIG's statuses into cells. Where there is a handbook, the PID is required too.
func (p *plan) guideCells() map[string]*Cell {
	optional, required := &Cell{}, &Cell{Required: true}
	cells := map[string]*Cell{}
	for _, n := range p.nodes {
		cells[n.Path] = optional
		if n.required {
			cells[n.Path] = required
		}
		for i := range n.fields {
			cells[n.fields[i].path] = optional
		}
	}
	if len(p.editions) > 0 {
		for _, n := range p.fields[p.PID].node.chain {
			cells[n.Path] = required
		}
		cells[p.fields[p.PID].path] = required
	}
	return cells
}

func (p *plan) rulesOf(pid string, apply, hasLedger bool) map[string][]*Rule {
	rules := map[string][]*Rule{}
	for i := range p.Rules {
		if rule := &p.Rules[i]; apply && holdsFor(rule.PIDs, pid) && (hasLedger || !rule.NeedsLedger) {
			rules[rule.Item] = append(rules[rule.Item], rule)
		}
	}
	return rules
}

func (p *plan) build(cells map[string]*Cell, rules map[string][]*Rule) *program {
	usages := make([]usage, len(p.nodes))
	for _, n := range p.nodes {
		u := &usages[n.id]
		u.cell, u.rules = cells[n.Path], rules[n.Path]
		u.end = n.end
		u.mayBeDue = u.cell != nil && u.cell.mayRequire()
		if u.mayBeDue && n.parent != nil {
			usages[n.parent.id].dueEnd = n.end
		}
		u.fields = make([]fieldUsage, len(n.fields))
		for i := range n.fields {
			u.fields[i] = newFieldUsage(&n.fields[i], cells, rules)
			u.add(&u.fields[i])
		}
		// An opener occurs once per group, so its codes are counted over the group's repeats.
		if n.index == 0 && n.depth > 1 {
			usages[n.parent.id].packaged, u.packaged = u.packaged, nil
		}
	}
	for i := range usages {
		u := &usages[i]
		u.plain = u.cell != nil && !u.cell.judges() && len(u.rules) == 0 && len(u.packaged) == 0
	}
	return newProgram(usages)
}

func (u *usage) add(f *fieldUsage) {
	if f.used {
		u.allowed |= f.bit
	}
	if f.required {
		u.required |= f.bit
	}
	if f.needsJudging() {
		u.judged = append(u.judged, f)
	}
	if slices.ContainsFunc(f.codes, func(c *Cell) bool { return c != nil && len(c.Packages) > 0 }) {
		u.packaged = append(u.packaged, f)
	}
}

func newFieldUsage(f *field, cells map[string]*Cell, rules map[string][]*Rule) fieldUsage {
	u := fieldUsage{field: f, cell: cells[f.path], rules: rules[f.path]}
	var codeCells []*Cell
	for i, code := range f.Codes {
		if cell := cells[f.path+"="+code.Value]; cell != nil {
			if u.codes == nil {
				u.codes = make([]*Cell, len(f.Codes))
			}
			u.codes[i] = cell
			codeCells = append(codeCells, cell)
		}
	}
	governing := codeCells
	if u.cell != nil {
		governing = []*Cell{u.cell}
	}
	u.used = len(governing) > 0
	for _, cell := range governing {
		u.waived = u.waived || cell.Reading && !cell.mayRequire()
		if cell.mayRequire() && !f.Repeat && !slices.Contains(u.demands, cell) {
			u.demands = append(u.demands, cell)
			u.required = u.required || cell.Required
		}
	}
	if u.cell != nil {
		u.judge = u.cell.judgement()
	}
	u.judgesCodes = slices.ContainsFunc(u.codes, func(c *Cell) bool { return c == nil || c.judges() })
	for i := range f.Codes {
		if u.judge == nil && len(u.rules) == 0 && (u.codes == nil || u.codes[i] != nil && !u.codes[i].judges()) {
			u.freeCodes |= 1 << i
		}
	}
	u.required = u.required || u.used && f.Need == Required && !u.waived
	return u
}

func (u *fieldUsage) needsJudging() bool {
	if !u.used {
		return false
	}
	mayBeDue := len(u.demands) > 0 || u.Need != Optional
	return mayBeDue && !u.required || u.Open || len(u.rules) > 0 || u.judge != nil || u.judgesCodes
}

func (c *Cell) mayRequire() bool { return c.Required || c.RequiredIf != nil }

// judges reports whether the cell can object to an item that is there.
func (c *Cell) judges() bool { return c.AllowedIf != nil || c.ValidIf != nil }

// judgement returns the predicate that a value must meet, or nil.
func (c *Cell) judgement() Predicate {
	if c.ValidIf != nil {
		return c.ValidIf
	}
	return c.AllowedIf
}
