package reply_test

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"os"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/reply"
	utilmd "github.com/ahbgen/ahbgen/generated/utilmds21"
)

func ExampleResponder_Answer() {
	responder := reply.Responder{
		Now:       func() time.Time { return time.Date(2026, 11, 20, 8, 20, 0, 0, time.UTC) },
		Reference: func() string { return "RP1" },
	}
	answer, err := responder.Answer(context.Background(), strings.NewReader(advice))
	if err != nil {
		log.Fatal(err)
	}
	defer answer.Close()
	for _, r := range answer.Replies {
		fmt.Println(r.FileName, "is due by", r.Deadline.Format(time.DateTime))
	}
	fmt.Println("book the advice:", answer.Accepted(1))
	// Output:
	// APERAK__9902222000001_9901111000007_20261120_RP1.txt is due by 2026-11-23 12:00:00
	// book the advice: true
}

// A grid operator refuses the registrations for market locations that it does not know, here V-1. The handbook refuses V-2.
func ExampleResponder_Answer_ownFaults() {
	ctx, ours := context.Background(), map[string]bool{"50000000014": true}
	file, err := os.ReadFile("../../testdata/messages/registrations.edi")
	if err != nil {
		log.Fatal(err)
	}

	type place struct {
		message int
		number  string
	}
	faults := map[place][]reply.Fault{}
	reader := utilmd.NewReader(ctx, bytes.NewReader(file), bdew.AnyVersion())
	for checked := range reader.Checked() {
		if checked.Content == nil {
			continue // another type
		}
		for _, t := range checked.Content.Transactions {
			for _, location := range t.MarketLocationIDs {
				if at := (place{checked.Message, t.Number}); !ours[location.ID] {
					faults[at] = append(faults[at], reply.Fault{Code: reply.FaultUnknownID, Value: location.ID})
				}
			}
		}
	}
	if _, err := reader.Report(); err != nil {
		log.Fatal(err)
	}

	responder := reply.Responder{CheckTransaction: func(_ context.Context, t reply.Transaction) ([]reply.Fault, error) {
		return faults[place{t.Message, t.Number}], nil
	}}
	answer, err := responder.Answer(ctx, bytes.NewReader(file))
	if err != nil {
		log.Fatal(err)
	}
	defer answer.Close()
	for refusal, err := range answer.Refusals() {
		fmt.Println(refusal.Transaction, "is refused", err)
	}
	// Output:
	// V-1 is refused <nil>
	// V-2 is refused <nil>
}
