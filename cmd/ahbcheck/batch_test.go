package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

func sample(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(samples, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// output runs a command line on standard input and returns what it printed there.
func output(t *testing.T, stdin string, wantCode int, args ...string) string {
	t.Helper()
	t.Setenv("LC_ALL", "C")
	var stdout, stderr strings.Builder
	if code := run(t.Context(), args, strings.NewReader(stdin), &stdout, &stderr); code != wantCode {
		t.Fatalf("ahbcheck %v: exit code %d, want %d\n%s", args, code, wantCode, &stderr)
	}
	return stdout.String()
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from the output, which ends:\n%s", part, text[max(len(text)-1500, 0):])
		}
	}
}

// advice returns a payment of n invoices, of which those that are faulty have a wrong time zone.
func advice(t *testing.T, n int, faulty func(i int) bool) string {
	head, _, _ := strings.Cut(sample(t, "payment.edi"), "DOC+")
	var text strings.Builder
	for i := range n {
		zone := "00"
		if faulty(i) {
			zone = "01"
		}
		fmt.Fprintf(&text, "DOC+380+RE%d'MOA+9:1'MOA+12:1'DTM+137:202611030815?+%s:303'\n", i, zone)
	}
	return fmt.Sprintf("%s%sUNS+S'MOA+12:%d'UNT+%d+1'UNZ+1+AV261120'", head, &text, n, 4*n+10)
}

// manyInvoices returns a file of n invoices, of which those that are faulty have an unknown currency.
func manyInvoices(t *testing.T, n int, faulty func(i int) bool) string {
	parts := strings.Split(sample(t, "invoices.edi"), "UNH+")
	text := []string{parts[0]}
	for i := range n {
		end := strings.LastIndex(parts[1], "+1'")
		if text = append(text, fmt.Sprintf("%d%s+%[1]d%[3]s", i+1, parts[1][1:end], parts[1][end+len("+1"):])); faulty(i) {
			text[i+1] = strings.Replace(text[i+1], "EUR", "XXX", 1)
		}
	}
	return strings.Join(text, "UNH+") + fmt.Sprintf("UNZ+%d+RE261103'", n)
}

func always(int) bool { return true }
func never(int) bool  { return false }

type reportLine struct {
	Messages        []edifact.Verdict
	Findings        []edifact.Finding
	Errors, Omitted int
	Rules           []check.RuleCount
}

func decodeLine(t *testing.T, text string) (line reportLine) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &line); err != nil {
		t.Fatal(err)
	}
	return line
}

func TestJSONListsMoreVerdictsThanMemoryHolds(t *testing.T) {
	const n = 5000
	file := manyInvoices(t, n, func(i int) bool { return i == n-2 })
	line := decodeLine(t, output(t, file, exitFound, "--format=json", "-"))
	if len(line.Messages) != n {
		t.Fatalf("%d messages, want %d", len(line.Messages), n)
	}
	for i, m := range line.Messages {
		if m.Valid == (i == n-2) {
			t.Errorf("message %d: valid is %t", i+1, m.Valid)
		}
	}
}

func TestUndecidedFindingsDoNotDrownAValidFile(t *testing.T) {
	text := output(t, manyInvoices(t, 1500, never), exitOK, "-")
	wantAll(t, text, "-: valid, 1,500 undecided (1,500 messages;", "1-01-1-002: 1,000 undecided, first at -:21:8", "There may be more")
	if n := strings.Count(text, "1-01-1-002"); n != 1 {
		t.Errorf("the missing fact is named %d times, want 1", n)
	}
}

func TestVerdictNamesTheFirstInvalidMessages(t *testing.T) {
	text := output(t, manyInvoices(t, 400, func(i int) bool { return i >= 370 }), exitFound, "-")
	wantAll(t, text, "400 messages, 30 of them invalid", "message 390 (UNH 390, RE-2026-1041): invalid\n    and 10 more\n")
}

func TestBreakageCountsBeyondTheKeptFindings(t *testing.T) {
	file := advice(t, 1200, always)
	wantAll(t, output(t, file, exitFound, "--as=2.9a", "-"), "only counted: 200 more", "SG5/DTM+137.2380: 1,200 errors in 1 file")

	line := decodeLine(t, output(t, file, exitFound, "--as=2.9a", "--format=json", "-"))
	if len(line.Findings) != 1000 || line.Errors != 1200 || line.Omitted != 200 || len(line.Rules) != 1 || line.Rules[0].Count != 1200 {
		t.Errorf("%d findings, %d errors, %d omitted, rules %+v", len(line.Findings), line.Errors, line.Omitted, line.Rules)
	}
}

func TestShowReadsALongStreamTwice(t *testing.T) {
	const n = 6000
	text := output(t, advice(t, n, func(i int) bool { return i == n-1 }), exitFound, "show", "-")
	before, _, found := strings.Cut(text, ">> error")
	if got := strings.Count(before, "DOC+380"); !found || got != n {
		t.Errorf("the finding follows %d invoices, want %d", got, n)
	}
}

// A cuttingWriter shortens a file as soon as it is written to.
type cuttingWriter struct {
	strings.Builder
	file string
}

