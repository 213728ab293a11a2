package check

import (
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// A Program holds all that one use case says.
type Program struct {
	// PID is empty for the program of the MIG alone.
	PID string

	uses []nodeUse // by NodeID
	// doubts holds the items of the uncertain rows.
	doubts map[string]bool
}

// NewProgram arranges the rows and rules that hold for a PID. The guide must be linked.
func NewProgram(guide *mig.Guide, pid string, rows []ahb.Row, rules []*ahb.Rule) *Program {
	cells := map[string]*ahb.Cell{}
	for i := range rows {
		if row := &rows[i]; holdsFor(row.PIDs, pid) {
			cells[row.Item] = row.Cell
		}
	}
	return newProgram(guide, pid, cells, rules)
}

// GuideProgram arranges the checks of the MIG alone, and the rules that hold for all PIDs.
func GuideProgram(guide *mig.Guide, rules []*ahb.Rule) *Program {
	optional, required := &ahb.Cell{}, &ahb.Cell{Required: true}
	cells := map[string]*ahb.Cell{}
	for id := range guide.Nodes {
		n := &guide.Nodes[id]
		if cells[n.Path] = optional; n.Required {
			cells[n.Path] = required
		}
		for i := range n.Fields {
			cells[n.Fields[i].Path] = optional
		}
	}
	return newProgram(guide, "", cells, rules)
}

func holdsFor(pids, pid string) bool {
	for listed := range strings.SplitSeq(pids, " ") {
		if listed == pid || listed == "" {
			return true
		}
	}
	return false
}

func newProgram(guide *mig.Guide, pid string, cells map[string]*ahb.Cell, rules []*ahb.Rule) *Program {
	rulesAt := map[string][]*ahb.Rule{}
	for _, rule := range rules {
		if holdsFor(rule.PIDs, pid) {
			rulesAt[rule.Item] = append(rulesAt[rule.Item], rule)
		}
	}
	return &Program{PID: pid, uses: usesOf(guide, cells, rulesAt)}
}
