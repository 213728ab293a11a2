// Payables answers a folder of grid usage invoices, pays those that are right, and refuses those with a miscalculated position.
// It is written against one version of INVOIC and REMADV, reads all of them, and writes the one in force.
//
//	go run ./docs/examples/payables docs/examples/payables/testdata/inbox OUTBOX
package main

import (
	"bytes"
	"context"
	"crypto/rand"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	invoic "github.com/ahbgen/ahbgen/generated/invoic28e"
	remadv "github.com/ahbgen/ahbgen/generated/remadv29e"
	"github.com/ahbgen/ahbgen/generated/reply"
)

// A run settles one inbox.
type run struct {
	now     time.Time
	outbox  string
	advices []*remadv.Advice
}

func main() {
	var r run
	flag.TextVar(&r.now, "now", time.Now(), "the time of sending")
	flag.Parse()
	files, err := os.ReadDir(flag.Arg(0))
	if r.outbox = flag.Arg(1); err != nil || flag.NArg() != 2 || os.MkdirAll(r.outbox, 0o777) != nil {
		log.Fatal("usage: payables [-now TIME] INBOX OUTBOX")
	}
	ctx := context.Background()
	for _, file := range files {
		if failed := r.receive(ctx, filepath.Join(flag.Arg(0), file.Name())); failed != nil {
			err = errors.Join(err, fmt.Errorf("%s: %w", file.Name(), failed))
		}
	}
	for _, advice := range r.advices {
		var content bytes.Buffer
		_, failed := remadv.Write(ctx, &content, advice, bdew.VersionInForce())
		if failed == nil {
			failed = r.send("REMADV_"+advice.Number+".txt", &content)
		}
		err = errors.Join(err, failed)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// receive answers a file with CONTRL and APERAK, and books the invoices that these accept.
func (r *run) receive(ctx context.Context, path string) error {
	content, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	answer, err := reply.Responder{Now: func() time.Time { return r.now }}.Answer(ctx, bytes.NewReader(content))
	for _, due := range answer.Replies {
		err = errors.Join(err, r.send(due.FileName, due.Open()))
	}
	reader := invoic.NewReader(ctx, bytes.NewReader(content), bdew.AnyVersion(), edifact.WithRole(edifact.Receiver), edifact.WithLanguage(edifact.German))
	for invoice := range reader.Checked() {
		var outcome string
		switch {
		case !answer.Accepted(invoice.Message):
			outcome = "not booked: it was refused by CONTRL or APERAK, or could not be answered"
		case !invoice.Verdict.Valid:
			outcome = fmt.Sprint("held: ", invoice.Findings) // no code of APERAK describes its faults
		default:
			outcome = r.book(invoice)
		}
		fmt.Printf("%s %s %s: %s\n", invoice.Verdict.Type, invoice.Verdict.Version, invoice.Verdict.Number, outcome)
	}
	_, failed := reader.Report()
	return errors.Join(err, failed, answer.Close())
}

// book puts an invoice into a payment or a refusal, unless a person should look at it.
func (r *run) book(checked edifact.Checked[*invoic.Invoice]) (outcome string) {
	invoice := checked.Content
	item := remadv.Invoice{Kind: remadv.DocumentKind(invoice.Kind), Number: invoice.Number, Date: invoice.Date, Due: invoice.Due}
	for _, f := range checked.Findings {
		if i, ok := f.Index("Positions"); ok && f.Code == edifact.CodeTotal {
			miscalculated := remadv.PositionReason{Code: "A23", List: remadv.ListE0406, Explanation: []string{edifact.Latin1(f.Text)}}
			item.Positions = append(item.Positions, remadv.Position{Number: invoice.Positions[i].Number, Reasons: []remadv.PositionReason{miscalculated}})
		}
	}
	switch {
	case item.Positions != nil:
		item.Transfer = edifact.MustDecimal("0")
		r.add(remadv.AdviceKindRefusal, remadv.PIDPositionRefusal, invoice, item)
		return "refused"
	case !checked.Sound(): // a valid invoice may still have a wrong total
		return fmt.Sprint("held: ", checked.Findings)
	case item.Kind != remadv.DocumentKindCommercial:
		return "held: it is a credit or a cancellation"
	}
	item.Transfer = item.Due
	r.add(remadv.AdviceKindPayment, remadv.PIDPayment, invoice, item)
	return "paid"
}

// add puts an item into the one advice of that kind for the invoice's sender.
func (r *run) add(kind remadv.AdviceKind, pid remadv.PID, invoice *invoic.Invoice, item remadv.Invoice) {
	we := remadv.Sender{ID: invoice.Receiver.ID, Agency: remadv.Agency(invoice.Receiver.Agency)}
	partner := remadv.Receiver{ID: invoice.Sender.ID, Agency: remadv.Agency(invoice.Sender.Agency)}
	i := slices.IndexFunc(r.advices, func(a *remadv.Advice) bool { return a.PID == pid && a.Sender == we && a.Receiver == partner })
	if i < 0 {
		i = len(r.advices)
		number := fmt.Sprintf("%s-%d", r.now.Format("20060102150405"), i+1)
		r.advices = append(r.advices, &remadv.Advice{Kind: kind, PID: pid, Number: number, Date: r.now, Sender: we, Receiver: partner, Total: edifact.MustDecimal("0")})
	}
	advice := r.advices[i]
	advice.Invoices, advice.Total = append(advice.Invoices, item), advice.Total.Add(item.Transfer)
}

// send puts a file into the outbox. It gets its name only once it is complete, and never replaces another.
func (r *run) send(name string, content io.Reader) error {
	hidden, err := os.Create(filepath.Join(r.outbox, "."+rand.Text()))
	if err != nil {
		return err
	}
	defer os.Remove(hidden.Name())
	_, err = io.Copy(hidden, content)
	if err = errors.Join(err, hidden.Close()); err != nil {
		return err
	}
	return os.Link(hidden.Name(), filepath.Join(r.outbox, name))
}
