package wire_test

import (
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

func TestAnEnvelopeComesBackFromItsValues(t *testing.T) {
	want := wire.Completed(edifact.Envelope{
		Time: edifact.Day(2026, time.July, 1), Test: true, ReturnAddress: "A", RoutingAddress: "B",
		Password: "C", PasswordQualifier: "D", Application: "E", Priority: "F", Agreement: "G",
	}, "9901111000007", "9802222000001")
	values := wire.Values(&want)
	if got := wire.Envelope(func(field int) string { return values[field] }); got != want || len(values) != len(wire.Fields()) {
		t.Errorf("%q gives %+v, want %+v", values, got, want)
	}
	values[wire.Day], values[wire.Clock] = "2607", "011200"
	if got := wire.Envelope(func(field int) string { return values[field] }); !got.Time.IsZero() {
		t.Errorf("a day of four digits gives %v", got.Time)
	}
}

func TestTheQualifierGoesBeforeTheID(t *testing.T) {
	for _, c := range []struct{ id, qualifier, agency string }{
		{"9901111000007", "", "293"}, {"9802222000001", "ZZZ", "332"}, {"4012345000009", "", "9"}, {"9901111000007", "14", "9"},
	} {
		if got := wire.IssuerOf(c.id, c.qualifier).Agency; got != c.agency {
			t.Errorf("%s:%s is of agency %s, want %s", c.id, c.qualifier, got, c.agency)
		}
	}
}

func TestAppendText(t *testing.T) {
	if got, bad := wire.AppendText(nil, "ü+?€ł", wire.UsualSyntax); string(got) != "\xfc?+??xx" || bad != '€' {
		t.Errorf("got %q and %q", got, bad)
	}
}
