package remadv29e_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/generated/edifact"
	remadv "github.com/ahbgen/ahbgen/generated/remadv29e"
)

func paid(number int) remadv.Invoice {
	amount := edifact.MustDecimal("1.00")
	return remadv.Invoice{Kind: remadv.DocumentKindCommercial, Number: fmt.Sprint("RE-", number), Date: edifact.Day(2026, 11, 3), Due: amount, Transfer: amount}
}

func paymentOf(count int) *remadv.Advice {
	advice := header(remadv.AdviceKindPayment, remadv.PIDPayment)
	for i := range count {
		advice.Invoices = append(advice.Invoices, paid(i))
	}
	advice.Total = edifact.NewDecimal(int64(count), 0)
	return advice
}

func refusal() *remadv.Advice {
	advice := header(remadv.AdviceKindRefusal, remadv.PIDPositionRefusal)
	for i := range 4 {
		invoice := paid(i)
		invoice.Transfer = edifact.MustDecimal("0")
		for _, number := range []string{"1", "2"} {
			reason := remadv.PositionReason{List: remadv.ListE0406, Code: "A99", Explanation: []string{"Zu", "viel"}}
			invoice.Positions = append(invoice.Positions, remadv.Position{Number: number, Reasons: []remadv.PositionReason{reason}})
		}
		advice.Invoices = append(advice.Invoices, invoice)
	}
	return advice
}

func TestFindingsNameTheirField(t *testing.T) {
	reason := func(a *remadv.Advice) *remadv.PositionReason { return &a.Invoices[2].Positions[1].Reasons[0] }
	mail := remadv.Channel{Address: "a@example.org", Kind: remadv.ChannelKindEmail}
	for want, spoil := range map[string]func(*remadv.Advice){
		"Number":                  func(a *remadv.Advice) { a.Number = "" },
		"Kind":                    func(a *remadv.Advice) { a.Kind = remadv.AdviceKindPayment },
		"Date":                    func(a *remadv.Advice) { a.Date = time.Time{} },
		"Reference":               func(a *remadv.Advice) { a.Reference = strings.Repeat("1", 15) },
		"Receiver.Agency":         func(a *remadv.Advice) { a.Receiver.Agency = "" },
		"Invoices":                func(a *remadv.Advice) { a.Invoices = nil },
		"Total":                   func(a *remadv.Advice) { a.Total = edifact.Decimal{} },
		"Invoices[3].Number":      func(a *remadv.Advice) { a.Invoices[3].Number = "" },
		"Invoices[0].Due":         func(a *remadv.Advice) { a.Invoices[0].Due = edifact.Decimal{} },
		"Invoices[1].Due":         func(a *remadv.Advice) { a.Invoices[1].Due = edifact.MustDecimal("1.005") },
		"Invoices[1].Positions":   func(a *remadv.Advice) { a.Invoices[1].Positions = nil },
		"Invoices[2].Reasons[0]":  func(a *remadv.Advice) { a.Invoices[2].Reasons = []remadv.Reason{{Code: "A01", List: remadv.ListE0406}} },
		"Sender.Contact.Channels": func(a *remadv.Advice) { a.Sender.Contact = &remadv.Contact{Name: "A"} },
		"Sender.Contact.Channels[1].Kind": func(a *remadv.Advice) {
			a.Sender.Contact = &remadv.Contact{Name: "A", Channels: []remadv.Channel{mail, {Address: "a@example.org", Kind: "XX"}}}
		},
		"Invoices[2].Positions[1].Reasons":                   func(a *remadv.Advice) { a.Invoices[2].Positions[1].Reasons = nil },
		"Invoices[2].Positions[1].Reasons[0].List":           func(a *remadv.Advice) { reason(a).List = "E_9999" },
		"Invoices[2].Positions[1].Reasons[0].Explanation":    func(a *remadv.Advice) { reason(a).Explanation = nil },
		"Invoices[2].Positions[1].Reasons[0].Explanation[1]": func(a *remadv.Advice) { reason(a).Explanation[1] = strings.Repeat("x", 513) },
	} {
		advice := refusal()
		spoil(advice)
		report, err := advice.Validate(t.Context())
		if err != nil || report.Valid() || report.Findings[0].Field != want {
			t.Errorf("want a finding at %s, got %v, %v", want, report.Findings, err)
		}
	}
}

