package draft

// Severity says how much a note matters.
type Severity string

const (
	// Info records what was done, such as a repair that cannot be wrong.
	Info Severity = "note"
	// Warning marks something that was imported but that a person should look at.
	Warning Severity = "warning"
	// Error marks something that could not be read and is missing from the result.
	Error Severity = "error"
)

// A Note tells the user about one place in the input.
type Note struct {
	File     string
	Line     int // from 1; 0 if the note is about the whole file
	Severity Severity
	Message  string // one sentence in lower case, without a full stop
}
