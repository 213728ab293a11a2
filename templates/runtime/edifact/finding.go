package edifact

import (
	"strconv"
	"strings"
)

// Severity says what a finding means for the verdict.
type Severity string

// The severities. Only an error makes a file invalid.
const (
	Error     Severity = "error"     // breaks a rule that BDEW states
	Warning   Severity = "warning"   // is likely wrong, or is tolerated
	Undecided Severity = "undecided" // hangs on something that the message does not show
)

// Code is the kind of a finding.
type Code string

// The kinds of findings.
const (
	CodeSyntax      Code = "syntax"      // is no EDIFACT
	CodeEncoding    Code = "encoding"    // is not ISO 8859-1
	CodeLayout      Code = "layout"      // wrapped lines or padding
	CodeEnvelope    Code = "envelope"    // UNB, UNT or UNZ does not fit the content
	CodeUnsupported Code = "unsupported" // a type or version without a spec
	CodeLimit       Code = "limit"       // too large to check
	CodeUnexpected  Code = "unexpected"  // a segment with no place
	CodeMissing     Code = "missing"     // required, but absent
	CodeTooMany     Code = "too-many"    // repeats too often
	CodeNotAllowed  Code = "not-allowed" // present against its cell, or in an unused position
	CodeCode        Code = "code"        // a code that is not allowed here
	CodeFormat      Code = "format"      // breaks the MIG's format, or is no date
	CodeValue       Code = "value"       // breaks a condition on the value
	CodeTotal       Code = "total"       // amounts that do not add up
	CodeReference   Code = "reference"   // contradicts the message that it refers to
	CodeFact        Code = "fact"        // needs outside knowledge
	CodeRefused     Code = "refused"     // a partner's CONTRL or APERAK reports it
)

// A Finding is one fault, doubt or open question. Fields that do not apply are zero.
type Finding struct {
	Severity Severity `json:"severity"`
	Code     Code     `json:"code"`
	// Rule identifies what was broken: the path of a MIG or AHB row, or the name of a rule. See [Ignore].
	Rule string `json:"rule"`

	// Message counts the file's messages from 1.
	Message int `json:"message,omitempty"`
	// PID is that of the transaction that the finding lies in, or under which the rest of the message was checked.
	PID string `json:"pid,omitempty"`
	// Transaction is the number of the invoice or Vorgang that the finding lies in.
	Transaction string `json:"transaction,omitempty"`
	// Segment counts from UNH = 1, as CONTRL does. For a missing segment it is the one before the gap.
	Segment int    `json:"segment,omitempty"`
	Tag     string `json:"tag,omitempty"`
	Element string `json:"element,omitempty"`
	// Position and Component give the element's place as CONTRL counts it: the tag is position 1, and only a composite has components.
	Position  int `json:"position,omitempty"`
	Component int `json:"component,omitempty"`
	// Field is set when structs or JSON are read or written, and is the path within the message or text: Invoices[3].Due.
	// A segment stands for its first field, and what the structs lack for the nearest struct around it.
	Field string `json:"field,omitempty"`
	// InInput says that it was found while a file was read into structs or JSON, so that it has a line beside its Field.
	InInput bool `json:"-"`

	// Line and Column count from 1, in characters; Offset from 0, in bytes. All refer to the file as it was saved.
	Line   int   `json:"line"`
	Column int   `json:"column"`
	Offset int64 `json:"offset"`

	Value string `json:"value,omitempty"`
	// Expression is the AHB's cell, and Conditions are its keys, hints aside.
	Expression string   `json:"expression,omitempty"`
	Conditions []string `json:"conditions,omitempty"`
	// Text says in one sentence what is wrong and what is due.
	Text string `json:"text"`
	// Hint restates what the AHB remarks on the item, or else says what would help.
	Hint string `json:"hint,omitempty"`

	Excerpt Excerpt `json:"excerpt,omitzero"`
	// Reply is set on errors.
	Reply Reply `json:"reply,omitzero"`
	// Trace shows how each condition of the cell came out. See [WithTrace].
	Trace []Outcome `json:"trace,omitempty"`
	// Needs is set on an undecided finding that an answer of a [Resolver] would take further.
	Needs Need `json:"-"`
}

// A Need is a [Question] that got no answer.
type Need struct {
	Fact, Subject string
	// Name is what the finding's text calls the fact.
	Name string
}

// String formats the finding as a compiler would, without a file name. In writing, its Field stands for the line.
func (f Finding) String() string {
	if f.Field != "" && !f.InInput {
		return f.Field + ": " + string(f.Severity) + ": " + f.Text
	}
	return strconv.Itoa(f.Line) + ":" + strconv.Itoa(f.Column) + ": " + string(f.Severity) + ": " + f.Text
}

// Index returns which item of a slice the finding lies in, and whether it lies in one. The slice is given by its path
// without indexes: for the Field Invoices[3].Positions[1].Number, "Invoices" gives 3 and "Invoices.Positions" gives 1.
func (f Finding) Index(slice string) (int, bool) {
	var step, index string
	rest := f.Field
	for name := range strings.SplitSeq(slice, ".") {
		step, rest, _ = strings.Cut(rest, ".")
		if step, index, _ = strings.Cut(step, "["); step != name {
			return 0, false
		}
	}
	i, err := strconv.Atoi(strings.TrimSuffix(index, "]"))
	return i, err == nil
}

// An Excerpt is the segment of a finding, cut into three around the value. A long one is shortened.
type Excerpt struct {
	Before string `json:"before"`
	Marked string `json:"marked"`
	After  string `json:"after"`
}

// A Reply is how the market partner would answer an error.
type Reply struct {
	// Message is CONTRL or APERAK. It is empty, like Code, if neither answers this kind of error.
	Message string `json:"message,omitempty"`
	Code    string `json:"code,omitempty"`
	Text    string `json:"text"`
}

// An Outcome is the result of one condition.
type Outcome struct {
	Key string `json:"key"`
	// Result is "true", "false" or "unknown".
	Result string `json:"result"`
	Text   string `json:"text"`
	// Values are what the condition read, each as "name: value".
	Values []string `json:"values,omitempty"`
}
