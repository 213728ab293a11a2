package reply

import (
	"errors"
	"io"
	"iter"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/journal"
)

// An Answer holds what is due for one received file. Large replies wait in a temporary file.
type Answer struct {
	// Replies are to be sent, in this order. There are none where nothing is due.
	Replies []Reply
	// Report is that of the receiver's check. It lists no messages or transactions, since their number has no bound.
	Report *edifact.Report

	text journal.Journal
	// refusals has a line for each: the message's place, a blank, and the number of the Vorgang.
	refusals journal.Journal
	accepted bits
}

// A Reply is one file to send.
type Reply struct {
	// Type is CONTRL or APERAK.
	Type, Version string
	// Envelope is the reply's own.
	Envelope edifact.Envelope
	// FileName is the one that BDEW prescribes.
	FileName string
	// Deadline is when the reply must be sent at the latest, in German time.
	Deadline time.Time
	// Accepted and Refused count the transactions that an APERAK answers. A CONTRL counts the file as one.
	Accepted, Refused int

	text       io.ReaderAt
	start, end int64
}

// Open returns the file's content, in ISO 8859-1. It can be read until the answer is closed.
func (r Reply) Open() *io.SectionReader { return io.NewSectionReader(r.text, r.start, r.end-r.start) }

// WriteTo writes the file's content to w.
func (r Reply) WriteTo(w io.Writer) (int64, error) { return io.Copy(w, r.Open()) }

// Accepted reports whether a message, counted from 1 as in findings, stands as received with all its transactions, and so is to be
// acted on. That holds also for an invalid one whose faults no reply code describes. It is false for what got no answer with an error.
func (a *Answer) Accepted(message int) bool { return a.accepted.has(message) }

// A Refusal names what an APERAK refuses.
type Refusal struct {
	// Message counts the file's messages from 1.
	Message int
	// Transaction is the number of the Vorgang. It is empty if the whole message is refused.
	Transaction string
}

// Refusals lists what the APERAK replies refuse. A CONTRL that refuses leaves this empty: it is about the whole file.
func (a *Answer) Refusals() iter.Seq2[Refusal, error] {
	return func(yield func(Refusal, error) bool) {
		lines := a.refusals.Lines()
		for lines.Scan() {
			place, number, _ := strings.Cut(lines.Text(), " ")
			message, err := strconv.Atoi(place)
			if !yield(Refusal{message, number}, err) {
				return
			}
		}
		if err := lines.Err(); err != nil {
			yield(Refusal{}, err)
		}
	}
}

// Close gives up the replies' content.
func (a *Answer) Close() error { return errors.Join(a.text.Close(), a.refusals.Close()) }

// bits is a set of places of messages, of which a file has fewer than a million.
type bits []byte

func (b bits) has(i int) bool { return i >= 0 && i/8 < len(b) && b[i/8]>>(i%8)&1 != 0 }

func (b *bits) add(i int) {
	for i/8 >= len(*b) {
		*b = append(*b, 0)
	}
	(*b)[i/8] |= 1 << (i % 8)
}

func (b bits) removeFrom(first int) {
	for i := first; i/8 < len(b); i++ {
		b[i/8] &^= 1 << (i % 8)
	}
}
