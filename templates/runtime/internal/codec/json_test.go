package codec_test

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/codec"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/structs/versions1"
)

func TestThereAndBack(t *testing.T) {
	one := message(1, 1, head1+"LIN+1")
	otherSyntax := strings.NewReplacer("'", "~", "+", "*").Replace(file("F2", one))
	for name, input := range map[string]string{
		"several interchanges":    file("F1", one, message(2, 2, head2+"LIN+1")) + "\n" + otherSyntax + "\n" + file("F3", one),
		"a message between them":  file("F1", one) + "\n" + one + "\n" + strings.TrimPrefix(file("F2", one), "UNA:+.? '"),
		"the first time there is": file("F1", message(1, 2, "BGM+A+1 DTM+137:000101010000?+00:303 CUX+EUR LIN+1")),
	} {
		var text, output strings.Builder
		report, err := codec.ToJSON(t.Context(), &text, strings.NewReader(input), types, nil)
		if err != nil || !report.Valid() || report.Dropped > 0 {
			t.Fatalf("%s: %v, %v", name, report, err)
		}
		if _, err := codec.FromJSON(t.Context(), &output, strings.NewReader(text.String()), types, nil); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		equal(t, name, output.String(), input)
	}
}

func TestFindingsHaveTheirPathInTheText(t *testing.T) {
	input := file("F1", message(1, 3, head1), message(2, 1, head1+"LIN+1")) + file("longer-than-allowed", message(1, 1, head1+"LIN+1 QTY+1234"))
	const want = "error messages[1].message_envelope.reference, error messages[1].line[0].reading[0].quantity in 1"
	var text strings.Builder
	there, _ := codec.ToJSON(t.Context(), &text, strings.NewReader(input), types, nil)
	back, _ := codec.FromJSON(t.Context(), io.Discard, strings.NewReader(text.String()), types, nil)
	for _, report := range []*edifact.Report{there, back} {
		if got := fields(report.Findings); !strings.Contains(got, want) {
			t.Errorf("got %s", got)
		}
	}
}

func TestAFilledInReferenceIsFree(t *testing.T) {
	for given, want := range map[string]string{",,": "1,2,3", "2,": "2,3", ",1": "2,1", "3,,,2 ,5": "3,4,6,2,5", "A,,1": "A,2,1"} {
		var messages []*versions1.Versions
		var objects []string
		for reference := range strings.SplitSeq(given, ",") {
			m := earlier(edifact.Day(2026, 5, 1))
			m.Reference, messages = reference, append(messages, m)
			objects = append(objects, fmt.Sprintf(`{"message_type": "VERSIONS", "message_version": "1", "kind": "A", "case": "1",
				"date": "2026-05-01", "line": [{"number": "1", "note": "n"}], "reference": %q}`, reference))
		}
		var written, converted strings.Builder
		_, err := versions1.WriteAll(t.Context(), &written, messages, bare)
		text := `{"format": 1, "messages": [` + strings.Join(objects, ",") + `]}`
		if _, failed := codec.FromJSON(t.Context(), &converted, strings.NewReader(text), types, []edifact.Option{bare}); err != nil || failed != nil {
			t.Fatal(err, failed)
		}
		var references []string
		for _, match := range regexp.MustCompile(`UNH\+([^+]*)`).FindAllStringSubmatch(written.String(), -1) {
			references = append(references, match[1])
		}
		equal(t, given, strings.Join(references, ","), want)
		equal(t, given+" as JSON", converted.String(), written.String())
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("the disk is full") }

func TestAReportThatComesWithAnErrorIsNeverValid(t *testing.T) {
	ctx, good, m := t.Context(), message(1, 1, head1+"LIN+1"), earlier(edifact.Day(2026, 5, 1))
	unusable := edifact.WithEnvelope(edifact.Envelope{Separators: "x"})
	check := func(report *edifact.Report, err error) {
		t.Helper()
		if err == nil || report.Valid() {
			t.Errorf("got %+v with the error %v", report, err)
		}
	}
	check(codec.FromJSON(ctx, io.Discard, strings.NewReader("garbage"), types, nil))
	check(codec.ToJSON(ctx, fullDisk{}, reading(good), types, nil))
	check(codec.Convert(ctx, fullDisk{}, reading(good), types, nil))
	check(versions1.Write(ctx, fullDisk{}, m, bare))
	check(versions1.Write(ctx, io.Discard, nil))
	check(versions1.Write(ctx, io.Discard, m, unusable))
	check(versions1.WriteAll(ctx, io.Discard, nil))
	check(versions1.NewWriter(ctx, io.Discard).Close())
	check(versions1.NewReader(ctx, reading(good)).Report())
}
