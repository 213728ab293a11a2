package bdew_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

func TestEachFaultGivesOneSentenceThatNamesItsCause(t *testing.T) {
	const invoices, refusal = "invoices.edi", "refusal.edi"
	for _, c := range []struct{ file, old, new, english, german string }{
		{invoices, "Beispielnetz GmbH", "Meier + Sohn", `name of the sender (NAD+MS 3036) seems to be "Meier + Sohn", but a + in text must be written ?+`, "ein + im Text muss aber als ?+"},
		{invoices, "Beispielnetz GmbH", "Netz: Nord", "a : in text must be written ?:", "ein : im Text muss aber als ?:"},
		{invoices, "Am Umspannwerk", "A+B+C", "street of the sender (NAD+MS 3042) seems to be A+B+C", "soll wohl A+B+C lauten"},
		{invoices, "Beispielnetz GmbH", "O'Neill", "the ' there must be written ?'", "muss das ' dort als ?'"},
		{invoices, "0815?+00", "0815+00", "seems to be 202611030815+00", "als ?+"},
		{refusal, "Arbeitspreis", "Preis + Menge", "a + in text", "ein + im Text"},
		{invoices, "12345+DE'", "12345+DE+X'", "has the value X in position 10.1", "hat den Wert X an Position 10.1"},
		{invoices, "261103:0815", "26-11-03:0815", "of the form YYMMDD", "der Form JJMMTT"},
		{invoices, "261103:0815", "20261103:0815", "of the form YYMMDD", "der Form JJMMTT"},
		{invoices, "261103:0815", "261103:8h15", "of the form HHMM", "der Form HHMM"},
		{invoices, "UNT+32+1", "UNT+x+1", "must be a whole number", "eine ganze Zahl"},
		{refusal, "UNZ+1", "UNZ+one", "must be a whole number", "eine ganze Zahl"},
		{invoices, "RFF+VA:DE123456789'\nNAD+MR", "NAD+MR", "The sender's tax number (SG3 RFF) is missing", "Die Angabe „Steuernummer des Absenders“ (SG3 RFF) fehlt"},
		{refusal, "AJT+A99+E_0406'\nFTX+ABO+++Der Arbeitspreis weicht vom Preisblatt ab.", "AJT+X00+E_0406'\nAJT+A20+E_0406",
			"is X00, but the list E_0406 has no such code.", "ist X00, diesen Code gibt es in der Liste E_0406 aber nicht."},
		{invoices, "MOA+9:1190.00", "MOA+9:11900.00", "is 11900.00, but should be 1190.00", "ist 11.900,00, sollte aber 1.190,00"},
		{invoices, "DTM+155:202609302200", "DTM+155:202609302100", "is 202609302100+00 (2026-09-30 23:00 German time)",
			"ist 30.09.2026 21:00 UTC (30.09.2026 23:00 Uhr deutscher Zeit)"},
	} {
		original, err := os.ReadFile("../../testdata/messages/" + c.file)
		if err != nil {
			t.Fatal(err)
		}
		changed := strings.Replace(string(original), c.old, c.new, 1)
		if strings.Count(c.new, "\n") < strings.Count(c.old, "\n") {
			changed = strings.Replace(changed, "UNT+32", "UNT+31", 1)
		}
		for language, want := range map[edifact.Language]string{edifact.English: c.english, edifact.German: c.german} {
			report, err := bdew.Validate(t.Context(), strings.NewReader(changed), edifact.WithLanguage(language))
			if err != nil {
				t.Fatal(err)
			}
			faults := slices.DeleteFunc(report.Findings, func(f edifact.Finding) bool { return f.Severity == edifact.Undecided })
			if len(faults) != 1 || !strings.Contains(faults[0].Text, want) {
				t.Errorf("%s:\n got %v\nwant %s", c.new, faults, want)
			}
		}
	}
}

func TestASentenceNamesTheQualifierThatFits(t *testing.T) {
	const period = "RFF+Z49::1 DTM+Z25:202604302200?+00:303 "
	bundle := func(old, replacement string) []byte {
		return ownMessage("UTILMD:D:11A:UN:S2.1", strings.Replace("BGM+E03+N1 DTM+137:202606150930?+00:303 "+parties+
			" IDE+24+V1 STS+7++ZY2 LOC+Z16+51000000011:::1 RFF+Z13:55175 "+period+
			"SEQ+Z78+1 RFF+Z31:9992000000018 SEQ+Z58+1 RFF+Z18:51000000011 RFF+Z33:9992000001016", old, replacement, 1))
	}
	for _, c := range []struct {
		name string
		file []byte
		want string
	}{
		{"a wrong value", bundle("RFF+Z49::1", "RFF+Z49::3"), "(RFF+Z49 1156) is 3"},
		{"a surplus value", bundle("RFF+Z49::1", "RFF+Z49::1+X"), "(RFF+Z49) has the value X"},
		{"a segment too many", bundle("RFF+Z33:9992000001016", "RFF+Z33:9992000001016 RFF+Z19:1"), "(RFF) is repeated"},
		{"a missing group", bundle(period, ""), "(SG6 RFF+Z49/Z53) is missing"},
		{"a segment out of order", ownMessage("INSRPT:D:10A:UN:1.1a", "BGM+4+N1 DTM+137:202606150930?+00:303 "+parties+
			" DOC+22+D1 RFF+Z13:23008 LIN+1 RFF+TN:V1"), "(SG4 RFF+TN) is out of order"},
		{"any variant could hold the PID", ownMessage("IFTSTA:D:18A:UN:2.0g", "BGM+Z49+N1 DTM+137:202606150930?+00:303 "+parties+" CNI+1"),
			"The group with the PID (SG15) is missing"},
	} {
		findings := check(t, c.file).Findings
		if !slices.ContainsFunc(findings, func(f edifact.Finding) bool { return strings.Contains(f.Text, c.want) }) {
			t.Errorf("%s:\n got %v\nwant %s", c.name, findings, c.want)
		}
	}
}
