package check

import (
	"context"
	"hash/crc32"
	"io"
	"slices"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// ErrChanged says that a file no longer holds what was checked.
var ErrChanged = say.Phrase{EN: "the file changed while it was being read", DE: "die Datei hat sich während des Lesens geändert"}.Problem()

// An Entry is a segment with the notes that point into it, or into the gap behind it.
// Notes that belong to no segment come in an entry whose segment has no tag.
type Entry struct {
	edifact.Segment
	Notes []Note
}

// Marks returns the severity of the first note about one of the entry's values, or "".
func (e *Entry) Marks(value edifact.Value) edifact.Severity {
	for _, note := range e.Notes {
		if note.Tag == e.Tag && note.Element == value.Element && note.Value == value.Text {
			return note.Severity
		}
	}
	return ""
}

// Entries reads the file again and visits its segments, each with its share of the notes, until visit returns false.
// One pass would not do, since a finding can come long after its segment.
func (r *Result) Entries(ctx context.Context, notes []Note, visit func(*Entry) bool) error {
	source, err := r.reopen(ctx)
	if err != nil {
		return err
	}
	defer source.Close()

	pass, stop := context.WithCancel(ctx)
	defer stop()
	var again digest
	same := io.TeeReader(io.LimitReader(source, r.digest.size), &again)
	m := merger{notes: notes, visit: visit}
	_, err = bdew.Validate(pass, same, append(slices.Clip(r.options),
		edifact.OnMessage(func(edifact.Verdict) {}),
		edifact.OnSegment(func(segment edifact.Segment) {
			if m.next(segment); m.stopped {
				stop()
			}
		}))...)
	if err != nil && !m.stopped {
		return err
	}
	if _, err := io.Copy(io.Discard, same); err != nil {
		return err
	}
	if again != r.digest {
		return ErrChanged
	}
	m.finish()
	return ctx.Err()
}

func (r *Result) reopen(ctx context.Context) (io.ReadCloser, error) {
	if r.copy != nil {
		return io.NopCloser(r.copy.Reader()), nil
	}
	file, err := r.file.Open(ctx, nil) // standard input has its copy
	if err != nil {
		return nil, ErrChanged
	}
	return file, nil
}

// A digest tells whether a second reading got the bytes of the first.
type digest struct {
	size int64
	sum  uint32
}

func (d *digest) Write(data []byte) (int, error) {
	d.size, d.sum = d.size+int64(len(data)), crc32.Update(d.sum, crc32.IEEETable, data)
	return len(data), nil
}

// A merger holds back one segment, since only the next shows where it ends.
type merger struct {
	notes   []Note
	visit   func(*Entry) bool
	held    edifact.Segment
	stopped bool
}

func (m *merger) next(segment edifact.Segment) {
	m.release(func(note *Note) bool { return note.Offset < segment.Offset })
	m.held = segment
}

// finish keeps the notes on the end of the file, which quote no segment, apart from the last one.
func (m *merger) finish() {
	m.release(func(note *Note) bool { return note.Excerpt != edifact.Excerpt{} })
	m.held = edifact.Segment{}
	m.release(func(*Note) bool { return true })
}

// release visits the held segment, with the next notes that belong to it.
func (m *merger) release(belongs func(*Note) bool) {
	if m.stopped {
		return
	}
	n := 0
	for n < len(m.notes) && (belongs(&m.notes[n]) || m.notes[n].Offset <= m.held.Offset && m.held.Tag != "") {
		n++
	}
	if m.held.Tag != "" || n > 0 {
		m.stopped = !m.visit(&Entry{m.held, m.notes[:n]})
		m.notes = m.notes[n:]
	}
}
