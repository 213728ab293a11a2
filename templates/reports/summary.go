package reports

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/diff"
)

// Versions names the two sides of a type in a summary, which names the type itself.
func Versions(t diff.Type) (old, current string) {
	name := func(title string) string {
		if title == "" {
			return "no spec"
		}
		return strings.TrimPrefix(title, t.Message+" ")
	}
	if t.Old == t.New {
		return name(t.Old), "the same"
	}
	return name(t.Old), name(t.New)
}

// ComingAndGoing lists the PIDs that are new, each with a plus, and those that end, each with a minus.
func ComingAndGoing(s diff.Summary) string {
	var marked []string
	for _, pid := range s.AddedPIDs {
		marked = append(marked, "+"+pid)
	}
	for _, pid := range s.RemovedPIDs {
		marked = append(marked, "-"+pid)
	}
	return strings.Join(marked, " ")
}

// fewPIDs is how many PIDs can be taken in at a glance.
const fewPIDs = 8

// PIDs lists those of a change. Where they are many and nearly all of the report's, it names the others instead.
func PIDs(report *diff.Report, change diff.Change) string {
	var others []string
	for _, pid := range report.PIDs {
		if !slices.Contains(change.PIDs, pid.ID) {
			others = append(others, pid.ID)
		}
	}
	switch {
	case len(change.PIDs) <= fewPIDs || 2*len(others) > len(change.PIDs):
		return strings.Join(change.PIDs, ", ")
	case others == nil:
		return fmt.Sprintf("all %d PIDs", len(change.PIDs))
	}
	return "all PIDs but " + strings.Join(others, ", ")
}
