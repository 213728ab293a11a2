package mscons24c_test

import (
	"bytes"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/mscons24c"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

func read(t *testing.T, file []byte) []*mscons24c.ConsumptionReport {
	t.Helper()
	read, err := mscons24c.Read(t.Context(), bytes.NewReader(file))
	if err != nil || !read.Report.Valid() {
		t.Fatal(err, read.Report.Findings)
	}
	return read.Messages
}

func TestPartsAddUpToTheMessages(t *testing.T) {
	file := cases.LoadProfiles(3, 1, 2)
	var messages []*mscons24c.ConsumptionReport
	locations, series, values := map[int][]*mscons24c.Location{}, map[*mscons24c.Location][]*mscons24c.Series{}, map[*mscons24c.Series][]mscons24c.Value{}
	var location *mscons24c.Location
	var line *mscons24c.Series
	for part := range mscons24c.NewReader(t.Context(), bytes.NewReader(file)).Parts() {
		switch part := part.(type) {
		case *mscons24c.ConsumptionReport:
			messages = append(messages, part)
		case *mscons24c.Location:
			location, locations[len(messages)-1] = part, append(locations[len(messages)-1], part)
		case *mscons24c.Series:
			line, series[location] = part, append(series[location], part)
		case *mscons24c.Value:
			values[line] = append(values[line], *part)
		}
	}
	for i, m := range messages {
		for _, location := range locations[i] {
			for _, line := range series[location] {
				line.Values = append(line.Values, values[line]...)
				location.Series = append(location.Series, *line)
			}
			m.Locations = append(m.Locations, *location)
		}
	}
	sameDigits := cmp.Comparer(func(a, b edifact.Decimal) bool { return a.String() == b.String() })
	if diff := cmp.Diff(read(t, file), messages, sameDigits); diff != "" {
		t.Errorf("-whole +in parts:\n%s", diff)
	}
}

func TestPartsNeedConstantMemory(t *testing.T) {
	const days, series = 100, 6
	heap := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	reader := mscons24c.NewReader(t.Context(), bytes.NewReader(cases.LoadProfiles(1, days, series)))
	var count int
	var early, late int64
	for part := range reader.Parts() {
		if _, isValue := part.(*mscons24c.Value); !isValue {
			continue
		}
		switch count++; count {
		case 1000:
			early = heap()
		case 96 * days * series:
			late = heap()
		}
	}
	if report, err := reader.Report(); err != nil || !report.Valid() || late == 0 {
		t.Fatal(count, report, err)
	}
	if late-early > 256<<10 {
		t.Errorf("the heap grew by %d bytes over %d values", late-early, count)
	}
}

func TestLeavingPartsEarlyIsUnfinished(t *testing.T) {
	reader := mscons24c.NewReader(t.Context(), bytes.NewReader(cases.LoadProfiles(1, 1, 1)))
	for range reader.Parts() {
		break
	}
	if _, err := reader.Report(); err != edifact.ErrUnfinished {
		t.Errorf("got %v", err)
	}
}

func TestTheApplicationFollowsFromThePID(t *testing.T) {
	message := read(t, cases.LoadProfiles(1, 1, 1))[0]
	var file strings.Builder
	if _, err := mscons24c.Write(t.Context(), &file, message); err != nil || !strings.Contains(file.String(), "++TL'UNH") {
		t.Fatalf("got %.120q, %v", &file, err)
	}
	report, err := message.Validate(t.Context(), edifact.WithEnvelope(edifact.Envelope{Application: "VL"}))
	blames := func(f edifact.Finding) bool { return f.Severity == edifact.Error && f.Field == "Envelope.Application" }
	if err != nil || report.Errors != 1 || !slices.ContainsFunc(report.Findings, blames) {
		t.Errorf("got %+v, %v", report.Findings, err)
	}
}
