package engine

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// mixedPIDs serves a message whose streamed instances name different PIDs. All that stands outside the group must suit each of them.
type mixedPIDs struct {
	laterPIDs []laterPID
	// checkingShared says that the nodes outside the group are being checked.
	checkingShared bool
	// sharedFaults lists what they were found to have, the first byEarlierPIDs of them under other PIDs than the one in force.
	sharedFaults  []sharedFault
	byEarlierPIDs int
}

type laterPID struct {
	pid     string
	program *program
}

type sharedFault struct {
	severity edifact.Severity
	rule     string
}

func (r *run) noteLaterPID() {
	if r.program != r.firstProgram && r.program != r.plan.programOf(nil, 0, r.config.Ledger != nil) {
		r.laterPIDs = appendNew(r.laterPIDs, laterPID{r.pid, r.program})
	}
}

func (r *run) checkWithLaterPIDs() {
	for _, later := range r.laterPIDs {
		r.pid, r.program, r.byEarlierPIDs = later.pid, later.program, len(r.sharedFaults)
		r.checkTopLevel(r.plan.header)
		r.checkTopLevel(r.plan.rest)
	}
}

// isNewSharedFault notes a fault outside the group, and reports whether no earlier PID has found it.
func (m *mixedPIDs) isNewSharedFault(fault sharedFault) bool {
	m.sharedFaults = appendNew(m.sharedFaults, fault)
	return !slices.Contains(m.sharedFaults[:m.byEarlierPIDs], fault)
}
