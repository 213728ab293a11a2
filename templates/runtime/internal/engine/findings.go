package engine

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// The rules that no spec names.
const (
	ruleSyntax       = "syntax"
	ruleEncoding     = "encoding"
	ruleCharacters   = "characters"
	ruleLayout       = "layout"
	ruleLimit        = "limit"
	ruleEnvelope     = "envelope"
	ruleInterchanges = "one-interchange"
	ruleUnsupported  = "unsupported"
	ruleOrder        = "order"
)

// severityCounts counts the findings that the report keeps, by rank.
type severityCounts [4]int

func rank(severity edifact.Severity) int {
	switch severity {
	case edifact.Error:
		return 3
	case edifact.Warning:
		return 2
	case edifact.Undecided:
		return 1
	}
	return 0
}

func (r *run) isIgnored(rule string) bool { return slices.Contains(r.config.Ignored, rule) }

// wants counts a finding, and reports whether anyone will see it. Only then is it worded and passed to add,
// so that a file with a fault in every segment is checked as fast as a good one.
func (r *run) wants(severity edifact.Severity, rule string) bool {
	// After an error the run lacks an answer, so what it finds means nothing.
	if r.isIgnored(rule) || r.err != nil || r.checkingShared && !r.isNewSharedFault(sharedFault{severity, rule}) {
		return false
	}
	severity = r.effective(severity)
	switch severity {
	case edifact.Error:
		r.report.Errors++
	case edifact.Warning:
		r.report.Warnings++
	default:
		r.report.Undecided++
	}
	return r.config.OnFinding != nil || len(r.report.Findings) < edifact.MaxFindings || r.weakestKept() < rank(severity)
}

func (r *run) effective(severity edifact.Severity) edifact.Severity {
	if severity == edifact.Warning && r.config.Strict {
		return edifact.Error
	}
	return severity
}

func (r *run) weakestKept() int {
	return slices.IndexFunc(r.kept[:], func(count int) bool { return count > 0 })
}

// add delivers a finding that has been counted.
func (r *run) add(severity edifact.Severity, f edifact.Finding) {
	f.Severity = r.effective(severity)
	r.label(&f)
	if severity != edifact.Error {
		f.Reply = edifact.Reply{}
	}
	if r.config.OnFinding != nil {
		r.config.OnFinding(f)
	}
	r.keep(f, rank(f.Severity))
}

// addFatal counts and delivers an error that leaves part of the file unchecked. It is always kept, and cannot be ignored.
func (r *run) addFatal(f edifact.Finding) {
	if r.err != nil {
		return
	}
	r.report.Errors++
	f.Severity = edifact.Error
	if r.config.OnFinding != nil {
		r.config.OnFinding(f)
	}
	r.keep(f, rank(edifact.Error)+1)
}

// keep puts a finding into the report. In a full one, it displaces the last of the weakest, if that is below its priority.
func (r *run) keep(f edifact.Finding, priority int) {
	findings := r.report.Findings
	if len(findings) == edifact.MaxFindings {
		weakest := r.weakestKept()
		if weakest >= priority {
			return
		}
		last := len(findings) - 1
		for rank(findings[last].Severity) != weakest {
			last--
		}
		findings = slices.Delete(findings, last, last+1)
		r.kept[weakest]--
	}
	r.report.Findings = append(findings, f)
	r.kept[rank(f.Severity)]++
}

func sortFindings(findings []edifact.Finding) {
	slices.SortStableFunc(findings, func(a, b edifact.Finding) int { return cmp.Compare(a.Offset, b.Offset) })
}
