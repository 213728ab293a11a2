package sample

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
	"github.com/ahbgen/ahbgen/spec/internal/spectest"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

var day = time.Date(2026, time.May, 12, 0, 0, 0, 0, time.UTC)

func sampleOf(t *testing.T, s *spec.Spec, pid string, full bool) string {
	t.Helper()
	file, err := File(s, s.EditionOn(day), pid, Options{Day: day, Full: full})
	if err != nil {
		t.Fatal(err)
	}
	return string(file)
}

func TestEveryShapeHasBothSamples(t *testing.T) {
	shapes, err := os.ReadDir("../../testdata/shapes")
	if err != nil {
		t.Fatal(err)
	}
	for _, shape := range shapes {
		s, _, err := spec.Load("../../testdata/shapes/" + shape.Name() + "/1")
		if err != nil {
			t.Fatal(err)
		}
		edition := s.EditionOn(day)
		for _, pid := range edition.PIDs {
			t.Run(shape.Name()+"/"+pid.ID, func(t *testing.T) {
				least, full := sampleOf(t, s, pid.ID, false), sampleOf(t, s, pid.ID, true)
				if len(full) < len(least) || full != sampleOf(t, s, pid.ID, true) {
					t.Errorf("the full sample is the smaller, or varies:\n%s\n%s", least, full)
				}
				for _, file := range []string{least, full} {
					m, err := reference.Read(s, file)
					if err != nil {
						t.Fatal(err)
					}
					if h := reference.NewHandbook(s, edition); len(h.Check(m)) > 0 || !h.NamesOnly(m, pid.ID) {
						t.Errorf("%s gets %v", file, h.Check(m))
					}
				}
			})
		}
	}
}

