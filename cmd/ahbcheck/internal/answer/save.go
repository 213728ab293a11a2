package answer

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generated/reply"
)

var sayExists = say.Phrase{EN: "{0} exists already, and was not replaced", DE: "{0} gibt es schon; die Datei wurde nicht ersetzt"}

// Listing passes each reply on, and writes a line to the list: its file name, its deadline,
// and the counts of what it accepts and what it refuses, with tabs between them.
func Listing(next Sink, list io.Writer) Sink {
	return func(r reply.Reply) error {
		if err := next(r); err != nil {
			return err
		}
		_, err := fmt.Fprintf(list, "%s\t%s\t%d\t%d\n", r.FileName, r.Deadline.Format(time.RFC3339), r.Accepted, r.Refused)
		return err
	}
}

// Saving writes each reply to a new file in a folder, and a line to the list: its path, its deadline,
// the name of the file that it answers, and whether it refuses anything, with tabs between them.
func Saving(folder, answered string, list io.Writer) Sink {
	return func(r reply.Reply) error {
		path := filepath.Join(folder, r.FileName)
		switch err := save(path, r); {
		case errors.Is(err, fs.ErrExist):
			return sayExists.Problem(path)
		case err != nil:
			return fmt.Errorf("writing a reply: %w", err)
		}
		outcome := "accepts"
		if r.Refused > 0 {
			outcome = "refuses"
		}
		_, err := fmt.Fprintf(list, "%s\t%s\t%s\t%s\n", path, r.Deadline.Format(time.RFC3339), term.Safe(answered), outcome)
		return err
	}
}

// save gives a file its name only once it is complete, since a program may be waiting to send it.
func save(path string, content io.WriterTo) error {
	hidden := filepath.Join(filepath.Dir(path), fmt.Sprintf(".%s.%d-%d", filepath.Base(path), os.Getpid(), time.Now().UnixNano()))
	if err := create(hidden, content); err != nil {
		return err
	}
	defer os.Remove(hidden)
	err := os.Link(hidden, path) // unlike renaming, this never replaces
	if err != nil && !errors.Is(err, fs.ErrExist) {
		return create(path, content) // the file system has no links
	}
	return err
}

func create(path string, content io.WriterTo) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = content.WriteTo(file)
	if err = errors.Join(err, file.Close()); err != nil {
		_ = os.Remove(path) // the first error is the one to tell
	}
	return err
}