func (w *cuttingWriter) Write(data []byte) (int, error) {
	w.Builder.Write(data)
	return len(data), os.Truncate(w.file, 300_000)
}

func (w *cuttingWriter) WriteString(text string) (int, error) { return w.Write([]byte(text)) }

func TestAFileThatIsCutShortUnderShowIsNotChecked(t *testing.T) {
	stdout := cuttingWriter{file: filepath.Join(t.TempDir(), "advice.edi")}
	if err := os.WriteFile(stdout.file, []byte(advice(t, 6000, never)), 0o666); err != nil {
		t.Fatal(err)
	}
	var stderr strings.Builder
	code := run(t.Context(), []string{"show", "--lang=en", stdout.file, filepath.Join(samples, "payment.edi")}, nil, &stdout, &stderr)
	if code != exitFailed || strings.Contains(stdout.String(), "advice.edi: valid") {
		t.Errorf("exit code %d, or the file is called valid", code)
	}
	wantAll(t, stderr.String(), "advice.edi: the file changed while it was being read")
	wantAll(t, stdout.String(), "2 files: 1 valid, 1 not checked")
}

func TestWhatWasNotCheckedIsNobodysFault(t *testing.T) {
	const endless = "FTX+ABO+++"
	future := func(file string) string { return strings.ReplaceAll(file, "2.8e", "9.9") }
	registrations, _, _ := strings.Cut(sample(t, "registrations.edi"), "LOC+Z16+50000000014")
	for name, c := range map[string]struct {
		file     string
		exitCode int
		want     string
	}{
		"no spec":         {future(manyInvoices(t, 1, never)), exitFailed, "-: not checked (INVOIC 9.9)\n"},
		"past the cap":    {future(manyInvoices(t, 1200, never)), exitFailed, "-: not checked (1,200 messages, 1,200 of them not checked;"},
		"a limit":         {sample(t, "payment.edi")[:300] + strings.Repeat("x", 70_000), exitFound, "-: not checked (REMADV"},
		"in a Vorgang":    {registrations + endless + strings.Repeat("x", 70_000), exitFound, "of them not checked; UTILMD"},
		"beside an error": {strings.Replace(manyInvoices(t, 2, always), "2.8e", "9.9", 1), exitFailed, "in part not checked (2 messages, 1 of them invalid, 1 not checked)"},
	} {
		t.Run(name, func(t *testing.T) {
			text, page := output(t, c.file, c.exitCode, "-"), output(t, c.file, c.exitCode, "--format=html", "--lang=de", "-")
			wantAll(t, text, c.want, ": not checked: ")
			wantAll(t, page, `<span class="badge unchecked">nicht geprüft`)
			if name != "beside an error" && (strings.Contains(text, "invalid") || strings.Contains(text, "answer:") || strings.Contains(page, ">ungültig<")) {
				t.Errorf("the sender is blamed:\n%s", text[max(len(text)-600, 0):])
			}
		})
	}
}

func TestCancellingDoesNotWaitForInput(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	stdin, typist := io.Pipe()
	defer typist.Close()
	go func() {
		io.WriteString(typist, "UNA")
		cancel()
	}()
	var stdout, stderr strings.Builder
	code := run(ctx, []string{"--format=html", "--lang=de", "-"}, stdin, &stdout, &stderr)
	if code != exitFailed || stdout.Len() > 0 || stderr.String() != "ahbcheck: abgebrochen\n" {
		t.Errorf("exit code %d, %d bytes of output, and %q", code, stdout.Len(), &stderr)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("disk full") }

func TestFailedOutputIsAFailure(t *testing.T) {
	for _, args := range [][]string{{samples}, {"--format=json", samples}, {"--format=html", samples}, {"show", samples}, {"list"}} {
		var stderr strings.Builder
		code := run(t.Context(), args, nil, fullDisk{}, &stderr)
		if code != exitFailed || stderr.String() != "ahbcheck: disk full\n" {
			t.Errorf("%v: exit code %d and %q", args, code, &stderr)
		}
	}
}

func TestProgressWaitsAndCleansUp(t *testing.T) {
	var terminal bytes.Buffer
	start := time.Now()
	p := &progress{out: &terminal, language: say.English, checker: new(check.Checker), due: start.Add(progressDelay)}
	p.advance()
	p.tick(start)
	p.clear()
	if terminal.Len() > 0 {
		t.Fatalf("a short run shows %q", &terminal)
	}
	p.tick(start.Add(progressDelay))
	p.clear()
	if want := "1 file done, 0 MB read …\r" + strings.Repeat(" ", 24) + "\r"; terminal.String() != want {
		t.Errorf("got %q, want %q", &terminal, want)
	}
}

func TestAConversionPrintsItsErrorsFirst(t *testing.T) {
	refusal := sample(t, "refusal.edi")
	var stderr strings.Builder
	run(t.Context(), []string{"--lang=en", "to-json", "-"}, strings.NewReader(strings.Replace(refusal, "UNZ+1", "UNZ+2", 1)), io.Discard, &stderr)
	first, rest, _ := strings.Cut(stderr.String(), "\n")
	wantAll(t, first, ": error: ")
	wantAll(t, rest, ": undecided: ")
}
