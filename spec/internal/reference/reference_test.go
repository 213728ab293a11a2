package reference_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

type example struct{ name, body, want string }

// checkExamples holds messages for one of the specs in testdata/shapes against its last edition. Blanks separate their segments.
func checkExamples(t *testing.T, shape string, examples []example) {
	s, edition, err := spec.Load("../../../testdata/shapes/" + shape + "/1")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range examples {
		segments := append([]string{"UNH+1+" + s.Message + "::::1"}, strings.Fields(c.body)...)
		text := strings.Join(segments, "'") + fmt.Sprintf("'UNT+%d+1'", len(segments)+1)
		m, err := reference.Read(s, text)
		got := []string{fmt.Sprint(err)}
		if err == nil {
			if got = nil; m.Root.String() != text {
				t.Errorf("%s: written as %s", c.name, m.Root)
			}
			for _, o := range reference.NewHandbook(s, edition).Check(m) {
				got = append(got, strings.TrimSpace(strings.TrimPrefix(fmt.Sprintf("%s %s %s", o.Severity, o.Name(), o.Kind), "error ")))
			}
		}
		if got := strings.Join(got, ", "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestJoinsAndCounts(t *testing.T) {
	const (
		head    = "IDE+V BGM+1 "
		first   = "202604302200?+00:303 "
		second  = "202605312200?+00:303 "
		periods = head + "RFF+Z49:1 DTM+Z25:" + first + "DTM+Z26:" + second + "RFF+Z49:2 DTM+Z25:" + second
		meters  = periods + "SEQ+Z01+1 RFF+MG:A SEQ+Z01+2 RFF+MG:B "
	)
	checkExamples(t, "joins", []example{
		{"one for each", meters, ""},
		{"none", periods, "SG4/SG8+Z01 is missing"},
		{"two for one", periods + "SEQ+Z01+1 SEQ+Z01+1", "SG4/SG8+Z01 comes too seldom or too often"},
		{"a key that names nothing", meters + "SEQ+Z01+3", "SG4/SG8/SEQ+Z01.1050 fails its cell"},
		{"a broken key is unknown", head + "RFF+Z49:x SEQ+Z01+1", "SG4/SG6/RFF+Z49.1156 breaks the MIG"},
		{"earlier repeats", head + "RFF+Z47:1 RFF+Z53:1 RFF+Z53:1", "SG4/SG6/RFF+Z49.1156 fails its cell"},
		{"the greatest", head + "RFF+Z53:1 RFF+Z53:2", "SG4/SG6/DTM+Z26 is missing"},
		{"two keys", meters + "SEQ+Z02+2 RFF+MG:A", "SG4/SG8+Z02/RFF+MG.1154 fails its cell"},
		{"this one is not another", meters + "SEQ+Z02+1 CCI+X CCI+X SEQ+Z02+2 CCI+X", ""},
		{"a sum by key", meters + "SEQ+Z02+1 CCI+X QTY+60 CCI+Y QTY+60 CCI+X QTY+40", ""},
		{"that is too large", meters + "SEQ+Z02+1 CCI+X QTY+101", "SG4/SG8+Z02/SG10/CCI.7037 fails its cell"},
		{"a package by key", head + "NAD+A+1 NAD+A+2 NAD+A+1", "SG4/SG12/NAD.3035 has a code too often"},
		{"a package's minimum", periods + "SEQ+Z01+1 SEQ+Z01+2 CAV+R2", "SG4/SG8+Z01/CAV.7111 has a code too seldom"},
	})
}

func TestCells(t *testing.T) {
	value := func(from, to string) string {
		return " QTY+1 DTM+163:2026" + from + "0000?+00:303 DTM+164:2026" + to + "0000?+00:303"
	}
	checkExamples(t, "cells", []example{
		{"what only the sender knows", "RFF+Z13:1", ""},
		{"a premise", "RFF+Z13:1 STS+J+A02", "STS.9013 fails its cell"},
		{"premises that lapse", "RFF+Z13:1 STS+U+A09", ""},
		{"a question without an answer", "RFF+Z13:1 IMD+1-9-01", ""},
		{"an answer that only the spec knows", "RFF+Z13:1 IMD+1-6-01", "warning IMD.7009 fails its cell"},
		{"also in a rule", "RFF+Z13:1 IMD+1-5-01", "warning withdrawn breaks a rule"},
		{"a fallback", "RFF+Z13:1 CAV+Z", ""},
		{"that gives way", "RFF+Z13:1 BGM+G CAV+A CAV+Z", "CAV.7111 fails its cell"},
		{"no gap", "RFF+Z13:1 LIN+A" + value("0501", "0502") + value("0502", "0503"), ""},
		{"a gap", "RFF+Z13:1 LIN+A" + value("0501", "0502") + value("0503", "0504"), "SG9/SG10/DTM+163.2380 fails its cell"},
		{"an earlier streamed group", "RFF+Z13:1 LIN+A QTY+1 LIN+A QTY+1", "SG9/LIN.1082 fails its cell"},
		{"an unknown PID", "RFF+Z13:9", "names no use case"},
		{"a stray segment", "RFF+Z13:1 XYZ+1", "the segment XYZ+1' has no place"},
	})
}

func TestStreams(t *testing.T) {
	checkExamples(t, "series", []example{
		{"a sum and a count", "RFF+Z13:1 LOC+A LIN+1 QTY+220:1 QTY+220:2 MOA+1:3 LIN+2 QTY+220:4 CNT+1:3", ""},
		{"a wrong sum", "RFF+Z13:1 LOC+A LIN+1 QTY+220:4 MOA+1:5", "SG5/SG9/MOA+1.5004 fails its cell"},
		{"a missing group spoils it", "RFF+Z13:1 LOC+A LIN+1 MOA+1:7", "SG5/SG9/SG10 is missing"},
		{"a forbidden group hides its content", "RFF+Z13:2 LOC+A LIN+x QTY+9:x", "SG5/SG9 is not allowed"},
	})
}

func TestDoubtsAndLists(t *testing.T) {
	const date = " DTM+202605011200?+00:303 "
	checkExamples(t, "editions", []example{
		{"a certain row", "BGM+B+1" + date, "BGM.1001 fails its cell"},
		{"an uncertain one", "BGM+B+2" + date, "warning BGM.1001 fails its cell"},
		{"what the MIG requires too", "BGM+A+3" + date + "AJT+A02", "AJT.1082 is missing"},
		{"an uncertain format", "BGM+A+1" + date + "FTX+A+LONG", "warning FTX.4440 breaks the MIG"},
		{"uncertain repeats", "BGM+A+1" + date + "FTX+A+B FTX+A+B", "warning FTX breaks the MIG"},
		{"a code of this release", "BGM+A+1" + date + "AJT+A03+E_1", ""},
		{"one of the release before", "BGM+A+1" + date + "AJT+A01+E_1", "AJT.4465 fails its cell"},
	})
}
