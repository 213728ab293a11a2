package remadv29e_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/generated/edifact"
	remadv "github.com/ahbgen/ahbgen/generated/remadv29e"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

const payment = "UNB+UNOC:3+9963490268053:500+9987799558361:500+261120:0815+F1'UNH+1+REMADV:D:05A:UN:2.9e'BGM+481+AV-1'" +
	"DTM+137:202611192300?+00:303'RFF+Z13:33001'NAD+MS+9963490268053::293'NAD+MR+9987799558361::293'CUX+2:EUR:11'" +
	"DOC+380+RE-7'MOA+9:120.50'MOA+12:120.50'DTM+137:202611022300?+00:303'UNS+S'MOA+12:120.50'UNT+14+1'UNZ+1+F1'"

func edited(t *testing.T, old, replacement string) io.Reader {
	if !strings.Contains(payment, old) {
		t.Fatalf("the file has no %s", old)
	}
	return strings.NewReader(strings.Replace(payment, old, replacement, 1))
}

func TestDroppedDataIsReported(t *testing.T) {
	for name, c := range map[string]struct{ old, replacement, marked string }{
		"a repeat":              {"MOA+9:120.50'", "MOA+9:120.50'MOA+9:7'", "MOA+9:7"},
		"a repeated group":      {"CUX", "NAD+MR+1::9'CUX", "NAD+MR+1::9"},
		"an unused place":       {"BGM+481+AV-1", "BGM+481+AV-1+9", "9"},
		"another currency":      {"EUR", "USD", "USD"},
		"a misplaced segment":   {"UNS", "XYZ+1'UNS", "XYZ+1"},
		"a stray segment":       {"UNZ", "FTX+1'UNZ", "FTX+1"},
		"no number":             {"MOA+9:120.50", "MOA+9:1e2", "1e2"},
		"no date":               {"202611022300", "202613022300", "202613022300?+00"},
		"in a forbidden group":  {"UNS", "AJT+A01+E_0406+more'UNS", "more"},
		"in the envelope":       {"+F1'UNH", "+F1++++1'UNH", "1"},
		"the envelope's time":   {"261120:0815", "261320", "261320"},
		"a second envelope":     {"UNZ+1+F1'", "UNZ+1+F1'UNB+X'", "UNB+X"},
		"a character it lacks":  {"RE-7", "RE-€", ""},
		"text that has no tag ": {"RE-7'", "RE-7'n Text'", ""},
	} {
		t.Run(name, func(t *testing.T) {
			plain, _ := remadv.Validate(t.Context(), edited(t, c.old, c.replacement))
			ignored := []string{edifact.RuleDropped}
			for _, f := range plain.Findings {
				ignored = append(ignored, f.Rule)
			}
			read, err := remadv.Read(t.Context(), edited(t, c.old, c.replacement), edifact.Ignore(ignored...), edifact.WithRole(edifact.Receiver))
			if err != nil {
				t.Fatal(err)
			}
			dropped := slices.DeleteFunc(read.Report.Findings, func(f edifact.Finding) bool { return f.Rule != edifact.RuleDropped })
			if read.Report.Dropped != 1 || len(dropped) != 1 || dropped[0].Excerpt.Marked != c.marked {
				t.Errorf("dropped %d: %+v", read.Report.Dropped, dropped)
			}
		})
	}
}

func TestWrongDataThatFitsIsKept(t *testing.T) {
	long := strings.Repeat("9", 40) + ".5"
	read, err := remadv.Read(t.Context(), edited(t, "DOC+380+RE-7'MOA+9:120.50", "DOC+999+RE-7'MOA+9:"+long))
	if err != nil || read.Report.Valid() || read.Report.Dropped > 0 {
		t.Fatal(read.Report, err)
	}
	if got := read.Messages[0].Invoices[0]; got.Kind != "999" || got.Due.String() != long {
		t.Errorf("got %+v", got)
	}
}

func TestTimesAreGerman(t *testing.T) {
	for written, want := range map[string]string{
		"202611022300?+00": "2026-11-03T00:00:00+01:00",
		"202606302200?+00": "2026-07-01T00:00:00+02:00",
		"202611030800-05":  "2026-11-03T14:00:00+01:00",
		"999912312300?+00": "9999-12-31T23:00:00Z",
	} {
		read, _ := remadv.Read(t.Context(), edited(t, "202611022300?+00", written))
		if got := read.Messages[0].Invoices[0].Date.Format(time.RFC3339); got != want {
			t.Errorf("%s is read as %s, want %s", written, got, want)
		}
	}
}

func TestStreamYieldsWhatReadHolds(t *testing.T) {
	file := append(cases.Advice(2000), strings.Replace(payment, "DOC+380+RE-7'MOA+9:120.50'MOA+12:120.50'DTM+137:202611022300?+00:303'", "", 1)...)
	read, err := remadv.Read(t.Context(), bytes.NewReader(file))
	if err != nil || len(read.Messages) != 2 {
		t.Fatal(read, err)
	}
	var streamed []*remadv.Advice
	reader := remadv.NewReader(t.Context(), bytes.NewReader(file))
	for advice, invoices := range reader.Stream() {
		if advice.Receiver.ID == "" || len(streamed) == 0 && advice.Total.IsSet() {
			t.Errorf("before its invoices the advice is %+v", advice)
		}
		advice.Invoices = slices.Collect(invoices)
		streamed = append(streamed, advice)
	}
	if diff := cmp.Diff(read.Messages, streamed); diff != "" {
		t.Error(diff)
	}
	if report, err := reader.Report(); err != nil || report.Errors != read.Report.Errors {
		t.Error(report, err)
	}
}

func TestStreamReportsTheHeaderOnce(t *testing.T) {
	reader := remadv.NewReader(t.Context(), edited(t, "EUR", "USD"))
	for range reader.Stream() {
	}
	if report, err := reader.Report(); err != nil || report.Dropped != 1 {
		t.Error(report, err)
	}
}

func TestStreamGoesOnAfterABreak(t *testing.T) {
	reader := remadv.NewReader(t.Context(), bytes.NewReader(cases.Advice(5)))
	for _, invoices := range reader.Stream() {
		for range invoices {
			break
		}
		if rest := slices.Collect(invoices); len(rest) != 4 {
			t.Errorf("%d invoices are left, want 4", len(rest))
		}
	}
}

func TestAnUnfinishedReportSaysSo(t *testing.T) {
	file, broken := cases.Advice(5000), errors.New("the disk broke")

	reader := remadv.NewReader(t.Context(), bytes.NewReader(file))
	if _, err := reader.Report(); !errors.Is(err, edifact.ErrUnfinished) {
		t.Errorf("before the loop: %v", err)
	}
	for range reader.Stream() {
		break
	}
	if _, err := reader.Report(); !errors.Is(err, edifact.ErrUnfinished) {
		t.Errorf("after a break: %v", err)
	}

	read, err := remadv.Read(t.Context(), io.MultiReader(bytes.NewReader(file[:len(file)/2]), iotest.ErrReader(broken)))
	if !errors.Is(err, broken) || len(read.Messages) > 0 {
		t.Errorf("a broken reader gives %d messages and %v", len(read.Messages), err)
	}

	ctx, cancel := context.WithCancel(t.Context())
	reader = remadv.NewReader(ctx, bytes.NewReader(file))
	for _, invoices := range reader.Stream() {
		cancel()
		if count := len(slices.Collect(invoices)); count == 5000 {
			t.Error("all was read in spite of the cancelled context")
		}
	}
	cancel()
	if _, err := reader.Report(); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling: %v", err)
	}
}
