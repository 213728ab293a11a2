package check

import (
	"slices"
	"strings"
)

// A Summary adds up the results of a run.
type Summary struct {
	Files    int
	ByStatus [Invalid + 1]int
	// Undone counts the files that are [Result.Undone].
	Undone int

	Messages, InvalidMessages, UncheckedMessages int

	Counts
	Rules Tally
	Facts MissingFacts

	applied []version
}

// Add counts a result.
func (s *Summary) Add(r *Result) {
	s.Files++
	s.ByStatus[r.Status()]++
	if r.Undone() {
		s.Undone++
	}
	s.Messages += r.Messages.Count
	s.InvalidMessages += r.Messages.Invalid
	s.UncheckedMessages += r.Messages.Unchecked
	s.Counts.add(r.Counts)
	s.Rules.merge(r.Rules)
	s.Facts.add(r)
	for _, v := range r.Messages.applied {
		s.applied = withVersion(s.applied, v)
	}
}

// Applied lists for a sentence those of the named versions that some message was checked as, and the rest.
func (s *Summary) Applied(versions []string) (applied, idle string) {
	var yes, no []string
	for _, name := range versions {
		if slices.ContainsFunc(s.applied, func(v version) bool { return Means(name, v.messageType, v.name) }) {
			yes = append(yes, name)
		} else {
			no = append(no, name)
		}
	}
	return strings.Join(yes, ", "), strings.Join(no, ", ")
}

// Worst returns the worst status of any file.
func (s *Summary) Worst() Status {
	worst := Invalid
	for worst > Valid && s.ByStatus[worst] == 0 {
		worst--
	}
	return worst
}