func TestWhatNoFileCanHoldIsRefused(t *testing.T) {
	explain := func(texts ...string) func(*remadv.Advice) {
		return func(a *remadv.Advice) { a.Invoices[1].Positions[0].Reasons[0].Explanation = texts }
	}
	const explanation = "Invoices[1].Positions[0].Reasons[0].Explanation"
	for want, spoil := range map[string]func(*remadv.Advice){
		"Invoices[3].Number: The character U+20AC '€'": func(a *remadv.Advice) { a.Invoices[3].Number = "RE-€" },
		"Number: The character U+000A":                 func(a *remadv.Advice) { a.Number = "A\nB" },
		"Number: The character U+0085":                 func(a *remadv.Advice) { a.Number = "A\u0085" },
		"Number: The character U+FFFD":                 func(a *remadv.Advice) { a.Number = "M\xfcller" },
		"Reference: The character U+0127":              func(a *remadv.Advice) { a.Reference = "ħ" },
		"Sender.ID: The character U+0000":              func(a *remadv.Advice) { a.Sender.ID += "\x00" },
		explanation + "[1]: The character U+2013":      explain("a", "–"),
		explanation + ": There are 6 values":           explain("1", "2", "3", "4", "5", "6"),
		explanation + "[0]: The segment would be":      explain(strings.Repeat("?", 70_000)),
	} {
		advice := refusal()
		spoil(advice)
		var out bytes.Buffer
		_, err := remadv.Write(t.Context(), &out, advice, edifact.WriteInvalid(), edifact.Ignore(edifact.RuleUnwritable))
		if _, invalid := errors.AsType[*edifact.InvalidError](err); !invalid || !strings.Contains(err.Error(), ": "+want) || out.Len() > 0 {
			t.Errorf("want %s, got %v and %d bytes", want, err, out.Len())
		}
	}
}

func TestAnInvalidMessageIsWrittenOnlyOnRequest(t *testing.T) {
	advice := paymentOf(5000)
	advice.Total = edifact.MustDecimal("1")
	var out bytes.Buffer
	report, err := remadv.Write(t.Context(), &out, advice)
	if invalid, ok := errors.AsType[*edifact.InvalidError](err); !ok || invalid.Report != report || out.Len() > 0 {
		t.Fatalf("got %v and %d bytes", err, out.Len())
	}
	written, err := remadv.Write(t.Context(), &out, advice, edifact.WriteInvalid())
	checked, _ := remadv.Validate(t.Context(), &out)
	if err != nil || written.Errors != 1 || checked.Errors != 1 || written.Findings[0].Offset != checked.Findings[0].Offset {
		t.Errorf("writing finds %v and %v, reading finds %v", written.Findings, err, checked.Findings)
	}
}

// ISO 8859-1 that looks like UTF-8 must be checked as it is written.
func TestTheCheckIsNotFooledByTextLikeUTF8(t *testing.T) {
	advice := paymentOf(1)
	for count, valid := range map[int]bool{17: true, 18: false} {
		advice.Number = strings.Repeat("Ã¼", count)
		report, _ := advice.Validate(t.Context())
		isGarbled := func(f edifact.Finding) bool { return f.Rule == "garbled" && f.Field == "Number" }
		if report.Valid() != valid || report.Warnings != 1 || !slices.ContainsFunc(report.Findings, isGarbled) {
			t.Errorf("%d characters give %v", 2*count, report.Findings)
		}
	}
}

