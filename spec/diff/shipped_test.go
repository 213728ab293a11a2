package diff_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/diff"
)

func shipped(t failer, ref string) diff.Side {
	t.Helper()
	s, edition, err := spec.Load(ref)
	if err != nil {
		t.Fatal(err)
	}
	return diff.Side{Spec: s, Edition: edition}
}

// The numbers are those of the change history in MIG 2.9a. Its entries 23374 and 23515 change only remarks.
func TestChangeHistoryOfMIG29a(t *testing.T) {
	want := []string{
		"UNH.0057 version both: 2.9 → 2.9a",                                        // 10000
		"SG5/MOA+12 status narrows: D → R",                                         // 23332
		"SG5/SG7/AJT.1082 code-removed narrows: S_0106, S_0107, S_0110, S_0111 → ", // 23475
		"SG5/SG7/AJT.1082 code-added widens:  → E_0243, E_0261",                    // 23473, 23474
		"SG5/SG7/AJT.1082 code-added widens:  → E_0210, E_0259",                    // 23053, 23054
		"SG5/SG7/RFF+AFL.1154 format narrows: an..70 → an..35",                     // 23384
		"SG5/SG7/FTX+Z14.4440 format narrows: an..512 → an..35",                    // 23375
		"SG5/SG7/FTX+Z16 segment-added both:  → status D, at most 5",               // 23493
		"SG5/SG10/SG12/AJT.1082 code-added widens:  → E_0210, E_0259",              // 23474, in its reason
		"SG5/SG10/SG12/RFF.1154 format narrows: an..70 → an..35",                   // 23385
		"SG5/SG10/SG12/FTX+ABO repeats narrows: 5 → 1",                             // 23400
		"SG5/SG10/SG12/FTX+ABO.4440 repeats widens: 1 → 5",                         // 23400
	}
	var got []string
	for _, c := range compare(t, shipped(t, "remadv/2.9"), shipped(t, "remadv/2.9a")).Changes {
		if !slices.Contains([]string{"cell", "hint", "list", "coverage"}, c.Kind) {
			got = append(got, fmt.Sprintf("%s %s %s: %s → %s", c.Place(), c.Kind, c.Effect, c.Old, c.New))
		}
	}
	if difference := cmp.Diff(want, got); difference != "" {
		t.Errorf("changes of the MIG (-want +got):\n%s", difference)
	}
}

// The MP-IDs are not among them, where [31] merely became [45], nor the answer codes, which only gained two lists.
func TestCellsOfAHB25a(t *testing.T) {
	want := []string{
		"SG5/SG7/RFF+AFL [33003] [] narrows: With AJT+A12+E_0210, RFF+AFL is now forbidden.",
		"SG5/SG7/FTX+ABO [33002] [] narrows: With AJT+A99+E_0243/E_0261, FTX+ABO is now required.",
		"SG5/SG7/FTX+ABO [33003] [] narrows: FTX+ABO is now required in each of these cases: " +
			"with AJT+A05/A22/A23/A90/A96+E_0210; with AJT+A05/A18/A19/A20/A90/A96+E_0259.",
		"SG5/SG10/SG12/RFF [33004] [26] both: With AJT+AB9, RFF is now forbidden instead of required.",
		"SG5/SG10/SG12/RFF.1153=AFL [33004] [26] narrows: With AJT+AB9, code AFL in RFF 1153 is now forbidden.",
		"SG5/SG10/SG12/FTX+ABO [33004] [] both: With AJT+A25+E_0210/E_0259, FTX+ABO is now required.",
	}
	var got []string
	for _, c := range compare(t, shipped(t, "remadv/2.9"), shipped(t, "remadv/2.9a")).Changes {
		if c.Kind == "cell" {
			first, _, _ := strings.Cut(c.Example, ".")
			got = append(got, fmt.Sprintf("%s %v %v %s: %s.", c.Place(), c.PIDs, c.Conditions, c.Effect, first))
		}
	}
	if difference := cmp.Diff(want, got); difference != "" {
		t.Errorf("changes of cells (-want +got):\n%s", difference)
	}
}

func TestListsChangeWhereTheyAreUsed(t *testing.T) {
	for _, test := range []struct {
		old, current, list string
		want               []string
	}{
		{"2.9a", "2.9e", "E_0210", []string{
			"SG5/SG10/SG12/AJT [33004]: The list E_0210 gains A30 and A31. With AJT+A30/A31+E_0210, the answer code is now accepted.",
			"complete, 29 codes → complete, 31 codes, among them A30 (Positionsebene), A31 (Positionsebene)",
		}},
		{"2.9", "2.9a", "E_0406", []string{
			"SG5/SG7/AJT [33003]: The list E_0406 loses AB9. The spec now knows all codes of E_0406, so any other is an error.",
			"taken from another release, 119 codes, among them AB9 (Positionsebene) → complete, 118 codes",
			"SG5/SG10/SG12/AJT [33004]: The list E_0406 loses AB9. The spec now knows all codes of E_0406, so any other is an error.",
			"taken from another release, 119 codes, among them AB9 (Positionsebene) → complete, 118 codes",
		}},
	} {
		var got []string
		for _, c := range compare(t, shipped(t, "remadv/"+test.old), shipped(t, "remadv/"+test.current)).Changes {
			if c.Kind == "list" && c.Code == test.list {
				got = append(got, fmt.Sprintf("%s %v: %s", c.Path, c.PIDs, c.Example), c.Old+" → "+c.New)
			}
		}
		if difference := cmp.Diff(test.want, got); difference != "" {
			t.Errorf("%s (-want +got):\n%s", test.list, difference)
		}
	}
}

func TestSwappingSidesSwapsEffects(t *testing.T) {
	for _, refs := range [][]string{
		{"remadv/2.6", "remadv/2.9@2.5-printed", "remadv/2.9", "remadv/2.9a", "remadv/2.9e"},
		{"invoic/2.8@2.5-printed", "invoic/2.8", "invoic/2.8e@1.0a", "invoic/2.8e"},
	} {
		for i, ref := range refs {
			t.Run(ref, func(t *testing.T) { checkSwap(t, shipped(t, ref), shipped(t, refs[(i+1)%len(refs)])) })
		}
	}
}

func BenchmarkCompare(b *testing.B) {
	before, after := shipped(b, "invoic/2.8"), shipped(b, "invoic/2.8e")
	for b.Loop() {
		compare(b, before, after)
	}
}
