package edifact_test

import (
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

func TestIndex(t *testing.T) {
	f := edifact.Finding{Field: "Sender.Invoices[3].Positions[12].Reasons"}
	const none = -1
	for slice, want := range map[string]int{
		"Sender.Invoices": 3, "Sender.Invoices.Positions": 12,
		"Sender": none, "Positions": none, "Sender.Invoice": none, "Sender.Invoices.Positions.Reasons": none, "": none,
	} {
		if got, ok := f.Index(slice); ok != (want != none) || ok && got != want {
			t.Errorf("%q gives %d, %v", slice, got, ok)
		}
	}
}
