package draft

import "fmt"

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

// A Log collects notes.
type Log struct{ Notes []Note }

// Infof records what was done.
func (l *Log) Infof(file string, line int, format string, args ...any) {
	l.Notes = append(l.Notes, Note{file, line, Info, fmt.Sprintf(format, args...)})
}

// Warnf records something that a person should look at.
func (l *Log) Warnf(file string, line int, format string, args ...any) {
	l.Notes = append(l.Notes, Note{file, line, Warning, fmt.Sprintf(format, args...)})
}

// Errorf records something that could not be read.
func (l *Log) Errorf(file string, line int, format string, args ...any) {
	l.Notes = append(l.Notes, Note{file, line, Error, fmt.Sprintf(format, args...)})
}
