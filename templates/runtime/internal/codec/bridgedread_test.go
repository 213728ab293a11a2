package codec_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/structs/versions1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/structs/versions2"
)

func TestAnotherVersionIsReadOnlyIfAskedFor(t *testing.T) {
	later := message(1, 2, head2+"LIN+1")
	read, err := versions1.Read(t.Context(), reading(later))
	if err != nil || len(read.Messages) > 0 || read.Report.Valid() {
		t.Errorf("without the option: %v, %v", read, err)
	}
	report, err := versions1.Validate(t.Context(), reading(later), anyVersion)
	if err != nil || !report.Valid() {
		t.Errorf("with it: %v, %v", report, err)
	}
}

func TestReadingALaterVersion(t *testing.T) {
	for _, test := range []struct{ name, body, want, findings string }{
		{"all fits", head2 + "RFF+A:O LIN+1 FTX+n QTY+5 QTY+6 LIN+2 MOA+11", "A O [{1 n [{5} {6}]} {2  []}] 11", ""},
		{"a new qualifier", head2 + "RFF+B:K RFF+A:O LIN+1", "A O [{1  []}] ", "dropped "},
		{"a new element", head2 + "LIN+1 LIN+2+X", "A  [{1  []} {2  []}] ", "dropped Line[1] in 2"},
		{"a new repeat", head2 + "LIN+7 FTX+a FTX+b QTY+1", "A  [{7 a [{1}]}] ", "dropped Line[0] in 7"},
		{"a new code has a field", strings.Replace(head2, "+A+", "+C+", 1) + "LIN+1", "C  [{1  []}] ", ""},
		{"a new code has none", strings.Replace(head2, "EUR", "CHF", 1) + "LIN+1", "A  [{1  []}] ", "dropped "},
		{"a fault", head2 + "LIN+1 LIN+9 QTY+1 QTY+1234", "A  [{1  []} {9  [{1} {1234}]}] ", "error Line[1].Reading[1].Quantity in 9"},
		{"no number", head2 + "LIN+1 MOA+x", "A  [{1  []}] ", "error Total, dropped Total"},
	} {
		read, err := versions1.Read(t.Context(), reading(message(1, 2, test.body)), anyVersion)
		if err != nil {
			t.Fatal(err)
		}
		m := read.Messages[0]
		equal(t, test.name, fmt.Sprint(m.Kind, " ", m.Order, " ", m.Line, " ", m.Total), test.want)
		equal(t, test.name, fields(read.Report.Findings), test.findings)
		equal(t, test.name, m.Date.Equal(edifact.Day(2027, 5, 1)) && read.Verdicts[0].Version == "2", true)
		equal(t, test.name, read.Verdicts[0].Valid, !strings.Contains(test.findings, "error"))
	}
}

func TestReadingAnEarlierVersion(t *testing.T) {
	body := strings.Replace(head1, "+A+", "+B+", 1) + "RFF+A:O CTA+Eva LIN+1 FTX+n"
	read, err := versions2.Read(t.Context(), reading(message(1, 1, body)), anyVersion, edifact.Strict())
	if err != nil {
		t.Fatal(err)
	}
	m := read.Messages[0]
	equal(t, "content", fmt.Sprint(m.Kind, " ", m.Currency, " ", m.Order, " ", m.Line), "B EUR O [{1  [{n}] []}]")
	equal(t, "valid by its own rules, which have the code B", read.Report.Valid(), true)
	equal(t, "findings", fmt.Sprint(read.Report.Findings), "[1:113: warning: VERSIONS 2 has no place for this Contact (SG1 CTA), so it was left out.]")
}

func TestStreamsAreTheSameInEveryVersion(t *testing.T) {
	const body = "LIN+1 FTX+n QTY+5 QTY+6 LIN+2 LIN+3 QTY+7 MOA+18"
	for version, head := range map[int]string{1: head1, 2: head2} {
		input := []string{message(1, version, head+body), message(2, version, head)}
		var seen []string
		reader := versions1.NewReader(t.Context(), reading(input...), anyVersion)
		for m, lines := range reader.Stream() {
			seen = append(seen, m.Reference+"/"+m.Total.String())
			for line := range lines {
				seen = append(seen, fmt.Sprint(line))
			}
			seen = append(seen, fmt.Sprint(m.Line, m.Total))
		}
		equal(t, "Stream", strings.Join(seen, " "), "1/ {1 n [{5} {6}]} {2  []} {3  [{7}]} [] 18 2/ [] ")

		seen = nil
		for part := range versions1.NewReader(t.Context(), reading(input...), anyVersion).Parts() {
			if m, ok := part.(*versions1.Versions); ok {
				seen = append(seen, "message "+m.Reference)
			} else {
				seen = append(seen, fmt.Sprint(part))
			}
		}
		equal(t, "Parts", strings.Join(seen, " "), "message 1 &{1 n []} &{5} &{6} &{2  []} &{3  []} &{7} message 2")

		reader = versions1.NewReader(t.Context(), reading(input...), anyVersion)
		for range reader.Parts() {
			break
		}
		if report, err := reader.Report(); !errors.Is(err, edifact.ErrUnfinished) || report.Valid() {
			t.Errorf("after a break: %v, %v", report, err)
		}
	}
}

func TestAMessageThatBreaksOffLeavesNothingForTheNext(t *testing.T) {
	broken, _, _ := strings.Cut(message(1, 2, head2+"LIN+1 QTY+5 QTY+6"), "UNT")
	read, _ := versions1.Read(t.Context(), reading(broken, message(2, 2, head2+"LIN+2"), message(3, 1, head1+"LIN+3")), anyVersion)
	for i, want := range []string{"false [{1  [{5} {6}]}]", "true [{2  []}]", "true [{3  []}]"} {
		equal(t, "message", fmt.Sprint(read.Verdicts[i].Valid, read.Messages[i].Line), want)
	}
}
