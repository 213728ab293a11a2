package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/testdata/cases"
)

// folderOf writes files into a new folder.
func folderOf(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "inbox")
	for name, content := range files {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

// wantLinksLead checks that each link of a report has exactly one target in it.
func wantLinksLead(t *testing.T, page string) {
	t.Helper()
	page, _, _ = strings.Cut(page, "<script>")
	targets := map[string]int{}
	for _, match := range regexp.MustCompile(` id="([^"]*)"`).FindAllStringSubmatch(page, -1) {
		targets["#"+match[1]]++
	}
	for _, match := range regexp.MustCompile(`<a href="([^"]*)"`).FindAllStringSubmatch(page, -1) {
		if targets[match[1]] != 1 {
			t.Fatalf("%s has %d targets", match[1], targets[match[1]])
		}
	}
}

// wantNumbers checks that a report lists the numbers for its search, wherever else they stand.
func wantNumbers(t *testing.T, page string, count int, number func(i int) string) {
	t.Helper()
	listed := map[string]bool{}
	for _, parts := range regexp.MustCompile(`(?s)<details class="parts".*?</details>`).FindAllString(page, -1) {
		for _, word := range strings.FieldsFunc(parts, func(c rune) bool { return strings.ContainsRune(`<>", `, c) }) {
			listed[word] = true
		}
	}
	for i := range count {
		if !listed[number(i)] {
			t.Fatalf("the report does not list %s", number(i))
		}
	}
}

func TestReportOfAHugeFileShowsWhatIsNearFindings(t *testing.T) {
	page := output(t, advice(t, 5000, func(i int) bool { return i == 3000 }), exitFound, "--format=html", "-")
	// UNB, seven of the header and 3,001 invoices of four end at the faulty segment; 1,000 lead, and it comes with six more.
	wantAll(t, page, "Segments left out: 11,005", "DOC&#43;380&#43;RE3000<", "<b>No. RE3000</b>")
	if strings.Contains(page, "&#43;RE2998<") || strings.Contains(page, "&#43;RE3001<") {
		t.Error("the report shows invoices far from the finding, or the next one")
	}
	wantNumbers(t, page, 5000, func(i int) string { return fmt.Sprint("RE", i) })
	wantLinksLead(t, page)
}

func TestReportOfManyFilesKeepsRoomForTheInvalid(t *testing.T) {
	files := map[string]string{}
	for i := range 30 {
		files[fmt.Sprint(i)] = strings.ReplaceAll(advice(t, 70, never), "380+RE", fmt.Sprintf("380+F%d-", i))
	}
	page := output(t, sample(t, "payment-faulty.edi"), exitFound, "--format=html", folderOf(t, files), "-")
	wantAll(t, page, "1 of 31 files is invalid", `id="f31-2-at"`, "A report on this file alone shows more")
	if first := regexp.MustCompile(`<details class="file \w+" id="(\w+)"`).FindStringSubmatch(page)[1]; first != "f31" {
		t.Errorf("the report starts with %s, not with the invalid file", first)
	}
	if len(page) > 2<<20 {
		t.Errorf("the report has %d bytes", len(page))
	}
	wantNumbers(t, page, 30*70, func(i int) string { return fmt.Sprintf("F%d-%d", i/70, i%70) })
	wantLinksLead(t, page)
}

func TestReportListsMoreTransactionsThanItHasRows(t *testing.T) {
	file := string(cases.Registrations(1500))
	numbers := regexp.MustCompile(`(?:IDE\+24|LOC\+Z16)\+([^']*)`).FindAllStringSubmatch(file, -1)
	page := output(t, file, exitOK, "--format=html", "-")
	wantAll(t, page, ">501 more<")
	wantNumbers(t, page, 2*1500, func(i int) string { return numbers[i][1] })
}

func TestARuleKeepsItsDifferentFaultsApart(t *testing.T) {
	paying := func(amount string) string {
		return strings.Replace(sample(t, "payment.edi"), "MOA+12:499.80", "MOA+12:"+amount, 1)
	}
	page := output(t, "", exitFound, "--format=html", folderOf(t, map[string]string{"a": paying("450.00"), "b": paying("x"), "c": paying("7")}))
	var faults []string
	for _, fault := range regexp.MustCompile(`(?s)<details class="fault">.*?</details>`).FindAllString(page, -1) {
		faults = append(faults, strings.Join(regexp.MustCompile(`#f\d`).FindAllString(fault, -1), ""))
	}
	if got := strings.Join(faults, " "); got != "#f1#f3 #f2" {
		t.Errorf("the faults lead to %s", got)
	}
	wantAll(t, page, "3 findings in 3 files")
}

func TestEveryFindingOfADamagedFileHasItsPlace(t *testing.T) {
	payment := sample(t, "payment.edi")
	for name, text := range map[string]string{
		"empty":         "",
		"no EDIFACT":    "<html>",
		"cut off":       payment[:300],
		"too long":      payment[:300] + strings.Repeat("x", 70_000),
		"many faults":   advice(t, 1100, always),
		"wide segments": payment[:strings.Index(payment, "DOC+")] + strings.Repeat("DOC+380+"+strings.Repeat("a+", 1500)+"'", 600),
		"many invalid":  manyInvoices(t, 1300, always),
	} {
		t.Run(name, func(t *testing.T) {
			page := output(t, text, exitFound, "--format=html", "--lang=de", "-")
			wantAll(t, page, `<html lang="de">`, `href="#f1-1"`, "</html>")
			wantLinksLead(t, page)
			if len(page) > 8<<20 {
				t.Errorf("the report has %d bytes", len(page))
			}
		})
	}
}

func TestAValueWithAGeneralNameGoesByItsSegment(t *testing.T) {
	for format, want := range map[string]string{"text": "2380 Nachrichtendatum:", "html": "<dt>Nachrichtendatum <small>2380"} {
		got := output(t, sample(t, "registrations.edi"), exitFound, "show", "--lang=de", "--format="+format, "-")
		if !strings.Contains(got, want) || strings.Contains(got, "2380 Datum oder") || strings.Contains(got, "<dt>Datum oder") {
			t.Errorf("%s lacks %q, or has a general name:\n%.2000s", format, want, got)
		}
	}
}

func TestTheReportTellsOfRefusals(t *testing.T) {
	payment := strings.ReplaceAll(sample(t, "payment.edi"), "AV261120", "AV?+1")
	answer := func(sent string) string { return output(t, sent, exitOK, "reply", "--now=2026-11-20T08:20:00Z", "-") }
	for name, c := range map[string]struct{ reply, reason string }{
		"APERAK":          {answer(strings.Replace(payment, "?+00", "?+01", 1)), "APERAK Z35"},
		"CONTRL":          {answer(strings.Replace(payment, "UNZ+1", "UNZ+2", 1)), "CONTRL 29"},
		"acknowledgement": {answer(payment), ""},
	} {
		alone := output(t, c.reply, exitOK, "--format=html", "-")
		both := output(t, "", exitOK, "--format=html", folderOf(t, map[string]string{"a.edi": payment, "b.edi": c.reply, "c.edi": sample(t, "payment.edi")}))
		want := min(len(c.reason), 1)
		if strings.Count(alone, "the reference AV&#43;1, it accepts 0 and refuses 1") != want || strings.Count(both, "b.edi accepts 0 and refuses 1") != want {
			t.Errorf("%s: the reports do not tell of %d refusals", name, want)
		}
		if wantAll(t, both, c.reason); strings.Count(both, `<div class="note invalid"`) != want {
			t.Errorf("%s: the segments do not have %d notes", name, want)
		}
		wantLinksLead(t, both)
	}
}

func TestAReplyWithACutReferenceFindsItsFile(t *testing.T) {
	payment := sample(t, "payment.edi")
	sent := strings.ReplaceAll(payment, "AV261120", "AV261120-0815-TOO-LONG")
	answer := func(sent string) string { return output(t, sent, exitOK, "reply", "--now=2026-11-20T08:20:00Z", "-") }
	files := map[string]string{"cut.edi": answer(sent), "other.edi": answer(payment)}
	replies := folderOf(t, files)
	files["a.edi"], files["b.edi"] = sent, payment
	all := folderOf(t, files)

	const want = "cut.edi accepts 0 and refuses 1"
	shown := output(t, "", exitFound, "show", "--reply", replies, all)
	report := output(t, "", exitFound, "--format=html", all)
	if strings.Count(shown, want) != 1 || strings.Count(report, want) != 1 {
		t.Errorf("show names the refusal %d times, and the report %d times", strings.Count(shown, want), strings.Count(report, want))
	}
}

func TestTheReportOffersAReplyWhereThereIsOne(t *testing.T) {
	payment := sample(t, "payment.edi")
	changed := func(old, new string) string { return strings.Replace(payment, old, new, 1) }
	contrl := output(t, payment, exitOK, "reply", "--sector=gas", "--now=2026-11-20T08:20:00Z", "-")
	for _, file := range []string{
		payment, "", "a note", contrl, payment[:len(payment)/2], payment[strings.Index(payment, "UNH"):], changed("2.9e", "9.9"),
		changed("2.9e", "9.9") + payment, changed("UNOC", "UNOA"), changed("261120", "26112x"), changed("+AV261120", ""),
		"UNA::.? '" + payment[strings.Index(payment, "UNB"):],
	} {
		var reply, report strings.Builder
		run(t.Context(), []string{"reply", "--now=2026-11-20T08:20:00Z", "-"}, strings.NewReader(file), &reply, io.Discard)
		run(t.Context(), []string{"--format=html", "-"}, strings.NewReader(file), &report, io.Discard)
		if offers := strings.Contains(report.String(), `data-action="reply"`); offers != (reply.Len() > 0) {
			t.Errorf("%.120q: a reply is offered: %t, and it is %q", file, offers, &reply)
		}
	}
}