func TestEnvelope(t *testing.T) {
	advice := paymentOf(1)
	advice.Sender, advice.Receiver = remadv.Sender{ID: "9842172428880", Agency: remadv.AgencyDVGW}, remadv.Receiver{ID: "4095058560619", Agency: remadv.AgencyGS1}
	full := edifact.Envelope{
		Separators: "|*,# ~", Sender: advice.Sender.ID, SenderQualifier: "ZZZ", Receiver: advice.Receiver.ID, ReceiverQualifier: "501",
		Time: edifact.Day(2026, 7, 1), Reference: "a*b", Test: true, ReturnAddress: "back", RoutingAddress: "on",
		Password: "word", PasswordQualifier: "AA", Application: "app", Priority: "A", Agreement: "deal",
	}
	for want, envelope := range map[string]edifact.Envelope{
		`^UNA:\+\.\? 'UNB\+UNOC:3\+9842172428880:502\+4095058560619:14\+\d{6}:\d{4}\+\w{14}'UNH`: {},
		`^UNH.*'UNT\+14\+1'$`: {Absent: true},
		regexp.QuoteMeta("UNB*UNOC|3*9842172428880|ZZZ|back*4095058560619|501|on*260630|2200*a#*b*word|AA*app*A**deal*1~") + ".*MOA\\*9\\|1,00~": full,
	} {
		var out bytes.Buffer
		if _, err := remadv.Write(t.Context(), &out, advice, edifact.WithEnvelope(envelope)); err != nil || !regexp.MustCompile(want).Match(out.Bytes()) {
			t.Errorf("got %s, %v, want %s", &out, err, want)
		}
		if read, _ := remadv.Read(t.Context(), &out); envelope != (edifact.Envelope{}) && read.Envelope != envelope {
			t.Errorf("read %+v, want %+v", read.Envelope, envelope)
		}
	}
	for want, envelope := range map[string]edifact.Envelope{
		"separators":          {Separators: "++.? '"},
		"six usable":          {Separators: ":+"},
		"2000 to 2099":        {Time: edifact.Day(1999, 6, 1)},
		"Envelope.Reference":  {Reference: strings.Repeat("1", 15)},
		"Sender.ID":           {Sender: "1"},
		"Date: The separator": {Separators: ":+.  '"},
	} {
		if _, err := remadv.Write(t.Context(), io.Discard, advice, edifact.WithEnvelope(envelope)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestStreamingWritesTheSame(t *testing.T) {
	var whole, streamed bytes.Buffer
	advice := paymentOf(3000)
	if _, err := remadv.Write(t.Context(), &whole, advice, fixed); err != nil {
		t.Fatal(err)
	}
	invoices := advice.Invoices
	advice.Invoices = invoices[:2]
	writer := remadv.NewWriter(t.Context(), &streamed, fixed)
	writer.Begin(advice)
	for _, invoice := range invoices[2:] {
		writer.Add(invoice)
	}
	if streamed.Len() < whole.Len()/2 {
		t.Errorf("only %d of %d bytes have left before the end", streamed.Len(), whole.Len())
	}
	writer.End()
	if _, err := writer.Close(); err != nil || !bytes.Equal(streamed.Bytes(), whole.Bytes()) {
		t.Errorf("the files differ, %v", err)
	}
}

func TestAStreamThatFailsIsCutOff(t *testing.T) {
	for name, finish := range map[string]func(*remadv.Writer, *remadv.Advice){
		"a wrong total":    func(w *remadv.Writer, a *remadv.Advice) { a.Total = a.Total.Neg(); w.End() },
		"a wrong invoice":  func(w *remadv.Writer, _ *remadv.Advice) { w.Add(remadv.Invoice{}); w.End() },
		"no end":           func(*remadv.Writer, *remadv.Advice) {},
		"a second message": func(w *remadv.Writer, _ *remadv.Advice) { w.End(); w.Write(paymentOf(1)) },
		"an add too late":  func(w *remadv.Writer, _ *remadv.Advice) { w.End(); w.Add(paid(1)) },
		"a nil message":    func(w *remadv.Writer, _ *remadv.Advice) { w.End(); w.Write(nil) },
	} {
		for _, envelope := range []edifact.Envelope{{}, {Absent: true}} {
			var out bytes.Buffer
			advice := paymentOf(3000)
			writer := remadv.NewWriter(t.Context(), &out, edifact.WithEnvelope(envelope))
			writer.Begin(advice)
			finish(writer, advice)
			_, err := writer.Close()
			report, _ := remadv.Validate(t.Context(), &out)
			if err == nil || !slices.ContainsFunc(report.Findings, func(f edifact.Finding) bool { return strings.Contains(f.Text, "cut off") }) {
				t.Errorf("%s gives %v, and the file %v", name, err, report.Findings)
			}
		}
	}
}

type brokenWriter struct{}

func (brokenWriter) Write([]byte) (int, error) { return 0, io.ErrClosedPipe }

func TestWritingPassesOnErrors(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, count := range []int{1, 3000} {
		if _, err := remadv.Write(t.Context(), brokenWriter{}, paymentOf(count)); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("a broken writer gives %v", err)
		}
		if _, err := paymentOf(count).Validate(cancelled); !errors.Is(err, context.Canceled) {
			t.Errorf("a cancelled context gives %v", err)
		}
	}
	if _, err := remadv.WriteAll(t.Context(), io.Discard, nil); err == nil {
		t.Error("no message gives no error")
	}
	writer := remadv.NewWriter(t.Context(), io.Discard)
	writer.Write(paymentOf(1))
	if _, err := writer.Close(); err != nil || writer.Write(paymentOf(1)) == nil {
		t.Errorf("closing gives %v, or a closed writer takes a message", err)
	}
}
