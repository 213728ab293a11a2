// Package reply builds the CONTRL and APERAK that are due for a received file, and explains those that a partner sends.
//
//	answer, err := reply.Responder{}.Answer(ctx, file)
//	if err != nil {
//		return errors.Join(err, answer.Close()) // a reply may be due that could not be built
//	}
//	defer answer.Close()
//	for _, r := range answer.Replies {
//		send(r.FileName, r.Open(), r.Deadline)
//	}
package reply

import (
	"context"
	"errors"
	"io"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// A Responder answers received files. The zero value is ready to use, and it is safe for concurrent use if its functions are.
type Responder struct {
	// Sector is the receiver's own. By default its MP-ID shows it or, behind a GLN, the resolver or the message's version.
	// A code number of DVGW is always gas, since no acknowledgement may bear one.
	Sector Sector
	// Now tells the time of sending, which picks the replies' versions. The default is [time.Now].
	Now func() time.Time
	// Arrived is when the file came. Deadlines count from it, and a message dated later is refused. The default is now.
	Arrived time.Time
	// Reference returns the reference of a new reply: up to 14 capital letters, digits and dashes, never twice the same.
	// The default draws them at random.
	Reference func() string
	// Explain adds the sentence of each finding to an APERAK, in the language of the options.
	Explain bool

	// CompleteLedger says that the ledger of [edifact.Against] holds all messages ever sent, so that one which it lacks is a fault.
	CompleteLedger bool
	// CheckEnvelope, if set, may refuse an interchange for what only the caller knows. An error ends the work.
	CheckEnvelope func(context.Context, edifact.Envelope) (Objection, error)
	// CheckTransaction, if set, adds the faults that only the caller knows. An error ends the work.
	// It is called as each transaction ends, so a later fault of syntax may still refuse the whole file.
	// It gets the transaction's place and number, not its content, so read the file before you answer it.
	CheckTransaction func(context.Context, Transaction) ([]Fault, error)
}

// A Sector decides which replies are due.
type Sector string

// The sectors, named as the fact "sector" names them.
const (
	Electricity Sector = "Strom"
	Gas         Sector = "Gas"
)

// An Objection is a reason to refuse an interchange with a CONTRL, for what its content does not show. The zero value is none.
type Objection string

// The objections, with their codes in CONTRL.
const (
	ObjectionWrongReceiver Objection = "7"
	ObjectionUnknownSender Objection = "23"
	ObjectionTestFile      Objection = "25"
	// ObjectionDuplicate is not for a file that is read again through the receiver's own fault.
	ObjectionDuplicate Objection = "26"
)

// A Transaction is a Vorgang, or a whole message of a type that has none.
type Transaction struct {
	edifact.Transaction
	// Type and Version are those of its message, and Document is that message's number.
	Type, Version, Document string
	Envelope                edifact.Envelope
}

// A Fault is a reason to refuse a transaction with an APERAK.
type Fault struct {
	Code FaultCode
	// Value is the faulty content, and Text says more in free words. Both may be empty.
	Value, Text string
	// Segment is the name that the MIG gives the faulty segment. Z21, Z29, Z35 and Z38 to Z41 need it.
	Segment string
	// NextOperator is the MP-ID of the grid operator that has taken over. Z16 needs it.
	NextOperator string
}

// A FaultCode is an error code of APERAK.
type FaultCode string

// The codes of the faults that callers know most often. Any other code of APERAK will do too.
const (
	FaultUnknownID          FaultCode = "Z10"
	FaultObjectNotFound     FaultCode = "Z14"
	FaultSenderNotAssigned  FaultCode = "Z17"
	FaultNotForReceiver     FaultCode = "Z31"
	FaultUnknownTransaction FaultCode = "Z33"
	FaultNotFromSender      FaultCode = "Z37"
)

// The reasons why a reply that may be due was not built. None is a fault that the sender can be told of.
var (
	// ErrUnchecked is for a message without a spec, and for a file that passes a limit.
	ErrUnchecked = errors.New("reply: not all of the file could be checked")
	// ErrNoEnvelope is for a file that does not say whom to answer.
	ErrNoEnvelope = errors.New("reply: the file has no UNB with sender, receiver and reference")
	// ErrNoSector asks for [Responder.Sector].
	ErrNoSector = errors.New("reply: the receiver's MP-ID does not show its sector")
	// ErrNoVersion is for a day of sending on which no known version of the reply is in force.
	ErrNoVersion = errors.New("reply: no known version of the reply is in force")
)

// Answer checks a file as its receiver, and builds the replies that are due. A faulty file is no error.
// The options are those of checking, but the role is always the receiver's, and a warning refuses nothing.
//
// The answer is never nil, and must be closed. With one of this package's errors, it holds the replies that could
// still be built, such as those to other interchanges of the file. With any other error it holds none.
func (r Responder) Answer(ctx context.Context, file io.Reader, opts ...edifact.Option) (*Answer, error) {
	return newFollower(ctx, r).follow(file, opts)
}
