package render

import (
	"slices"
	"time"

	"github.com/ahbgen/ahbgen/spec"
)

func landmarks(s *spec.Spec) []entry {
	all := []entry{
		paths("pid", sharedPIDs(s)), place("date", s.Date), place("number", s.Number),
		place("sender", s.Sender), place("receiver", s.Receiver),
		paths("stream", streams(s)), place("entry", s.Entry), transactions(s), replies(s),
	}
	all[0].spaced = true
	return all
}

func place(key string, element *spec.Element) entry {
	if element == nil {
		return entry{key: key}
	}
	return text(key, element.Path)
}

// paths writes a single path without brackets, and a long list with one a line.
func paths(key string, list []string) entry {
	if len(list) == 1 {
		return text(key, list[0])
	}
	e := entry{key: key, list: list}
	e.prose = length(e.flow()) > width-len("    pid: ")
	return e
}

// sharedPIDs returns the places of the PID that stand in no transaction's group.
func sharedPIDs(s *spec.Spec) []string {
	var shared []string
	for _, pid := range s.PIDPlaces() {
		if !slices.ContainsFunc(s.Transactions, func(t *spec.Transaction) bool { return t.Group != s.Root && pid.Segment.Within(t.Group) }) {
			shared = append(shared, pid.Path)
		}
	}
	return shared
}

// streams leaves out the groups that are streamed anyway, as a transaction or around another.
func streams(s *spec.Spec) []string {
	var list []string
	if s.Stream != nil {
		list = append(list, s.Stream.Path)
	}
	for _, node := range s.Nodes {
		implied := slices.ContainsFunc(node.Children, func(child *spec.Node) bool { return child.Streamed }) ||
			slices.ContainsFunc(s.Transactions, func(t *spec.Transaction) bool { return t.Group == node })
		if node.Streamed && node != s.Stream && !implied {
			list = append(list, node.Path)
		}
	}
	return list
}

func transactions(s *spec.Spec) entry {
	all := entry{key: "transactions", block: true}
	for _, t := range s.Transactions {
		if t.Group == s.Root {
			continue
		}
		var pids, includes []string
		for _, pid := range t.PIDs {
			if pid.Segment.Within(t.Group) {
				pids = append(pids, pid.Path)
			}
		}
		for _, group := range t.Includes {
			includes = append(includes, group.Path)
		}
		all.entries = append(all.entries, entry{key: t.Group.Path, block: true, keep: true, entries: []entry{
			paths("pid", pids), place("number", t.Number), paths("includes", includes),
		}})
	}
	return all
}

func replies(s *spec.Spec) entry {
	r := s.Replies
	entries := []entry{text("sector", r.Sector), {key: "initial", list: r.Initial}}
	if r.Urgent {
		entries = append(entries, entry{key: "urgent", text: "true", verbatim: true})
	}
	if !r.Since.IsZero() {
		entries = append(entries, text("since", r.Since.Format(time.DateOnly)))
	}
	return entry{key: "replies", entries: entries}
}
