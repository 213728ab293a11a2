package fault

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
)

// A List takes the findings of one file. Each is counted first, and worded only if someone will see it,
// so that a file with a fault in every segment is checked nearly as fast as a good one.
type List struct {
	lang.Speaker
	// Attribute, if set, says in which message and transaction a new finding lies.
	Attribute func() (message int, pid, transaction string)
	// Label, if set, names the Go field that a finding is about.
	Label func(edifact.Finding) string
	// Writing says that the file is being written, and not read.
	Writing bool
	// Witness, if set, sees findings while their segments are still held.
	Witness Witness
	// Received is the type of the latest message, which decides what can be answered at all.
	Received string

	config *edifact.Config
	report *edifact.Report
	// kept counts the findings in the report by their rank.
	kept   [4]int
	closed bool
	// worded is where the latest finding points. It is kept only for a witness.
	worded Spot

	awaitsPID bool
	waiting   []rankedFinding
}

// A Witness sees the findings that it wants as they are made, also those that no report keeps.
type Witness interface {
	Wants(severity edifact.Severity, rule string) bool
	// See may get other findings too. Both arguments are valid only during the call.
	See(*edifact.Finding, *Spot)
}

// A rankedFinding has the rank of its severity, or a higher one if it is fatal.
type rankedFinding struct {
	edifact.Finding
	rank int
}

// Reset starts on a report.
func (l *List) Reset(config *edifact.Config, report *edifact.Report) {
	*l = List{Speaker: lang.Speaker(config.Language), Attribute: l.Attribute, config: config, report: report}
}

// Close makes the list take no more findings. After a resolver's error, for one, what a check finds means nothing.
func (l *List) Close() { l.closed = true }

// Errors returns how many errors have been counted.
func (l *List) Errors() int { return l.report.Errors }

// Finish delivers what is waiting, and puts the report in the order of the file.
func (l *List) Finish() {
	l.SetPID("")
	slices.SortStableFunc(l.report.Findings, func(a, b edifact.Finding) int { return cmp.Compare(a.Offset, b.Offset) })
	l.config, l.report, l.Label, l.Witness = nil, nil, nil, nil
}

// Report counts, words and delivers a fault that needs no cell to explain it.
func (l *List) Report(kind *Kind, at Spot, args ...string) {
	if l.counts(kind, at) {
		l.addAs(kind, l.New(kind, at, args...))
	}
}

// Count counts a finding, and reports whether anyone will see it. Only then must it be passed to Add.
func (l *List) Count(severity edifact.Severity, rule string) bool {
	if l.closed || rule != edifact.RuleDropped && slices.Contains(l.config.Ignored, rule) {
		return false
	}
	severity = l.effective(severity, rule)
	switch severity {
	case edifact.Error:
		l.report.Errors++
	case edifact.Warning:
		l.report.Warnings++
	default:
		l.report.Undecided++
	}
	if rule == edifact.RuleDropped {
		l.report.Dropped++
	}
	return l.Shows(severity, rule)
}

// Shows reports whether anyone would see a finding that is not ignored, and has that severity with all options applied.
func (l *List) Shows(severity edifact.Severity, rule string) bool {
	return l.config.OnFinding != nil || len(l.report.Findings) < edifact.MaxFindings || l.weakestKept() < Rank(severity) ||
		l.Witness != nil && l.Witness.Wants(severity, rule)
}

func (l *List) counts(kind *Kind, at Spot) bool {
	if !kind.Fatal || l.closed {
		return l.Count(cmp.Or(kind.Severity, edifact.Error), cmp.Or(kind.Rule, at.Rule))
	}
	l.report.Errors++
	return true
}

// effective applies the option Strict. No option touches data that reading drops, so that it gives the same verdict as checking.
func (l *List) effective(severity edifact.Severity, rule string) edifact.Severity {
	if severity == edifact.Warning && l.config.Strict && (rule != edifact.RuleDropped || l.Writing) {
		return edifact.Error
	}
	return severity
}

// New words a finding.
func (l *List) New(kind *Kind, at Spot, args ...string) edifact.Finding {
	f := edifact.Finding{Code: kind.Code, Rule: cmp.Or(kind.Rule, at.Rule), Text: l.Say(kind.Words, args...)}
	at.locate(&f)
	if l.Attribute != nil && !at.WholeFile {
		f.Message, f.PID, f.Transaction = l.Attribute()
	}
	if f.Reply = l.replyTo(&f, kind.Reply); l.Witness != nil {
		l.worded = at
	}
	return f
}

// Add delivers a finding that has been counted.
func (l *List) Add(severity edifact.Severity, f edifact.Finding) {
	if f.Severity = l.effective(severity, f.Rule); severity != edifact.Error {
		f.Reply = edifact.Reply{}
	}
	if l.Label != nil && f.Field == "" && !f.InInput {
		f.Field = l.Label(f)
	}
	l.publish(rankedFinding{f, Rank(f.Severity)})
}

// AddFatal counts and delivers a fatal finding.
func (l *List) AddFatal(f edifact.Finding) {
	if !l.closed {
		l.report.Errors++
		l.addAs(&Kind{Fatal: true}, f)
	}
}

func (l *List) addAs(kind *Kind, f edifact.Finding) {
	if !kind.Fatal {
		l.Add(cmp.Or(kind.Severity, edifact.Error), f)
		return
	}
	f.Severity = edifact.Error
	l.publish(rankedFinding{f, Rank(edifact.Error) + 1})
}

func (l *List) publish(f rankedFinding) {
	if l.Witness != nil {
		seen := f.Finding // only this copy moves to the heap
		l.Witness.See(&seen, &l.worded)
	}
	l.deliver(f)
}

// AwaitPID holds findings back until SetPID, since a fault may stand before the PID that it falls under.
func (l *List) AwaitPID() { l.awaitsPID = true }

// SetPID delivers the findings that have waited for a PID.
func (l *List) SetPID(pid string) {
	l.awaitsPID = false
	for _, f := range l.waiting {
		if f.Message > 0 {
			f.PID = pid
		}
		l.deliver(f)
	}
	l.waiting = nil
}

func (l *List) deliver(f rankedFinding) {
	if l.awaitsPID {
		if l.waiting = append(l.waiting, f); len(l.waiting) == edifact.MaxFindings {
			l.SetPID("")
		}
		return
	}
	if f.InInput = f.InInput || l.Label != nil && !l.Writing; l.config.OnFinding != nil {
		l.config.OnFinding(f.Finding)
	}
	l.keep(f)
}

// keep puts a finding into the report. In a full one, it displaces the last of the weakest, if that ranks below it.
func (l *List) keep(f rankedFinding) {
	findings := l.report.Findings
	if len(findings) == edifact.MaxFindings {
		weakest := l.weakestKept()
		if weakest >= f.rank {
			return
		}
		last := len(findings) - 1
		for Rank(findings[last].Severity) != weakest {
			last--
		}
		findings = slices.Delete(findings, last, last+1)
		l.kept[weakest]--
	}
	if len(findings) == edifact.MaxFindings/16 {
		findings = slices.Grow(findings, edifact.MaxFindings-len(findings)) // many more are likely to come
	}
	l.report.Findings = append(findings, f.Finding)
	l.kept[Rank(f.Severity)]++
}

func (l *List) weakestKept() int {
	rank := 0
	for l.kept[rank] == 0 {
		rank++
	}
	return rank
}
