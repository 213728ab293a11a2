package remadv29e_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/generated/edifact"
	remadv "github.com/ahbgen/ahbgen/generated/remadv29e"
)

var ctx = context.Background()

// fixed makes the examples' output the same each time. Without it, the envelope gets the time and a random reference.
var fixed = edifact.WithEnvelope(edifact.Envelope{Time: time.Date(2026, 11, 20, 8, 15, 0, 0, time.UTC), Reference: "F1"})

func header(kind remadv.AdviceKind, pid remadv.PID) *remadv.Advice {
	return &remadv.Advice{
		Kind: kind, PID: pid, Number: "AV-1", Date: edifact.Day(2026, 11, 20),
		Sender:   remadv.Sender{ID: "9963490268053", Agency: remadv.AgencyBDEW},
		Receiver: remadv.Receiver{ID: "9987799558361", Agency: remadv.AgencyBDEW},
		Total:    edifact.MustDecimal("0"),
	}
}

// An advice of any size is read in constant memory.
func ExampleReader_Stream() {
	file, err := os.Open("../../testdata/messages/payment.edi")
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()

	reader := remadv.NewReader(ctx, file)
	for advice, invoices := range reader.Stream() {
		fmt.Println("advice", advice.Number, "from", advice.Sender.ID)
		for invoice := range invoices {
			fmt.Println(invoice.Number, invoice.Date.Format(time.DateOnly), invoice.Transfer)
		}
		fmt.Println("total", advice.Total)
	}
	report, err := reader.Report()
	fmt.Println(report.Valid(), err)
	// Output:
	// advice AV-2026-0317 from 9905836000003
	// RE-2026-1041 2026-11-03 1190.00
	// RE-2026-1042 2026-11-03 499.80
	// total 1689.80
	// true <nil>
}

// This pays one invoice (PID 33001).
func ExampleWrite_payment() {
	amount := edifact.MustDecimal("120.50")
	advice := &remadv.Advice{
		Kind: remadv.AdviceKindPayment, PID: remadv.PIDPayment, Number: "AV-1", Date: edifact.Day(2026, 11, 20),
		Sender:   remadv.Sender{ID: "9963490268053", Agency: remadv.AgencyBDEW},
		Receiver: remadv.Receiver{ID: "9987799558361", Agency: remadv.AgencyBDEW},
		Invoices: []remadv.Invoice{
			{Kind: remadv.DocumentKindCommercial, Number: "RE+7", Date: edifact.Day(2026, 11, 3), Due: amount, Transfer: amount},
		},
		Total: amount,
	}
	if _, err := remadv.Write(ctx, os.Stdout, advice, fixed); err != nil {
		log.Fatal(err)
	}
	// Output:
	// UNA:+.? 'UNB+UNOC:3+9963490268053:500+9987799558361:500+261120:0815+F1'UNH+1+REMADV:D:05A:UN:2.9e'BGM+481+AV-1'DTM+137:202611192300?+00:303'RFF+Z13:33001'NAD+MS+9963490268053::293'NAD+MR+9987799558361::293'CUX+2:EUR:11'DOC+380+RE?+7'MOA+9:120.50'MOA+12:120.50'DTM+137:202611022300?+00:303'UNS+S'MOA+12:120.50'UNT+14+1'UNZ+1+F1'
}

// This refuses one position of an invoice (PID 33004).
func ExampleWrite_refusedPosition() {
	advice := header(remadv.AdviceKindRefusal, remadv.PIDPositionRefusal)
	advice.Invoices = []remadv.Invoice{{
		Kind: remadv.DocumentKindCommercial, Number: "RE-7", Date: edifact.Day(2026, 11, 3),
		Due: edifact.MustDecimal("120.50"), Transfer: edifact.MustDecimal("0"),
		Positions: []remadv.Position{{Number: "2", Reasons: []remadv.PositionReason{
			{List: remadv.ListE0406, Code: "A99", Explanation: []string{"Menge weicht ab: 12 kWh"}},
		}}},
	}}
	var file strings.Builder
	if _, err := remadv.Write(ctx, &file, advice); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Split(file.String(), "'")[13:16])
	// Output: [DLI+1+2 AJT+A99+E_0406 FTX+ABO+++Menge weicht ab?: 12 kWh]
}

// An invalid message is not written, and each finding names its field.
func ExampleWrite_invalid() {
	advice := header(remadv.AdviceKindPayment, remadv.PIDPayment)
	advice.Invoices = []remadv.Invoice{{
		Kind: remadv.DocumentKindCommercial, Number: "RE-7",
		Due: edifact.MustDecimal("120.50"), Transfer: edifact.MustDecimal("120.50"),
	}}
	_, err := remadv.Write(ctx, os.Stdout, advice)
	if invalid := new(edifact.InvalidError); errors.As(err, &invalid) {
		for _, finding := range invalid.Report.Findings {
			fmt.Println(finding.Field, finding.Code)
		}
	}
	// Output:
	// Invoices[0].Date missing
	// Total total
}

// An advice of any size is written in constant memory.
func ExampleWriter() {
	advice := header(remadv.AdviceKindPayment, remadv.PIDPayment)
	writer := remadv.NewWriter(ctx, io.Discard)
	writer.Begin(advice)
	for i := range 10_000 {
		amount := edifact.NewDecimal(1999, 2)
		writer.Add(remadv.Invoice{
			Kind: remadv.DocumentKindCommercial, Number: fmt.Sprint("RE-", i), Date: edifact.Day(2026, 11, 3), Due: amount, Transfer: amount,
		})
		advice.Total = advice.Total.Add(amount)
	}
	writer.End()
	_, err := writer.Close()
	fmt.Println(advice.Total, err)
	// Output: 199900.00 <nil>
}

// A resolver supplies what a message cannot show: here, the sector of a partner with a GLN.
func Example_resolver() {
	advice := header(remadv.AdviceKindRefusal, remadv.PIDRefusal)
	advice.Receiver = remadv.Receiver{ID: "4095058560619", Agency: remadv.AgencyGS1}
	advice.Invoices = []remadv.Invoice{{
		Kind: remadv.DocumentKindCommercial, Number: "RE-7", Date: edifact.Day(2026, 11, 3),
		Due: edifact.MustDecimal("120.50"), Transfer: edifact.MustDecimal("0"),
		Reasons: []remadv.Reason{{List: remadv.ListE0503, Code: "A99", Explanation: []string{"Nicht bestellt"}}},
	}}
	sectors := edifact.ResolverFunc(func(_ context.Context, q edifact.Question) (string, error) {
		if q.Fact == "sector" && q.Subject == "4095058560619" {
			return "Strom", nil
		}
		return "", nil
	})

	without, _ := advice.Validate(ctx)
	with, _ := advice.Validate(ctx, edifact.WithResolver(sectors))
	fmt.Println(without.Undecided, with.Undecided, with.Valid())
	// Output: 1 0 true
}
