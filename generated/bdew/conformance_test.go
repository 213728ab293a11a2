package bdew_test

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

var allSets = []string{"remadv", "invoic", "files", "own", "orders", "series", "utilmd", "reports", "faults"}

func check(tb testing.TB, file []byte, opts ...edifact.Option) *edifact.Report {
	tb.Helper()
	report, err := bdew.Validate(tb.Context(), bytes.NewReader(file), opts...)
	if err != nil {
		tb.Fatal(err)
	}
	return report
}

func withSeverity(report *edifact.Report, severity edifact.Severity) []edifact.Finding {
	return slices.DeleteFunc(slices.Clone(report.Findings), func(f edifact.Finding) bool { return f.Severity != severity })
}

func mismatch(expect cases.Expect, report *edifact.Report) string {
	const mostErrorsForOneFault = 3
	errs := withSeverity(report, edifact.Error)
	has := func(severity edifact.Severity, code string) bool {
		return code == "" || slices.ContainsFunc(withSeverity(report, severity), func(f edifact.Finding) bool { return string(f.Code) == code })
	}
	hit := func(f edifact.Finding) bool {
		named := expect.Conditions == nil || slices.ContainsFunc(f.Conditions, func(key string) bool { return slices.Contains(expect.Conditions, key) })
		return named && (expect.Tag == "" || f.Tag == expect.Tag) && (expect.Segment == 0 || f.Segment == expect.Segment) &&
			(expect.Code == "" || string(f.Code) == expect.Code)
	}
	switch {
	case report.Valid() != expect.Valid || report.Valid() != (len(errs) == 0):
		return fmt.Sprint("valid is ", report.Valid())
	case !has(edifact.Warning, expect.Warning) || !has(edifact.Undecided, expect.Undecided):
		return "a warning or an undecided finding is missing"
	case expect.Clean && len(report.Findings) > 0:
		return "there is a finding"
	case !expect.Valid && !slices.ContainsFunc(errs, hit):
		return "no error fits"
	case expect.Tag != "" && len(errs) > mostErrorsForOneFault:
		return "too many errors for one fault"
	}
	return ""
}

func TestConformance(t *testing.T) {
	for _, c := range cases.Load(t, allSets...) {
		report := check(t, c.EDI)
		if problem := mismatch(c.Expect, report); problem != "" {
			t.Errorf("%s: %s\nwant %+v (%s)\ngot %v", c.Name, problem, c.Expect, c.Why, report.Findings)
		}
	}
}

func TestEveryFindingIsASentenceInBothLanguages(t *testing.T) {
	for _, c := range cases.Load(t, allSets...) {
		english, german := check(t, c.EDI), check(t, c.EDI, edifact.WithLanguage(edifact.German))
		for i, f := range english.Findings {
			if f.Text == german.Findings[i].Text {
				t.Errorf("%s: not translated: %s", c.Name, f.Text)
			}
			for _, text := range []string{f.Text, german.Findings[i].Text} {
				if !strings.HasSuffix(text, ".") || strings.ContainsAny(text, "{}$\n") || strings.Contains(text, "  ") {
					t.Errorf("%s: no plain sentence: %q", c.Name, text)
				}
			}
			if f.Rule == "" || f.Line == 0 || (f.Severity == edifact.Error) != (f.Reply.Text != "") {
				t.Errorf("%s: incomplete: %#v", c.Name, f)
			}
		}
	}
}

func TestAPeriodThatDoesNotEndAfterItsStartGetsZ34(t *testing.T) {
	for _, c := range cases.Load(t, "faults") {
		errs := withSeverity(check(t, c.EDI), edifact.Error)
		if slices.ContainsFunc(errs, func(f edifact.Finding) bool { return f.Reply.Code == "Z34" }) != strings.HasPrefix(c.Why, "APERAK Z34") {
			t.Errorf("%s: got %v", c.Name, errs)
		}
	}
}

func TestPublicMessages(t *testing.T) {
	for name, want := range map[string][]string{
		"remadv-2.9-33001.edi":   nil,
		"remadv-2.9-33002.edi":   nil,
		"invoic-2.8-31004-a.edi": nil,
		"invoic-2.8-31004-b.edi": nil,
		"invoic-2.8-31002.edi":   {"LOC 950"},
		"invoic-2.8-31009.edi":   {"LOC 950", "LIN 911"},
	} {
		file, err := os.ReadFile(cases.Path("..", "..", "shared", "public", "messages", name))
		if errors.Is(err, fs.ErrNotExist) {
			t.Skip("the public messages are not beside this checkout")
		}
		var got []string
		for _, f := range withSeverity(check(t, file), edifact.Error) {
			got = append(got, f.Tag+" "+strings.Join(f.Conditions, ","))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s has errors at %q, want %q", name, got, want)
		}
	}
}
