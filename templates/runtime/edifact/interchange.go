package edifact

import (
	"context"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

// A Message is a pointer to the message struct of a version's package. Tell them apart with a type switch.
type Message interface {
	// MessageType and MessageVersion return what UNH names.
	MessageType() string
	MessageVersion() string
	// Validate checks the message as writing it would.
	Validate(ctx context.Context, opts ...Option) (*Report, error)
}

// An Interchange is a file that has been read as a whole.
type Interchange[M Message] struct {
	// Envelope is the file's first, should it join several interchanges.
	Envelope Envelope
	// Messages holds the valid and the invalid ones, but none without a spec.
	Messages []M
	// Report has a verdict on the messages without a spec too, so its list may be the longer one.
	Report *Report
	// Verdicts[i] is the verdict on Messages[i].
	Verdicts []Verdict
}

// An Envelope is the content of UNA and UNB. In writing, each field may be left empty. See [WithEnvelope].
type Envelope struct {
	// Absent says that the messages stand alone, without UNB and UNZ.
	Absent bool `json:"absent,omitzero"`
	// Separators are the six characters of UNA, unless they are the usual ":+.? '".
	Separators string `json:"separators,omitzero"`

	// Sender and Receiver default to the partners of the first message. Their qualifiers default
	// to 500 (BDEW) for an ID that starts with 99, to 502 (DVGW) for 98, and else to 14 (GS1).
	Sender            string `json:"sender,omitzero"`
	SenderQualifier   string `json:"sender_qualifier,omitzero"`
	Receiver          string `json:"receiver,omitzero"`
	ReceiverQualifier string `json:"receiver_qualifier,omitzero"`
	// Time is when the file was prepared. It defaults to now.
	Time time.Time `json:"time,omitzero"`
	// Reference must be unique among the sender's files. It defaults to 14 random letters and digits.
	Reference string `json:"reference,omitzero"`
	// Test marks a file that is not meant to be acted on.
	Test bool `json:"test,omitzero"`

	ReturnAddress     string `json:"return_address,omitzero"`     // 0008
	RoutingAddress    string `json:"routing_address,omitzero"`    // 0014
	Password          string `json:"password,omitzero"`           // 0022, the receiver's reference or password
	PasswordQualifier string `json:"password_qualifier,omitzero"` // 0025
	Application       string `json:"application,omitzero"`        // 0026; it defaults to the one that the first message's PID demands, if any
	Priority          string `json:"priority,omitzero"`           // 0029
	Agreement         string `json:"agreement,omitzero"`          // 0032
}

// Day returns the start of a day in Germany, which is how the market gives dates and periods. It needs no zone files.
func Day(year int, month time.Month, day int) time.Time {
	year, month, day = time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Date()
	return calendar.German(year, int(month), day, 0, 0).Time()
}
