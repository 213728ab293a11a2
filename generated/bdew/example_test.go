package bdew_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"log"
	"os"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/invoic28e"
	"github.com/ahbgen/ahbgen/generated/remadv29e"
)

func sampleFile(name string) io.Reader {
	content, err := os.ReadFile("../../testdata/messages/" + name)
	if err != nil {
		log.Fatal(err)
	}
	return bytes.NewReader(content)
}

func ExampleValidate() {
	report, err := bdew.Validate(context.Background(), sampleFile("payment-faulty.edi"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("valid:", report.Valid())
	for _, finding := range report.Findings {
		fmt.Println(finding.Line, finding.Severity, finding.Rule)
	}
	// Output:
	// valid: false
	// 5 error DTM+137.2380
	// 16 error SG5/MOA+12.5004
}

// Each message comes as the type of its own version.
func ExampleReader_Messages() {
	inbox := io.MultiReader(sampleFile("invoices.edi"), sampleFile("payment.edi"))
	reader := bdew.NewReader(context.Background(), inbox)
	for message, verdict := range reader.Messages() {
		switch m := message.(type) {
		case *invoic28e.Invoice:
			fmt.Println("invoice", m.Number, m.Due, verdict.Valid)
		case *remadv29e.Advice:
			fmt.Println("advice", m.Number, m.Total, verdict.Valid)
		}
	}
	if _, err := reader.Report(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// invoice RE-2026-1041 1190.00 true
	// invoice RE-2026-1042 499.80 true
	// advice AV-2026-0317 1689.80 true
}

// An advice is checked against the invoices that it answers.
func Example_againstInvoices() {
	ctx := context.Background()
	var archive edifact.Archive
	invoices, err := os.Open("../../testdata/messages/invoices.edi")
	if err != nil {
		log.Fatal(err)
	}
	defer invoices.Close()
	if _, err := bdew.Validate(ctx, invoices, edifact.OnRecord(archive.Add)); err != nil {
		log.Fatal(err)
	}

	advice, err := os.Open("../../testdata/messages/payment.edi")
	if err != nil {
		log.Fatal(err)
	}
	defer advice.Close()
	report, err := bdew.Validate(ctx, advice, edifact.Against(&archive))
	fmt.Println(archive.Len(), report.Valid(), report.Findings, err)
	// Output: 2 true [] <nil>
}
