package reply

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

// firstAcknowledgements is the day until which electricity followed the rules of gas.
const firstAcknowledgements = "2025-06-06"

// answerInterchange writes what is due for the interchange at hand, and makes way for the next.
func (f *follower) answerInterchange() {
	x := &f.interchange
	if x.hasHeader && !x.hasTrailer {
		x.fault = cmp.Or(x.fault, &syntaxFault{code: "13", tag: "UNZ"})
	}
	if !x.needsNoReply() && f.err == nil {
		stands := f.writeDue()
		if f.unbuilt = cmp.Or(f.unbuilt, x.unbuilt); !stands || x.unbuilt != nil {
			f.answer.accepted.removeFrom(x.firstMessage)
		}
	}
	f.contrl.clear()
	f.aperak.clear()
	*x = interchange{firstMessage: f.messages + 1}
}

// writeDue reports whether the interchange stands as received.
func (f *follower) writeDue() (stands bool) {
	x := &f.interchange
	if x.unchecked {
		x.unbuilt = fmt.Errorf("%w: %s", ErrUnchecked, cmp.Or(x.whyUnchecked, "A message has no spec."))
		return false
	}
	if !x.isAddressable() {
		x.unbuilt = ErrNoEnvelope
		return false
	}
	sector := f.sector()
	switch {
	case f.err != nil:
		return false
	case !f.isSound():
		f.writeCONTRL(sector)
		return false
	case sector == "":
		x.unbuilt = fmt.Errorf("%w: %s", ErrNoSector, x.envelope.Receiver)
		return false
	case sector == Electricity && f.today >= firstAcknowledgements:
		f.writeAPERAK(true, aperakDeadline(f.Arrived, x.urgent, false))
	default:
		f.writeCONTRL(Gas)
		f.writeAPERAK(false, aperakDeadline(f.Arrived, false, !f.aperak.refusesFollowUp))
	}
	return true
}

// sector returns that of the receiver, or "" if nothing shows it.
func (f *follower) sector() Sector {
	x := &f.interchange
	_, agency := x.agencies()
	switch {
	case agency == wire.DVGW.Agency:
		return Gas
	case f.Sector != "":
		return f.Sector
	case agency == wire.BDEW.Agency || x.envelope.ReceiverQualifier == wire.BDEW.Qualifier:
		return Electricity
	case x.envelope.ReceiverQualifier == wire.DVGW.Qualifier:
		return Gas
	case f.resolver == nil:
		return x.sector
	}
	answer, err := f.resolver.Resolve(f.ctx, edifact.Question{Fact: "sector", Subject: x.envelope.Receiver, Date: f.Arrived})
	if err != nil {
		f.fail(fmt.Errorf("resolving the sector of %q: %w", x.envelope.Receiver, err))
	}
	for _, sector := range []Sector{Electricity, Gas} {
		if strings.EqualFold(answer, string(sector)) {
			return sector
		}
	}
	return x.sector
}

// inForce returns the version of a reply that is in force on the day of sending, or nil.
func (f *follower) inForce(messageType string) *engine.Schema {
	if schema := engine.InForce(schemas, messageType, "", f.now); schema != nil && schema.Replies.Since <= f.today {
		return schema
	}
	return nil
}

func instantOf(t time.Time) calendar.Instant { return calendar.Instant(t.Unix()) }

// inGermany returns a time as German clocks show it, to the second.
func inGermany(t time.Time) time.Time { return instantOf(t).Time() }

func contrlDeadline(arrived time.Time, urgent bool) time.Time {
	if urgent && inGermany(arrived).Weekday() != time.Saturday {
		return inGermany(arrived.Add(15 * time.Minute))
	}
	return inGermany(arrived.Add(6 * time.Hour))
}

// aperakDeadline takes whether the short deadline of electricity holds, or the long one of gas.
func aperakDeadline(arrived time.Time, urgent, initial bool) time.Time {
	const noon, midnight = 12, 24
	switch german := inGermany(arrived); {
	case urgent && german.Weekday() == time.Saturday:
		return calendar.German(german.Year(), int(german.Month()), german.Day()+1, noon, 0).Time()
	case urgent:
		return inGermany(arrived.Add(45 * time.Minute))
	case initial:
		return calendar.AfterWorkingDays(instantOf(arrived), 3, midnight).Time()
	}
	return calendar.AfterWorkingDays(instantOf(arrived), 1, noon).Time()
}
