package edifact

import (
	"errors"
	"slices"
	"strconv"
)

// ErrUnfinished comes with the report of a file that was not read to its end, and so may have further errors.
var ErrUnfinished = errors.New("edifact: the file was not read to its end")

// An InvalidError says that a file was not written, or not completed, because of the errors in its report.
type InvalidError struct {
	Report *Report
}

// Error names the first error and its field. A value that no file can hold takes precedence.
func (e *InvalidError) Error() string {
	const prefix = "edifact: invalid message"
	findings := e.Report.Findings
	first := slices.IndexFunc(findings, func(f Finding) bool { return f.Severity == Error && f.Rule == RuleUnwritable })
	if first < 0 {
		first = slices.IndexFunc(findings, func(f Finding) bool { return f.Severity == Error })
	}
	if first < 0 {
		return prefix
	}
	f, text := findings[first], prefix
	if f.Message > 1 {
		text += " " + strconv.Itoa(f.Message)
	}
	if f.Field != "" {
		text += ": " + f.Field
	}
	text += ": " + f.Text
	if e.Report.Errors > 1 {
		text += " (and " + strconv.Itoa(e.Report.Errors-1) + " more)"
	}
	return text
}

// The rules of the findings that only reading and writing structs gives. Neither can be ignored.
const (
	// RuleDropped marks a warning about data that the structs do not hold, or the version that is written.
	// In writing, [Strict] makes it an error.
	RuleDropped = "dropped"
	// RuleUnwritable marks an error about a value that no file can hold, not even with [WriteInvalid].
	RuleUnwritable = "unwritable"
)

// A JSONError says where and why a text is not the JSON form of an interchange.
type JSONError struct {
	// Path is such as messages[0].invoices[2].due. It may be empty.
	Path string
	// Line counts from 1. It is 0 if the error is about the whole text.
	Line int
	Text string
	// Unsupported says that the text may be right, but has a format, type or version that this library does not know.
	Unsupported bool
}

// Error returns the line, the path and the text.
func (e *JSONError) Error() string {
	text := e.Text
	if e.Path != "" {
		text = e.Path + ": " + text
	}
	if e.Line > 0 {
		text = "line " + strconv.Itoa(e.Line) + ": " + text
	}
	return text
}
