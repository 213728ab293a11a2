// Package wire has what structs and replies share on their way to and from a file: UNB, the issuers of IDs, and the form of a text.
package wire

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// The indexes of the fields of UNB, after its two fixed ones.
const (
	Sender = iota + 2
	SenderQualifier
	ReturnAddress
	Receiver
	ReceiverQualifier
	RoutingAddress
	Day
	Clock
	Reference
	Password
	PasswordQualifier
	Application
	Priority
	Agreement
	Test
)

// ReferenceLength is the room for the reference of an interchange or message.
const ReferenceLength = 14

const (
	// UNB's time is in UTC and lacks this century.
	century  = "20"
	testFlag = "1"
)

// Fields returns those of UNB.
func Fields() []mig.Field {
	schema, unb := engine.Envelope()
	return schema.Nodes[unb].Fields
}

// textsOf returns the fields of an envelope that stand in UNB as they are.
func textsOf(x *edifact.Envelope) [Test]*string {
	return [...]*string{
		Sender: &x.Sender, SenderQualifier: &x.SenderQualifier, ReturnAddress: &x.ReturnAddress,
		Receiver: &x.Receiver, ReceiverQualifier: &x.ReceiverQualifier, RoutingAddress: &x.RoutingAddress,
		Reference: &x.Reference, Password: &x.Password, PasswordQualifier: &x.PasswordQualifier,
		Application: &x.Application, Priority: &x.Priority, Agreement: &x.Agreement,
	}
}

// Envelope returns what a UNB says, given the value of each of its fields. The time is zero if it is wrong.
func Envelope(value func(field int) string) edifact.Envelope {
	x := edifact.Envelope{Test: value(Test) == testFlag}
	for field, text := range textsOf(&x) {
		if text != nil {
			*text = value(field)
		}
	}
	day := value(Day)
	if stamp, ok := calendar.Parse([]byte(century+day+value(Clock)+"+00"), 303); ok && len(day) == len("YYMMDD") {
		x.Time = stamp.At.Time()
	}
	return x
}

// Values returns the value of each field of UNB.
func Values(x *edifact.Envelope) [Test + 1]string {
	values := [Test + 1]string{Day: x.Time.UTC().Format("060102"), Clock: x.Time.UTC().Format("1504")}
	for field := range Sender {
		values[field] = Fields()[field].Codes[0].Value
	}
	for field, text := range textsOf(x) {
		if text != nil {
			values[field] = *text
		}
	}
	if x.Test {
		values[Test] = testFlag
	}
	return values
}

// Completed returns an envelope with its defaults, given the partners of the first message.
func Completed(x edifact.Envelope, sender, receiver string) edifact.Envelope {
	x.Sender, x.Receiver = cmp.Or(x.Sender, sender), cmp.Or(x.Receiver, receiver)
	x.SenderQualifier = cmp.Or(x.SenderQualifier, IssuerOf(x.Sender, "").Qualifier)
	x.ReceiverQualifier = cmp.Or(x.ReceiverQualifier, IssuerOf(x.Receiver, "").Qualifier)
	if x.Time.IsZero() {
		x.Time = time.Now()
	}
	if x.Reference == "" {
		x.Reference = RandomReference()
	}
	return x
}

// RandomReference returns capital letters and digits.
func RandomReference() string { return rand.Text()[:ReferenceLength] }

// VerifyTime refuses a time that UNB cannot hold. The error starts with the subject.
func VerifyTime(subject string, t time.Time) error {
	if year := t.UTC().Year(); year < 2000 || year > 2099 {
		return fmt.Errorf("%s is in %d, but UNB holds only the years 2000 to 2099", subject, year)
	}
	return nil
}
