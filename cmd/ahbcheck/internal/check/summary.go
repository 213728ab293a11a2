package check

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
}

// Worst returns the worst status of any file.
func (s *Summary) Worst() Status {
	worst := Invalid
	for worst > Valid && s.ByStatus[worst] == 0 {
		worst--
	}
	return worst
}
