package fault_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
)

func newList(config edifact.Config) (*fault.List, *edifact.Report) {
	list, report := &fault.List{Attribute: func() (int, string, string) { return 1, "", "V1" }}, &edifact.Report{}
	list.Reset(&config, report)
	return list, report
}

func TestAFullReportKeepsTheGravest(t *testing.T) {
	list, report := newList(edifact.Config{})
	for range edifact.MaxFindings + 5 {
		list.Report(&fault.Unlisted, fault.Spot{})
	}
	list.Report(&fault.NoUNT, fault.Spot{})
	if last := report.Findings[edifact.MaxFindings-1]; last.Rule != "UNT" || last.Reply.Code != "13" || report.Omitted() != 6 {
		t.Errorf("the last finding is %+v, and %d are omitted", last, report.Omitted())
	}
}

func TestOptionsTouchNeitherFatalNorDropped(t *testing.T) {
	list, report := newList(edifact.Config{Strict: true, Ignored: []string{"limit", "dropped", "UNT"}})
	for _, kind := range []*fault.Kind{&fault.NoUNT, &fault.TooMuchHeld, &fault.DroppedText, &fault.NoEnvelope} {
		list.Report(kind, fault.Spot{})
	}
	if got := rig.Findings(report); got != "limit limit @0, warning unexpected dropped @0, envelope envelope @0" || report.Dropped != 1 {
		t.Errorf("got %s", got)
	}
}

func TestFindingsWaitForTheirPID(t *testing.T) {
	var delivered []string
	list, report := newList(edifact.Config{OnFinding: func(f edifact.Finding) { delivered = append(delivered, f.Transaction+" "+f.PID) }})
	list.AwaitPID()
	if list.Report(&fault.NoPlace, fault.Spot{}); delivered != nil || report.Errors != 1 {
		t.Errorf("before the PID, %q are delivered and %d counted", delivered, report.Errors)
	}
	if list.SetPID("7"); !slices.Equal(delivered, []string{"V1 7"}) {
		t.Errorf("got %q", delivered)
	}
}

func TestAClosedListTakesNothing(t *testing.T) {
	list, report := newList(edifact.Config{})
	list.Close()
	if list.Report(&fault.CutOffMessage, fault.Spot{}); report.Errors != 0 || report.Findings != nil {
		t.Errorf("got %+v", report)
	}
}

func TestEachLimitOfTheScannerIsNamed(t *testing.T) {
	for kind, want := range map[scan.FaultKind]string{
		scan.SegmentTooLong: "64 KiB", scan.TooLarge: "2 GiB", scan.UnpacksTooFar: "gzip", scan.LongGap: "8 MiB",
	} {
		list, report := newList(edifact.Config{})
		list.ReportScanned(scan.Fault{Kind: kind}, fault.Spot{}, false)
		if f := report.Findings[0]; f.Code != edifact.CodeLimit || !strings.Contains(f.Text, want) {
			t.Errorf("got %s %q, want a limit with %q", f.Code, f.Text, want)
		}
	}
}
