package invoic28e_test

import (
	"context"
	"fmt"
	"io"

	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/invoic28e"
)

// An instalment invoice (31001) for one month of electricity.
func ExampleWrite() {
	start, end := edifact.Day(2026, 12, 1), edifact.Day(2027, 1, 1) // an end is the first instant after the period
	net, rate := edifact.MustDecimal("100.00"), edifact.MustDecimal("19")
	tax := net.Mul(rate).Div(edifact.MustDecimal("100"), 2)

	invoice := &invoic28e.Invoice{
		PID: invoic28e.PIDInstalment, Type: invoic28e.InvoiceTypeInstalment,
		Kind: invoic28e.DocumentKindCommercial, Function: invoic28e.FunctionOriginal, Number: "RE-7",
		Date: edifact.Day(2026, 11, 3), ProcessingDate: edifact.Day(2026, 11, 3), DueDate: edifact.Day(2026, 12, 1),
		ProvisionalStart: start, ProvisionalEnd: end,
		Sender: invoic28e.Sender{
			ID: "9987799558361", Agency: invoic28e.AgencyBDEW,
			Name: []string{"Netze Mühlental GmbH"}, NameKind: invoic28e.NameKindCompany,
			Street: []string{"Am Umspannwerk", "", "4"}, Postcode: "74613", City: "Mühlental", Country: "DE",
			TaxID: invoic28e.TaxID{Kind: invoic28e.TaxIDKindVAT, Number: "DE212607387"},
		},
		Receiver: invoic28e.Receiver{
			ID: "9963490268053", Agency: invoic28e.AgencyBDEW,
			Name: []string{"Küstenenergie AG"}, NameKind: invoic28e.NameKindCompany,
			Street: []string{"Hafenweg", "", "27a"}, Postcode: "24103", City: "Nordstedt", Country: "DE",
		},
		Location: &invoic28e.Location{
			ID: "56352418714", Street: []string{"Lindenallee", "", "8"}, Postcode: "74613", City: "Mühlental", Country: "DE",
		},
		Positions: []invoic28e.Position{{
			Number: "1", Article: "9990001000376", ArticleKind: invoic28e.ArticleKindNumber,
			Quantity: edifact.MustDecimal("1"), Unit: invoic28e.UnitPiece, Price: net, Net: net,
			PeriodStart: start, PeriodEnd: end, TaxRate: rate, TaxCategory: invoic28e.TaxCategoryStandard,
		}},
		Taxes: []invoic28e.Tax{{Rate: rate, Category: invoic28e.TaxCategoryStandard, Base: net, Amount: tax}},
		Total: net.Add(tax), Due: net.Add(tax),
	}

	report, err := invoic28e.Write(context.Background(), io.Discard, invoice)
	fmt.Println(report.Valid(), err)
	for _, finding := range report.Findings {
		fmt.Println(finding.Severity, finding.Field)
	}
	// Output:
	// true <nil>
	// undecided Positions[0].Article
}
