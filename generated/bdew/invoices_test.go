package bdew_test

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

func archiveOf(t *testing.T, files ...[]byte) edifact.Option {
	var archive edifact.Archive
	for _, file := range files {
		check(t, file, edifact.OnRecord(archive.Add))
	}
	return edifact.Against(&archive)
}

func TestAnAdviceAgainstItsInvoices(t *testing.T) {
	invoices, payment := cases.Invoices(2), cases.Payment(1)
	_, rest, _ := strings.Cut(string(payment), "MOA+9:")
	due, _, _ := strings.Cut(rest, "'")
	refusal := func(position string) []byte {
		return changed(t, payment, "BGM+481", "BGM+239", "33001", "33004", "MOA+12:"+due, "MOA+12:0", "UNS+S", "DLI+1+"+position+"'AJT+A99+E_0406'FTX+ABO+++No'UNS+S")
	}
	double := edifact.MustDecimal(due).Add(edifact.MustDecimal(due)).String()
	const other = "9900020455303"

	for name, c := range map[string]struct {
		advice []byte
		want   []string
	}{
		"right":            {cases.Payment(2), nil},
		"same day":         {changed(t, payment, "202611030815", "202611022300"), nil},
		"unknown":          {changed(t, payment, "RE0", "RE9"), []string{"undecided reference invoice-known"}},
		"another issuer":   {changed(t, payment, cases.Issuer, other), []string{"undecided reference invoice-known"}},
		"another payer":    {changed(t, payment, cases.Payer, other), []string{"error reference invoice-receiver"}},
		"amount":           {changed(t, payment, due, "1"+due), []string{"error reference invoice-due"}},
		"kind":             {changed(t, payment, "DOC+380", "DOC+457"), []string{"error reference invoice-kind"}},
		"date":             {changed(t, payment, "202611030815", "202611022259"), []string{"error reference invoice-date"}},
		"position":         {refusal("1"), nil},
		"no such position": {refusal("77"), []string{"error reference invoice-position"}},
		"paid twice": {
			changed(t, payment, "UNS+S'MOA+12:"+due, "DOC+380+RE0'MOA+9:"+due+"'MOA+12:"+due+"'DTM+137:202611030815?+00:303'UNS+S'MOA+12:"+double),
			[]string{"error reference paid-once"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			wantFindings(t, check(t, c.advice))
			wantFindings(t, check(t, c.advice, archiveOf(t, invoices)), c.want...)
		})
	}

	t.Run("two invoices of one number disagree", func(t *testing.T) {
		twin := bytes.ReplaceAll(invoices, []byte("MOA+9:"), []byte("MOA+9:1"))
		wantFindings(t, check(t, payment, archiveOf(t, twin, invoices)))
		wantFindings(t, check(t, changed(t, payment, "DOC+380", "DOC+457"), archiveOf(t, twin, invoices)), "error reference invoice-kind")
	})
}

// A workedPosition is a row of invoice-positions.tsv.
type workedPosition struct{ article, from, to, quantity, unit, duration, durationUnit, price, printed, computed string }

func workedInvoices(t *testing.T) map[string][]workedPosition {
	data, err := os.ReadFile(cases.Path("conformance", "invoice-positions.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	tables := map[string][]workedPosition{}
	for _, line := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		c := strings.Split(line, "\t")
		tables[c[0]] = append(tables[c[0]], workedPosition{c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[12], c[13]})
	}
	return tables
}

// workedInvoice writes the positions as a message without tax, and with the given total.
func workedInvoice(t *testing.T, positions []workedPosition, net func(workedPosition) string, total string) []byte {
	midnight := func(day string, later int) string {
		d, err := time.Parse(time.DateOnly, day)
		if err != nil {
			t.Fatal(err)
		}
		return edifact.Day(d.Year(), d.Month(), d.Day()+later).UTC().Format("200601021504") + "?+00:303'"
	}
	var body strings.Builder
	for i, p := range positions {
		duration, base := "", ""
		if p.duration != "" {
			duration, base = "QTY+136:"+p.duration+":"+p.durationUnit+"'", "::::ANN"
		}
		fmt.Fprintf(&body, "LIN+%d++%s:Z01'QTY+47:%s:%s'%sDTM+155:%sDTM+156:%sMOA+203:%s'PRI+CAL:%s%s'TAX+7+VAT+++:::0+O'",
			i+1, p.article, p.quantity, p.unit, duration, midnight(p.from, 0), midnight(p.to, 1), net(p), p.price, base)
	}
	fmt.Fprintf(&body, "UNS+S'MOA+77:%[1]s'MOA+9:%[1]s'TAX+7+VAT+++:::0+O'MOA+125:%[1]s'MOA+161:0'", total)
	frame := string(cases.Invoices(1))
	return changed(t, []byte(frame), frame[strings.Index(frame, "LIN+1"):strings.Index(frame, "UNT+")], body.String())
}

func sumOf(positions []workedPosition, net func(workedPosition) string) string {
	sum := edifact.MustDecimal("0")
	for _, p := range positions {
		sum = sum.Add(edifact.MustDecimal(net(p)))
	}
	return sum.String()
}

func TestWorkedInvoicesAddUp(t *testing.T) {
	computed := func(p workedPosition) string { return p.computed }
	printed := func(p workedPosition) string { return p.printed }
	misprints := 0
	for name, positions := range workedInvoices(t) {
		t.Run(name, func(t *testing.T) {
			wantFindings(t, check(t, workedInvoice(t, positions, computed, sumOf(positions, computed))))
			misprints += check(t, workedInvoice(t, positions, printed, sumOf(positions, printed))).Warnings
		})
	}
	// Of the 24 faults of print, one is a cent off, which is tolerated.
	if misprints != 23 {
		t.Errorf("the printed amounts get %d warnings, want 23", misprints)
	}
}

func TestWrongSumsAreValidButNotSound(t *testing.T) {
	file, err := os.ReadFile("../../docs/examples/payables/testdata/inbox/south-2026.edi")
	if err != nil {
		t.Fatal(err)
	}
	all := slices.Collect(bdew.NewReader(t.Context(), bytes.NewReader(file)).Checked())
	if wrong, right := all[0], all[1]; !wrong.Verdict.Valid || wrong.WrongSums != 1 || wrong.Sound() || !right.Sound() {
		t.Errorf("got %+v", all)
	}
}

func TestWorkedTotalsComeOut(t *testing.T) {
	tables := workedInvoices(t)
	for name, total := range map[string]string{"6.1": "665.00", "6.2 8650 kWh": "865.00", "6.3": "10505.00"} {
		report := check(t, workedInvoice(t, tables[name], func(p workedPosition) string { return p.computed }, "1.00"))
		if !report.Valid() || !strings.Contains(fmt.Sprint(report.Findings), "should be "+total+" (") {
			t.Errorf("%s: no warning shows the sum %s: %v", name, total, report.Findings)
		}
	}
}
