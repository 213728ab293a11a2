package bdew_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/iotest"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

// changed replaces texts in a file of one message, in pairs of old and new, and corrects UNT's count.
func changed(t *testing.T, file []byte, pairs ...string) []byte {
	t.Helper()
	text := string(file)
	for pair := range slices.Chunk(pairs, 2) {
		if !strings.Contains(text, pair[0]) {
			t.Fatalf("%q is not in %s", pair[0], text)
		}
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	start, end := strings.Index(text, "UNH+"), strings.LastIndex(text, "UNT+")
	_, rest, _ := strings.Cut(text[end+len("UNT+"):], "+")
	return fmt.Appendf(nil, "%sUNT+%d+%s", text[:end], strings.Count(text[start:end], "'")+1, rest)
}

// wantFindings compares a report's findings, as "severity code rule". Those about article lists, which most invoices have, are left out.
func wantFindings(t *testing.T, report *edifact.Report, want ...string) {
	t.Helper()
	var got []string
	for _, f := range report.Findings {
		if f.Rule != "SG26/LIN.7140" || f.Severity != edifact.Undecided {
			got = append(got, fmt.Sprint(f.Severity, " ", f.Code, " ", f.Rule))
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q\n%v", got, want, report.Findings)
	}
}

func answering(answers map[string]string) edifact.Option {
	return edifact.WithResolver(edifact.ResolverFunc(func(_ context.Context, q edifact.Question) (string, error) {
		return answers[q.Fact+" "+q.Subject], nil
	}))
}

func TestForbiddenDataDependsOnTheRole(t *testing.T) {
	// The reason's own faults must not show: the content of a forbidden group is not checked.
	file := changed(t, cases.Payment(1), "UNS+S", "AJT+TOOLONG+X'UNS+S")
	receiver := edifact.WithRole(edifact.Receiver)
	wantFindings(t, check(t, file), "error not-allowed SG5/SG7")
	wantFindings(t, check(t, file, receiver), "warning not-allowed SG5/SG7")
	wantFindings(t, check(t, file, receiver, edifact.Strict()), "error not-allowed SG5/SG7")
	wantFindings(t, check(t, file, edifact.Ignore("SG5/SG7")))
}

func TestOneFaultGivesOneError(t *testing.T) {
	advice, invoice := cases.Payment(2), cases.Invoices(1)
	const date = "DTM+137:202611030815?+00:303'"
	for want, file := range map[string][]byte{
		"error value SG5/MOA+12.5004": changed(t, cases.Advice(1), "'MOA+9:", "'MOA+9:1"),
		"error missing SG5/DOC":       changed(t, advice, "DOC+380+RE1'", ""),
		"error missing UNS":           changed(t, advice, "UNS+S'", ""),
		"error unexpected order":      changed(t, advice, date+"UNS+S'", "UNS+S'"+date),
		"error missing SG26/LIN":      changed(t, invoice, "LIN+1++1-01-1-001:Z09'", ""),
		"error too-many SG4":          changed(t, advice, "CUX+2:EUR:11'", "CUX+2:EUR:11'CUX+2:EUR:11'"),
		"error code RFF+Z13.1154":     changed(t, advice, "33001", "33009"),
		"error format SG5/MOA+9.5004": changed(t, advice, "RE1'MOA+9:", "RE1'MOA+9:x"),
	} {
		t.Run(want, func(t *testing.T) { wantFindings(t, check(t, file), want) })
	}
}

func TestTheDatePicksTheEdition(t *testing.T) {
	for date, want := range map[string]string{
		"202501010000": "1.0", // before any edition
		"202609302159": "1.0a",
		"202609302200": "1.0b", // midnight in Germany
	} {
		file := changed(t, cases.Invoices(1), "DTM+137:202611030815", "DTM+137:"+date)
		if got := check(t, file).Messages[0].Edition; got != want {
			t.Errorf("%s picks %s, want %s", date, got, want)
		}
		if got := check(t, file, edifact.WithEdition("1.0a")).Messages[0].Edition; got != "1.0a" {
			t.Errorf("%s overrides the option with %s", date, got)
		}
	}
}

func TestAsAppliesAnotherVersion(t *testing.T) {
	file := changed(t, cases.Payment(1), "2.9e", "2.9a", "'NAD+MR", "'CTA+IC+:Office'COM+030 123:TE'NAD+MR")
	wantFindings(t, check(t, file), "warning value in-force")
	wantFindings(t, check(t, file, edifact.As("2.9e")), "error value SG1+MS/SG3/COM.3148")
}

func TestFactsSettleWhatAGLNLeavesOpen(t *testing.T) {
	const gln = "4055603584613"
	file := changed(t, cases.Invoices(1), cases.Payer+":500", gln+":14", cases.Payer+"::293", gln+"::9")
	open := check(t, file)
	if !open.Valid() || open.Undecided < 2 {
		t.Errorf("without facts: %v", open.Findings)
	}
	wantFindings(t, check(t, file, answering(map[string]string{"sector " + gln: "Strom"})))
	if check(t, file, answering(map[string]string{"sector " + gln: "gas"})).Valid() {
		t.Error("periods that start at midnight pass for gas")
	}
	// The due date is right in either sector, so it is worth no question.
	if slices.ContainsFunc(open.Findings, func(f edifact.Finding) bool { return strings.Contains(f.Rule, "DTM+265") }) {
		t.Errorf("asks about the due date: %v", open.Findings)
	}
}

func TestDueDatesNearTheLimitOnlyWarn(t *testing.T) {
	const gas = "9813882632243"
	invoice := changed(t, cases.Invoices(1), cases.Payer+":500", gas+":502", cases.Payer+"::293", gas+"::332",
		"RFF+ACE:LS0'", "", "RFF+Z56:"+cases.Issuer+"'", "", ":Z09", ":Z01", "202609302200", "202610010400", "202610312300", "202611010500")
	// The invoice is dated Tuesday, 3 November. The 18th is a holiday in Saxony.
	for day, want := range map[int][]string{
		12: {"error value SG8/DTM+265.2380"},
		13: {"warning value SG8/DTM+265.2380"},
		16: {"warning value SG8/DTM+265.2380"},
		17: nil,
	} {
		wantFindings(t, check(t, changed(t, invoice, "202611292300", fmt.Sprintf("202611%02d2300", day-1))), want...)
	}
}

func TestEachMessageHasItsOwnVerdict(t *testing.T) {
	file := bytes.Replace(cases.Invoices(3), []byte("BGM+380+RE1+9'"), []byte("XYZ'"), 1)
	var valid []bool
	for _, verdict := range check(t, file).Messages {
		valid = append(valid, verdict.Valid)
	}
	if !slices.Equal(valid, []bool{true, false, true}) {
		t.Errorf("verdicts are %v", valid)
	}
}

func TestFailuresAreErrorsAndNoFindings(t *testing.T) {
	failure := errors.New("the line is down")
	advice := cases.Advice(5000)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	cancelling := io.MultiReader(bytes.NewReader(advice[:1000]), readerFunc(func([]byte) (int, error) { cancel(); return 0, io.EOF }), bytes.NewReader(advice[1000:]))
	failing := edifact.WithResolver(edifact.ResolverFunc(func(context.Context, edifact.Question) (string, error) { return "", failure }))

	for name, c := range map[string]struct {
		ctx   context.Context
		input io.Reader
		opts  []edifact.Option
		want  error
	}{
		"reader":   {t.Context(), io.MultiReader(bytes.NewReader(advice[:1000]), iotest.ErrReader(failure)), nil, failure},
		"context":  {ctx, cancelling, nil, context.Canceled},
		"resolver": {t.Context(), bytes.NewReader(cases.Invoices(1)), []edifact.Option{failing}, failure},
	} {
		report, err := bdew.Validate(c.ctx, c.input, c.opts...)
		if !errors.Is(err, c.want) || len(report.Findings) > 0 || report.Valid() {
			t.Errorf("%s: got %v with %v", name, err, report.Findings)
		}
	}
	if _, err := bdew.Validate(t.Context(), bytes.NewReader(cases.Invoices(1)), answering(map[string]string{"article 1-01-1-001": "maybe"})); err == nil {
		t.Error("an answer that the fact does not have is accepted")
	}
}

func TestUnknownNamesAreErrors(t *testing.T) {
	for _, option := range []edifact.Option{edifact.As("9.9"), edifact.WithEdition("9.9")} {
		if report, err := bdew.Validate(t.Context(), bytes.NewReader(cases.Advice(1)), option); err == nil || report.Valid() {
			t.Errorf("got %v, and valid is %t", err, report.Valid())
		}
	}
}

func TestSentencesNameTheLikelyCause(t *testing.T) {
	advice := cases.Payment(1)
	for want, file := range map[string][]byte{
		"Other text stands after UNZ":   append(slices.Clip(advice), "\nKind regards"...),
		"has € as Windows-1252":         changed(t, advice, "RE0", "RE\x80"),
		`decimal mark is "."`:           changed(t, advice, "'MOA+9:", "'MOA+9:1,5'XXX+"),
		"must be written ?+":            changed(t, advice, "?+00", "+00"),
		"before the day of the invoice": changed(t, cases.Invoices(1), "202611292300", "202610012200"),
	} {
		findings := check(t, file).Findings
		if !slices.ContainsFunc(findings, func(f edifact.Finding) bool { return strings.Contains(f.Text+f.Hint, want) }) {
			t.Errorf("no finding says %q: %v", want, findings)
		}
	}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

func TestConcurrentUse(t *testing.T) {
	all := cases.Load(t, "invoic")
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			for _, c := range all {
				if report, _ := bdew.Validate(t.Context(), bytes.NewReader(c.EDI)); report.Valid() != c.Expect.Valid {
					t.Errorf("%s: valid is %t", c.Name, report.Valid())
				}
			}
		})
	}
	group.Wait()
}