func TestTheLeastAndTheFullSample(t *testing.T) {
	const (
		head = "UNA:+.? 'UNB+UNOC:3+9900000000011:500+9900000000029:500+260511:2200+DATEI0001'UNH+1+SAMPLE::::1.0'" +
			"BGM+380+DOK0001'RFF+Z13:11001'DTM+137:202605112200?+00:303'NAD+9900000000037+293'"
		tail = "UNZ+1+DATEI0001'"
	)
	s := spectest.Edited(t, "Muss [2] ∧ [3] Kann", "Kann")
	for full, want := range map[bool]string{
		false: head + "AJT+A01+E_1'UNT+7+1'" + tail,
		true:  head + "AJT+A01+E_1'MOA+100'FTX+ABO+Beispieltext'UNT+9+1'" + tail,
	} {
		if got := sampleOf(t, s, "11001", full); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestItMeetsWhatConditionsDemand(t *testing.T) {
	for _, c := range []struct{ row, check, want string }{
		{"BGM.1004", `shape(value, "###########") and checkdigit(value) and value != "51234567895"`, "BGM+380+51234567811'"},
		{"BGM.1004", `obis(value, "7-b:[33,86].17.e")`, "BGM+380+7-1?:33.17.0'"},
		{"BGM.1004", `starts(value, "XY") and length(value) = 9`, "BGM+380+XYDOK0001'"},
		{"SG1/AJT.4465", "cluster(.1082, value) = Summe", "AJT+A03+E_1'"},
		{"DTM+137.2380", "germanclock(value) = 0600 and value > 2026-06-01", "DTM+137:202606010400?+00:303'"},
		{"NAD.3039", "ask sector(value) = Gas", "+332'"},
		{"BGM.1004", "count(/SG1) = 3 and sum(/SG1/MOA.5004) = 7", "MOA+7'"},
	} {
		row := "  " + c.row + ": X"
		s := spectest.Edited(t, row+"\n", row+" [901]\n", "  930: {", "  901: {check: '"+c.check+"'}\n  930: {")
		if got := sampleOf(t, s, "11001", false); !strings.Contains(got, c.want) {
			t.Errorf("%s: %s lacks %s", c.check, got, c.want)
		}
	}
}

func TestTheFullSampleHasAllThatJoinsAllow(t *testing.T) {
	s := spectest.Shape(t, "joins")
	m, err := reference.Read(s, sampleOf(t, s, "1", true))
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{"SG4/SG6/DTM+Z25", "SG4/SG6/DTM+Z26", "SG4/SG8+Z01/CAV", "SG4/SG8+Z02/RFF+MG", "SG4/SG8+Z02/SG10/QTY", "SG4/SG12"} {
		if m.Root.Find(s.Node(path)) == nil {
			t.Errorf("%s lacks %s", m.Root, path)
		}
	}
}

func TestAConflictNamesItsCells(t *testing.T) {
	s := spectest.Edited(t, "  BGM.1004: X\n", "  BGM.1004: X [901]\n", "Soll [5]", "Soll [6]",
		"  930: {", "  6: {when: /BGM.1001 = 457}\n  901: {check: exists /SG1/MOA}\n  930: {")
	_, err := File(s, s.Editions[0], "11001", Options{Day: day})
	conflict, ok := errors.AsType[*Conflict](err)
	if !ok {
		t.Fatalf("got %v", err)
	}
	for _, want := range []string{".yaml:", "BGM.1004 fails its cell: X [901]", "SG1/MOA is not allowed: Soll [6]"} {
		if !strings.Contains(conflict.Error(), want) {
			t.Errorf("%q is not in: %s", want, conflict)
		}
	}
	if got := sampleOf(t, s, "11002", false); !strings.Contains(got, "BGM+457") {
		t.Errorf("the PID that has the code gets %s", got)
	}
}

func TestAConflictNamesAFrameWithoutRows(t *testing.T) {
	for tag, rows := range map[string]string{
		"UNH": "  UNH: Muss\n  UNH.0062: X\n  UNH.0065=SAMPLE: X\n  UNH.0057=1.0: X\n",
		"UNT": "  UNT: Muss\n  UNT.0074: X\n  UNT.0062: X\n",
	} {
		s := spectest.Edited(t, rows, "")
		if _, err := File(s, s.Editions[0], "11001", Options{Day: day}); err == nil || !strings.Contains(err.Error(), "every message has "+tag) {
			t.Errorf("without %s: %v", tag, err)
		}
	}
}

func TestInventedIDsHaveTheirCheckDigits(t *testing.T) {
	ids := map[string][]string{
		"CheckDigit": {marketLocation, networkLocation, controllable, technical, bdew.sender, bdew.receiver, bdew.third, dvgw.sender, dvgw.receiver, dvgw.third},
		"GS1":        {gs1.sender, gs1.receiver, gs1.third},
	}
	for method, all := range ids {
		if i := slices.IndexFunc(all, func(id string) bool { return !pure.Apply(method, pure.TextOf(id)).Holds }); i >= 0 {
			t.Errorf("%s fails %s", all[i], method)
		}
	}
}

func TestTheFullSampleRepeatsAGroupForRowsThatExcludeEachOther(t *testing.T) {
	s := spectest.Edited(t, "Muss [2] ∧ [3] Kann", "Muss [6]", "Soll [5]", "Muss [7]",
		"  930: {", "  6: {when: this SG1/AJT.4465 = A01}\n  7: {when: this SG1/AJT.4465 != A01}\n  930: {")
	if got := sampleOf(t, s, "11001", true); strings.Count(got, "'AJT+") != 2 || !strings.Contains(got, "'MOA+") || !strings.Contains(got, "'FTX+") {
		t.Errorf("got %s", got)
	}
}

func TestASeriesFillsItsMonth(t *testing.T) {
	s, edition, err := spec.Load("mscons/2.4c")
	if err != nil {
		t.Fatal(err)
	}
	// The month before has the day on which the clocks are put forward.
	file, err := File(s, edition, "13023", Options{Day: time.Date(2026, time.April, 15, 0, 0, 0, 0, time.UTC)})
	if got, want := strings.Count(string(file), "'QTY+"), 31*96-4; err != nil || got != want {
		t.Errorf("got %d values (%v), want %d", got, err, want)
	}
}

func TestTheDayIsTheGermanOne(t *testing.T) {
	for instant, want := range map[string]string{"2026-05-13T06:59:00+09:00": "2026-05-12", "2026-05-12T22:00:00Z": "2026-05-13"} {
		at, err := time.Parse(time.RFC3339, instant)
		if got := Day(at).Format(time.DateOnly); err != nil || got != want {
			t.Errorf("%s is on %s, want %s: %v", instant, got, want, err)
		}
	}
}

func TestAnExampleGivesWayToACell(t *testing.T) {
	const examples = "examples: [{pids: [11001], values: {BGM.1004: USUAL}}]\nstructure:"
	if got := sampleOf(t, spectest.Edited(t, "structure:", examples), "11001", false); !strings.Contains(got, "+USUAL'") {
		t.Errorf("the example is not in %s", got)
	}
	s := spectest.Edited(t, "structure:", examples, "  BGM.1004: X\n", "  BGM.1004: X [901]\n", "  930: {", "  901: {check: 'value = DUE'}\n  930: {")
	if got := sampleOf(t, s, "11001", false); !strings.Contains(got, "+DUE'") {
		t.Errorf("the cell's value is not in %s", got)
	}
}
