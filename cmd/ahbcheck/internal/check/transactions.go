package check

import (
	"encoding/gob"
	"iter"
	"slices"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// Transactions counts those transactions of a file that are parts of a message. For one that is a whole message, its verdict says it all.
type Transactions struct {
	Count, Invalid, Unchecked int
	// Mixed says that they differ in their PIDs.
	Mixed   bool
	lastPID string
	// Faulty holds the first that have errors of their own.
	Faulty []edifact.Transaction
	// WithErrors counts all of these.
	WithErrors int

	// validInMessage counts those of the open message that an error in its shared part would still make invalid.
	validInMessage  int
	faultyInMessage int
	// refused lists the messages with such an error.
	refused []int
	// notValid counts, for the first messages that have any, the transactions that are not valid.
	notValid []transactionCounts

	// keepsAll makes All work, with the disk if they are many.
	keepsAll bool
	spool    input.Spool
	encoder  *gob.Encoder
	err      error
}

type transactionCounts struct{ message, all, withErrors int }

func (t *Transactions) add(verdict edifact.Transaction) {
	if verdict.Segment == 1 {
		return
	}
	t.Mixed, t.lastPID = t.Mixed || t.Count > 0 && verdict.PID != t.lastPID, verdict.PID
	if t.Count++; verdict.Errors == 0 {
		t.validInMessage++
	} else if t.faultyInMessage++; len(t.Faulty) < keptInvalid {
		t.Faulty = append(t.Faulty, verdict)
	}
	if !t.keepsAll || t.err != nil {
		return
	}
	if t.encoder == nil {
		t.encoder = gob.NewEncoder(&t.spool)
	}
	t.err = t.encoder.Encode(verdict)
}

func (t *Transactions) endMessage(ordinal int, verdict edifact.Verdict) {
	counts := transactionCounts{ordinal, t.faultyInMessage, t.faultyInMessage}
	if verdict.SharedErrors > 0 {
		counts.all, t.refused = counts.all+t.validInMessage, append(t.refused, ordinal)
	}
	if counts.all > 0 && len(t.notValid) < keptInvalid {
		t.notValid = append(t.notValid, counts)
	}
	t.Invalid, t.WithErrors = t.Invalid+counts.all, t.WithErrors+counts.withErrors
	t.validInMessage, t.faultyInMessage = 0, 0
}

// excuse counts as not checked the transactions of those messages whose only errors say so.
func (t *Transactions) excuse(isUnchecked func(message int) bool) {
	for _, counts := range t.notValid {
		if isUnchecked(counts.message) {
			t.Invalid, t.Unchecked, t.WithErrors = t.Invalid-counts.all, t.Unchecked+counts.all, t.WithErrors-counts.withErrors
		}
	}
	t.Faulty = slices.DeleteFunc(t.Faulty, func(faulty edifact.Transaction) bool { return isUnchecked(faulty.Message) })
}

// All yields every transaction with its final verdict.
func (t *Transactions) All() iter.Seq2[edifact.Transaction, error] {
	return func(yield func(edifact.Transaction, error) bool) {
		decoder := gob.NewDecoder(t.spool.Reader())
		for range t.Count {
			var verdict edifact.Transaction
			err := decoder.Decode(&verdict)
			if _, isRefused := slices.BinarySearch(t.refused, verdict.Message); isRefused {
				verdict.Valid = false
			}
			if !yield(verdict, err) {
				return
			}
		}
	}
}
