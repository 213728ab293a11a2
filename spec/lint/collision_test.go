package lint_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec/internal/spectest"
	"github.com/ahbgen/ahbgen/spec/lint"
)

func TestCollisions(t *testing.T) {
	const group = "0100 SG2 C D 9 9 1 Gruppe; 0110 LIN M M 1 1 1 Zeile; "
	for _, c := range []struct{ name, rows, want string }{
		{"after a group", group + "0120 QTY+A C D 1 1 2 Menge; 0130 QTY+B C D 1 1 0 Summe", "QTY+B"},
		{"after its last required member", group + "0120 QTY+A M M 1 1 2 Menge; 0130 QTY+B C D 1 1 0 Summe", "QTY+B"},
		{"with a required segment between", group + "0120 QTY+A C D 1 1 2 Menge; 0125 UNS M M 1 1 0 Ende; 0130 QTY+B C D 1 1 0 Summe", ""},
		{"with an optional segment between", group + "0120 QTY+A C D 1 1 2 Menge; 0125 UNS C D 1 1 0 Ende; 0130 QTY+B C D 1 1 0 Summe", "QTY+B"},
		{"variants, which go by their codes", group + "0120 QTY+A C D 2 1 2 Menge; 0120 QTY+C C D 2 1 2 Rest; 0130 QTY+B C D 1 1 0 Summe", ""},
		{"a variant with the same code", group + "0120 QTY+A C D 2 1 2 Menge; 0120 QTY+B C D 2 1 2 Rest; 0130 QTY+B C D 1 1 0 Summe", "QTY+B"},
		{"the next instance of a group", "0100 SG2 C D 9 9 1 Gruppe; 0110 QTY+A M M 1 1 1 Menge; 0120 QTY+B C D 1 1 2 Rest", "SG2"},
		{"a group that comes once", "0100 SG2 C D 1 1 1 Gruppe; 0110 QTY+A M M 1 1 1 Menge; 0120 QTY+B C D 1 1 2 Rest", ""},
	} {
		var structure, layouts strings.Builder
		for row := range strings.SplitSeq(c.rows, "; ") {
			structure.WriteString("  " + row + "\n")
			words := strings.Fields(row)
			label, level := words[1], words[6]
			if label == "SG2" {
				continue
			}
			if level != "0" {
				label = "SG2/" + label
			}
			_, code, _ := strings.Cut(label, "+")
			layouts.WriteString("  " + label + ":\n    layout: |\n      6063  M an..3  M an..3  \"Art\"  " + code + "\n")
		}
		s := spectest.Edited(t, "  0100  9  UNT", structure.String()+"  0200  9  UNT", "segments:\n", "segments:\n"+layouts.String())
		var got []string
		for _, f := range lint.Check(s, lint.Options{}) {
			if f.Kind == "collision" && f.Severity == lint.Error {
				got = append(got, f.Path)
			}
		}
		if got := strings.Join(slices.Compact(got), " "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}
