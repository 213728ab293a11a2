// Package importer makes a spec from what BDEW publishes and what users have: a MIG as XML or as the text of its PDF,
// a handbook as XML or as scraped tables, a table of answer codes, and the spec of an earlier release.
package importer

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// Options name the inputs of an import. Each may be empty, but MIG or Base must be given.
type Options struct {
	MIG   string // a file: BDEW's XML, the text of its PDF, or a spec's mig.yaml
	Base  string // an older spec, as spec.Load takes it
	AHB   string // BDEW's XML, a scraped table in CSV or JSON, or a folder of these
	Codes string // a table of answer codes

	// Edition names the handbook. The default is what its XML says, or else the MIG's version.
	Edition string
	// From is the handbook's first day in force. Without one, it applies unless the folder has a dated edition.
	From time.Time

	// Release names the answer codes that hold for the handbook: those that the levels have under this name, and those of Codes.
	Release string
	// Out is the folder that the spec is to lie in. It inherits from the levels there, and by default from the shipped ones.
	Out string

	// NoProse keeps BDEW's sentences out of the files: an open condition has only its fingerprint, a name that is
	// really a sentence is cut or left out, and the table of answer codes gives no meanings.
	NoProse bool
}

// A Result is an imported spec, and what there is to say about it.
type Result struct {
	Message, Version string
	Edition          string   // empty without a handbook
	PIDs             []string // in order

	// Files holds the spec's files by name. Under the levels of [Options.Out], they load without error once they are written.
	Files map[string][]byte
	// Notes are ordered by file and line.
	Notes []Note

	// Carried and Translated count the conditions that have the meaning of the base or the levels, or one found from their text.
	// Hints are not counted.
	Carried, Translated int
	Open                []OpenCondition
	// Readings counts the cells that keep the base's reading.
	Readings int

	out       string
	levels    *spec.Levels // with the additions
	additions additions
}

// An OpenCondition is a key that still needs a predicate. Until then it is unknown.
type OpenCondition struct{ Key, Text string }

// Severity says how much a note matters.
type Severity string

// The severities of notes.
const (
	Info    Severity = "note"    // records what was done
	Warning Severity = "warning" // was imported, but a person should look at it
	Error   Severity = "error"   // could not be read, and is optional in the spec or missing from it
)

// A Note is about one place in the input. Its message may quote the input.
type Note struct {
	File     string // empty if the note is about no file
	Line     int    // 0 if it is about the whole file
	Severity Severity
	Message  string
}

// String returns "file:line: severity: message", without the parts that the note lacks.
func (n Note) String() string {
	switch {
	case n.File == "":
		return fmt.Sprintf("%s: %s", n.Severity, n.Message)
	case n.Line == 0:
		return fmt.Sprintf("%s: %s: %s", n.File, n.Severity, n.Message)
	}
	return fmt.Sprintf("%s:%d: %s: %s", n.File, n.Line, n.Severity, n.Message)
}

// Import reads the inputs and makes a spec of them, in memory. Damage that leaves something to import gives notes,
// not an error. The result is never nil: beside an error, it holds the notes up to that point.
func Import(options Options) (*Result, error) {
	j := &job{Options: options, log: &draft.Log{}, result: &Result{out: options.Out}}
	err := j.run()
	seen := map[draft.Note]bool{}
	for _, note := range j.log.Notes {
		if !seen[note] {
			seen[note] = true
			j.result.Notes = append(j.result.Notes, Note{note.File, note.Line, Severity(note.Severity), note.Message})
		}
	}
	slices.SortStableFunc(j.result.Notes, func(a, b Note) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line) })
	if err != nil {
		return &Result{Notes: j.result.Notes}, err
	}
	return j.result, nil
}

var editionName = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$`)

func (o Options) check() error {
	switch {
	case o.MIG+o.AHB+o.Codes == "":
		return errors.New("there is nothing to import: give --mig, --ahb or --codes")
	case o.AHB == "" && (o.Edition != "" || !o.From.IsZero()):
		return errors.New("--edition and --from describe a handbook: give it with --ahb")
	case o.Release != "" && (o.AHB == "" || !editionName.MatchString(o.Release)):
		return errors.New("--release needs a handbook, and a name of letters, digits, points and hyphens")
	case o.Edition != "" && !editionName.MatchString(o.Edition):
		return fmt.Errorf("%s cannot name an edition: use letters, digits, points and hyphens", draft.Quote(o.Edition))
	}
	return nil
}
