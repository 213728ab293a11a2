package diff

import "slices"

// Only returns the part of a report that concerns some use cases. What names no use case, such as the Go API, stays.
func (r *Report) Only(pids ...string) *Report {
	isWanted := func(pid string) bool { return slices.Contains(pids, pid) }
	narrowed := func(changes []Change) []Change {
		kept := []Change{}
		for _, change := range changes {
			if wanted := filter(change.PIDs, isWanted); len(wanted) > 0 || len(change.PIDs) == 0 {
				change.PIDs = wanted
				kept = append(kept, change)
			}
		}
		return kept
	}
	part := *r
	part.PIDs = slices.DeleteFunc(slices.Clone(r.PIDs), func(pid PID) bool { return !isWanted(pid.ID) })
	part.Changes, part.Unreviewed = narrowed(r.Changes), narrowed(r.Unreviewed)
	return &part
}

// Only returns the types that have one of some use cases, each as [Report.Only] does.
func (r *Release) Only(pids ...string) *Release {
	part := *r
	part.Types = nil
	for _, t := range r.Types {
		if report := t.Only(pids...); len(report.PIDs) > 0 {
			part.Types = append(part.Types, Type{t.Message, summarize(report), report})
		}
	}
	return &part
}
