package codec_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/codec"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/structs/versions1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/structs/versions2"
)

func earlier(date time.Time) *versions1.Versions {
	return &versions1.Versions{Kind: "A", Case: "1", Date: date, Line: []versions1.Line{{Number: "1", Note: "n"}}}
}

func TestTheDatePicksTheVersion(t *testing.T) {
	newYear := edifact.Day(2027, 1, 1)
	for date, want := range map[time.Time]string{
		newYear.Add(-time.Second): message(1, 1, "BGM+A+1 DTM+137:20261231:102 CUX+EUR LIN+1 FTX+n"),
		newYear.UTC():             message(1, 2, "BGM+A+1 DTM+137:202612312300?+00:303 CUX+EUR LIN+1 FTX+n"),
		edifact.Day(2025, 12, 31): "edifact: no version of VERSIONS that has a spec is in force on 2025-12-31",
		{}:                        "edifact: invalid message: Date: The Date (DTM+137) is missing, but required.",
	} {
		var output strings.Builder
		if _, err := versions1.Write(t.Context(), &output, earlier(date), inForce, bare); err != nil {
			output.WriteString(err.Error())
		}
		equal(t, date.String(), output.String(), want)
	}
}

func TestWritingALaterVersion(t *testing.T) {
	for _, test := range []struct {
		name     string
		change   func(*versions1.Versions)
		findings string
	}{
		{"a group is gone", func(m *versions1.Versions) { m.Contact = "Eva" }, "dropped Contact"},
		{"a code is gone", func(m *versions1.Versions) { m.Kind = "B" }, "error Kind"},
		{"a fault", func(m *versions1.Versions) {
			m.Line = append(m.Line, versions1.Line{Number: "2", Note: "far too long"})
		}, "error Line[1].Note in 2"},
		{"no file can hold it", func(m *versions1.Versions) { m.Order = "€" }, "error Order"},
	} {
		m := earlier(edifact.Day(2027, 5, 1))
		test.change(m)
		var output strings.Builder
		report, err := versions1.Write(t.Context(), &output, m, inForce, bare)
		equal(t, test.name, fields(report.Findings), test.findings)
		if refused := strings.HasPrefix(test.findings, "error"); refused != (err != nil) || refused != (output.Len() == 0) {
			t.Errorf("%s: wrote %q, %v", test.name, &output, err)
		}
	}
}

func TestWritingAnEarlierVersion(t *testing.T) {
	m := &versions2.Versions{
		Kind: "A", Case: "1", Date: edifact.Day(2026, 5, 1).Add(time.Hour), Currency: "EUR", Contract: "K", Order: "O",
		Line: []versions2.Line{{Number: "1"}, {Number: "2", Article: "X", Note: []versions2.Note{{Note: "n"}}}},
	}
	var output strings.Builder
	report, err := versions2.Write(t.Context(), &output, m, inForce, bare)
	if err != nil || output.String() != message(1, 1, head1+"RFF+A:O LIN+1 LIN+2 FTX+n") {
		t.Errorf("wrote %q, %v", &output, err)
	}
	equal(t, "losses", fields(report.Findings), "dropped Date, dropped Contract, dropped Line[1].Article in 2")
	equal(t, "count", report.Dropped, 3)

	output.Reset()
	var invalid *edifact.InvalidError
	if _, err := versions2.Write(t.Context(), &output, m, inForce, bare, edifact.Strict(), edifact.Ignore("envelope")); !errors.As(err, &invalid) || output.Len() > 0 {
		t.Errorf("with Strict, wrote %q, %v", &output, err)
	}

	m.Date, m.Contract, m.Currency = edifact.Day(2026, 5, 1), "", "CHF"
	m.Line = []versions2.Line{{Number: "1", Note: []versions2.Note{{Note: "a"}, {Note: "b"}}}}
	report, _ = m.Validate(t.Context(), inForce, bare)
	equal(t, "what must not change in silence", fields(report.Findings), "error Currency, error Line[0].Note[1] in 1")
}

func TestAWriterStreamsInTheVersionInForce(t *testing.T) {
	var output strings.Builder
	w := versions1.NewWriter(t.Context(), &output, inForce, bare)
	m := earlier(edifact.Day(2027, 5, 1))
	err := errors.Join(w.Begin(m), w.Add(versions1.Line{Number: "2"}), w.End(), w.Write(earlier(edifact.Day(2026, 5, 1))))
	if _, closing := w.Close(); err != nil || closing != nil {
		t.Fatal(err, closing)
	}
	equal(t, "output", output.String(), message(1, 2, head2+"LIN+1 FTX+n LIN+2")+message(2, 1, head1+"LIN+1 FTX+n"))
}

func TestConvert(t *testing.T) {
	to := func(version string) edifact.Option { return codec.InVersion(types, version) }
	one, two := message(7, 1, head1+"LIN+1"), message(7, 2, "BGM+A+1 DTM+137:202604302200?+00:303 CUX+EUR LIN+1")
	for _, test := range []struct {
		name, input string
		option      edifact.Option
		want        string
	}{
		{"to a version", file("F1", one), to("versions/2"), file("F1", two)},
		{"to the one in force", file("F1", two), edifact.Strict(), file("F1", one)},
		{"each envelope stays", file("F1", one) + file("F2", one) + one, to("2"), file("F1", two) + "\n" + file("F2", two) + "\n" + two},
		{"an unknown version", file("F1", one), to("3"), `there is no version "3" to write`},
		{"a fault that would vanish", file("F1", message(7, 1, head1+"XYZ LIN+1")), to("2"), "XYZ has no place"},
		{"a message without a spec", file("F1", one, message(8, 3, head1)), to("2"), "no spec for version"},
		{"invalid only afterwards", file("F1", strings.Replace(one, "BGM+A", "BGM+B", 1)), to("2"), "Kind: The Kind (BGM 1001) is"},
	} {
		var output strings.Builder
		report, err := codec.Convert(t.Context(), &output, strings.NewReader(test.input), types, []edifact.Option{test.option})
		if err == nil {
			equal(t, test.name, output.String(), test.want)
		} else if !strings.Contains(err.Error(), test.want) || output.Len() > 0 || report.Valid() {
			t.Errorf("%s: wrote %q, %v", test.name, &output, err)
		}
	}
}

func TestConvertReportsWhatReadingDropped(t *testing.T) {
	options := []edifact.Option{edifact.WithRole(edifact.Receiver)}
	var output strings.Builder
	report, err := codec.Convert(t.Context(), &output, reading(message(1, 1, head1+"LIN+1+surplus")), types, options)
	equal(t, "result", fmt.Sprint(report.Dropped, " ", fields(report.Findings), " ", err), "1 dropped Line[0].Number in 1 <nil>")
}
