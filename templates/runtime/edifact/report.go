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
	// Dropped counts those warnings that are about data which the structs do not hold. See [RuleDropped].
	Dropped int
	// Unfinished says that the check was stopped before the end of the file, by the caller or by an error that came with the report.
	Unfinished bool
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
	// PID is the Prüfidentifikator, or the first if each transaction has its own.
	PID   string `json:"pid"`
	Valid bool   `json:"valid"`
	// Number is the document's number.
	Number string `json:"number,omitempty"`
	// CheckedAs is the version whose rules were applied, if [As] made it another.
	CheckedAs string `json:"checked_as,omitempty"`
}
