package bdew_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

func TestAnErrorPastTheCapStillCounts(t *testing.T) {
	file := bytes.Replace(cases.Invoices(1500), []byte("BGM+380+RE1499+9"), []byte("BGM+380+RE1499+X"), 1)
	streamed := 0
	for _, opts := range [][]edifact.Option{nil, {edifact.OnFinding(func(edifact.Finding) { streamed++ })}} {
		report := check(t, file, opts...)
		if errs := withSeverity(report, edifact.Error); report.Valid() || len(errs) != 1 || errs[0].Message != 1500 {
			t.Errorf("errors are %v", errs)
		}
		if len(report.Findings) != edifact.MaxFindings || report.Omitted() != 501 {
			t.Errorf("%d findings are kept and %d omitted", len(report.Findings), report.Omitted())
		}
	}
	if streamed != 1501 {
		t.Errorf("%d findings were streamed", streamed)
	}
}

func TestTheLargestRefusalIsValid(t *testing.T) {
	wantFindings(t, check(t, cases.LargestRefusal()))
}

func TestTheLargestTransactionIsValid(t *testing.T) {
	if report := check(t, cases.LargestTransaction()); !report.Valid() {
		t.Error(report.Findings)
	}
}

func TestMessagesAreLimited(t *testing.T) {
	count := 0
	report := check(t, bytes.Repeat([]byte("UNH+1+X'UNT+2+1'"), 1_000_100), edifact.OnMessage(func(edifact.Verdict) { count++ }))
	if count != 999_999 || !slices.ContainsFunc(report.Findings, func(f edifact.Finding) bool { return f.Code == edifact.CodeLimit }) {
		t.Errorf("%d messages were read, and the last finding is %v", count, report.Findings[len(report.Findings)-1])
	}
}

func allocations(t *testing.T, file []byte) float64 {
	input := bytes.NewReader(nil)
	// The least of several tries, since a collection may empty the pool of buffers.
	least := 1e9
	for range 10 {
		least = min(least, testing.AllocsPerRun(1, func() {
			input.Reset(file)
			if report, err := bdew.Validate(t.Context(), input); err != nil || !report.Valid() {
				t.Fatal(report, err)
			}
		}))
	}
	return least
}

func TestFewAllocations(t *testing.T) {
	small, large, invoice := allocations(t, cases.Advice(3)), allocations(t, cases.Advice(5000)), allocations(t, cases.Invoices(1))
	if small > 10 || invoice > 10 || large > small {
		t.Errorf("a small advice takes %v allocations, a large one %v and an invoice %v", small, large, invoice)
	}
}
