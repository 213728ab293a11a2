package edifact

// MaxFindings is how many findings a report keeps. The rest are only counted.
const MaxFindings = 1000

// A Report is the verdict on one file.
type Report struct {
	// Messages has an entry for each message, unless [OnMessage] took them.
	Messages []Verdict
	// Findings are in the order of the file. Beyond [MaxFindings], errors displace the other severities.
	Findings []Finding
	// Errors, Warnings and Undecided count all findings, kept or not.
	Errors, Warnings, Undecided int
	// Dropped counts those warnings that are about data which the structs, or the version written, do not hold. See [RuleDropped].
	Dropped int
	// Unfinished says that the check was stopped before the end of the file, by the caller or by an error that came with the report.
	Unfinished bool
	// Transactions has an entry for each transaction of the messages that have a spec, unless [OnTransaction] or [OnMessage] is given.
	Transactions []Transaction
}

// Valid reports whether the file was checked to its end and has no error.
func (r *Report) Valid() bool { return r.Errors == 0 && !r.Unfinished }

// Omitted returns how many findings were counted but not kept.
func (r *Report) Omitted() int { return r.Errors + r.Warnings + r.Undecided - len(r.Findings) }

// A Verdict describes one message and says whether it has an error of its own.
type Verdict struct {
	Reference string `json:"reference"` // UNH 0062
	Type      string `json:"type"`
	Version   string `json:"version"`
	// Edition names the AHB that was applied.
	Edition string `json:"edition"`
	// PID is the Prüfidentifikator, or the first if each transaction has its own. A use case that has none gives its name.
	PID   string `json:"pid"`
	Valid bool   `json:"valid"`
	// Number is the document's number.
	Number string `json:"number,omitempty"`
	// CheckedAs is the version whose rules were applied, if [As] made it another.
	CheckedAs string `json:"checked_as,omitempty"`
	// SharedErrors counts, in a message that consists of several transactions, the errors outside them. They make all of them invalid.
	SharedErrors int `json:"shared_errors,omitempty"`
}

// A Transaction is the verdict on what a partner accepts or refuses as one: a Vorgang, a list of these, or else a whole message.
type Transaction struct {
	// Message counts the file's messages from 1, and Segment is the transaction's first within that.
	Message int `json:"message"`
	Segment int `json:"segment"`
	// Number is the Vorgang's, or else the document's.
	Number string `json:"number"`
	PID    string `json:"pid"`
	// Errors counts those that lie in the transaction itself.
	Errors int `json:"errors"`
	// Valid says that there is no error in it, and none in the part of its message that all transactions share.
	Valid bool `json:"valid"`
}
